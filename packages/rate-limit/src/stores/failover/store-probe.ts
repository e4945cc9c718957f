import { messageOf, withoutCode, type PenstockError } from '../../base/diagnostics/penstock-error.js';
import type { Policy } from '../../strategies/policy.js';
import { checkedCounters } from '../period-check.js';
import { misconfigured, type Store, type StoreNeeds } from '../store.js';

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

const PERIOD_POLICY: Policy = {
  name: NAME,
  limits: [{ ...POLICY.limits[0], id: 'ph@utc', windowMs: Infinity, period: 'hour', timeZone: 'UTC' }],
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
  if (needs.periods) probes.push(() => probePeriods(store));
  if (leases && store.reach !== 'process') probes.push(async () => leases.acquire(NAME, 1, 1000));
  return probes;
}

/** A primary of an earlier release knows no periods, and a user's own store may know none. */
async function probePeriods(store: Store): Promise<void> {
  try {
    await checkedCounters(store, PERIOD_POLICY).apply({ action: 'consume', key: 'period', amount: 1 });
  } catch (error) {
    const code = (error as PenstockError | undefined)?.code;
    if (code !== 'PENSTOCK_UNKNOWN_FORMAT' && code !== 'PENSTOCK_NO_PERIODS') throw error;
    throw misconfigured(
      `A limit has a "period", which can't be counted. ${withoutCode(messageOf(error))}`,
      error,
    );
  }
}
