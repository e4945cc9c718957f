import { Limiter } from '../../limiter/limiter.js';
import type { LimitOptions } from '../../limiter/limits.js';
import { healthOf } from '../../stores/failover/store-health.js';
import type { Store } from '../../stores/store.js';
import type { BudgetPlan } from '../rules/rule-inheritance.js';

const MAX_LIMITERS = 1000;

/** Counters that one or more routes share. */
export class Budget {
  allowed = 0;
  refused = 0;
  /** The limiter for the budget's fixed `max`. */
  readonly limiter: Limiter;
  /** One for each value that a `max` function gave. They have one name, and so share their counters. */
  readonly #byMax = new Map<number, Limiter>();

  constructor(
    readonly name: string,
    readonly plan: BudgetPlan,
    private readonly defaultStore: Store,
  ) {
    this.limiter = this.#create(plan.fixedMax);
  }

  limiterFor(max: number): Limiter {
    let limiter = this.#byMax.get(max);
    if (!limiter) {
      if (this.#byMax.size >= MAX_LIMITERS) this.#byMax.clear();
      this.#byMax.set(max, (limiter = this.#create(max)));
    }
    return limiter;
  }

  async reset(keys: readonly string[]): Promise<void> {
    await Promise.all(this.#oneOfEachShape().flatMap((limiter) => keys.map((key) => limiter.reset(key))));
  }

  /** Clears what this process has counted during an outage. */
  async clearLocal(): Promise<void> {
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

  #create(max: number | undefined): Limiter {
    const { limits, storage, origin } = this.plan;
    const options = {
      store: this.defaultStore,
      ...storage,
      ...(limits as LimitOptions),
      max,
      name: this.name,
    };
    return new Limiter(options, origin.where);
  }
}
