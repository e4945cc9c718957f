import { checkOptions, checks, invalidArgument, isRecord } from '@penstock/rate-limit/internal-base';
import { randomBytes } from 'node:crypto';
import { checkAddOptions, type AddManyItem, type AddOptions, type CheckedAddOptions } from './add-options.js';
import { checkId, checkName, toJson } from './arguments.js';
import type { NewJob, Watcher } from './engine.js';
import { positiveCount, resultSchema } from './job-options.js';
import type { JobRuntime } from './job-runtime.js';
import type { JobCounts, JobHandle, JobInfo, JobName, JobState } from './job.js';
import { mapJobs, type MapOptions, type MapResult } from './map.js';
import type { ResultWaiters } from './result-waiters.js';
import type { AttemptReport } from './running/runner.js';
import { checkSchedule, type ScheduleInfo, type ScheduleOptions } from './schedules/schedule-options.js';

const checkState = checks.oneOf('waiting', 'delayed', 'active', 'completed', 'failed');
const checkClearedState = checks.oneOf('waiting', 'delayed', 'completed', 'failed');
const listSchema = {
  limit: checks.number({ min: 1, max: 10_000, whole: true }),
  offset: checks.number({ whole: true }),
};
const scheduleListSchema = { ...listSchema, limit: positiveCount };
const NO_OPTIONS: CheckedAddOptions = Object.freeze({});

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
    return new Handle(await this.#runtime.engine.add(added), added.name, this.#runtime.results);
  }

  /** Adds many jobs in one go, and gives their handles in order. If any item is refused, none is added. */
  async addMany<Data, Result>(
    job: JobName<Data, Result>,
    items: readonly AddManyItem<Data>[],
  ): Promise<JobHandle<Result>[]> {
    const { engine, names, results } = this.#runtime;
    const name = names.check('jobs.addMany', job);
    if (!Array.isArray(items)) throw invalidArgument('jobs.addMany: the items', 'a list', items);
    const added = Array.from(items, (item: unknown, index) => {
      const where = `jobs.addMany, item ${index}`;
      if (!isRecord(item)) throw invalidArgument(where, 'an object such as { data }', item);
      const { data, ...options } = item;
      return this.#newJob(where, name, data, options);
    });
    const ids = added.length === 0 ? [] : await engine.addMany(added);
    return ids.map((id) => new Handle(id, name, results));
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
    options?: { limit?: number | string; offset?: number | string },
  ): Promise<JobInfo<Data, Result>[]> {
    const where = 'jobs.list';
    const { limit = 100, offset = 0 } = checkOptions(where, options, listSchema);
    const listed = this.#runtime.engine.list(
      checkName(where, job),
      checkState(state, { where, name: 'state' }),
      limit,
      offset,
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

  /** Retries every failed job of this name, and gives how many. */
  async retryAll(job: JobName): Promise<number> {
    return this.#runtime.engine.retryAll(checkName('jobs.retryAll', job));
  }

  /** Removes a job in any state but active. False if it is active or unknown. */
  async remove(job: JobName, id: string | number): Promise<boolean> {
    return this.#runtime.engine.remove(checkName('jobs.remove', job), checkId('jobs.remove', id));
  }

  /** Removes every job of this name in one state, and gives how many. Active jobs can't be removed. */
  async clear(job: JobName, state: Exclude<JobState, 'active'>): Promise<number> {
    const where = 'jobs.clear';
    return this.#runtime.engine.clear(
      checkName(where, job),
      checkClearedState(state, { where, name: 'state' }),
    );
  }

  /** The names that any process has added or handled, sorted. */
  async names(): Promise<string[]> {
    return (await this.#runtime.engine.names()).sort();
  }

  /** Adds the job once a tick, until `unschedule`. The engine keeps the schedule, and the same id replaces it. */
  async schedule<Data>(
    job: JobName<Data>,
    id: string | number,
    options: ScheduleOptions<Data>,
  ): Promise<void> {
    const where = 'jobs.schedule';
    const { engine, names, clock } = this.#runtime;
    const name = names.check(where, job);
    const schedule = checkSchedule(where, options, clock.now());
    await engine.schedules.set(name, {
      ...schedule,
      id: checkId(where, id),
      data: toJson(schedule.data, 'data', name),
    });
  }

  /** Ends a schedule. The jobs that it has added stay. False if there is none. */
  async unschedule(job: JobName, id: string | number): Promise<boolean> {
    return this.#runtime.engine.schedules.remove(
      checkName('jobs.unschedule', job),
      checkId('jobs.unschedule', id),
    );
  }

  /** The schedules that `schedule` has made for this name, the soonest first. By default all of them. */
  async schedules<Data>(
    job: JobName<Data>,
    options?: { limit?: number | string; offset?: number | string },
  ): Promise<ScheduleInfo<Data>[]> {
    const where = 'jobs.schedules';
    const { limit = Number.MAX_SAFE_INTEGER, offset = 0 } = checkOptions(where, options, scheduleListSchema);
    const stored = await this.#runtime.engine.schedules.list(checkName(where, job), limit, offset);
    return stored.map((schedule) => ({ ...schedule, data: JSON.parse(schedule.data) }));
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

  #newJob(where: string, job: JobName, data: unknown, options: unknown): NewJob {
    const name = this.#runtime.names.check(where, job);
    const checked = options === undefined ? NO_OPTIONS : checkAddOptions(where, options);
    const { id, unique, debounce, runAt, priority = 0, attempts, backoffMs } = checked;
    const untilRunAtMs = runAt === undefined ? 0 : Math.max(0, runAt - this.#runtime.clock.now());
    return {
      name,
      id: id ?? this.#idPrefix + ++this.#idCount,
      data: toJson(data, 'data', name),
      delayMs: checked.delayMs ?? debounce?.waitMs ?? untilRunAtMs,
      runAt: untilRunAtMs > 0 ? runAt : undefined,
      priority,
      unique,
      debounce: debounce?.key,
      extras: (attempts ?? backoffMs) === undefined ? undefined : JSON.stringify({ attempts, backoffMs }),
      isTick: false,
      mayExist: id !== undefined,
    };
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
