import { PenstockError } from '../base/diagnostics/penstock-error.js';
import { hasPeriod, type Policy } from '../strategies/policy.js';
import type { Verdict } from '../strategies/verdict.js';
import type { Counters, Store, SyncCounters } from './store.js';

/**
 * The store's counters for the policy. A user's own store may ignore `period`, and then sees a window that never
 * ends. Its answer shows that, and the call fails.
 */
export function checkedCounters(store: Store, policy: Policy): Counters {
  const counters = store.counters(policy);
  if (!hasPeriod(policy)) return counters;

  const checked = (verdict: Verdict): Verdict => {
    const { allowed, resetMs, limitIndex } = verdict;
    if (!allowed || resetMs < Infinity || !policy.limits[limitIndex].period) return verdict;
    const problem = `The ${store.name} store ignores "period", so the count would never start afresh.`;
    throw new PenstockError('PENSTOCK_NO_PERIODS', `${problem} Use "windowMs", or another store.`);
  };
  return {
    apply: (call) => counters.apply(call).then(checked),
    applySync: counters.applySync && ((call) => checked((counters as SyncCounters).applySync(call))),
    consumeKnown: counters.consumeKnown?.bind(counters),
  };
}
