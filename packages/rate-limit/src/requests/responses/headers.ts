import { calendarOf } from '../../strategies/calendar.js';
import type { Limit } from '../../strategies/policy.js';
import { tightest, type Charge } from '../rules/charge.js';
import { rawResponse, type Untyped } from '../incoming-call.js';

/** The largest integer that a Structured Field can hold. */
const MAX_INTEGER = 999_999_999_999_999;

/** The charges that a response lists, by budget. Middleware of either build, the guard and GraphQL fields all add to it. */
const LISTED = Symbol.for('penstock.rate-limit.listed');

/**
 * Describes the budgets that a call was charged to, beside those that earlier limiters described. `refunded` are
 * charges that no longer stand. A figure that is infinite is left out.
 */
export function writeLimitHeaders(
  response: Untyped,
  charges: readonly Charge[],
  refunded?: readonly Charge[],
): void {
  if (charges.length === 1 && charges[0].rule.settings.headers === undefined) {
    return writeLegacy(response, charges[0]);
  }
  const legacy = tightest(charges.filter(({ rule }) => rule.headers.includes('legacy')));
  if (legacy) writeLegacy(response, legacy);

  const own = charges.filter(
    ({ rule, verdict }) => rule.headers.includes('draft-11') && verdict.limit < Infinity,
  );
  if (own.length === 0) return;
  const listed: Map<object, Charge[]> = ((rawResponse(response) as Untyped)[LISTED] ??= new Map());
  for (const { rule } of refunded ?? []) listed.delete(rule.budget);
  for (const { rule } of own)
    listed.set(
      rule.budget,
      own.filter((each) => each.rule.budget === rule.budget),
    );

  const drafts = [...listed.values()].flat();
  setHeader(response, 'RateLimit-Policy', drafts.flatMap(policiesOf).join(', '));
  setHeader(response, 'RateLimit', drafts.map(stateOf).join(', '));
}

/** Fastify's reply keeps its own headers, and writes them out faster than Node's response would. */
export function setHeader(response: Untyped, name: string, value: string): void {
  if (response.setHeader === undefined) response.header(name, value);
  else if (!response.headersSent) response.setHeader(name, value);
}

/** Whole seconds, rounded up, or `undefined` for never. */
export function inSeconds(ms: number): number | undefined {
  return ms < Infinity ? Math.ceil(ms / 1000) : undefined;
}

function writeLegacy(response: Untyped, charge: Charge): void {
  const { allowed, limit, remaining, resetMs, limitIndex } = charge.verdict;
  if (limit === Infinity) return;
  // These headers describe only one limit, and an earlier limiter's may have less remaining.
  if (allowed && Number(response.getHeader?.('x-ratelimit-remaining')) < remaining) return;
  setHeader(response, 'X-RateLimit-Limit', `${limit}`);
  setHeader(response, 'X-RateLimit-Remaining', `${remaining}`);
  if (resetMs === Infinity) return;
  // A period ends on a whole second. Counted from now, and not from the decision, it would round up to the next.
  const from = charge.limiter.policy.limits[limitIndex]?.period ? decidedAt(charge) : Date.now();
  setHeader(response, 'X-RateLimit-Reset', `${Math.ceil((from + resetMs) / 1000)}`);
}

/** On the store's clock. A verdict that no store gave has no time. */
function decidedAt({ verdict }: Charge): number {
  return verdict.at || Date.now();
}

function policiesOf(charge: Charge): string[] {
  return charge.limiter.policy.limits
    .filter(({ capacity }) => capacity < Infinity)
    .map((limit) => item(labelOf(limit, charge), { q: limit.capacity, w: windowOf(limit, charge) }));
}

function stateOf(charge: Charge): string {
  const { allowed, remaining, resetMs, retryAfterMs, limitIndex } = charge.verdict;
  // Once refused, a client wants to know when to come back, and Retry-After must not point earlier.
  const t = inSeconds(allowed ? resetMs : retryAfterMs);
  return item(labelOf(charge.limiter.policy.limits[limitIndex], charge), { r: remaining, t });
}

/** For a token bucket, the time that it takes to fill. For a period, the length of the current one. */
function windowOf(limit: Limit, charge: Charge): number | undefined {
  const span = calendarOf(limit)?.spanAt(decidedAt(charge));
  if (span) return inSeconds(span.end - span.start);
  const { windowMs, capacity, rate } = limit;
  return inSeconds(capacity === rate ? windowMs : (windowMs * capacity) / rate);
}

function labelOf(limit: Limit, charge: Charge): string {
  const { rule, limiter } = charge;
  const named = limiter.policy.limits.length === 1 ? rule.plan.budget.limiter : undefined;
  if (limit.period) return limit.name ?? named ?? `${limit.capacity}-per-${limit.period}`;
  const window = windowOf(limit, charge);
  return limit.name ?? named ?? `${limit.capacity}-in-${window === undefined ? 'all' : `${window}s`}`;
}

/** A Structured Field string holds only printable ASCII. */
function item(label: string, parameters: Record<string, number | undefined>): string {
  const ascii = label.toWellFormed().replace(/[^ -~]+/g, encodeURIComponent);
  let text = `"${ascii.replace(/["\\]/g, '\\$&')}"`;
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== undefined) text += `;${name}=${Math.min(Math.floor(value), MAX_INTEGER)}`;
  }
  return text;
}
