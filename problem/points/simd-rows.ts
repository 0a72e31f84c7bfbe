import { instantiate } from '../simd.ts';
import { pointAt, type Points } from './points.ts';
import { BLOCK, ROW_KERNELS } from './row-kernels.ts';

/** From x to every point, filled in from point `from` on. The next call overwrites it. */
export type RowOf = (x: number, from?: number) => Float64Array;

/** Σ max(0, base + sign · row − levels). */
export type Excess = (row: Float64Array, levels: Float64Array, base: number, sign: number) => number;

/** Two points an instruction. Nothing where the machine has no SIMD, or a square could overflow or vanish. */
export function simdRows(points: Points, metric: 'euclidean' | 'cosine'): RowOf | undefined {
  const { count, dimension, coordinates } = points;
  const isModerate = (value: number): boolean =>
    value === 0 || (Math.abs(value) > 1e-100 && Math.abs(value) < 1e140);
  if (dimension === 0 || (metric === 'euclidean' && !coordinates.every(isModerate))) return undefined;
  const padded = Math.ceil(count / BLOCK) * BLOCK;
  // The blocks, then the row, then the query.
  const rowAt = padded * dimension;
  const queryAt = rowAt + padded;
  const machine = instantiate(ROW_KERNELS, 8 * (queryAt + dimension));
  if (!machine) return undefined;
  const numbers = new Float64Array(machine.buffer);
  const kernel = machine.kernels[metric];
  for (let x = 0; x < count; x++) {
    const start = (x - (x % BLOCK)) * dimension + (x % BLOCK);
    for (let i = 0; i < dimension; i++) numbers[start + i * BLOCK] = coordinates[x * dimension + i];
  }
  const row = numbers.subarray(rowAt, rowAt + count);
  return (x, from = 0) => {
    const first = from - (from % BLOCK);
    numbers.set(pointAt(points, x), queryAt);
    if (from < count)
      kernel(8 * queryAt, 8 * (queryAt + dimension), 8 * first * dimension, 8 * rowAt, 8 * (rowAt + first));
    if (metric === 'cosine') row[x] = 1;
    return row;
  };
}

/** For rows of `count` ≥ 4. Copying both rows in takes less time than a loop in JavaScript would. */
export function simdExcess(count: number): Excess | undefined {
  const machine = instantiate(ROW_KERNELS, 16 * count);
  if (!machine) return undefined;
  const numbers = new Float64Array(machine.buffer);
  const kernel = machine.kernels.twiceExcess;
  const inFours = count - (count % 4);
  return (row, levels, base, sign) => {
    numbers.set(row);
    numbers.set(levels, count);
    let twice = kernel(0, 8 * inFours, 8 * count, base, sign);
    for (let y = inFours; y < count; y++) twice += 2 * Math.max(0, base + sign * row[y] - levels[y]);
    return twice / 2;
  };
}
