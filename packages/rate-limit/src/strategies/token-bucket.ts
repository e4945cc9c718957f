import type { Limit } from './policy.js';
import { SCALED_SLACK, type Counter, type Strategy } from './strategy.js';

/**
 * `spent` is what the bucket lacked at the time `since`; below 0 it held more than its size. It is kept in
 * tokens × `windowMs`, of which each millisecond refills `rate`: whole numbers stay whole, so nothing drifts.
 */
export class TokenBucket implements Strategy {
  constructor(readonly limit: Limit) {}

  advance(counter: Counter, now: number): void {
    if (counter.expiresAt > now) return;
    const { capacity, initialTokens, windowMs } = this.limit;
    counter.spent = (capacity - initialTokens) * windowMs;
    counter.since = now;
  }

  waitMs(counter: Counter, now: number, cost: number): number {
    const { capacity, initialTokens, windowMs } = this.limit;
    const excess = this.#lack(counter, now) - (capacity - cost) * windowMs;
    if (excess <= SCALED_SLACK) return 0;
    const refillMs = cost > capacity ? Infinity : this.#refillMs(counter, now, excess);
    // A key that is new again has its initial tokens, which may be more than a refill gives.
    return cost > initialTokens ? refillMs : Math.min(refillMs, counter.expiresAt - now);
  }

  remaining(counter: Counter, now: number): number {
    const { capacity, windowMs } = this.limit;
    return Math.floor((capacity * windowMs - this.#lack(counter, now) + SCALED_SLACK) / windowMs);
  }

  resetMs(counter: Counter, now: number): number {
    return this.#refillMs(counter, now, this.#lack(counter, now));
  }

  spend(counter: Counter, now: number, amount: number): void {
    if (amount === 0 && counter.expiresAt > now) return;
    this.#setLack(counter, now, this.#lack(counter, now) + amount * this.limit.windowMs);
  }

  /** Even without a penalty, the first call starts the bucket: one that starts empty would never fill otherwise. */
  refuse(counter: Counter, now: number, penalty: number): void {
    const { capacity, minTokens, windowMs } = this.limit;
    this.spend(counter, now, 0);
    if (minTokens === 0 || penalty === 0) return;
    const lack = this.#lack(counter, now);
    const deepest = (capacity - minTokens) * windowMs;
    if (lack < deepest) this.#setLack(counter, now, Math.min(deepest, lack + penalty * windowMs));
  }

  refund(counter: Counter, now: number, amount: number, spentAt = now): void {
    const { windowMs } = this.limit;
    const lack = this.#lack(counter, now);
    if (counter.expiresAt <= now || lack <= 0 || spentAt + windowMs <= now) return;
    this.#setLack(counter, now, Math.max(0, lack - amount * windowMs));
  }

  setSpent(counter: Counter, now: number, amount: number): void {
    this.#setLack(counter, now, amount * this.limit.windowMs);
  }

  #lack({ spent, since }: Counter, now: number): number {
    return spent <= 0 || now <= since ? spent : Math.max(0, spent - (now - since) * this.limit.rate);
  }

  #setLack(counter: Counter, now: number, lack: number): void {
    const { capacity, initialTokens, windowMs } = this.limit;
    counter.spent = lack;
    counter.since = Math.max(counter.since, now);
    // A full bucket is the same as a new one, unless new ones start with something else.
    counter.expiresAt =
      now + this.#refillMs(counter, now, lack) + (initialTokens === capacity ? 0 : windowMs);
  }

  #refillMs({ since }: Counter, now: number, amount: number): number {
    if (amount <= SCALED_SLACK) return 0;
    return Math.ceil((amount - SCALED_SLACK) / this.limit.rate) + Math.max(0, since - now);
  }
}
