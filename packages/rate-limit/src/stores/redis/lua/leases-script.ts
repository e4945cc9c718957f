import { digits, FOREVER, prelude, raiseUnlessWrongType } from './prelude.js';

/**
 * A name's leases are a sorted set: each fence is a member, scored by when it ends. One more member, `v1`, marks
 * the format, and its score is the last fence, negated to keep it apart. A fence is at least the clock in
 * microseconds, so fences keep growing after the set has expired. redis-leases.ts writes the calls.
 */
export const leasesScript = /* lua */ `${prelude}
local ACQUIRE, RENEW, VERSION = 0, 1, 'v1'

local function keep(key, fence, ttlMs)
  local endsAt = min(${FOREVER}, now + ceil(ttlMs))
  redisCall('ZADD', key, ${digits('endsAt')}, fence)
  if redisCall('PTTL', key) < endsAt - now then redisCall('PEXPIREAT', key, ${digits('endsAt')}) end
end

-- A fence, 1 for yes, 0 for no, or -1 if the key holds something else.
local function answer(key, method, ttlMs, number)
  local last = redis.pcall('ZSCORE', key, VERSION)
  ${raiseUnlessWrongType('last', "redisCall('ZSCORE', key, VERSION)")}
  if type(last) == 'table' or (not last and redisCall('EXISTS', key) == 1) then return -1 end
  local holders = 0
  if last then
    redisCall('ZREMRANGEBYSCORE', key, '0', ${digits('now')})
    holders = redisCall('ZCARD', key) - 1
  end

  if method == ACQUIRE then
    if holders >= number then return 0 end
    local fence = max(micros, 1 - (last or 0))
    redisCall('ZADD', key, ${digits('-fence')}, VERSION)
    keep(key, ${digits('fence')}, ttlMs)
    return fence
  end
  local fence = ${digits('number')}
  if method ~= RENEW then return redisCall('ZREM', key, fence) end
  if not redisCall('ZSCORE', key, fence) then return 0 end
  keep(key, fence, ttlMs)
  return 1
end

local reply = {}
for i = 1, #KEYS do
  reply[i] = pack('<d', answer(KEYS[i], unpackFrom('<Bdd', calls, start + (i - 1) * 17)))
end
return table.concat(reply)
`;
