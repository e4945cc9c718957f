import type { Decision } from '../../strategies/verdict.js';

/** A limit refused a call. */
export interface RefusedEvent {
  type: 'refused';
  /** The budget's name, as in `stats()`. */
  budget: string;
  /** Who was refused. An API key, a header or a cookie appears only as its hash. */
  key: string;
  decision: Decision;
  /** If true, the call went on all the same. */
  dryRun: boolean;
}

/** A country rule turned a call away. */
export interface GeoBlockedEvent {
  type: 'geo-blocked';
  ip: string | undefined;
  /** `undefined` if it is unknown. */
  country: string | undefined;
  /** If true, the call went on all the same. */
  dryRun: boolean;
}

/** A store has stopped answering, or is back. `store` is its name, such as `'redis'`. */
export type StoreEvent =
  { type: 'store-down'; store: string; error: unknown } | { type: 'store-up'; store: string };

/** What `RateLimitService.events$` emits. */
export type RateLimitEvent = RefusedEvent | GeoBlockedEvent | StoreEvent;
