import type { Queue } from 'bullmq';
import { recordKey, script } from '../records/redis-records.js';
import { BLOCKED_DELAY_MS, FREE_PLACE_TTL_MS, MAX_FREE_PLACES, type Groups } from './blocked-list.js';

/** A group is a hash of `free`, `freedAt`, and a field `name:…` for each name. */
const join = script<0 | 1>(`
local call, group = redis.call, KEYS[1]
local free, freedAt = unpack(call('HMGET', group, 'free', 'freedAt'))
free = tonumber(free) or 0
local left = free > 0 and tonumber(freedAt) >= tonumber(ARGV[2]) and free - 1 or 0
call('HSET', group, 'name:' .. ARGV[1], 1, 'free', left)
call('PEXPIRE', group, ${BLOCKED_DELAY_MS})
return math.min(free, 1)`);

const free = script<string[]>(`
local call, group, names = redis.call, KEYS[1], {}
for _, field in ipairs(call('HKEYS', group)) do names[#names + 1] = string.match(field, '^name:(.*)') end
if #names == 0 or ARGV[1] == '1' then
  local free = tonumber(call('HGET', group, 'free')) or 0
  call('HSET', group, 'free', math.min(free + 1, ${MAX_FREE_PLACES}), 'freedAt', ARGV[2])
end
if #names == 0 then call('PEXPIRE', group, ${FREE_PLACE_TTL_MS}) end
return names`);

export class RedisGroups implements Groups {
  constructor(private readonly control: Queue) {}

  async join(group: string, name: string, takenAt: number): Promise<boolean> {
    return (await join(this.control, this.#keysOf(group), [name, takenAt])) === 1;
  }

  free(group: string, isUnused: boolean): Promise<string[]> {
    return free(this.control, this.#keysOf(group), [Number(isUnused), Date.now()]);
  }

  #keysOf(group: string): string[] {
    return [recordKey(this.control, `%groups:${group}`)];
  }
}
