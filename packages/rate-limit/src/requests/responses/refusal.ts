import type { Decision } from '../../strategies/verdict.js';
import { andThen, type MaybeAsync } from '../../base/scheduling/maybe-async.js';
import type { FromRequest } from '../options/request-options.js';
import type { Rule } from '../rules/rule.js';
import type { IncomingCall } from '../incoming-call.js';
import { handlerAnswers } from './custom-handler.js';
import { inSeconds, setHeader } from './headers.js';

/** Why a call is refused, and what to tell the client. The guard or the middleware sends it in the transport's form. */
export interface Refusal {
  readonly reason: 'limit' | 'outage' | 'overload' | 'accessRule' | 'cost';
  readonly statusCode: number;
  readonly body: object;
  /** Seconds; absent if no wait helps. */
  readonly retryAfter?: number;
  readonly decision: Decision;
  /** Whether the user's `handler` has answered already. */
  readonly answered?: boolean;
}

const NEVER: Decision = Object.freeze({
  allowed: false,
  limit: 0,
  remaining: 0,
  resetMs: Infinity,
  retryAfterMs: Infinity,
});

const IN_A_SECOND: Decision = Object.freeze({ ...NEVER, resetMs: 1000, retryAfterMs: 1000 });

/** A refusal that a retry can't change. */
export function finalRefusal(
  reason: 'accessRule' | 'cost',
  statusCode: number,
  message: string | object,
): Refusal {
  return { reason, statusCode, body: bodyOf(statusCode, message, undefined), decision: NEVER };
}

export function outageRefusal(rule: Rule, decision: Decision, call: IncomingCall): Refusal {
  const retryAfter = writeRetryAfter(rule, decision, call);
  const body = bodyOf(503, 'Service Unavailable', retryAfter);
  return { reason: 'outage', statusCode: 503, body, retryAfter, decision };
}

/** Nobody knows when an overload will end, so the wait is the shortest that `Retry-After` can ask for. */
export function overloadRefusal({ response }: IncomingCall): Refusal {
  if (response) setHeader(response, 'Retry-After', '1');
  const body = { statusCode: 503, message: 'Service Unavailable', retryAfter: 1 };
  return { reason: 'overload', statusCode: 503, body, retryAfter: 1, decision: IN_A_SECOND };
}

export function limitRefusal(rule: Rule, decision: Decision, call: IncomingCall): MaybeAsync<Refusal> {
  const { statusCode = 429, message, handler } = rule.settings;
  const retryAfter = writeRetryAfter(rule, decision, call);
  const refusal = (content: unknown, answered: boolean): Refusal => {
    const body = bodyOf(statusCode, content ?? 'Too Many Requests', retryAfter);
    return { reason: 'limit', statusCode, body, retryAfter, decision, answered };
  };
  if (call.wantsDecisionOnly) return refusal(undefined, false);
  const run = (response: unknown): unknown => handler?.(call.request, response, decision);

  return andThen(handler !== undefined && handlerAnswers(run, call), (answered) => {
    if (answered || typeof message !== 'function') return refusal(answered ? undefined : message, answered);
    return andThen((message as FromRequest<unknown>)(call.request, call.context), (content) =>
      refusal(content, false),
    );
  });
}

function writeRetryAfter(
  rule: Rule,
  { retryAfterMs }: Decision,
  { response }: IncomingCall,
): number | undefined {
  const retryAfter = inSeconds(retryAfterMs);
  if (response && retryAfter !== undefined && rule.headers.length > 0) {
    setHeader(response, 'Retry-After', `${retryAfter}`);
  }
  return retryAfter;
}

function bodyOf(statusCode: number, message: unknown, retryAfter: number | undefined): object {
  if (typeof message === 'object' && message !== null) return message;
  const body = { statusCode, message: String(message) };
  return retryAfter === undefined ? body : { ...body, retryAfter };
}
