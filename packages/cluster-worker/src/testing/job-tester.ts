import type { Duration } from '@penstock/rate-limit/core';
import { checkOptions, checks, PenstockError } from '@penstock/rate-limit/internal-base';
import { MessageChannel } from 'node:worker_threads';
import { checkTime } from '../jobs/add-options.js';
import { checkName } from '../jobs/arguments.js';
import { jobFailure, jobLabel } from '../jobs/job-errors.js';
import type { JobRuntime } from '../jobs/job-runtime.js';
import type { JobEvent, JobInfo, JobName } from '../jobs/job.js';
import type { TestSetup } from './test-setup.js';

/** Jobs that add each other without end use only promises, so not even the test's timeout could stop them. */
const MAX_STARTS_AT_ONE_TIME = 100_000;
const runSchema = { throwOnFailure: checks.boolean };
const checkDuration = checks.duration({ min: 0 });

/** How an attempt ended: `completed` with its `result`, or `retrying` or `failed` with its `error`. */
export type EndedAttempt = Extract<JobEvent, { type: 'completed' | 'retrying' | 'failed' }>;

/** The options of the calls that run jobs. */
export interface RunOptions {
  /** By default the call rejects, once it is done, if any attempt has failed. Set `false` to test failures. */
  throwOnFailure?: boolean;
}

/** Shows and runs the jobs that `JobTestingModule` holds, and moves their clock. */
export class JobTester {
  readonly #runtime: JobRuntime;
  readonly #setup: TestSetup;
  #isStarted = false;
  #calls = 0;
  #starts = 0;

  /** @internal */
  constructor(runtime: JobRuntime, setup: TestSetup) {
    this.#runtime = runtime;
    this.#setup = setup;
    setup.handlers.onStart = () => {
      if (++this.#starts > MAX_STARTS_AT_ONE_TIME) runtime.runner.setOnHold('testing', true);
    };
  }

  /** The jobs' time, in Unix milliseconds. It stands still between calls of `advance`, and is not `Date`'s. */
  get now(): number {
    return this.#setup.clock.now();
  }

  /** The jobs that were added and wait to run, of one name or of all. Each name's delayed ones come last. */
  async queued<Data, Result>(job?: JobName<Data, Result>): Promise<JobInfo<Data, Result>[]> {
    const { engine } = this.#runtime;
    await nextTurn();
    const names = job === undefined ? (await engine.names()).sort() : [checkName('tester.queued', job)];
    const jobs: JobInfo[] = [];
    for (const name of names) {
      const counts = await engine.counts(name);
      for (const state of ['waiting', 'delayed'] as const) {
        for (let offset = 0; offset < counts[state];) {
          const page = await engine.list(name, state, 1000, offset);
          jobs.push(...page);
          offset += page.length || Infinity;
        }
      }
    }
    return jobs as JobInfo<Data, Result>[];
  }

  /** Runs every job that is due, and those that they add. Gives the attempts in the order in which they ended. */
  runDue(options?: RunOptions): Promise<EndedAttempt[]> {
    return this.#run('tester.runDue', options, () => {});
  }

  /** Moves the clock on. Each delay, backoff and tick on the way runs at its own time. */
  async advance(duration: Duration, options?: RunOptions): Promise<EndedAttempt[]> {
    const where = 'tester.advance';
    const end = this.now + checkDuration(duration, { where, name: 'duration' });
    return this.#run(where, options, () => this.#moveTo(end));
  }

  /** `advance` up to a time. A time that has passed leaves the clock where it is. */
  async advanceTo(time: Date | number | string, options?: RunOptions): Promise<EndedAttempt[]> {
    const where = 'tester.advanceTo';
    const end = checkTime(time, { where, name: 'time' });
    return this.#run(where, options, () => this.#moveTo(end));
  }

  /** Lets jobs run until `work` has settled, and gives its value. For code that waits for a job's result. */
  async runDuring<T>(work: () => T, options?: RunOptions): Promise<Awaited<T>> {
    let value: Awaited<T> | undefined;
    await this.#run('tester.runDuring', options, async () => void (value = await work()));
    return value as Awaited<T>;
  }

  /** @internal */
  onApplicationBootstrap(): void {
    this.#isStarted = true;
  }

  async #run(where: string, options: unknown, work: () => unknown): Promise<EndedAttempt[]> {
    const { throwOnFailure = true } = checkOptions(where, options, runSchema);
    if (!this.#isStarted) {
      throw new PenstockError(
        'PENSTOCK_NOT_STARTED',
        `${where}: no handler has started. Await the app's init() first.`,
      );
    }
    const { engine, runner } = this.#runtime;
    const attempts: EndedAttempt[] = [];
    const unsubscribe = engine.subscribe((event) => {
      if (event.type !== 'progress' && event.type !== 'drained') attempts.push(event);
    });
    this.#calls++;
    this.#starts = 0;
    runner.setOnHold('testing', false);
    try {
      await work();
      await this.#idle();
    } finally {
      if (--this.#calls === 0) runner.setOnHold('testing', true);
      unsubscribe();
    }
    if (throwOnFailure) throwIfAnyFailed(attempts);
    return attempts;
  }

  async #moveTo(end: number): Promise<void> {
    do await this.#idle();
    while (this.#setup.clock.step(end));
  }

  /** Resolves when nothing more will happen until the clock moves. */
  async #idle(): Promise<void> {
    const { runner } = this.#runtime;
    const { handlers } = this.#setup;
    await nextTurn();
    while (!runner.isIdle && !handlers.areAllWaiting) {
      await Promise.race([runner.idle(), handlers.change()]);
      await nextTurn();
    }
    if (this.#starts > MAX_STARTS_AT_ONE_TIME) {
      const problem = `${MAX_STARTS_AT_ONE_TIME} attempts have started while the clock stood still.`;
      throw new PenstockError('PENSTOCK_ENDLESS_JOBS', `${problem} Does a job add itself without a delay?`);
    }
    this.#starts = 0;
  }
}

/** Resolves once every chain of promises has run as far as it can. Fake timers replace `setImmediate`, but not this. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.once('message', () => {
      port1.close();
      resolve();
    });
    port2.postMessage(null);
  });
}

function throwIfAnyFailed(attempts: EndedAttempt[]): void {
  const failures = attempts.flatMap((attempt) =>
    attempt.type === 'completed' || attempt.error.code === 'PENSTOCK_JOB_CANCELLED' ? [] : [attempt],
  );
  if (failures.length === 0) return;
  const [{ name, id, error }] = failures;
  const others = failures.length > 1 ? ` It is the first of ${failures.length} failed attempts.` : '';
  const problem = `${jobLabel(name, id)} failed: ${JSON.stringify(`${error.name}: ${error.message}`)}.${others}`;
  const advice = 'If the test expects that, pass { throwOnFailure: false }.';
  throw new PenstockError('PENSTOCK_JOB_FAILED', `${problem} ${advice}`, { cause: jobFailure(error) });
}
