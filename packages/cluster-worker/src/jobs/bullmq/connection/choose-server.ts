import { RedisStore, type Store } from '@penstock/rate-limit/core';
import { redisOf, type RedisAccess } from '@penstock/rate-limit/internal';
import { conflictingOptions, ignore, peerError, within } from '@penstock/rate-limit/internal-base';
import { postgresServer } from '../postgres/postgres-server.js';
import { redisServer } from '../redis/redis-server.js';
import { reasonOf, setupError } from './server-errors.js';
import type { Bullmq, Server } from './server.js';

const SET_UP_MS = 20_000;

/** Throws at once if nothing names a server. */
export function chooseServer(
  where: string,
  connection: string | object | undefined,
  store: Store,
): Promise<Server> {
  if (connection !== undefined && isPostgres(connection)) return openPostgres(connection);
  const access = connection === undefined ? redisOf(store) : accessTo(connection, redisOf(store)?.keyPrefix);
  if (access) return loadBullmq().then((bullmq) => redisServer(bullmq, access));
  const fix = 'Add "redisUrl", or a "connection" to Redis or PostgreSQL.';
  throw conflictingOptions(where, `engine: "bullmq" needs a server, but the store is ${store.name}. ${fix}`);
}

export function isPostgres(connection: string | object): boolean {
  if (typeof connection === 'string') return connection.startsWith('postgres');
  return (
    !isClient(connection) && ['connectionString', 'database', 'query'].some((name) => name in connection)
  );
}

async function openPostgres(connection: string | object): Promise<Server> {
  const bullmq = await loadBullmq();
  let server: Server;
  try {
    server = postgresServer(bullmq, connection);
  } catch (error) {
    // BullMQ loads pg by itself, and its error for a missing one has no code.
    if (!/optional 'pg' package/.test(String(error)))
      throw setupError(reasonOf(error), 'Correct the "connection".', error);
    const notFound = Object.assign(error as Error, { code: 'MODULE_NOT_FOUND' });
    throw peerError('pg', 'engine: "bullmq" on PostgreSQL', notFound);
  }
  // Creating the schema can take longer than a call may go unanswered. A failure shows again on the next call.
  await within(SET_UP_MS, server.ready().catch(ignore), ignore);
  return server;
}

/** The store is only used for its connection settings. It opens no connection itself. */
function accessTo(connection: string | object, keyPrefix: string | undefined): RedisAccess | undefined {
  const store = redisStoreOn(connection, keyPrefix);
  if (isClient(connection)) void store.close();
  return redisOf(store);
}

export function redisStoreOn(connection: string | object, keyPrefix?: string): RedisStore {
  if (isClient(connection)) return new RedisStore({ client: connection as never, keyPrefix });
  // BullMQ's users know `url` as one of the options, which ioredis would ignore.
  const { url, ...options }: { url?: string } =
    typeof connection === 'string' ? { url: connection } : connection;
  return new RedisStore({ url, options: { keyPrefix, ...options } });
}

function isClient(connection: string | object): boolean {
  return typeof connection === 'object' && 'sendCommand' in connection;
}

export async function loadBullmq(): Promise<Bullmq> {
  try {
    return await import('bullmq');
  } catch (error) {
    throw peerError('bullmq', 'engine: "bullmq"', error);
  }
}
