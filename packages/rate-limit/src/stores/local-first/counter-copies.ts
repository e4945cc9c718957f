import type { Policy } from '../../strategies/policy.js';
import { RecentMap } from '../../base/recent-map.js';
import type { CounterCopy } from './counter-copy.js';

/** The local counters of each limit, by key or group. Limiters of one name share them, limit by limit. */
export class CounterCopies {
  readonly #limiters = new Map<string, Map<string, RecentMap<CounterCopy>>>();

  constructor(private readonly maxKeys: number) {}

  /** One for each of the policy's limits. */
  of({ name, limits }: Policy): RecentMap<CounterCopy>[] {
    const copiesByLimit = this.#limiters.get(name) ?? new Map<string, RecentMap<CounterCopy>>();
    this.#limiters.set(name, copiesByLimit);
    for (const { id } of limits)
      if (!copiesByLimit.has(id)) copiesByLimit.set(id, new RecentMap(this.maxKeys));
    return limits.map(({ id }) => copiesByLimit.get(id) as RecentMap<CounterCopy>);
  }

  /** Forgets the copies that have expired, unless the sweep at `now` found a key that uses them. */
  sweep(now: number): void {
    for (const copiesByLimit of this.#limiters.values()) {
      for (const limitCopies of copiesByLimit.values())
        limitCopies.deleteWhere(({ expiresAt, heldAt }) => expiresAt <= now && heldAt < now);
    }
  }

  keepOnly(names: ReadonlySet<string>): void {
    for (const name of this.#limiters.keys()) if (!names.has(name)) this.#limiters.delete(name);
  }
}
