import type { Type } from '@nestjs/common';
import type { PriorityLevel } from '../../requests/overload/priority.js';
import { RouteLoad } from '../../requests/overload/route-load.js';
import type { RequestLimiter } from '../../requests/request-limiter.js';
import {
  needsHandlerResult,
  isEnabled,
  possiblePlans,
  runsAfterGuards,
  type Origin,
  type RulePlan,
} from '../../requests/rules/rule-inheritance.js';
import type { RuleSet } from '../../requests/rules/rule.js';
import { nearestRateLimitEnhancer, type Enhancer } from '../enhancers/enhancer-metadata.js';
import { handlerName, className, kindOf, methodsOf } from './handler-metadata.js';
import type { Callback, HandlerKind, AppClass } from './handler-metadata.js';
import { addAfterGuardSteps } from '../enhancers/after-guards.js';
import { limitMetadataOf, priorityMetadataOf } from '../decorators/limit-metadata.js';

/**
 * Tracing, such as @nestjs/observe's, hands Nest a wrapper of each handler with a copy of its metadata. This entry
 * leads back to the handler that was discovered.
 */
const DISCOVERED = Symbol.for('penstock.rate-limit.discovered');

/** One handler of one class, and all that boot can know about its limits. */
export class Route {
  readonly origin: Origin;
  readonly kind: HandlerKind;
  /** The `RateLimitGuard` or `RateLimitInterceptor` that the app placed on the handler or its class. */
  readonly enhancer: Enhancer | undefined;
  /** Whether the handler itself has a `@RateLimit`. */
  readonly hasOwnLimits: boolean;
  /** Whether the handler or its class has a `@RateLimit`. */
  readonly isDecorated: boolean;
  readonly waitsForGuards: boolean;
  readonly needsHandlerResult: boolean;
  readonly priority: PriorityLevel | undefined;
  /** Whether a limit's `queue` may hold its calls. */
  readonly isQueued: boolean;
  /** Whether it was found at boot. Only then does Nest run the steps that come after the guards. */
  isDiscovered = false;

  readonly #plans: readonly RulePlan[];
  readonly #skipped: boolean;
  #rules: RuleSet | undefined;
  #load: RouteLoad | undefined;

  constructor(
    private readonly requestLimiter: RequestLimiter,
    readonly appClass: AppClass,
    classPlans: readonly RulePlan[],
    method: string,
    readonly callback: Callback,
  ) {
    const [own, inherited] = [limitMetadataOf(callback), limitMetadataOf(appClass.type)];
    this.origin = {
      where: `@RateLimit on ${appClass.type.name}.${method}`,
      name: () => handlerName(appClass, method, callback),
    };
    this.kind = kindOf(callback);
    this.enhancer = nearestRateLimitEnhancer(appClass.type, callback);
    this.hasOwnLimits = own.limits.length > 0;
    this.isDecorated = this.hasOwnLimits || inherited.limits.length > 0;
    this.#plans = requestLimiter.planner.stack(classPlans, own.limits, this.origin);
    this.#skipped = own.skip || (inherited.skip && !this.hasOwnLimits);

    const active = this.#skipped ? [] : this.#plans.filter(isEnabled);
    this.waitsForGuards = active.some(runsAfterGuards);
    this.needsHandlerResult = active.some(needsHandlerResult);
    this.isQueued = active.flatMap(possiblePlans).some(({ settings }) => settings.queue);
    this.priority =
      priorityMetadataOf(callback) ??
      priorityMetadataOf(appClass.type) ??
      (this.#skipped ? 'critical' : undefined);
  }

  get load(): RouteLoad {
    return (this.#load ??= new RouteLoad());
  }

  /** Made later than the rest, since a budget's name needs `RouterModule`'s prefixes. */
  get rules(): RuleSet {
    return (this.#rules ??= this.requestLimiter.rulesOf(this.#plans, this.origin, this.#skipped));
  }
}

/** The app's routes. They are found before Nest reads their enhancers, so that some can be given more. */
export class Routes {
  readonly discovered: Route[] = [];
  readonly #byClass = new Map<Type, { plans: readonly RulePlan[]; routes: WeakMap<Callback, Route> }>();
  #isPrepared = false;

  constructor(
    private readonly requestLimiter: RequestLimiter,
    appClasses: readonly AppClass[],
  ) {
    for (const appClass of appClasses) {
      for (const [method, callback] of methodsOf(appClass.type)) {
        if (mayBeLimited(appClass.type, callback)) this.#discover(appClass, method, callback);
      }
    }
  }

  /** Makes every budget, in an order that gives each the same name in every process. */
  prepare(): void {
    if (this.#isPrepared) return;
    for (const route of this.discovered) {
      if (route.kind !== 'other' || route.hasOwnLimits) void route.rules;
    }
    this.#isPrepared = this.requestLimiter.budgets.hasBooted = true;
  }

  of(type: Type, callback: Callback): Route {
    this.prepare();
    return this.#byClass.get(type)?.routes.get(callback) ?? this.#firstSeen(type, callback);
  }

  #discover(appClass: AppClass, method: string, callback: Callback): void {
    const route = this.#add(appClass, method, callback);
    this.discovered.push(route);
    if (route.waitsForGuards || route.needsHandlerResult)
      addAfterGuardSteps(appClass.type, method, callback, route.needsHandlerResult);
    route.isDiscovered = true;
    Reflect.defineMetadata(DISCOVERED, callback, callback);
  }

  #firstSeen(type: Type, callback: Callback): Route {
    const routes = this.#byClass.get(type)?.routes;
    const wrapped = routes?.get(Reflect.getMetadata(DISCOVERED, callback));
    if (!wrapped) return this.#add({ type, modulePath: () => '' }, (callback as () => void).name, callback);
    routes?.set(callback, wrapped);
    return wrapped;
  }

  #add(appClass: AppClass, method: string, callback: Callback): Route {
    let known = this.#byClass.get(appClass.type);
    if (!known) {
      const { planner } = this.requestLimiter;
      const origin = { where: `@RateLimit on ${appClass.type.name}`, name: () => className(appClass) };
      known = {
        plans: planner.stack([planner.root], limitMetadataOf(appClass.type).limits, origin),
        routes: new WeakMap(),
      };
      this.#byClass.set(appClass.type, known);
    }
    const route = new Route(this.requestLimiter, appClass, known.plans, method, callback);
    known.routes.set(callback, route);
    return route;
  }
}

/** Other libraries run guards too. Their handlers can be recognised only by a decorator or a placed guard. */
function mayBeLimited(type: Type, callback: Callback): boolean {
  const hasOwnLimits = limitMetadataOf(callback).limits.length > 0;
  const kind = kindOf(callback);
  if (kind === 'field') return hasOwnLimits;
  return (
    kind !== 'other' ||
    hasOwnLimits ||
    limitMetadataOf(type).limits.length > 0 ||
    nearestRateLimitEnhancer(type, callback) !== undefined
  );
}
