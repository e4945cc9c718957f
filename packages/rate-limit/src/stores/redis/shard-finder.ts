import { ignore } from '../../base/scheduling/promises.js';
import { wholeKey, type Client, type Send } from './clients/client.js';
import { slotOf } from './key-slot.js';
import { probeKey } from './key-space.js';
import type { RedisConnection } from './redis-connection.js';

/**
 * Gives 1 if the node reads the first key, which is its own, and refuses one of the others as another node's. Each
 * command has one key: after a script's command on keys of two slots, Valkey 9.1 fails every script that calls TIME.
 */
const TRIAL = /* lua */ `
redis.call('GET', ARGV[1])
for i = 2, #ARGV do
  local reply = redis.pcall('GET', ARGV[i])
  if type(reply) == 'table' and string.find(reply.err, 'non local key') then return 1 end
end
return 0`;

/** So many keys all but surely reach beyond one shard, if there is another. */
const TRIAL_KEYS = 16;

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
 * has shown that the server makes this check, which takes two shards or more.
 */
export class ShardFinder {
  #checksSlots = false;
  #nextTrialAt = -Infinity;

  /** `keyPrefix` is all that stands before the store's keys, the client's own prefix included. */
  constructor(
    private readonly client: Client,
    private readonly connection: RedisConnection,
    private readonly keyPrefix: string,
  ) {}

  /** Without a shard, the key must be declared, and the client routes the call. */
  find(key: string): Send | undefined {
    if (!this.#checksSlots && performance.now() < this.#nextTrialAt) return undefined;
    const shard = this.client.shardAt(slotOf(wholeKey(this.client, key)));
    if (this.#checksSlots) return shard;
    if (shard) this.#try(shard, wholeKey(this.client, key)).catch(ignore);
    return undefined;
  }

  async #try(shard: Send, ownKey: string): Promise<void> {
    this.#nextTrialAt = performance.now() + RETRY_MS;
    const others = Array.from({ length: TRIAL_KEYS }, (_, i) => probeKey(this.keyPrefix, String(i)));
    const answer = await this.connection.ask(() => shard('eval', [TRIAL, '0', ownKey, ...others]));
    this.#checksSlots = Number(answer) === 1;
  }
}
