import { detached, ignore, type Logger } from '@penstock/rate-limit/internal-base';
import type { CheckedEngineOptions } from '../engine-options.js';
import type {
  Consumer,
  Engine,
  ConsumerSpec,
  FinishedCounts,
  NewJob,
  TimeSteps,
  Watcher,
} from '../engine.js';
import { gone } from '../job-errors.js';
import type { JobCounts, JobEvent, JobInfo, JobState } from '../job.js';
import { AddBatcher } from './add-batcher.js';
import { BlockedJobs } from './blocked-jobs.js';
import { BullmqSchedules } from './schedules/bullmq-schedules.js';
import { BullmqConsumer, CONCURRENCY, type ConsumerSettings } from './bullmq-consumer.js';
import { ResultListener } from './events/result-listener.js';
import { EventReader, mark, type Fields } from './events/event-reader.js';
import { CONTROL, BullmqConnection } from './connection/bullmq-connection.js';
import type { ClearedState } from './connection/job-commands.js';
import { cancel } from './operations/cancel.js';
import { countFinished } from './operations/count-finished.js';
import { counts, get, list, MAX_COUNT } from './operations/read.js';
import { clear, remove } from './operations/remove.js';
import { retry, retryAll } from './operations/retry.js';
import { waitingSince } from './operations/waiting-since.js';
import { DECLARED, isUnhandled, LONGEST_HOLD_MS } from './presence.js';
import { Retention } from './retention.js';
import { isOutage } from './connection/server-errors.js';
import type { Server } from './connection/server.js';
import { escapeId } from './escape-names.js';

/** A timer waits no longer. */
const MAX_LOCK_MS = 2 ** 31 - 1;
/** Begins the control queue's meta fields that list the known names. */
const NAME_FIELD = 'name:';
/** The place before a stream's first event. */
const STREAM_START = '0';

/** What this process keeps for one name. */
interface QueueState {
  readonly adder: AddBatcher;
  readonly results: ResultListener;
  announced?: Promise<void>;
}

/** Jobs in ordinary BullMQ queues, one for each name. */
export class BullmqEngine implements Engine {
  readonly kind = 'bullmq';
  readonly reach = 'network';
  opened: Promise<void>;
  readonly schedules: BullmqSchedules;

  readonly #connection: BullmqConnection;
  readonly #blocked: BlockedJobs;
  readonly #retention: Retention | undefined;
  readonly #firstCheck: Promise<void>;
  readonly #settings: ConsumerSettings;
  readonly #signals: EventReader;
  readonly #queues = new Map<string, QueueState>();
  readonly #consumers = new Map<string, BullmqConsumer>();
  readonly #listeners = new Set<(event: JobEvent) => void>();

  constructor(
    server: Promise<Server>,
    { keepFinished = 1000, keepFinishedMs = Infinity, lockMs = 30_000 }: CheckedEngineOptions,
    logger: Logger,
  ) {
    this.#connection = new BullmqConnection(server, logger, () => this.#restore());
    this.schedules = new BullmqSchedules(this.#connection, this);
    this.#blocked = new BlockedJobs(this.#connection);
    const expires = keepFinishedMs !== Infinity;
    this.#retention = expires ? new Retention(this.#connection, keepFinishedMs) : undefined;
    const keep = {
      count: Math.min(keepFinished, MAX_COUNT),
      ...(expires && { age: Math.max(1, Math.ceil(keepFinishedMs / 1000)) }),
    };
    this.#settings = { keep, lockMs: Math.min(lockMs, MAX_LOCK_MS), holdMs: 0, blocked: this.#blocked };
    this.#signals = new EventReader(this.#connection, CONTROL, {
      events: (signals) => signals.forEach((signal) => this.#receive(signal)),
      caughtUp: () => this.#connection.checkSoon(),
    });
    this.opened = this.#connection.open();
    this.#firstCheck = this.opened.catch(ignore);
  }

  expectHandler(): void {
    this.#connection.expectWorker();
    this.opened = this.#connection.open();
    this.opened.catch(ignore);
  }

