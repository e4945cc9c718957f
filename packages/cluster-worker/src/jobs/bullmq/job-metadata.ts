import type { Job } from 'bullmq';
import type { JobError, JobInfo, JobState } from '../job.js';
import { unescapeId } from './escape-names.js';
import { dataOf, runAtOf } from './stored-options.js';

/** Begins what Penstock writes in a job's log and stack trace, the two places where BullMQ leaves room. */
export const NOTE_PREFIX = 'penstock/1 ';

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
  /** When `retry` put the job back in the queue, which BullMQ doesn't keep. */
  readonly retriedAt?: number;
}

export async function writeCrashRecord(job: Job, record: CrashRecord): Promise<void> {
  // A plain job's own bound would cut the log.
  job.opts.keepLogs = undefined;
  try {
    await job.log(NOTE_PREFIX + JSON.stringify(record));
  } catch (error) {
    // On PostgreSQL, a line that was written just then has taken the row's number.
    if (Object(error).code !== '23505') throw error;
    await writeCrashRecord(job, record);
  }
}

/** The last record among the rows of the job's log, updated with the stalls since it was written. */
export function crashRecordOf(job: Job, logs: string[]): CrashRecord {
  const last = lastEntry<CrashRecord>(logs) ?? { deaths: 0, stalls: 0 };
  const hasNewCrash = job.stalledCounter > last.stalls && (last.deaths === 0 || last.isSuspect === true);
  return {
    deaths: last.deaths + Number(hasNewCrash),
    stalls: job.stalledCounter,
    isCancelled: last.isCancelled,
  };
}

/** The time of a `retry`, if this row of a job's log is the record that it wrote. */
export function retriedAtOf(row: string): number | undefined {
  return lastEntry<CrashRecord>([row])?.retriedAt;
}

/** BullMQ stores a message and a list of stacks, so the rest of the error goes first in that list. */
export function errorToStore(job: Job, { message, stack, ...rest }: JobError): Error {
  job.stacktrace = [NOTE_PREFIX + JSON.stringify(rest)];
  job.opts.stackTraceLimit = undefined;
  return { name: 'Error', message, stack };
}

export function errorOf({ failedReason, stacktrace }: Pick<Job, 'failedReason' | 'stacktrace'>): JobError {
  const stack = stacktrace?.findLast((entry) => !entry.startsWith(NOTE_PREFIX));
  const rest = lastEntry<Partial<JobError>>(stacktrace ?? []);
  return { name: 'Error', message: failedReason ?? '', ...(stack && { stack }), ...rest };
}

export function infoOf(name: string, job: Job, state: JobState): JobInfo {
  const { progress, attemptsMade, processedOn, finishedOn } = job;
  const attempts = attemptsMade + Number(state === 'active');
  return {
    ...{ id: unescapeId(job.id as string), name, state, data: dataOf(job), progress },
    ...{ attempts, addedAt: job.timestamp, runAt: runAtOf(job) },
    // A worker also takes a job just to find that it must wait.
    ...(attempts > 0 && processedOn && { startedAt: processedOn }),
    ...(finishedOn && { finishedAt: finishedOn }),
    ...(state === 'completed' && { result: job.returnvalue }),
    ...((state === 'failed' || (state !== 'completed' && attemptsMade > 0)) && { error: errorOf(job) }),
  };
}

function lastEntry<Entry>(rows: string[]): Entry | undefined {
  const row = rows.findLast((text) => text.startsWith(NOTE_PREFIX));
  return row === undefined ? undefined : JSON.parse(row.slice(NOTE_PREFIX.length));
}
