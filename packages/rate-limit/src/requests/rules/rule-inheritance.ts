import { nearest } from '../../base/diagnostics/did-you-mean.js';
import { conflictingOptions, invalidOption } from '../../base/options/check-options.js';
import { checkTimeZoneIsUsed, inheritLimit } from '../../limiter/limit-inheritance.js';
import type { IpRanges } from '../addresses/ip-ranges.js';
import type { CountryRule } from '../geo/country-rule.js';
import type { GeoSettings } from '../geo/geo-options.js';
import type { FromRequest } from '../options/request-options.js';
import { needsUser, type KeyFunction } from './keys.js';
import { limitsOf, settingsOf, storageOf } from '../options/option-schemas.js';
import type {
  CheckedLimiterOptions,
  CheckedRule,
  Limits,
  RuleSettings,
  StoreSettings,
} from '../options/option-schemas.js';

/** Where options were written: the module, a named limiter, a class or a handler. */
export interface Origin {
  /** For errors, such as `@RateLimit on Auth.login`. */
  readonly where: string;
  /** For the budgets that belong there, such as `POST /login`. The same in every process. */
  name(): string;
}

/** The options of one budget. Rule plans that hold the same object share the budget. */
export interface BudgetPlan {
  readonly origin: Origin;
  readonly limits: Limits;
  /** The nearest `max` that is no function. */
  readonly fixedMax: number | undefined;
  readonly storage: StoreSettings;
  /** The named limiter that this is, or is a copy of. */
  readonly limiter?: string;
}

/** A deny list and a country rule, which apply before any limit. Those of the module, class and handler all apply. */
export interface AccessRule {
  readonly denyList: IpRanges | undefined;
  readonly countries: CountryRule | undefined;
  readonly dryRun: boolean;
}

/** One limit, with all that it inherits filled in. */
export interface RulePlan {
  readonly settings: RuleSettings;
  readonly key: string | KeyFunction;
  /** Whether the key was chosen below the module, and so beats a guard's `getTracker`. */
  readonly hasOwnKey: boolean;
  readonly budget: BudgetPlan;
  readonly slots?: { readonly origin: Origin; readonly size: number };
  readonly accessRules: readonly AccessRule[];
  readonly geo?: GeoSettings;
  /** For a `limiter` function: the plan for each name that it may give. */
  readonly choice?: { readonly choose: FromRequest<unknown>; readonly plans: ReadonlyMap<string, RulePlan> };
}

export interface NamedLimiter {
  readonly options: CheckedRule;
  readonly budget: BudgetPlan;
}

/** Merges the options of the module, named limiters, classes and handlers into rule plans, at boot. */
export class RulePlanner {
  /** The module's plan. */
  readonly root: RulePlan;
  readonly named = new Map<string, NamedLimiter>();

