import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { causesOutage } from '#support/fallbacks';
import { freePort } from '#support/ports';
import { startPostgres } from '#support/postgres';
import { startProxyFor } from '#support/tcp-proxy';
import { mkdtempSync, chmodSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import {
  bootError,
  codesIn,
  describeServer,
  expectSharedCounts,
  limiterOn,
  misconfigured,
} from './server-contract.js';
import { describeLocks } from './sql-locks-contract.js';
import { describeOrms } from './sql-orms-contract.js';
import { describeSetup } from './sql-setup-contract.js';
import { describeSql } from './sql-contract.js';

describeWith('initdb', 'postgres')('PostgreSQL', () => {
  let folder: string;
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  function start() {
    folder = mkdtempSync(join(tmpdir(), 'penstock-hba-'));
    chmodSync(folder, 0o755);
    const rules = join(folder, 'pg_hba.conf');
    writeFileSync(rules, 'host all postgres 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n');
    return startPostgres(`hba_file=${rules}`, 'fsync=off');
  }

  const context = describeServer('PostgresStore', start, { write: /"counters"/, isSql: true });

  describeSql(context, {
    documentedTable: /COLLATE/,
    addUser: (user, table) => [
      `CREATE USER ${user} PASSWORD 'secret'`,
      `GRANT SELECT, INSERT, UPDATE, DELETE ON ${table} TO ${user}`,
    ],
  });

  describeOrms(context, 'postgres');
  describeLocks(context, {
    lockAll: (table) => `LOCK TABLE ${table}`,
    sessions: `SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock'`,
  });
  describeSetup(context, {
    startAnother: () => startPostgres('fsync=off'),
    async setReadOnly(on: boolean) {
      await context.database.sql(`ALTER SYSTEM SET default_transaction_read_only = ${on}`);
      await context.database.sql('SELECT pg_reload_conf()');
      await eventually(async () =>
        expect(await context.database.sql('SHOW transaction_read_only')).toEqual([
          { transaction_read_only: on ? 'on' : 'off' },
        ]),
      );
    },
    tls: 'sslmode=verify-full',
  });

  const garble = () => () => 'garbled';
  it.each([{ binary: true }, { types: { getTypeParser: garble } }, { max: 1, maxUses: 1 }])(
    'answers the same on a pool with %j',
    async (options) => {
      const pool = new pg.Pool({ connectionString: context.server.url, ...options });
      await expectSharedCounts(context, { pool }).finally(() => pool.end());
    },
  );

  it("answers the same whatever the app's global type parsers are", async () => {
    const { TEXT, INT8 } = pg.types.builtins;
    const parsers = [TEXT, INT8].map((type) => [type, pg.types.getTypeParser(type)]);
    for (const [type] of parsers) pg.types.setTypeParser(type, garble());
    try {
      await expectSharedCounts(context, {});
    } finally {
      for (const [type, parser] of parsers) pg.types.setTypeParser(type, parser);
    }
  });

  it('works on a single client', async () => {
    const pool = new pg.Client(context.server.url);
    await pool.connect();
    await expectSharedCounts(context, { pool }).finally(() => pool.end());
  });

  it('stops the boot on a client whose query takes other arguments', async () => {
    const pool = { query: async (sql) => sql.trim() };
    expect(await bootError(context.database.store({ pool }))).toMatchObject(
      misconfigured(/trim.*driver's own/),
    );
  });

  it('puts one error listener on a pool whose server is away, and takes it off at the end', async () => {
    causesOutage();
    const pool = new pg.Pool({ host: '127.0.0.1', port: await freePort() });
    const stores = Array.from({ length: 12 }, () => context.database.store({ pool }));
    for (const store of stores) expect(await limiterOn(store).consume('a')).toMatchObject({ allowed: true });
    expect(pool.listenerCount('error')).toBe(1);
    for (const store of [stores[1], ...stores.slice(1)]) await store.close();
    expect(pool.listenerCount('error')).toBe(1);
    await stores[0].close();
    expect(pool.listenerCount('error')).toBe(0);
    await pool.end();
  });

  it('stops an attempt to connect that is never answered, which would fill the pool', async () => {
    causesOutage();
    const proxy = await startProxyFor(context.server.url);
    const pool = new pg.Pool({ connectionString: proxy.url, max: 1 });
    const limiter = limiterOn(context.database.store({ pool }), { storeTimeoutMs: 1000 });
    proxy.dropsDataOfNew = true;
    await limiter.consume('a');
    proxy.dropsDataOfNew = false;
    await eventually(() => expect(codesIn(limiter.lines)).toEqual(['STORE_DOWN', 'STORE_UP']), 14_000);
    await limiter.store.close();
    await pool.end();
    proxy.stop();
  });

  it('does without prepared statements where they get lost, as behind a pooler', async () => {
    const pool = new pg.Pool({ connectionString: context.server.url, max: 1 });
    const limiter = limiterOn(context.database.store({ pool }));
    for (const remaining of [4, 3, 2]) {
      expect(await limiter.consume('a')).toMatchObject({ remaining });
      await pool.query('DEALLOCATE ALL');
    }
    expect(limiter.lines).toEqual([]);
    await pool.end();
  });

  it('stays exact where transactions are serializable by default', async () => {
    const options = '-c default_transaction_isolation=serializable';
    const pool = new pg.Pool({ connectionString: context.server.url, options });
    const limiters = [1, 2, 3, 4].map(() =>
      limiterOn(context.database.store({ pool }), { name: 'strict', max: 99 }),
    );
    for (let i = 0; i < 10; i++) await Promise.all(limiters.map((limiter) => limiter.consume('a')));
    expect(await limiters[0].check('a')).toMatchObject({ remaining: 59 });
    expect(limiters.flatMap(({ lines }) => lines)).toEqual([]);
    await pool.end();
  });
});
