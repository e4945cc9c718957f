import { NOTE_PREFIX } from '../job-metadata.js';
import { COPY_OF, FOLLOWS, RUN_AT } from '../stored-options.js';

// Each script's one key is the prefix of its queue's keys. They write what BullMQ's own scripts would.

const QUEUE = `
local prefix, call = KEYS[1], redis.call
-- A delayed job's score is its time, times this.
local SCORE_PER_MS = 4096

local function publish(...)
  local maxEvents = call('HGET', prefix .. 'meta', 'opts.maxLenEvents') or 10000
  call('XADD', prefix .. 'events', 'MAXLEN', '~', maxEvents, '*', 'event', ...)
end

local function enqueue(id)
  local priority = tonumber(call('HGET', prefix .. id, 'priority')) or 0
  if priority == 0 then
    call('LPUSH', prefix .. 'wait', id)
  else
    call('ZADD', prefix .. 'prioritized', priority * 2 ^ 32 + call('INCR', prefix .. 'pc') % 2 ^ 32, id)
  end
  call('HSET', prefix .. id, 'delay', 0)
  publish('waiting', 'jobId', id)
end

local function wakeWorker()
  if not call('HGET', prefix .. 'meta', 'paused') then call('ZADD', prefix .. 'marker', 0, '0') end
end

local function holderOf(key)
  local id = call('GET', prefix .. 'de:' .. key)
  local opts = id and call('HGET', prefix .. id, 'opts')
  return opts and { id = id, key = key, opts = cjson.decode(opts) }
end
`;

const promoteDue = `${QUEUE}
local now, limit = ARGV[1], ARGV[2]
local due = call('ZRANGEBYSCORE', prefix .. 'delayed', 0, (now + 1) * SCORE_PER_MS - 1, 'LIMIT', 0, limit)
for _, id in ipairs(due) do
  call('ZREM', prefix .. 'delayed', id)
  enqueue(id)
end
if #due > 0 then wakeWorker() end
`;

const debounce = `${QUEUE}
local keyA, keyB, id, name, data, now = ARGV[1], ARGV[2], ARGV[3], ARGV[4], ARGV[5], ARGV[7]
local opts = cjson.decode(ARGV[6])

-- False if the job is active.
local function dequeue(id)
  return call('EXISTS', prefix .. id .. ':lock') == 0 and (
    call('ZREM', prefix .. 'delayed', id) == 1 or
    call('ZREM', prefix .. 'prioritized', id) == 1 or
    call('LREM', prefix .. 'wait', 1, id) == 1)
end

local leader, follower
for _, key in ipairs({ keyA, keyB }) do
  local holder = holderOf(key)
  if holder and holder.opts['${FOLLOWS}'] then follower = holder elseif holder then leader = holder end
end

local target = follower or leader
local needsPlace = target and dequeue(target.id)
if follower or needsPlace then
  id, opts.de, opts['${FOLLOWS}'] = target.id, { id = target.key }, follower and true
  call('HDEL', prefix .. id, 'atm', 'ats', 'failedReason', 'stacktrace')
else
  local key = leader and leader.key == keyA and keyB or keyA
  needsPlace, opts.de, opts['${FOLLOWS}'] = true, { id = key }, leader and true
  call('SET', prefix .. 'de:' .. key, id)
  call('HSET', prefix .. id, 'name', name, 'timestamp', now, 'deid', key)
  publish('added', 'jobId', id, 'name', name)
end

opts.jobId = id
local delay, runAt = opts.delay or 0, opts['${RUN_AT}']
call('HSET', prefix .. id, 'data', data, 'opts', cjson.encode(opts), 'delay', delay, 'priority', opts.priority or 0)
if needsPlace and delay == 0 then
  enqueue(id)
  wakeWorker()
elseif needsPlace then
  call('ZADD', prefix .. 'delayed', runAt * SCORE_PER_MS, id)
  local soonest = call('ZRANGE', prefix .. 'delayed', 0, 0, 'WITHSCORES')[2]
  call('ZADD', prefix .. 'marker', soonest / SCORE_PER_MS, '1')
  publish('delayed', 'jobId', id, 'delay', runAt)
end
return id
`;

const startFollower = `${QUEUE}
local id, now = ARGV[1], tonumber(ARGV[2])
local opts = cjson.decode(call('HGET', prefix .. id, 'opts') or '{}')
if not opts['${FOLLOWS}'] then return 1 end
if tonumber(opts['${RUN_AT}']) > now then return 0 end
for i = 3, #ARGV do
  local holder = holderOf(ARGV[i])
  if holder and holder.id ~= id then
    if opts['${COPY_OF}'] or call('ZREM', prefix .. 'delayed', holder.id) == 0 then return 0 end
    local copy = cjson.decode(cjson.encode(opts))
    copy.jobId, copy.de, copy['${COPY_OF}'] = holder.id, { id = holder.key }, id
    call('HSET', prefix .. holder.id, 'data', call('HGET', prefix .. id, 'data'), 'opts', cjson.encode(copy))
    call('HDEL', prefix .. holder.id, 'atm', 'ats', 'failedReason', 'stacktrace')
    enqueue(holder.id)
    wakeWorker()
  end
end
opts['${FOLLOWS}'] = nil
call('HSET', prefix .. id, 'opts', cjson.encode(opts))
return 1
`;

const isAnyKeyTaken = `${QUEUE}
for _, key in ipairs(ARGV) do
  if holderOf(key) then return 1 end
end
`;

const retakeKey = `${QUEUE}
local id, key = ARGV[1], ARGV[2]
if call('EXISTS', prefix .. id) == 0 or call('HGET', prefix .. id, 'finishedOn') then return end
for i = 3, #ARGV do
  if holderOf(ARGV[i]) then return end
end
call('SET', prefix .. 'de:' .. key, id)
`;

const appendLog = `
local call, job, keep = redis.call, KEYS[1] .. ARGV[1], ARGV[2]
if call('EXISTS', job) == 0 then return end
local log, note = job .. ':logs', nil
local excess = call('RPUSH', log, unpack(ARGV, 3)) - keep
if excess <= 0 then return end
for _, row in ipairs(call('LRANGE', log, 0, excess - 1)) do
  if row:sub(1, ${NOTE_PREFIX.length}) == '${NOTE_PREFIX}' then note = row end
end
call('LTRIM', log, excess, -1)
if note then call('LPUSH', log, note) end
`;

/** BullMQ's `clean` writes an event even when it finds nothing, so this looks first. */
const hasFinishedBy = `return #redis.call('ZRANGEBYSCORE', KEYS[1] .. ARGV[1], 0, ARGV[2], 'LIMIT', 0, 1)`;

export const SCRIPTS = {
  promoteDue,
  debounce,
  startFollower,
  isAnyKeyTaken,
  retakeKey,
  appendLog,
  hasFinishedBy,
};
