import { show } from '../../base/diagnostics/show-value.js';
import type { Leases } from '../store.js';
import { BatchedScript, writeCall } from './batched-script.js';
import { unknownFormat, type KeySpace } from './key-space.js';
import { leasesScript } from './lua/leases-script.js';
import { scriptOf, type RedisConnection } from './redis-connection.js';

const [ACQUIRE, RENEW, RELEASE] = [0, 1, 2];

type LeaseCall = [method: number, name: string, ttlMs: number, slotsOrFence: number];

export function redisLeases(connection: RedisConnection, space: KeySpace): Leases {
  const batched = new BatchedScript<LeaseCall, number>(connection, scriptOf(leasesScript), {
    slot: ([, name]) => name,
    firstKey: ([, name]) => space.lease(name),
    addKeys: ([, name], keys) => void keys.push(space.lease(name)),
    write: ([method, , ttlMs, slotsOrFence], calls, offset) =>
      writeCall(calls, offset, method, ttlMs, slotsOrFence),
    read([, name], reply, index) {
      const answer = reply.readDoubleLE(index * 8);
      if (answer < 0) throw unknownFormat(`lease ${show(name)}`, answer);
      return answer;
    },
  });
  const ask = (call: LeaseCall): Promise<number> =>
    new Promise((resolve, reject) => batched.submit(call, { resolve, reject }));
  return {
    acquire: async (name, ttlMs, slots) => (await ask([ACQUIRE, name, ttlMs, slots])) || undefined,
    renew: async (name, fence, ttlMs) => (await ask([RENEW, name, ttlMs, fence])) === 1,
    release: async (name, fence) => void (await ask([RELEASE, name, 0, fence])),
  };
}
