import type { Job, Queue } from 'bullmq';
import type { BullmqConnection } from '../connection/bullmq-connection.js';
import type { JobCommands } from '../connection/job-commands.js';
import { succeeds } from '../connection/server-errors.js';
import { writeCrashRecord } from '../job-metadata.js';
import { keysOf } from '../stored-options.js';
import { find } from './read.js';

/** How many jobs `retryAll` loads at a time. */
const RETRY_STEP = 100;

export async function retry(queue: Queue, commands: JobCommands, id: string): Promise<boolean> {
  const found = await find(queue, id, ['failed']);
  return found !== undefined && (await retryJob(commands, found.job)) === 'retried';
}

/** Oldest first. BullMQ's `retryJobs` would keep their used attempts, and drop their priority. */
export async function retryAll(connection: BullmqConnection, name: string): Promise<number> {
  const { total, lastFailedAt } = await connection.call(name, async (queue) => ({
    total: await queue.getFailedCount(),
    lastFailedAt: (await queue.getJobs(['failed'], 0, 0)).at(0)?.finishedOn ?? 0,
  }));
  const counts = { retried: 0, keyTaken: 0, notFailed: 0 };
  for (let seen = 0; seen < total;) {
    // The jobs whose key is taken stay at the front.
    const first = counts.keyTaken;
    const last = first + Math.min(RETRY_STEP, total - seen) - 1;
    const oldest = await connection.call(name, (queue) => queue.getJobs(['failed'], first, last, true));
    // Those that have failed since, perhaps again, stay.
    const jobs = oldest.filter(({ finishedOn }) => finishedOn !== undefined && finishedOn <= lastFailedAt);
    if (jobs.length === 0) break;
    seen += jobs.length;
    for (const job of jobs) counts[await connection.call(name, (_, commands) => retryJob(commands, job))]++;
  }
  return counts.retried;
}

/** Not atomic: if an add takes its `unique` or `debounce` key meanwhile, the job runs without the key. */
async function retryJob(commands: JobCommands, job: Job): Promise<'retried' | 'keyTaken' | 'notFailed'> {
  const keys = keysOf(job);
  if (keys && (await commands.isAnyKeyTaken(keys))) return 'keyTaken';
  if (!(await succeeds(writeCrashRecord(job, { deaths: 0, stalls: job.stalledCounter })))) return 'notFailed';
  commands.promoteDue?.();
  const afresh = { resetAttemptsMade: true, resetAttemptsStarted: true };
  if (!(await succeeds(job.retry('failed', afresh)))) return 'notFailed';
  if (keys) await commands.retakeKey(job.id as string, job.deduplicationId as string, keys);
  return 'retried';
}
