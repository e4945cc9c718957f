/** What @penstock/cluster-worker shares with this package. This is no API: any release may change it. */
export { consoleLogger, type Logger } from './diagnostics/logger.js';
export { didYouMean, nearest } from './diagnostics/nearest.js';
export { loadPeer, peerError } from './diagnostics/optional-peer.js';
export {
  messageOf,
  PenstockError,
  withCode,
  withoutCode,
  type ErrorCode,
} from './diagnostics/penstock-error.js';
export { show } from './diagnostics/show.js';
export { VERSION } from './diagnostics/version.js';
export {
  checkOptions,
  conflictingOptions,
  invalidOption,
  isRecord,
  type Check,
  type Checked,
} from './options/check-options.js';
export {
  asyncSchema,
  checkConfiguredOnce,
  distinguishingProvider,
  optionProviders,
} from './options/module-options.js';
export * as checks from './options/checks.js';
export { Batcher } from './scheduling/batcher.js';
export { Line, type Spot } from './scheduling/line.js';
export { detached, sleep, startTimer, type Timer } from './scheduling/timers.js';
export { checkStore, leasesOf, misconfigured } from './stores/store.js';
export { failureSchema } from './limiter/limiter-options.js';
export { limitAliases, limitSchema } from './limiter/limits.js';
export { storedKey } from './limiter/stored-key.js';
export { isOutage } from './stores/failover/failover-counters.js';
export { healthOf } from './stores/failover/store-health.js';
export { Watchdog } from './stores/failover/watchdog.js';
export { holdLease, type HeldLease } from './stores/held-lease.js';
export { chooseStore, inForeignCluster, storeSchema, type StoreOptions } from './stores/choose-store.js';
export { redisOf, type RedisAccess } from './stores/redis/redis-store.js';
export { isThenable } from './requests/maybe-async.js';
export { RATE_LIMIT_SERVICE, RATE_LIMIT_STORE } from './nest/tokens.js';
export * from './adapters/prometheus/shared.js';
