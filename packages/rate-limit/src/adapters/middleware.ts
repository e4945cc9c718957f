import type { IncomingMessage, ServerResponse } from 'node:http';
import { consoleLogger } from '../base/diagnostics/logger.js';
import { messageOf } from '../base/diagnostics/penstock-error.js';
import { checkOptions, conflictingOptions } from '../base/options/check-options.js';
import * as checks from '../base/options/checks.js';
import type { Refusal } from '../requests/responses/refusal.js';
import { responseEndOf } from '../requests/responses/response-end.js';
import { withEnvironment } from '../requests/options/environment-variables.js';
import { RequestLimiter } from '../requests/request-limiter.js';
import { andThen, isThenable } from '../base/scheduling/maybe-async.js';
import type { RequestLimiterOptions } from '../requests/options/request-options.js';
import { ResultWatcher } from '../requests/result-watcher.js';
import { RequestCheck, type CheckResult } from '../requests/request-check.js';
import { requestLimiterAliases } from '../requests/options/option-aliases.js';
import { describeRule } from '../requests/budgets/default-budget-name.js';
import { checkOverload, type OverloadOptions } from '../requests/overload/overload-options.js';
import { PathLoads } from '../requests/overload/path-loads.js';
import { possiblePlans } from '../requests/rules/rule-inheritance.js';
import type { RuleSet } from '../requests/rules/rule.js';
import { requestLimiterSchema, type CheckedLimiterOptions } from '../requests/options/option-schemas.js';
import { startTimer } from '../base/scheduling/timers.js';
import { chooseStore } from '../stores/choose-store.js';

const WHERE = 'rateLimit()';
/** A handler may notice a hang-up and never answer, so its slot isn't kept longer than this. */
const HANG_UP_GRACE_MS = 30_000;

/** The options of the Nest module, and a name. Callbacks get no `context`. */
export interface RateLimitMiddlewareOptions extends Omit<
  RequestLimiterOptions<undefined>,
  'scope' | 'afterGuards'
> {
  /** Middleware with the same name and store shares its counters, in any process. Default: made from the limits. */
  name?: string;
  /** Refuse some calls with 503 when the process gets more than it can serve, so that the rest are answered in time. */
  overload?: boolean | string | OverloadOptions<undefined>;
}

/** Calls `next()` to let a request through, and `next(error)` if a callback threw. It sends a refusal itself. */
export interface RateLimitMiddleware {
  (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): void;
  /** Refuses the calls that are queued, and closes the store unless it is your own. */
  close(): Promise<void>;
}

/**
 * Limits requests in Express, Connect or `node:http`.
 *
 * @example
 * app.use(rateLimit({ max: 100, windowMs: '15m' }));
 */
export function rateLimit(options?: RateLimitMiddlewareOptions): RateLimitMiddleware {
  const schema = { ...requestLimiterSchema, name: checks.text, overload: checkOverload };
  const { name, overload, ...checked } = checkOptions(WHERE, options, schema, requestLimiterAliases);
  refuseRouteScope(checked);
  const origin = { where: WHERE, name: () => name ?? `middleware ${describeRule(checked)}` };
  const { options: all, keyPrefix } = withEnvironment(checked, process.env, consoleLogger);
  const store = chooseStore(all, consoleLogger, keyPrefix);
  const requestLimiter = new RequestLimiter(all, store, origin, consoleLogger, overload);
  const rules = requestLimiter.rulesOf([requestLimiter.planner.root]);
  const check = checkerFor(requestLimiter, rules);

  // Middleware has no boot phase, so requests wait for this check, and fail if it rejects.
  let booting: Promise<void> | undefined = requestLimiter.verify({ hasBoot: false });
  booting.then(
    () => (booting = undefined),
    (error: unknown) => consoleLogger.error(messageOf(error)),
  );

  const middleware = (
    request: IncomingMessage,
    response: ServerResponse,
    next: (error?: unknown) => void,
  ): void => {
    const proceed = (refusal: Refusal | undefined): void =>
      refusal ? sendRefusal(response, refusal) : next();
    // Express treats a falsy error as no error, and would run the route unlimited.
    const fail = (error: unknown): void => next(error instanceof Object ? error : new Error(String(error)));
    let checkResult: CheckResult;
    try {
      checkResult = andThen(booting, () => check(request, response));
    } catch (error) {
      return fail(error);
    }
    if (isThenable(checkResult)) void checkResult.then(proceed, fail);
    else proceed(checkResult);
  };
  return Object.assign(middleware, { close: () => requestLimiter.close() });
}

function refuseRouteScope(options: CheckedLimiterOptions): void {
  if ([options, ...(options.limiters?.values() ?? [])].every(({ scope }) => scope !== 'route')) return;
  const problem = 'middleware runs before the route is known, so "scope" can\'t be "route".';
  throw conflictingOptions(WHERE, `${problem} Give each route a rateLimit() with a "name" of its own.`);
}

/** With the `overload` option, a call is shed before it is counted. */
function checkerFor(
  requestLimiter: RequestLimiter,
  rules: RuleSet,
): (request: IncomingMessage, response: ServerResponse) => CheckResult {
  const { shedder, planner } = requestLimiter;
  if (!shedder) return (request, response) => checkRequest(requestLimiter, rules, request, response);
  const loads = new PathLoads();
  const isQueued = possiblePlans(planner.root).some(({ settings }) => settings.queue);
  return (request, response) => {
    const route = { load: loads.of(request.method, request.url), priority: undefined, isQueued };
    const shed = shedder.letsPass(route)
      ? undefined
      : shedder.check(route, { request, response, ownsResponse: true });
    return andThen(shed, (refusal) => {
      const result = refusal ?? checkRequest(requestLimiter, rules, request, response);
      shedder.watchLimits(result);
      return result;
    });
  };
}

function checkRequest(
  requestLimiter: RequestLimiter,
  rules: RuleSet,
  request: IncomingMessage,
  response: ServerResponse,
): CheckResult {
  if (rules.isEmpty) return undefined;
  const check = new RequestCheck(requestLimiter, rules, { request, response, ownsResponse: true });
  if (!rules.needsHandlerResult) return check.beforeAndAfterGuards();

  const watcher = new ResultWatcher(check);
  const admitted = andThen(check.beforeAndAfterGuards(), (refusal) => refusal ?? check.takeSlots());
  return andThen(admitted, (refusal) => {
    if (!refusal) watchHandler(watcher, response);
    return refusal;
  });
}

/** Middleware can't see the handler, so the end of the response counts as the end of the handler. */
function watchHandler(watcher: ResultWatcher, response: ServerResponse): void {
  watcher.handlerStarts();
  void responseEndOf(watcher.check.call)?.answered.then((answered) => {
    const mayStillRun = !answered && !response.headersSent && watcher.check.holdsSlots;
    if (!mayStillRun) return watcher.handlerEnded(false);

    const grace = startTimer(HANG_UP_GRACE_MS, () => watcher.handlerEnded(false));
    const end = response.end.bind(response) as (...args: unknown[]) => ServerResponse;
    response.end = (...args: unknown[]) => {
      grace.cancel();
      watcher.handlerEnded(false);
      return end(...args);
    };
  });
}

function sendRefusal(response: ServerResponse, { answered, statusCode, body }: Refusal): void {
  if (answered || response.headersSent) return;
  response.statusCode = statusCode;
  response.setHeader('Content-Type', 'application/json; charset=utf-8');
  response.end(JSON.stringify(body));
}
