import type { Call } from './policy.js';

/** The answer to one call. It holds durations, not instants, so the caller's clock doesn't matter. */
export interface Decision {
  readonly allowed: boolean;
  /** The allowance of the limit that refused longest, or else of the one with least left. */
  readonly limit: number;
  /** Whole units left in that limit; never negative. */
  readonly remaining: number;
  /** Milliseconds until that limit's whole allowance is back. */
  readonly resetMs: number;
  /** 0 if allowed; otherwise the least wait after which this call passes, or `Infinity` if it never can. */
  readonly retryAfterMs: number;
}

/** A `Decision` as a store gives it. What it adds stays out of sight when users log, compare or copy it. */
export class Verdict implements Decision {
  readonly allowed: boolean;
  readonly limit: number;
  readonly remaining: number;
  readonly resetMs: number;
  readonly retryAfterMs: number;
  readonly #limitIndex: number;
  readonly #at: number;
  #reserved: number | null | undefined;

  constructor(
    limit: number,
    remaining: number,
    resetMs: number,
    retryAfterMs: number,
    limitIndex: number,
    at: number,
  ) {
    this.allowed = retryAfterMs === 0;
    this.limit = limit;
    this.remaining = remaining;
    this.resetMs = resetMs;
    this.retryAfterMs = retryAfterMs;
    this.#limitIndex = limitIndex;
    this.#at = at;
  }

  /** Which of the policy's limits the figures describe. */
  get limitIndex(): number {
    return this.#limitIndex;
  }

  /** When the store decided, on its own clock. It ties a refund to its window. */
  get at(): number {
    return this.#at;
  }

  /**
   * @internal The cost that `settle` replaces, which the limiter notes. It is `undefined` if the call wasn't one that
   * spends, and `null` once it has been settled or refunded.
   */
  get reserved(): number | null | undefined {
    return this.#reserved;
  }

  /** @internal */
  set reserved(cost: number | null | undefined) {
    this.#reserved = cost;
  }
}

/** @internal Makes the answer to a call that spends ready for `settle`, and returns it. */
export function noteReserved({ action, amount }: Call, verdict: Verdict): Verdict {
  if (action === 'consume' || action === 'poll') verdict.reserved = amount;
  return verdict;
}
