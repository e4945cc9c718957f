import type { ExecutionContext } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import type { RequestLimiter } from '../../requests/request-limiter.js';
import { ResultWatcher } from '../../requests/result-watcher.js';
import { RequestCheck } from '../../requests/request-check.js';
import type { IncomingCall } from '../../requests/incoming-call.js';
import { isRateLimitEnhancer, isInterceptor } from './enhancer-metadata.js';
import { callIdentityOf, saveForAfterGuards } from './after-guards.js';
import type { RouteFinder } from '../routes/route-finder.js';
import type { Route, Routes } from '../routes/routes.js';
import { enforce } from '../transports/throw-refusal.js';
import { isRootField } from '../transports/graphql.js';
import { incomingCallOf, transportOf } from '../transports/transport.js';

/** The guards of one call share a context. It records that the call is counted, or delegated to a global enhancer. */
const STATE = Symbol.for('penstock.rate-limit.state');
type Context = ExecutionContext & { [STATE]?: 'counted' | 'delegated' };

/** A `RateLimitGuard` or `RateLimitInterceptor` that the app placed itself. */
interface PlacedEnhancer {
  readonly overriddenTracker: IncomingCall['tracker'];
}

/**
 * Decides which rate limit guard or interceptor (Nest calls both enhancers) checks a call, so that it is counted once.
 */
export class EnhancerSelector {
  /** The calls that a placed enhancer has counted, so that a later interceptor doesn't count them again. */
  readonly #counted = new WeakSet<object>();
  #globalEnhancers: { guard: boolean; interceptor: boolean } | undefined;

  constructor(
    readonly requestLimiter: RequestLimiter,
    readonly routes: Routes,
    readonly finder: RouteFinder,
    private readonly config: ApplicationConfig,
    private readonly guardsEveryRoute: boolean,
  ) {}

  /** For the app's first guard. It sheds before it counts, so that a refused call costs no store call and no budget. */
  runFirstGuard(context: Context): boolean | Promise<boolean> {
    const { shedder } = this.requestLimiter;
    const route = this.routes.of(context.getClass(), context.getHandler());
    if (!shedder || shedder.letsPass(route) || !isSheddable(context))
      return this.runAutomaticGuard(context, true, route);
    const admitted = enforce(context, shedder.check(route, incomingCallOf(context)));
    if (admitted === true) return this.runAutomaticGuard(context, true, route);
    return admitted.then(() => this.runAutomaticGuard(context, true, route));
  }

