import { RedisStore, type Store } from '@penstock/rate-limit/core';
import { ignore } from '@penstock/rate-limit/internal-base';
import { PostgresStore } from '@penstock/rate-limit/postgres';
import { poolsFor } from './postgres/pools.js';

const TABLE = 'penstock_leases';

export interface LeaseStore {
  readonly store: Store;
  close(): Promise<void>;
}

/** A store on the server of BullMQ's `connection`, for an app whose own store doesn't reach all its machines. */
export async function openLeaseStore(connection: string | object): Promise<LeaseStore> {
  if (isPostgres(connection)) return openOnPostgres(connection);
  const { url, ...options }: { url?: string } =
    typeof connection === 'string' ? { url: connection } : connection;
  const isClient = typeof connection === 'object' && 'sendCommand' in connection;
  const store = new RedisStore(isClient ? { client: connection as never } : { url, options });
  return { store, close: () => store.close() };
}

async function openOnPostgres(connection: string | object): Promise<LeaseStore> {
  const { pool, isOurs, schemaOptions } = poolsFor(await import('bullmq'), connection);
  const { schema, followsSearchPath, creates } = schemaOptions;
  // Beside the queues, so that apps with schemas of their own share no places.
  const table = followsSearchPath ? TABLE : `${schema}.${TABLE}`;
  const store = new PostgresStore({ pool: pool as never, table, createTable: creates });
  return {
    store,
    async close() {
      await store.close();
      // Ending waits for a server that may be down.
      if (isOurs) pool.end().catch(ignore);
    },
  };
}

function isPostgres(connection: string | object): boolean {
  if (typeof connection === 'string') return connection.startsWith('postgres');
  return (
    !('sendCommand' in connection) &&
    ['connectionString', 'database', 'query'].some((name) => name in connection)
  );
}