  constructor(
    options: CheckedLimiterOptions,
    origin: Origin,
    private readonly countryRule: (geo: GeoSettings, where: string) => CountryRule | undefined,
  ) {
    // The module's `timeZone` needs no period beside it, since it is a default for all routes.
    const { timeZone, ...others } = options;
    const limits = { timeZone, strategy: options.inheritedStrategy };
    const empty = { origin, limits, fixedMax: undefined, storage: storageOf(options) };
    const budget = newBudget(empty, others, origin);
    const defaults: RulePlan = { settings: {}, key: 'ip', hasOwnKey: false, budget, accessRules: [] };
    const module = { ...this.#applyOptions(defaults, options, origin), hasOwnKey: false };

    for (const [name, own] of options.limiters ?? []) {
      const place = { where: `${origin.where}, limiter ${JSON.stringify(name)}`, name: () => name };
      const storage = { ...budget.storage, ...storageOf(own) };
      this.named.set(name, {
        options: own,
        budget: { ...newBudget(budget, own, place), storage, limiter: name },
      });
      this.#withNamedLimiter(name, module, place); // Checks its options at boot, even if no route uses it.
    }
    this.root = this.#derive(module, { limiter: options.limiter }, origin);
  }

  /** The plans of a class or a handler, given those above it and its decorators from top to bottom. */
  stack(
    parents: readonly RulePlan[],
    decorators: readonly CheckedRule[],
    origin: Origin,
  ): readonly RulePlan[] {
    if (decorators.length === 0) return parents;
    const plans: RulePlan[] = [];
    for (const own of decorators) {
      const key = keyOf(own, parents[0].settings);
      const replaces = hasLimits(own) || own.limiter !== undefined || key !== undefined;
      for (const parent of replaces ? [parents.find((plan) => plan.key === key) ?? parents[0]] : parents) {
        const plan = this.#derive(parent, own, origin);
        const duplicate = plans.findIndex((other) => countsAlike(other, plan));
        if (duplicate < 0) plans.push(plan);
        else plans[duplicate] = this.#derive(plans[duplicate], own, origin);
      }
    }
    const inherited = parents.flatMap(({ accessRules }) => accessRules);
    return plans.map((plan) => ({ ...plan, accessRules: [...new Set([...inherited, ...plan.accessRules])] }));
  }

  #derive(parent: RulePlan, own: CheckedRule, origin: Origin): RulePlan {
    const { limiter } = own;
    const planFor = (name: string): RulePlan =>
      this.#applyOptions(this.#withNamedLimiter(name, parent, origin), own, origin);
    if (typeof limiter === 'string') {
      if (!hasLimits(own)) return planFor(limiter);
      const problem = `"limiter" names a budget, so "${Object.keys(limitsOf(own))[0]}" has no effect.`;
      throw conflictingOptions(origin.where, `${problem} Put it in the limiter, or in a second @RateLimit.`);
    }

    let plan = this.#applyOptions(parent, own, origin);
    if (hasLimits(own)) plan = { ...plan, budget: newBudget(parent.budget, own, origin), choice: undefined };
    else if (plan.key !== parent.key) plan = { ...plan, budget: { ...parent.budget, origin } };

    if (limiter) {
      if (this.named.size === 0)
        throw conflictingOptions(origin.where, '"limiter" needs the module\'s "limiters".');
      const plans = new Map([...this.named.keys()].map((name) => [name, planFor(name)]));
      return { ...plan, choice: { choose: limiter, plans } };
    }
    if (!plan.choice) return plan;
    const plans = new Map(
      [...plan.choice.plans].map(([name, each]) => [name, this.#derive(each, own, origin)]),
    );
    return { ...plan, choice: { ...plan.choice, plans } };
  }

  #withNamedLimiter(name: string, parent: RulePlan, origin: Origin): RulePlan {
    const named = this.named.get(name);
    if (!named) {
      const known = [...this.named.keys()];
      const allowed = `one of the module's "limiters" (${known.join(', ') || 'it has none'})`;
      throw invalidOption({ where: origin.where, name: 'limiter' }, name, allowed, nearest(name, known));
    }
    // A named limiter is meant to be shared, so it doesn't inherit `scope: 'route'`.
    const plan = this.#applyOptions(parent, { scope: 'shared', ...named.options }, named.budget.origin);
    return { ...plan, budget: named.budget, choice: undefined };
  }

  /** Overrides a plan's settings with `own`. The budget stays the same. */
  #applyOptions(parent: RulePlan, own: CheckedRule, origin: Origin): RulePlan {
    if (own.key !== undefined && own.keyGenerator) {
      throw conflictingOptions(origin.where, '"key" and "keyGenerator" both say who is counted. Keep one.');
    }
    const settings = { ...parent.settings, ...settingsOf(own) };
    const renamesHeader = own.apiKeyHeader && parent.key === keyOf({ key: 'api-key' }, parent.settings);
    const key = keyOf(own, settings) ?? (renamesHeader ? keyOf({ key: 'api-key' }, settings) : undefined);

    const ownGeo = settings.enabled === false ? undefined : own.geoLocation;
    const geo = ownGeo ? inheritGeo(parent.geo, ownGeo) : parent.geo;
    const countries = ownGeo && geo && this.countryRule(geo, origin.where);
    const accessRule = { denyList: own.denyList, countries, dryRun: settings.dryRun ?? false };
    return {
      ...parent,
      settings,
      key: key ?? parent.key,
      hasOwnKey: parent.hasOwnKey || key !== undefined,
      slots: own.maxConcurrent === undefined ? parent.slots : { origin, size: own.maxConcurrent },
      accessRules: own.denyList || countries ? [...parent.accessRules, accessRule] : parent.accessRules,
      geo,
    };
  }
}

/** The plan, and those that its `limiter` function may choose. */
export function possiblePlans(plan: RulePlan): RulePlan[] {
  return [plan, ...(plan.choice?.plans.values() ?? [])];
}

export function runsAfterGuards(plan: RulePlan): boolean {
  return possiblePlans(plan).some(({ settings, key }) => settings.afterGuards ?? needsUser(key));
}

/** Whether there are slots to release or a refund or final cost to decide when the handler ends. */
export function needsHandlerResult(plan: RulePlan): boolean {
  return possiblePlans(plan).some(
    ({ settings, slots }) =>
      settings.finalCost ||
      settings.skipSuccessfulRequests ||
      settings.skipFailedRequests ||
      (slots && slots.size < Infinity),
  );
}

export function isEnabled(plan: RulePlan): boolean {
  return plan.settings.enabled !== false;
}

function hasLimits(options: CheckedRule): boolean {
  return Object.keys(limitsOf(options)).length > 0;
}

/**
 * Inherits only `max`, the window or period, and `strategy`, so that the module's burst or block never applies to a
 * stricter route.
 */
function newBudget({ limits, fixedMax, storage }: BudgetPlan, own: Limits, origin: Origin): BudgetPlan {
  const { max, windowMs, period, timeZone, strategy } = limits;
  const merged = inheritLimit(origin.where, { max, windowMs, period, timeZone, strategy }, limitsOf(own));
  checkTimeZoneIsUsed(origin.where, own, merged);
  return {
    origin,
    limits: merged,
    fixedMax: typeof own.max === 'number' ? own.max : fixedMax,
    storage,
  };
}

function keyOf(own: CheckedRule, inherited: RuleSettings): string | KeyFunction | undefined {
  if (own.key !== 'api-key') return own.keyGenerator ?? own.key;
  return `headers.${own.apiKeyHeader ?? inherited.apiKeyHeader ?? 'x-api-key'}`;
}

function countsAlike(a: RulePlan, b: RulePlan): boolean {
  return a.budget === b.budget && a.key === b.key && a.choice?.choose === b.choice?.choose;
}

/** The parent's country lists aren't copied, because the parent's own access rule still applies. */
function inheritGeo(parent: GeoSettings | undefined, own: GeoSettings): GeoSettings {
  const { allowedCountries, blockedCountries, ...inherited } = parent ?? {};
  return { ...inherited, ...own };
}
