import { withCode } from '../../base/diagnostics/penstock-error.js';
import type { Policy } from '../../strategies/policy.js';
import { healthOf } from '../failover/store-health.js';
import type { Counters, Leases, Store, StoreNeeds } from '../store.js';
import type { Client, ConnectionFault, Send } from './clients/client.js';
import { enforcesSlots } from './clients/cluster-mode.js';
import { ConnectionFactory } from './clients/connection-factory.js';
import { escapeGlob, KeySpace, probeKeys } from './key-space.js';
import type { RedisAccess } from './redis-access.js';
import { redisCounters } from './redis-counters.js';
import { redisLeases } from './redis-leases.js';
import { RedisConnection } from './redis-connection.js';
import { readRedisOptions, type RedisStoreOptions } from './redis-options.js';
import { ShardFinder } from './shard-finder.js';
import { verifyPermissions } from './verify-permissions.js';

/**
 * Counters and leases in Redis 6.2 or later: a single server, Sentinel or Cluster.
 *
 * @example
 * new RedisStore({ url: 'redis://localhost:6379', keyPrefix: 'shop:' });
 */
export class RedisStore implements Store {
  readonly name = 'redis';
  readonly reach = 'network';
  readonly leases: Leases;
  /** @internal */
  readonly redisAccess: RedisAccess;
  readonly #client: Client;
  readonly #connection: RedisConnection;
  readonly #shards: ShardFinder;
  readonly #space: KeySpace;
  readonly #advised = new Set<string>();

  constructor(options: RedisStoreOptions) {
    const { client, keyPrefix } = readRedisOptions(options);
    const wholePrefix = client.keyPrefix + keyPrefix;
    this.#client = client;
    const sentPrefix = client.addsKeyPrefix ? keyPrefix : wholePrefix;
    this.#connection = new RedisConnection(client, probeKeys(sentPrefix), {
      fault: (fault) => this.#advise(fault),
      heard: () => healthOf(this).heard(),
    });
    this.#shards = new ShardFinder(client, this.#connection, wholePrefix);
    this.#space = new KeySpace(sentPrefix);
    this.leases = redisLeases(this.#connection, this.#space);
    this.redisAccess = accessTo(client, wholePrefix);
    healthOf(this).subscribe(({ type }) => type === 'store-down' && this.#connection.abandonUnsent());
  }

  counters(policy: Policy): Counters {
    return redisCounters(this.#connection, this.#shards, this.#space, policy);
  }

  async clear(limiter?: string): Promise<void> {
    const servers = await this.#connection.ask(() => this.#client.primaries());
    await Promise.all(servers.map((server) => this.#clearOn(server, this.#space.counters(limiter))));
  }

  /** Closes the connection if the store opened it. An idle one doesn't keep the process alive anyway. */
  close(): Promise<void> {
    return this.#connection.close();
  }

  /** @internal */
  verify(needs: StoreNeeds): Promise<void> {
    return this.#connection.ask(() => verifyPermissions(this.#client.send, this.#space, needs));
  }

  /** The store never ends a connection of a user's client, so it says how the client can. */
  #advise(fault: ConnectionFault): void {
    const advice = this.#client.adviceFor?.(fault);
    if (!advice || this.#advised.has(advice)) return;
    this.#advised.add(advice);
    const state = fault === 'replica' ? 'is connected to a replica' : 'gets no answers';
    const line = `Your Redis client ${state}, and won't reconnect by itself. ${advice}, or give the RedisStore a "url".`;
    healthOf(this).logger.warn(withCode('PENSTOCK_STORE_RECONNECT', line));
  }

  /** ioredis adds its prefix to keys. It doesn't add it to a SCAN pattern, or remove it from SCAN's results. */
  async #clearOn(server: Send, pattern: string): Promise<void> {
    const { addsKeyPrefix, keyPrefix, send } = this.#client;
    const added = addsKeyPrefix ? keyPrefix : '';
    let cursor = '0';
    do {
      const args = [cursor, 'MATCH', escapeGlob(added) + pattern, 'COUNT', '1000'];
      const [next, found] = (await this.#connection.ask(() => server('scan', args))) as [Buffer, Buffer[]];
      const keys = found.map((key) => key.subarray(Buffer.byteLength(added)));
      const parts = this.#connection.hasSlots || keys.length === 0 ? keys.map((key) => [key]) : [keys];
      await this.#connection.ask(() => Promise.all(parts.map((part) => send('unlink', part, part[0]))));
      cursor = String(next);
    } while (cursor !== '0');
  }
}

function accessTo(client: Client, keyPrefix: string): RedisAccess {
  const factory = new ConnectionFactory(() => client.template(), probeKeys(keyPrefix));
  // The names that a user's Cluster client has stored have hash tags under any prefix.
  const isUsersCluster = client.isCluster;
  return {
    keyPrefix,
    connect: (overrides = {}, signal) => factory.open(overrides, signal),
    needsHashTags: async (connection, kind) =>
      isUsersCluster ||
      enforcesSlots((command, args) => connection.call(command, args), probeKeys(keyPrefix, kind)),
  };
}

/** The Redis behind a `RedisStore`, or behind a store that wraps one as its `remote`. */
export function redisOf(store: Store): RedisAccess | undefined {
  const { redisAccess, remote } = store;
  return redisAccess ?? (remote && redisOf(remote));
}
