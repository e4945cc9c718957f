import type { Cluster, Redis } from 'ioredis';
import type { Socket } from 'node:net';
import { ignore } from '../../../base/scheduling/promises.js';
import {
  Listeners,
  nextAttempt,
  type Client,
  type Connection,
  type ConnectionFault,
  type Send,
} from './client.js';
import { firstAttempt } from './first-connection.js';
import { primariesOf, shardAt, socketsOf } from './ioredis-nodes.js';

/** A user's ioredis client, version 5 or 6: a single server, Sentinel or Cluster. It reconnects as they set it to. */
export class IoredisClient implements Client {
  readonly isCluster: boolean;
  readonly followsKeys: boolean;
  readonly keyPrefix: string;
  readonly addsKeyPrefix = true;
  onLoss?: () => void;
  readonly #listeners: Listeners;
  #hasAnswered: boolean;

  constructor(private readonly redis: Connection) {
    this.isCluster = this.followsKeys = redis.isCluster;
    this.keyPrefix = redis.options.keyPrefix ?? '';
    this.#hasAnswered = this.isReady;
    // The store logs an outage once. Without a listener, ioredis would log each attempt to reconnect.
    this.#listeners = new Listeners(redis)
      .on(['error'], ignore)
      .on(['ready'], () => (this.#hasAnswered = true))
      .on(['close', '-node'], () => this.onLoss?.());
  }

  get isReady(): boolean {
    return this.redis.status === 'ready';
  }

  async connect(): Promise<void> {
    if (this.redis.status === 'end') throw new Error('The client has been closed.');
    const attempt = nextAttempt(this.redis, ['close', 'end']);
    if (this.redis.status === 'wait') this.redis.connect().catch(ignore);
    await (this.isCluster || this.#hasAnswered ? attempt : firstAttempt(this.redis as Redis, attempt));
  }

  readonly send: Send = (command, args) => {
    const { options } = this.redis;
    if (!this.isCluster || !options.enableAutoPipelining) return this.redis.callBuffer(command, args);
    // A Cluster fails a whole pipeline if one of its slots moves, and calls that go straight to a shard would overtake it.
    options.enableAutoPipelining = false;
    try {
      return this.redis.callBuffer(command, args);
    } finally {
      options.enableAutoPipelining = true;
    }
  };

  async primaries(): Promise<Send[]> {
    return primariesOf(this.redis);
  }

  shardAt(slot: number): Send | undefined {
    return this.isCluster ? shardAt(this.redis as Cluster, slot) : undefined;
  }

  sockets(): Socket[] {
    return socketsOf(this.redis);
  }

  async template(): Promise<Connection> {
    return this.redis;
  }

  adviceFor(fault: ConnectionFault): string | undefined {
    if (this.isCluster) return undefined;
    const { reconnectOnError, socketTimeout, sentinels, sentinelCommandTimeout } = (this.redis as Redis)
      .options;
    if (fault === 'replica')
      return reconnectOnError
        ? undefined
        : "Set its reconnectOnError: (error) => error.message.includes('READONLY')";
    if (sentinels && !sentinelCommandTimeout)
      return 'Set its sentinelCommandTimeout: 2000 and socketTimeout: 5000';
    return socketTimeout || !this.isReady ? undefined : 'Set its socketTimeout: 5000';
  }

  close(): void {
    this.#listeners.stop();
  }
}
