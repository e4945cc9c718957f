export type { MySqlPool } from './stores/records/mysql-adapter.js';
export { MySqlStore, type MySqlStoreOptions } from './stores/records/mysql-store.js';
export type { SequelizePool } from './stores/records/sequelize-pool.js';
