import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readdirSync, readSync } from 'node:fs';

// Linux lists processes under /proc. Elsewhere these functions see none, and the process group alone is killed.
const HAS_PROC = process.platform === 'linux' && existsSync('/proc/self/stat');
/** Windows has none, and there a detached process would open a console window for each of its children. */
export const HAS_PROCESS_GROUPS = process.platform !== 'win32';

const procText = Buffer.alloc(2 ** 16);

/** Into one buffer: a scan reads a file for every process, and `readFileSync` would allocate two for each. */
function readProc(pid: number, file: string): string {
  let fd: number | undefined;
  try {
    fd = openSync(`/proc/${pid}/${file}`, 'r');
    return procText.toString('latin1', 0, readSync(fd, procText, 0, procText.length, 0));
  } catch {
    return '';
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

function statusOf(pid: number): { pid: number; state: string; parent: number; group: number } {
  const stat = readProc(pid, 'stat');
  const [state, parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ', 3);
  return { pid, state, parent: Number(parent), group: Number(group) };
}

/** The living processes that `leader` started, at any depth, and the rest of its process group. */
export function offspringOf(leader: number): number[] {
  if (!HAS_PROC) return [];
  const living = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((name) => statusOf(Number(name)))
    .filter(({ state }) => state !== 'Z');
  const found = new Set([leader, ...living.filter(({ group }) => group === leader).map(({ pid }) => pid)]);
  for (const ancestor of found) for (const { pid, parent } of living) if (parent === ancestor) found.add(pid);
  found.delete(leader);
  return [...found];
}

export function residentBytes(pid: number): number {
  return 1024 * Number(/^VmRSS:\s*(\d+)/m.exec(readProc(pid, 'status'))?.[1] ?? 0);
}

export function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
  return !HAS_PROC || statusOf(pid).state !== 'Z';
}

/** Whether `pid`, which started this process, is still there. Windows never changes `ppid`. */
export function isParent(pid: number): boolean {
  return HAS_PROCESS_GROUPS ? process.ppid === pid : isAlive(pid);
}

export function kill(...pids: number[]): void {
  for (const pid of pids) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
}

/** Kills the leader of a process group with all that it started. */
export function killTree(leader: number): void {
  if (!HAS_PROCESS_GROUPS)
    spawnSync('taskkill', ['/pid', `${leader}`, '/t', '/f'], { stdio: 'ignore', windowsHide: true });
  kill(...offspringOf(leader));
  killGroup(leader);
  kill(leader);
}

/** This works after the leader's own end too. */
export function killGroup(leader: number): void {
  if (HAS_PROCESS_GROUPS) kill(-leader);
}
