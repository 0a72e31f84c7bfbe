import type { Problem, WorkingSet } from '../../../problem/problem.ts';
import { NOBODY } from './pair-bounds.ts';
import type { SwapBounds } from './swap-bounds.ts';
import type { SwapContest } from './swap-contest.ts';

/**
 * Offers the swaps of one entrant x for one member y, which are all that k = 1 allows. Such a swap gains at most the
 * gain of x over any subset of S − y, less the loss of y. `room` is what is left of the first budget.
 */
export class SingleSwaps {
  readonly #set: WorkingSet;
  readonly #bounds: SwapBounds;
  readonly #contest: SwapContest;
  readonly #costs: Float64Array;
  readonly #densityCosts: Float64Array;
  /** What is known of a loss before it is asked for. */
  readonly #leastLoss: number;
  readonly #removed = [0];

  constructor(problem: Problem, set: WorkingSet, bounds: SwapBounds, contest: SwapContest) {
    this.#set = set;
    this.#bounds = bounds;
    this.#contest = contest;
    this.#costs = new Float64Array(problem.costs);
    this.#densityCosts = new Float64Array(problem.densityCosts);
    this.#leastLoss = problem.monotone ? 0 : -Infinity;
  }

  /**
   * Offers each open swap of the member at `position` with `entrants`, from `start` to `end`. It spells out `isOpen`:
   * a cold run waits for the compiler, which would compile each layer of calls again inside the next.
   */
  tryMember(position: number, entrants: Int32Array, start: number, end: number, room: number): void {
    const bounds = this.#bounds;
    const contest = this.#contest;
    const set = this.#set;
    const { overSet, earlier, blockedBy, pairs } = bounds;
    const costs = this.#costs;
    const densityCosts = this.#densityCosts;
    const removed = this.#removed;
    const row = bounds.rowBefore(position);
    const mostCost = room + costs[(removed[0] = bounds.removable[position])];
    let { floor } = contest;
    const leastLoss = this.#leastLoss;
    let loss = leastLoss;
    for (let i = start; i < end; i++) {
      const x = entrants[i];
      const most = earlier[row + x];
      if (most - loss < floor * densityCosts[x] || costs[x] > mostCost || blockedBy[x] <= position) continue;
      const needed = contest.needed(x);
      if (overSet[x] - leastLoss < needed) continue;
      loss = bounds.loss(position);
      if (most - loss < needed || pairs.rival(x, needed, loss, position + 1) !== NOBODY) continue;
      if (set.canSwap(x, removed)) contest.offer(x, removed, set.swapGain(x, removed));
      floor = contest.floor;
    }
  }

  /** Whether costs and old gains leave a chance to the swap of x for the member at `position`. */
  mayWin(x: number, position: number, room: number): boolean {
    const bounds = this.#bounds;
    if (this.#costs[x] > room + this.#costs[bounds.removable[position]] || bounds.blockedBy[x] <= position)
      return false;
    return !this.#contest.rulesOut(x, bounds.gainBefore(position, x) - bounds.loss(position));
  }

  /** Whether that swap may win, by the pairs too, and is feasible. */
  isOpen(x: number, position: number, room: number): boolean {
    if (!this.mayWin(x, position, room)) return false;
    const bounds = this.#bounds;
    const rival = bounds.pairs.rival(x, this.#contest.needed(x), bounds.loss(position), position + 1);
    this.#removed[0] = bounds.removable[position];
    return rival === NOBODY && this.#set.canSwap(x, this.#removed);
  }

  offer(x: number, position: number): void {
    const removed = this.#removed;
    removed[0] = this.#bounds.removable[position];
    this.#contest.offer(x, removed, this.#set.swapGain(x, removed));
  }
}
