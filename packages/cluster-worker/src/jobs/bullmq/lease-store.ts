import type { Store } from '@penstock/rate-limit/core';
import { ignore, sleep } from '@penstock/rate-limit/internal-base';
import { PostgresStore } from '@penstock/rate-limit/postgres';
import { isPostgres, loadBullmq, redisStoreOn } from './connection/choose-server.js';
import type { Queryable } from './postgres/driver.js';
import { poolsFor } from './postgres/pools.js';
import { VISIBLE_SCHEMA, type SchemaOptions } from './postgres/schema.js';

const TABLE = 'penstock_leases';
const RETRY_MS = 1000;

/**
 * A store on the server of BullMQ's `connection`, for an app whose own store doesn't reach all its machines.
 * `closing` ends the pool that was opened for it.
 */
export async function openLeaseStore(connection: string | object, closing: AbortSignal): Promise<Store> {
  if (!isPostgres(connection)) return redisStoreOn(connection);
  const { pool, isOurs, schemaOptions } = poolsFor(await loadBullmq(), connection);
  if (isOurs) {
    pool.on('error', ignore);
    // Nobody waits for the end, since the server may be down.
    const end = (): void => void pool.end().catch(ignore);
    if (closing.aborted) end();
    else closing.addEventListener('abort', end);
  }
  // Beside the queues, so that exactly those who share them share the places.
  const table = `${await schemaOf(pool as unknown as Queryable, schemaOptions, closing)}.${TABLE}`;
  return new PostgresStore({ pool: pool as never, table, createTable: schemaOptions.creates });
}

/** The schema of the queues. It keeps asking while the server is down. */
async function schemaOf(pool: Queryable, options: SchemaOptions, closing: AbortSignal): Promise<string> {
  if (!options.followsSearchPath) return options.schema;
  for (;;) {
    const found = await pool.query<{ name: string }>(VISIBLE_SCHEMA).catch(ignore);
    if (found) return found.rows[0]?.name ?? options.schema;
    await sleep(RETRY_MS, closing);
  }
}
