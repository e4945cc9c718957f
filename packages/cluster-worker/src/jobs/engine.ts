import type { JobCounts, JobError, JobEvent, JobInfo, JobState } from './job.js';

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

  /** Does nothing if the id is known. */
  add(job: NewJob): Promise<void>;
  /** `add` and `watch` in one step, so that the job can't finish and be removed in between. */
  run(job: NewJob, watcher: Watcher): void;
  /** Tells the watcher how the job ends, or that it is gone. Returns the function that stops watching. */
  watch(name: string, id: string, watcher: Watcher): () => void;

  get(name: string, id: string): Promise<JobInfo | undefined>;
  counts(name: string): Promise<JobCounts>;
  list(name: string, state: JobState, limit: number): Promise<JobInfo[]>;
  cancel(name: string, id: string): Promise<boolean>;
  retry(name: string, id: string): Promise<boolean>;
  setPaused(name: string, paused: boolean): Promise<void>;
  isPaused(name: string): Promise<boolean>;
  setConcurrency(name: string, concurrency: number): Promise<void>;
  /** The names that any process has added or handled. */
  names(): Promise<string[]>;
  /** Whether to warn that no process handles this name. Where it can, it says so to one process only. */
  isUnhandled(name: string): Promise<boolean>;

  /** `listener` must not throw. Returns the function that removes it. */
  subscribe(listener: (event: JobEvent) => void): () => void;
  consume(handler: Handler): Consumer;
  /** Call it once the consumers have stopped. */
  close(): Promise<void>;
}

export interface NewJob {
  readonly name: string;
  readonly id: string;
  readonly data: string;
  readonly delayMs: number;
  readonly priority: number;
  /** A schedule's tick, which is left out while an earlier tick of its name is unfinished. */
  readonly isTick: boolean;
  /** False if the id was made for it just now. */
  readonly mayExist: boolean;
}

/** Gets exactly one call. */
export interface Watcher {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

export interface Handler {
  readonly name: string;
  readonly concurrency: number;
  /** `Infinity` for none. */
  readonly timeoutMs: number;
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
  /** Takes no more jobs. Resolves once every delivery has ended and the engine has been told. */
  stop(): Promise<void>;
}

/** One job given to one process. It uses a slot until `free`, which never comes before `end`. */
export interface Delivery {
  readonly id: string;
  readonly data: unknown;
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
  end(outcome: Outcome): void;
  free(): void;
}

/** `deferred` and `released` use no attempt, and a released job keeps its place in the queue. */
export type Outcome =
  | { readonly type: 'completed'; readonly result: string }
  | { readonly type: 'failed'; readonly error: JobError }
  | { readonly type: 'retrying'; readonly error: JobError; readonly delayMs: number }
  | { readonly type: 'deferred'; readonly delayMs: number }
  | { readonly type: 'released' };
