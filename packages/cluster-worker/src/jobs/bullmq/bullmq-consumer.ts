import {
  ignore,
  PenstockError,
  sleep,
  startTimer,
  within,
  type Timer,
} from '@penstock/rate-limit/internal-base';
import type { IQueueBackend, Job, KeepJobs, Queue, Worker } from 'bullmq';
import type { Consumer, ConsumerSpec, Outcome } from '../engine.js';
import { cancelled, describeError, jobLabel } from '../job-errors.js';
import type { BlockedJobs } from './blocked-jobs.js';
import { BullmqDelivery } from './bullmq-delivery.js';
import { debounceOutcome } from './debounce-turn.js';
import { LogWriter } from './job-log.js';
import { crashRecordOf, type CrashRecord } from './job-metadata.js';
import { queueNameOf, type BullmqConnection } from './connection/bullmq-connection.js';
import { CANCEL_WATCHES_MS } from './operations/cancel.js';
import { DECLARED, markPresence, PRESENCE_INTERVAL_MS } from './presence.js';
import { debounceKeysOf, type DebounceKeys } from './stored-options.js';
import type { Server } from './connection/server.js';

const CLOSE_TIMEOUT_MS = 5000;
const RETRY_MS = 1000;
/** For a job that has stalled or is debounced, while what decides about it can't be read. */
const UNREADABLE: Outcome = { type: 'deferred', delayMs: 1000 };
const RELEASED: Outcome = { type: 'released' };
/** A field of a queue's meta data. BullMQ's own `concurrency` is a limit over all workers. */
export const CONCURRENCY = 'penstock.concurrency';

export interface ConsumerSettings {
  readonly keep: KeepJobs;
  readonly lockMs: number;
  readonly blocked: BlockedJobs;
  /** How long a handler of this process may hold the thread, during which no lock is renewed. */
  holdMs: number;
}

/** A BullMQ worker whose processor hands each job to the runner. */
export class BullmqConsumer implements Consumer {
  /** Those whose lock this process holds. */
  readonly #locked = new Set<BullmqDelivery>();
  /** Deliveries that have ended while their handler still runs and uses a slot. */
  readonly #overrunning = new Set<BullmqDelivery>();
  readonly #openLog = (storedId: string): LogWriter =>
    new LogWriter(this.connection, this.handler.name, storedId);
  readonly #stopped = new AbortController();
  #worker: Worker | undefined;
  #concurrency: number | undefined;
  #renewal: Timer | undefined;
  #presence: Timer | undefined;
  #isOnHold = false;
  #onUnlocked: (() => void) | undefined;

