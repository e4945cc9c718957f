import { BLOCK, CHARGE, CHECK, CONSUME, RESET, SET } from './strategy.js';

/**
 * The Lua version of strategies/decide.ts. `answer` takes the position of a call's first key, and returns the limit's
 * index, what remains, `resetMs` and `retryAfterMs`; or 0 and the version of a record that it can't read.
 */
export const decide = /* lua */ `
local function apply(limit, action, amount, spentAt)
  local counter = limit.counter
  limit.waitMs, limit.remaining, limit.resetMs, counter[2], counter[3], counter[4], counter[5] =
    limit.strategy(action, amount, spentAt, limit.log, unpack(counter, 2, 5))
end

local function ask(record, action, cost)
  local fits = record.blockedUntil <= now
  for _, limit in ipairs(limits) do
    apply(limit, ${CHECK}, cost)
    fits = fits and limit.waitMs == 0
  end
  if action == ${CHECK} then return end

  local blockMs = 0
  for _, limit in ipairs(limits) do
    if limit.waitMs == 0 then
      apply(limit, ${CHARGE}, fits and cost or 0)
    else
      apply(limit, action, cost)
      if action == ${CONSUME} then blockMs = max(blockMs, limit.blockDurationMs) end
    end
  end
  if blockMs > 0 and record.blockedUntil <= now then record.blockedUntil = now + blockMs end
end

local function adjust(record, action, amount, spentAt)
  if action == ${BLOCK} then record.blockedUntil = now + amount end
  if action == ${RESET} then record.blockedUntil = -INF end
  for _, limit in ipairs(limits) do
    if action < ${BLOCK} then
      apply(limit, action, amount, spentAt)
    elseif action == ${SET} and not limit.shared and limit.capacity < INF then
      apply(limit, action, max(0, limit.capacity - amount))
    elseif action == ${RESET} and not limit.shared then
      limit.counter[2] = -INF
    end
    apply(limit, ${CHECK}, 0)
  end
end

local function report(record)
  local longest, least = 1, 1
  for i = 2, #limits do
    if limits[i].waitMs > limits[longest].waitMs then longest = i end
    if floor(limits[i].remaining) < floor(limits[least].remaining) then least = i end
  end
  local chosen = limits[longest].waitMs > 0 and longest or least
  local limit, blockedMs = limits[chosen], max(0, record.blockedUntil - now)
  local remaining = blockedMs > 0 and 0 or limit.remaining
  return chosen, remaining, max(blockedMs, limit.resetMs), max(blockedMs, limit.waitMs)
end

local function answer(position, action, amount, spentAt)
  local own, version = load(keys[position])
  if not own then return 0, version, 0, 0 end
  local records = { own }
  for _, limit in ipairs(limits) do
    local record = own
    if limit.shared then
      position = position + 1
      record, version = load(keys[position])
      if not record then return 0, version, 0, 0 end
      records[#records + 1] = record
    end
    if limit.hasLog then position, limit.log = position + 1, keys[position + 1] end
    limit.counter = counterIn(record, limit.id)
  end

  if action <= ${CHECK} then ask(own, action, amount) else adjust(own, action, amount, spentAt) end
  for _, record in ipairs(records) do save(record) end
  return report(own)
end
`;
