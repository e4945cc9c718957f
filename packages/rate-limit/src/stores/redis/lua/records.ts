import { FOREVER, raiseUnlessWrongType } from './prelude.js';

/**
 * A record is a string: `v1:`, the end of the key's block, when the key expires, and for each limit its id, a
 * zero byte and the four numbers of its counter. Numbers are little-endian doubles.
 */
export const putRecord = /* lua */ `
-- Writes a record that must last until lastEnd, over one that expires at keptUntil.
local function put(key, keptUntil, lastEnd, blockedUntil, counters)
  if lastEnd <= now then return redisCall('DEL', key) end
  if lastEnd <= keptUntil then
    return redisCall('SET', key, pack('<c3ddc0', 'v1:', blockedUntil, keptUntil, counters), 'KEEPTTL')
  end
  -- A key in steady use is kept half as long again, so that most writes needn't move its expiry.
  keptUntil = ceil(keptUntil > now and lastEnd + (lastEnd - now) / 2 or lastEnd)
  local value = pack('<c3ddc0', 'v1:', blockedUntil, keptUntil, counters)
  redisCall('SET', key, value, 'PXAT', string.format('%d', min(${FOREVER}, keptUntil)))
end
`;

/** Any record, as a table. Limits that this policy lacks are kept: during a deploy, another process has them. */
export const anyRecord = /* lua */ `
local function parse(record, value)
  local version, at
  version, record.blockedUntil, record.keptUntil, at = unpackFrom('<c3dd', value)
  if version ~= 'v1:' then error() end
  while at <= #value do
    local counter = { unpackFrom('<sdddd', value, at) }
    record[#record + 1], at = counter, counter[6]
  end
end

-- A list of counters, each a list: id, expiresAt, spent, since, previous. For a key that holds something
-- else, it returns nothing and the version that the value claims, or -1.
local function load(key)
  local value = redis.pcall('GET', key)
  local record = { key = key, value = value, blockedUntil = -INF, keptUntil = -INF }
  if not value or pcall(parse, record, value) then return record end
  ${raiseUnlessWrongType('value', "redisCall('GET', key)")}
  return nil, type(value) == 'string' and tonumber(string.match(value, '^v(%d+):')) or -1
end

local function counterIn(record, id)
  for i = 1, #record do
    if record[i][1] == id then return record[i] end
  end
  record[#record + 1] = { id, -INF, 0, 0, 0 }
  return record[#record]
end

local function save(record)
  local blockedUntil = record.blockedUntil > now and record.blockedUntil or -INF
  local counters, lastEnd = '', blockedUntil
  for _, counter in ipairs(record) do
    if counter[2] > now then
      counters, lastEnd = counters .. pack('<sdddd', unpack(counter, 1, 5)), max(lastEnd, counter[2])
    end
  end
  local value = lastEnd > now and pack('<c3ddc0', 'v1:', blockedUntil, record.keptUntil, counters)
  if value ~= record.value then put(record.key, record.keptUntil, lastEnd, blockedUntil, counters) end
end
`;
