import type { Limiter, Logger, Store } from '@penstock/rate-limit/core';
import { chooseStore } from '@penstock/rate-limit/internal';
import {
  checkOptions,
  consoleLogger,
  invalidArgument,
  invalidOption,
} from '@penstock/rate-limit/internal-base';
import { checkLogger, safeLogger } from '../messaging/safe-logger.js';
import { checkVersions } from '../version.js';
import { checkName } from './arguments.js';
import { checkOneEngine, engineSchema, type EngineOptions } from './engine-options.js';
import { JobClient } from './job-client.js';
import type { JobEvents } from './job-events.js';
import { checkJobOptions, type ProcessOptions } from './job-options.js';
import { JobRuntime } from './job-runtime.js';
import type { JobHandler, JobName } from './job.js';

/** The options of `createJobs`. */
export interface JobsOptions extends EngineOptions {
  /** Default: the console. `false` is silent. */
  logger?: Logger | false;
}

const schema = { ...engineSchema, logger: checkLogger };

/**
 * The job service without Nest. Under `runCluster`, call it in `start` or `primary`.
 *
 * @example
 * const jobs = createJobs({ file: 'jobs.db' });
 * await jobs.process('double', (n: number) => n * 2);
 * await jobs.run('double', 21);
 * await jobs.close();
 */
export function createJobs(options?: JobsOptions): Jobs {
  const where = 'createJobs';
  checkVersions();
  const { logger = safeLogger(consoleLogger), ...checked } = checkOptions(where, options, schema);
  checkOneEngine(where, checked);
  const { store, owned } = chooseStore(checked, logger);
  try {
    return new Jobs(
      new JobRuntime(where, checked, { store, logger, namedLimiter }),
      owned ? store : undefined,
    );
  } catch (error) {
    if (owned) void store.close();
    throw error;
  }
}

/** What `createJobs` returns: `JobService`, with `process` in place of `@Job`. */
export class Jobs extends JobClient {
  /** What happens to jobs, in any process. */
  readonly events$: JobEvents;
  readonly #ownStore: Store | undefined;

  /** @internal */
  constructor(runtime: JobRuntime, ownStore: Store | undefined) {
    super(runtime);
    this.events$ = runtime.events;
    this.#ownStore = ownStore;
  }

  /**
   * Handles the jobs of this name in this process, from now on. A bad option throws; the promise rejects if the
   * engine can't be opened, or the store can never give the places of `maxConcurrent`.
   */
  process<Data, Result>(
    job: JobName<Data, Result>,
    handler: JobHandler<Data, Result>,
    options?: ProcessOptions<Data>,
  ): Promise<void> {
    const name = checkName('jobs.process', job);
    const where = `jobs.process(${JSON.stringify(name)})`;
    if (typeof handler !== 'function') throw invalidArgument(`${where}: the handler`, 'a function', handler);
    const start = this.runtime.prepare(where, name, handler as JobHandler, checkJobOptions(where, options));
    start();
    // A promise of its own, so that a failure nobody waits for is an unhandled rejection, not silence.
    return this.runtime.opened();
  }

  /** Takes no more jobs, waits up to 15 seconds for the running ones, and closes what it opened. */
  async close(): Promise<void> {
    await this.runtime.close();
    await this.#ownStore?.close();
  }
}

function namedLimiter(name: string, where: string): Limiter {
  throw invalidOption(
    { where, name: 'rateLimit.limiter' },
    name,
    "a Limiter, as names are RateLimitModule's",
  );
}
