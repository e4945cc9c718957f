import { defer, ignore, invalidArgument, isRecord, Warnings } from '@penstock/rate-limit/internal-base';
import { randomBytes } from 'node:crypto';
import { checkAddOptions, type CheckedAddOptions } from './add-options.js';
import { toJson } from './arguments.js';
import type { NewJob, Watcher } from './engine.js';
import { addWithHooks, type JobHook } from './hooks.js';
import type { JobRuntime } from './job-runtime.js';
import type { JobName } from './job.js';

const NO_OPTIONS: CheckedAddOptions = Object.freeze({});

/** Checks what a caller wants to add, and hands it to the engine through the hooks. */
export class JobAdder {
  readonly #idPrefix = `${randomBytes(9).toString('base64url').replace(/[-_]/g, 'x')}-`;
  #idCount = 0;
  /** Absent if no hook has a part in adding. */
  readonly #hooks: readonly JobHook[] | undefined;
  readonly #warnings: Warnings;

  constructor(private readonly runtime: JobRuntime) {
    const hooks = runtime.options.hooks?.filter((hook) => hook.aroundAdd ?? hook.capture);
    this.#hooks = hooks?.length ? hooks : undefined;
    this.#warnings = new Warnings(runtime.sources.logger);
  }

  /** Throws for bad input. */
  newJob(where: string, job: JobName, data: unknown, options: unknown, what = 'data'): NewJob {
    const name = this.runtime.names.check(where, job);
    const checked = options === undefined ? NO_OPTIONS : checkAddOptions(where, options);
    const { id, unique, debounce, runAt, priority = 0, attempts, backoffMs } = checked;
    const untilRunAtMs = runAt === undefined ? 0 : Math.max(0, runAt - this.runtime.clock.now());
    return {
      name,
      id: id ?? this.#idPrefix + ++this.#idCount,
      data: this.dataOf(name, data, what),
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

  /** The items of an `addMany`. Throws if any is bad. */
  newJobs(name: string, items: unknown): NewJob[] {
    if (!Array.isArray(items)) throw invalidArgument('jobs.addMany: the items', 'a list', items);
    return Array.from(items, (item: unknown, index) => {
      const where = `jobs.addMany, item ${index}`;
      if (!isRecord(item)) throw invalidArgument(where, 'an object such as { data }', item);
      const { data, ...options } = item;
      return this.newJob(where, name, data, options, `data in item ${index}`);
    });
  }

  dataOf(name: string, data: unknown, what = 'data'): string {
    return toJson(data, what, name, this.#warnEmptied);
  }

  add(job: NewJob): Promise<string> {
    const { engine } = this.runtime;
    if (!this.#hooks) return engine.add(job);
    return addWithHooks(this.#hooks, job.name, (captured) => engine.add(withCaptured(job, captured)));
  }

  addMany(name: string, jobs: readonly NewJob[]): Promise<string[]> {
    const { engine } = this.runtime;
    if (!this.#hooks) return engine.addMany(jobs);
    return addWithHooks(this.#hooks, name, (captured) =>
      engine.addMany(jobs.map((job) => withCaptured(job, captured))),
    );
  }

  /** Every error goes to the watcher. With hooks, the promise says when they are done with the job. */
  run(job: NewJob, watcher: Watcher): Promise<void> | undefined {
    const { results } = this.runtime;
    if (!this.#hooks) return void results.run(job, watcher);
    // A hook may throw after the job was added, and the watcher must still get only one call.
    const outcome = defer<unknown>();
    const added = addWithHooks(this.#hooks, job.name, (captured) =>
      results.run(withCaptured(job, captured), outcome),
    );
    added
      .then(() => outcome.promise)
      .then(
        (result) => watcher.resolve(result),
        (error) => watcher.reject(error),
      );
    return added.catch(ignore);
  }

  readonly #warnEmptied = (name: string, type: string): void => {
    const problem = `The data of job ${JSON.stringify(name)} has a value of type ${JSON.stringify(type)}`;
    const line = `${problem}, whose content JSON doesn't keep. Pass text or a plain object, or give it a toJSON().`;
    this.#warnings.once('PENSTOCK_JOB_DATA_EMPTIED', line, line);
  };
}

function withCaptured(job: NewJob, captured: Record<string, unknown> | undefined): NewJob {
  if (!captured) return job;
  return { ...job, extras: JSON.stringify({ ...JSON.parse(job.extras ?? '{}'), captured }) };
}
