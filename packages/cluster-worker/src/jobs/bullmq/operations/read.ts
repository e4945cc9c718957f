import type { Job, JobType, Queue } from 'bullmq';
import type { JobCounts, JobInfo, JobState } from '../../job.js';
import type { JobCommands } from '../connection/job-commands.js';
import { setupErrorOf } from '../connection/server-errors.js';
import { storedIdsOf } from '../escape-names.js';
import { linesOf } from '../job-log.js';
import { infoOf } from '../job-metadata.js';
import { isOnPostgres, query } from '../records/postgres-records.js';

/** BullMQ's states for each of ours, in the order in which their jobs run. */
const TYPES: Record<JobState, JobType[]> = {
  waiting: ['waiting', 'prioritized'],
  delayed: ['delayed', 'waiting-children'],
  active: ['active'],
  completed: ['completed'],
  failed: ['failed'],
};
const STATES = Object.keys(TYPES) as JobState[];

/** PostgreSQL's `integer` holds no more. */
export const MAX_COUNT = 2 ** 31 - 1;

/** The job with this id, if it is in one of `states`. The state is read before and after it, so that the two match. */
export async function find(
  queue: Queue,
  id: string,
  states: readonly JobState[] = STATES,
): Promise<{ job: Job; state: JobState } | undefined> {
  for (const stored of storedIdsOf(id)) {
    let after = await stateOf(queue, stored);
    while (after && states.includes(after)) {
      const state = after;
      const job = await queue.getJob(stored);
      after = await stateOf(queue, stored);
      if (job && after === state) return { job, state };
      if (!job) break;
    }
  }
  return undefined;
}

export async function get(
  queue: Queue,
  commands: JobCommands,
  name: string,
  id: string,
): Promise<JobInfo | undefined> {
  const found = await find(queue, id);
  if (!found) return undefined;
  // A user who has no right to read the log still gets the job.
  const rows = await commands
    .readLog(found.job.id as string)
    .catch((error) => (setupErrorOf(error) ? undefined : Promise.reject(error)));
  return { ...infoOf(name, found.job, found.state), ...(rows && { logs: linesOf(rows) }) };
}

export async function counts(queue: Queue): Promise<JobCounts> {
  const found = await queue.getJobCounts(...Object.values(TYPES).flat());
  const countOf = (state: JobState): number => TYPES[state].reduce((sum, type) => sum + found[type], 0);
  return Object.fromEntries(STATES.map((state) => [state, countOf(state)])) as JobCounts;
}

/** BullMQ's schema before version 13 takes an ascending page from the wrong end. */
const PAGE_ON_POSTGRES = `
  SELECT id FROM job WHERE queue = $1 AND state = $2::job_state ORDER BY priority, seq OFFSET $3 LIMIT $4`;

export async function list(
  queue: Queue,
  name: string,
  state: JobState,
  limit: number,
  offset: number,
): Promise<JobInfo[]> {
  if (isOnPostgres(queue) && (state === 'waiting' || state === 'active')) {
    const rows = await query<{ id: string }>(queue, PAGE_ON_POSTGRES, [queue.name, state, offset, limit]);
    const found = await Promise.all(rows.map(({ id }) => queue.getJob(id)));
    return found.flatMap((job) => (job ? infoOf(name, job, state) : []));
  }
  const oldestFirst = state !== 'completed' && state !== 'failed';
  const jobs: Job[] = [];
  let skip = Math.min(offset, MAX_COUNT - limit);
  for (const type of TYPES[state]) {
    if (jobs.length >= limit) break;
    const page = await queue.getJobs([type], skip, skip + limit - jobs.length - 1, oldestFirst);
    jobs.push(...page);
    if (skip > 0) skip = page.length > 0 ? 0 : Math.max(0, skip - (await queue.getJobCountByTypes(type)));
  }
  return jobs.map((job) => infoOf(name, job, state));
}

export async function stateOf(queue: Queue, stored: string): Promise<JobState | undefined> {
  const type = await queue.getJobState(stored);
  return STATES.find((state) => TYPES[state].includes(type as JobType));
}
