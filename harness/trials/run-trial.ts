import { setTimeout } from 'node:timers/promises';
import type { Algorithm } from '../../algorithms/core/algorithm.ts';
import { claimOf } from '../../algorithms/core/claims.ts';
import { resolveParams } from '../../algorithms/core/parameters.ts';
import { messageOf } from '../../problem/input-error.ts';
import { KilledCommand } from '../plugins/command.ts';
import { traitsOf } from '../plugins/source-traits.ts';
import type { Outcome } from '../records/outcome.ts';
import type { BestReport } from './best-so-far.ts';
import { measureAnswer } from './measure-answer.ts';
import { ReportClock } from './report-clock.ts';
import { type PreparedRun, prepareRun, type RunResult, type RunSettings } from './run-once.ts';
import { firstMeeting, steadyTimeMs, timeOneRun } from './timing.ts';
import { finishedTrace } from './trace.ts';
import { trialRandom } from './trial-random.ts';
import { type Trial, type TrialContext, type TrialResult, withGrace } from './trial.ts';

/** A plug-in that read its limit and used this share of it is taken to have been cut short. */
const NEARLY_ALL = 0.9;
const LONGEST_MESSAGE = 2000;

/** Runs, times and checks one trial. Whatever the algorithm does wrong, short of ending the process, is its outcome. */
export async function runTrial(
  algorithm: Algorithm,
  trial: Trial,
  context: TrialContext,
): Promise<TrialResult> {
  const { supervision } = context;
  const printed = { output: '' };
  const { outcome, picks } = await attempt(algorithm, trial, context, printed).catch(
    async (error): Promise<Omit<TrialResult, 'output'>> => {
      supervision.release();
      printed.output ||= supervision.takeOutput();
      // When a scheduler signals the whole job, this process is about to die too, and must not blame the command.
      if (error instanceof KilledCommand) await setTimeout(500);
      const message = messageOf(error).slice(0, LONGEST_MESSAGE) || 'threw an error without a message';
      return { outcome: { status: 'error', message } };
    },
  );
  const [firstLine] = printed.output.trim().split('\n', 1);
  const remark = printed.output && `printed ${JSON.stringify(firstLine.slice(0, 120))}`;
  const message = [outcome.message, remark].filter(Boolean).join('; ') || undefined;
  return { outcome: { ...outcome, message }, picks, ...printed };
}

async function attempt(
  algorithm: Algorithm,
  trial: Trial,
  context: TrialContext,
  printed: { output: string },
): Promise<Omit<TrialResult, 'output'>> {
  const { model, supervision } = context;
  const { timeLimit, callLimit } = trial;
  const traits = traitsOf(trial.algorithm);
  const params = resolveParams(algorithm, trial.params);
  const reason = algorithm.skip?.(model.shape, params);
  if (reason) return { outcome: { status: 'skipped', message: String(reason) } };
  const claim = claimOf(algorithm, model.shape, params);

  const clock = new ReportClock(context);
  const prepare = (onReport?: RunSettings['onReport']): PreparedRun => {
    const random = trialRandom(algorithm, trial.repeat, () => clock.pauseFor(context.hash));
    // A plug-in that reaches for Math.random is reproducible all the same.
    if (traits.seedsMathRandom) Math.random = random;
    const run = prepareRun(model, algorithm, { params, random, timeLimit, callLimit, onReport });
    supervision.enforce({ seconds: withGrace(timeLimit), megabytes: trial.memoryLimit });
    return run;
  };
  const timed = await timeOneRun(clock.around(prepare(clock.onReport)));
  const first = { ...timed, timeMs: Math.max(0, timed.timeMs - clock.pausedMs) };
  const run = first.result;
  printed.output = supervision.takeOutput();

  // Built-in algorithms say when the limit stopped them. Of others we know only whether they looked at it.
  const mayHeedLimit = !traits.isBuiltIn && run.readTimeLimit;
  const stoppedEarly = run.stoppedEarly || (mayHeedLimit && timed.timeMs >= NEARLY_ALL * 1000 * timeLimit);
  const isStoppedByClock = stoppedEarly && !run.reachedCallLimit;
  const { best, trace, infeasibleCount } = clock.reports;
  const picks = chosenPicks(run, stoppedEarly ? best : undefined);
  if (!picks) return { outcome: unanswered(run, trial) };

  const timeMs =
    trial.timing === 'once' || isStoppedByClock
      ? first.timeMs
      : await steadyTimeMs(first, prepare, firstMeeting(algorithm, model), trial.timing === 'brief');
  supervision.release();
  const counts = traits.isCounted && !run.readStructure ? run : undefined;
  const answer = measureAnswer(context, trial, { picks, timeMs, counts, stoppedEarly });
  const warnings = [
    run.ignored.length > 0 &&
      `returned ${run.ignored.join(', ')}, which the harness ignores; numbers under "metrics" become columns`,
    infeasibleCount > 0 && 'reported sets that are not feasible, which the harness ignores',
    !counts && callLimit !== undefined && 'makes no counted calls, so the call limit does not hold for it',
  ].filter((warning) => warning !== false);
  const end = [counts?.oracleCalls ?? null, first.timeMs, answer.outcome.value!] as const;
  return {
    picks: answer.picks,
    outcome: {
      ...answer.outcome,
      firstRunMs: first.timeMs,
      metrics: run.metrics,
      ...(best && { trace: finishedTrace(trace, [...end], first.timeMs > 0 ? timeMs / first.timeMs : 1) }),
      ...(warnings.length > 0 && { warnings }),
      ...(traits.isBuiltIn && { upperBound: run.upperBound }),
      ...(!stoppedEarly && { claim }),
      ...((isStoppedByClock || mayHeedLimit) && { shapedBy: { timeLimit } }),
    },
  };
}

/** What the run returned, if that is feasible and no worse than its `report`, which only a stopped run may fall back on. */
function chosenPicks(run: RunResult, report: BestReport | undefined): number[] | undefined {
  const isAnswer = run.hasReturned && !run.infeasibility;
  return isAnswer && (!report || run.value >= report.improvement[2]) ? run.picks : report?.picks;
}

function unanswered({ selection, cost, infeasibility }: RunResult, { callLimit }: Trial): Outcome {
  if (infeasibility) return { status: 'infeasible', message: infeasibility, selection, cost };
  const message = `reached the call limit of ${callLimit} before it reported a feasible set`;
  return { status: 'timeout', message, shapedBy: { timeLimit: Infinity } };
}
