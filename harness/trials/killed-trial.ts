import type { WorkerDeath } from '../pool/worker-process.ts';
import type { Improvement, Outcome, TrialLimits } from '../records/outcome.ts';
import type { BestReport } from './best-so-far.ts';
import { measureAnswer } from './measure-answer.ts';
import type { KeptImprovements, LatestBest } from './report-clock.ts';
import { finishedTrace } from './trace.ts';
import { type Trial, type TrialContext, type TrialResult, withGrace } from './trial.ts';

/** What is left of a run that was stopped by force after it had reported a feasible set. */
export interface Salvage extends BestReport, Pick<Outcome, 'message' | 'shapedBy'> {
  kept: Improvement[];
  timeMs: number;
}

/** The outcome of a trial whose worker died, if nothing can be salvaged. */
export function deathOutcome(
  { reason, message }: WorkerDeath,
  { timeLimit, memoryLimit }: TrialLimits,
): Outcome {
  switch (reason) {
    case 'timeout':
      return {
        status: 'timeout',
        message: `killed at the time limit of ${timeLimit} s`,
        shapedBy: { timeLimit },
      };
    case 'memory':
      return {
        status: 'error',
        message: `ran out of memory: the limit is ${memoryLimit} MB`,
        shapedBy: { memoryLimit },
      };
    default:
      return { status: 'error', message };
  }
}

/** A crash is a fault, whatever came before it. Only a limit or the user stops a run. */
export function salvageOf(death: WorkerDeath, limits: TrialLimits): Salvage | undefined {
  if (!death.latest || !['timeout', 'memory', 'aborted'].includes(death.reason)) return undefined;
  const { startedAt, ...best } = death.latest as LatestBest;
  const { message, shapedBy } = deathOutcome(death, limits);
  const told = (death.told as Partial<KeptImprovements>[]).flatMap(({ kept = [] }) => kept);
  // After a kill between a batch and the next best, the batch holds all that the last best does, and that best too.
  const untold = best.kept.filter(([, , value]) => value > (told.at(-1)?.[2] ?? -1));
  const kept = [...told, ...untold].filter(([, , value]) => value < best.improvement[2]);
  const ranMs = Math.min(Date.now() - startedAt, 1000 * withGrace(limits.timeLimit));
  return {
    ...best,
    message,
    shapedBy: { ...shapedBy, timeLimit: limits.timeLimit },
    kept,
    timeMs: Math.max(ranMs, best.improvement[1]),
  };
}

/** Its counts stay empty: the calls after its last report are unknown, and leaving them out would flatter it. */
export function salvagedResult(salvage: Salvage, trial: Trial, context: TrialContext): TrialResult {
  const { picks: given, improvement, kept, timeMs, message, shapedBy } = salvage;
  const { outcome, picks } = measureAnswer(context, trial, { picks: given, timeMs, stoppedEarly: true });
  const trace = finishedTrace([...kept, improvement], improvement, 1);
  return { outcome: { ...outcome, message, shapedBy, trace }, picks, output: '' };
}
