import { eventually } from '#support/eventually';
import { healthOf } from '@penstock/rate-limit/internal';
import { causesOutage } from '#support/fallbacks';
import { readFileSync } from 'node:fs';
import { repeat } from './callers.js';
import { connect } from './fixtures/connect.js';
import { bootError, limiterOn } from './server-contract.js';

/** What PostgreSQL and MySQL are both tested for. `addUser` makes a user who may only use the rows of a table. */
export function describeSql(context, { addUser, documentedTable }) {
  const idsIn = async (table: string) =>
    (await context.database.sql(`SELECT id FROM ${table} ORDER BY id`)).map(({ id }) => String(id));

  async function signedInAs(credentials: string, test) {
    const database = await connect(context.server.url.replace(/\/\/.*@/, `//${credentials}@`));
    await test(database).finally(database.end);
  }

  describe('the table', () => {
    it('loses its expired rows, and keeps the others', async () => {
      const store = context.database.store({ table: 'swept', sweepIntervalMs: 50 });
      await limiterOn(store, { name: 'long' }).consume('a');
      const brief = limiterOn(store, { windowMs: 1 });
      await Promise.all(repeat(1200, String).map((key) => brief.consume(key)));
      await eventually(async () => expect(await idsIn('swept')).toEqual(['c/long/a']));
      await store.close();
    });

    it('is cleared beyond its first page', async () => {
      const limiter = limiterOn(context.database.store(), { max: 1 });
      const consumeAll = () => Promise.all(repeat(2100, String).map((key) => limiter.consume(key)));
      await consumeAll();
      await limiter.clear();
      expect((await consumeAll()).filter(({ allowed }) => allowed)).toHaveLength(2100);
    });

    it('may have any name', async () => {
      const table = 'Odd "name" `x` ? $1; --';
      await limiterOn(context.database.store({ table }), { name: 'api' }).consume('a');
      const limiter = limiterOn(context.database.store({ table }), { name: 'api' });
      expect(await limiter.consume('a')).toMatchObject({ remaining: 3 });
      const tables = await context.database.sql('SELECT table_name AS name FROM information_schema.tables');
      expect(tables.map(({ name }) => name)).toContain(table);
    });

    it('may be in another schema', async () => {
      await context.database.sql('CREATE SCHEMA elsewhere');
      await limiterOn(context.database.store({ table: 'elsewhere.limits' }), { name: 'api' }).consume('a');
      expect(await idsIn('elsewhere.limits')).toEqual(['c/api/a']);
    });

    it('is not created with createTable: false, and the error names it', async () => {
      causesOutage();
      const limiter = limiterOn(context.database.store({ table: 'not_there', createTable: false }));
      await limiter.consume('a');
      expect(limiter.lines).toEqual([
        expect.stringMatching(/not_there.*exist.*createTable.*STORE_MISCONFIGURED/),
      ]);
      await limiter.store.close();
      await expect(idsIn('not_there')).rejects.toThrow(/exist/);
    });

    it('can be made by hand, as the docs say', async () => {
      const page = readFileSync(new URL('../../../../docs/reference/databases.md', import.meta.url), 'utf8');
      const blocks = [...page.matchAll(/```sql(.*?)```/gs)].map(([, sql]) => sql);
      await context.database.sql(
        blocks.find((sql) => documentedTable.test(sql)).replaceAll('rate_limit', 'by_hand'),
      );
      await limiterOn(context.database.store({ table: 'by_hand', createTable: false }), {
        name: 'api',
      }).consume('a');
      expect(await idsIn('by_hand')).toEqual(['c/api/a']);
    });

    it('keeps a row of an unknown format, and fails only the calls on it', async () => {
      const limiter = limiterOn(context.database.store({ table: 'formats' }), { name: 'api' });
      await limiter.consume('a');
      await context.database.sql(`UPDATE formats SET data = '{"v":2}'`);
      const [newer, other] = await Promise.allSettled([limiter.consume('a'), limiter.consume('b')]);
      expect(newer).toMatchObject({ reason: { code: 'PENSTOCK_UNKNOWN_FORMAT' } });
      expect(other).toMatchObject({ value: { remaining: 4 } });
      const [{ data }] = await context.database.sql(`SELECT data FROM formats WHERE id = 'c/api/a'`);
      expect(String(data)).toBe('{"v":2}');
    });

    it('stays cleared when a write was already under way', async () => {
      const { client } = context.database;
      const limiter = limiterOn(context.database.store());
      await limiter.consume('a', 4);
      let cleared: Promise<void>;
      const pool = {
        execute() {},
        async query(...request) {
          if (JSON.stringify(request).includes('INSERT')) await (cleared ??= limiter.clear());
          return client.query(...request);
        },
      };
      const racer = limiterOn(context.database.store({ pool }), { name: limiter.name });
      expect(await racer.consume('a')).toMatchObject({ remaining: 4 });
    });
  });

  describe('credentials', () => {
    beforeAll(async () => {
      await limiterOn(context.database.store({ table: 'granted' })).consume('a');
      for (const statement of addUser('app', 'granted')) await context.database.sql(statement);
    });

    it('need not allow creating a table that exists', () =>
      signedInAs('app:secret', async (database) => {
        const limiter = limiterOn(database.store({ table: 'granted' }));
        expect(await limiter.consume('a')).toMatchObject({ remaining: 4 });
        expect(limiter.lines).toEqual([]);
      }));

    it('need not allow deleting, which only the sweep does', async () => {
      for (const statement of addUser('keeper', 'granted'))
        await context.database.sql(statement.replace(', DELETE', ''));
      await signedInAs('keeper:secret', async (database) => {
        const store = database.store({ table: 'granted' });
        expect(await bootError(store)).toBeUndefined();
        expect(healthOf(store).state).toBe('up');
      });
    });

    it('must allow updating, although the first write only inserts', async () => {
      await limiterOn(context.database.store({ table: 'insert_only' })).consume('a');
      for (const statement of addUser('writer', 'insert_only'))
        await context.database.sql(statement.replace(', UPDATE', ''));
      await signedInAs('writer:secret', async (database) => {
        const error = await bootError(database.store({ table: 'insert_only' }));
        expect(error).toMatchObject({ code: 'PENSTOCK_STORE_CREDENTIALS' });
      });
    });

    it.each([
      ['a wrong password', 'app:hunter2', 'granted'],
      ['no password', 'app', 'granted'],
      ['an unknown user', 'nobody:hunter2', 'granted'],
      ['a missing privilege', 'app:secret', 'rate_limit'],
    ])('stop the boot on %s', (_, credentials, table) =>
      signedInAs(credentials, async (database) => {
        const error = await healthOf(database.store({ table }))
          .verify(60_000)
          .catch((error) => error);
        expect(error).toMatchObject({ code: 'PENSTOCK_STORE_CREDENTIALS' });
        expect(error.message).not.toMatch(/hunter2|secret/);
      }),
    );
  });
}
