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
  return found !== undefined && retryJob(commands, found.job);
}

/** Oldest first. BullMQ's `retryJobs` would keep their used attempts, and drop their priority. */
export async function retryAll(connection: BullmqConnection, name: string): Promise<number> {
  const { total, lastFailedAt } = await connection.call(name, async (queue) => ({
    total: await queue.getFailedCount(),
    lastFailedAt: (await queue.getJobs(['failed'], 0, 0)).at(0)?.finishedOn ?? 0,
  }));
  let retried = 0;
  for (let seen = 0; seen < total;) {
    const last = Math.min(RETRY_STEP, total - seen) - 1;
    const oldest = await connection.call(name, (queue) => queue.getJobs(['failed'], 0, last, true));
    // Those that have failed since, perhaps again, stay.
    const jobs = oldest.filter(({ finishedOn }) => finishedOn !== undefined && finishedOn <= lastFailedAt);
    if (jobs.length === 0) break;
    seen += jobs.length;
    for (const job of jobs)
      retried += Number(await connection.call(name, (_, commands) => retryJob(commands, job)));
  }
  return retried;
}

/** If a newer job has taken its `unique` or `debounce` key, it runs without the key. */
async function retryJob(commands: JobCommands, job: Job): Promise<boolean> {
  const keys = keysOf(job);
  if (!(await succeeds(writeCrashRecord(job, { deaths: 0, stalls: job.stalledCounter })))) return false;
  commands.promoteDue?.();
  const afresh = { resetAttemptsMade: true, resetAttemptsStarted: true };
  if (!(await succeeds(job.retry('failed', afresh)))) return false;
  if (keys) await commands.retakeKey(job.id as string, job.deduplicationId as string, keys);
  return true;
}
