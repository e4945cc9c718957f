import type { Cluster, Redis, RedisOptions } from 'ioredis';
import type { Socket } from 'node:net';
import { ignore } from '../../../base/scheduling/promises.js';
import { nextAttempt, type Client, type Connection, type Send } from './client.js';
import { chooseRoute, clusterAt } from './cluster-mode.js';
import { onDemand, templateFor } from './connection-factory.js';
import { connectOnce, firstAttempt, hasAddress } from './first-connection.js';
import { primariesOf, shardAt, socketsOf, type SenderFor } from './ioredis-nodes.js';
import { loadPlainSender } from './plain-command.js';
import { watchConnection } from './watch-connection.js';

/**
 * The connection that a store opens by itself, when it is first needed and whenever it has been lost. If the
 * server turns out to be a node of a cluster, a Cluster client takes over.
 */
export class OwnClient implements Client {
  readonly keyPrefix = '';
  readonly addsKeyPrefix = false;
  followsKeys = true;
  onLoss?: () => void;
  #redis: Redis | undefined;
  #cluster: Cluster | undefined;
  #plainSender: SenderFor | undefined;
  #hasAnswered = false;
  #held = true;
  #closed = false;

  /** `probeKeys` are two of the store's keys that a cluster would keep apart. */
  constructor(
    private readonly url: string | undefined,
    private readonly options: RedisOptions,
    private readonly probeKeys: string[],
  ) {}

  get isCluster(): boolean {
    return this.#cluster !== undefined;
  }

  get isReady(): boolean {
    if (this.#cluster) return this.#cluster.status === 'ready';
    return this.#redis?.status === 'ready' && this.#redis.stream.writable;
  }

  async connect(): Promise<void> {
    const redis = (this.#redis ??= await this.#create());
    this.#cluster?.disconnect();
    this.#cluster = undefined;
    if (redis.status !== 'wait' && redis.status !== 'end') {
      const ended = new Promise((resolve) => redis.once('end', resolve));
      redis.stream?.destroy();
      await ended;
    }
    if (this.#closed) return;

    try {
      const attempt = connectOnce(redis);
      await (this.#hasAnswered ? attempt : firstAttempt(redis, attempt));
      this.#hasAnswered = true;
      const route = hasAddress(redis) ? await chooseRoute(redis, this.probeKeys) : 'direct';
      this.followsKeys = route !== 'unknown';
      if (route !== 'cluster') return;
    } catch (error) {
      redis.stream?.destroy();
      throw error;
    }
    redis.stream.destroy();
    await this.#connectCluster(redis.options);
  }

  readonly send: Send = (command, args) =>
    this.#plainSender && !this.#cluster
      ? this.#plainSender(this.#redis as Redis)(command, args)
      : this.#connection.callBuffer(command, args);

  async primaries(): Promise<Send[]> {
    return primariesOf(this.#connection);
  }

  shardAt(slot: number): Send | undefined {
    return this.#cluster && this.#plainSender && shardAt(this.#cluster, slot, this.#plainSender);
  }

  sockets(): Socket[] {
    return socketsOf(this.#connection);
  }

  template(): Promise<Redis> {
    return templateFor(this.url, this.options);
  }

  holdProcess(held: boolean): void {
    this.#held = held;
    if (!this.#cluster) this.#hold(this.#redis);
    else for (const node of this.#cluster.nodes()) this.#hold(node);
  }

  close(): void {
    this.#closed = true;
    this.#cluster?.disconnect();
    if (this.#redis?.status !== 'end') this.#redis?.disconnect();
  }

  get #connection(): Connection {
    return (this.#cluster ?? this.#redis) as Connection;
  }

  async #create(): Promise<Redis> {
    const redis = onDemand(await this.template());
    // A URL's query can give ioredis a keyPrefix, which only `callBuffer` adds, and only to declared keys.
    if (!redis.options.keyPrefix) this.#plainSender = await loadPlainSender();
    return redis;
  }

  #hold(redis: Redis | undefined): void {
    if (this.#held) redis?.stream?.ref();
    else redis?.stream?.unref();
  }

  async #connectCluster(seed: RedisOptions): Promise<void> {
    const cluster = await clusterAt(seed, { clusterRetryStrategy: null });
    if (this.#closed) return;
    this.#cluster = watchConnection(cluster, { heartbeat: false })
      .on('error', ignore)
      .on('+node', (node: Redis) => node.on('connect', () => this.#hold(node)))
      // A Cluster sends a node's unanswered commands to another.
      .on('-node', () => this.onLoss?.());
    const attempt = nextAttempt(cluster, ['end']);
    cluster.connect().catch(ignore);
    await attempt;
  }
}
