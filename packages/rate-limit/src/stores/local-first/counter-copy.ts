import { calendarOf } from '../../strategies/calendar.js';
import type { Limit } from '../../strategies/policy.js';
import { Counter, type Strategy } from '../../strategies/strategy.js';
import type { Verdict } from '../../strategies/verdict.js';

/** This process's copy of a counter in the remote store: what it last heard, plus what it has spent since. */
export class CounterCopy extends Counter {
  /** Units spent here that no answer of the remote includes yet. */
  unsynced = 0;
  /** Until then the remote may lack some of what was spent here, so it can't lower this count. */
  remoteLagsUntil = -Infinity;
  /** When a sweep last found a key that uses it. */
  heldAt = -Infinity;
  /** A fixed window's end as the remote gave it, and when that window opened here. */
  #remoteEnd = NaN;
  #openedAt = 0;

  /** Takes over the figures of a verdict that describes this limit. */
  adopt(strategy: Strategy, { remaining, resetMs }: Verdict, now: number): void {
    const { strategy: name, capacity, rate, windowMs } = strategy.limit;
    if (capacity === Infinity) return;
    // `remaining` stops at 0, but the time that a bucket takes to refill also tells its debt and its fractions.
    if (name === 'token-bucket' && resetMs > 0) {
      const left = capacity - (resetMs * rate) / windowMs - this.unsynced;
      const mayRise = now >= this.remoteLagsUntil;
      if (mayRise || left < strategy.remaining(this, now)) strategy.setSpent(this, now, capacity - left);
      return;
    }
    const spentByOthers = Math.trunc(strategy.remaining(this, now) + this.unsynced - remaining);
    if (spentByOthers > 0) strategy.spend(this, now, spentByOthers);
    else this.raiseTo(strategy, remaining, now);

    if (name === 'fixed-window' && resetMs > 0) {
      this.#openedAt = this.#windowStart(strategy.limit, now);
      this.expiresAt = this.#remoteEnd = now + resetMs;
    }
  }

  /** The remote has at least `remaining` left in this limit, perhaps after a refund or reset elsewhere. */
  raiseTo(strategy: Strategy, remaining: number, now: number): void {
    if (remaining === 0 || now < this.remoteLagsUntil) return;
    const freed = Math.trunc(remaining - this.unsynced - strategy.remaining(this, now));
    if (freed > 0) strategy.refund(this, now, freed, undefined);
  }

  /** Whether what was spent at `spentAt` still counts. */
  holds({ limit }: Strategy, spentAt: number, now: number): boolean {
    if (limit.windowMs === Infinity && !limit.period) return true;
    if (limit.strategy !== 'fixed-window') return spentAt + limit.windowMs > now;
    return this.expiresAt > now && spentAt >= this.#windowStart(limit, now);
  }

  #windowStart(limit: Limit, now: number): number {
    const calendar = calendarOf(limit);
    if (calendar) return calendar.spanAt(now).start;
    return this.expiresAt === this.#remoteEnd ? this.#openedAt : this.expiresAt - limit.windowMs;
  }
}
