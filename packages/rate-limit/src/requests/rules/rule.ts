import { messageOf, type ErrorCode } from '../../base/diagnostics/penstock-error.js';
import { show } from '../../base/diagnostics/show-value.js';
import type { Limiter } from '../../limiter/limiter.js';
import type { IpAddress } from '../addresses/ip-address.js';
import type { IpRanges } from '../addresses/ip-ranges.js';
import { andThen, firstResult, type MaybeAsync } from '../../base/scheduling/maybe-async.js';
import type { FromRequest, HeaderStyle } from '../options/request-options.js';
import type { ConcurrencyLimit } from '../concurrency/concurrency-limit.js';
import { pathOf, type IncomingCall } from '../incoming-call.js';
import type { Warnings } from '../../base/diagnostics/warnings.js';
import type { Budget } from '../budgets/budget.js';
import type { BudgetRegistry } from '../budgets/budget-registry.js';
import type { EarlyReadDetector } from './early-read-detector.js';
import { generatedKey, keyReader, needsUser, type KeyReader } from './keys.js';
import {
  needsHandlerResult,
  isEnabled,
  runsAfterGuards,
  type AccessRule,
  type Origin,
  type RulePlan,
} from './rule-inheritance.js';
import type { Limits, RuleSettings } from '../options/option-schemas.js';

/** A plan, tied to its budget and ready for requests. */
export class Rule {
  readonly settings: RuleSettings;
  readonly budget: Budget;
  readonly slots: ConcurrencyLimit | undefined;
  readonly headers: readonly HeaderStyle[];
  readonly #readKey: KeyReader;
  readonly #runsAfterGuards: boolean;
  /** `limits`, if the `max` of any entry is a function. */
  readonly #entriesWithMaxFunction: Limits['limits'];
  readonly #choices = new Map<unknown, Rule>();

  constructor(
    readonly plan: RulePlan,
    route: Origin | undefined,
    budgets: BudgetRegistry,
    private readonly warnings: Warnings,
    private readonly earlyReadDetector: EarlyReadDetector,
  ) {
    const scope = plan.settings.scope === 'route' ? route : undefined;
    this.settings = plan.settings;
    this.budget = budgets.of(plan.budget, scope);
    this.slots = isEnabled(plan) ? budgets.slotsOf(plan, scope) : undefined;
    this.headers = plan.settings.headers ?? ['legacy'];
    this.#runsAfterGuards = runsAfterGuards(plan);
    const { limits } = plan.budget.limits;
    this.#entriesWithMaxFunction = limits?.some(({ max }) => typeof max === 'function') ? limits : undefined;
    this.#readKey = keyReader(plan.key, plan.budget.limiter !== undefined);
    for (const [name, each] of plan.choice?.plans ?? []) {
      this.#choices.set(name, new Rule(each, route, budgets, warnings, earlyReadDetector));
    }
  }

  /** The rules that the `limiter` function may pick. */
  get choices(): Rule[] {
    return [...this.#choices.values()];
  }

  /** The rule that the `limiter` function picks. The name may be the client's choice, so a wrong one is no error. */
  chosenFor(call: IncomingCall): MaybeAsync<Rule> {
    return andThen(
      this.plan.choice && this.#runCallback('limiter', this.plan.choice.choose, call),
      (name) => {
        if (name != null && !this.#choices.has(name)) {
          this.#warn(
            `"limiter" gave ${show(name)}, which is none of the "limiters". The inherited budget applies.`,
          );
        }
        return this.#choices.get(name) ?? this;
      },
    );
  }

  skips(call: IncomingCall, address: IpAddress | undefined): MaybeAsync<unknown> {
    const { enabled, allowList, skipPaths, skip } = this.settings;
    return (
      enabled === false ||
      allowList?.has(address) ||
      skipPaths?.(pathOf(call.request)) ||
      (skip && this.#runCallback('skip', skip, call))
    );
  }

  keyFor(call: IncomingCall, address: IpAddress | undefined): MaybeAsync<string> {
    const { tracker } = call;
    const { key, hasOwnKey } = this.plan;
    // A tracker holds only where its guard is placed, and other routes count the same budget by address.
    if (tracker && !hasOwnKey)
      return this.#watch('getTracker', 'getTracker', call, () => generatedKey(tracker, call, address, true));
    if (key === 'ip') return this.#readKey(call, address);
    const option = typeof key === 'string' ? 'key' : 'keyGenerator';
    return this.#watch(option, key, call, () => this.#readKey(call, address));
  }

  /** `undefined` if the function gave no cost. */
  costFor(call: IncomingCall): MaybeAsync<number | undefined> {
    const { cost = 1 } = this.settings;
    if (typeof cost === 'number') return cost;
    return andThen(this.#runCallback('cost', cost, call), (given) => {
      const amount = amountOf(given);
      if (amount !== undefined && amount < Infinity) return amount;
      this.#warn(`"cost" gave ${show(given)}, which is no finite number of 0 or more. Such a call gets 400.`);
      return undefined;
    });
  }

