import type { Refusals, RefusedKey } from './protocol.js';

const KEPT = 250;

/**
 * Counts refusals by key in bounded memory, by the method of Misra and Gries. Counts are exact for up to twice
 * `KEPT` keys. Beyond that a count is never too high, and too low by at most one in `KEPT` of all refusals.
 */
export class MostRefused {
  readonly #counts = new Map<string, RefusedKey & { count: number }>();

  add({ budget, key }: RefusedKey, count = 1): void {
    const id = idOf({ budget, key });
    const known = this.#counts.get(id);
    if (known) known.count += count;
    else this.#counts.set(id, { budget, key, count });
    if (this.#counts.size > 2 * KEPT) this.#prune();
  }

  forget(key: RefusedKey): void {
    this.#counts.delete(idOf(key));
  }

  /** The most refused first. */
  list(): Refusals[] {
    return Array.from(this.#counts.values(), (entry) => ({ ...entry })).sort((a, b) => b.count - a.count);
  }

  #prune(): void {
    const threshold = this.list()[KEPT].count;
    for (const [id, entry] of this.#counts) {
      entry.count -= threshold;
      if (entry.count <= 0) this.#counts.delete(id);
    }
  }
}

function idOf({ budget, key }: RefusedKey): string {
  return `${budget.length}:${budget}${key}`;
}
