import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { availableParallelism, totalmem } from 'node:os';
import { compiledScript, SCRIPTS } from '../system/compiled-script.ts';
import { HAS_PROCESS_GROUPS } from '../system/process-tree.ts';
import { HUGE_PAGES } from './huge-pages.ts';
import { CAUSE_OF_DEATH_FD, openNamelessFile, temporaryPath } from './worker-files.ts';

/** A worker's process, with this process's descriptors of its files. */
export interface Launched {
  child: ChildProcess;
  files: Record<'output' | 'outputControl' | 'told' | 'latest', number>;
  scratchFolder: string;
}

const NODE_HELPER_THREADS = 4;

// A registered symbol, since the build bundles a copy of this module into the `solve` command.
const EARLY = Symbol.for('submodbench.earlyWorker');
const shared = globalThis as { [EARLY]?: Launched };

/** Starts the first worker now, so that it loads while the command does. If nobody takes it, it ends with us. */
export function launchEarly(): void {
  const { child } = (shared[EARLY] = launch());
  child.on('error', () => {});
  for (const handle of handlesOf(child)) handle?.unref();
}

/** The early worker, if there is one and it is alive, or else a new one. */
export function takeOrLaunch(): Launched {
  const early = shared[EARLY];
  delete shared[EARLY];
  if (!early?.child.connected || early.child.pid === undefined) return launch();
  for (const handle of handlesOf(early.child)) handle?.ref();
  return early;
}

function handlesOf(child: ChildProcess): ({ ref(): void; unref(): void } | null | undefined)[] {
  return [child, child.channel, child.stdio[CAUSE_OF_DEATH_FD] as Socket | null];
}

/** The worker leads its own process group, so that it dies whole. */
function launch(): Launched {
  const [outputControl, output] = openNamelessFile('a');
  const [[told], [latest]] = [openNamelessFile(), openNamelessFile()];
  const scratchFolder = temporaryPath();
  const scripts = [SCRIPTS.workerStart, SCRIPTS.worker, SCRIPTS.watchdog].map(compiledScript);
  // The watchdog holds the memory limit; a heap limit would miss typed arrays.
  const heapLimit = `--max-old-space-size=${Math.floor(totalmem() / 2 ** 20)}`;
  // With more threads than spare cores, the compiler takes the core from the run that is being timed.
  const helpers = `--v8-pool-size=${Math.min(Math.max(availableParallelism() - 1, 1), NODE_HELPER_THREADS)}`;
  const argv = [heapLimit, helpers, ...scripts, `${process.pid}`, scratchFolder];
  const child = spawn(process.execPath, argv, {
    stdio: ['ignore', output, output, 'ipc', 'pipe', told, latest, outputControl],
    env: { GLIBC_TUNABLES: HUGE_PAGES, ...process.env },
    serialization: 'advanced',
    detached: HAS_PROCESS_GROUPS,
    windowsHide: true,
  });
  return { child, files: { output, outputControl, told, latest }, scratchFolder };
}