  /** For the automatic guard, which is the first global one, and for the guard that `@RateLimit` brings. */
  runAutomaticGuard(context: Context, isGlobal: boolean, route?: Route): boolean | Promise<boolean> {
    if (context[STATE] !== undefined) return true;
    route ??= this.routes.of(context.getClass(), context.getHandler());
    if (route.enhancer) return true;
    // Only a global guard knows that the app's global enhancers run for this call. In a hybrid app they may not.
    const { guard, interceptor } = (this.#globalEnhancers ??= this.#findGlobalEnhancers());
    if (isGlobal && (guard || interceptor)) {
      context[STATE] = 'delegated';
      return true;
    }
    const type = transportOf(context);
    if (!route.isDecorated && !(this.guardsEveryRoute && (type === 'http' || type === 'graphql')))
      return true;
    context[STATE] = 'counted';
    return this.#check(route, context, undefined, false);
  }

  runPlacedGuard(enhancer: PlacedEnhancer, context: Context): boolean | Promise<boolean> {
    const route = this.routes.of(context.getClass(), context.getHandler());
    if (context[STATE] === 'counted' || !actsOn(enhancer, route)) return true;
    context[STATE] = 'counted';
    if (this.#globalEnhancers?.interceptor !== false) this.#counted.add(callIdentityOf(context));
    return this.#check(route, context, enhancer, false);
  }

  runPlacedInterceptor(enhancer: PlacedEnhancer, context: ExecutionContext): boolean | Promise<boolean> {
    const route = this.routes.of(context.getClass(), context.getHandler());
    if (this.#counted.has(callIdentityOf(context)) || !actsOn(enhancer, route)) return true;
    this.#counted.add(callIdentityOf(context));
    return this.#check(route, context, enhancer, true);
  }

  /** Whether any guard or interceptor applies the limits of this HTTP route. */
  covers(route: Route): boolean {
    const { guard, interceptor } = this.#findGlobalEnhancers();
    return this.guardsEveryRoute || guard || interceptor || route.isDecorated || route.enhancer !== undefined;
  }

  /** Whether no guard counts the route's calls, because a `RateLimitInterceptor` is to. */
  leavesToInterceptor({ enhancer }: Route): boolean {
    if (enhancer) return isInterceptor(enhancer);
    const { guard, interceptor } = this.#findGlobalEnhancers();
    return interceptor && !guard;
  }

  #check(
    route: Route,
    context: ExecutionContext,
    enhancer: PlacedEnhancer | undefined,
    guardsHavePassed: boolean,
  ): boolean | Promise<boolean> {
    const result = this.#applyLimits(route, context, enhancer, guardsHavePassed);
    this.requestLimiter.shedder?.watchLimits(result);
    return result;
  }

  #applyLimits(
    route: Route,
    context: ExecutionContext,
    enhancer: PlacedEnhancer | undefined,
    guardsHavePassed: boolean,
  ): boolean | Promise<boolean> {
    const transport = transportOf(context);
    if (transport === 'library' && !route.isDecorated && !route.enhancer) return true;
    if (transport === 'graphql' && !route.hasOwnLimits && !isRootField(context)) return true;
    const { rules } = route;
    if (rules.isEmpty) return true;

    const call = incomingCallOf(context);
    if (enhancer) call.tracker = enhancer.overriddenTracker;
    const check = new RequestCheck(this.requestLimiter, rules, call);
    if (!route.waitsForGuards && !route.needsHandlerResult) return enforce(context, check.beforeGuards());
    if (!route.isDiscovered) {
      const problem = `${route.origin.name()} wasn't there at boot, so its limits run before its guards, with no refunds and no maxConcurrent. Provide its class directly, not by a factory.`;
      this.requestLimiter.warnings.once('PENSTOCK_UNDISCOVERED_HANDLER', problem);
      return enforce(context, check.beforeAndAfterGuards());
    }

    const watcher = route.needsHandlerResult ? new ResultWatcher(check) : undefined;
    saveForAfterGuards(context, { check, watcher });
    if (!guardsHavePassed) return enforce(context, check.beforeGuards());
    return enforce(context, check.beforeAndAfterGuards(), () => watcher?.guardsPassed());
  }

  /** Looked for at the first call, since `useGlobalGuards` comes after the modules are made. */
  #findGlobalEnhancers(): { guard: boolean; interceptor: boolean } {
    const { config } = this;
    const has = (instances: object[], scoped: { metatype: object | null }[]): boolean =>
      instances.some(isRateLimitEnhancer) || scoped.some(({ metatype }) => isRateLimitEnhancer(metatype));
    return {
      guard: has(config.getGlobalGuards(), config.getGlobalRequestGuards()),
      interceptor: has(config.getGlobalInterceptors(), config.getGlobalRequestInterceptors()),
    };
  }
}

/** The sender of a message may never learn of a refusal, so messages aren't shed. */
function isSheddable(context: ExecutionContext): boolean {
  const transport = transportOf(context);
  return transport === 'http' || (transport === 'graphql' && isRootField(context));
}

/** Of several placed enhancers, only the one nearest to the handler checks the call. */
function actsOn(enhancer: PlacedEnhancer, { enhancer: nearest }: Route): boolean {
  return !nearest || nearest === enhancer || (typeof nearest === 'function' && enhancer instanceof nearest);
}
