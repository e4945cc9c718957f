import type { JobCounts, JobError, JobEvent, JobInfo, JobState } from './job.js';
import type { StoredSchedule } from './schedules/schedule-options.js';

/**
 * Keeps jobs and hands them out. It knows nothing of attempts, timeouts or limits: the runner decides those and
 * tells it the `Outcome`. Arguments arrive checked, and data and results are JSON text.
 * test/jobs/engine-contract.ts is the whole of what an engine promises.
 */
export interface Engine {
  readonly kind: 'embedded' | 'bullmq';
  /** Who sees the same jobs, in the terms of a store's `reach`. */
  readonly reach: 'process' | 'cluster' | 'network';
  /** Rejects if the engine can never work as it was set up. Other calls may be made before it settles. */
  readonly opened: Promise<void>;
  /** Says that this process will run jobs, so that `opened` covers what that needs from now on. */
  expectHandler?(): void;
  readonly schedules: Schedules;

  /** Resolves to the job's id, or to that of the job which takes its place by `id`, `unique` or `debounce`. */
  add(job: NewJob): Promise<string>;
  /** `add` for jobs of one name, in order. If there is no room for all, none is added. */
  addMany(jobs: readonly NewJob[]): Promise<string[]>;
  /** `add` and `watch` in one step, so that the job can't finish and be removed in between. */
  run(job: NewJob, watcher: Watcher): void;
  /** Tells the watcher how the job ends, or that it is gone. Returns the function that stops watching. */
  watch(name: string, id: string, watcher: Watcher): () => void;

  /** Only this gives `logs`. */
  get(name: string, id: string): Promise<JobInfo | undefined>;
  counts(name: string): Promise<JobCounts>;
  list(name: string, state: JobState, limit: number, offset: number): Promise<JobInfo[]>;
  /** Since when the job that has waited longest has been due. `undefined` if none waits, or an older primary can't say. */
  waitingSince(name: string): Promise<number | undefined>;
  /** How many of the finished jobs that are kept ended in each step. `undefined` if an older primary can't say. */
  countFinished(name: string, steps: TimeSteps): Promise<FinishedCounts | undefined>;
  cancel(name: string, id: string): Promise<boolean>;
  /** False if the job has not failed, or if another job has taken its `unique` or `debounce` key. */
  retry(name: string, id: string): Promise<boolean>;
  /** False if the job is unknown or active. Those who watch an unfinished job are told that it was cancelled. */
  remove(name: string, id: string): Promise<boolean>;
  /** Removes in small steps, and resolves to how many. */
  clear(name: string, state: Exclude<JobState, 'active'>): Promise<number>;
  /** Retries, in small steps, the jobs that had failed when it was called. Resolves to how many. */
  retryAll(name: string): Promise<number>;
  /**
   * Says that a place of this group is free: the job that has been `blocked` in it longest, of any name that isn't
   * paused, goes to the front of its queue. If there is none, the next job that is blocked in the group goes back at
   * once, since it may have been refused just before the place came free. Never throws.
   */
  unblock(group: string): void;
  setPaused(name: string, paused: boolean): Promise<void>;
  isPaused(name: string): Promise<boolean>;
  setConcurrency(name: string, concurrency: number): Promise<void>;
  /** The names that any process has added or handled. */
  names(): Promise<string[]>;
  /** Whether to warn that no process handles this name. Where it can, it says so to one process only. */
  isUnhandled(name: string): Promise<boolean>;

  /** `listener` must not throw. Returns the function that removes it. */
  subscribe(listener: (event: JobEvent) => void): () => void;
  consume(handler: ConsumerSpec): Consumer;
  /** Call it once the consumers have stopped. */
  close(): Promise<void>;
}

/**
 * The schedules that were made at run time. An engine fires a name's schedules, once a tick over all processes, while
 * any process consumes that name. A tick is left out while the schedule's previous job is unfinished.
 */
export interface Schedules {
  /** Replaces the one with the same id. If the timing is the same too, it keeps its `nextAt`. */
  set(name: string, schedule: StoredSchedule): Promise<void>;
  remove(name: string, id: string): Promise<boolean>;
  /** The soonest first. */
  list(name: string, limit: number, offset: number): Promise<StoredSchedule[]>;
  get(name: string, id: string): Promise<StoredSchedule | undefined>;
  /** 0 under an older primary, which keeps none. */
  count(name: string): Promise<number>;
  /** For `catchUp` on a handler's own `cron`: keeps `at` unless a later time is kept, and gives what was kept before. */
  swapLastTick(name: string, at: number): Promise<number | undefined>;
}

