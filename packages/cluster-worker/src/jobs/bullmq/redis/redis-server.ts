import type { RedisAccess } from '@penstock/rate-limit/internal';
import { detached, ignore } from '@penstock/rate-limit/internal-base';
import type { ConnectionOptions } from 'bullmq';
import type { Bullmq, Server } from '../connection/server.js';
import { redisCommands } from './redis-commands.js';
import { verifyRedis } from './redis-rights.js';

type Client = Awaited<ReturnType<RedisAccess['connect']>>;

/** An add that was refused must not be sent later after all. */
const FAIL_FAST = {
  enableOfflineQueue: false,
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
};
const WAIT_FOR_SERVER = { maxRetriesPerRequest: null, lazyConnect: true };

interface Connections {
  readonly failFast: Client;
  readonly waiting: Client;
  readonly ready: () => Promise<void>;
}

/** One connection for all queues, one for all workers, and one more for each that blocks. */
export async function redisServer(bullmq: Bullmq, access: RedisAccess): Promise<Server> {
  const closing = new AbortController();
  const clients = new Set<Client>();
  const own = (client: Client): Client => {
    // BullMQ makes a worker's blocking connection from the one it is given, and can't close it during an outage.
    const duplicate = client.duplicate.bind(client) as (...args: unknown[]) => Client;
    client.duplicate = ((...args: unknown[]) => own(duplicate(...args))) as never;
    // Each queue and worker listens too. BullMQ adds to this number, so 0 wouldn't stay unlimited.
    clients.add(client.setMaxListeners(100_000).on('error', ignore) as Client);
    return client;
  };
  const connect = async (): Promise<Connections> => {
    const failFast = own(await access.connect(FAIL_FAST, closing.signal));
    const ready = readiness(failFast);
    return { failFast, ready, waiting: own(await access.connect(WAIT_FOR_SERVER, closing.signal)) };
  };

  // Which kind of client, and which names, fit this server is known only once it has answered.
  let connecting: Promise<Connections> | undefined;
  let connections: Connections;
  let needsHashTags: boolean | undefined;

  const prefix = `${access.keyPrefix}jobs`;
  // The braces keep a queue's keys in one slot, while different queues spread over the nodes.
  const tagged = (name: string): string => (needsHashTags ? `{${name}}` : name);
  const on = (client: Client): { prefix: string; connection: ConnectionOptions } => ({
    prefix,
    connection: client as unknown as ConnectionOptions,
  });

  return {
    bullmq,
    reordersEvents: false,
    idleCheckMs: 10_000,
    verify: verifyRedis,
    commands: redisCommands,
    async ready() {
      connections ??= await (connecting ??= detached(connect).catch((error: unknown) => {
        connecting = undefined;
        throw error;
      }));
      await connections.ready();
      needsHashTags ??= await access.needsHashTags(connections.failFast, 'jobs:');
    },
    queue: (name) =>
      new bullmq.Queue(
        tagged(name),
        { ...on(connections.failFast), skipMetasUpdate: true },
        bullmq.createRedisBackend,
      ),
    worker: (name, processor, options) =>
      new bullmq.Worker(
        tagged(name),
        processor,
        { ...options, ...on(connections.waiting) },
        bullmq.createRedisBackend,
      ),
    reader(name) {
      const client = (connections.waiting.duplicate as () => Client)();
      const backend = bullmq.createRedisBackend(tagged(name), { ...on(client), skipVersionCheck: true });
      backend.on('error', ignore);
      const close = (): void => {
        void backend.close(true).catch(ignore);
        clients.delete(client);
        client.disconnect();
      };
      return { backend, close };
    },
    async close() {
      closing.abort();
      for (const client of clients) client.disconnect();
    },
  };
}

/** Waits for the first attempt to connect, and for no later one. */
function readiness(client: Client): () => Promise<void> {
  let lastError: unknown = new Error('Connection is closed.');
  client.on('error', (error) => (lastError = error));
  client.on('ready', () => (lastError = new Error('Connection is closed.')));
  const firstAttempt = new Promise((resolve) => {
    for (const event of ['ready', 'close', 'error']) client.once(event, resolve);
  });
  return async () => {
    if (client.status !== 'ready') await firstAttempt;
    if (client.status !== 'ready') throw lastError;
  };
}
