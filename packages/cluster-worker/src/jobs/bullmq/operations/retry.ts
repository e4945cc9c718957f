import type { Job, Queue } from 'bullmq';
import type { BullmqConnection } from '../connection/bullmq-connection.js';
import type { JobCommands } from '../connection/job-commands.js';
import { succeeds } from '../connection/server-errors.js';
import { writeCrashRecord } from '../job-metadata.js';
import { debounceKeysOf, keysOf } from '../stored-options.js';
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
  const counts = { retried: 0, skipped: 0, notFailed: 0 };
  let superseded: Set<Job['id']> | undefined;
  for (let seen = 0; seen < total;) {
    // The jobs that are skipped stay at the front.
    const first = counts.skipped;
    const last = first + Math.min(RETRY_STEP, total - seen) - 1;
    const oldest = await connection.call(name, (queue) => queue.getJobs(['failed'], first, last, true));
    // Those that have failed since, perhaps again, stay.
    const jobs = oldest.filter(({ finishedOn }) => finishedOn !== undefined && finishedOn <= lastFailedAt);
    if (jobs.length === 0) break;
    seen += jobs.length;
    if (jobs.some(debounceKeysOf)) superseded ??= await supersededFailures(connection, name);
    for (const job of jobs) {
      if (superseded?.has(job.id)) counts.skipped++;
      else counts[await connection.call(name, (_, commands) => retryJob(commands, job))]++;
    }
  }
  return counts.retried;
}

/** The ids of the failed jobs whose `debounce` key has failed again since, with newer data. */
async function supersededFailures(connection: BullmqConnection, name: string): Promise<Set<Job['id']>> {
  const newest = new Map<string, Job['id']>();
  const superseded = new Set<Job['id']>();
  for (let first = 0; ; first += RETRY_STEP) {
    const last = first + RETRY_STEP - 1;
    const jobs = await connection.call(name, (queue) => queue.getJobs(['failed'], first, last, true));
    for (const job of jobs) {
      const key = debounceKeysOf(job)?.[0];
      if (key === undefined) continue;
      if (newest.has(key)) superseded.add(newest.get(key));
      newest.set(key, job.id);
    }
    if (jobs.length < RETRY_STEP) return superseded;
  }
}

/** Not atomic: if an add takes its `unique` or `debounce` key meanwhile, the job runs without the key. */
async function retryJob(commands: JobCommands, job: Job): Promise<'retried' | 'skipped' | 'notFailed'> {
  const keys = keysOf(job);
  if (keys && (await commands.isAnyKeyTaken(keys))) return 'skipped';
  const record = { deaths: 0, stalls: job.stalledCounter, retriedAt: Date.now() };
  if (!(await succeeds(writeCrashRecord(job, record)))) return 'notFailed';
  commands.promoteDue?.();
  const afresh = { resetAttemptsMade: true, resetAttemptsStarted: true };
  if (!(await succeeds(job.retry('failed', afresh)))) return 'notFailed';
  if (keys) await commands.retakeKey(job.id as string, job.deduplicationId as string, keys);
  return 'retried';
}
