import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Solution } from 'submodbench';
import { scratchFolder } from '../files.ts';
import { CLI, printTable, runNode, threeDigits } from '../measure.ts';

const RUNS = 5;
const PLUG_INS = {
  '`gain(x)`': 'for i in range(20_000): s.gain(i % problem.n)',
  '`value(set)` of 10 elements': 'for i in range(20_000): problem.value(range(i % 900, i % 900 + 10))',
  '`gains(xs)` of 100': 'for _ in range(3_000): s.gains(range(100))',
  '`gains(xs)` of 1,000': 'for _ in range(1_000): s.gains(range(1000))',
  '`values(sets)` of 100 such sets':
    'tens = [list(range(i, i + 10)) for i in range(100)]\n    for _ in range(1_000): problem.values(tens)',
};

const folder = scratchFolder();

const command = (...argv: string[]): string => runNode([CLI, ...argv], folder);

/** By the harness's own count and clock, as a row would have them. */
function queriesPerSecond(loop: string): number {
  const text = `def run(problem, context):\n    s = problem.start(range(0, 1000, 100))\n    ${loop}\n    return []\n`;
  writeFileSync(join(folder, 'asks.py'), text);
  const printed = command('solve', 'instance.json', '--algorithm', 'asks.py', '--no-bounds', '--json');
  const { oracleCalls, timeMs }: Solution = JSON.parse(printed);
  return (1000 * oracleCalls!) / timeMs;
}

if (spawnSync('npm', ['run', 'build']).status !== 0) throw new Error('npm run build failed');
// Small sets, so that the round trip is measured and not the objective.
const sets = Array.from({ length: 1000 }, (_, x) => Array.from({ length: 10 }, (_, i) => (x + i * i) % 1000));
const instance = { version: 1, objective: { kind: 'coverage', sets } };
writeFileSync(join(folder, 'instance.json'), JSON.stringify(instance));
const rounded = (rate: number): string => Number(threeDigits(rate)).toLocaleString('en-US');
printTable(
  Object.entries(PLUG_INS).map(([query, loop]) => {
    const rates = Array.from({ length: RUNS }, () => queriesPerSecond(loop));
    const range = `${rounded(Math.min(...rates))} to ${rounded(Math.max(...rates))}`;
    return { query, [`oracle calls a second, in ${RUNS} runs`]: range };
  }),
);
