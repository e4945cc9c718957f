import { digits, FOREVER } from './prelude.js';
import { CHARGE, CHECK, REFUND, SET, SLACK, type LuaStrategy } from './strategy.js';

/** The Lua version of strategies/spend-log.ts: a list of packed times and amounts, oldest first. */
export const spendLog = /* lua */ `
-- Shows entries to visit(time, amount) until it returns true, reading pages that double in size.
local function walk(log, newestFirst, visit)
  local seen, size = 0, 2
  while true do
    local first = newestFirst and -seen - size or seen
    local page = redisCall('LRANGE', log, ${digits('first')}, ${digits('first + size - 1')})
    for i = 1, #page do
      if visit(unpackFrom('<dd', page[newestFirst and #page + 1 - i or i])) then return true end
    end
    if #page < size then return false end
    seen, size = seen + size, size * 2
  end
end

-- Returns what is still spent and the oldest time left, or nothing if no entry is.
local function dropUntil(log, time, spent)
  local dropped, oldest = 0, nil
  local anyLeft = walk(log, false, function(at, amount)
    oldest = at
    if at > time then return true end
    spent, dropped = spent - amount, dropped + 1
  end)
  if not anyLeft then return end
  redisCall('LTRIM', log, ${digits('dropped')}, '-1')
  return spent, oldest
end

-- The time of the entry whose end frees this much.
local function timeToFree(log, excess)
  local time
  walk(log, false, function(at, amount)
    time, excess = at, excess - amount
    return excess <= ${SLACK}
  end)
  return time
end

-- Returns what is still spent.
local function takeBack(log, amount, spentAt, spent)
  local index, emptied = 0, {}
  walk(log, true, function(at, held)
    index = index - 1
    if spentAt and at ~= spentAt then return at < spentAt end
    local taken = held <= amount + ${SLACK} and held or amount
    if taken == held then
      emptied[#emptied + 1] = pack('<dd', at, held)
    else
      redisCall('LSET', log, ${digits('index')}, pack('<dd', at, held - taken))
    end
    spent, amount = spent - taken, amount - taken
    return amount <= 0
  end)
  for i = 1, #emptied do redisCall('LREM', log, '-1', emptied[i]) end
  return spent
end
`;

/**
 * The Lua version of strategies/sliding-window.ts. So that most calls needn't read the log, `since` is its oldest time
 * and `previous` its newest amount. Redis may evict the log alone, and then the counter starts afresh.
 */
export const slidingWindow: LuaStrategy = /* lua */ `
function(action, amount, spentAt, log, expiresAt, spent, since, previous)
  if expiresAt > now and since + windowMs <= now then spent, since = dropUntil(log, now - windowMs, spent) end
  if expiresAt <= now or not spent or action == ${SET} then
    expiresAt, spent, since, previous = -INF, 0, 0, 0
  end

  local waitMs, excess = 0, spent + amount - capacity
  if action <= ${CHECK} and amount > capacity then
    waitMs = INF
  elseif action <= ${CHECK} and excess > ${SLACK} then
    waitMs = (timeToFree(log, excess) or expiresAt - windowMs) + windowMs - now
  elseif amount > 0 and (action < ${CHECK} or action == ${CHARGE} or action == ${SET}) then
    -- In the millisecond of the newest entry, or before it if the clock has stepped back, that entry grows.
    local before = expiresAt
    local grown = before >= now + windowMs and pack('<dd', before - windowMs, previous + amount)
    if grown and redis.pcall('LSET', log, '-1', grown).ok then
      spent, previous = spent + amount, previous + amount
    else
      local length = redisCall('RPUSH', log, pack('<dd', now, amount))
      -- An old log is cut, not deleted first: Redis makes no key in a slot that is leaving the node.
      if before <= now and length > 1 then redisCall('LTRIM', log, '-1', '-1') end
      local isFirst = before <= now or length == 1
      if isFirst then since, spent = now, 0 end
      expiresAt, spent, previous = now + windowMs, spent + amount, amount
      -- The log outlives its newest entry by up to a window, so that its expiry moves only once a window.
      local keptUntil = expiresAt - expiresAt % windowMs + windowMs
      if isFirst or keptUntil - windowMs > before then
        redisCall('PEXPIREAT', log, ${digits(`min(${FOREVER}, ceil(keptUntil))`)})
      end
    end
  elseif amount > 0 and action == ${REFUND} and expiresAt > now then
    spent = takeBack(log, amount, spentAt, spent)
    local newest = redisCall('LINDEX', log, '-1')
    if not newest then return 0, capacity + ${SLACK}, 0, -INF, 0, 0, 0 end
    expiresAt, previous = unpackFrom('<dd', newest)
    expiresAt, since = expiresAt + windowMs, unpackFrom('<d', redisCall('LINDEX', log, '0'))
  end

  local resetMs = expiresAt > now and expiresAt - now or 0
  return waitMs, capacity - spent + ${SLACK}, resetMs, expiresAt, spent, since, previous
end`;
