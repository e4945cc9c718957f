import type { Job, Queue } from 'bullmq';
import type { JobCommands } from './connection/job-commands.js';
import { FOLLOWS, runAtOf, type DebounceKeys } from './stored-options.js';

/** A follower looks again after a quarter of the time that it has been due, within these bounds. */
const MIN_WAIT_MS = 20;
const MAX_WAIT_MS = 1000;

/**
 * How much longer a debounced job that a worker has taken must wait: 0 if it may start. An add can change a follower
 * until then, so `job` is brought up to date.
 */
export async function debounceWaitMs(
  queue: Queue,
  commands: JobCommands,
  job: Job,
  keys: DebounceKeys,
): Promise<number> {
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
