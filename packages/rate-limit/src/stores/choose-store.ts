import cluster from 'node:cluster';
import type { RedisOptions } from 'ioredis';
import type { Logger } from '../base/diagnostics/logger.js';
import { withCode } from '../base/diagnostics/penstock-error.js';
import * as checks from '../base/options/checks.js';
import { ClusterStore } from './cluster/cluster-store.js';
import { ownServer, primaryServesStore } from './cluster/serve-store.js';
import { MemoryStore } from './memory/memory-store.js';
import { ioredisOptions, redisUrl } from './redis/redis-options.js';
import { RedisStore } from './redis/redis-store.js';
import { checkStore, type Store } from './store.js';

/** Which store to use. The first of these that is given decides. */
export interface StoreOptions {
  /** Any store. It stays yours to close. */
  store?: Store;
  /** Redis, at a URL such as `redis://user:password@host:6379/0`. */
  redisUrl?: string;
  /** Redis, by ioredis's options. Their `keyPrefix` is the store's. */
  redisOptions?: RedisOptions;
  /**
   * By default, workers share the store that their primary serves, and other processes use their own memory.
   * `false` always uses memory; `true` uses Redis on localhost where no primary serves a store.
   */
  clusterMode?: boolean | string;
}

export const storeSchema = {
  store: checkStore,
  redisUrl,
  redisOptions: ioredisOptions,
  clusterMode: checks.boolean,
};

/**
 * Takes checked options. `keyPrefix` is for a Redis store whose options have none. `owned` says that the store
 * was made here, and so is the caller's to close.
 */
export function chooseStore(
  options: StoreOptions,
  logger: Logger,
  keyPrefix?: string,
): { store: Store; owned: boolean } {
  return { store: options.store ?? makeStore(options, logger, keyPrefix), owned: !options.store };
}

/** Whether this is a worker whose primary serves no store, as under pm2's cluster mode. */
export function inForeignCluster(): boolean {
  return cluster.isWorker && !primaryServesStore();
}

function makeStore(
  { redisUrl: url, redisOptions, clusterMode }: StoreOptions,
  logger: Logger,
  keyPrefix?: string,
): Store {
  const redis = (): Store =>
    new RedisStore({ url, options: redisOptions ?? {}, keyPrefix: redisOptions?.keyPrefix ?? keyPrefix });
  if (url ?? redisOptions) return redis();

  // In somebody else's cluster, what this process serves is for itself alone.
  const isServed = cluster.isWorker ? primaryServesStore() : ownServer() !== undefined;
  if (isServed && clusterMode !== false) return new ClusterStore();
  if (clusterMode === true) return redis();

  if (inForeignCluster() && clusterMode !== false) {
    const problem =
      "This process is a worker of a cluster that isn't Penstock's, so each worker counts alone.";
    const fix = 'Set redisUrl to share the counts, or clusterMode: false if that is what you want.';
    logger.warn(withCode('PENSTOCK_UNSHARED_STORE', `${problem} ${fix}`));
  }
  return new MemoryStore();
}
