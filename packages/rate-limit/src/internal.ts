/** What @penstock/cluster-worker shares with this package. This is no API: any release may change it. */
export { consoleLogger, type Logger } from './base/diagnostics/logger.js';
export { didYouMean, nearest } from './base/diagnostics/did-you-mean.js';
export { loadPeer, peerError } from './base/diagnostics/optional-peer.js';
export {
  messageOf,
  PenstockError,
  withCode,
  withoutCode,
  type ErrorCode,
} from './base/diagnostics/penstock-error.js';
export { show } from './base/diagnostics/show-value.js';
export { VERSION } from './base/diagnostics/version.js';
export {
  checkOptions,
  conflictingOptions,
  invalidOption,
  isRecord,
  type Check,
  type Checked,
} from './base/options/check-options.js';
export {
  asyncSchema,
  checkConfiguredOnce,
  distinguishingProvider,
  optionProviders,
} from './base/options/module-options.js';
export * as checks from './base/options/checks.js';
export { Batcher } from './base/scheduling/batcher.js';
export { LinkedQueue, type QueueEntry } from './base/scheduling/linked-queue.js';
export { detached, sleep, startTimer, type Timer } from './base/scheduling/timers.js';
export { checkStore, leasesOf, misconfigured } from './stores/store.js';
export { failureSchema } from './limiter/limiter-options.js';
export { limitAliases, limitSchema } from './limiter/limits.js';
export { storedKey } from './limiter/stored-key.js';
export { isOutage } from './stores/failover/failover-counters.js';
export { healthOf } from './stores/failover/store-health.js';
export { SilenceDetector } from './stores/failover/silence-detector.js';
export { holdLease, type HeldLease } from './stores/held-lease.js';
export { chooseStore, inForeignCluster, storeSchema, type StoreOptions } from './stores/choose-store.js';
export { redisOf, type RedisAccess } from './stores/redis/redis-store.js';
export { isThenable } from './base/scheduling/maybe-async.js';
export { RATE_LIMIT_SERVICE, RATE_LIMIT_STORE } from './nest/tokens.js';
export * from './adapters/prometheus/shared.js';
