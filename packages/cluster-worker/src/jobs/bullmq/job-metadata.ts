import type { Job, Queue } from 'bullmq';
import type { JobError, JobInfo, JobState } from '../job.js';
import { unescapeId } from './escape-names.js';

/** Begins what Penstock writes in a job's log and stack trace, the two places where BullMQ leaves room. */
const PREFIX = 'penstock/1 ';

/** An option that marks a job whose data is `null`, which BullMQ reads back from PostgreSQL as `{}`. */
export const NULL_DATA: object = { isNull: true };

export function dataOf(job: Job): unknown {
  return 'isNull' in job.opts ? null : job.data;
}

/**
 * BullMQ counts every stall, even one that another job caused. The last record in a job's log says how many crashes
 * count against this job. The field names are part of the stored format.
 */
export interface CrashRecord {
  readonly deaths: number;
  /** BullMQ's count when this was written. */
  readonly stalls: number;
  /** Whether the job was running alone. */
  readonly isSuspect?: boolean;
  /** Keeps a cancellation that its worker didn't hear. */
  readonly isCancelled?: boolean;
}

export function writeCrashRecord(job: Job, record: CrashRecord): Promise<unknown> {
  return job.log(PREFIX + JSON.stringify(record));
}

/** The last record, updated with the stalls since it was written. */
export async function readCrashRecord(queue: Queue, job: Job): Promise<CrashRecord> {
  const { logs } = await queue.getJobLogs(job.id as string);
  const last = lastEntry<CrashRecord>(logs) ?? { deaths: 0, stalls: 0 };
  const hasNewCrash = job.stalledCounter > last.stalls && (last.deaths === 0 || last.isSuspect === true);
  return {
    deaths: last.deaths + Number(hasNewCrash),
    stalls: job.stalledCounter,
    isCancelled: last.isCancelled,
  };
}

/** BullMQ stores a message and a list of stacks, so the error's name and code go first in that list. */
export function errorToStore(job: Job, { message, stack, name, code }: JobError): Error {
  job.stacktrace = [PREFIX + JSON.stringify({ name, code })];
  job.opts.stackTraceLimit = undefined;
  return { name: 'Error', message, stack };
}

export function errorOf({ failedReason, stacktrace }: Pick<Job, 'failedReason' | 'stacktrace'>): JobError {
  const stack = stacktrace?.findLast((entry) => !entry.startsWith(PREFIX));
  const { name = 'Error', code } = lastEntry<Partial<JobError>>(stacktrace ?? []) ?? {};
  return { name, message: failedReason ?? '', ...(stack && { stack }), ...(code !== undefined && { code }) };
}

export function infoOf(name: string, job: Job, state: JobState): JobInfo {
  const { progress, attemptsMade } = job;
  return {
    ...{ id: unescapeId(job.id as string), name, state, data: dataOf(job), progress },
    attempts: attemptsMade + Number(state === 'active'),
    ...(state === 'completed' && { result: job.returnvalue }),
    ...((state === 'failed' || (state !== 'completed' && attemptsMade > 0)) && { error: errorOf(job) }),
  };
}

function lastEntry<Entry>(rows: string[]): Entry | undefined {
  const row = rows.findLast((text) => text.startsWith(PREFIX));
  return row === undefined ? undefined : JSON.parse(row.slice(PREFIX.length));
}
