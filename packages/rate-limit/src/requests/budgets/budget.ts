import { usesPeriod } from '../../limiter/limit-inheritance.js';
import { Limiter } from '../../limiter/limiter.js';
import { healthOf } from '../../stores/failover/store-health.js';
import type { Store } from '../../stores/store.js';
import type { BudgetPlan } from '../rules/rule-inheritance.js';

const MAX_LIMITERS = 1000;

/** What the `max` function of each entry of `limits` gave, at the entry's index. */
type EntryMaxes = readonly (number | undefined)[];

/** Counters that one or more routes share. */
export class Budget {
  allowed = 0;
  refused = 0;
  /** The limiter for the budget's fixed `max`. */
  readonly limiter: Limiter;
  /** One for each result of the `max` functions. They have one name, and so share their counters. */
  readonly #byMax = new Map<number | string | undefined, Limiter>();

  constructor(
    readonly name: string,
    readonly plan: BudgetPlan,
    private readonly defaultStore: Store,
  ) {
    this.limiter = this.#create(plan.fixedMax);
  }

  /** A `max` that is `undefined` is inherited. */
  limiterFor(max = this.plan.fixedMax, entryMaxes?: EntryMaxes): Limiter {
    const id = entryMaxes ? `${max},${entryMaxes.join()}` : max;
    let limiter = this.#byMax.get(id);
    if (!limiter) {
      if (this.#byMax.size >= MAX_LIMITERS) this.#byMax.clear();
      this.#byMax.set(id, (limiter = this.#create(max, entryMaxes)));
    }
    return limiter;
  }

  async reset(keys: readonly string[]): Promise<void> {
    await Promise.all(this.#oneOfEachShape().flatMap((limiter) => keys.map((key) => limiter.reset(key))));
  }

  /** Clears what this process has counted during an outage. */
  async clearFallback(): Promise<void> {
    if (healthOf(this.limiter.store).errors === 0) return;
    await Promise.all(this.#oneOfEachShape().map((limiter) => limiter.clear()));
  }

  /** Limiters with the same limit ids share their counters, so one of each is enough. */
  #oneOfEachShape(): Limiter[] {
    const others = [...this.#byMax.values()];
    // A max of 0 or Infinity keeps its counters apart.
    const shapeOf = ({ policy }: Limiter): string => policy.limits.map(({ id }) => id).join();
    return [...new Map([...others, this.limiter].map((limiter) => [shapeOf(limiter), limiter])).values()];
  }

  #create(max: number | undefined, entryMaxes: EntryMaxes = []): Limiter {
    const { limits, storage, origin } = this.plan;
    // A lone limit is an entry too, so that its period doesn't conflict with a strategy that it has inherited.
    const entries = (limits.limits ?? [{}]).map((entry, i) => ({
      ...entry,
      max: typeof entry.max === 'function' ? entryMaxes[i] : entry.max,
    }));
    const options = {
      store: this.defaultStore,
      ...storage,
      ...limits,
      max,
      timeZone: usesPeriod(limits) ? limits.timeZone : undefined,
      limits: entries,
      name: this.name,
    };
    return new Limiter(options, origin.where);
  }
}
