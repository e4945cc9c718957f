import { leasesOf, type Store } from '../../stores/store.js';
import { ConcurrencyLimit } from '../concurrency/concurrency-limit.js';
import { Budget } from './budget.js';
import type { BudgetPlan, Origin, RulePlan } from '../rules/rule-inheritance.js';

const MAX_AD_HOC = 1000;

/** An origin that is made anew for each call, so that only its name tells which budget is meant. */
export class AdHocOrigin implements Origin {
  constructor(
    readonly where: string,
    readonly name: () => string,
  ) {}
}

/** Every budget of an app, each under a name of its own. */
export class BudgetRegistry {
  readonly byName = new Map<string, Budget>();
  /** The listed budgets that were made after the boot, and so may be unknown to other processes. */
  readonly late = new Set<Budget>();
  hasBooted = false;
  readonly #byPlan = new Map<BudgetPlan, Map<Origin | undefined, Budget>>();
  readonly #slots = new Map<Origin, Map<string, ConcurrencyLimit>>();
  readonly #slotNames = new Set<string>();
  #adHoc = 0;

  constructor(private readonly defaultStore: Store) {}

  /** Given a route, that route's own copy. */
  of(plan: BudgetPlan, route?: Origin): Budget {
    if (plan.origin instanceof AdHocOrigin) return this.#byNameAlone(plan, route);
    const copies = this.#byPlan.get(plan) ?? new Map<Origin | undefined, Budget>();
    let budget = copies.get(route);
    if (!budget) {
      budget = new Budget(unused(nameOf(plan, route), this.byName), plan, this.defaultStore);
      this.#list(budget);
      this.#byPlan.set(plan, copies.set(route, budget));
    }
    return budget;
  }

  /** The slots of `maxConcurrent`, which like a budget belong where they are written. */
  slotsOf({ slots, budget }: RulePlan, route?: Origin): ConcurrencyLimit | undefined {
    if (!slots || slots.size === Infinity || slots.origin instanceof AdHocOrigin) return undefined;
    const { store = this.defaultStore, ...failure } = budget.storage;
    const owner = route ?? slots.origin;
    const pools = this.#slots.get(owner) ?? new Map<string, ConcurrencyLimit>();
    const id = `${slots.origin.name()} ${slots.size}`;
    let pool = pools.get(id);
    if (!pool) {
      const name = unused(owner.name(), this.#slotNames);
      const leases = leasesOf(store, `${slots.origin.where}: "maxConcurrent"`);
      pool = new ConcurrencyLimit(name, slots.size, store, leases, failure);
      this.#slotNames.add(name);
      this.#slots.set(owner, pools.set(id, pool));
    }
    return pool;
  }

  #list(budget: Budget): void {
    this.byName.set(budget.name, budget);
    if (this.hasBooted) this.late.add(budget);
  }

  /** Beyond the bound a budget still counts, in the store, but isn't listed. */
  #byNameAlone(plan: BudgetPlan, route: Origin | undefined): Budget {
    const name = route ? `${nameOf(plan)} ${route.name()}` : nameOf(plan);
    let budget = this.byName.get(name);
    if (!budget) {
      budget = new Budget(name, plan, this.defaultStore);
      if (this.#adHoc++ < MAX_AD_HOC) this.#list(budget);
    }
    return budget;
  }
}

function nameOf({ origin, limiter }: BudgetPlan, route?: Origin): string {
  const name = (route ?? origin).name();
  return limiter === undefined || limiter === name ? name : `${name} (${limiter})`;
}

function unused(name: string, taken: { has(name: string): boolean }): string {
  let candidate = name;
  for (let n = 2; taken.has(candidate); n++) candidate = `${name} #${n}`;
  return candidate;
}
