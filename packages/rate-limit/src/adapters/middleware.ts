import type { IncomingMessage, ServerResponse } from 'node:http';
import { consoleLogger } from '../diagnostics/logger.js';
import { messageOf } from '../diagnostics/penstock-error.js';
import { checkOptions, conflictingOptions } from '../options/check-options.js';
import * as checks from '../options/checks.js';
import type { Refusal } from '../requests/answers/refusal.js';
import { endingOf } from '../requests/ending.js';
import { withEnvironment } from '../requests/environment.js';
import { Gate } from '../requests/gate.js';
import { andThen, isThenable } from '../requests/maybe-async.js';
import type { GateOptions } from '../requests/options.js';
import { Outcome } from '../requests/outcome.js';
import { Passage, type Ruling } from '../requests/passage.js';
import { gateAliases } from '../requests/rules/aliases.js';
import { describeRule } from '../requests/rules/describe.js';
import type { RuleSet } from '../requests/rules/rule.js';
import { gateSchema, type CheckedGate } from '../requests/rules/schema.js';
import { startTimer } from '../scheduling/timers.js';
import { chooseStore } from '../stores/choose-store.js';

const WHERE = 'rateLimit()';
/** A handler may notice a hang-up and never answer, so its slot isn't kept longer than this. */
const HANG_UP_GRACE_MS = 30_000;

/** The options of the Nest module, and a name. Callbacks get no `context`. */
export interface RateLimitMiddlewareOptions extends Omit<GateOptions<undefined>, 'scope' | 'afterGuards'> {
  /** Middleware with the same name and store shares its counters, in any process. Default: made from the limits. */
  name?: string;
}

/** Calls `next()` to let a request through, and `next(error)` if a callback threw. A refusal it answers itself. */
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
  const { name, ...checked } = checkOptions(
    WHERE,
    options,
    { ...gateSchema, name: checks.text },
    gateAliases,
  );
  refuseRouteScope(checked);
  const origin = { where: WHERE, name: () => name ?? `middleware ${describeRule(checked)}` };
  const { options: all, keyPrefix } = withEnvironment(checked, process.env, consoleLogger);
  const gate = new Gate(all, chooseStore(all, consoleLogger, keyPrefix), origin, consoleLogger);
  const rules = gate.rulesOf([gate.planner.root]);

  // There is no boot to stop, so requests wait for the check, and fail if it rejects.
  let booting: Promise<void> | undefined = gate.verify({ hasBoot: false });
  booting.then(
    () => (booting = undefined),
    (error: unknown) => consoleLogger.error(messageOf(error)),
  );

  const middleware = (
    request: IncomingMessage,
    response: ServerResponse,
    next: (error?: unknown) => void,
  ): void => {
    const conclude = (refusal: Refusal | undefined): void => (refusal ? answer(response, refusal) : next());
    // Express takes a falsy error for none, and would run the route unlimited.
    const fail = (error: unknown): void => next(error instanceof Object ? error : new Error(String(error)));
    let ruling: Ruling;
    try {
      ruling = andThen(booting, () => admit(gate, rules, request, response));
    } catch (error) {
      return fail(error);
    }
    if (isThenable(ruling)) void ruling.then(conclude, fail);
    else conclude(ruling);
  };
  return Object.assign(middleware, { close: () => gate.close() });
}

function refuseRouteScope(options: CheckedGate): void {
  if ([options, ...(options.limiters?.values() ?? [])].every(({ scope }) => scope !== 'route')) return;
  const problem = 'middleware runs before the route is known, so "scope" can\'t be "route".';
  throw conflictingOptions(WHERE, `${problem} Give each route a rateLimit() with a "name" of its own.`);
}

function admit(gate: Gate, rules: RuleSet, request: IncomingMessage, response: ServerResponse): Ruling {
  if (rules.isEmpty) return undefined;
  const passage = new Passage(gate, rules, { request, response, ownsResponse: true });
  if (!rules.followsHandler) return passage.atOnce();

  const outcome = new Outcome(passage);
  const admitted = andThen(passage.atOnce(), (refusal) => refusal ?? passage.takeSlots());
  return andThen(admitted, (refusal) => {
    if (!refusal) follow(outcome, response);
    return refusal;
  });
}

/** All that middleware sees of a handler is its response: the handler has ended once it has ended that. */
function follow(outcome: Outcome, response: ServerResponse): void {
  outcome.handlerStarts();
  void endingOf(outcome.passage.visit)?.answered.then((answered) => {
    const isAtWork = !answered && !response.headersSent && outcome.passage.holdsSlots;
    if (!isAtWork) return outcome.handlerEnded(false);

    const grace = startTimer(HANG_UP_GRACE_MS, () => outcome.handlerEnded(false));
    const end = response.end.bind(response) as (...args: unknown[]) => ServerResponse;
    response.end = (...args: unknown[]) => {
      grace.cancel();
      outcome.handlerEnded(false);
      return end(...args);
    };
  });
}

function answer(response: ServerResponse, { answered, statusCode, body }: Refusal): void {
  if (answered || response.headersSent) return;
  response.statusCode = statusCode;
  response.setHeader('Content-Type', 'application/json; charset=utf-8');
  response.end(JSON.stringify(body));
}
