import { checkOptions } from '../../../base/options/check-options.js';
import type { Leases } from '../../store.js';
import { checkPool } from '../sql/check-pool.js';
import { MySqlAdapter } from './mysql-adapter.js';
import { mySqlSource, type MySqlPool } from './mysql-pool.js';
import { RecordStore } from '../record-store.js';
import type { SequelizePool } from '../sql/sequelize-pool.js';
import { DEFAULT_TABLE, sqlSchema, type SqlStoreOptions } from '../sql/sql-options.js';

/** Options of `MySqlStore`. */
export interface MySqlStoreOptions extends SqlStoreOptions {
  /** A pool of `mysql2/promise` or of `mysql2`, or `sequelize.connectionManager`. The store never closes it. */
  pool: MySqlPool | { promise(): MySqlPool } | SequelizePool;
}

const schema = {
  ...sqlSchema,
  // Only mysql2 has `execute`. The older "mysql" package has no promises.
  pool: checkPool<MySqlStoreOptions['pool']>('mysql2', 'a pool of the "mysql2" package', 'query', 'execute'),
};

/** Counters and leases in a MySQL or MariaDB table. */
export class MySqlStore extends RecordStore {
  declare readonly leases: Leases;

  constructor(options: MySqlStoreOptions) {
    const where = 'MySqlStore';
    const { pool, table = DEFAULT_TABLE, createTable = true, ...rest } = checkOptions(where, options, schema);
    const given = schema.pool(pool, { where, name: 'pool' });
    super(new MySqlAdapter(mySqlSource(given), table, createTable), rest);
  }
}
