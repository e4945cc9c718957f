import { messageOf, withCode } from '../../base/diagnostics/penstock-error.js';
import { checkOptions } from '../../base/options/check-options.js';
import * as checks from '../../base/options/checks.js';
import type { Duration } from '../../base/options/duration.js';
import { startTimer, type Timer } from '../../base/scheduling/timers.js';
import type { Policy } from '../../strategies/policy.js';
import { healthOf } from '../failover/store-health.js';
import { MonotonicClock } from '../memory/monotonic-clock.js';
import { checkStore, storeClosed, type Leases, type SyncCounters, type Store } from '../store.js';
import { LazyCounters } from './lazy-counters.js';
import { LocalCounters } from './local-counters.js';
import { RemoteSync } from './remote-sync.js';
import { CounterCopies } from './counter-copies.js';

/** Options of `LocalFirstStore`. */
export interface LocalFirstStoreOptions {
  /** The pause between syncs with the remote store. Default 100. */
  syncIntervalMs?: Duration;
  /** The most keys that one limiter keeps in this process. Beyond it, the least recently used half goes. Default 200,000. */
  maxKeys?: number | string;
}

const schema = {
  syncIntervalMs: checks.duration(),
  maxKeys: checks.number({ min: 2, max: 16_000_000, whole: true }),
};

const SWEEP_INTERVAL_MS = 10_000;
const ERROR_LOG_INTERVAL_MS = 60_000;

/**
 * Decides at once, in this process's memory, and syncs with another store in the background, so that
 * traffic grows with keys and not with requests. The price is exactness: in a burst, each process may let a
 * key's whole allowance through before it hears of the others.
 *
 * @example
 * const store = new LocalFirstStore(new RedisStore({ url }));
 */
export class LocalFirstStore implements Store {
  readonly name: string;
  readonly reach: Store['reach'];
  /** The remote store's leases. */
  readonly leases: Leases | undefined;
  /** The store that the processes share. This store never closes it. */
  readonly remote: Store;

  readonly #syncIntervalMs: number;
  readonly #maxKeys: number;
  readonly #copies: CounterCopies;
  readonly #clock = new MonotonicClock();
  /** By policy, so that limiters with the same name and limits share one. */
  readonly #remoteSyncs = new Map<string, RemoteSync>();
  #syncing: Promise<unknown> = Promise.resolve();
  /** Set from when a sync is planned until it has ended. */
  #syncer: Timer | undefined;
  #sweeper: Timer | undefined;
  #errorLoggedAt = -Infinity;
  #closed = false;

  constructor(remote: Store, options?: LocalFirstStoreOptions) {
    const { syncIntervalMs = 100, maxKeys = 200_000 } = checkOptions('LocalFirstStore', options, schema);
    this.remote = checkStore(remote, { where: 'LocalFirstStore', name: 'remote' });
    this.name = `local-first ${remote.name}`;
    this.reach = remote.reach;
    this.leases = remote.leases;
    this.#syncIntervalMs = syncIntervalMs;
    this.#maxKeys = maxKeys;
    this.#copies = new CounterCopies(maxKeys);
  }

  /** The keys and groups that it keeps in this process. */
  get size(): number {
    return [...this.#remoteSyncs.values()].reduce((size, { local }) => size + local.size, 0);
  }

  counters(policy: Policy): SyncCounters {
    return new LazyCounters(() => this.#localCountersOf(policy));
  }

  /** Syncs now, and resolves when the remote has answered or has been found to be down. */
  async sync(): Promise<void> {
    await (this.#syncing = this.#syncing.then(() =>
      Promise.all([...this.#remoteSyncs.values()].map((remoteSync) => remoteSync.run())),
    ));
  }

  /** Other processes notice at their next sync of each key. */
  async clear(limiter?: string): Promise<void> {
    if (this.#closed) throw storeClosed(this);
    this.#retire(({ policy }) => limiter === undefined || policy.name === limiter);
    // A charge that is on its way must arrive first.
    await this.#syncing;
    await this.remote.clear(limiter);
  }

  /** Syncs for the last time. Close the remote afterwards. */
  async close(): Promise<void> {
    this.#closed = true;
    this.#syncer?.cancel();
    this.#sweeper?.cancel();
    await this.sync();
    this.#retire(() => true);
  }

  #localCountersOf(policy: Policy): LocalCounters {
    if (this.#closed) throw storeClosed(this);
    const id = JSON.stringify(policy);
    let remoteSync = this.#remoteSyncs.get(id);
    if (!remoteSync) {
      const copiesByLimit = this.#copies.of(policy);
      const local = new LocalCounters(policy, copiesByLimit, this.#clock, this.#maxKeys, () =>
        this.#syncLater(),
      );
      remoteSync = new RemoteSync(local, this.remote, (error) => this.#report(error));
      this.#remoteSyncs.set(id, remoteSync);
      this.#sweeper ??= startTimer(SWEEP_INTERVAL_MS, () => this.#sweep());
    }
    return remoteSync.local;
  }

  #syncLater(): void {
    if (this.#closed) return;
    this.#syncer ??= startTimer(this.#syncIntervalMs, () => void this.#syncAndGoOn());
  }

  async #syncAndGoOn(): Promise<void> {
    await this.sync();
    this.#syncer = undefined;
    if ([...this.#remoteSyncs.values()].some(({ local }) => local.hasDue)) this.#syncLater();
  }

  /** The timer ends with the last `LocalCounters`, so an idle store can be collected. */
  #sweep(): void {
    const now = this.#clock.now();
    for (const { local } of this.#remoteSyncs.values()) local.sweep(now);
    this.#copies.sweep(now);
    this.#retire((local) => local.size === 0 && !local.hasDue);
    this.#sweeper =
      this.#remoteSyncs.size > 0 ? startTimer(SWEEP_INTERVAL_MS, () => this.#sweep()) : undefined;
  }

  #retire(matches: (local: LocalCounters) => boolean): void {
    for (const [id, { local }] of this.#remoteSyncs) {
      if (!matches(local)) continue;
      local.retired = true;
      this.#remoteSyncs.delete(id);
    }
    this.#copies.keepOnly(new Set([...this.#remoteSyncs.values()].map(({ local }) => local.policy.name)));
  }

  #report(error: unknown): void {
    const now = this.#clock.now();
    if (now - this.#errorLoggedAt < ERROR_LOG_INTERVAL_MS) return;
    this.#errorLoggedAt = now;
    const line = `The ${this.name} store couldn't sync a key: ${JSON.stringify(messageOf(error))}`;
    healthOf(this.remote).logger.error(withCode('PENSTOCK_NOT_SETTLED', line));
  }
}
