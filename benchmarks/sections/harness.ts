import { spawnSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Suite } from 'submodbench';
import { scratchFolder } from '../files.ts';
import { CLI, printTable, runNode, threeDigits } from '../measure.ts';

const folder = scratchFolder();
const PEAK_FILE = join(folder, 'peak');
const NOTE_PEAK = `import { writeFileSync } from 'node:fs';
process.on('exit', () => writeFileSync(${JSON.stringify(PEAK_FILE)}, String(process.resourceUsage().maxRSS)));`;

/** Times a whole command of the built package, start-up included. */
function command(suite: Suite, verb: string, ...flags: string[]): { seconds: number; peakMb: number } {
  writeFileSync(join(folder, 'suite.json'), JSON.stringify(suite));
  const argv = ['--import', `data:text/javascript,${encodeURIComponent(NOTE_PEAK)}`, CLI];
  const began = performance.now();
  runNode([...argv, verb, 'suite.json', ...flags], folder);
  return {
    seconds: (performance.now() - began) / 1000,
    peakMb: Number(readFileSync(PEAK_FILE, 'utf8')) / 1024,
  };
}

function tinyTrials(count: number): Suite {
  return {
    name: `tiny-${count}`,
    instances: [
      { generator: 'budgeted-coverage', params: { n: [8, 12] }, matroids: ['partition'], seeds: count / 10 },
    ],
    algorithms: ['greedy', 'density-greedy', 'greedy-plus-max', 'matknap', 'random'],
    timing: 'once',
  };
}

/** The hardest case: an optimum to prove and a module to evaluate for every single trial. */
const PLUGIN_TRIALS: Suite = {
  name: 'plug-in',
  instances: [{ generator: 'budgeted-coverage', params: { n: 8 }, seeds: 10_000 }],
  algorithms: [resolve('examples/starter/my-algorithm.ts')],
  timing: 'once',
};

const HEAVIER_TRIALS: Suite = {
  name: 'heavier',
  instances: [{ generator: 'budgeted-coverage', params: { n: 120 }, matroids: ['partition'], seeds: 60 }],
  algorithms: ['matknap'],
  timing: 'once',
  boundEffort: 0,
};

if (spawnSync('npm', ['run', 'build']).status !== 0) throw new Error('npm run build failed');
const first = command(tinyTrials(10_000), 'run', '--jobs', '2');
const again = command(tinyTrials(10_000), 'run', '--jobs', '2');
const plugin = command(PLUGIN_TRIALS, 'run', '--jobs', '2');
const pluginAgain = command(PLUGIN_TRIALS, 'run', '--jobs', '2');
const large = command(tinyTrials(100_000), 'run', '--jobs', '2');
const report = command(tinyTrials(100_000), 'report');
const pageMb = statSync(join(folder, 'reports', 'tiny-100000', 'index.html')).size / 1e6;
const speedUp = (suite: Suite): string => {
  const [one, two] = ['1', '2'].map((jobs) => command(suite, 'run', '--fresh', '--jobs', jobs).seconds);
  return `${threeDigits(one / two)}× (${threeDigits(one)} s → ${threeDigits(two)} s)`;
};
printTable(
  [
    ['10,000 tiny trials, with optima and report', `${Math.round(10_000 / first.seconds)} a second`],
    ['100,000 tiny trials, with optima and report', `${Math.round(100_000 / large.seconds)} a second`],
    [
      '10,000 trials of a plug-in, each on its own instance',
      `${Math.round(10_000 / plugin.seconds)} a second`,
    ],
    ['the same, found up to date', `${threeDigits(pluginAgain.seconds)} s`],
    ['10,000 trials found up to date', `${threeDigits(again.seconds)} s`],
    ['report of 100,000 rows: time', `${threeDigits(report.seconds)} s`],
    ['report of 100,000 rows: peak memory', `${Math.round(report.peakMb)} MB`],
    ['report of 100,000 rows: index.html', `${threeDigits(pageMb)} MB`],
    ['two jobs over one, 10,000 tiny trials', speedUp(tinyTrials(10_000))],
    ['two jobs over one, 60 MatKnap trials at n = 120', speedUp(HEAVIER_TRIALS)],
  ].map(([work, measured]) => ({ work, measured })),
);
