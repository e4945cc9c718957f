import { show } from '../../diagnostics/show.js';
import type { Limiter } from '../../limiter/limiter.js';
import type { Address } from '../addresses/address.js';
import type { Ranges } from '../addresses/ranges.js';
import { andThen, type MaybeAsync } from '../maybe-async.js';
import type { FromRequest, HeaderStyle } from '../options.js';
import type { Slots } from '../slots.js';
import { pathOf, type Visit } from '../visit.js';
import type { Warnings } from '../warnings.js';
import type { Budget } from './budget.js';
import type { Budgets } from './budgets.js';
import type { EarlyReads } from './early-reads.js';
import { generatedKey, keyReader, needsUser, type KeyReader } from './keys.js';
import { followsHandler, isEnabled, runsAfterGuards, type Barrier, type Origin, type Plan } from './plan.js';
import type { Settings } from './schema.js';

/** A plan, tied to its budget and ready for requests. */
export class Rule {
  readonly settings: Settings;
  readonly budget: Budget;
  readonly slots: Slots | undefined;
  readonly headers: readonly HeaderStyle[];
  readonly #readKey: KeyReader;
  readonly #runsAfterGuards: boolean;
  readonly #choices = new Map<unknown, Rule>();

  constructor(
    readonly plan: Plan,
    route: Origin | undefined,
    budgets: Budgets,
    private readonly warnings: Warnings,
    private readonly earlyReads: EarlyReads,
  ) {
    const scope = plan.settings.scope === 'route' ? route : undefined;
    this.settings = plan.settings;
    this.budget = budgets.of(plan.budget, scope);
    this.slots = isEnabled(plan) ? budgets.slotsOf(plan, scope) : undefined;
    this.headers = plan.settings.headers ?? ['legacy'];
    this.#runsAfterGuards = runsAfterGuards(plan);
    this.#readKey = keyReader(plan.key, plan.budget.limiter !== undefined);
    for (const [name, each] of plan.choice?.plans ?? []) {
      this.#choices.set(name, new Rule(each, route, budgets, warnings, earlyReads));
    }
  }

  /** The rule that the `limiter` function picks. The name may be the client's choice, so a wrong one is no error. */
  chosenFor(visit: Visit): MaybeAsync<Rule> {
    return andThen(this.plan.choice && this.#call('limiter', this.plan.choice.choose, visit), (name) => {
      if (name != null && !this.#choices.has(name)) {
        this.#warn(
          `"limiter" gave ${show(name)}, which is none of the "limiters". The inherited budget applies.`,
        );
      }
      return this.#choices.get(name) ?? this;
    });
  }

  skips(visit: Visit, address: Address | undefined): MaybeAsync<unknown> {
    const { enabled, allowList, skipPaths, skip } = this.settings;
    return (
      enabled === false ||
      allowList?.has(address) ||
      skipPaths?.(pathOf(visit.request)) ||
      (skip && this.#call('skip', skip, visit))
    );
  }

  keyFor(visit: Visit, address: Address | undefined): MaybeAsync<string> {
    const { tracker } = visit;
    const { key, hasOwnKey } = this.plan;
    // A tracker holds only where its guard is placed, and other routes count the same budget by address.
    if (tracker && !hasOwnKey)
      return this.#watch('getTracker', 'getTracker', visit, () =>
        generatedKey(tracker, visit, address, true),
      );
    if (key === 'ip') return this.#readKey(visit, address);
    const option = typeof key === 'string' ? 'key' : 'keyGenerator';
    return this.#watch(option, key, visit, () => this.#readKey(visit, address));
  }

  /** `undefined` if the function gave no cost. */
  costFor(visit: Visit): MaybeAsync<number | undefined> {
    const { cost = 1 } = this.settings;
    if (typeof cost === 'number') return cost;
    return andThen(this.#call('cost', cost, visit), (given) => {
      const amount = amountOf(given);
      if (amount !== undefined && amount < Infinity) return amount;
      this.#warn(`"cost" gave ${show(given)}, which is no finite number of 0 or more. Such a call gets 400.`);
      return undefined;
    });
  }

  limiterFor(visit: Visit): MaybeAsync<Limiter> {
    const { max } = this.plan.budget.limits;
    if (typeof max !== 'function') return this.budget.limiter;
    return andThen(this.#call('max', max, visit), (given) => {
      const amount = amountOf(given);
      if (amount !== undefined) return this.budget.limiterFor(amount);
      if (given != null)
        this.#warn(`"max" gave ${show(given)}, which is no number of 0 or more. The inherited one applies.`);
      return this.budget.limiter;
    });
  }

  #call(option: string, callback: FromRequest<unknown>, visit: Visit): MaybeAsync<unknown> {
    return this.#watch(option, callback, visit, () => callback(visit.request, visit.context));
  }

  /** In Nest, `afterGuards` either way says that the order is meant, unless it leaves a user's key without a user. */
  #watch<T>(option: string, source: object | string, visit: Visit, read: () => MaybeAsync<T>): MaybeAsync<T> {
    const isMeant = this.#runsAfterGuards || (this.settings.afterGuards === false && !needsUser(source));
    return isMeant && visit.context ? read() : this.earlyReads.watch({ option, source }, visit, read);
  }

  #warn(problem: string): void {
    this.warnings.once(
      'PENSTOCK_BAD_CALLBACK_RESULT',
      `In the budget ${JSON.stringify(this.budget.name)}, ${problem}`,
    );
  }
}

/** All that applies to one route. */
export class RuleSet {
  readonly beforeGuards: readonly Rule[];
  readonly afterGuards: readonly Rule[];
  readonly barriers: readonly Barrier[];
  /** They lift countries. */
  readonly allowLists: readonly Ranges[];
  readonly followsHandler: boolean;
  readonly isEmpty: boolean;

  /** A route that is `skipped` keeps its barriers. */
  constructor(allPlans: readonly Plan[], skipped: boolean, ruleOf: (plan: Plan) => Rule) {
    const plans = allPlans.filter(isEnabled);
    const rules = skipped ? [] : plans.map(ruleOf);
    this.beforeGuards = rules.filter(({ plan }) => !runsAfterGuards(plan));
    this.afterGuards = rules.filter(({ plan }) => runsAfterGuards(plan));
    this.barriers = [...new Set(plans.flatMap(({ barriers }) => barriers))];
    this.allowLists = plans.flatMap(({ settings }) => settings.allowList ?? []);
    this.followsHandler = rules.some(({ plan }) => followsHandler(plan));
    this.isEmpty = rules.length === 0 && this.barriers.length === 0;
  }
}

function amountOf(given: unknown): number | undefined {
  const amount = typeof given === 'string' && given.trim() !== '' ? Number(given) : given;
  const isAmount = typeof amount === 'number' && amount >= 0;
  return isAmount ? (amount < Infinity ? Math.min(amount, Number.MAX_SAFE_INTEGER) : amount) : undefined;
}
