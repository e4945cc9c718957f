import type { Outcome } from '../engine.js';
import { describeError, isUnrecoverable } from '../job-errors.js';
import { retryDelayOf } from '../retry-later-error.js';

const LONGEST_BACKOFF_MS = 24 * 3_600_000;

/** What becomes of a job whose attempt number `made` has thrown. */
export function outcomeOfError(thrown: unknown, made: number, attempts: number, backoffMs: number): Outcome {
  const delayMs = retryDelayOf(thrown);
  if (delayMs !== undefined) return { type: 'deferred', delayMs: Math.ceil(delayMs) };
  const error = describeError(thrown);
  if (made >= attempts || isUnrecoverable(thrown)) return { type: 'failed', error };
  return { type: 'retrying', error, delayMs: backoff(backoffMs, made, Math.random()) };
}

/** The wait after `made` attempts. `jitter`, from 0 to 1, adds up to a quarter, so it is never too short. */
export function backoff(backoffMs: number, made: number, jitter: number): number {
  const doubled = backoffMs * 2 ** Math.min(made - 1, 64);
  return Math.round(Math.min(doubled, Math.max(backoffMs, LONGEST_BACKOFF_MS)) * (1 + jitter / 4));
}