  add(job: NewJob): Promise<string> {
    return new Promise((resolve, reject) => this.#stateOf(job.name).adder.add(job, { resolve, reject }));
  }

  addMany(jobs: readonly NewJob[]): Promise<string[]> {
    return this.#stateOf(jobs[0].name).adder.addMany(jobs);
  }

  run(job: NewJob, watcher: Watcher): void {
    const { adder, results } = this.#stateOf(job.name);
    if (job.unique !== undefined || job.debounce !== undefined) {
      const watch = (id: string): void => results.watch(escapeId(id), watcher, true);
      return results.expect(this.add(job).then(watch, (error) => watcher.reject(error)));
    }
    const stored = escapeId(job.id);
    const reject = (error: Error): void => {
      if (results.unwatch(stored, watcher)) watcher.reject(error);
    };
    const resolve = (): void => {
      results.added(stored);
      // It may have ended long ago. If this check fails, the reader's next round checks again.
      if (job.mayExist)
        this.#connection.call(job.name, (queue) => results.check(queue, stored)).catch(ignore);
    };
    results.watch(stored, watcher, false);
    adder.add(job, { resolve, reject });
  }

  watch(name: string, id: string, watcher: Watcher): () => void {
    const { results } = this.#stateOf(name);
    const stored = escapeId(id);
    const check = async (): Promise<void> => {
      await results.reader.start();
      const checked = this.#connection.call(name, (queue) => results.check(queue, stored));
      // A wait lasts through an outage, even one that fails this check: the reader's next round checks again.
      const mayExist = await checked.catch((error) => isOutage(error) || Promise.reject(error));
      if (!mayExist) throw gone(name, id);
    };
    results.watch(stored, watcher, true);
    check().catch((error) => results.unwatch(stored, watcher) && watcher.reject(error));
    return () => void results.unwatch(stored, watcher);
  }

  async get(name: string, id: string): Promise<JobInfo | undefined> {
    await this.#retention?.expire(name);
    return this.#connection.call(name, (queue, commands) => get(queue, commands, name, id));
  }

  async counts(name: string): Promise<JobCounts> {
    await this.#throwSetupError();
    await this.#retention?.expire(name);
    return this.#connection.call(name, counts);
  }

  async list(name: string, state: JobState, limit: number, offset: number): Promise<JobInfo[]> {
    await this.#retention?.expire(name);
    return this.#connection.call(name, (queue) => list(queue, name, state, limit, offset));
  }

  waitingSince(name: string): Promise<number | undefined> {
    return this.#connection.call(name, waitingSince);
  }

  countFinished(name: string, steps: TimeSteps): Promise<FinishedCounts> {
    return this.#connection.call(name, (queue) => countFinished(queue, steps));
  }

  async cancel(name: string, id: string): Promise<boolean> {
    await this.#queues.get(name)?.adder.idle;
    const signal = (jobId: string): Promise<unknown> =>
      this.#connection.publish(CONTROL, { event: 'penstock-cancel', name, jobId });
    return this.#connection.call(name, (queue, commands) => cancel(queue, commands, id, signal));
  }

  async retry(name: string, id: string): Promise<boolean> {
    await this.#retention?.expire(name);
    return this.#connection.call(name, (queue, commands) => retry(queue, commands, id));
  }

  async retryAll(name: string): Promise<number> {
    await this.#retention?.expire(name);
    return retryAll(this.#connection, name);
  }

  async remove(name: string, id: string): Promise<boolean> {
    await Promise.all([this.#queues.get(name)?.adder.idle, this.#retention?.expire(name)]);
    return this.#connection.call(name, (queue, commands) => remove(queue, commands, id));
  }

  async clear(name: string, state: ClearedState): Promise<number> {
    await Promise.all([this.#queues.get(name)?.adder.idle, this.#retention?.expire(name)]);
    return clear(this.#connection, name, state);
  }

  unblock(group: string): void {
    this.#blocked.unblock(group);
  }

  async setPaused(name: string, paused: boolean): Promise<void> {
    await this.#announce(name);
    await this.#connection.call(name, (queue) => (paused ? queue.pause() : queue.resume()));
  }

  isPaused(name: string): Promise<boolean> {
    return this.#connection.call(name, (queue) => queue.isPaused());
  }

  async setConcurrency(name: string, concurrency: number): Promise<void> {
    await this.#setMeta(name, CONCURRENCY, concurrency);
    this.#consumers.get(name)?.setConcurrency(concurrency);
    await this.#connection.publish(CONTROL, {
      event: 'penstock-concurrency',
      name,
      concurrency: String(concurrency),
    });
  }

  async names(): Promise<string[]> {
    await this.#throwSetupError();
    const meta = await this.#connection.call(CONTROL, (queue) => queue.getBackend().getQueueMeta());
    const fields = Object.keys(meta).filter((field) => field.startsWith(NAME_FIELD));
    return fields.map((field) => field.slice(NAME_FIELD.length));
  }

  isUnhandled(name: string): Promise<boolean> {
    return this.#connection.call(name, isUnhandled);
  }

  subscribe(listener: (event: JobEvent) => void): () => void {
    const followAll = async (): Promise<void> => {
      await this.#signals.start();
      await Promise.all((await this.names()).map((name) => this.#stateOf(name).results.reader.start()));
    };
    this.#listeners.add(listener);
    void this.#connection.keepTrying(followAll, () => this.#listeners.has(listener));
    return () => void this.#listeners.delete(listener);
  }

  consume(handler: ConsumerSpec): Consumer {
    const { name, timeoutMs } = handler;
    const holdMs = timeoutMs === Infinity ? 0 : Math.min(timeoutMs, LONGEST_HOLD_MS);
    if (holdMs > this.#settings.holdMs) {
      this.#settings.holdMs = holdMs;
      for (const consumer of this.#consumers.values()) consumer.lengthenLocks();
    }
    const prepare = async (): Promise<void> => {
      // A worker that may take jobs but not finish them would run each again and again.
      await this.#connection.verified();
      await Promise.all([this.#signals.start(), this.#prepare(name)]);
    };
    const consumer = detached(() => new BullmqConsumer(this.#connection, handler, this.#settings, prepare));
    this.#consumers.set(name, consumer);
    this.#retention?.start(name);
    this.schedules.start(name);
    this.#blocked.start(name, handler.mayBlock);
    return {
      setOnHold: (isOnHold) => consumer.setOnHold(isOnHold),
      stop: async () => {
        this.#blocked.stop(name);
        await Promise.all([consumer.stop(), this.schedules.stop(name)]);
      },
    };
  }

  async close(): Promise<void> {
    await Promise.all([...this.#queues.values()].map(({ adder }) => adder.idle));
    await Promise.all([this.schedules.close(), this.#blocked.close()]);
    this.#retention?.close();
    this.#listeners.clear();
    this.#signals.stop();
    for (const { results } of this.#queues.values()) results.reader.stop();
    await this.#connection.close();
  }

  #stateOf(name: string): QueueState {
    let state = this.#queues.get(name);
    if (!state) {
      const adder = new AddBatcher(this.#connection, name, (jobs) => this.#prepare(name, jobs));
      state = { adder, results: new ResultListener(this.#connection, name, this.#listeners) };
      this.#queues.set(name, state);
    }
    return state;
  }

  /** Before a job is added or run: its name is known to all, and whoever listens here will miss nothing. */
  #prepare(name: string, jobs: NewJob[] = []): Promise<unknown> {
    const { results } = this.#stateOf(name);
    const isFollowed = results.isWatching || this.#listeners.size > 0;
    // An id is free once its job has expired.
    const expiring = this.#retention && jobs.some(({ mayExist }) => mayExist) && this.#retention.expire(name);
    return Promise.all([this.#announce(name), isFollowed && results.reader.start(), expiring]);
  }

  #announce(name: string): Promise<void> {
    const state = this.#stateOf(name);
    const announce = async (): Promise<void> => this.#publishName(name, await mark(this.#connection, name));
    return (state.announced ??= announce().catch((error) => {
      state.announced = undefined;
      throw error;
    }));
  }

  /** Subscribers follow the name's events from the place `from`. */
  async #publishName(name: string, from: string): Promise<void> {
    await this.#setMeta(CONTROL, NAME_FIELD + name, 1);
    await this.#connection.publish(CONTROL, { event: 'penstock-name', name, from });
  }

  /** Writes again what this process had told a server that has since lost its data. Its events are all new. */
  async #restore(): Promise<void> {
    for (const [name, { announced }] of this.#queues) {
      const handler = this.#consumers.get(name)?.handler;
      if (handler) await this.#setMeta(name, DECLARED, handler.concurrency);
      if (announced) await this.#publishName(name, STREAM_START);
    }
  }

  /** The dashboard shows this error, also where reads would work. */
  async #throwSetupError(): Promise<void> {
    if (!this.#connection.outages.isDown) await this.#firstCheck;
    this.#connection.throwSetupError();
  }

  #setMeta(name: string, field: string, value: number): Promise<unknown> {
    return this.#connection.call(name, (queue) => queue.getBackend().setQueueMeta({ [field]: value }));
  }

  #receive({ event, name, jobId, concurrency, from }: Fields): void {
    if (event === 'penstock-cancel') this.#consumers.get(name)?.cancel(jobId);
    if (event === 'penstock-concurrency') this.#consumers.get(name)?.setConcurrency(Number(concurrency));
    if (event === 'penstock-schedule') this.schedules.check(name);
    if (event === 'penstock-name' && this.#listeners.size > 0)
      this.#stateOf(name).results.reader.start(from).catch(ignore);
  }
}
