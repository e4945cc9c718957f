export type { PostgresPool } from './stores/records/postgres-adapter.js';
export { PostgresStore, type PostgresStoreOptions } from './stores/records/postgres-store.js';
export type { SequelizePool } from './stores/records/sequelize-pool.js';
