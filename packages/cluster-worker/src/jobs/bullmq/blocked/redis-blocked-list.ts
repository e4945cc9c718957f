import type { Queue } from 'bullmq';
import { UNBLOCK_INTERVAL_MS } from '../../engine.js';
import { MAX_EVENTS } from '../connection/bullmq-connection.js';
import { recordKey, script, type Script } from '../records/redis-records.js';
import {
  BLOCKED_DELAY_MS,
  LONGEST_UNCHECKED_MS,
  MAX_STEP,
  type BlockedJob,
  type BlockedList,
  type WakeReason,
} from './blocked-list.js';

/**
 * `groups` sorts the groups by their next check. `entriesOf` sorts a group's job ids by position, and `stateOf` is a
 * hash of `step`, `lastWoken` and `checkedAt`. The other keys are BullMQ's, and change as in its own scripts.
 */
const PRELUDE = `
local call = redis.call
local groups, queue, now = KEYS[1], ARGV[1], tonumber(ARGV[2])
local function entriesOf(group) return groups .. ':' .. group end
local function stateOf(group) return groups .. ':' .. group .. ':state' end
local function isPaused() return call('HGET', queue .. 'meta', 'paused') end
local function isBlocked(id)
  return call('HGET', queue .. id, 'delay') == '${BLOCKED_DELAY_MS}' and call('ZSCORE', queue .. 'delayed', id)
end
local function publish(...) call('XADD', queue .. 'events', 'MAXLEN', '~', ${MAX_EVENTS}, '*', 'event', ...) end
`;

const add = script<null>(`${PRELUDE}
local group, id, token, position = ARGV[3], ARGV[4], ARGV[5], ARGV[6]
local job, dueAt = queue .. id, now + ${BLOCKED_DELAY_MS}
if call('GET', job .. ':lock') ~= token then return end
call('DEL', job .. ':lock')
call('SREM', queue .. 'stalled', id)
if call('LREM', queue .. 'active', 1, id) == 0 or call('EXISTS', job) == 0 then return end

position = call('HGET', job, 'penstock.position') or position
call('HSET', job, 'delay', ${BLOCKED_DELAY_MS}, 'penstock.position', position)
call('HINCRBY', job, 'ats', -1)
call('HDEL', job, 'processedOn')
call('ZADD', queue .. 'delayed', dueAt * 0x1000, id)
publish('delayed', 'jobId', id, 'delay', dueAt)

call('ZADD', entriesOf(group), position, id)
call('HSET', stateOf(group), 'step', 1)
if call('ZADD', groups, 'NX', now + ${UNBLOCK_INTERVAL_MS}, group) == 1 then
  call('HSET', stateOf(group), 'checkedAt', now)
end`);

const first = script<[dropped: number, position?: string]>(`${PRELUDE}
local entries, dropped = entriesOf(ARGV[3]), 0
if isPaused() then return {0} end
for _, id in ipairs(call('ZRANGE', entries, 0, ARGV[4] - 1)) do
  if isBlocked(id) then return {dropped, call('ZSCORE', entries, id)} end
  dropped = dropped + call('ZREM', entries, id)
end
return {dropped}`);

const wake = script<[woken: number, dropped: number]>(`${PRELUDE}
local group, reason = ARGV[3], ARGV[4]
local step, lastWoken, checkedAt = unpack(call('HMGET', stateOf(group), 'step', 'lastWoken', 'checkedAt'))
local function isWaiting(id)
  local addedAt, takenAt = unpack(call('HMGET', queue .. id, 'timestamp', 'processedOn'))
  return addedAt and not takenAt and not call('ZSCORE', queue .. 'delayed', id)
end
local needsTaker = reason == 'check' or reason == 'offered'
if isPaused() or (needsTaker and lastWoken and isWaiting(lastWoken)) then return {0, 0} end

local count = ({freed = 1, offered = 1, check = tonumber(step) or 1, unlimited = ${MAX_STEP}})[reason]
local taken, ids = call('ZRANGE', entriesOf(group), 0, count - 1), {}
for _, id in ipairs(taken) do
  call('ZREM', entriesOf(group), id)
  if isBlocked(id) then ids[#ids + 1] = id end
end
if #ids == 0 then return {0, #taken} end

local toFront = reason ~= 'unlimited'
for index = 1, #ids do
  local id = ids[toFront and #ids + 1 - index or index]
  local priority = tonumber(call('HGET', queue .. id, 'priority')) or 0
  call('ZREM', queue .. 'delayed', id)
  call('HSET', queue .. id, 'delay', 0)
  if priority == 0 then
    call(toFront and 'RPUSH' or 'LPUSH', queue .. 'wait', id)
  else
    local turn = toFront and 0 or call('INCR', queue .. 'pc') % 0x100000000
    call('ZADD', queue .. 'prioritized', priority * 0x100000000 + turn, id)
  end
  publish('waiting', 'jobId', id, 'prev', 'delayed')
end
call('ZADD', queue .. 'marker', 0, '0')

call('HSET', stateOf(group), 'lastWoken', ids[#ids])
if reason == 'check' then
  call('HSET', stateOf(group), 'step', math.min(2 * count, ${MAX_STEP}))
else
  call('ZADD', groups, math.min(now + ${UNBLOCK_INTERVAL_MS}, (checkedAt or now) + ${LONGEST_UNCHECKED_MS}), group)
end
return {#ids, #taken - #ids}`);

const takeDueGroups = script<[seen: number, groups: string[]]>(`${PRELUDE}
if isPaused() then return {0, {}} end
local due, taken = call('ZRANGEBYSCORE', groups, 0, now, 'LIMIT', 0, ARGV[3]), {}
for _, group in ipairs(due) do
  if call('EXISTS', entriesOf(group)) == 1 then
    call('ZADD', groups, now + ${UNBLOCK_INTERVAL_MS}, group)
    call('HSET', stateOf(group), 'checkedAt', now)
    taken[#taken + 1] = group
  else
    call('ZREM', groups, group)
    call('DEL', stateOf(group))
  end
end
return {#due, taken}`);

export class RedisBlockedList implements BlockedList {
  constructor(private readonly queue: Queue) {}

  async add(group: string, { id, token, position }: BlockedJob): Promise<void> {
    await this.#run(add, group, id, token, position);
  }

  async first(group: string, scan: number): Promise<{ position?: number; dropped: number }> {
    const [dropped, position] = await this.#run(first, group, scan);
    return { dropped, position: position === undefined ? undefined : Number(position) };
  }

  async wake(group: string, reason: WakeReason): Promise<{ woken: number; dropped: number }> {
    const [woken, dropped] = await this.#run(wake, group, reason);
    return { woken, dropped };
  }

  async takeDueGroups(limit: number): Promise<{ groups: string[]; hasMore: boolean }> {
    const [seen, groups] = await this.#run(takeDueGroups, limit);
    return { groups, hasMore: seen === limit };
  }

  /** The queue's name carries its hash tag, so on Redis Cluster these keys share its slot. */
  #run<Answer>(run: Script<Answer>, ...args: (string | number)[]): Promise<Answer> {
    const { queue } = this;
    return run(queue, [recordKey(queue, `${queue.name}:blocked`)], [queue.toKey(''), Date.now(), ...args]);
  }
}
