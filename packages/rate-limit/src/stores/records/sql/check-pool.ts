import { PenstockError } from '../../../base/diagnostics/penstock-error.js';
import type { Check } from '../../../base/options/check-options.js';
import * as checks from '../../../base/options/checks.js';

type Driver = 'pg' | 'mysql2';

interface LookAlike {
  readonly what: string;
  /** Members that it has, and the driver's pool has not all of. */
  readonly members: readonly string[];
  readonly fix: string;
}

const SEQUELIZE_DIALECTS = { pg: 'postgres', mysql2: 'mysql' };

/** What people pass in place of a pool. Most have a `query` method, which takes other arguments. */
function lookAlikes(driver: Driver): LookAlike[] {
  const typeOrm = `Pass dataSource.driver.${driver === 'pg' ? 'master' : 'pool'}, once the DataSource is initialized.`;
  const create = `Make a pool for the store, with ${driver === 'pg' ? 'new Pool' : 'createPool'}() of "${driver}".`;
  const ofOtherDatabase =
    driver === 'pg'
      ? { what: 'a MySQL client', members: ['query', 'escapeId'], fix: 'Use MySqlStore for it.' }
      : { what: 'a PostgreSQL pool', members: ['connect', 'idleCount'], fix: 'Use PostgresStore for it.' };
  return [
    { what: "TypeORM's DataSource", members: ['createQueryRunner', 'driver'], fix: typeOrm },
    {
      what: "TypeORM's EntityManager or Repository",
      members: ['createQueryBuilder', 'findOneBy'],
      fix: typeOrm,
    },
    { what: "TypeORM's QueryRunner", members: ['startTransaction', 'manager'], fix: typeOrm },
    {
      what: 'a Sequelize instance',
      members: ['getQueryInterface'],
      fix: 'Pass sequelize.connectionManager.',
    },
    { what: 'a Drizzle database', members: ['selectDistinct', 'session'], fix: 'Pass db.$client.' },
    { what: 'a Knex instance', members: ['raw', 'queryBuilder'], fix: create },
    { what: 'a Prisma client', members: ['$queryRaw'], fix: create },
    { what: 'a Kysely instance', members: ['selectFrom'], fix: 'Pass the pool that you gave its dialect.' },
    { what: 'a client of postgres.js', members: ['unsafe', 'begin'], fix: create },
    { what: 'a pg-promise database', members: ['$pool', 'oneOrNone'], fix: 'Pass db.$pool.' },
    { what: 'a pool of the "mariadb" package', members: ['batch', 'importFile'], fix: create },
    ofOtherDatabase,
  ];
}

/** @internal The check of a SQL store's `pool`. `what` names it, and it must have all of `methods`. */
export function checkPool<Pool>(driver: Driver, what: string, ...methods: string[]): Check<Pool> {
  return (value, place) => {
    const refuse = (found: string, fix: string): PenstockError =>
      new PenstockError(
        'PENSTOCK_INVALID_OPTION',
        `${place.where}: "${place.name}" must be ${what}, but is ${found}. ${fix}`,
      );
    const pool = Object(value) as Record<string, unknown>;
    const lookAlike = lookAlikes(driver).find(({ members }) => members.every((name) => name in pool));
    if (lookAlike) throw refuse(lookAlike.what, lookAlike.fix);

    if (typeof pool.dialectName !== 'string') return checks.withMethods<Pool>(what, ...methods)(value, place);
    const dialect = SEQUELIZE_DIALECTS[driver];
    if (pool.dialectName === dialect) return value as Pool;
    throw refuse(`Sequelize's pool for ${pool.dialectName}`, `This store needs the dialect "${dialect}".`);
  };
}
