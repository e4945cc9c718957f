import { describeWith } from '#support/binaries';
import { startMariaDb, startMySql } from '#support/mysql';
import { healthOf } from '@penstock/rate-limit/internal';
import { MySqlStore } from '@penstock/rate-limit/mysql';
import { createPool } from 'mysql2';
import { repeat } from './callers.js';
import { connect } from './fixtures/connect.js';
import { describeServer, limiterOn } from './server-promises.js';
import { describeSql } from './sql-promises.js';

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
