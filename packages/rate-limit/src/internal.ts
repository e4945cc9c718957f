/** How @penstock/cluster-worker reaches stores and limiters. No API: any release may change it. */
export { createLimiter, decide, limitsOf } from './limiter/limiter-access.js';
export { checkStore, leasesOf, misconfigured } from './stores/store.js';
export { failureSchema } from './limiter/limiter-options.js';
export { limitAliases, limitSchema } from './limiter/limits.js';
export { storedKey } from './limiter/stored-key.js';
export { healthOf, isSetupError } from './stores/failover/store-health.js';
export { tryWrite } from './stores/try-write.js';
export { holdLease, type HeldLease } from './stores/held-lease.js';
export { chooseStore, inForeignCluster, storeSchema, type StoreOptions } from './stores/choose-store.js';
export type { RedisAccess } from './stores/redis/redis-access.js';
export { redisOf } from './stores/redis/redis-store.js';
export { isOverloaded, watchOverload } from './requests/overload/process-state.js';
export { RATE_LIMIT_SERVICE, RATE_LIMIT_STORE } from './nest/tokens.js';
