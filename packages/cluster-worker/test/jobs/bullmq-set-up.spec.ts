import 'reflect-metadata';
import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { freePort } from '#support/ports';
import { startPgBouncer } from '#support/pgbouncer';
import { startPostgres } from '#support/postgres';
import { startRedis, type RedisServer } from '#support/redis';
import { Injectable } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { ClusterWorkerModule, Job } from '@penstock/cluster-worker';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Redis } from 'ioredis';
import { execFileSync } from 'node:child_process';
import { chownSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { Sequelize } from 'sequelize';
import { DataSource } from 'typeorm';
import { runScript } from './apps.js';
import { startProxy, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
const connect = (connection: unknown) => jobSetup.jobs({ engine: 'bullmq', connection });
const wrong = (text: string) => ({
  code: 'PENSTOCK_STORE_MISCONFIGURED',
  message: expect.stringContaining(text),
});

@Injectable()
class Handlers {
  @Job('a')
  a() {}
}

async function boot(connection: string | object, providers = []) {
  const imports = [ClusterWorkerModule.forRoot({ engine: 'bullmq', connection })];
  const app = await Test.createTestingModule({ imports, providers }).setLogger(jobSetup.logger).compile();
  jobSetup.cleanups.push(() => app.close().catch(() => {}));
  await app.init();
}

/** Goes through the kinds of value that a server returns. */
async function expectWorking(connection: unknown, name: string) {
  const jobs = connect(connection);
  await jobs.process(
    name,
    (data, { attempt }) => (attempt === 1 ? Promise.reject(new Error('once')) : data),
    {
      attempts: 2,
      backoffMs: 1,
    },
  );
  expect(await jobs.run(name, { n: [1, 'é'] }, { id: 'x' })).toEqual({ n: [1, 'é'] });
  expect(await jobs.list(name, 'completed')).toMatchObject([{ id: 'x', attempts: 2, data: { n: [1, 'é'] } }]);
  expect(await jobs.counts(name)).toMatchObject({ completed: 1, waiting: 0 });
  expect(await jobs.runtime.engine.isPaused(name)).toBe(false);
  expect(await jobs.cancel(name, (await jobs.add(name, 1, { delayMs: 60_000 })).id)).toBe(true);
  await jobs.close();
  expect(jobSetup.lines.filter((line) => !line.includes('once'))).toEqual([]);
}

describeWith('redis-server')('the set-up of jobs on Redis', () => {
  let server: RedisServer;
  let admin: Redis;
  beforeAll(async () => {
    server = await startRedis();
    admin = new Redis(server.url);
  });
  afterAll(async () => {
    admin.disconnect();
    await server.stop();
  });
  const allow = async (rules: string) => {
    await admin.call(
      'acl',
      'setuser',
      'app',
      'on',
      '>hunter2',
      'resetkeys',
      '~rate-limit:*',
      '+@all',
      ...rules.split(' '),
    );
    return `redis://app:hunter2@127.0.0.1:${server.port}`;
  };

  it.each(['evalsha', 'xadd', 'incr', 'info'])('stops the boot of any app without %s', async (command) => {
    const error = await boot(await allow(`-${command}`)).catch((error) => error);
    expect(error).toMatchObject(wrong(command));
    expect(error.message).not.toContain('hunter2');
  });

  it.each(['bzpopmin', 'xread', 'rpoplpush'])(
    'stops the boot without %s only if the app has a handler',
    async (command) => {
      const url = await allow(`-${command}`);
      await boot(url);
      await connect(url).add('b');
      await expect(boot(url, [Handlers])).rejects.toMatchObject(wrong(`+${command}`));
    },
  );

  it('stops the boot for keys out of reach, and for a database that does not exist', async () => {
    await expect(boot(await allow('resetkeys ~other:*'))).rejects.toMatchObject(wrong('keys'));
    await expect(boot(`${server.url}/99`)).rejects.toThrow('database number');
  });

  it('works without the dangerous commands, and leaves no key of its check', async () => {
    await expectWorking(await allow('-@dangerous +info'), 'modest');
    expect(await admin.keys('*:check')).toEqual([]);
  });

  it('starts for a user who may only watch, and refuses its add', async () => {
    await connect(server.url).add('watched');
    const url = await allow('-@write');
    await boot(url);
    const jobs = connect(url);
    expect(await jobs.counts('watched')).toMatchObject({ waiting: 1 });
    await expect(jobs.add('watched')).rejects.toMatchObject(wrong('xadd'));
  });

  it('logs once what it finds after the start, takes no job, and works once the right is given', async () => {
    await allow('-zremrangebyrank');
    const proxy = await startProxy(jobSetup, { port: await freePort() });
    const [jobs, other] = [connect(`redis://app:hunter2@127.0.0.1:${proxy.port}`), connect(server.url)];
    await jobs.process('late', () => 'ran');
    const job = await other.add('late');
    proxy.target = server;
    await eventually(() => expect(jobs.names()).rejects.toMatchObject(wrong('+zremrangebyrank')));
    await expect(jobs.counts('late')).rejects.toMatchObject(wrong('+zremrangebyrank'));
    expect(await other.counts('late')).toMatchObject({ waiting: 1 });

    await allow('+@all');
    expect(await job.result()).toBe('ran');
    expect(await jobs.names()).toContain('late');
    expect(jobSetup.lines.filter((line) => line.includes('MISCONFIGURED'))).toHaveLength(1);
  });

  it('takes a valkey:// URL, and speaks TLS for valkeys://', async () => {
    await expectWorking(server.url.replace('redis', 'valkey'), 'valkey');
    const secure = connect(server.url.replace('redis', 'valkeys'));
    await eventually(() => expect(secure.add('plain')).rejects.toMatchObject(wrong('TLS')));
  });
});

describeWith('initdb', 'postgres')('the set-up of jobs on PostgreSQL', () => {
  let server;
  let admin: pg.Client;
  beforeAll(async () => {
    server = await startPostgres('fsync=off');
    admin = new pg.Client(server.url);
    await admin.connect();
    await admin.query('CREATE USER app; REVOKE TEMPORARY ON DATABASE postgres FROM public');
  });
  afterAll(async () => {
    await admin.end();
    await server.stop();
  });
  const poolOf = (options = {}) => {
    const pool = new pg.Pool({ connectionString: server.url, ...options });
    jobSetup.cleanups.push(() => pool.end());
    return pool;
  };
  const asApp = () => server.url.replace('postgres@', 'app@');
  const grantAllBut = async (right: string) => {
    await connect(server.url).counts('any');
    const objects = [
      'DATABASE postgres',
      'SCHEMA bullmq',
      'ALL TABLES IN SCHEMA bullmq',
      'ALL SEQUENCES IN SCHEMA bullmq',
    ];
    await admin.query(
      `${objects.map((object) => `GRANT ALL ON ${object} TO app;`).join('')} REVOKE ${right} FROM app`,
    );
    return asApp();
  };

  it.each([
    ['a missing database', () => `${server.url}x`, 'Create the database'],
    ['TLS that the server lacks', () => ({ connectionString: server.url, ssl: true }), 'TLS settings'],
    ['a bad name for the schema', () => ({ connectionString: server.url, schema: 'a b' }), 'schema name'],
    ['an unknown setting', () => `${server.url}?options=-c%20nonsense%3D1`, 'nonsense'],
    [
      'a missing schema',
      () => ({ connectionString: server.url, schema: 'no', migrate: false }),
      'migrate: true',
    ],
    ['no right to create it', () => ({ connectionString: asApp(), schema: 'no' }), 'Grant CREATE'],
  ])('stops the boot for %s', async (_, connection, fix) => {
    await expect(boot(connection())).rejects.toMatchObject(wrong(fix));
  });

  it.each(['CREATE ON SCHEMA bullmq', 'INSERT ON bullmq.job', 'TEMPORARY ON DATABASE postgres'])(
    'stops the boot without %s',
    async (right) => expect(boot(await grantAllBut(right))).rejects.toMatchObject(wrong(right)),
  );

  it('stops the boot for a schema of a later BullMQ', async () => {
    const connection = { connectionString: server.url, schema: 'later' };
    await connect(connection).counts('any');
    await admin.query('UPDATE later.migration SET min_client_version = 99');
    await expect(boot(connection)).rejects.toMatchObject(wrong('Upgrade BullMQ'));
  });

  describeWith('openssl')('with TLS', () => {
    it('stops the boot for a certificate that it cannot trust, and works with its CA', async () => {
      const { rows } = await admin.query('SHOW data_directory');
      const [key, cert] = ['server.key', 'server.crt'].map((name) => join(rows[0].data_directory, name));
      const request =
        'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1'.split(' ');
      execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'ignore' });
      const { uid, gid } = statSync(rows[0].data_directory);
      chownSync(key, uid, gid);
      const setTls = async (value: string) => {
        await admin.query(`ALTER SYSTEM SET ssl = ${value}`);
        await admin.query('SELECT pg_reload_conf()');
        await eventually(async () => expect((await admin.query('SHOW ssl')).rows).toEqual([{ ssl: value }]));
      };
      await setTls('on');
      jobSetup.cleanups.push(() => setTls('off'));

      await expectWorking({ connectionString: server.url, ssl: { ca: readFileSync(cert) } }, 'tls');
      await expect(boot({ connectionString: server.url, ssl: true })).rejects.toMatchObject(
        wrong('self-signed'),
      );
    });
  });

  it('asks for the rights of a worker only if the app has a handler', async () => {
    const url = await grantAllBut('DELETE ON bullmq.job');
    await boot(url);
    await connect(url).add('b');
    await expect(boot(url, [Handlers])).rejects.toMatchObject(wrong('DELETE ON bullmq.job'));
  });

  it('starts for a user who may only watch', async () => {
    const url = await grantAllBut('INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA bullmq');
    await boot(url);
    expect(await connect(url).counts('none')).toMatchObject({ waiting: 0 });
  });

  it('logs a wrong set-up once in a program without Nest, and rejects its calls', async () => {
    const jobs = connect(`${server.url}x`);
    await eventually(() => expect(jobSetup.lines).toHaveLength(1));
    for (const call of [() => jobs.names(), () => jobs.counts('a'), () => jobs.add('a')])
      await expect(call()).rejects.toMatchObject(wrong('Create the database'));
    expect(jobSetup.lines).toEqual([expect.stringContaining('PENSTOCK_STORE_MISCONFIGURED')]);
  });

  it.each([
    ['options in the URL', () => `${server.url}?options=-c%20timezone%3DUTC`],
    ['options in an object', () => ({ connectionString: server.url, options: '-c search_path=public' })],
    ['a schema in capitals', () => ({ connectionString: server.url, schema: 'Shop', binary: true })],
    ['a pool with options', () => poolOf({ options: '-c timezone=UTC' })],
    ['a pool of one', () => poolOf({ max: 1 })],
    ['a binary pool', () => poolOf({ binary: true })],
    ['a pool with parsers', () => poolOf({ types: { getTypeParser: () => () => 'nonsense' } })],
    ["Drizzle's pool", () => drizzle(poolOf()).$client],
  ])('works with %s', (name, connection) => expectWorking(connection(), name));

  it('works with PGOPTIONS and with global parsers', async () => {
    for (const id of [16, 20, 23, 25, 3802]) {
      const parser = pg.types.getTypeParser(id);
      jobSetup.cleanups.push(() => pg.types.setTypeParser(id, parser));
      pg.types.setTypeParser(id, () => 'nonsense');
    }
    process.env.PGOPTIONS = '-c search_path=public';
    jobSetup.cleanups.push(() => delete process.env.PGOPTIONS);
    await expectWorking(server.url, 'global');
  });

  it("keeps to the schema on a pool's search_path, and leaves the path of another pool alone", async () => {
    await connect({ connectionString: server.url, schema: 'theirs' }).add('kept');
    expect(await connect(poolOf({ options: '-c search_path=theirs' })).counts('kept')).toMatchObject({
      waiting: 1,
    });
    const pool = poolOf({ max: 1 });
    expect(await connect(pool).counts('kept')).toMatchObject({ waiting: 0 });
    expect((await pool.query('SHOW search_path')).rows).toEqual([{ search_path: '"$user", public' }]);
  });

  it('refuses at once what is not a pool, and works with the pool that it points to', async () => {
    const source = await new DataSource({ type: 'postgres', url: server.url, driver: pg }).initialize();
    jobSetup.cleanups.push(() => source.destroy());
    expect(() => connect(source)).toThrow('dataSource.driver.master');
    expect(() => connect(new Sequelize(server.url, { dialectModule: pg }))).toThrow(/Sequelize.*new pg.Pool/);
    expect(() => connect(drizzle(poolOf()))).toThrow('db.$client');
    expect(() => connect(admin)).toThrow(/single pg.Client.*new pg.Pool/);
    await expectWorking(source.driver['master'], 'typeorm');
  });

  describeWith('pgbouncer')('behind PgBouncer', () => {
    it('says what to do about options and a database that it does not know, and lets a script end', async () => {
      const { url, stop } = await startPgBouncer(server, 'transaction');
      jobSetup.cleanups.push(stop);
      await expect(boot({ connectionString: url, statement_timeout: 5000 })).rejects.toMatchObject(
        wrong('ignore_startup_parameters'),
      );
      await expect(boot(`${url}x`)).rejects.toMatchObject(wrong('correct its name'));
      expect(await runScript(jobSetup, 'delayed', { engine: 'bullmq', connection: url })).toMatchObject({
        code: 0,
        output: 'done',
      });
    });
  });
});
