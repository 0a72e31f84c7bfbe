import type { Problem, WorkingSet } from '../../../problem/problem.ts';
import type { SingleSwaps } from './single-swaps.ts';
import type { SwapBounds } from './swap-bounds.ts';
import type { SwapContest } from './swap-contest.ts';

export const BLOCK_SIZE = 16;
/** One query for a block pays once it may spare so many. */
const SWAPS_WORTH_A_QUERY = 3;

/**
 * Swaps of one for one in a large set. Old bounds are loose there, so it takes the members in blocks of similar
 * loss, and asks once for the gain of x without a whole block. That bounds its gain without any one of them.
 */
export class BlockScreen {
  readonly #set: WorkingSet;
  readonly #bounds: SwapBounds;
  readonly #contest: SwapContest;
  readonly #swaps: SingleSwaps;
  readonly #costs: readonly number[];
  /** S without a block. */
  readonly #rest: WorkingSet;
  #isBlockOut = false;

  constructor(
    problem: Problem,
    set: WorkingSet,
    bounds: SwapBounds,
    contest: SwapContest,
    swaps: SingleSwaps,
  ) {
    this.#set = set;
    this.#bounds = bounds;
    this.#contest = contest;
    this.#swaps = swaps;
    this.#costs = problem.costs;
    this.#rest = problem.start();
  }

  /** Offers the swaps for `entrants`. `room` is what is left of the first budget. */
  tryAll(entrants: number[], room: number): void {
    const bounds = this.#bounds;
    const contest = this.#contest;
    const byLoss = bounds.byLoss();
    for (let start = 0; start < byLoss.length && entrants.length > 0; start += BLOCK_SIZE) {
      const block = byLoss.slice(start, start + BLOCK_SIZE);
      const leastLoss = bounds.loss(block[0]);
      const mostCost = room + Math.max(...block.map((position) => this.#costs[bounds.removable[position]]));
      entrants = entrants.filter((x) => !contest.rulesOut(x, bounds.gainBefore(0, x) - leastLoss));
      this.#isBlockOut = false;
      for (const x of entrants) if (this.#costs[x] <= mostCost) this.#tryBlock(x, block, room);
    }
  }

  #tryBlock(x: number, block: readonly number[], room: number): void {
    const bounds = this.#bounds;
    const swaps = this.#swaps;
    let i = 0;
    while (i < block.length && !swaps.isOpen(x, block[i], room)) i++;
    if (i === block.length) return;
    const gain = this.#isWorthAQuery(x, block, i, room) ? this.#without(block).gain(x) : Infinity;
    if (this.#contest.rulesOut(x, gain - bounds.loss(block[i]))) return;
    swaps.offer(x, block[i]);
    while (++i < block.length && !this.#contest.rulesOut(x, gain - bounds.loss(block[i])))
      if (swaps.isOpen(x, block[i], room)) swaps.offer(x, block[i]);
  }

  #isWorthAQuery(x: number, block: readonly number[], first: number, room: number): boolean {
    let count = 1;
    for (let i = first + 1; i < block.length && count < SWAPS_WORTH_A_QUERY; i++)
      if (this.#swaps.mayWin(x, block[i], room)) count++;
    return count === SWAPS_WORTH_A_QUERY;
  }

  #without(block: readonly number[]): WorkingSet {
    const rest = this.#rest;
    if (this.#isBlockOut) return rest;
    this.#isBlockOut = true;
    const leaving = new Set(block.map((position) => this.#bounds.removable[position]));
    for (const y of rest.picks()) if (leaving.has(y) || !this.#set.has(y)) rest.remove(y);
    for (const y of this.#set.picks()) if (!leaving.has(y)) rest.add(y);
    return rest;
  }
}
