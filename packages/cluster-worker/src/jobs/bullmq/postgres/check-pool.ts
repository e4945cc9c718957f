import { PenstockError } from '@penstock/rate-limit/internal-base';

const NEW_POOL = 'Pass the postgres:// URL, or new pg.Pool({ connectionString }).';

/** What people pass in place of a pool: a property that identifies it, what it is, and what to pass instead. */
const NON_POOLS = [
  ['createQueryRunner', "TypeORM's DataSource", 'Pass dataSource.driver.master, once it is initialized.'],
  ['getQueryInterface', 'a Sequelize instance, which has no pg.Pool inside', NEW_POOL],
  ['$with', 'a Drizzle database', 'Pass db.$client, if that is a pg.Pool, or else the postgres:// URL.'],
  ['$connect', 'a Prisma client', NEW_POOL],
  ['selectFrom', 'a Kysely instance', 'Pass the pool that you gave its dialect.'],
  ['connectionParameters', 'a single pg.Client', NEW_POOL],
];

/** Returns `connection`, unless it is a database object that jobs could never use. */
export function checkPool(connection: object, place: { where: string; name: string }): object {
  if ('sendCommand' in connection) return connection;
  const known = NON_POOLS.find(([property]) => property in connection);
  const isPool = ['query', 'connect', 'end'].every((method) => method in connection);
  if (!known && (isPool || !('query' in connection))) return connection;
  const [, kind = 'another kind of database client', fix = NEW_POOL] = known ?? [];
  const problem = `"${place.name}" must be a pg.Pool, but is ${kind}.`;
  throw new PenstockError('PENSTOCK_INVALID_OPTION', `${place.where}: ${problem} ${fix}`);
}
