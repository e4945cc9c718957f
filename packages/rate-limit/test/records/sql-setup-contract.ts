import { eventually } from '#support/eventually';
import { healthOf } from '@penstock/rate-limit/internal';
import { causesOutage } from '#support/fallbacks';
import { startProxyFor } from '#support/tcp-proxy';
import { connect } from './fixtures/connect.js';
import { bootError, codesIn, expectSharedCounts, limiterOn, misconfigured } from './server-contract.js';

/** A wrong set-up stops the boot. A read-only server doesn't, and the store follows a failover. */
export function describeSetup(context, { startAnother, setReadOnly, tls, addWriter = undefined }) {
  async function bootErrorAt(url: string, options = {}) {
    const database = await connect(url);
    return bootError(database.store(options)).finally(database.end);
  }

  describe('a wrong set-up stops the boot', () => {
    const validColumns = 'id varchar(200) PRIMARY KEY, version bigint, data text, expires_at bigint';
    let tables = 0;

    it.each([
      ['the columns of another library', 'name varchar(200) PRIMARY KEY, points int, expire bigint'],
      ['no key', validColumns.replace(' PRIMARY KEY', '')],
      ['a small version', validColumns.replace('version bigint', 'version int')],
      ['a date for expires_at', validColumns.replace('expires_at bigint', 'expires_at timestamp')],
      ['a number for id', validColumns.replace('varchar(200)', 'bigint')],
    ])('on a table with %s', async (_, columns) => {
      const table = `shape_${++tables}`;
      await context.database.sql(`CREATE TABLE ${table} (${columns})`);
      expect(await bootErrorAt(context.server.url, { table })).toMatchObject(
        misconfigured(/"table" of its own/),
      );
    });

    it('but not on a table with other types that work', async () => {
      await context.database.sql(
        `CREATE TABLE other_types (${validColumns.replace('PRIMARY KEY', 'UNIQUE')}, note text)`,
      );
      const database = { store: () => context.database.store({ table: 'other_types' }) };
      await expectSharedCounts({ database }, {});
    });

    it('on a missing table that may not be created', async () => {
      const error = await bootErrorAt(context.server.url, { table: 'absent', createTable: false });
      expect(error).toMatchObject(misconfigured(/absent.*createTable/));
    });

    it('on a missing schema', async () => {
      const error = await bootErrorAt(context.server.url, { table: 'nowhere.limits' });
      expect(error).toMatchObject(misconfigured(/nowhere.*Create the (schema|database)/));
    });

    it('on a missing database', async () => {
      const url = Object.assign(new URL(context.server.url), { pathname: '/nowhere' });
      expect(await bootErrorAt(url.href)).toMatchObject(misconfigured(/nowhere.*Create the database/));
    });

    it('on TLS that the server lacks, or with a certificate that is not trusted', async () => {
      const { url } = context.server;
      expect(await bootErrorAt(`${url}${url.includes('?') ? '&' : '?'}${tls}`)).toMatchObject(
        misconfigured(/TLS/),
      );
    });
  });

  it('follows the host name to a new primary while the old one stays, read-only', async () => {
    causesOutage();
    const promoted = await startAnother();
    const direct = await connect(promoted.url);
    for (const statement of addWriter ?? [])
      await Promise.all([direct.sql(statement), context.database.sql(statement)]);
    const proxy = await startProxyFor(context.server.url.replace('root@', 'failover@'));
    const database = await connect(proxy.url);
    const limiter = limiterOn(database.store());
    try {
      await limiter.consume('a');
      await database.openConnections(10);
      await setReadOnly(true);
      const starting = await connect(proxy.url);
      const store = starting.store();
      healthOf(store).logger = { log() {}, warn() {}, error() {} };
      expect(await bootError(store).finally(starting.end)).toBeUndefined();
      expect(healthOf(store)).toMatchObject({ state: 'down', problem: undefined });

      proxy.target = new URL(promoted.url);
      await limiter.consume('a');
      await eventually(() => expect(codesIn(limiter.lines)).toEqual(['STORE_DOWN', 'STORE_UP']), 15_000);
      await Promise.all(['a', 'b', 'c'].map((key) => limiter.consume(key)));
      expect(await limiterOn(direct.store(), { name: limiter.name }).check('b')).toMatchObject({
        remaining: 4,
      });
      expect(await limiter.store.leases.acquire('leader', 60_000, 1)).toBeGreaterThan(0);
      expect(await direct.store().leases.acquire('leader', 60_000, 1)).toBeUndefined();
      expect(limiter.lines).toHaveLength(2);
    } finally {
      await setReadOnly(false);
      await Promise.all([database.end(), direct.end()]);
      proxy.stop();
      await promoted.stop();
    }
  }, 120_000);
}