  /** `prepare` resolves once no signal from another process would be missed. */
  constructor(
    private readonly connection: BullmqConnection,
    readonly handler: ConsumerSpec,
    private readonly settings: ConsumerSettings,
    prepare: () => Promise<unknown>,
  ) {
    const start = async (): Promise<void> => {
      await prepare();
      const concurrency = await connection.call(handler.name, (queue) =>
        concurrencyOf(queue, handler.concurrency),
      );
      const server = await connection.server;
      if (!this.#stopping) this.#work(server, this.#concurrency ?? concurrency);
    };
    void connection.keepTrying(start, () => !this.#stopping);
  }

  setConcurrency(concurrency: number): void {
    const worker = this.#worker;
    this.#concurrency = concurrency;
    if (!worker || this.#stopping) return;
    worker.concurrency = concurrency;
    // A worker whose slots are all taken looks for more room only when it is resumed.
    void worker.pause(true).then(() => this.#resume());
  }

  setOnHold(isOnHold: boolean): void {
    if (isOnHold === this.#isOnHold) return;
    this.#isOnHold = isOnHold;
    void (isOnHold ? this.#worker?.pause(true) : this.#resume());
  }

  /** Call it when `holdMs` has grown. */
  lengthenLocks(): void {
    if (this.#worker) this.#worker.opts.lockDuration = this.#lockMs();
    void this.#renewLocks();
  }

  cancel(storedId: string): void {
    for (const delivery of this.#locked) {
      if (delivery.storedId === storedId) delivery.run?.abort(cancelled(this.handler.name, delivery.id));
    }
  }

  async stop(): Promise<void> {
    this.#stopped.abort();
    this.#presence?.cancel();
    const worker = this.#worker;
    if (!worker) return;
    for (const delivery of this.#overrunning) delivery.onChange?.();
    // Pausing ends its timers at once, while closing waits for a server that may be down.
    void worker.pause(true);
    const closing = worker.close();
    if (this.#locked.size > 0) await new Promise<void>((resolve) => (this.#onUnlocked = resolve));
    this.#renewal?.cancel();
    await within(this.connection.outages.isDown ? 0 : CLOSE_TIMEOUT_MS, closing, ignore);
  }

  get #stopping(): boolean {
    return this.#stopped.signal.aborted;
  }

  async #resume(): Promise<void> {
    if (!this.#stopping && !this.#isOnHold) await this.#worker?.resume();
  }

  #work(server: Server, concurrency: number): void {
    const { keep, lockMs } = this.settings;
    const worker = server.worker(
      queueNameOf(this.handler.name),
      (job, token) => this.#process(job, token, server),
      {
        concurrency,
        lockDuration: this.#lockMs(),
        // BullMQ tracks locks by id, and a job that timed out can be here again before its first handler returns.
        skipLockRenewal: true,
        stalledInterval: Math.ceil(lockMs / 3),
        maxStalledCount: 2 ** 31 - 1,
        runRetryDelay: RETRY_MS,
        removeOnComplete: keep,
        removeOnFail: keep,
      },
    );
    this.#worker = worker.on('error', (error) => this.#stopping || this.connection.report(error));
    this.#pauseAfterRefusals(worker.getBackend());
    if (this.#isOnHold) void worker.pause(true);
    this.#renewLater();
    this.#markPresenceLater();
  }

  #markPresenceLater(): void {
    this.#presence = startTimer(PRESENCE_INTERVAL_MS, () => {
      this.#markPresenceLater();
      this.connection.call(this.handler.name, markPresence).catch(ignore);
    });
  }

  /** When the server refuses to hand out a job, BullMQ asks again at once, without end. */
  #pauseAfterRefusals(backend: IQueueBackend): void {
    const moveToActive = backend.moveToActive.bind(backend);
    backend.moveToActive = (...args) =>
      moveToActive(...args).catch(async (error) => {
        await sleep(RETRY_MS, this.#stopped.signal).catch(ignore);
        throw error;
      });
  }

  async #process(job: Job, token: string | undefined, server: Server): Promise<unknown> {
    const takenAt = performance.now();
    const record = job.stalledCounter > 0 ? await this.#crashRecordOf(job) : undefined;
    const debounceKeys = debounceKeysOf(job);
    const debounced = debounceKeys && (await this.#debounceOutcome(job, debounceKeys));
    const delivery = new BullmqDelivery(job, token as string, record ?? undefined, this.#openLog);
    this.#locked.add(delivery);
    const refusal = this.#refusal(delivery, record, debounced);
    if (refusal) {
      delivery.end(refusal);
      delivery.free();
    } else {
      delivery.run = this.handler.start(delivery);
    }
    while (!delivery.outcome) await changeOf(delivery);
    this.#locked.delete(delivery);
    if (this.#locked.size === 0) this.#onUnlocked?.();
    if (delivery.progressing) await delivery.progressing;
    if (delivery.logWriter) await delivery.logWriter.writing;

    let { outcome } = delivery;
    // A handler that blocks the thread misses the signal, but `cancel` may have returned true already.
    if (outcome.type !== 'failed' && performance.now() - takenAt > CANCEL_WATCHES_MS) {
      outcome = this.#cancellation(delivery, await this.#crashRecordOf(job)) ?? outcome;
    }
    if (outcome.type === 'completed') return JSON.parse(outcome.result);
    const moved =
      outcome.type === 'blocked'
        ? this.settings.blocked.block(this.handler.name, job, delivery.token, outcome.group)
        : delivery.move(outcome, (this.#worker as Worker).getBackend());
    await moved.catch((error) => this.connection.report(error));
    this.#overrunning.add(delivery);
    while (!delivery.isFree && !this.#stopping) await changeOf(delivery);
    this.#overrunning.delete(delivery);
    // This tells the worker that the job has been moved already.
    throw new server.bullmq.WaitingError();
  }

  /** Why a job that the worker has taken doesn't start. */
  #refusal(
    delivery: BullmqDelivery,
    record: CrashRecord | null | undefined,
    debounced: Outcome | undefined,
  ): Outcome | undefined {
    if (record === null) return UNREADABLE;
    // A worker that was waiting for a job when it was put on hold still takes one.
    return this.#cancellation(delivery, record) ?? debounced ?? (this.#isOnHold ? RELEASED : undefined);
  }

  #debounceOutcome(job: Job, keys: DebounceKeys): Promise<Outcome | undefined> {
    return this.connection
      .call(this.handler.name, (queue, commands) => debounceOutcome(queue, commands, job, keys))
      .catch(() => UNREADABLE);
  }

  /** `null` if it can't be read just now. */
  #crashRecordOf(job: Job): Promise<CrashRecord | null> {
    return this.connection
      .call(this.handler.name, async (_, commands) =>
        crashRecordOf(job, await commands.readLog(job.id as string)),
      )
      .catch(() => null);
  }

  #cancellation({ id }: BullmqDelivery, record: CrashRecord | null | undefined): Outcome | undefined {
    return record?.isCancelled
      ? { type: 'failed', error: describeError(cancelled(this.handler.name, id)) }
      : undefined;
  }

  #lockMs(): number {
    return this.settings.lockMs + this.settings.holdMs;
  }

  #renewLater(): void {
    this.#renewal = startTimer(this.settings.lockMs / 3, () => {
      this.#renewLater();
      void this.#renewLocks();
    });
  }

  async #renewLocks(): Promise<void> {
    const deliveries = [...this.#locked];
    if (deliveries.length === 0) return;
    const ids = deliveries.map(({ storedId }) => storedId);
    const tokens = deliveries.map(({ token }) => token);
    const lost = await this.#worker?.extendJobLocks(ids, tokens, this.#lockMs()).catch(ignore);
    for (const { id, storedId, run } of deliveries) {
      if (lost?.includes(storedId)) run?.release(lockLost(this.handler.name, id));
    }
  }
}

/** The value from `setConcurrency`, unless the concurrency in the handler's code has changed since then. */
async function concurrencyOf(queue: Queue, declared: number): Promise<number> {
  const backend = queue.getBackend();
  const [override, declaredBefore] = await backend.getQueueMetaFields([CONCURRENCY, DECLARED]);
  const hasChanged = declaredBefore !== null && Number(declaredBefore) !== declared;
  if (hasChanged) await backend.removeQueueMetaFields([CONCURRENCY]);
  await Promise.all([backend.setQueueMeta({ [DECLARED]: declared }), markPresence(queue)]);
  return hasChanged || override === null ? declared : Number(override);
}

function changeOf(delivery: BullmqDelivery): Promise<void> {
  return new Promise((resolve) => (delivery.onChange = resolve));
}

function lockLost(name: string, id: string): PenstockError {
  const problem = `${jobLabel(name, id)} lost its lock, because this process was silent for too long.`;
  return new PenstockError('PENSTOCK_JOB_INTERRUPTED', `${problem} It goes back in line.`);
}
