import { Worker } from 'node:worker_threads';
import { killTree } from '../system/process-tree.ts';
import type { Limits } from './supervision.ts';

export type CauseOfDeath = 'timeout' | 'memory' | 'paused';

export interface WatchdogData {
  slots: BigInt64Array;
  parentPid: number;
  scratchFolder: string;
}

/** What the two threads share. Times are in nanoseconds of `process.hrtime`. */
export const SLOT = { deadline: 0, memoryCeiling: 1, armedAt: 2, isTimed: 3, lastPoll: 4 };
/** Values of the deadline. */
export const IDLE = 0n;
export const KILLING = -1n;
/** A gap between polls that means a pause. It is the least grace of a time limit, so a shorter one does no harm. */
export const PAUSE_NS = 500_000_000n;

/** A busy machine may take this long to start the thread. */
const START_SECONDS = 5;
/** Stands for no limit; in nanoseconds or in bytes it still fits 64 bits. */
const FAR = 2 ** 61;
/** With its time off the clock a run may last this long, so that one which does nothing but report still ends. */
const longestSeconds = (limit: number): number => 5 * limit + 10;

/** A second thread, which an algorithm cannot block. watchdog-thread.ts says when it kills this process. */
export class Watchdog {
  readonly #slots = new BigInt64Array(new SharedArrayBuffer(8 * Object.keys(SLOT).length));
  #deadline = IDLE;
  #latestDeadline = IDLE;

  constructor(script: string, data: Omit<WatchdogData, 'slots'>) {
    this.#slots[SLOT.lastPoll] = fromNow(START_SECONDS);
    const thread = new Worker(script, { workerData: { ...data, slots: this.#slots } });
    // Without it nothing would ever end this process. It fails to start if the current folder has just gone.
    thread.on('exit', () => killTree(process.pid)).unref();
  }

  arm({ seconds, megabytes, isTimed = true }: Limits, baseBytes: number): void {
    // A thread that has yet to start would take a pause for a timeout.
    if (isTimed && seconds < Infinity) while (this.#sinceLastPoll() < 0n) sleep(1);
    this.disarm();
    const ceiling = BigInt(Math.ceil(Math.min(baseBytes + megabytes * 2 ** 20, FAR)));
    Atomics.store(this.#slots, SLOT.memoryCeiling, ceiling);
    Atomics.store(this.#slots, SLOT.isTimed, BigInt(isTimed));
    Atomics.store(this.#slots, SLOT.armedAt, process.hrtime.bigint());
    this.#latestDeadline = fromNow(longestSeconds(seconds));
    this.#swapDeadline(fromNow(seconds));
  }

  offTheClock<Result>(work: () => Result): Result {
    const deadline = this.#deadline;
    if (deadline === IDLE) return work();
    const began = process.hrtime.bigint();
    this.#swapDeadline(this.#latestDeadline);
    try {
      return work();
    } finally {
      const later = deadline + process.hrtime.bigint() - began;
      this.#swapDeadline(later < this.#latestDeadline ? later : this.#latestDeadline);
    }
  }

  disarm(): void {
    // After a pause this thread may wake first, and the other has to judge the run that the pause fell in.
    while (this.#sinceLastPoll() > PAUSE_NS) sleep(1);
    this.#swapDeadline(IDLE);
  }

  /** Negative until the thread has started. */
  #sinceLastPoll(): bigint {
    const lastPoll = Atomics.load(this.#slots, SLOT.lastPoll);
    return process.hrtime.bigint() - lastPoll;
  }

  #swapDeadline(deadline: bigint): void {
    this.#deadline = deadline;
    // Once the kill is decided this thread must stop, or the next trial would take the blame.
    if (Atomics.exchange(this.#slots, SLOT.deadline, deadline) === KILLING) sleep(Infinity);
  }
}

function fromNow(seconds: number): bigint {
  return process.hrtime.bigint() + BigInt(Math.ceil(Math.min(seconds * 1e9, FAR)));
}

export function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
