import type { Job, Queue, RepeatOptions } from 'bullmq';
import { MAX_EVENTS, type BullmqConnection } from '../connection/bullmq-connection.js';
import type { ClearedState, JobCommands, Removed } from '../connection/job-commands.js';
import { counts, find } from './read.js';

/** How many jobs one call to the server removes. */
export const CLEAR_STEP = 500;

export async function remove(queue: Queue, commands: JobCommands, id: string): Promise<boolean> {
  const found = await find(queue, id, ['waiting', 'delayed', 'completed', 'failed']);
  return found !== undefined && (await removeJob(queue, commands, found.job)) !== undefined;
}

/** `undefined` if it is running or gone. */
export async function removeJob(queue: Queue, commands: JobCommands, job: Job): Promise<Removed | undefined> {
  const jobId = job.id as string;
  if (job.repeatJobKey) {
    if (job.attemptsStarted === 0) await addSchedulersNextJob(queue, job, job.repeatJobKey);
    await commands.detachFromScheduler(jobId);
  }
  // A plain flow's children go with their parent, unless one of them is running.
  const removed = (await commands.remove(jobId, true)) ?? (await commands.remove(jobId, false));
  // BullMQ tells of a removal on Redis only.
  if (removed === 'unfinished')
    await queue.getBackend().publishEvent({ event: 'penstock-removed', jobId }, MAX_EVENTS);
  return removed;
}

/** Removes about as many as there were at the start, so that it ends even while jobs are being added. */
export async function clear(
  connection: BullmqConnection,
  name: string,
  state: ClearedState,
): Promise<number> {
  const total = (await connection.call(name, counts))[state];
  let removed = 0;
  while (removed < total) {
    const limit = Math.min(CLEAR_STEP, total - removed);
    const ids = await connection.call(name, (_, commands) => commands.clear(state, limit));
    if (ids.length === 0) break;
    removed += ids.length;
    if (state === 'waiting' || state === 'delayed')
      await connection.publish(name, { event: 'penstock-cleared', jobIds: JSON.stringify(ids) });
  }
  return removed;
}

/** A plain scheduler goes on only when a worker takes its job. This does the same for one that no worker will take. */
async function addSchedulersNextJob(queue: Queue, job: Job, key: string): Promise<void> {
  const { id, name, data, opts } = job;
  const { repeat } = opts as { repeat?: RepeatOptions };
  if (!repeat || !(await queue.getJobScheduler(key))) return;
  const scheduler = await queue.jobScheduler;
  await scheduler.upsertJobScheduler(key, repeat, name, data, opts, { override: false, producerId: id });
}
