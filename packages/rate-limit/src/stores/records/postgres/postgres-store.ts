import { checkOptions } from '../../../base/options/check-options.js';
import type { Leases } from '../../store.js';
import { checkPool } from '../sql/check-pool.js';
import { PostgresAdapter } from './postgres-adapter.js';
import type { PostgresPool } from './postgres-pool.js';
import { RecordStore } from '../record-store.js';
import type { SequelizePool } from '../sql/sequelize-pool.js';
import { DEFAULT_TABLE, sqlSchema, type SqlStoreOptions } from '../sql/sql-options.js';

/** Options of `PostgresStore`. */
export interface PostgresStoreOptions extends SqlStoreOptions {
  /** A `pg.Pool`, or `sequelize.connectionManager`. The store never closes it. */
  pool: PostgresPool | SequelizePool;
}

const schema = {
  ...sqlSchema,
  pool: checkPool<PostgresStoreOptions['pool']>('pg', 'a Pool of the "pg" package', 'query'),
};

/** Counters and leases in a PostgreSQL table. */
export class PostgresStore extends RecordStore {
  declare readonly leases: Leases;

  constructor(options: PostgresStoreOptions) {
    const where = 'PostgresStore';
    const { pool, table = DEFAULT_TABLE, createTable = true, ...rest } = checkOptions(where, options, schema);
    super(new PostgresAdapter(schema.pool(pool, { where, name: 'pool' }), table, createTable), rest);
  }
}
