import { describeWith } from '#support/binaries';
import { startMariaDb, startMySql } from '#support/mysql';
import { healthOf } from '@penstock/rate-limit/internal';
import { MySqlStore } from '@penstock/rate-limit/mysql';
import { createConnection, createPool, createPoolCluster } from 'mysql2';
import { repeat } from './callers.js';
import { connect } from './fixtures/connect.js';
import {
  bootError,
  describeServer,
  expectSharedCounts,
  limiterOn,
  misconfigured,
} from './server-contract.js';
import { describeLocks } from './sql-locks-contract.js';
import { describeOrms } from './sql-orms-contract.js';
import { describeSetup } from './sql-setup-contract.js';
import { describeSql } from './sql-contract.js';

describeWith('mariadb-install-db', 'mariadbd')('MariaDB', () => void describeOn(startMariaDb));

describeWith('mysqld')('MySQL', () => {
  const context = describeOn(startMySql);

  it('stops the boot when the driver will not send its password without TLS', async () => {
    await context.database.sql(`CREATE USER plain@localhost IDENTIFIED BY 'secret'`);
    const database = await connect(`mysql://plain:secret@127.0.0.1:${context.server.port}/app`);
    const boot = healthOf(database.store()).verify(60_000).finally(database.end);
    await expect(boot).rejects.toThrow(/over TLS.*PENSTOCK_STORE_CREDENTIALS/);
  });

  it('stops the boot on an unknown user, whichever refusal the server picks', async () => {
    for (const user of repeat(20, (i) => `nobody${i}`)) {
      const database = await connect(context.server.url.replace('root', `${user}:secret`));
      const boot = healthOf(database.store()).verify(60_000).finally(database.end);
      await expect(boot).rejects.toMatchObject({ code: 'PENSTOCK_STORE_CREDENTIALS' });
    }
  });
});

function describeOn(startServer) {
  // The laxest mode, in which the driver's escaping of text is wrong and a bad value is only a warning.
  const start = () => startServer('--sql-mode=NO_BACKSLASH_ESCAPES', '--innodb-flush-log-at-trx-commit=2');
  const context = describeServer('MySqlStore', start, { write: /INSERT INTO/, isSql: true });

  describeSql(context, {
    documentedTable: /InnoDB/,
    addUser: (user, table) => [
      `CREATE USER ${user}@localhost IDENTIFIED BY 'secret'`,
      `GRANT SELECT, INSERT, UPDATE, DELETE ON ${table} TO ${user}@localhost`,
    ],
  });

  describeOrms(context, 'mysql');
  describeLocks(context, {
    lockAll: (table) => `SELECT * FROM ${table} FOR UPDATE`,
    sessions: `SELECT id FROM information_schema.processlist WHERE time >= 2 AND info LIKE '%INSERT%'`,
  });
  describeSetup(context, {
    startAnother: start,
    // Root may write to a read-only server.
    addWriter: [
      `CREATE USER failover@localhost`,
      `GRANT SELECT, INSERT, UPDATE, CREATE ON app.* TO failover@localhost`,
    ],
    setReadOnly: (on: boolean) => context.database.sql(`SET GLOBAL read_only = ${on}`),
    tls: 'ssl={"rejectUnauthorized":true}',
  });

  it.each([
    { nestTables: true },
    { nestTables: '_', rowsAsArray: false },
    { typeCast: false },
    { typeCast: () => 'garbled', disableEval: true },
    { typeCast: () => 'garbled' },
    { namedPlaceholders: true },
    { queryFormat: (sql, values) => sql.replace(/:(\w+)/g, (_, name) => values[name]) },
    { decimalNumbers: true, dateStrings: true, stringifyObjects: true, multipleStatements: true },
    { charset: 'latin1', connectionLimit: 1 },
    { charset: 'sjis' },
  ])('answers the same on a pool with %p', async (options) => {
    const pool = createPool({ uri: context.server.url, ...options }).promise();
    await expectSharedCounts(context, { pool }).finally(() => pool.end());
  });

  it("works on a single connection, and on a pool cluster's primary", async () => {
    const connection = createConnection(context.server.url);
    await expectSharedCounts(context, { pool: connection }).finally(() => connection.end());
    const cluster = createPoolCluster();
    cluster.add('MASTER', { uri: context.server.url });
    await expectSharedCounts(context, { pool: cluster.of('MASTER') }).finally(() => cluster.end());
  });

  it('stops the boot without autocommit', async () => {
    const pool = createPool(context.server.url);
    pool.on('connection', (session) => session.query('SET autocommit = 0'));
    const error = await bootError(new MySqlStore({ pool })).finally(() => pool.promise().end());
    expect(error).toMatchObject(misconfigured(/autocommit/));
  });

  it('takes a callback pool, whatever its settings and session', async () => {
    const settings = { supportBigNumbers: true, bigNumberStrings: true, flags: ['-FOUND_ROWS'] };
    const pool = createPool({ uri: context.server.url, ...settings });
    pool.on('connection', (session) =>
      session.query(`SET sql_mode = 'ANSI,TRADITIONAL', time_zone = '+09:00'`),
    );
    const limiter = limiterOn(new MySqlStore({ pool }));
    await limiterOn(context.database.store(), { name: limiter.name }).consume('a');
    expect(await limiter.consume('a')).toMatchObject({ remaining: 3 });
    expect(await limiter.consume('a')).toMatchObject({ remaining: 2 });
    await limiter.store.close();
    await pool.promise().end();
  });

  return context;
}
