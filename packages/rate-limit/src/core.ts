export type { Logger } from './base/diagnostics/logger.js';
export { PenstockError } from './base/diagnostics/penstock-error.js';
export { days, hours, minutes, seconds, type Duration } from './base/options/duration.js';
export type { Counters, Leases, Store } from './stores/store.js';
export type { Call, Limit, Period, Policy, StrategyName } from './strategies/policy.js';
export { Verdict, type Decision } from './strategies/verdict.js';
export type { LimiterOptions, StoreFailureOptions, WaitOptions } from './limiter/limiter-options.js';
export { Limiter } from './limiter/limiter.js';
export type { LimitEntry, LimitOptions } from './limiter/limits.js';
export type { Key } from './limiter/stored-key.js';
export { MemoryStore, type MemoryStoreOptions } from './stores/memory/memory-store.js';
export { ClusterStore } from './stores/cluster/cluster-store.js';
export { serveStore } from './stores/cluster/serve-store.js';
export type { RedisStoreOptions } from './stores/redis/redis-options.js';
export { RedisStore } from './stores/redis/redis-store.js';
export type {
  RecordAdapter,
  RecordChange,
  RecordSnapshot,
  StoredRecord,
} from './stores/records/record-adapter.js';
export { RecordStore, type RecordStoreOptions } from './stores/records/record-store.js';
export { LocalFirstStore, type LocalFirstStoreOptions } from './stores/local-first/local-first-store.js';
export { Cooldown } from './flow/cooldown.js';
export { throttleBytes } from './flow/throttle-bytes.js';
export { throttle, type NotifyOptions, type ThrottleOptions } from './flow/throttle.js';
export { Valve, type ValveFailure, type ValveOptions } from './flow/valve.js';
