import type { Job, JobJson, JobsOptions } from 'bullmq';
import { LAST_TIME } from '../clock.js';
import type { NewJob } from '../engine.js';
import { escapeId, unescapeId } from './escape-names.js';

/** Penstock's own fields among a job's options, which BullMQ keeps unread. They are part of the stored format. */
const EXTRAS = 'penstock.extras';
/** Kept as text, because BullMQ's scripts round numbers to 14 digits. */
export const RUN_AT = 'penstock.runAt';
/** Marks a follower: a debounced job that was added while its key's job ran, and hasn't been let start yet. */
export const FOLLOWS = 'penstock.follows';
/** The id of the job that a follower is a copy of. It doesn't take that job's turn back. */
export const COPY_OF = 'penstock.copy';
/** Marks a job whose data is `null`, which BullMQ reads back from PostgreSQL as `{}`. */
const IS_NULL = 'isNull';

const UNIQUE_KEY = 'penstock-unique:';
const DEBOUNCE_KEY = /^penstock-debounce-[ab]:/;

type StoredOptions = JobsOptions & {
  [EXTRAS]?: string;
  [RUN_AT]?: string;
  [COPY_OF]?: string;
  [IS_NULL]?: true;
};

/** A debounce has two of BullMQ's deduplication keys, for a running job and its follower. BullMQ frees them. */
export type DebounceKeys = readonly [string, string];

/** The job as BullMQ's backends take it. Going through its `Job` class would parse and write the data again. */
export function storedJobOf(job: NewJob, now: number): JobJson {
  const { name, data, priority, runAt, extras } = job;
  const id = escapeId(job.id);
  const delay = storableDelay(runAt === undefined ? job.delayMs : runAt - now);
  const deduplicationId = deduplicationIdOf(job);
  const opts: StoredOptions = { jobId: id, attempts: 0 };
  if (data === 'null') opts[IS_NULL] = true;
  if (delay > 0) opts.delay = delay;
  if (priority > 0) opts.priority = priority;
  if (deduplicationId !== undefined) opts.deduplication = { id: deduplicationId };
  if (extras !== undefined) opts[EXTRAS] = extras;
  if (runAt !== undefined || job.debounce !== undefined) opts[RUN_AT] = String(runAt ?? now + delay);
  return { id, name, data, opts, timestamp: now, deduplicationId } as JobJson;
}

/** PostgreSQL takes only whole numbers of 64 bits. */
export function storableDelay(delayMs: number): number {
  return Math.min(Math.max(0, Math.ceil(delayMs)), LAST_TIME);
}

export function debounceKeysFor(key: string): DebounceKeys {
  return bothKeys(escapeKey(key));
}

/** `undefined` unless the job is debounced. */
export function debounceKeysOf({ deduplicationId: key }: Job): DebounceKeys | undefined {
  return key !== undefined && DEBOUNCE_KEY.test(key) ? bothKeys(key.replace(DEBOUNCE_KEY, '')) : undefined;
}

/** The deduplication keys of the job's `unique` or `debounce`. */
export function keysOf(job: Job): readonly string[] | undefined {
  return job.deduplicationId?.startsWith(UNIQUE_KEY) ? [job.deduplicationId] : debounceKeysOf(job);
}

export function dataOf(job: Job): unknown {
  return IS_NULL in job.opts ? null : job.data;
}

export function extrasOf(job: Job): string | undefined {
  return (job.opts as StoredOptions)[EXTRAS];
}

/** The id of the debounced job whose data this one has taken. */
export function originalIdOf(job: Job): string | undefined {
  const stored = (job.opts as StoredOptions)[COPY_OF];
  return typeof stored === 'string' ? unescapeId(stored) : undefined;
}

/** When the job was first due. */
export function runAtOf(job: Job): number {
  return Number((job.opts as StoredOptions)[RUN_AT] ?? job.timestamp + (job.opts.delay ?? 0));
}

function deduplicationIdOf({ unique, isTick }: NewJob): string | undefined {
  if (unique !== undefined) return UNIQUE_KEY + escapeKey(unique);
  return isTick ? 'penstock-tick' : undefined;
}

function bothKeys(escaped: string): DebounceKeys {
  return [`penstock-debounce-a:${escaped}`, `penstock-debounce-b:${escaped}`];
}

/** PostgreSQL can't store a NUL. */
function escapeKey(key: string): string {
  return key.replaceAll('%', '%25').replaceAll('\0', '%00');
}
