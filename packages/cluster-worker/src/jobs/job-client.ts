import { checkOptions, checks } from '@penstock/rate-limit/internal-base';
import type { AddManyItem, AddOptions } from './add-options.js';
import { checkExistingId, checkId, checkName } from './arguments.js';
import type { Watcher } from './engine.js';
import { JobAdder } from './job-adder.js';
import { Handle } from './job-handle.js';
import { positiveCount } from './job-options.js';
import type { JobRuntime } from './job-runtime.js';
import type { JobCounts, JobHandle, JobInfo, JobName, JobState } from './job.js';
import { mapJobs, type MapOptions, type MapResult } from './map.js';
import { isRunningTickKey } from './schedules/running-tick.js';
import {
  checkSchedule,
  parseSchedule,
  type ScheduleInfo,
  type ScheduleOptions,
} from './schedules/schedule-options.js';

const checkState = checks.oneOf('waiting', 'delayed', 'active', 'completed', 'failed');
const checkClearedState = checks.oneOf('waiting', 'delayed', 'completed', 'failed');
const listSchema = {
  limit: checks.number({ min: 1, max: 10_000, whole: true }),
  offset: checks.number({ whole: true }),
};
const scheduleListSchema = { ...listSchema, limit: positiveCount };

/** What `JobService` and the result of `createJobs` have in common. */
export abstract class JobClient {
  readonly #runtime: JobRuntime;
  readonly #adder: JobAdder;

  /** @internal */
  constructor(runtime: JobRuntime) {
    this.#runtime = runtime;
    this.#adder = new JobAdder(runtime);
  }

  /** @internal For the dashboard and the metrics. */
  get runtime(): JobRuntime {
    return this.#runtime;
  }

  /** Adds a job, and resolves once the engine has it. `data` must be JSON, of up to 8 MiB. */
  async add<Data, Result>(
    job: JobName<Data, Result>,
    data?: Data,
    options?: AddOptions,
  ): Promise<JobHandle<Result>> {
    const added = this.#adder.newJob('jobs.add', job, data, options);
    return new Handle(await this.#adder.add(added), added.name, this.#runtime.results);
  }

  /** Adds many jobs in one go, and gives their handles in order. If any item is refused, none is added. */
  async addMany<Data, Result>(
    job: JobName<Data, Result>,
    items: readonly AddManyItem<Data>[],
  ): Promise<JobHandle<Result>[]> {
    const { names, results } = this.#runtime;
    const name = names.check('jobs.addMany', job);
    const added = this.#adder.newJobs(name, items);
    const ids = added.length === 0 ? [] : await this.#adder.addMany(name, added);
    return ids.map((id) => new Handle(id, name, results));
  }

  /** Adds a job and waits for its result, or rejects with its error. */
  run<Data, Result>(job: JobName<Data, Result>, data?: Data, options?: AddOptions): Promise<Result> {
    return new Promise((resolve, reject) => {
      const added = this.#adder.newJob('jobs.run', job, data, options);
      void this.#adder.run(added, { resolve, reject } as Watcher);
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
    const start = (input: Data, watcher: Watcher): string | Promise<string> => {
      const added = this.#adder.newJob('jobs.map', name, input, undefined);
      return this.#adder.run(added, watcher)?.then(() => added.id) ?? added.id;
    };
    return mapJobs({ start, cancel: (id) => this.cancel(name, id) }, inputs, options);
  }

  /** The job, or `undefined` if it is unknown or no longer kept. */
  async get<Data, Result>(
    job: JobName<Data, Result>,
    id: string | number,
  ): Promise<JobInfo<Data, Result> | undefined> {
    const info = await this.#runtime.engine.get(checkName('jobs.get', job), checkExistingId('jobs.get', id));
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
    return this.#runtime.engine.cancel(checkName('jobs.cancel', job), checkExistingId('jobs.cancel', id));
  }

  /** Puts a failed job back in the queue, with all its attempts. False if it hasn't failed or is unknown. */
  async retry(job: JobName, id: string | number): Promise<boolean> {
    return this.#runtime.engine.retry(checkName('jobs.retry', job), checkExistingId('jobs.retry', id));
  }

  /** Retries every failed job of this name, and gives how many. */
  async retryAll(job: JobName): Promise<number> {
    return this.#runtime.engine.retryAll(checkName('jobs.retryAll', job));
  }

  /** Removes a job in any state but active. False if it is active or unknown. */
  async remove(job: JobName, id: string | number): Promise<boolean> {
    return this.#runtime.engine.remove(checkName('jobs.remove', job), checkExistingId('jobs.remove', id));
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
    return (await this.#runtime.engine.names()).filter((name) => !isRunningTickKey(name)).sort();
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
      data: this.#adder.dataOf(name, schedule.data),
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
    return stored.map(parseSchedule<Data>);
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
}
