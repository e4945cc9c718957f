export type { MySqlPool } from './stores/records/mysql/mysql-pool.js';
export { MySqlStore, type MySqlStoreOptions } from './stores/records/mysql/mysql-store.js';
export type { SequelizePool } from './stores/records/sql/sequelize-pool.js';
