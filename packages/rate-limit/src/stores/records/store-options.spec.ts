import { MemcachedStore } from './memcached/memcached-store.js';
import { MongoStore } from './mongo/mongo-store.js';
import { MySqlStore } from './mysql/mysql-store.js';
import { PostgresStore } from './postgres/postgres-store.js';
import { RecordStore } from './record-store.js';

const pool = { query() {}, execute() {} };
const client = { gets() {}, set() {}, add() {}, cas() {} };

it.each([
  [PostgresStore, undefined, /PostgresStore: "pool" must be a Pool of the "pg" package/],
  [PostgresStore, { pool: 'postgres://app:secret@db/app' }, /but is "postgres:\/\/\*\*\*@db\/app"/],
  [PostgresStore, { pool, tabel: 'a' }, /Did you mean "table"/],
  [PostgresStore, { pool, table: 'a.b.c' }, /"table" must be "table" or "schema.table"/],
  [MySqlStore, { pool, table: 'x'.repeat(57) }, /at most 56 bytes/],
  [MySqlStore, { pool: { query() {} } }, /a pool of the "mysql2" package/],
  [MySqlStore, { pool, sweepIntervalMs: 0 }, /MySqlStore: "sweepIntervalMs" must be a duration/],
  [MemcachedStore, { client: { get() {}, set() {} } }, /"memcache-client" package/],
  [MemcachedStore, { client, keyPrefix: 'my app' }, /with no space/],
  [PostgresStore, { pool: { ...pool, raw() {}, queryBuilder() {} } }, /a Knex instance. Make a pool.*"pg"/],
  [MySqlStore, { pool: { $queryRaw() {} } }, /a Prisma client. Make a pool.*"mysql2"/],
  [PostgresStore, { pool: Object.assign(() => {}, { unsafe() {}, begin() {} }) }, /postgres\.js/],
  [PostgresStore, { pool: { ...pool, $pool: pool, oneOrNone() {} } }, /Pass db\.\$pool/],
  [MongoStore, {}, /"collection" must be a Collection/],
  [RecordStore, { name: 'mine', read() {} }, /"adapter" must be an object with read, write and clear/],
])('%p refuses %j', (Store, options, message) => {
  expect(() => new Store(options)).toThrow(message);
});
