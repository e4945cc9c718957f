import { sleep } from '@penstock/rate-limit/internal-base';
import type { Job, JobType, Queue } from 'bullmq';
import type { JobCounts, JobInfo, JobState } from '../job.js';
import { errorOf, infoOf, writeCrashRecord } from './job-metadata.js';
import { MAX_EVENTS } from './connection/bullmq-connection.js';
import { couldBeUnescaped, escapeId } from './escape-names.js';

/** BullMQ's states for each of ours, in the order in which their jobs run. */
const TYPES: Record<JobState, JobType[]> = {
  waiting: ['waiting', 'prioritized'],
  delayed: ['delayed', 'waiting-children'],
  active: ['active'],
  completed: ['completed'],
  failed: ['failed'],
};
const STATES = Object.keys(TYPES) as JobState[];

/** How long `cancel` watches an active job, which may go back to the queue just as its worker is told. */
const CANCEL_POLLS = 40;
const CANCEL_POLL_MS = 25;
/** If a job ends sooner than this, `cancel` is still polling and sees how it ended. */
export const CANCEL_WATCHES_MS = (CANCEL_POLLS * CANCEL_POLL_MS) / 2;

/** The state is read before and after the job, to be sure that the two match. */
export async function find(queue: Queue, id: string): Promise<{ job: Job; state: JobState } | undefined> {
  for (const stored of couldBeUnescaped(id) ? [escapeId(id), id] : [escapeId(id)]) {
    let after = await stateOf(queue, stored);
    while (after) {
      const state = after;
      const job = await queue.getJob(stored);
      after = await stateOf(queue, stored);
      if (job && after === state) return { job, state };
      if (!job) break;
    }
  }
  return undefined;
}

export async function counts(queue: Queue): Promise<JobCounts> {
  const found = await queue.getJobCounts(...Object.values(TYPES).flat());
  const countOf = (state: JobState): number => TYPES[state].reduce((sum, type) => sum + found[type], 0);
  return Object.fromEntries(STATES.map((state) => [state, countOf(state)])) as JobCounts;
}

export async function list(queue: Queue, name: string, state: JobState, limit: number): Promise<JobInfo[]> {
  const oldestFirst = state !== 'completed' && state !== 'failed';
  const jobs = await queue.getJobs(TYPES[state], 0, limit - 1, oldestFirst);
  return jobs.slice(0, limit).map((job) => infoOf(name, job, state));
}

/** `signal` tells the workers, since BullMQ's `cancelJob` reaches only one of this process. */
export async function cancel(
  queue: Queue,
  id: string,
  signal: (stored: string) => Promise<unknown>,
): Promise<boolean> {
  const found = await find(queue, id);
  if (!found || found.state === 'completed' || found.state === 'failed') return false;
  const { job } = found;
  const stored = job.id as string;
  let state: JobState | undefined = found.state;
  let signalled = false;
  for (let poll = 0; poll < CANCEL_POLLS && state !== undefined; poll++) {
    if (state === 'completed') return false;
    if (state === 'failed')
      return errorOf((await queue.getJob(stored)) ?? job).code === 'PENSTOCK_JOB_CANCELLED';
    if (state !== 'active' && (await remove(queue, stored))) return true;
    if (!signalled) await writeCrashRecord(job, { deaths: 0, stalls: job.stalledCounter, isCancelled: true });
    // Again and again, because the job may have been on its way to the worker the first time.
    if (poll % 8 === 0) await signal(stored);
    signalled = true;
    await sleep(CANCEL_POLL_MS);
    state = await stateOf(queue, stored);
  }
  return true;
}

export async function retry(queue: Queue, id: string): Promise<boolean> {
  const found = await find(queue, id);
  if (found?.state !== 'failed') return false;
  const { job } = found;
  await writeCrashRecord(job, { deaths: 0, stalls: job.stalledCounter });
  try {
    await job.retry('failed', { resetAttemptsMade: true, resetAttemptsStarted: true });
    return true;
  } catch (error) {
    // BullMQ's negative codes say that the job is gone, or that somebody else was quicker.
    if (Object(error).code < 0) return false;
    throw error;
  }
}

/** BullMQ tells of a removal on Redis only. */
async function remove(queue: Queue, jobId: string): Promise<boolean> {
  if ((await queue.remove(jobId)) !== 1) return false;
  await queue.getBackend().publishEvent({ event: 'penstock-removed', jobId }, MAX_EVENTS);
  return true;
}

async function stateOf(queue: Queue, stored: string): Promise<JobState | undefined> {
  const type = await queue.getJobState(stored);
  return STATES.find((state) => TYPES[state].includes(type as JobType));
}
