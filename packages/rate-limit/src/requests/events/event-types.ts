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

/** This process gets more than it can serve, and starts to refuse calls. */
export interface OverloadedEvent {
  type: 'overloaded';
  /** What is full: the process's own event loop, or something that its calls wait for, such as a database. */
  cause: 'event-loop' | 'latency';
  /** If true, no call is refused. */
  dryRun: boolean;
}

/** An overload is over: for a second, no call had to be refused. */
export interface RecoveredEvent {
  type: 'recovered';
  /** The time since the `overloaded` event. */
  durationMs: number;
  /** The calls that were refused in that time. In a dry run, those that would have been. */
  shed: number;
  dryRun: boolean;
}

/** What `RateLimitService.events$` emits. */
export type RateLimitEvent = RefusedEvent | GeoBlockedEvent | StoreEvent | OverloadedEvent | RecoveredEvent;