/** Equal spans of time, one after the other. `from` is in whole Unix milliseconds. */
export interface TimeSteps {
  readonly from: number;
  readonly stepMs: number;
  readonly steps: number;
}

/** One count for each of some `TimeSteps`. */
export type FinishedCounts = Record<'completed' | 'failed', number[]>;

export interface NewJob {
  readonly name: string;
  readonly id: string;
  readonly data: string;
  readonly delayMs: number;
  /** The time that `delayMs` was worked out from, if the caller gave one. */
  readonly runAt?: number;
  readonly priority: number;
  /** While a job of this name with this key is unfinished, it takes this one's place. */
  readonly unique?: string;
  /**
   * A job of this name with this key that has not started takes over this one's data and `extras`, and waits `delayMs`
   * from now. If it is running, exactly one more follows, which starts after it has ended.
   */
  readonly debounce?: string;
  /** JSON of `JobExtras`, which the engine keeps beside the data and hands back unread. */
  readonly extras?: string;
  /** A schedule's tick, which is left out while an earlier tick of its name is unfinished. */
  readonly isTick: boolean;
  /** False if the id was made for it just now. */
  readonly mayExist: boolean;
}

/** What a job carries for the runner. */
export interface JobExtras {
  readonly attempts?: number;
  readonly backoffMs?: number;
  /** By the name of the hook. */
  readonly captured?: Readonly<Record<string, unknown>>;
}

/** Gets exactly one call. */
export interface Watcher {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** What an engine needs to know of a handler, to consume its jobs. */
export interface ConsumerSpec {
  readonly name: string;
  readonly concurrency: number;
  /** `Infinity` for none. */
  readonly timeoutMs: number;
  /** Whether its jobs may be `blocked`. */
  readonly mayBlock: boolean;
  /** Never throws. The delivery may have ended and been freed by the time it returns. */
  start(delivery: Delivery): RunningJob;
}

export interface RunningJob {
  /** Aborts the handler's signal, and fails the job for good. */
  abort(reason: Error): void;
  /** Aborts the handler's signal, and gives the job back. */
  release(reason: Error): void;
}

export interface Consumer {
  /** While it is on hold it takes no new job, so other processes get them. Those that it runs go on. */
  setOnHold(isOnHold: boolean): void;
  /** Takes no more jobs. Resolves once every delivery has ended and the engine has been told. */
  stop(): Promise<void>;
}

/** One job given to one process. It uses a slot until `free`, which never comes before `end`. */
export interface Delivery {
  readonly id: string;
  readonly data: unknown;
  readonly extras: string | undefined;
  /** The attempts made before this one. */
  readonly attempts: number;
  /** The crashes that count against the job: the first one, and each one after a `markIsolated`. */
  readonly crashCount: number;
  /** How often it has been deferred. */
  readonly deferrals: number;
  /** When it could first have started, in Unix milliseconds. */
  readonly readyAt: number;
  /** Records that the job runs alone. Once it resolves, a crash of this process counts against the job. */
  markIsolated(): Promise<void>;
  progress(json: string): void;
  /** Keeps a line with the job. It is stored before the outcome is. The engine keeps the newest `MAX_LOG_LINES`. */
  log(line: string): void;
  end(outcome: Outcome): void;
  free(): void;
}

export const MAX_LOG_LINES = 1000;

/** Blocked jobs are tried again this often, the oldest of each group, since a holder that has died frees no place. */
export const UNBLOCK_INTERVAL_MS = 2000;

/**
 * `deferred`, `blocked` and `released` use no attempt. A released job keeps its position in the queue. A blocked job
 * counts as delayed until `unblock`, and if it is blocked again it keeps its position in its group.
 */
export type Outcome =
  | { readonly type: 'completed'; readonly result: string }
  | { readonly type: 'failed'; readonly error: JobError }
  | { readonly type: 'retrying'; readonly error: JobError; readonly delayMs: number }
  | { readonly type: 'deferred'; readonly delayMs: number }
  | { readonly type: 'blocked'; readonly group: string }
  | { readonly type: 'released' };
