import { show } from '../../base/diagnostics/show-value.js';
import { ACTIONS, type Call, type Policy } from '../../strategies/policy.js';
import { Verdict } from '../../strategies/verdict.js';
import { countersOf, type Counters } from '../store.js';
import { BatchedScript, writeCall, type Codec } from './batched-script.js';
import { unknownFormat, type KeySpace, type LimiterKeys } from './key-space.js';
import { LimitSettings } from './limit-settings.js';
import { countersScript } from './lua/counters-script.js';
import { scriptOf, type RedisConnection } from './redis-connection.js';

/** The reply has, for each call, Redis's time, a byte and three more doubles. */
const VERDICT_BYTES = 33;

export function redisCounters(connection: RedisConnection, space: KeySpace, policy: Policy): Counters {
  const { name, limits } = policy;
  const hasShared = limits.some(({ shared }) => shared);
  const [spread, forSlots] = [space.forLimiter(name, false), space.forLimiter(name, hasShared)];
  const codec = new CountersCodec(policy, () => (connection.hasSlots ? forSlots : spread));
  const settings = new LimitSettings(limits);
  const batched = new BatchedScript(connection, scriptOf(countersScript(limits)), codec, settings);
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

  write(
    { action, key, amount, groups, spentAt = NaN }: Call,
    keys: string[],
    calls: Buffer,
    at: number,
  ): void {
    writeCall(calls, at, ACTIONS.indexOf(action), amount, spentAt);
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

  read(_call: Call, reply: Buffer, index: number): Verdict {
    const at = index * VERDICT_BYTES;
    const limitIndex = reply[at + 8] - 1;
    const remaining = reply.readDoubleLE(at + 9);
    // For a record that it can't read, the script names no limit, and gives the version in place of the rest.
    if (limitIndex < 0) throw unknownFormat(`a client of limiter ${show(this.policy.name)}`, remaining);
    return new Verdict(
      this.policy.limits[limitIndex].capacity,
      Math.max(0, Math.floor(remaining)),
      reply.readDoubleLE(at + 17),
      reply.readDoubleLE(at + 25),
      limitIndex,
      reply.readDoubleLE(at),
    );
  }
}
