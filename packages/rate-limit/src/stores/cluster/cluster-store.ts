import { ACTIONS, hasPeriod, type Policy } from '../../strategies/policy.js';
import { countersOf, storeClosed, type Counters, type Leases, type Store } from '../store.js';
import { StoreClient } from './store-client.js';
import {
  PERIODS_WIRE_VERSION,
  WIRE_VERSION,
  writePolicy,
  type Operation,
  type WireVersion,
} from './protocol.js';

/** By version, so that a primary which refuses one version still answers the calls of the other. */
const clients: Record<WireVersion, StoreClient | undefined> = {};
const clientFor = (version: WireVersion): StoreClient => (clients[version] ??= new StoreClient(version));

/** The store that the primary serves, by default its memory, as a node:cluster worker reaches it. */
export class ClusterStore implements Store {
  readonly name = 'cluster';
  readonly reach = 'cluster';
  readonly leases: Leases = {
    acquire: (name, ttlMs, slots) => this.#ask(['acquire', name, ttlMs, slots]),
    renew: (name, fence, ttlMs) => this.#ask(['renew', name, fence, ttlMs]),
    release: (name, fence) => this.#ask(['release', name, fence, 0]),
  };
  #closed = false;

  counters(policy: Policy): Counters {
    const written = writePolicy(policy);
    const client = clientFor(hasPeriod(policy) ? PERIODS_WIRE_VERSION : WIRE_VERSION);
    return countersOf(({ action, key, amount, groups, spentAt }, receiver) => {
      if (this.#closed) return receiver.reject(storeClosed(this));
      const last = groups === undefined && spentAt === undefined ? amount : { amount, groups, spentAt };
      client.submit([ACTIONS.indexOf(action), client.indexOf(written), key, last], receiver);
    });
  }

  clear(limiter?: string): Promise<void> {
    return this.#ask(['clear', limiter ?? null, 0, 0]);
  }

  /** The data stays in the primary. */
  async close(): Promise<void> {
    this.#closed = true;
  }

  #ask<T>(operation: Operation): Promise<T> {
    if (this.#closed) return Promise.reject(storeClosed(this));
    return new Promise((resolve, reject) => clientFor(WIRE_VERSION).submit(operation, { resolve, reject }));
  }
}
