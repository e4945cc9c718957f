import { leasesOf, type Store } from '../../stores/store.js';
import { ConcurrencyLimit } from '../concurrency/concurrency-limit.js';
import { Budget } from './budget.js';
import type { BudgetPlan, Origin, RulePlan } from '../rules/rule-inheritance.js';

const MAX_AD_HOC = 1000;

/** The origin of a `checkRateLimit` call. Each call has a new one, so its budget is found by name. */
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
  readonly addedAfterBoot = new Set<Budget>();
  hasBooted = false;
  readonly #byPlan = new Map<BudgetPlan, Map<Origin | undefined, Budget>>();
  readonly #slots = new Map<Origin, Map<string, ConcurrencyLimit>>();
  readonly #slotNames = new Set<string>();
  #adHocCount = 0;

  constructor(private readonly defaultStore: Store) {}

  /** The plan's budget. With a `route`, the route's own copy of it. */
  of(plan: BudgetPlan, route?: Origin): Budget {
    if (plan.origin instanceof AdHocOrigin) return this.#adHocBudget(plan, route);
    const copies = this.#byPlan.get(plan) ?? new Map<Origin | undefined, Budget>();
    let budget = copies.get(route);
    if (!budget) {
      budget = new Budget(uniqueName(nameOf(plan, route), this.byName), plan, this.defaultStore);
      this.#register(budget);
      this.#byPlan.set(plan, copies.set(route, budget));
    }
    return budget;
  }

  /** The limit for `maxConcurrent`. Like a budget, it is shared by all routes that inherit the option. */
  slotsOf({ slots, budget }: RulePlan, route?: Origin): ConcurrencyLimit | undefined {
    if (!slots || slots.size === Infinity || slots.origin instanceof AdHocOrigin) return undefined;
    const { store = this.defaultStore, ...failure } = budget.storage;
    const owner = route ?? slots.origin;
    const limits = this.#slots.get(owner) ?? new Map<string, ConcurrencyLimit>();
    const id = `${slots.origin.name()} ${slots.size}`;
    let limit = limits.get(id);
    if (!limit) {
      const name = uniqueName(owner.name(), this.#slotNames);
      const leases = leasesOf(store, `${slots.origin.where}: "maxConcurrent"`);
      limit = new ConcurrencyLimit(name, slots.size, store, leases, failure);
      this.#slotNames.add(name);
      this.#slots.set(owner, limits.set(id, limit));
    }
    return limit;
  }

  #register(budget: Budget): void {
    this.byName.set(budget.name, budget);
    if (this.hasBooted) this.addedAfterBoot.add(budget);
  }

  /** After `MAX_AD_HOC` budgets, a new one still counts in the store, but isn't registered here. */
  #adHocBudget(plan: BudgetPlan, route: Origin | undefined): Budget {
    const name = route ? `${nameOf(plan)} ${route.name()}` : nameOf(plan);
    let budget = this.byName.get(name);
    if (!budget) {
      budget = new Budget(name, plan, this.defaultStore);
      if (this.#adHocCount++ < MAX_AD_HOC) this.#register(budget);
    }
    return budget;
  }
}

function nameOf({ origin, limiter }: BudgetPlan, route?: Origin): string {
  const name = (route ?? origin).name();
  return limiter === undefined || limiter === name ? name : `${name} (${limiter})`;
}

function uniqueName(name: string, taken: { has(name: string): boolean }): string {
  let candidate = name;
  for (let n = 2; taken.has(candidate); n++) candidate = `${name} #${n}`;
  return candidate;
}
