import type { Limit, StrategyName } from '../../../strategies/policy.js';
import { decide } from './decide.js';
import { calendarWindow, fixedWindow, readPeriod } from './fixed-window.js';
import { prelude } from './prelude.js';
import { anyRecord, putRecord } from './records.js';
import { slidingWindowCounter } from './sliding-window-counter.js';
import { slidingWindow, spendLog } from './sliding-window.js';
import { BLOCK, CHECK, CONSUME, type LuaStrategy } from './strategy.js';
import { tokenBucket } from './token-bucket.js';

const STRATEGIES: Record<StrategyName, LuaStrategy> = {
  'fixed-window': fixedWindow,
  'sliding-window': slidingWindow,
  'sliding-window-counter': slidingWindowCounter,
  'token-bucket': tokenBucket,
};

const HEAD_BYTES = 19;
const COUNTER_BYTES = 32;

const hasLog = ({ strategy }: Limit): boolean => strategy === 'sliding-window';

/**
 * The script for limits of this shape. Their amounts come in `ARGV`, before the calls, since Redis keeps every
 * script for good. `KEYS` has, for each call, the key's record, and then for each limit its group's record if it
 * is shared and its log if it has one. redis-counters.ts writes all this and reads the reply.
 */
export function countersScript(limits: readonly Limit[]): string {
  const isPlain = limits.length === 1 && !limits[0].shared;
  const answer = isPlain ? oneLimit(limits[0]) : anyLimits(limits);
  return [prelude, putRecord, limits.some(hasLog) ? spendLog : '', answer, answerAll].join('');
}

/** Makes the limit's amounts and its strategy local variables. */
const readLimit = (limit: Limit): string => /* lua */ `
local id, windowMs, capacity, rate, initialTokens, minTokens, blockDurationMs, after =
  unpackFrom('<sdddddd', calls, start)
start = after${limit.period ? readPeriod : ''}
local strategy = ${limit.period ? calendarWindow : STRATEGIES[limit.strategy]}
`;

const limitTable = (limit: Limit): string => /* lua */ `{
  id = id, strategy = strategy, capacity = capacity, blockDurationMs = blockDurationMs,
  shared = ${limit.shared}, hasLog = ${hasLog(limit)},
}`;

const anyLimits = (limits: readonly Limit[]): string => /* lua */ `
local limits = {}
${limits.map((limit, i) => `do ${readLimit(limit)} limits[${i + 1}] = ${limitTable(limit)} end`).join('\n')}
${anyRecord}
${decide}`;

/**
 * The Lua version of `consumeOne`. The commonest call asks one limit about a key that has no block and no other
 * counter. That takes no tables, so what every other call needs is made only if one comes.
 */
const oneLimit = (limit: Limit, counterAt = HEAD_BYTES + limit.id.length + 1): string => /* lua */ `
${readLimit(limit)}
local answerAny
local function prepareAny()
  local limits = { ${limitTable(limit)} }
  ${anyRecord}
  ${decide}
  answerAny = answer
  return answer
end

local tryCall = redis.pcall
local function answer(position, action, amount, spentAt)
  local key = KEYS[position]
  local value = action <= ${CHECK} and tryCall('GET', key)
  local version, blockedUntil, keptUntil, storedId, expiresAt, spent, since, previous
  if not value then
    version, blockedUntil, keptUntil, storedId, expiresAt = 'v1:', -INF, -INF, id, -INF
  elseif #value == ${counterAt + COUNTER_BYTES} then
    version, blockedUntil, keptUntil, storedId, expiresAt, spent, since, previous =
      unpackFrom('<c3ddc${limit.id.length}xdddd', value)
  end
  if action > ${CHECK} or version ~= 'v1:' or storedId ~= id or blockedUntil > now then
    return (answerAny or prepareAny())(position, action, amount, spentAt)
  end

  local waitMs, remaining, resetMs, newEnd, newSpent, newSince, newPrevious =
    strategy(action, amount, nil, KEYS[position + 1], expiresAt, spent, since, previous)
  if newEnd > now and newEnd > keptUntil then
    put(key, keptUntil, newEnd, -INF, pack('<sdddd', id, newEnd, newSpent, newSince, newPrevious))
  elseif value and (newSpent ~= spent or newEnd ~= expiresAt or newSince ~= since) then
    redisCall('SETRANGE', key, '${counterAt}', pack('<dddd', newEnd, newSpent, newSince, newPrevious))
  end
  if waitMs == 0 or blockDurationMs == 0 or action ~= ${CONSUME} then return 1, remaining, resetMs, waitMs end

  local block = answerAny or prepareAny()
  block(position, ${BLOCK}, blockDurationMs)
  return 1, 0, max(resetMs, blockDurationMs), max(waitMs, blockDurationMs)
end
`;

const answerAll = /* lua */ `
local count = (#calls + 1 - start) / 17
local keysPerCall, reply = #KEYS / count, {}
for i = 1, count do
  local action, amount, spentAt = unpackFrom('<Bdd', calls, start + (i - 1) * 17)
  if spentAt ~= spentAt then spentAt = nil end -- NaN stands for none.
  reply[i] = pack('<dBddd', now, answer((i - 1) * keysPerCall + 1, action, amount, spentAt))
end
return count == 1 and reply[1] or table.concat(reply)
`;
