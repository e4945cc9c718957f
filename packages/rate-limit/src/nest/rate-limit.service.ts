import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Observable, ReplaySubject, takeUntil } from 'rxjs';
import { didYouMean, nearest } from '../base/diagnostics/did-you-mean.js';
import { PenstockError } from '../base/diagnostics/penstock-error.js';
import { show } from '../base/diagnostics/show-value.js';
import type { Limiter } from '../limiter/limiter.js';
import { storedKey, type Key } from '../limiter/stored-key.js';
import { checkOptions, isRecord } from '../base/options/check-options.js';
import type { RateLimitEvent } from '../requests/events/event-types.js';
import type { OverloadStats } from '../requests/overload/overload-stats.js';
import { RequestCheck } from '../requests/request-check.js';
import { AdHocOrigin } from '../requests/budgets/budget-registry.js';
import { describeRule } from '../requests/budgets/default-budget-name.js';
import { possiblePlans } from '../requests/rules/rule-inheritance.js';
import { ruleAliases } from '../requests/options/option-aliases.js';
import { ruleSchema } from '../requests/options/option-schemas.js';
import { healthOf } from '../stores/failover/store-health.js';
import type { Store } from '../stores/store.js';
import type { Decision } from '../strategies/verdict.js';
import type { EnhancerSelector } from './enhancers/enhancer-selector.js';
import type { RateLimitOptions } from './rate-limit.options.js';
import { ENHANCER_SELECTOR } from './tokens.js';

/** A real request, or as much of one as the key and the callbacks read. */
export interface RateLimitRequest {
  ip?: string;
  method?: string;
  url?: string;
  headers?: object;
  user?: unknown;
  body?: unknown;
}

/** What this process has counted since it started. */
export interface RateLimitStats {
  /** By budget: `(module)`, a limiter's name, a controller, or a route such as `GET /users/:id`. */
  budgets: Record<string, { allowed: number; refused: number }>;
  /** Calls to any of the stores that failed or went unanswered. */
  storeErrors: number;
  /** The module's store. */
  store: {
    name: string;
    state: 'up' | 'down';
    /** Present if the store is down because it is set up wrongly. The message gives the cause and the fix. */
    problem?: { code: string; message: string };
  };
  /** Present if the `overload` option is on. */
  overload?: OverloadStats;
}

/** Spends, resets and watches the module's budgets from your own code. */
@Injectable()
export class RateLimitService implements OnApplicationShutdown {
  /** What happens in this process. It costs requests nothing while nobody subscribes, and completes at shutdown. */
  readonly events$: Observable<RateLimitEvent>;
  private readonly selector: EnhancerSelector;
  private readonly shutdown = new ReplaySubject<void>(1);

  /** Nest calls it. */
  constructor(@Inject(ENHANCER_SELECTOR) selector: unknown) {
    this.selector = selector as EnhancerSelector;
    const { events } = this.selector.requestLimiter;
    const all = new Observable<RateLimitEvent>((subscriber) =>
      events.subscribe((event) => subscriber.next(event)),
    );
    this.events$ = all.pipe(takeUntil(this.shutdown));
  }

  /** The stores in use: the module's first, then those of named limiters. */
  get stores(): readonly Store[] {
    return this.selector.requestLimiter.stores;
  }

