import type { Policy } from '../../strategies/policy.js';
import { RecentMap } from '../recent-map.js';
import type { Tally } from './tally.js';

/** The tallies of each limit, by key or group. Through it, limiters of one name share them, limit by limit. */
export class TallyBook {
  readonly #limiters = new Map<string, Map<string, RecentMap<Tally>>>();

  constructor(private readonly maxKeys: number) {}

  /** One for each of the policy's limits. */
  pagesOf({ name, limits }: Policy): RecentMap<Tally>[] {
    const pages = this.#limiters.get(name) ?? new Map<string, RecentMap<Tally>>();
    this.#limiters.set(name, pages);
    for (const { id } of limits) if (!pages.has(id)) pages.set(id, new RecentMap(this.maxKeys));
    return limits.map(({ id }) => pages.get(id) as RecentMap<Tally>);
  }

  /** Forgets the tallies that have expired, unless an account was found to hold them just `now`. */
  sweep(now: number): void {
    for (const pages of this.#limiters.values()) {
      for (const page of pages.values())
        page.deleteWhere(({ expiresAt, heldAt }) => expiresAt <= now && heldAt < now);
    }
  }

  keepOnly(names: ReadonlySet<string>): void {
    for (const name of this.#limiters.keys()) if (!names.has(name)) this.#limiters.delete(name);
  }
}
