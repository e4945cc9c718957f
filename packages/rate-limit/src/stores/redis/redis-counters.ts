import { show } from '../../base/diagnostics/show-value.js';
import { ACTIONS, type Call, type Policy } from '../../strategies/policy.js';
import { Verdict } from '../../strategies/verdict.js';
import { countersOf, type Counters } from '../store.js';
import { BatchedScript, writeCall, type Codec } from './batched-script.js';
import { unknownFormat, type KeySpace, type LimiterKeys } from './key-space.js';
import { LimitSettings } from './limit-settings.js';
import { countersScript, SKIPPED } from './lua/counters-script.js';
import { scriptOf, type RedisConnection } from './redis-connection.js';
import type { ShardFinder } from './shard-finder.js';

/** The reply has Redis's time, and then for each call a byte and three doubles. */
const TIME_BYTES = 8;
const VERDICT_BYTES = 25;

export function redisCounters(
  connection: RedisConnection,
  shards: ShardFinder,
  space: KeySpace,
  policy: Policy,
): Counters {
  const { name, limits } = policy;
  const hasShared = limits.some(({ shared }) => shared);
  const [spread, forSlots] = [space.forLimiter(name, false), space.forLimiter(name, hasShared)];
  const codec = new CountersCodec(policy, () => (connection.hasSlots ? forSlots : spread));
  const settings = new LimitSettings(limits);
  const batched = new BatchedScript(connection, scriptOf(countersScript(limits)), codec, {
    settings,
    // Shared limits keep all of a limiter's keys in one slot, so its calls share a script call as they are.
    shards: hasShared ? undefined : shards,
  });
  return countersOf((call, receiver) => batched.submit(call, receiver));
}

class CountersCodec implements Codec<Call, Verdict> {
  constructor(
    private readonly policy: Policy,
    private readonly names: () => LimiterKeys,
  ) {}

  slot({ key }: Call): string {
    return this.names().slot(key);
  }

  firstKey({ key }: Call): string {
    return this.names().record(key);
  }

  write({ action, amount, spentAt = NaN }: Call, calls: Buffer, offset: number): void {
    writeCall(calls, offset, ACTIONS.indexOf(action), amount, spentAt);
  }

  repeats(call: Call, before: Call): boolean {
    return call.action === before.action && call.amount === before.amount && call.spentAt === before.spentAt;
  }

  addKeys({ key, groups }: Call, keys: string[]): void {
    const names = this.names();
    keys.push(names.record(key));
    const { limits } = this.policy;
    for (let i = 0; i < limits.length; i++) {
      const { id, shared, strategy } = limits[i];
      const group = groups?.[i] ?? '';
      if (shared) keys.push(names.groupRecord(group, id));
      if (strategy === 'sliding-window') keys.push(shared ? names.groupLog(group, id) : names.log(key, id));
    }
  }

  wasSkipped(reply: Buffer, index: number): boolean {
    const at = TIME_BYTES + index * VERDICT_BYTES;
    return reply[at] === 0 && reply.readDoubleLE(at + 1) === SKIPPED;
  }

  read(_call: Call, reply: Buffer, index: number): Verdict {
    const at = TIME_BYTES + index * VERDICT_BYTES;
    const limitIndex = reply[at] - 1;
    const remaining = reply.readDoubleLE(at + 1);
    // For a record that it can't read, the script names no limit, and gives the version in place of the rest.
    if (limitIndex < 0) throw unknownFormat(`a client of limiter ${show(this.policy.name)}`, remaining);
    return new Verdict(
      this.policy.limits[limitIndex].capacity,
      Math.max(0, Math.floor(remaining)),
      reply.readDoubleLE(at + 9),
      reply.readDoubleLE(at + 17),
      limitIndex,
      reply.readDoubleLE(0),
    );
  }
}
