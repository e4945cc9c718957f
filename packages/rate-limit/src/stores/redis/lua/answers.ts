import type { Limit, StrategyName } from '../../../strategies/policy.js';
import { decide } from './decide.js';
import { calendarWindow, fixedWindow, readPeriod } from './fixed-window.js';
import { anyRecord, putRecord } from './records.js';
import { slidingWindowCounter } from './sliding-window-counter.js';
import { slidingWindow, spendLog } from './sliding-window.js';
import { BLOCK, CHECK, CONSUME, SLACK, type LuaStrategy } from './strategy.js';
import { tokenBucket } from './token-bucket.js';

const STRATEGIES: Record<StrategyName, LuaStrategy> = {
  'fixed-window': fixedWindow,
  'sliding-window': slidingWindow,
  'sliding-window-counter': slidingWindowCounter,
  'token-bucket': tokenBucket,
};

const HEAD_BYTES = 19;
const COUNTER_BYTES = 32;

const counterAt = ({ id }: Limit): number => HEAD_BYTES + id.length + 1;

export const hasLog = ({ strategy }: Limit): boolean => strategy === 'sliding-window';

/**
 * Lua that defines `answer(position, action, amount, spentAt, value)`, as decide.ts describes it, in up to three
 * steps. Redis runs a script from its first line each time, so each step is made only when a call needs it.
 */
export interface Answers {
  /** Reads the limits' amounts. It may end the script, so it comes before any call. */
  readonly setUp: string;
  /** Whether `shortcut` and `answer` need `value`, the record as `GET` gave it. */
  readonly takesValue: boolean;
  /** Sets `verdict`, packed for the reply, if the call is of the commonest kind. */
  readonly shortcut: string;
  /** Defines `answer`, unless `setUp` has. */
  readonly prepare: string;
}

export function answersFor(limits: readonly Limit[]): Answers {
  const [limit] = limits;
  if (limits.length > 1 || limit.shared)
    return { setUp: anyLimits(limits), takesValue: false, shortcut: '', prepare: '' };
  return {
    setUp: `${readAmounts(limit)}\nlocal answer`,
    takesValue: true,
    shortcut: limit.strategy === 'fixed-window' ? spendInOpenWindow(limit) : '',
    prepare: `if not answer then ${oneLimit(limit)} end`,
  };
}

/** Makes the limit's amounts local variables. */
const readAmounts = (limit: Limit): string => /* lua */ `
local id, windowMs, capacity, rate, initialTokens, minTokens, blockDurationMs, after =
  unpackFrom('<sdddddd', calls, start)
start = after${limit.period ? readPeriod : ''}
`;

const writers = (limits: readonly Limit[]): string => putRecord + (limits.some(hasLog) ? spendLog : '');

const strategyOf = (limit: Limit): LuaStrategy =>
  limit.period ? calendarWindow : STRATEGIES[limit.strategy];

const limitTable = (limit: Limit, strategy: LuaStrategy): string => /* lua */ `{
  id = id, capacity = capacity, blockDurationMs = blockDurationMs, shared = ${limit.shared}, hasLog = ${hasLog(limit)},
  strategy = ${strategy},
}`;

const anyLimits = (limits: readonly Limit[]): string => /* lua */ `
${writers(limits)}
local limits = {}
${limits.map((limit, i) => `do ${readAmounts(limit)} limits[${i + 1}] = ${limitTable(limit, strategyOf(limit))} end`).join('\n')}
${anyRecord}
${decide}`;

/** A call that fits in an open fixed window, of a key with no block and no other counter, changes one number. */
const spendInOpenWindow = (limit: Limit): string => /* lua */ `
if action < ${CHECK} and value and #value == ${counterAt(limit) + COUNTER_BYTES} then
  local version, blockedUntil, _, storedId, expiresAt, spent = unpackFrom('<c3ddc${limit.id.length}xdd', value)
  spent = spent + amount
  local isOpen = version == 'v1:' and storedId == id and blockedUntil <= now and expiresAt > now
  if isOpen and amount > ${SLACK} and spent <= capacity then
    redisCall('SETRANGE', key, '${counterAt(limit) + 8}', pack('<d', spent))
    verdict = pack('<Bddd', 1, capacity - spent + ${SLACK}, expiresAt - now, 0)
  end
end`;

/**
 * The Lua version of `consumeOne`. The usual call asks one limit about a key that has no block and no other
 * counter. That takes no tables, so what every other call needs is made only if one comes.
 */
const oneLimit = (limit: Limit): string => /* lua */ `
${writers([limit])}
local strategy = ${strategyOf(limit)}

local answerAny
local function prepareAny()
  local limits = { ${limitTable(limit, 'strategy')} }
  ${anyRecord}
  ${decide}
  answerAny = answer
  return answer
end

function answer(position, action, amount, spentAt, value)
  local key = keys[position]
  local version, blockedUntil, keptUntil, storedId, expiresAt, spent, since, previous
  if not value then
    version, blockedUntil, keptUntil, storedId, expiresAt = 'v1:', -INF, -INF, id, -INF
  elseif #value == ${counterAt(limit) + COUNTER_BYTES} then
    version, blockedUntil, keptUntil, storedId, expiresAt, spent, since, previous =
      unpackFrom('<c3ddc${limit.id.length}xdddd', value)
  end
  if action > ${CHECK} or version ~= 'v1:' or storedId ~= id or blockedUntil > now then
    return (answerAny or prepareAny())(position, action, amount, spentAt)
  end

  local waitMs, remaining, resetMs, newEnd, newSpent, newSince, newPrevious =
    strategy(action, amount, nil, keys[position + 1], expiresAt, spent, since, previous)
  if newEnd > now and newEnd > keptUntil then
    put(key, keptUntil, newEnd, -INF, pack('<sdddd', id, newEnd, newSpent, newSince, newPrevious))
  elseif value and (newSpent ~= spent or newEnd ~= expiresAt or newSince ~= since) then
    redisCall('SETRANGE', key, '${counterAt(limit)}', pack('<dddd', newEnd, newSpent, newSince, newPrevious))
  end
  if waitMs == 0 or blockDurationMs == 0 or action ~= ${CONSUME} then return 1, remaining, resetMs, waitMs end

  local block = answerAny or prepareAny()
  block(position, ${BLOCK}, blockDurationMs)
  return 1, 0, max(resetMs, blockDurationMs), max(waitMs, blockDurationMs)
end
`;
