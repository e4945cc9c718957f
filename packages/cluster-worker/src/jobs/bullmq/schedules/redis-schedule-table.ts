import type { Queue } from 'bullmq';
import type { StoredSchedule } from '../../schedules/schedule-options.js';
import { recordKey, script, type Script } from '../records/redis-records.js';
import { timingOf, type Advance, type ScheduleTable } from './schedule-table.js';

/** `ticks` sorts the ids by `nextAt`. The others are hashes by id, and `catchUps` is a set. */
const PRELUDE = `
local call, ticks = redis.call, KEYS[1]
local timings, data, catchUps, claims = ticks .. ':timing', ticks .. ':data', ticks .. ':catch-up', ticks .. ':claims'
`;

const write = script<null>(`${PRELUDE}
for index = 1, #ARGV, 5 do
  local id, timing, nextAt, json, catchUp = unpack(ARGV, index, index + 4)
  if call('HGET', timings, id) ~= timing then call('ZADD', ticks, nextAt, id) end
  call('HSET', timings, id, timing)
  call('HSET', data, id, json)
  call(catchUp == '1' and 'SADD' or 'SREM', catchUps, id)
end`);

const remove = script<0 | 1>(`${PRELUDE}
call('HDEL', timings, ARGV[1])
call('HDEL', data, ARGV[1])
call('SREM', catchUps, ARGV[1])
return call('ZREM', ticks, ARGV[1])`);

const count = script<number>(`return redis.call('ZCARD', KEYS[1])`);

const ids = script<string[]>(`return redis.call('ZRANGE', KEYS[1], ARGV[1], ARGV[2])`);

const read = script<[id: string, timing: string, nextAt: string, data: string, catchUp: 0 | 1][]>(`${PRELUDE}
local found = {}
for _, id in ipairs(ARGV) do
  local nextAt = call('ZSCORE', ticks, id)
  if nextAt then
    found[#found + 1] = {id, call('HGET', timings, id), nextAt, call('HGET', data, id), call('SISMEMBER', catchUps, id)}
  end
end
return found`);

const claim = script<[ids: string[], soonestAt?: string]>(`${PRELUDE}
local now, limit, claimed = ARGV[1], tonumber(ARGV[3]), {}
for _, id in ipairs(call('ZRANGEBYSCORE', ticks, '-inf', now, 'LIMIT', 0, limit + call('HLEN', claims))) do
  if #claimed < limit and (tonumber(call('HGET', claims, id)) or 0) <= tonumber(now) then
    call('HSET', claims, id, ARGV[2])
    claimed[#claimed + 1] = id
  end
end
return {claimed, call('ZRANGEBYSCORE', ticks, '(' .. now, '+inf', 'WITHSCORES', 'LIMIT', 0, 1)[2]}`);

const release = script<null>(`${PRELUDE}
local firstAdvance = 3 + ARGV[2]
for index = 3, firstAdvance - 1 do
  if call('HGET', claims, ARGV[index]) == ARGV[1] then call('HDEL', claims, ARGV[index]) end
end
for index = firstAdvance, #ARGV, 3 do
  local id, from, to = unpack(ARGV, index, index + 2)
  if tonumber(call('ZSCORE', ticks, id)) == tonumber(from) then call('ZADD', ticks, to, id) end
end`);

const claimedUntil = script<number>(`${PRELUDE}
local endsAt = tonumber(call('HGET', claims, ARGV[1])) or 0
if endsAt > tonumber(ARGV[2]) then return endsAt end
call('HDEL', claims, ARGV[1])
return 0`);

const swapLastTick = script<string | null>(`
local last = redis.call('HGET', KEYS[1], ARGV[1])
if not last or tonumber(last) < tonumber(ARGV[2]) then redis.call('HSET', KEYS[1], ARGV[1], ARGV[2]) end
return last`);

export class RedisScheduleTable implements ScheduleTable {
  constructor(private readonly queue: Queue) {}

  async write(schedules: readonly StoredSchedule[]): Promise<void> {
    const args = schedules.flatMap((one) => [
      one.id,
      timingOf(one),
      one.nextAt,
      one.data,
      Number(one.catchUp),
    ]);
    await this.#run(write, args);
  }

  async remove(id: string): Promise<boolean> {
    return (await this.#run(remove, [id])) === 1;
  }

  count(): Promise<number> {
    return this.#run(count, []);
  }

  async ids(limit: number, offset: number): Promise<string[]> {
    return limit === 0 ? [] : this.#run(ids, [offset, offset + limit - 1]);
  }

  async read(wanted: readonly string[]): Promise<StoredSchedule[]> {
    return (await this.#run(read, wanted)).map(([id, timing, nextAt, data, catchUp]) => ({
      id,
      ...JSON.parse(timing),
      data,
      catchUp: catchUp === 1,
      nextAt: Number(nextAt),
    }));
  }

  async claim(now: number, until: number, limit: number): Promise<{ ids: string[]; soonestAt: number }> {
    const [claimed, soonestAt = Infinity] = await this.#run(claim, [now, until, limit]);
    return { ids: claimed, soonestAt: Number(soonestAt) };
  }

  async release(claimed: readonly string[], until: number, advances: readonly Advance[]): Promise<void> {
    const moves = advances.flatMap(({ id, from, to }) => [id, from, to]);
    await this.#run(release, [until, claimed.length, ...claimed, ...moves]);
  }

  claimedUntil(id: string): Promise<number> {
    return this.#run(claimedUntil, [id, Date.now()]);
  }

  async swapLastTick(name: string, at: number): Promise<number | undefined> {
    const last = await swapLastTick(this.queue, [recordKey(this.queue, '%last-ticks')], [name, at]);
    return last === null ? undefined : Number(last);
  }

  /** The queue's name carries its hash tag, so on Redis Cluster these keys share a slot. */
  #run<Answer>(run: Script<Answer>, args: readonly (string | number)[]): Promise<Answer> {
    return run(this.queue, [recordKey(this.queue, `${this.queue.name}:schedules`)], args);
  }
}
