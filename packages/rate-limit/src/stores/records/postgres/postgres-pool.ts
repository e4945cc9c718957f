import { ignore } from '../../../base/scheduling/promises.js';
import { isSequelizePool, sequelizeSource, type SequelizePool } from '../sql/sequelize-pool.js';
import { singleConnection, type ConnectionSource, type SqlConnection } from '../sql/sql-connections.js';

/** The part of a `pg.Pool` that the store needs. */
export interface PostgresPool {
  query(query: { name?: string; text: string; values?: unknown[] }): Promise<{ rows: unknown[] }>;
  on?(event: 'error', listener: () => void): unknown;
  off?(event: 'error', listener: () => void): unknown;
}

/** @internal */
export type PostgresQuery = Parameters<PostgresPool['query']>[0];

interface PoolClient extends PostgresPool {
  release(destroy?: boolean): void;
}

interface LendingPool extends PostgresPool {
  readonly totalCount: number;
  readonly _clients?: { connection?: { stream?: { destroy(): void } } }[];
  connect(): Promise<PoolClient>;
}

/** Every column is selected as text, and stays text whatever the app's type parsers are. `binary` gives a Buffer. */
const types = { getTypeParser: () => String };

async function send(client: PostgresPool, query: PostgresQuery): Promise<unknown[]> {
  const withTypes = { ...query, types };
  return (await client.query(withTypes)).rows;
}

/** @internal */
export function postgresSource(pool: PostgresPool | SequelizePool): ConnectionSource<PostgresQuery> {
  if (isSequelizePool(pool)) return sequelizeSource(pool, send);
  if ('totalCount' in pool && 'connect' in pool)
    return { isPool: true, borrow: (onTimeout) => borrow(pool as LendingPool, onTimeout) };
  return singleConnection((query) => send(pool, query));
}

async function borrow(
  pool: LendingPool,
  onTimeout: (cancel: () => void) => void,
): Promise<SqlConnection<PostgresQuery>> {
  const countBefore = pool.totalCount;
  const connecting = pool.connect();
  // By default pg waits for ever for a server's greeting, and has no public way to stop one attempt.
  const opening = pool.totalCount > countBefore ? pool._clients?.at(-1) : undefined;
  onTimeout(() => opening?.connection?.stream?.destroy());

  const client = await connecting;
  // A borrowed client's error also fails its query, but with no listener it ends the process.
  client.on?.('error', ignore);
  const release = (destroy: boolean): void => {
    client.release(destroy);
    client.off?.('error', ignore);
  };
  return {
    query: (query) => send(client, query),
    release: () => release(false),
    destroy: () => release(true),
  };
}

const storesByPool = new WeakMap<object, Set<object>>();

/**
 * @internal A pool with no listener ends the process when the server drops an idle connection. The stores on a
 * pool share one. Returns the function that gives up this store's share.
 */
export function ignoreIdleErrors(pool: Omit<PostgresPool, 'query'>, store: object): () => void {
  const stores = storesByPool.get(pool) ?? new Set();
  storesByPool.set(pool, stores.add(store));
  if (stores.size === 1) pool.on?.('error', ignore);
  return () => {
    if (stores.delete(store) && stores.size === 0) pool.off?.('error', ignore);
  };
}
