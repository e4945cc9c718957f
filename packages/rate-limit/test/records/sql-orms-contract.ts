import { eventually } from '#support/eventually';
import { MySqlStore } from '@penstock/rate-limit/mysql';
import { PostgresStore } from '@penstock/rate-limit/postgres';
import { drizzle as drizzleMySql } from 'drizzle-orm/mysql2';
import { drizzle as drizzlePostgres } from 'drizzle-orm/node-postgres';
import mysql2 from 'mysql2';
import pg from 'pg';
import { Sequelize } from 'sequelize';
import { DataSource } from 'typeorm';
import { causesOutage } from '#support/fallbacks';
import { startProxyFor } from '#support/tcp-proxy';
import { bootError, codesIn, expectSharedCounts, limiterOn, misconfigured } from './server-contract.js';

const DIALECTS = {
  postgres: { driver: pg, drizzle: drizzlePostgres, typeOrmPool: 'master', OtherStore: MySqlStore },
  mysql: { driver: mysql2, drizzle: drizzleMySql, typeOrmPool: 'pool', OtherStore: PostgresStore },
};

/** Each library's own object is refused, and what the error says to pass works. */
export function describeOrms(context, dialect: keyof typeof DIALECTS) {
  const { driver, drizzle, typeOrmPool, OtherStore } = DIALECTS[dialect];
  const expectRefusal = (pool, advice: string) =>
    expect(() => context.database.store({ pool })).toThrow(advice);
  const sequelizeAt = (url: string) => new Sequelize(url, { dialectModule: driver, logging: false });

  describe('the pool of', () => {
    it('TypeORM', async () => {
      const dataSource = await new DataSource({
        type: dialect,
        url: context.server.url,
        driver,
      }).initialize();
      try {
        for (const pool of [dataSource, dataSource.manager, dataSource.createQueryRunner()])
          expectRefusal(pool, `Pass dataSource.driver.${typeOrmPool},`);
        await expectSharedCounts(context, { pool: dataSource.driver[typeOrmPool] });
      } finally {
        await dataSource.destroy();
      }
    });

    it('Drizzle', async () => {
      const db = drizzle(context.server.url);
      expectRefusal(db, 'Pass db.$client');
      await expectSharedCounts(context, { pool: db.$client }).finally(() => db.$client.end());
    });

    it('Sequelize', async () => {
      const sequelize = sequelizeAt(context.server.url);
      const pool = sequelize.connectionManager;
      expectRefusal(sequelize, 'Pass sequelize.connectionManager');
      expect(() => new OtherStore({ pool })).toThrow(`Sequelize's pool for ${dialect}`);
      await expectSharedCounts(context, { pool }).finally(() => sequelize.close());
    });

    it('Sequelize, on a missing database', async () => {
      const sequelize = sequelizeAt(
        Object.assign(new URL(context.server.url), { pathname: '/nowhere' }).href,
      );
      const store = context.database.store({ pool: sequelize.connectionManager });
      expect(await bootError(store).finally(() => sequelize.close())).toMatchObject(misconfigured(/nowhere/));
    });

    it('Sequelize, when its connections go silent', async () => {
      causesOutage();
      const proxy = await startProxyFor(context.server.url);
      const sequelize = sequelizeAt(proxy.url);
      const store = context.database.store({ pool: sequelize.connectionManager });
      const limiter = limiterOn(store, { storeTimeoutMs: 2000 });
      try {
        await Promise.all([1, 2, 3, 4, 5].map(() => sequelize.query('SELECT 1')));
        proxy.dropData();
        await limiter.consume('a');
        await eventually(() => expect(codesIn(limiter.lines)).toEqual(['STORE_DOWN', 'STORE_UP']), 13_000);
      } finally {
        proxy.stop();
        await store.close();
        await sequelize.close();
      }
    });

    it('the other database is refused', () => {
      const own = dialect === 'mysql' ? 'MySqlStore' : 'PostgresStore';
      expect(() => new OtherStore({ pool: context.database.client })).toThrow(`Use ${own}`);
    });
  });
}
