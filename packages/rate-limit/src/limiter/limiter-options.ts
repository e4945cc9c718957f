import type { Logger } from '../base/diagnostics/logger.js';
import * as checks from '../base/options/checks.js';
import type { Duration } from '../base/options/duration.js';
import { checkStore, type Store } from '../stores/store.js';
import { limitSchema, type LimitOptions } from './limits.js';

/** What to do about a store in another process. */
export interface StoreFailureOptions {
  /** While the store is down: count in this process's memory, allow every call, or deny it. Default `'fallback'`. */
  onStoreError?: 'fallback' | 'allow' | 'deny';
  /** The store counts as down once it has answered nothing for this long. Default 500. */
  storeTimeoutMs?: Duration;
  /** Repeat a refusal from local memory for up to this long, so that a flood doesn't reach the store. Default 0. */
  cacheRefusalsMs?: Duration;
}

/** The options of a `Limiter`. */
export interface LimiterOptions extends LimitOptions, StoreFailureOptions {
  /** Limiters with the same name and store share their counters, in any process. Default: made from the limits. */
  name?: string;
  /** Default: a `MemoryStore` of its own. */
  store?: Store;
  /** The most calls that may `wait` for one key. Default 10,000. */
  maxWaiters?: number | string;
  /** Gets the lines that say the store is down and back. Default: the console. */
  logger?: Logger;
}

/** The options of `Limiter.wait`. */
export interface WaitOptions {
  /** Default 1. */
  cost?: number;
  /** Gives up the wait, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Gives up after this long. Default: never. */
  timeoutMs?: Duration;
}

export const failureSchema = {
  onStoreError: checks.oneOf('fallback', 'allow', 'deny'),
  storeTimeoutMs: checks.duration(),
  cacheRefusalsMs: checks.duration({ min: 0 }),
};

export const limiterSchema = {
  ...limitSchema,
  ...failureSchema,
  name: checks.text,
  store: checkStore,
  maxWaiters: checks.number({ min: 1, whole: true }),
  logger: checks.withMethods<Logger>('an object with log, warn and error', 'log', 'warn', 'error'),
};

export const waitSchema = {
  cost: (cost: unknown): number => cost as number,
  signal: checks.withMethods<AbortSignal>('an AbortSignal', 'throwIfAborted'),
  timeoutMs: checks.duration({ min: 0, infinite: true }),
};
