import { probesOf } from './failover/store-probe.js';
import type { Store } from './store.js';

/** Rejects if the store takes no write of this kind. It leaves the store's health as it is, and has no timeout. */
export async function tryWrite(store: Store, kind: 'counter' | 'lease'): Promise<void> {
  // A local-first store would answer from its copy.
  if (typeof store.remote?.counters === 'function') return tryWrite(store.remote, kind);
  // The last probe is the write. Those before it check the set-up, as the boot has done.
  await probesOf(store, { strategies: new Set(), periods: false, leases: kind === 'lease' }).at(-1)?.();
}
