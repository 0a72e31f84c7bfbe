import { spawn, spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdirSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { offspringOf, residentBytes } from '../../harness/system/process-tree.ts';
import { scratchFolder } from '../files.ts';
import { CLI, printTable, threeDigits } from '../measure.ts';

// Usage: npm run bench -- whole-command [small | huge]. PYTHON names an interpreter that has NumPy and SciPy.
const [sizes] = process.argv.slice(2);

interface Case {
  kind: 'points' | 'graph';
  n: number;
}

const FULL: Case[] = [
  { kind: 'points', n: 7000 },
  { kind: 'points', n: 20_000 },
  { kind: 'graph', n: 1_000_000 },
];
const TENTHS = FULL.map(({ kind, n }) => ({ kind, n: n / 10 }));
const CASES: Record<string, Case[]> = {
  all: FULL.flatMap((each, i) => [TENTHS[i], each]),
  small: TENTHS,
  huge: [{ kind: 'points', n: 50_000 }],
};
const RANKS = { points: 50, graph: 100 };
/** The script's table would need 20 GB at 50,000 points. */
const MOST_POINTS_FOR_SCRIPT = 20_000;
const INPUTS = resolve('node_modules/.cache/submodbench/inputs');
const POLL_MS = 20;

const python = [process.env.PYTHON, 'python3', '/usr/bin/python3', 'python'].find(
  (program) => program && spawnSync(program, ['-c', 'import scipy']).status === 0,
);

interface Measured {
  seconds: number;
  megabytes: number;
  output: string;
}

/** The memory is the largest sum over the command's processes that a poll sees. */
function once(program: string, argv: string[], cwd?: string): Promise<Measured> {
  const began = performance.now();
  const child = spawn(program, argv, { cwd });
  let [output, errors, peak] = ['', '', 0];
  child.stdout.on('data', (text) => (output += text));
  child.stderr.on('data', (text) => (errors += text));
  const poll = setInterval(() => {
    const family = [child.pid!, ...offspringOf(child.pid!)];
    peak = Math.max(
      peak,
      family.reduce((sum, pid) => sum + residentBytes(pid), 0),
    );
  }, POLL_MS);
  return new Promise((done, fail) =>
    child.on('close', (status) => {
      clearInterval(poll);
      if (status !== 0) fail(new Error(`${argv.join(' ')} failed: ${errors}`));
      else done({ seconds: (performance.now() - began) / 1000, megabytes: peak / 1e6, output });
    }),
  );
}

/** The median of three, unless the first run is long. */
async function measure(program: string, argv: string[]): Promise<Measured> {
  const runs = [await once(program, argv)];
  while (runs[0].seconds < 4 && runs.length < 3) runs.push(await once(program, argv));
  return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

function inputFor({ kind, n }: Case): string {
  const path = join(INPUTS, `${kind}-${n}.${kind === 'points' ? 'csv' : 'txt'}`);
  if (existsSync(path)) return path;
  mkdirSync(INPUTS, { recursive: true });
  const file = openSync(`${path}.part`, 'w');
  const made = spawnSync(python!, ['benchmarks/peers/make_inputs.py', kind, String(n), '1'], {
    stdio: ['ignore', file, 'inherit'],
  });
  closeSync(file);
  if (made.status !== 0) throw new Error('make_inputs.py failed');
  renameSync(`${path}.part`, path);
  return path;
}

/** Only Linux shows the memory of another process. */
function memoryText(measured?: Measured): string {
  return measured?.megabytes ? measured.megabytes.toFixed(0) : '–';
}

async function besideScript(each: Case): Promise<Record<string, string>> {
  const { kind, n } = each;
  const [file, rank] = [inputFor(each), String(RANKS[kind])];
  const format = kind === 'points' ? ['--format', 'points'] : [];
  const flags = ['--algorithm', 'greedy', '--rank', rank, '--no-bounds', '--json'];
  const own = await measure(process.execPath, [CLI, 'solve', file, ...format, ...flags]);
  const { value, timeMs } = JSON.parse(own.output);
  const isRun = kind === 'graph' || n <= MOST_POINTS_FOR_SCRIPT;
  const script = isRun ? await measure(python!, [`benchmarks/peers/${kind}.py`, file, rank]) : undefined;
  // The script breaks ties between vertices in its own way.
  if (script && !(Math.abs(value / Number(script.output) - 1) < (kind === 'graph' ? 1e-2 : 1e-6)))
    throw new Error(`${file}: the value is ${value}, and the script's ${script.output}`);
  return {
    input: `${n.toLocaleString('en-US')} ${kind === 'points' ? 'points' : 'vertices'}`,
    'algorithm s': threeDigits(timeMs / 1000),
    'command s': threeDigits(own.seconds),
    'script s': script ? threeDigits(script.seconds) : '–',
    'command MB': memoryText(own),
    'script MB': memoryText(script),
  };
}

/** The first run hashes the file, and the second finds the hash stored. */
async function suiteOfRanks(points: Case, rank: number[]): Promise<Record<string, string | number>> {
  const folder = scratchFolder();
  const instances = [{ file: inputFor(points), format: 'points', rank }];
  const suite = { name: 'ranks', instances, algorithms: ['greedy'], timing: 'once', bounds: false };
  writeFileSync(join(folder, 'suite.json'), JSON.stringify(suite));
  const run = async (...flags: string[]): Promise<string> =>
    threeDigits(
      (await once(process.execPath, [CLI, 'run', 'suite.json', '--jobs', '1', ...flags], folder)).seconds,
    );
  const input = `${points.n.toLocaleString('en-US')} points`;
  return { input, ranks: rank.length, 'first run s': await run(), 'with --fresh s': await run('--fresh') };
}

const cases = CASES[sizes ?? 'all'];
if (!cases) throw new Error(`expected small or huge, found ${sizes}`);
if (!python) throw new Error('this section needs Python with NumPy and SciPy; name it in PYTHON');
if (spawnSync('npm', ['run', 'build']).status !== 0) throw new Error('npm run build failed');
const rows = [];
for (const each of cases) rows.push(await besideScript(each));
printTable(rows);
if (sizes !== 'huge') {
  const [points] = sizes === 'small' ? TENTHS : FULL;
  const tenRanks = Array.from({ length: 10 }, (_, i) => 5 * (i + 1));
  printTable([await suiteOfRanks(points, [50]), await suiteOfRanks(points, tenRanks)]);
}
