import { checkOptions, checks } from '@penstock/rate-limit/internal-base';
import { randomBytes } from 'node:crypto';
import { checkId, checkName, toJson } from './arguments.js';
import type { NewJob, Watcher } from './engine.js';
import { addSchema, positiveCount, resultSchema, type AddOptions } from './job-options.js';
import type { JobRuntime } from './job-runtime.js';
import type { JobCounts, JobHandle, JobInfo, JobName, JobState } from './job.js';
import { mapJobs, type MapOptions, type MapResult } from './map.js';
import type { ResultWaiters } from './result-waiters.js';
import type { AttemptReport } from './running/runner.js';

const checkState = checks.oneOf('waiting', 'delayed', 'active', 'completed', 'failed');
const listSchema = { limit: checks.number({ min: 1, max: 10_000, whole: true }) };
const NO_OPTIONS = Object.freeze({}) as { id?: string; delayMs?: number; priority?: number };

/** @internal What the dashboard and the metrics need beyond `counts`, `list`, `retry` and `pause`. */
export interface JobInspector {
  readonly engine: 'embedded' | 'bullmq';
  /** The names that any process has added or handled, sorted. */
  names(): Promise<string[]>;
  isPaused(name: string): Promise<boolean>;
  /** For each attempt that ends in this process. `listener` must not throw. Returns the function that removes it. */
  onAttempt(listener: (report: AttemptReport) => void): () => void;
}

/** What `JobService` and the result of `createJobs` have in common. */
export abstract class JobClient {
  readonly #runtime: JobRuntime;
  readonly #idPrefix = `${randomBytes(9).toString('base64url').replace(/[-_]/g, 'x')}-`;
  #idCount = 0;

  /** @internal */
  constructor(runtime: JobRuntime) {
    this.#runtime = runtime;
  }

  /** @internal */
  get inspector(): JobInspector {
    const { engine, runner } = this.#runtime;
    return {
      engine: engine.kind,
      names: async () => (await engine.names()).sort(),
      isPaused: (name) => engine.isPaused(name),
      onAttempt: (listener) => runner.onAttempt(listener),
    };
  }

  /** Adds a job, and resolves once the engine has it. `data` must be JSON, of up to 8 MiB. */
  async add<Data, Result>(
    job: JobName<Data, Result>,
    data?: Data,
    options?: AddOptions,
  ): Promise<JobHandle<Result>> {
    const added = this.#newJob('jobs.add', job, data, options);
    await this.#runtime.engine.add(added);
    return new Handle(added.id, added.name, this.#runtime.results);
  }

  /** Adds a job and waits for its result, or rejects with its error. */
  run<Data, Result>(job: JobName<Data, Result>, data?: Data, options?: AddOptions): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#runtime.results.run(this.#newJob('jobs.run', job, data, options), { resolve, reject } as Watcher);
    });
  }

  /**
   * Runs a job for each input, and yields the results in the order in which they end. It pulls inputs only as
   * fast as the loop takes results. Leaving the loop early cancels the jobs that have not ended.
   */
  map<Data, Result>(
    job: JobName<Data, Result>,
    inputs: Iterable<Data> | AsyncIterable<Data>,
    options?: MapOptions,
  ): AsyncGenerator<MapResult<Data, Result>, void, undefined> {
    const name = checkName('jobs.map', job);
    const start = (input: Data, watcher: Watcher): string => {
      const added = this.#newJob('jobs.map', name, input, undefined);
      this.#runtime.results.run(added, watcher);
      return added.id;
    };
    return mapJobs({ start, cancel: (id) => this.cancel(name, id) }, inputs, options);
  }

  /** The job, or `undefined` if it is unknown or no longer kept. */
  async get<Data, Result>(
    job: JobName<Data, Result>,
    id: string | number,
  ): Promise<JobInfo<Data, Result> | undefined> {
    const info = await this.#runtime.engine.get(checkName('jobs.get', job), checkId('jobs.get', id));
    return info as JobInfo<Data, Result> | undefined;
  }

  /** How many jobs of this name are in each state. */
  async counts(job: JobName): Promise<JobCounts> {
    return this.#runtime.engine.counts(checkName('jobs.counts', job));
  }

  /** Up to `limit` (100) jobs in one state: unfinished ones in the order they run, finished ones newest first. */
  async list<Data, Result>(
    job: JobName<Data, Result>,
    state: JobState,
    options?: { limit?: number | string },
  ): Promise<JobInfo<Data, Result>[]> {
    const where = 'jobs.list';
    const { limit = 100 } = checkOptions(where, options, listSchema);
    const listed = this.#runtime.engine.list(
      checkName(where, job),
      checkState(state, { where, name: 'state' }),
      limit,
    );
    return listed as Promise<JobInfo<Data, Result>[]>;
  }

  /**
   * Removes a waiting or delayed job; aborts and fails an active one, in whichever process it runs. Its
   * `result()` rejects. False if the job has finished or is unknown.
   */
  async cancel(job: JobName, id: string | number): Promise<boolean> {
    return this.#runtime.engine.cancel(checkName('jobs.cancel', job), checkId('jobs.cancel', id));
  }

  /** Puts a failed job back in the queue, with all its attempts. False if it hasn't failed or is unknown. */
  async retry(job: JobName, id: string | number): Promise<boolean> {
    return this.#runtime.engine.retry(checkName('jobs.retry', job), checkId('jobs.retry', id));
  }

  /** Hands out no more jobs of this name, in any process. Active ones finish, and `add` still works. */
  async pause(job: JobName): Promise<void> {
    await this.#runtime.engine.setPaused(checkName('jobs.pause', job), true);
  }

  /** Undoes `pause`. */
  async resume(job: JobName): Promise<void> {
    await this.#runtime.engine.setPaused(checkName('jobs.resume', job), false);
  }

  /** Sets how many run at once in each process, until a process starts whose code has a new `concurrency`. */
  async setConcurrency(job: JobName, concurrency: number | string): Promise<void> {
    const where = 'jobs.setConcurrency';
    const checked = positiveCount(concurrency, { where, name: 'concurrency' });
    await this.#runtime.engine.setConcurrency(checkName(where, job), checked);
  }

  #newJob(where: string, job: JobName, data: unknown, options: AddOptions | undefined): NewJob {
    const name = this.#runtime.names.check(where, job);
    const checked =
      options === undefined ? NO_OPTIONS : checkOptions(where, options, addSchema, { jobId: 'id' });
    const { id = this.#idPrefix + ++this.#idCount, delayMs = 0, priority = 0 } = checked;
    const mayExist = checked.id !== undefined;
    return { name, id, data: toJson(data, 'data', name), delayMs, priority, isTick: false, mayExist };
  }
}

/** As JSON it is its id alone, so a controller can return it. */
class Handle<Result> implements JobHandle<Result> {
  readonly #name: string;
  readonly #results: ResultWaiters;

  constructor(
    readonly id: string,
    name: string,
    results: ResultWaiters,
  ) {
    this.#name = name;
    this.#results = results;
  }

  async result(options?: unknown): Promise<Result> {
    const { timeoutMs = Infinity } = checkOptions('job.result', options, resultSchema);
    return this.#results.waitFor(this.#name, this.id, timeoutMs) as Promise<Result>;
  }
}
