import type { Job, Queue } from 'bullmq';
import type { Outcome } from '../engine.js';
import type { JobCommands } from './connection/job-commands.js';
import { find } from './operations/read.js';
import { FOLLOWS, originalIdOf, runAtOf, type DebounceKeys } from './stored-options.js';

/** A follower looks again after a quarter of the time that it has been due, within these bounds. */
const MIN_WAIT_MS = 20;
const MAX_WAIT_MS = 1000;

/**
 * What becomes of a debounced job that a worker has taken, instead of a run. `undefined` if it may start. An add can
 * change a follower until then, so `job` is brought up to date.
 */
export async function debounceOutcome(
  queue: Queue,
  commands: JobCommands,
  job: Job,
  keys: DebounceKeys,
): Promise<Outcome | undefined> {
  const delayMs = await waitMsOf(queue, commands, job, keys);
  if (delayMs > 0) return { type: 'deferred', delayMs };
  const originalId = originalIdOf(job);
  // A copy exists only to give its own callers the result of the newer data.
  const original = originalId === undefined ? undefined : await find(queue, originalId, ['completed']);
  return original && { type: 'completed', result: JSON.stringify(original.job.returnvalue ?? null) };
}

async function waitMsOf(queue: Queue, commands: JobCommands, job: Job, keys: DebounceKeys): Promise<number> {
  const id = job.id as string;
  const overdueMs = Date.now() - runAtOf(job);
  if (overdueMs < 0) return -overdueMs;
  if (!(FOLLOWS in job.opts)) return 0;
  if (!(await commands.startFollower(id, keys)))
    return Math.min(Math.max(overdueMs / 4, MIN_WAIT_MS), MAX_WAIT_MS);
  const { data, opts } = (await queue.getJob(id)) ?? job;
  Object.assign(job, { data, opts });
  return 0;
}
