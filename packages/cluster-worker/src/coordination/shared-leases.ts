import type { Leases, Store } from '@penstock/rate-limit/core';
import { inForeignCluster, leasesOf } from '@penstock/rate-limit/internal';
import { PenstockError } from '@penstock/rate-limit/internal-base';
import cluster from 'node:cluster';

/** The store's leases, if every worker sees the same ones. A lock that each worker holds alone is no lock. */
export function sharedLeases(store: Store, feature: string): Leases {
  if (store.reach === 'process' && cluster.isWorker) {
    const fix = inForeignCluster()
      ? 'Add Redis: give the module "redisUrl".'
      : 'Leave out "store" and "clusterMode", or give the module "redisUrl".';
    throw new PenstockError(
      'PENSTOCK_UNSHARED_STORE',
      `${feature} needs a store that all workers share, but each has a ${store.name} store of its own. ${fix}`,
    );
  }
  return leasesOf(store, feature);
}
