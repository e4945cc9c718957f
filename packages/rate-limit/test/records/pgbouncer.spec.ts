import { describeWith } from '#support/binaries';
import { startPgBouncer } from '#support/pgbouncer';
import { startPostgres } from '#support/postgres';
import { describeStore } from '@penstock/rate-limit/testing';
import { repeat } from './callers.js';
import { connect } from './fixtures/connect.js';
import { bootError, limiterOn, misconfigured } from './server-contract.js';

describeWith(
  'initdb',
  'postgres',
  'pgbouncer',
)('PostgreSQL through PgBouncer in transaction mode', () => {
  let postgres, pooler, database;

  beforeAll(async () => {
    postgres = await startPostgres('fsync=off');
    pooler = await startPgBouncer(postgres, 'transaction');
    database = await connect(pooler.url);
  }, 120_000);

  afterAll(async () => {
    await database?.end();
    await pooler?.stop();
    await postgres?.stop();
  });

  describeStore('PostgresStore', () => database.store());

  it('stays exact with more clients than server connections, and leaves no setting behind', async () => {
    const limiters = repeat(10, () => limiterOn(database.store(), { name: 'shared', max: 30 }));
    const decisions = [];
    for (let i = 0; i < 5; i++) decisions.push(...(await Promise.all(limiters.map((it) => it.consume('a')))));
    expect(decisions.filter(({ allowed }) => allowed)).toHaveLength(30);
    expect(limiters.flatMap(({ lines }) => lines)).toEqual([]);
    expect(await database.sql('SHOW lock_timeout')).toEqual([{ lock_timeout: '0' }]);
  });

  it.each([
    ['an unknown database', (url) => url.replace(/postgres$/, 'nowhere'), /no such database/],
    ['a startup parameter', (url) => `${url}?statement_timeout=1000`, /unsupported startup parameter/],
  ])('stops the boot on %s', async (_, change, message) => {
    const wrong = await connect(change(pooler.url));
    expect(await bootError(wrong.store()).finally(wrong.end)).toMatchObject(misconfigured(message));
  });
});