  /**
   * Spends for this request, and returns the decision instead of throwing. Without `options` it draws on the module's
   * budget. They are read as `@RateLimit` reads them, and calls with the same limits and key share a budget.
   */
  async checkRateLimit(request: RateLimitRequest, options?: RateLimitOptions | string): Promise<Decision> {
    const where = 'RateLimitService.checkRateLimit';
    if (!isRecord(request)) {
      const message = `${where} takes a request, such as { ip, method, url }, but got ${show(request)}.`;
      throw new PenstockError('PENSTOCK_INVALID_ARGUMENT', message);
    }
    const { requestLimiter, finder } = this.prepared();
    const given = typeof options === 'string' ? { limiter: options } : options;
    const own = checkOptions(where, given, ruleSchema, ruleAliases);
    const origin = new AdHocOrigin(where, () => `checkRateLimit ${describeRule(own)}`);
    const { planner } = requestLimiter;
    const plans = planner.stack([planner.root], options === undefined ? [] : [own], origin);

    const isPerRoute = plans.flatMap(possiblePlans).some(({ settings }) => settings.scope === 'route');
    const route = isPerRoute ? finder.find(request) : undefined;
    const rules = requestLimiter.rulesOf(plans, route?.origin);
    const check = new RequestCheck(requestLimiter, rules, { request, wantsDecisionOnly: true });
    const decision = (await check.beforeAndAfterGuards())?.decision ?? check.decision;
    if (requestLimiter.budgets.addedAfterBoot.size > 0)
      await requestLimiter.publish(rules, !decision.allowed);
    return decision;
  }

  /** Forgets a client in every budget. It takes what the key function gave, or an address. */
  async resetKey(key: Key): Promise<void> {
    storedKey(key); // Refuses what is no key.
    await this.prepared().requestLimiter.resetKey(String(key));
  }

  /** Forgets the `key` of a refused event in that event's `budget`. False if there is no such budget. */
  async resetRefused({ budget: name, key }: { budget: string; key: string }): Promise<boolean> {
    const { requestLimiter } = this.prepared();
    return requestLimiter.resetIn(name, requestLimiter.events.unmask(key));
  }

  /** Forgets every counter and block in the stores. Leases, jobs and other people's keys stay. */
  resetAll(): Promise<void> {
    return this.selector.requestLimiter.resetAll();
  }

  /** One of the module's `limiters`. What it spends, the routes that name it have spent too. */
  limiter(name: string): Limiter {
    const { planner, budgets } = this.selector.requestLimiter;
    const named = planner.named.get(name);
    if (named) return budgets.of(named.budget).limiter;
    const known = [...planner.named.keys()];
    const advice = didYouMean(nearest(String(name), known)) || ` It has ${known.join(', ') || 'none'}.`;
    throw new PenstockError(
      'PENSTOCK_UNKNOWN_LIMITER',
      `RateLimitModule has no limiter named ${show(name)}.${advice}`,
    );
  }

  /** @internal `limiter` for the job that `where` names. */
  limiterForJob(name: string, where: string): Limiter {
    const { planner, warnings } = this.selector.requestLimiter;
    const limiter = this.limiter(name);
    const { max, limits = [] } = planner.named.get(name)?.budget.limits ?? {};
    if ([{ max }, ...limits].some((limit) => typeof limit.max === 'function')) {
      const problem = `${where}: limiter ${show(name)} has a "max" function, which needs a request.`;
      const effect = 'Jobs get the inherited "max" instead. Give them a limiter whose "max" is a number.';
      warnings.once('PENSTOCK_MAX_NEEDS_REQUEST', `${problem} ${effect}`, where);
    }
    return limiter;
  }

  /** The calls that each budget has allowed and refused in this process, and how the store is doing. */
  stats(): RateLimitStats {
    const { budgets, store, stores, shedder } = this.prepared().requestLimiter;
    const { state, problem } = healthOf(store);
    return {
      budgets: Object.fromEntries(
        [...budgets.byName].map(([name, { allowed, refused }]) => [name, { allowed, refused }]),
      ),
      storeErrors: stores.reduce((sum, each) => sum + healthOf(each).errors, 0),
      store: {
        name: store.name,
        state,
        ...(problem && { problem: { code: problem.code, message: problem.message } }),
      },
      ...(shedder && { overload: shedder.stats() }),
    };
  }

  /** Nest calls it. */
  onApplicationShutdown(): void {
    this.shutdown.next();
  }

  /** A testing module may never be initialised. */
  private prepared(): EnhancerSelector {
    this.selector.routes.prepare();
    return this.selector;
  }
}
