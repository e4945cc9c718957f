import type { Duration } from '@penstock/rate-limit/core';
import { checkName } from './arguments.js';

/** A job's name, with the types of its data and its result. `defineJob` makes one. */
export interface JobDefinition<Data = unknown, Result = unknown> {
  readonly name: string;
  /** Never set: it only carries the types. */
  readonly types?: { data: Data; result: Result };
}

/** A definition, or a plain name. */
export type JobName<Data = unknown, Result = unknown> = JobDefinition<Data, Result> | string;

/**
 * Ties a job's name to its types, so that whoever adds it and whoever handles it agree.
 *
 * @example
 * const render = defineJob<{ tenant: string }, string>('render');
 */
export function defineJob<Data = unknown, Result = unknown>(name: string): JobDefinition<Data, Result> {
  return Object.freeze({ name: checkName('defineJob', name) });
}

/** What a handler is told about the job that it runs. */
export interface JobContext {
  readonly id: string;
  readonly name: string;
  /** 1 for the first. A worker's crash, a `RetryLaterError` and a wait for a limit use no attempt. */
  readonly attempt: number;
  /** Aborts on `timeoutMs`, on `cancel`, when a place of `maxConcurrent` is lost, and when a stopping process can wait no longer. */
  readonly signal: AbortSignal;
  /** Reports any JSON value, which `get` and `events$` show. */
  readonly progress: (value: unknown) => void;
  /** `job.log(line)` keeps a line of text with the job, which `get` shows. A handler always has it. */
  // Only an optional `any` can be both left out of a context that a test makes by hand, and called without a check.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly log?: any;
}

/** Does the work. What it returns is the job's result, and what it throws fails the attempt. */
export type JobHandler<Data = unknown, Result = unknown> = (
  data: Data,
  job: JobContext,
) => Result | PromiseLike<Result>;

/** A job is `delayed` until its `delayMs`, its backoff or its wait for `rateLimit` or `maxConcurrent` has passed. */
export type JobState = 'waiting' | 'delayed' | 'active' | 'completed' | 'failed';

/** How many jobs of one name are in each state. Finished ones count while they are kept. */
export type JobCounts = Record<JobState, number>;

/** What a handler threw, as plain data. */
export interface JobError {
  readonly name: string;
  readonly message: string;
  readonly stack?: string;
  readonly code?: string | number;
  /** The error's `cause`, such as the `ECONNREFUSED` behind "fetch failed". */
  readonly cause?: JobError;
  /** The first `errors` of an `AggregateError`, or of another error that has such a list. */
  readonly errors?: JobError[];
}

/** A job as it stood when it was looked up. */
export interface JobInfo<Data = unknown, Result = unknown> {
  readonly id: string;
  readonly name: string;
  readonly state: JobState;
  readonly data: Data;
  /** The attempts made, a running one included. */
  readonly attempts: number;
  /** What the handler last reported; 0 before that. */
  readonly progress: unknown;
  /** Of a completed job. */
  readonly result?: Result;
  /** Of a failed job, or of the last attempt of one that will be tried again. */
  readonly error?: JobError;
  /** What `job.log` was given in all attempts, oldest first. `get` gives it, and `list` doesn't. */
  readonly logs?: string[];
  /** When it was added. Times are Unix milliseconds. */
  readonly addedAt?: number;
  /** When it was first due: `addedAt`, or later by `delayMs`, `runAt` or `debounce`. */
  readonly runAt?: number;
  /** When its latest attempt started. */
  readonly startedAt?: number;
  /** When it completed, or failed for good. */
  readonly finishedAt?: number;
}

/** A job that was added. */
export interface JobHandle<Result = unknown> {
  readonly id: string;
  /** Waits for the job's result, or rejects with its error. `timeoutMs` ends the wait, not the job. */
  result(options?: { timeoutMs?: Duration }): Promise<Result>;
}

/** Something that happened to a job, in any process. `drained`: none of this name is waiting or active. */
export type JobEvent =
  | { readonly type: 'completed'; readonly name: string; readonly id: string; readonly result: unknown }
  | { readonly type: 'failed'; readonly name: string; readonly id: string; readonly error: JobError }
  | { readonly type: 'retrying'; readonly name: string; readonly id: string; readonly error: JobError }
  | { readonly type: 'progress'; readonly name: string; readonly id: string; readonly progress: unknown }
  | { readonly type: 'drained'; readonly name: string };
