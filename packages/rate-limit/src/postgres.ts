export type { PostgresPool } from './stores/records/postgres/postgres-pool.js';
export { PostgresStore, type PostgresStoreOptions } from './stores/records/postgres/postgres-store.js';
export type { SequelizePool } from './stores/records/sql/sequelize-pool.js';
