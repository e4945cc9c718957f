import type { Store } from '@penstock/rate-limit/core';
import { redisOf } from '@penstock/rate-limit/internal';
import {
  ignore,
  isRecord,
  messageOf,
  PenstockError,
  show,
  sleep,
  Warnings,
  within,
  type Logger,
} from '@penstock/rate-limit/internal-base';
import type { Sender } from './address.js';
import type { Body } from './payload.js';

const VERSION = 1;
/** How long a boot or a stop waits for Redis. */
const WAIT_MS = 2000;
const TRY_AGAIN_MS = 500;
const MAX_UNCONFIRMED = 10_000;

type Redis = NonNullable<ReturnType<typeof redisOf>>;
type Connection = Awaited<ReturnType<Redis['connect']>>;

export interface RemoteBroadcast {
  role?: string;
  from: Sender;
  topic: string;
  body: Body;
}

/** Carries broadcasts between clusters, over Redis pub/sub. Within a cluster they go through the primary. */
export class RedisBroadcasts {
  #redis: Redis | undefined;
  #publisher: Promise<Connection> | undefined;
  #subscription: Promise<void> | undefined;
  readonly #connections: Connection[] = [];
  readonly #disconnecting = new AbortController();
  /** The broadcasts that Redis has yet to confirm. */
  readonly #unconfirmed = new Set<Promise<unknown>>();
  readonly #warnings: Warnings;
  #closed = false;

  constructor(
    private readonly clusterId: string,
    logger: Logger,
    private readonly deliver: (broadcast: RemoteBroadcast) => void,
  ) {
    this.#warnings = new Warnings(logger);
  }

  offer(store: Store): void {
    this.#redis ??= redisOf(store);
  }

  publish(broadcast: RemoteBroadcast): void {
    const redis = this.#redis;
    if (!redis) {
      throw new PenstockError(
        'PENSTOCK_NEEDS_REDIS',
        'A broadcast with "everywhere" needs Redis. Give a RedisStore to runCluster or to the Nest module.',
      );
    }
    if (this.#closed) return;
    if (this.#unconfirmed.size >= MAX_UNCONFIRMED) return this.#warnOfLoss('Redis is not keeping up');
    const text = JSON.stringify({ version: VERSION, cluster: this.clusterId, ...broadcast });
    const sending = this.#publish(redis, text).finally(() => this.#unconfirmed.delete(sending));
    this.#unconfirmed.add(sending);
  }

  /** Never rejects. If Redis is down it stops waiting, and subscribes once Redis is back. */
  async subscribe(): Promise<void> {
    if (!this.#redis || this.#closed) return;
    this.#subscription ??= this.#subscribe(this.#redis).catch((error: unknown) => {
      if (!this.#closed) this.#warnOfLoss(messageOf(error));
    });
    await within(WAIT_MS, this.#subscription, ignore);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await within(WAIT_MS, Promise.allSettled(this.#unconfirmed), ignore);
    this.#disconnecting.abort();
    for (const connection of this.#connections) connection.disconnect();
  }

  async #publish(redis: Redis, text: string): Promise<void> {
    try {
      // A broadcast arrives at most once, and not long after it was sent.
      this.#publisher ??= this.#connect(redis, {
        maxRetriesPerRequest: 1,
        autoResendUnfulfilledCommands: false,
      }).catch((error: unknown) => {
        this.#publisher = undefined;
        throw error;
      });
      const publisher = await this.#publisher;
      await publisher.publish(channelOf(redis, publisher), text);
      this.#warnings.given.delete('PENSTOCK_BROADCAST_LOST');
    } catch (error) {
      this.#warnOfLoss(messageOf(error));
    }
  }

  async #subscribe(redis: Redis): Promise<void> {
    let connection: Connection | undefined;
    while (!connection) {
      try {
        connection = await this.#connect(redis, { maxRetriesPerRequest: null });
      } catch (error) {
        // The store reports an outage.
        if (error instanceof PenstockError) this.#warnOfLoss(messageOf(error));
        await sleep(TRY_AGAIN_MS, this.#disconnecting.signal);
      }
    }
    connection.on('message', (_channel: string, text: string) => this.#receive(text));
    await connection.subscribe(channelOf(redis, connection));
  }

  async #connect(redis: Redis, overrides: Parameters<Redis['connect']>[0]): Promise<Connection> {
    const connection = await redis.connect(overrides, this.#disconnecting.signal);
    this.#connections.push(connection);
    return connection;
  }

  #receive(text: string): void {
    try {
      const { cluster, ...broadcast } = parseBroadcast(text);
      if (cluster !== this.clusterId) this.deliver(broadcast);
    } catch (error) {
      this.#warnings.once('PENSTOCK_UNKNOWN_FORMAT', messageOf(error));
    }
  }

  #warnOfLoss(cause: string): void {
    const line = `Broadcasts are not crossing between machines: ${JSON.stringify(cause)}`;
    this.#warnings.once('PENSTOCK_BROADCAST_LOST', line);
  }
}

/** All databases of a Redis share its channels, so the name tells them apart. */
function channelOf({ keyPrefix }: Redis, { options }: Connection): string {
  const { db } = ('redisOptions' in options ? options.redisOptions : options) as { db?: number };
  return db ? `${keyPrefix}broadcast:${db}` : `${keyPrefix}broadcast`;
}

/** Reads what came over Redis, where anybody may have published. */
export function parseBroadcast(text: string): RemoteBroadcast & { cluster: string } {
  let message: Record<string, unknown> = {};
  try {
    message = Object(JSON.parse(text));
  } catch {
    // It has no version then, and is refused for that.
  }
  const { version, cluster, role, from, topic, body } = message;
  const isValid =
    isRecord(from) &&
    [cluster, topic, from.name].every((field) => typeof field === 'string') &&
    [role, body].every((field) => field === undefined || typeof field === 'string');
  if (version === VERSION && isValid) return { cluster, role, from, topic, body } as never;
  throw new PenstockError(
    'PENSTOCK_UNKNOWN_FORMAT',
    `Ignored a broadcast from Redis of version ${show(version)}: this process reads whole ones of version ${VERSION}.`,
  );
}
