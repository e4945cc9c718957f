import { PenstockError, startTimer } from '@penstock/rate-limit/internal-base';
import { clusterMessenger, primaryConnection } from '../messaging/transport/current-connection.js';
import { JobNameChecker } from './job-name-checker.js';
import { BullmqEngine } from './bullmq/bullmq-engine.js';
import { chooseServer } from './bullmq/connection/choose-server.js';
import { systemClock, type Clock } from './clock.js';
import { EmbeddedEngine } from './embedded/embedded-engine.js';
import type { CheckedEngineOptions } from './engine-options.js';
import type { Engine } from './engine.js';
import { closed } from './job-errors.js';
import { JobEventEmitter } from './job-events.js';
import type { CheckedJobOptions } from './job-options.js';
import type { JobHandler } from './job.js';
import { MaxConcurrentSetup } from './max-concurrent-setup.js';
import { ResultWaiters } from './result-waiters.js';
import type { HandlerSettings } from './running/handler-settings.js';
import { Runner } from './running/runner.js';
import { JobRateLimiter, type LimiterSources } from './running/job-rate-limiter.js';
import { CronSchedule } from './schedules/cron-schedule.js';
import { ticksOf } from './schedules/cron-expression.js';

/** How long `drain` waits where no cluster sets a `drainTimeoutMs`. */
const DRAIN_TIMEOUT_MS = 15_000;

/** A handler's own schedule. Without a `timeZone` it follows the machine's. */
export interface DeclaredCron {
  readonly name: string;
  readonly cron: string;
  readonly timeZone?: string;
}

/** The parts behind one job service, and their life: prepare handlers, start them, drain, close. */
export class JobRuntime {
  readonly engine: Engine;
  readonly results: ResultWaiters;
  readonly runner: Runner;
  readonly names: JobNameChecker;
  readonly events: JobEventEmitter;
  readonly crons: DeclaredCron[] = [];

  readonly #connection = primaryConnection();
  readonly #messenger = clusterMessenger();
  /** Where each name's handler was written. */
  readonly #handlers = new Map<string, string>();
  readonly #schedules: CronSchedule[] = [];
  readonly #maxConcurrent: MaxConcurrentSetup;
  readonly #removeDrainHook: (() => void) | undefined;
  #drained: Promise<void> | undefined;
  #closed: Promise<void> | undefined;

