import type { Limit } from './policy.js';
import type { SpendLog } from './spend-log.js';

/** What one limit remembers about one key. Each strategy says what it keeps in the fields. */
export class Counter {
  /** From this time on the counter is as good as new, and a store may forget it. */
  expiresAt = -Infinity;
  spent = 0;
  since = 0;
  previous = 0;
  log: SpendLog | undefined = undefined;
}

/**
 * The arithmetic of one limit. A strategy reads no clock and keeps nothing: it is given the time, in whole
 * milliseconds, and the counter to read or change. Each has a Lua version in stores/redis/lua/.
 */
export interface Strategy {
  readonly limit: Limit;
  /** Brings the counter up to `now`. It comes before anything else, and needn't be saved. */
  advance(counter: Counter, now: number): void;
  /** The least wait after which `cost` fits: 0 if it fits now, `Infinity` if it never will. */
  waitMs(counter: Counter, now: number, cost: number): number;
  /** Whole units left; below 0 when overspent. */
  remaining(counter: Counter, now: number): number;
  resetMs(counter: Counter, now: number): number;
  spend(counter: Counter, now: number, amount: number): void;
  /** Notes a refused call. `penalty` is what it may be charged. */
  refuse?(counter: Counter, now: number, penalty: number): void;
  refund(counter: Counter, now: number, amount: number, spentAt: number | undefined): void;
  /** Makes `amount` all that has been spent. */
  setSpent(counter: Counter, now: number, amount: number): void;
}

/** A tolerance for floating-point rounding, so that three costs of 0.1 fit in 0.3. */
export const SLACK = 1e-9;

/** The same for amounts that were multiplied by `windowMs`, which keeps whole numbers whole. */
export const SCALED_SLACK = 1e-6;
