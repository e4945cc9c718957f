import type { ExecutionContext } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import type { Gate } from '../requests/gate.js';
import { Outcome } from '../requests/outcome.js';
import { Passage } from '../requests/passage.js';
import type { Visit } from '../requests/visit.js';
import { isDoor, isInterceptor } from './enhancers.js';
import { callOf, leaveForLateSteps } from './late-steps.js';
import type { RouteFinder } from './route-finder.js';
import type { Route, Routes } from './routes.js';
import { enforce } from './transports/errors.js';
import { isRootField } from './transports/graphql.js';
import { transportOf } from './transports/transport-of.js';
import { visitOf } from './transports/visit-of.js';

/** The guards of one call share a context, on which they note that the call is counted, or left to a global door. */
const STATE = Symbol.for('penstock.rate-limit.state');
type Context = ExecutionContext & { [STATE]?: 'counted' | 'left' };

/** A `RateLimitGuard` or `RateLimitInterceptor` that the app placed itself. */
interface PlacedEnhancer {
  readonly overriddenTracker: Visit['tracker'];
}

/** Decides which of the doors on a route acts, so that a call is counted once however the app is wired. */
export class Gatekeeper {
  /** The calls that a door of the app's has counted, where an interceptor may come after it. */
  readonly #counted = new WeakSet<object>();
  #globalDoors: { guard: boolean; interceptor: boolean } | undefined;

  constructor(
    readonly gate: Gate,
    readonly routes: Routes,
    readonly finder: RouteFinder,
    private readonly config: ApplicationConfig,
    private readonly guardsEveryRoute: boolean,
  ) {}

  /** For the automatic guard, which is the first global one, and for the guard that `@RateLimit` brings. */
  guardByDefault(context: Context, isGlobal: boolean): boolean | Promise<boolean> {
    if (context[STATE] !== undefined) return true;
    const route = this.routes.of(context.getClass(), context.getHandler());
    if (route.door) return true;
    // Only a global guard can tell that global doors reach this call: in a hybrid app they may not.
    const { guard, interceptor } = (this.#globalDoors ??= this.#findGlobalDoors());
    if (isGlobal && (guard || interceptor)) {
      context[STATE] = 'left';
      return true;
    }
    const type = transportOf(context);
    if (!route.isDecorated && !(this.guardsEveryRoute && (type === 'http' || type === 'graphql')))
      return true;
    context[STATE] = 'counted';
    return this.#admit(route, context, undefined, false);
  }

  guardAt(door: PlacedEnhancer, context: Context): boolean | Promise<boolean> {
    const route = this.routes.of(context.getClass(), context.getHandler());
    if (context[STATE] === 'counted' || !actsOn(door, route)) return true;
    context[STATE] = 'counted';
    if (this.#globalDoors?.interceptor !== false) this.#counted.add(callOf(context));
    return this.#admit(route, context, door, false);
  }

  interceptAt(door: PlacedEnhancer, context: ExecutionContext): boolean | Promise<boolean> {
    const route = this.routes.of(context.getClass(), context.getHandler());
    if (this.#counted.has(callOf(context)) || !actsOn(door, route)) return true;
    this.#counted.add(callOf(context));
    return this.#admit(route, context, door, true);
  }

  /** Whether no guard counts the route's calls, because a `RateLimitInterceptor` is to. */
  leavesToInterceptor({ door }: Route): boolean {
    if (door) return isInterceptor(door);
    const { guard, interceptor } = this.#findGlobalDoors();
    return interceptor && !guard;
  }

  #admit(
    route: Route,
    context: ExecutionContext,
    door: PlacedEnhancer | undefined,
    guardsHavePassed: boolean,
  ): boolean | Promise<boolean> {
    const transport = transportOf(context);
    if (transport === 'library' && !route.isDecorated && !route.door) return true;
    if (transport === 'graphql' && !route.hasOwnLimits && !isRootField(context)) return true;
    const { rules } = route;
    if (rules.isEmpty) return true;

    const visit = visitOf(context);
    if (door) visit.tracker = door.overriddenTracker;
    const passage = new Passage(this.gate, rules, visit);
    if (!route.waitsForGuards && !route.followsHandler) return enforce(context, passage.beforeGuards());
    if (!route.hasLateSteps) return this.#admitUndiscovered(route, context, passage);

    const outcome = route.followsHandler ? new Outcome(passage) : undefined;
    leaveForLateSteps(context, { passage, outcome });
    if (!guardsHavePassed) return enforce(context, passage.beforeGuards());
    return enforce(context, passage.atOnce(), () => outcome?.guardsPassed());
  }

  #admitUndiscovered(route: Route, context: ExecutionContext, passage: Passage): boolean | Promise<boolean> {
    this.gate.warnings.once(
      'PENSTOCK_UNDISCOVERED_HANDLER',
      `${route.origin.name()} wasn't there at boot, so its limits run before its guards, with no refunds and no maxConcurrent. Provide its class directly, not by a factory.`,
    );
    return enforce(context, passage.atOnce());
  }

  /** Looked for at the first call, since `useGlobalGuards` comes after the modules are made. */
  #findGlobalDoors(): { guard: boolean; interceptor: boolean } {
    const { config } = this;
    const has = (instances: object[], scoped: { metatype: object | null }[]): boolean =>
      instances.some(isDoor) || scoped.some(({ metatype }) => isDoor(metatype));
    return {
      guard: has(config.getGlobalGuards(), config.getGlobalRequestGuards()),
      interceptor: has(config.getGlobalInterceptors(), config.getGlobalRequestInterceptors()),
    };
  }
}

/** Of several doors, the one nearest to the handler acts. */
function actsOn(door: PlacedEnhancer, { door: nearest }: Route): boolean {
  return !nearest || nearest === door || (typeof nearest === 'function' && door instanceof nearest);
}