  /** The testing helpers bring their own `clock` and `engine`. */
  constructor(
    where: string,
    readonly options: CheckedEngineOptions,
    readonly sources: LimiterSources,
    readonly clock: Clock = systemClock,
    givenEngine?: Engine,
  ) {
    const { logger } = sources;
    const engine =
      givenEngine ??
      (options.engine === 'bullmq'
        ? new BullmqEngine(chooseServer(where, options.connection, sources.store), options, logger)
        : new EmbeddedEngine(options, this.#connection, logger, clock));
    this.engine = engine;
    this.results = new ResultWaiters(engine);
    this.runner = new Runner(engine, this.results, logger, clock);
    this.#maxConcurrent = new MaxConcurrentSetup(engine, options, sources, clock === systemClock);
    this.names = new JobNameChecker(engine, logger, (name) => this.#handlers.has(name));
    this.events = new JobEventEmitter((listener) => engine.subscribe(listener));
    this.#removeDrainHook = this.#connection?.onDrain((deadline) => this.drain(deadline));
    // Every call reports it too, so nobody has to wait for this.
    engine.opened.catch(() => {});
  }

  /** Throws for what is wrong with the handler, and returns the function that starts it. */
  prepare(where: string, name: string, handler: JobHandler, options: CheckedJobOptions): () => void {
    const { role = this.options.role, maxConcurrent, cron } = options;
    if (this.#drained) throw closed();
    if (maxConcurrent) this.#maxConcurrent.checkPool(where, maxConcurrent);
    this.names.declare(name);
    if (cron !== undefined) this.crons.push({ name, cron, timeZone: options.timeZone });
    if (this.options.runJobs === false) return () => {};
    if (role !== undefined && this.#connection && this.#connection.role !== role) {
      if (cron !== undefined) this.#warnIfNoSuchRole(where, role);
      return () => {};
    }
    if (this.#handlers.has(name)) throw twoHandlers(where, name, this.#handlers.get(name));

    const { engine, sources } = this;
    const settings = this.#settingsFor(where, name, handler, options);
    const ticks = cron === undefined ? undefined : ticksOf(cron, options.timeZone);
    const schedule =
      ticks &&
      new CronSchedule(where, name, ticks, sources.store, engine, sources.logger, {
        clock: this.clock,
        catchUp: options.catchUp ?? false,
      });
    this.#handlers.set(name, where);
    if (schedule) this.#schedules.push(schedule);
    engine.expectHandler?.();

    return () => {
      if (this.#drained || this.#connection?.draining.aborted) return;
      this.runner.consume(settings);
      this.names.watchQueues();
      schedule?.start();
    };
  }

  /** Rejects if the engine, or the handlers that have been prepared, can never work as they were set up. */
  async opened(): Promise<void> {
    await this.engine.opened;
    await this.#maxConcurrent.verify();
  }

  /** Resolves once no attempt and no `onFailed` is running, and the engine knows of every place that came free. */
  async idle(): Promise<void> {
    do {
      await this.runner.idle();
      await this.#maxConcurrent.idle();
    } while (!this.runner.isIdle);
  }

  /** Ends the handlers. Jobs can still be added until `close`. */
  drain(deadline?: AbortSignal): Promise<void> {
    return (this.#drained ??= this.#drain(deadline));
  }

  close(): Promise<void> {
    return (this.#closed ??= this.#close());
  }

  #settingsFor(
    where: string,
    name: string,
    handler: JobHandler,
    options: CheckedJobOptions,
  ): HandlerSettings {
    const { concurrency = 1, attempts = 1, backoffMs = 1000, timeoutMs = Infinity } = options;
    const { rateLimit, maxConcurrent, onFailed } = options;
    this.#maxConcurrent.allowForTimeout(timeoutMs);
    return {
      ...{ name, handler, concurrency, attempts, backoffMs, timeoutMs, onFailed },
      rateLimiter: rateLimit && new JobRateLimiter(where, name, rateLimit, this.sources, this.engine),
      places: maxConcurrent && this.#maxConcurrent.placesFor(where, name, maxConcurrent),
      hooks: this.options.hooks?.filter((hook) => hook.around) ?? [],
    };
  }

  /**
   * A cron job whose role no worker has would never run, silently. With a shared server, other machines may have it.
   */
  #warnIfNoSuchRole(where: string, role: string): void {
    const { store, logger } = this.sources;
    if (store.reach === 'network' || this.engine.reach === 'network') return;
    this.#messenger?.command({ name: 'workers', role }).catch(({ code, message }: PenstockError) => {
      if (code === 'PENSTOCK_UNKNOWN_ROLE') logger.warn(`${where}: its "cron" will never fire. ${message}`);
    });
  }

  async #drain(deadline: AbortSignal | undefined): Promise<void> {
    for (const schedule of this.#schedules) schedule.stop();
    this.names.stop();
    const ownDeadline = new AbortController();
    const limit = startTimer(DRAIN_TIMEOUT_MS, () => ownDeadline.abort(), { ref: true });
    await this.runner.drain(deadline ?? ownDeadline.signal);
    limit.cancel();
    await this.#maxConcurrent.close();
    await Promise.all(this.#schedules.map((schedule) => schedule.release()));
    // A request that waits for a result keeps the app's server open, and with it the app from closing.
    if (this.engine.reach === 'process') this.results.abandon();
    else if (!this.#connection) startTimer(DRAIN_TIMEOUT_MS, () => this.results.abandon());
  }

  async #close(): Promise<void> {
    await this.drain();
    this.#removeDrainHook?.();
    await this.engine.close();
    this.results.abandon();
    this.events.complete();
  }
}

function twoHandlers(where: string, name: string, first: string | undefined): PenstockError {
  const message = `${where}: job ${JSON.stringify(name)} has a handler already (${first}).`;
  return new PenstockError('PENSTOCK_DUPLICATE_HANDLER', message);
}
