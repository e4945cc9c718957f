import type { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { messageOf, PenstockError } from '../../../base/diagnostics/penstock-error.js';
import { ignore } from '../../../base/scheduling/promises.js';
import { Listeners, nextAttempt, type Client, type Send } from './client.js';
import { templateFor } from './connection-factory.js';

/** What `createClient`, `createCluster` and `createSentinel` of node-redis give. */
export interface NodeRedis extends EventEmitter {
  readonly isOpen: boolean;
  readonly isReady?: boolean;
  readonly options?: Settings;
  sendCommand(...args: unknown[]): Promise<unknown>;
  /** Version 4 with `legacyMode`: the methods that return promises. Reading it throws without that mode. */
  readonly v4?: Pick<NodeRedis, 'sendCommand'>;
  /** Cluster. */
  readonly masters?: unknown[];
  /** In version 4, a `client` that is still connecting is a promise. */
  readonly slots?: ({ master: { client?: NodeRedis } } | undefined)[];
  nodeClient?(node: unknown): Promise<NodeRedis>;
  /** Sentinel. */
  getMasterNode?(): unknown;
}

interface Settings {
  url?: string;
  legacyMode?: boolean;
  username?: string;
  password?: string;
  database?: number;
  keyPrefix?: string | Buffer;
  socket?: { host?: string; port?: number; path?: string; tls?: boolean };
}

const BLOB_STRING = '$'.charCodeAt(0);
/** Version 4 reads the first of these, and later ones the second. */
const AS_BUFFERS = { returnBuffers: true, typeMapping: { [BLOB_STRING]: Buffer } };

const MOVING_SLOT_TRIES = 16;
const MOVING_SLOT_PAUSE_MS = 100;

/** A user's node-redis client. It sends no command twice, so there is no loss to report. */
export class NodeRedisClient implements Client {
  readonly isCluster: boolean;
  readonly followsKeys: boolean;
  readonly keyPrefix: string;
  readonly addsKeyPrefix = false;
  readonly send: Send;
  readonly #listeners: Listeners;
  readonly #shards = new WeakMap<NodeRedis, Send>();

  constructor(private readonly redis: NodeRedis) {
    this.isCluster = this.followsKeys = redis.nodeClient !== undefined;
    this.keyPrefix = String(redis.options?.keyPrefix ?? '');
    this.send = this.isCluster ? retryingWhileSlotsMove(senderFor(redis)) : senderFor(redis);
    // Without a listener, an outage would end the process.
    this.#listeners = new Listeners(redis).on(['error'], ignore);
  }

  get isReady(): boolean {
    return this.redis.isReady ?? this.redis.isOpen;
  }

  async connect(): Promise<void> {
    if (!this.redis.isOpen) throw new Error('The node-redis client is not open. Call its connect().');
    await nextAttempt(this.redis, ['error', 'end']);
  }

  async primaries(): Promise<Send[]> {
    const { redis } = this;
    if (!this.isCluster) return [this.send];
    const nodes = await Promise.all((redis.masters ?? []).map((master) => redis.nodeClient?.(master)));
    return nodes.map((node) => senderFor(node as NodeRedis));
  }

  shardAt(slot: number): Send | undefined {
    const node = this.redis.slots?.[slot]?.master.client;
    if (!node?.isReady) return undefined;
    if (!this.#shards.has(node)) this.#shards.set(node, senderFor(node));
    return this.#shards.get(node);
  }

  async template(): Promise<Redis> {
    if (!this.redis.options || this.isCluster) {
      const problem =
        "Jobs and broadcasts can't open connections from a node-redis Cluster or Sentinel client.";
      throw new PenstockError('PENSTOCK_INVALID_OPTION', `${problem} Give the RedisStore an ioredis client.`);
    }
    const { url, username, password, database: db, socket = {} } = this.redis.options;
    const { host, port, path, tls, ...tlsOptions } = socket;
    return templateFor(path ? undefined : url, {
      host,
      port,
      path,
      username,
      password,
      db,
      tls: tls ? tlsOptions : undefined,
    });
  }

  adviceFor(): string | undefined {
    const isSingle = !this.isCluster && !this.redis.getMasterNode;
    return isSingle ? 'Reconnect it in your own code' : undefined;
  }

  close(): void {
    this.#listeners.stop();
  }
}

function senderFor(redis: NodeRedis): Send {
  const isReadonly = false;
  const sender = (redis.options?.legacyMode && redis.v4) || redis;
  return async (command, args, firstKey) => {
    const route = redis.nodeClient ? [firstKey, isReadonly] : redis.getMasterNode ? [isReadonly] : [];
    return sender.sendCommand(...route, [command, ...args], AS_BUFFERS);
  };
}

/**
 * These answers mean that nothing has run. node-redis gives up on TRYAGAIN, which says that a command's keys are on two
 * nodes for now. Version 4 runs out of redirections when other commands keep coming between its ASKING and this one.
 */
function retryingWhileSlotsMove(send: Send): Send {
  return async (command, args, firstKey) => {
    for (let tries = 1; ; tries++) {
      try {
        return await send(command, args, firstKey);
      } catch (error) {
        if (tries === MOVING_SLOT_TRIES || !/^(TRYAGAIN|ASK|MOVED) /.test(messageOf(error))) throw error;
        await sleep(MOVING_SLOT_PAUSE_MS);
      }
    }
  };
}
