import type { Store } from '@penstock/rate-limit/core';
import { conflictingOptions, ignore, within, type Logger } from '@penstock/rate-limit/internal-base';
import { openLeaseStore } from './bullmq/lease-store.js';
import type { CheckedEngineOptions } from './engine-options.js';
import type { Engine } from './engine.js';
import type { CheckedMaxConcurrent } from './job-options.js';
import { PlaceLeases } from './running/places/place-leases.js';
import { Places, type JobPlaces } from './running/places/places.js';

/** How long a dead process keeps its places, if no handler has a `timeoutMs` and `lockMs` isn't set. */
const DEFAULT_TTL_MS = 15_000;
/** Leases outlast a handler that holds the thread for its `timeoutMs`, up to this. */
const LONGEST_HOLD_MS = 10 * 60_000;
/** A lease that is about to be renewed can still be relied on for a little more than this share of its time. */
const SHARE_LEFT_AT_RENEWAL = 0.56;

/** A boot waits no longer for a server that may be down. */
const OPEN_MS = 5000;

/** Sets up `maxConcurrent` for the handlers of one job service. Until a handler has it, it does nothing. */
export class MaxConcurrentSetup {
  readonly #pools = new Map<string, { max: number; where: string }>();
  #holdMs = 0;
  #places: Places | undefined;
  #leases: Promise<PlaceLeases> | undefined;
  #ownStore: Store | undefined;
  readonly #closing = new AbortController();

  constructor(
    private readonly engine: Engine,
    private readonly options: CheckedEngineOptions,
    private readonly sources: { readonly store: Store; readonly logger: Logger },
    private readonly hasRealClock: boolean,
  ) {}

  /** Call it for every handler, also for one that another role runs. */
  checkPool(where: string, { pool, max }: CheckedMaxConcurrent): void {
    if (pool === undefined) return;
    const first = this.#pools.get(pool) ?? { max, where };
    this.#pools.set(pool, first);
    if (first.max === max) return;
    const problem = `"maxConcurrent" gives the pool ${JSON.stringify(pool)} a "max" of ${max}, but ${first.where} gives it ${first.max}.`;
    throw conflictingOptions(where, `${problem} Give both the same.`);
  }

  /** Any handler of this process may hold the thread this long, and no lease is renewed meanwhile. */
  allowForTimeout(timeoutMs: number): void {
    if (timeoutMs < Infinity) this.#holdMs = Math.max(this.#holdMs, Math.min(timeoutMs, LONGEST_HOLD_MS));
  }

  placesFor(where: string, name: string, options: CheckedMaxConcurrent): JobPlaces {
    const { engine, sources } = this;
    this.#leases ??= this.#openLeases(`${where}: "maxConcurrent"`);
    this.#leases.catch(ignore);
    this.#places ??= new Places(engine, this.#leases, {
      ttlMs: () => Math.ceil((this.options.lockMs ?? DEFAULT_TTL_MS) + this.#holdMs / SHARE_LEFT_AT_RENEWAL),
      hasSeparateQueues:
        engine.reach !== 'network' &&
        sources.store.reach !== 'process' &&
        sources.store.reach !== engine.reach,
      mayYield: this.hasRealClock,
    });
    return this.#places.forHandler(name, options);
  }

  /** Rejects if places can never be taken. */
  async verify(): Promise<void> {
    const leases = this.#leases && (await within(OPEN_MS, this.#leases, () => undefined));
    await leases?.verify();
  }

  /** Resolves once the engine has been told of every place that was released. */
  async idle(): Promise<void> {
    await this.#places?.idle();
  }

  /** Call it once no more jobs start. */
  async close(): Promise<void> {
    await this.#places?.stop();
    this.#leases?.then((leases) => leases.close(), ignore);
    await this.#ownStore?.close();
    this.#closing.abort();
  }

  /** Everyone who shares the queue must share the places. Where the store can't do that, BullMQ's own server does. */
  #openLeases(feature: string): Promise<PlaceLeases> {
    const { store, logger } = this.sources;
    const { connection } = this.options;
    const isShared = store.reach === 'network' && store.leases !== undefined;
    if (isShared || connection === undefined || this.engine.reach !== 'network') {
      return Promise.resolve(new PlaceLeases(feature, store, logger));
    }
    return openLeaseStore(connection, this.#closing.signal).then((own) => {
      this.#ownStore = own;
      if (this.#closing.signal.aborted) void own.close();
      return new PlaceLeases(feature, own, logger);
    });
  }
}
