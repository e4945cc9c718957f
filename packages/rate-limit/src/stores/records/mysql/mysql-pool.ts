import { isSequelizePool, sequelizeSource, type SequelizePool } from '../sql/sequelize-pool.js';
import { singleConnection, type ConnectionSource, type SqlConnection } from '../sql/sql-connections.js';

/** The part of a pool of `mysql2/promise` that the store needs. */
export interface MySqlPool {
  query(options: { sql: string; values: unknown[]; rowsAsArray: true }): Promise<[unknown, unknown]>;
}

/** A pool or a connection of `mysql2`, with promises or with callbacks. */
type Client = MySqlPool | { promise(): MySqlPool };
type Connection = Client & { release(): void; destroy(): void };

interface LendingPool {
  /** One of `mysql2/promise` ignores the callback, and returns a promise. */
  getConnection(done: (error: Error | null, connection: Connection) => void): Promise<Connection> | undefined;
}

/** Whatever the pool's own settings are, a row is a list of texts and nulls. */
const QUERY_OPTIONS = {
  rowsAsArray: true,
  nestTables: false,
  namedPlaceholders: false,
  typeCast: (field: { buffer(): Buffer | null }) => field.buffer()?.toString('latin1') ?? null,
} as const;

async function send(client: Client, sql: string): Promise<unknown[]> {
  const promised = 'promise' in client ? client.promise() : client;
  const [rows] = await promised.query({ sql, values: [], ...QUERY_OPTIONS });
  return rows as unknown[];
}

/** @internal */
export function mySqlSource(pool: Client | SequelizePool): ConnectionSource<string> {
  // Sequelize ends a connection with a command, which would wait behind a query that hangs.
  if (isSequelizePool(pool)) return sequelizeSource<Connection, string>(pool, send, (it) => it.destroy());
  if ('getConnection' in pool) return { isPool: true, borrow: () => borrow(pool as LendingPool) };
  return singleConnection((sql) => send(pool, sql));
}

async function borrow(pool: LendingPool): Promise<SqlConnection<string>> {
  const connection = await new Promise<Connection>((resolve, reject) => {
    pool.getConnection((error, lent) => (error ? reject(error) : resolve(lent)))?.then(resolve, reject);
  });
  return {
    query: (sql) => send(connection, sql),
    release: () => connection.release(),
    destroy: () => connection.destroy(),
  };
}