  /** `undefined` if the estimate is to stand. Never rejects. */
  async finalCostFor({ request }: IncomingCall, result: unknown): Promise<number | undefined> {
    let problem: string;
    try {
      const given = await this.settings.finalCost?.(request, result);
      const amount = amountOf(given);
      if (amount !== undefined && amount < Infinity) return amount;
      problem = `gave ${show(given)}, which is no finite number of 0 or more`;
    } catch (error) {
      problem = `threw ${JSON.stringify(messageOf(error))}`;
    }
    this.#warn(`"finalCost" ${problem}. The estimate stays charged.`, 'PENSTOCK_FINAL_COST_FAILED');
    return undefined;
  }

  limiterFor(call: IncomingCall): MaybeAsync<Limiter> {
    const { max } = this.plan.budget.limits;
    const entries = this.#entriesWithMaxFunction;
    if (entries) {
      const maxes = allResults([max, ...entries.map((entry) => entry.max)], (each) =>
        this.#maxFor(each, call),
      );
      return andThen(maxes, ([inherited, ...own]) => this.budget.limiterFor(inherited, own));
    }
    if (typeof max !== 'function') return this.budget.limiter;
    return andThen(this.#maxFor(max, call), (amount) =>
      amount === undefined ? this.budget.limiter : this.budget.limiterFor(amount),
    );
  }

  /** What `max` gives, if it is a function and gives an amount. */
  #maxFor(max: Limits['max'], call: IncomingCall): MaybeAsync<number | undefined> {
    if (typeof max !== 'function') return undefined;
    return andThen(this.#runCallback('max', max, call), (given) => {
      const amount = amountOf(given);
      if (amount === undefined && given != null)
        this.#warn(`"max" gave ${show(given)}, which is no number of 0 or more. The inherited one applies.`);
      return amount;
    });
  }

  #runCallback(option: string, callback: FromRequest<unknown>, call: IncomingCall): MaybeAsync<unknown> {
    return this.#watch(option, callback, call, () => callback(call.request, call.context));
  }

  /**
   * Runs `read`, and warns if it reads a field that a guard sets later. In Nest, an explicit `afterGuards` turns the
   * warning off, except `false` with a user key.
   */
  #watch<T>(
    option: string,
    source: object | string,
    call: IncomingCall,
    read: () => MaybeAsync<T>,
  ): MaybeAsync<T> {
    const isIntended = this.#runsAfterGuards || (this.settings.afterGuards === false && !needsUser(source));
    return isIntended && call.context ? read() : this.earlyReadDetector.watch(option, source, call, read);
  }

  #warn(problem: string, code: ErrorCode = 'PENSTOCK_BAD_CALLBACK_RESULT'): void {
    this.warnings.once(code, `In the budget ${JSON.stringify(this.budget.name)}, ${problem}`);
  }
}

/** All that applies to one route. */
export class RuleSet {
  readonly beforeGuards: readonly Rule[];
  readonly afterGuards: readonly Rule[];
  readonly accessRules: readonly AccessRule[];
  /** Country rules don't apply to these addresses. */
  readonly allowLists: readonly IpRanges[];
  readonly needsHandlerResult: boolean;
  readonly isEmpty: boolean;

  /** A `skipped` route has no limits, but keeps its access rules. */
  constructor(allPlans: readonly RulePlan[], skipped: boolean, ruleOf: (plan: RulePlan) => Rule) {
    const plans = allPlans.filter(isEnabled);
    const rules = skipped ? [] : plans.map(ruleOf);
    this.beforeGuards = rules.filter(({ plan }) => !runsAfterGuards(plan));
    this.afterGuards = rules.filter(({ plan }) => runsAfterGuards(plan));
    this.accessRules = [...new Set(plans.flatMap(({ accessRules }) => accessRules))];
    this.allowLists = plans.flatMap(({ settings }) => settings.allowList ?? []);
    this.needsHandlerResult = rules.some(({ plan }) => needsHandlerResult(plan));
    this.isEmpty = rules.length === 0 && this.accessRules.length === 0;
  }
}

function amountOf(given: unknown): number | undefined {
  const amount = typeof given === 'string' && given.trim() !== '' ? Number(given) : given;
  const isAmount = typeof amount === 'number' && amount >= 0;
  return isAmount ? (amount < Infinity ? Math.min(amount, Number.MAX_SAFE_INTEGER) : amount) : undefined;
}

/** Calls `step` for each item, one after another. It makes no promise unless a step does. */
function allResults<Item, Result>(
  items: readonly Item[],
  step: (item: Item) => MaybeAsync<Result>,
): MaybeAsync<Result[]> {
  const results: Result[] = [];
  const done = firstResult(items, (item) => andThen(step(item), (result) => void results.push(result)));
  return andThen(done, () => results);
}
