import type { FinishedCounts, TimeSteps } from '../jobs/engine.js';
import type { FinishedView } from './browser-view.js';

const STEP_MS = 10_000;
const STEPS = 30;
/** Workers report late, so the newest steps can't be compared. */
const UNSETTLED_STEPS = 2;

/** The last five minutes. Steps begin on round times, so that a chart's bars keep their heights as time passes. */
export function recentSteps(now: number): TimeSteps {
  return { from: (Math.floor(now / STEP_MS) - STEPS + 1) * STEP_MS, stepMs: STEP_MS, steps: STEPS };
}

/**
 * This machine's workers count every job that they end, but know nothing of other machines. The engine knows of all
 * machines, but only of the finished jobs that it still keeps. The chart takes whichever has seen more.
 */
export function finishedView(
  { from, stepMs, steps }: TimeSteps,
  counted: FinishedCounts | undefined,
  kept: FinishedCounts | undefined,
): FinishedView {
  const totalCounted = counted ? totalOf(counted, steps) : 0;
  if (kept && (totalCounted === 0 || totalOf(kept, steps - UNSETTLED_STEPS) > totalCounted))
    return { source: 'kept', from, stepMs, ...kept };
  return { source: counted ? 'counted' : 'none', from, stepMs, completed: [], failed: [], ...counted };
}

function totalOf({ completed, failed }: FinishedCounts, steps: number): number {
  return [...completed.slice(0, steps), ...failed.slice(0, steps)].reduce((sum, count) => sum + count, 0);
}
