import { messageOf, PenstockError, withCode } from '../../base/diagnostics/penstock-error.js';
import { checkOptions } from '../../base/options/check-options.js';
import * as checks from '../../base/options/checks.js';
import type { Duration } from '../../base/options/duration.js';
import { startTimer, type Timer } from '../../base/scheduling/timers.js';
import type { Policy } from '../../strategies/policy.js';
import { healthOf } from '../failover/store-health.js';
import { misconfigured, storeClosed, type Counters, type Leases, type Store } from '../store.js';
import { OperationQueue } from './operation-queue.js';
import type { RecordAdapter } from './record-adapter.js';
import { RecordCounters, type Perform } from './record-counters.js';
import { counterPrefix, queueIndexOf } from './record-ids.js';
import { RecordLeases } from './record-leases.js';

/** Options of `RecordStore`. */
export interface RecordStoreOptions {
  /** How often expired records are removed, where the database doesn't do so itself. Default 1 minute. */
  sweepIntervalMs?: Duration;
}

/** @internal */
export const recordStoreSchema = { sweepIntervalMs: checks.duration() };

/** With two batches under way, this process decides one while the database works on the other. */
const QUEUE_COUNT = 2;

const checkAdapter = checks.withMethods('an object with read, write and clear', 'read', 'write', 'clear');

/**
 * A store on any database that can write a record unless it has changed. It brings the strategies, leases,
 * batching and retries; the adapter brings the database's statements.
 *
 * @example
 * const store = new RecordStore(myAdapter);
 */
export class RecordStore implements Store {
  readonly name: string;
  readonly reach = 'network';
  readonly leases: Leases | undefined;

  readonly #adapter: RecordAdapter;
  readonly #queues: OperationQueue[];
  readonly #sweepIntervalMs: number;
  #sweeper: Timer | undefined;
  #sweepFailed = false;
  #closed = false;

  constructor(adapter: RecordAdapter, options?: RecordStoreOptions) {
    checkAdapter(adapter, { where: 'RecordStore', name: 'adapter' });
    this.name = checks.text(adapter.name, { where: 'RecordStore', name: 'adapter.name' });
    this.#sweepIntervalMs = checkOptions('RecordStore', options, recordStoreSchema).sweepIntervalMs ?? 60_000;
    this.#adapter = adapter;
    const health = healthOf(this);
    const owner = { explain: (error: unknown) => this.#explain(error), onAnswer: () => health.heard() };
    this.#queues = Array.from({ length: QUEUE_COUNT }, () => new OperationQueue(adapter, owner));
    this.leases = adapter.durable ? new RecordLeases(this.#perform) : undefined;
    // The limiters answer these calls by onStoreError, so the database must not count them later.
    health.subscribe((event) => {
      if (event.type === 'store-down') for (const queue of this.#queues) queue.abandon(event.error);
    });
  }

  counters(policy: Policy): Counters {
    return new RecordCounters(this.#perform, policy);
  }

  clear(limiter?: string): Promise<void> {
    return this.#callAdapter(() => this.#adapter.clear(counterPrefix(limiter)));
  }

  /** @internal Every strategy and every lease makes the same reads and writes, so one check covers them all. */
  verify(): Promise<void> {
    return this.#callAdapter(() => this.#adapter.verify?.());
  }

  /** Waits for the calls that were made, and refuses later ones. The client stays open. */
  async close(): Promise<void> {
    this.#closed = true;
    this.#sweeper?.cancel();
    await Promise.all(this.#queues.map((queue) => queue.drained()));
    await this.#adapter.close?.();
  }

  readonly #perform: Perform = (operation) => {
    if (this.#closed) return Promise.reject(storeClosed(this));
    if (!this.#sweeper && this.#adapter.sweep) this.#sweepLater();
    // Calls that share a record use the same queue, so they keep their order and never race each other.
    const { ids } = operation;
    return this.#queues[ids.length > 1 ? 0 : queueIndexOf(ids[0], QUEUE_COUNT)].add(operation);
  };

  async #callAdapter(call: () => Promise<void> | undefined): Promise<void> {
    if (this.#closed) throw storeClosed(this);
    try {
      await call();
    } catch (error) {
      throw this.#explain(error);
    }
  }

  #sweepLater(): void {
    this.#sweeper = startTimer(this.#sweepIntervalMs, () => void this.#sweep());
  }

  async #sweep(): Promise<void> {
    const health = healthOf(this);
    try {
      while (!this.#closed && health.state === 'up' && (await this.#adapter.sweep?.()));
      this.#sweepFailed = false;
    } catch (error) {
      const line = `The ${this.name} store couldn't remove expired records: ${JSON.stringify(messageOf(error))}`;
      if (!this.#sweepFailed && !this.#closed) health.logger.warn(withCode('PENSTOCK_SWEEP_FAILED', line));
      this.#sweepFailed = true;
    }
    if (!this.#closed) this.#sweepLater();
  }

  #explain(error: unknown): unknown {
    if (error instanceof PenstockError) return error;
    const cause = JSON.stringify(messageOf(error));
    if (this.#adapter.deniesAccess?.(error)) {
      const message = `The ${this.name} store was denied access: ${cause}.`;
      const advice = "Check the client's user, password and privileges.";
      return new PenstockError('PENSTOCK_STORE_CREDENTIALS', `${message} ${advice}`, { cause: error });
    }
    const fix = this.#adapter.fixFor?.(error);
    return fix
      ? misconfigured(`The ${this.name} store can't work as it is set up: ${cause}. ${fix}`, error)
      : error;
  }
}
