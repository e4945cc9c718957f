import type { RedisOptions } from 'ioredis';
import { withCode } from '../../base/diagnostics/penstock-error.js';
import type { Policy } from '../../strategies/policy.js';
import { healthOf } from '../failover/store-health.js';
import type { Counters, Leases, Store, StoreNeeds } from '../store.js';
import type { Client, Connection, ConnectionFault, Send } from './clients/client.js';
import { enforcesSlots } from './clients/cluster-mode.js';
import { ConnectionFactory } from './clients/connection-factory.js';
import { escapeGlob, KeySpace, probeKeys } from './key-space.js';
import { redisCounters } from './redis-counters.js';
import { redisLeases } from './redis-leases.js';
import { RedisConnection } from './redis-connection.js';
import { readRedisOptions, type RedisStoreOptions } from './redis-options.js';
import { verifyRights } from './verify-rights.js';

/** A store's Redis, for jobs and broadcasts. */
export interface RedisAccess {
  /** All that stands before the store's keys, the client's own prefix included. */
  readonly keyPrefix: string;
  /**
   * A new connection, which adds no prefix and is the caller's to close. It and its duplicates get over an outage,
   * a failover and a silent socket by themselves. Until Redis has told once whether it is a cluster, this rejects
   * while Redis is away.
   */
  connect(overrides?: RedisOptions, signal?: AbortSignal): Promise<Connection>;
  /** Whether keys that begin with `keyPrefix` and `kind` need a hash tag to be used in one command. */
  needsHashTags(connection: Connection, kind: string): Promise<boolean>;
}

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
  readonly #link: RedisConnection;
  readonly #space: KeySpace;
  readonly #advised = new Set<string>();

  constructor(options: RedisStoreOptions) {
    const { client, keyPrefix } = readRedisOptions(options);
    const wholePrefix = client.keyPrefix + keyPrefix;
    this.#client = client;
    const sentPrefix = client.addsKeyPrefix ? keyPrefix : wholePrefix;
    this.#link = new RedisConnection(client, probeKeys(sentPrefix), {
      fault: (fault) => this.#advise(fault),
      heard: () => healthOf(this).heard(),
    });
    this.#space = new KeySpace(sentPrefix);
    this.leases = redisLeases(this.#link, this.#space);
    this.redisAccess = accessTo(client, wholePrefix);
    healthOf(this).subscribe(({ type }) => type === 'store-down' && this.#link.abandonUnsent());
  }

  counters(policy: Policy): Counters {
    return redisCounters(this.#link, this.#space, policy);
  }

  async clear(limiter?: string): Promise<void> {
    const servers = await this.#link.ask(() => this.#client.primaries());
    await Promise.all(servers.map((server) => this.#clearOn(server, this.#space.counters(limiter))));
  }

  /** Closes the connection if the store opened it. An idle one doesn't keep the process alive anyway. */
  close(): Promise<void> {
    return this.#link.close();
  }

  /** @internal */
  verify(needs: StoreNeeds): Promise<void> {
    return this.#link.ask(() => verifyRights(this.#client.send, this.#space, needs));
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

  /** ioredis puts its own prefix before a key, but neither before a pattern nor takes it off what SCAN finds. */
  async #clearOn(server: Send, pattern: string): Promise<void> {
    const { addsKeyPrefix, keyPrefix, send } = this.#client;
    const added = addsKeyPrefix ? keyPrefix : '';
    let cursor = '0';
    do {
      const args = [cursor, 'MATCH', escapeGlob(added) + pattern, 'COUNT', '1000'];
      const [next, found] = (await this.#link.ask(() => server('scan', args))) as [Buffer, Buffer[]];
      const keys = found.map((key) => key.subarray(Buffer.byteLength(added)));
      const parts = this.#link.hasSlots || keys.length === 0 ? keys.map((key) => [key]) : [keys];
      await this.#link.ask(() => Promise.all(parts.map((part) => send('unlink', part, part[0]))));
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
  const { redisAccess, remote } = store as { redisAccess?: RedisAccess; remote?: Store };
  return redisAccess ?? (remote && redisOf(remote));
}
