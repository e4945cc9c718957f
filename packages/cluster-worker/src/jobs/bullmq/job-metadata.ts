import type { Job, Queue } from 'bullmq';
import type { JobError, JobInfo, JobState } from '../job.js';
import { unescapeId } from './escape-names.js';

/** Begins what Penstock writes in a job's log and stack trace, the two places where BullMQ leaves room. */
const NOTE = 'penstock/1 ';

/** An option that marks a job whose data is `null`, which BullMQ reads back from PostgreSQL as `{}`. */
export const NULL_DATA: object = { isNull: true };

export function dataOf(job: Job): unknown {
  return 'isNull' in job.opts ? null : job.data;
}

/** BullMQ counts every stall, also a neighbour's fault. The last of these in a job's log tells them apart. */
export interface CrashRecord {
  readonly deaths: number;
  /** BullMQ's count when this was written. */
  readonly stalls: number;
  readonly isSuspect?: boolean;
  /** Keeps a cancellation that its worker didn't hear. */
  readonly isCancelled?: boolean;
}

export function writeCrashRecord(job: Job, crashes: CrashRecord): Promise<unknown> {
  return job.log(NOTE + JSON.stringify(crashes));
}

/** Where the job stands, given the stalls since the last note. */
export async function readCrashRecord(queue: Queue, job: Job): Promise<CrashRecord> {
  const { logs } = await queue.getJobLogs(job.id as string);
  const last = lastNote<CrashRecord>(logs) ?? { deaths: 0, stalls: 0 };
  const isBlamed = job.stalledCounter > last.stalls && (last.deaths === 0 || last.isSuspect === true);
  return {
    deaths: last.deaths + Number(isBlamed),
    stalls: job.stalledCounter,
    isCancelled: last.isCancelled,
  };
}

/** BullMQ stores a message and a list of stacks, so the error's name and code go first in that list. */
export function errorToStore(job: Job, { message, stack, name, code }: JobError): Error {
  job.stacktrace = [NOTE + JSON.stringify({ name, code })];
  job.opts.stackTraceLimit = undefined;
  return { name: 'Error', message, stack };
}

export function errorOf({ failedReason, stacktrace }: Pick<Job, 'failedReason' | 'stacktrace'>): JobError {
  const stack = stacktrace?.findLast((entry) => !entry.startsWith(NOTE));
  const { name = 'Error', code } = lastNote<Partial<JobError>>(stacktrace ?? []) ?? {};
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

function lastNote<Note>(rows: string[]): Note | undefined {
  const row = rows.findLast((text) => text.startsWith(NOTE));
  return row === undefined ? undefined : JSON.parse(row.slice(NOTE.length));
}
