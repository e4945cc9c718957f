import { ignore } from '../../base/scheduling/promises.js';
import { wholeKey, type Client, type Send } from './clients/client.js';
import { slotOf } from './key-slot.js';
import type { RedisConnection } from './redis-connection.js';

/** One command on keys of two slots, which deletes nothing: they are never written. */
const TRIAL = /* lua */ `
local reply = redis.pcall('DEL', ARGV[1], ARGV[2])
return type(reply) == 'table' and reply.err or ''`;

/** How a node that checks the slots of a script's commands refuses that one: until Redis 7.0, and since. */
const CHECKS_SLOTS = /non local key|don't hash to the same slot/;

/** A failed trial may have met a server that was only busy. */
const RETRY_MS = 60_000;

/**
 * Lets calls on keys of many slots share a script call, by finding the shard that has them.
 *
 * Redis Cluster refuses a script whose declared keys lie in several slots. Redis and Valkey do run one that declares
 * none, and then check each of its commands, so the script can skip the calls whose slots have left or are leaving.
 * A script without declared keys is never redirected, which matters: after `ASKING`, a node would pass keys that it
 * has yet to import as missing.
 *
 * Other hosts refuse undeclared keys, or might put them on the wrong shard. So no shard is given out until a trial
 * has shown that the server makes this check.
 */
export class ShardFinder {
  #checksSlots = false;
  #nextTrialAt = -Infinity;

  /** `probeKeys` are two of the store's keys, in full, that a cluster would keep apart. */
  constructor(
    private readonly client: Client,
    private readonly connection: RedisConnection,
    private readonly probeKeys: string[],
  ) {}

  /** Without a shard, the key must be declared, and the client routes the call. */
  find(key: string): Send | undefined {
    if (!this.#checksSlots && performance.now() < this.#nextTrialAt) return undefined;
    const shard = this.client.shardAt(slotOf(wholeKey(this.client, key)));
    if (this.#checksSlots) return shard;
    if (shard) this.#try(shard).catch(ignore);
    return undefined;
  }

  async #try(shard: Send): Promise<void> {
    this.#nextTrialAt = performance.now() + RETRY_MS;
    const answer = await this.connection.ask(() => shard('eval', [TRIAL, '0', ...this.probeKeys]));
    this.#checksSlots = CHECKS_SLOTS.test(String(answer));
  }
}
