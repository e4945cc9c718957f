import type { Call, Policy } from '../../strategies/policy.js';
import { Verdict } from '../../strategies/verdict.js';
import { RecentMap } from '../../base/recent-map.js';

const MAX_KEYS = 20_000;
/** A key may be refused by several limiters, and at several costs. */
const MAX_PER_KEY = 8;

interface Refusal {
  readonly policy: Policy;
  readonly cost: number;
  readonly verdict: Verdict;
  /** On this process's clock. */
  readonly at: number;
}

/** The refusals that a store has given this process. None is repeated beyond its own `retryAfterMs`. */
export class RefusalCache {
  /** By key, newest first. */
  readonly #refusals = new RecentMap<Refusal[]>(MAX_KEYS);

  /** Takes in the store's answer to a call that was made at `askedAt`, or just now. */
  update(policy: Policy, call: Call, verdict: Verdict, askedAt?: number): void {
    if (verdict.allowed && this.#refusals.size === 0) return;
    const { action, key, amount } = call;
    const asks = action === 'consume' || action === 'poll' || action === 'check';
    if (!asks) {
      this.forget(policy.name, key);
    } else if (verdict.allowed) {
      this.#remove(key, (refusal) => refusal.policy === policy && refusal.cost <= amount);
    } else {
      const others = this.#remove(key, (refusal) => refusal.policy === policy && refusal.cost === amount);
      others.unshift({ policy, cost: amount, verdict, at: askedAt ?? Date.now() });
      others.length = Math.min(others.length, MAX_PER_KEY);
      if (others.length === 1) this.#refusals.add(key, others);
    }
  }

  /** The store's refusal of this very call, if it is younger than `maxAgeMs`. */
  repeat(policy: Policy, { key, amount }: Call, maxAgeMs: number): Verdict | undefined {
    return this.#find(key, maxAgeMs, (refusal) => refusal.policy === policy && refusal.cost === amount);
  }

  /** Any refusal which shows that this call can't pass yet: one of the same cost, or of less. */
  findCovering(policy: Policy, { key, amount }: Call): Verdict | undefined {
    return this.#find(key, Infinity, (refusal) => refusal.policy === policy && refusal.cost <= amount);
  }

  /** Forgets the refusals of the limiters with this name, for one key or for all. */
  forget(limiter: string, key?: string): void {
    const isTheirs = ({ policy }: Refusal): boolean => policy.name === limiter;
    if (key !== undefined) this.#remove(key, isTheirs);
    else this.#refusals.deleteWhere((refusals) => removeFrom(refusals, isTheirs).length === 0);
  }

  clear(): void {
    this.#refusals.deleteWhere(() => true);
  }

  #find(key: string, maxAgeMs: number, matches: (refusal: Refusal) => boolean): Verdict | undefined {
    for (const refusal of this.#refusals.get(key) ?? []) {
      const { limit, remaining, resetMs, retryAfterMs, limitIndex, at } = refusal.verdict;
      const ageMs = Date.now() - refusal.at;
      if (!matches(refusal) || ageMs < 0 || ageMs >= Math.min(maxAgeMs, retryAfterMs)) continue;
      const resetLeftMs = Math.max(0, resetMs - ageMs);
      return new Verdict(limit, remaining, resetLeftMs, retryAfterMs - ageMs, limitIndex, at + ageMs);
    }
    return undefined;
  }

  /** Returns the key's other refusals. A key that has none left is dropped. */
  #remove(key: string, matches: (refusal: Refusal) => boolean): Refusal[] {
    const refusals = this.#refusals.get(key);
    if (refusals && removeFrom(refusals, matches).length === 0) this.#refusals.delete(key);
    return refusals ?? [];
  }
}

function removeFrom(refusals: Refusal[], matches: (refusal: Refusal) => boolean): Refusal[] {
  for (let i = refusals.length - 1; i >= 0; i--) if (matches(refusals[i])) refusals.splice(i, 1);
  return refusals;
}
