import type { Rule } from '../../requests/rules/rule.js';
import type { Limit, Period, StrategyName } from '../../strategies/policy.js';

/** A figure that a function works out for each request. */
const VARIES = 'varies';

/** An entry of an operation's `x-rate-limits`: a limit over time, or one on the requests in progress. */
export interface DescribedLimit {
  max?: number | typeof VARIES;
  /** Absent for a period, and for a limit that never starts afresh. */
  windowMs?: number;
  period?: Period;
  timeZone?: string;
  strategy?: StrategyName;
  /** A token bucket's size, if it differs from `max`. */
  burst?: number;
  cost?: number | typeof VARIES;
  maxConcurrent?: number;
  /** Absent if every request counts. */
  counts?: 'failed' | 'successful';
  /** The named limiter that it belongs to. */
  limiter?: string;
  /** Whether a function decides if it applies to a request. */
  conditional?: true;
}

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;

/** Leaves out what is unlimited. `isChoice` says that a `limiter` function may pick another rule. */
export function limitsOfRule({ plan, budget, settings, slots }: Rule, isChoice = false): DescribedLimit[] {
  const { max, limits: entries } = plan.budget.limits;
  const charge = { cost: costOf(settings), counts: countsOf(settings) };

  const limits: DescribedLimit[] = budget.limiter.policy.limits
    .map((limit, i) => ({ ...overTime(limit, typeof (entries?.[i].max ?? max) === 'function'), ...charge }))
    .filter((limit) => limit.max !== Infinity);
  if (slots) limits.push({ maxConcurrent: slots.size });

  const common = { limiter: plan.budget.limiter, conditional: isChoice || settings.skip ? true : undefined };
  // JSON drops the fields that are `undefined`, which a YAML writer may refuse.
  return limits.map((limit) => JSON.parse(JSON.stringify({ ...limit, ...common })));
}

/** Absent if each request costs 1. */
function costOf({ cost, finalCost }: Rule['settings']): DescribedLimit['cost'] {
  if (typeof cost === 'function' || finalCost) return VARIES;
  return cost === 1 ? undefined : cost;
}

function countsOf({
  skipSuccessfulRequests,
  skipFailedRequests,
}: Rule['settings']): DescribedLimit['counts'] {
  if (skipSuccessfulRequests) return 'failed';
  return skipFailedRequests ? 'successful' : undefined;
}

function overTime(
  { strategy, windowMs, period, timeZone, capacity, rate }: Limit,
  varies: boolean,
): DescribedLimit {
  const max = varies ? VARIES : capacity === Infinity ? capacity : rate;
  if (period) return { max, period, timeZone };
  const burst = varies || capacity === rate ? undefined : capacity;
  return { max, windowMs: windowMs < Infinity ? windowMs : undefined, strategy, burst };
}

/** Such as `100 requests per 15 minutes`. */
export function sentenceOf(limit: DescribedLimit): string {
  const { max, burst, cost, counts, maxConcurrent, limiter, conditional } = limit;
  const unit = cost === undefined ? 'request' : 'unit';
  const amount = max === VARIES ? `a varying number of ${unit}s` : counted(max ?? 0, unit);
  const parts = [
    maxConcurrent === undefined
      ? `${amount} ${spanOf(limit)}`
      : `${counted(maxConcurrent, 'request')} at a time`,
    burst !== undefined && `in bursts of up to ${burst}`,
    cost !== undefined && (cost === VARIES ? 'at a varying cost' : `at ${cost} a request`),
    counts && `counting only ${counts} requests`,
    conditional && 'for some requests',
  ];
  return (
    parts.filter(Boolean).join(', ') + (limiter === undefined ? '' : ` (limiter: ${asMarkdown(limiter)})`)
  );
}

function spanOf({ windowMs, period, timeZone = 'UTC' }: DescribedLimit): string {
  if (period) return `per calendar ${period} (${timeZone})`;
  if (windowMs === undefined) return 'in all';
  const [unit, ms] = UNITS.find(([, each]) => windowMs % each === 0) ?? ['millisecond', 1];
  return `per ${windowMs === ms ? unit : counted(windowMs / ms, unit)}`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A description is CommonMark. */
function asMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&~|]/g, '\\$&');
}
