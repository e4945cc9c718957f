import type { Policy } from '../../strategies/policy.js';
import type { Store, StoreNeeds } from '../store.js';

const NAME = 'penstock:probe';

const POLICY: Policy = {
  name: NAME,
  limits: [
    {
      id: 'f1000',
      strategy: 'fixed-window',
      windowMs: 1000,
      capacity: Infinity,
      rate: Infinity,
      initialTokens: Infinity,
      minTokens: 0,
      blockDurationMs: 0,
      shared: false,
    },
  ],
};

/**
 * The calls that prove that a store can do what is needed of it, to be made in order. They include real writes: a
 * server that is read-only or out of memory still answers a ping.
 */
export function probesOf(store: Store, needs: StoreNeeds): (() => Promise<unknown>)[] {
  const leases = needs.leases ? store.leases : undefined;
  const probes: (() => Promise<unknown>)[] = [];
  if (store.verify) probes.push(async () => store.verify?.(needs));
  const counters = needs.strategies.size > 0 || !leases ? store.counters(POLICY) : undefined;
  // Counters that decide in this process can't fail.
  if (counters && !counters.applySync) {
    probes.push(async () => counters.apply({ action: 'consume', key: '', amount: 1 }));
  }
  if (leases && store.reach !== 'process') probes.push(async () => leases.acquire(NAME, 1, 1000));
  return probes;
}
