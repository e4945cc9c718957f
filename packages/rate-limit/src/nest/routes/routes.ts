import type { Type } from '@nestjs/common';
import type { RequestLimiter } from '../../requests/request-limiter.js';
import {
  followsHandler,
  isEnabled,
  runsAfterGuards,
  type Origin,
  type RulePlan,
} from '../../requests/rules/rule-inheritance.js';
import type { RuleSet } from '../../requests/rules/rule.js';
import { nearestRateLimitEnhancer, type Enhancer } from '../enhancers/enhancer-metadata.js';
import { handlerName, className, kindOf, methodsOf } from './handler-metadata.js';
import type { Callback, HandlerKind, AppClass } from './handler-metadata.js';
import { addAfterGuardSteps } from '../enhancers/after-guards.js';
import { limitMetadataOf } from '../decorators/limit-metadata.js';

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
  /** Whether the handler or its class has. */
  readonly isDecorated: boolean;
  readonly waitsForGuards: boolean;
  readonly followsHandler: boolean;
  /** Whether Nest will run the steps that come after the guards. */
  hasAfterGuardSteps = false;

  readonly #plans: readonly RulePlan[];
  readonly #skipped: boolean;
  #rules: RuleSet | undefined;

  constructor(
    private readonly requestLimiter: RequestLimiter,
    readonly host: AppClass,
    hostPlans: readonly RulePlan[],
    method: string,
    readonly callback: Callback,
  ) {
    const [own, inherited] = [limitMetadataOf(callback), limitMetadataOf(host.type)];
    this.origin = {
      where: `@RateLimit on ${host.type.name}.${method}`,
      name: () => handlerName(host, method, callback),
    };
    this.kind = kindOf(callback);
    this.enhancer = nearestRateLimitEnhancer(host.type, callback);
    this.hasOwnLimits = own.limits.length > 0;
    this.isDecorated = this.hasOwnLimits || inherited.limits.length > 0;
    this.#plans = requestLimiter.planner.stack(hostPlans, own.limits, this.origin);
    this.#skipped = own.skip || (inherited.skip && !this.hasOwnLimits);

    const active = this.#skipped ? [] : this.#plans.filter(isEnabled);
    this.waitsForGuards = active.some(runsAfterGuards);
    this.followsHandler = active.some(followsHandler);
  }

  /** Made later than the rest, since a budget's name needs `RouterModule`'s prefixes. */
  get rules(): RuleSet {
    return (this.#rules ??= this.requestLimiter.rulesOf(this.#plans, this.origin, this.#skipped));
  }
}

/** The app's routes. They are found before Nest reads their enhancers, so that some can be given more. */
export class Routes {
  readonly discovered: Route[] = [];
  readonly #byHost = new Map<Type, { plans: readonly RulePlan[]; routes: WeakMap<Callback, Route> }>();
  #isPrepared = false;

  constructor(
    private readonly requestLimiter: RequestLimiter,
    hosts: readonly AppClass[],
  ) {
    for (const host of hosts) {
      for (const [method, callback] of methodsOf(host.type)) {
        if (mayBeLimited(host.type, callback)) this.#discover(host, method, callback);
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
    return this.#byHost.get(type)?.routes.get(callback) ?? this.#firstSeen(type, callback);
  }

  #discover(host: AppClass, method: string, callback: Callback): void {
    const route = this.#add(host, method, callback);
    this.discovered.push(route);
    if (route.waitsForGuards || route.followsHandler)
      addAfterGuardSteps(host.type, method, callback, route.followsHandler);
    route.hasAfterGuardSteps = true;
    Reflect.defineMetadata(DISCOVERED, callback, callback);
  }

  #firstSeen(type: Type, callback: Callback): Route {
    const routes = this.#byHost.get(type)?.routes;
    const wrapped = routes?.get(Reflect.getMetadata(DISCOVERED, callback));
    if (!wrapped) return this.#add({ type, modulePath: () => '' }, (callback as () => void).name, callback);
    routes?.set(callback, wrapped);
    return wrapped;
  }

  #add(host: AppClass, method: string, callback: Callback): Route {
    let known = this.#byHost.get(host.type);
    if (!known) {
      const { planner } = this.requestLimiter;
      const origin = { where: `@RateLimit on ${host.type.name}`, name: () => className(host) };
      known = {
        plans: planner.stack([planner.root], limitMetadataOf(host.type).limits, origin),
        routes: new WeakMap(),
      };
      this.#byHost.set(host.type, known);
    }
    const route = new Route(this.requestLimiter, host, known.plans, method, callback);
    known.routes.set(callback, route);
    return route;
  }
}

/** Other libraries run guards too, on methods that only a decorator or a placed guard marks out. */
function mayBeLimited(type: Type, callback: Callback): boolean {
  const isMarked = limitMetadataOf(callback).limits.length > 0;
  const kind = kindOf(callback);
  if (kind === 'field') return isMarked;
  return (
    kind !== 'other' ||
    isMarked ||
    limitMetadataOf(type).limits.length > 0 ||
    nearestRateLimitEnhancer(type, callback) !== undefined
  );
}
