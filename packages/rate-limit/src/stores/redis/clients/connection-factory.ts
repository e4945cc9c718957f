import type { Cluster, ClusterNode, ClusterOptions, Redis, RedisOptions } from 'ioredis';
import { ignore } from '../../../base/scheduling/promises.js';
import { explain } from '../redis-errors.js';
import type { Connection } from './client.js';
import { chooseRoute, clusterAt } from './cluster-mode.js';
import { connectOnce, firstAttempt, hasAddress } from './first-connection.js';
import { SILENCE_MS, watchConnection } from './watch-connection.js';

const SENTINEL_TIMEOUT_MS = 2000;

const retrySoon = (tries: number): number => Math.min(tries * 100, 1000);

/** Whatever the user has set, replies have one shape and come from a primary. */
const PLAIN_REPLIES = {
  replyMapping: 'legacy',
  stringNumbers: false,
  enableAutoPipelining: false,
  monitor: false,
  readOnly: false,
  role: 'master',
  disconnectTimeout: 0,
} satisfies RedisOptions;

/** One attempt at a time, and no queue. */
const ON_DEMAND = {
  ...PLAIN_REPLIES,
  lazyConnect: true,
  retryStrategy: null,
  sentinelRetryStrategy: () => null,
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
} satisfies RedisOptions;

/** It connects again for ever, and only `watchConnection` decides when it has waited too long. */
const LONG_LIVED = {
  ...PLAIN_REPLIES,
  keyPrefix: '',
  lazyConnect: false,
  retryStrategy: retrySoon,
  sentinelRetryStrategy: retrySoon,
  enableOfflineQueue: true,
  autoResubscribe: true,
  autoResendUnfulfilledCommands: true,
  commandTimeout: undefined,
  socketTimeout: undefined,
  blockingTimeout: undefined,
} satisfies RedisOptions;

/** A client that only holds settings: it never connects. What `url` says comes before `options`. */
export async function templateFor(url: string | undefined, options: RedisOptions): Promise<Redis> {
  // ioredis is loaded on first use.
  const { Redis } = await import('ioredis');
  const lazy = { connectTimeout: SILENCE_MS, ...options, lazyConnect: true };
  return url === undefined ? new Redis(lazy) : new Redis(url, lazy);
}

/** A watched connection to the template's server, which connects only when it is told to. */
export function onDemand(template: Redis): Redis {
  const redis = template.duplicate({ ...ON_DEMAND, ...sentinelTimeout(template) });
  return watchConnection(redis, { heartbeat: false }).on('error', ignore);
}

/** Opens the connections for jobs and broadcasts, with the address and credentials of another client. */
export class ConnectionFactory {
  #isNode: boolean | undefined;
  readonly #knownNodes: ClusterNode[] = [];

  /** `probeKeys` are two of the store's keys, in full, that a cluster would keep apart. */
  constructor(
    private readonly template: () => Promise<Connection>,
    private readonly probeKeys: string[],
  ) {}

  async open(overrides: RedisOptions, signal?: AbortSignal): Promise<Connection> {
    const connection = await this.#open(await this.template(), { ...LONG_LIVED, ...overrides }, signal);
    watchConnection(connection, { heartbeat: true }).on('error', ignore);
    if (signal?.aborted) connection.disconnect();
    else if (!overrides.lazyConnect) connection.connect().catch(ignore);
    signal?.throwIfAborted();
    return connection;
  }

  async #open(template: Connection, options: RedisOptions, signal?: AbortSignal): Promise<Connection> {
    const lazy = { ...options, lazyConnect: true };
    if (template.isCluster) {
      const cluster = template as Cluster;
      const redisOptions = { ...cluster.options.redisOptions, ...lazy };
      return cluster.duplicate([], { ...clusterOptions(options), redisOptions });
    }
    const redis = template as Redis;
    this.#isNode ??= hasAddress(redis) && (await this.#findsCluster(redis, signal));
    if (this.#isNode)
      return await clusterAt({ ...redis.options, ...lazy }, clusterOptions(options), this.#knownNodes);
    return redis.duplicate({ ...lazy, ...sentinelTimeout(redis) });
  }

  async #findsCluster(template: Redis, signal?: AbortSignal): Promise<boolean> {
    signal?.throwIfAborted();
    const redis = onDemand(template.duplicate({ keyPrefix: '', lazyConnect: true }));
    const close = (): void => void (redis.status !== 'end' && redis.disconnect());
    signal?.addEventListener('abort', close);
    try {
      await firstAttempt(redis, connectOnce(redis));
      return (await chooseRoute(redis, this.probeKeys)) === 'cluster';
    } catch (error) {
      throw explain(error);
    } finally {
      signal?.removeEventListener('abort', close);
      close();
    }
  }
}

function clusterOptions({ enableOfflineQueue }: RedisOptions): ClusterOptions {
  return {
    keyPrefix: '',
    lazyConnect: true,
    enableOfflineQueue,
    enableAutoPipelining: false,
    scaleReads: 'master',
    clusterRetryStrategy: retrySoon,
  };
}

/** Without one, ioredis waits for a frozen Sentinel for ever, and never asks the next. */
function sentinelTimeout({ options }: Redis): RedisOptions {
  return { sentinelCommandTimeout: options.sentinelCommandTimeout ?? SENTINEL_TIMEOUT_MS };
}
