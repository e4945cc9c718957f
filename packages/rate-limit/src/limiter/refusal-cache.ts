import { RecentMap } from '../stores/recent-map.js';
import type { Call } from '../strategies/policy.js';
import { Verdict } from '../strategies/verdict.js';

const MAX_KEYS = 20_000;

interface Refusal {
  readonly verdict: Verdict;
  readonly cost: number;
  readonly at: number;
}

/** Repeats a store's refusal for a while, so that a flood doesn't reach the store. */
export class RefusalCache {
  readonly #refusals = new RecentMap<Refusal>(MAX_KEYS);

  constructor(private readonly maxAgeMs: number) {}

  /** Another cost has another answer, and no refusal is repeated beyond its own `retryAfterMs`. */
  recall({ key, amount }: Call): Verdict | undefined {
    const refusal = this.#refusals.get(key);
    if (refusal?.cost !== amount) return undefined;
    const { limit, remaining, resetMs, retryAfterMs, limitIndex, at } = refusal.verdict;
    const ageMs = Date.now() - refusal.at;
    if (ageMs < 0 || ageMs >= Math.min(this.maxAgeMs, retryAfterMs)) return undefined;
    return new Verdict(limit, remaining, Math.max(0, resetMs - ageMs), retryAfterMs - ageMs, limitIndex, at);
  }

  remember({ key, amount }: Call, verdict: Verdict, askedAt: number): void {
    this.#refusals.delete(key);
    this.#refusals.add(key, { verdict, cost: amount, at: askedAt });
  }

  /** Without a key, forgets all. */
  forget(key?: string): void {
    if (key === undefined) this.#refusals.deleteWhere(() => true);
    else this.#refusals.delete(key);
  }
}
