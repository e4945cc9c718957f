import { checkOptions } from '../../base/options/check-options.js';
import * as checks from '../../base/options/checks.js';
import type { Policy } from '../../strategies/policy.js';
import type { Leases, SyncCounters, Store } from '../store.js';
import { MemoryCounters } from './memory-counters.js';
import { MemoryLeases } from './memory-leases.js';
import { MonotonicClock } from './monotonic-clock.js';
import { Tables } from './tables.js';

/** The options of a `MemoryStore`. */
export interface MemoryStoreOptions {
  /** The most keys to keep. Beyond it, expired keys go first, then idle, little-spent ones. Default 1,000,000. */
  maxKeys?: number | string;
  /** The clock, in milliseconds. Default `Date.now`. */
  now?: () => number;
}

const schema = {
  maxKeys: checks.number({ min: 1, max: 16_000_000, whole: true }),
  now: checks.func<() => number>(),
};

/** Counters and leases in this process's memory. */
export class MemoryStore implements Store {
  readonly name = 'memory';
  readonly reach = 'process';
  readonly leases: Leases;
  readonly #tables: Tables;

  constructor(options?: MemoryStoreOptions) {
    const { maxKeys = 1_000_000, now } = checkOptions('MemoryStore', options, schema);
    const clock = new MonotonicClock(now);
    this.#tables = new Tables(clock, maxKeys);
    this.leases = new MemoryLeases(clock);
  }

  /** The keys that it keeps. A key counts once for each limit that it has spent in, and once for a block. */
  get size(): number {
    return this.#tables.size;
  }

  counters(policy: Policy): SyncCounters {
    return new MemoryCounters(this.#tables, policy);
  }

  async clear(limiter?: string): Promise<void> {
    this.#tables.clear(limiter);
  }

  /** Forgets every counter. */
  async close(): Promise<void> {
    this.#tables.clear();
  }
}
