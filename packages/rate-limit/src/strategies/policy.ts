/** How a limit counts. Only `'sliding-window'` is exact over every span of `windowMs`. */
export type StrategyName = 'fixed-window' | 'sliding-window' | 'sliding-window-counter' | 'token-bucket';

/** A stretch of the calendar. A week starts on Monday. */
export type Period = 'hour' | 'day' | 'week' | 'month';

/** One limit, checked and with every default filled in. Plain data, so that it can cross processes. */
export interface Limit {
  /**
   * Names this limit's counters within its limiter. It leaves out the amounts, so a new `max` keeps what was
   * spent, while a new strategy or window starts afresh.
   */
  readonly id: string;
  readonly name?: string;
  readonly strategy: StrategyName;
  /** `Infinity` beside a `period`. */
  readonly windowMs: number;
  /** For a fixed window that ends with this period, in `timeZone`, on the store's clock. */
  readonly period?: Period;
  /** Given with `period`. A name that `Intl` knows. */
  readonly timeZone?: string;
  /** The whole allowance: `max`, or a token bucket's size. */
  readonly capacity: number;
  /** Units per `windowMs`: `max`, or a token bucket's `fillRate`. */
  readonly rate: number;
  readonly initialTokens: number;
  readonly minTokens: number;
  /** 0 for none. */
  readonly blockDurationMs: number;
  /** Whether the counter belongs to a group of keys, which each call names, instead of to the key. */
  readonly shared: boolean;
}

/** A limiter as a store sees it. Policies with the same `name` share their counters, limit by limit. */
export interface Policy {
  readonly name: string;
  readonly limits: readonly Limit[];
}

export function hasPeriod({ limits }: Policy): boolean {
  return limits.some(({ period }) => period !== undefined);
}

/**
 * - `consume`: spend `amount` if every limit has room. A refusal starts blocks and runs up debts.
 * - `poll`: the same, but a refusal is free. For callers who wait their turn.
 * - `check`: answer as `poll` would, and spend nothing.
 * - `charge`: spend `amount` whether or not there is room, for work that has been done already.
 * - `refund`: give `amount` back.
 * - `block`: shut the key out for `amount` milliseconds from now.
 * - `set`: leave `amount` in each of the key's own limits.
 * - `reset`: forget the key's own counters and its block.
 */
export const ACTIONS = ['consume', 'poll', 'check', 'charge', 'refund', 'block', 'set', 'reset'] as const;
export type Action = (typeof ACTIONS)[number];

/** One thing to do to one key, in all the limits of a policy at once. */
export interface Call {
  readonly action: Action;
  /** Well-formed text of at most 200 characters. */
  readonly key: string;
  readonly amount: number;
  /** For a policy with shared limits: each one's group, at the limit's index. Text like a key's. */
  readonly groups?: readonly string[];
  /** For `refund`: the `at` of the verdict that spent it. Without it, the latest spending is refunded. */
  readonly spentAt?: number;
}
