import { ignore } from '../../../base/scheduling/promises.js';
import type { ConnectionSource, SqlConnection } from './sql-connections.js';

/** The part of `sequelize.connectionManager` that the store uses. */
export interface SequelizePool {
  getConnection(options: { type: 'write' }): Promise<object>;
  releaseConnection(connection: object): unknown;
  destroyConnection(connection: object): Promise<void>;
}

/** @internal */
export function isSequelizePool(pool: object): pool is SequelizePool {
  return 'destroyConnection' in pool && 'dialectName' in pool;
}

/** @internal Sequelize has a pool of its own, which holds the driver's connections. */
export function sequelizeSource<Connection extends object, Query>(
  pool: SequelizePool,
  send: (connection: Connection, query: Query) => Promise<unknown[]>,
  disconnect?: (connection: Connection) => void,
): ConnectionSource<Query> {
  async function borrow(): Promise<SqlConnection<Query>> {
    const connection = (await pool.getConnection({ type: 'write' }).catch((error: unknown) => {
      // Only the driver's own error has the server's code.
      throw Object(error).original ?? error;
    })) as Connection;
    return {
      query: (query) => send(connection, query),
      release: () => void pool.releaseConnection(connection),
      destroy() {
        disconnect?.(connection);
        pool.destroyConnection(connection).catch(ignore);
      },
    };
  }
  return { isPool: true, borrow };
}
