import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { freePort } from '#support/ports';
import { startPostgres } from '#support/postgres';
import { startRedis } from '#support/redis';
import { Redis } from 'ioredis';
import pg from 'pg';
import { Connections } from '../../src/jobs/bullmq/postgres/connections.js';
import { range, startProxy, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
const connect = (connection: unknown, options = {}) =>
  jobSetup.jobs({ engine: 'bullmq', connection, ...options });
const BACK = 'The job server is back.';

/** An idle worker and a process that only adds both lose their connections to silence. */
async function expectRecoveryFromSilence(
  direct: string,
  connection: () => unknown,
  proxy: { silence(): void },
) {
  const [adder, worker, other] = [connect(connection()), connect(connection()), connect(direct)];
  await worker.process('silent', (data) => data);
  await Promise.all(range(5).map(() => adder.counts('silent')));
  await (await other.add('silent')).result();
  await adder.add('silent');
  await eventually(async () => expect(await other.counts('silent')).toMatchObject({ waiting: 0, active: 0 }));

  proxy.silence();
  const taken = other.run('silent', 'taken');
  await expect(adder.add('silent')).rejects.toMatchObject({ code: 'PENSTOCK_JOBS_UNAVAILABLE' });
  await eventually(() => adder.add('silent'));
  expect(await taken).toBe('taken');
  await eventually(() => expect(jobSetup.lines.filter((line) => line === BACK)).toHaveLength(2));
  expect(jobSetup.lines.filter((line) => line.includes("can't be reached"))).toHaveLength(2);
}

describeWith('redis-server')('jobs on Redis recover', () => {
  async function start() {
    const server = await startRedis();
    const admin = new Redis(server.url).on('error', () => {});
    jobSetup.cleanups.push(
      () => server.stop(),
      () => admin.disconnect(),
    );
    return { server, admin };
  }

  it.each(['a restart', 'FLUSHALL'])('from the loss of all data in %s', async (loss) => {
    const { server, admin } = await start();
    const [adder, worker] = [connect(server.url), connect(server.url)];
    await worker.process('handled', () => 'ran', { concurrency: 3 });
    await adder.run('handled');
    await adder.add('added');
    if (loss === 'FLUSHALL') await admin.flushall();
    else await server.kill().then(() => server.start());

    // This one marks the empty server before the others have seen it.
    const [subscriber, events] = [connect(server.url), []];
    subscriber.events$.subscribe(({ type, name }) => events.push(`${name} ${type}`));
    await subscriber.names();
    await eventually(() => adder.add('handled'));
    await eventually(() => expect(events).toContain('handled completed'));
    await eventually(async () => expect(await subscriber.names()).toEqual(['added', 'handled']));
    expect(await admin.hget('rate-limit:jobs:%penstock:meta', 'format')).toBe('1');
    await eventually(async () =>
      expect(await admin.hget('rate-limit:jobs:handled:meta', 'penstock.declared')).toBe('3'),
    );
  });

  it('from a server that takes no writes, and is not called back before it does', async () => {
    const { server, admin } = await start();
    const jobs = connect(server.url);
    await jobs.add('a');
    await admin.replicaof('127.0.0.1', await freePort());
    await expect(jobs.add('a')).rejects.toMatchObject({ code: 'PENSTOCK_JOBS_UNAVAILABLE' });
    await eventually(async () => {
      expect(await jobs.counts('a')).toMatchObject({ waiting: 1 });
      expect(Number(/READONLY:count=(\d+)/.exec(await admin.info('errorstats'))[1])).toBeGreaterThan(3);
    });
    expect(jobSetup.lines).not.toContain(BACK);
    await admin.replicaof('NO', 'ONE');
    await eventually(() => expect(jobSetup.lines).toContain(BACK));
    await jobs.add('a');
  });

  it('from a failover to an empty server, while the old one stays as a replica', async () => {
    const [old, next] = [await start(), await start()];
    const proxy = await startProxy(jobSetup, old.server);
    const jobs = connect(`redis://127.0.0.1:${proxy.port}`);
    await jobs.process('a', () => 'ran');
    await jobs.run('a');
    proxy.target = next.server;
    await old.admin.replicaof('127.0.0.1', next.server.port);
    const other = connect(next.server.url);
    await eventually(async () => expect(await other.names()).toEqual(['a']));
    expect(await eventually(() => jobs.run('a'))).toBe('ran');
  });

  it('from connections that have gone silent', async () => {
    const { server } = await start();
    const proxy = await startProxy(jobSetup, server);
    await expectRecoveryFromSilence(server.url, () => `redis://127.0.0.1:${proxy.port}`, proxy);
  });
});

describeWith('initdb', 'postgres')('jobs on PostgreSQL recover', () => {
  let server;
  beforeAll(async () => void (server = await startPostgres('fsync=off')));
  afterAll(() => server.stop());
  const urlOf = ({ port }) => `postgres://postgres@127.0.0.1:${port}/postgres`;
  const poolOf = (connectionString: string) => {
    const pool = new pg.Pool({ connectionString });
    jobSetup.cleanups.push(() => pool.end());
    return pool;
  };

  it("from connections that have gone silent, in the app's pool and in its own", async () => {
    const proxy = await startProxy(jobSetup, server);
    const connections = [poolOf(urlOf(proxy)), urlOf(proxy)];
    await expectRecoveryFromSilence(server.url, () => connections.shift(), proxy);
  });

  it('from a failover that leaves the old server read-only', async () => {
    const old = await startPostgres('fsync=off');
    jobSetup.cleanups.push(() => old.stop());
    const [proxy, admin] = [await startProxy(jobSetup, old), poolOf(old.url)];
    // It has a log of its own: on a slow machine it rightly says that nobody handles the job there yet.
    const other = jobSetup.jobs({ engine: 'bullmq', connection: server.url, logger: false });
    const jobs = connect(urlOf(proxy));
    await jobs.process('moved', () => 'ran');
    await Promise.all([jobs.run('moved'), other.counts('moved')]);

    await admin.query('ALTER SYSTEM SET default_transaction_read_only = on');
    await admin.query('SELECT pg_reload_conf()');
    await eventually(() => expect(jobs.add('moved')).rejects.toThrow('takes no writes'));
    for (let n = 0; n < 3; n++) await jobs.counts('moved');
    expect(jobSetup.lines).toEqual([expect.stringContaining('takes no writes')]);

    proxy.target = server;
    expect(await other.run('moved')).toBe('ran');
    expect(await eventually(() => jobs.run('moved'))).toBe('ran');
    await eventually(() => expect(jobSetup.lines.slice(1)).toEqual([BACK]));
  });

  it('without the connections that were opened during the outage', async () => {
    const connections = new Connections(poolOf(server.url));
    const backend = async () =>
      (await connections.query({ text: 'SELECT pg_backend_pid() AS id' })).rows[0].id;
    connections.replace(new Error('read-only'));
    const idle = await Promise.all(range(2).map(backend));
    const pending = Promise.all(range(3).map(backend));
    connections.verified();
    const earlier = [...idle, ...(await pending)];
    const later = await Promise.all(range(5).map(backend));
    expect(later.filter((id) => earlier.includes(id))).toEqual([]);

    connections.verified();
    expect(later).toContain(await backend());
  });

  it('from a long lock, on the connection that waited for it', async () => {
    const jobs = connect({ connectionString: server.url, application_name: 'patient' });
    await jobs.add('locked');
    const pool = poolOf(server.url);
    const locker = await pool.connect();
    await locker.query('BEGIN; LOCK bullmq.job');
    await expect(jobs.add('locked')).rejects.toThrow('answered nothing');
    const waited = `SELECT pid FROM pg_stat_activity WHERE application_name = 'patient' AND wait_event_type = 'Lock'
      AND query_start < now() - interval '6 seconds'`;
    const pid = await eventually(async () => (await pool.query(waited)).rows[0].pid);
    await locker.query('COMMIT');
    locker.release();
    await eventually(async () => expect(await jobs.counts('locked')).toMatchObject({ waiting: 2 }));
    expect((await pool.query('SELECT FROM pg_stat_activity WHERE pid = $1', [pid])).rowCount).toBe(1);
  });

  it("from an outage at the start, with one listener on the app's pool", async () => {
    const proxy = await startProxy(jobSetup, { port: await freePort() });
    const pool = poolOf(urlOf(proxy));
    const jobs = connect(pool);
    await jobs.process('early', () => 'ran');
    for (let n = 0; n < 12; n++) await expect(jobs.add('early')).rejects.toThrow("can't be reached");
    expect(pool.listenerCount('error')).toBe(1);
    proxy.target = server;
    expect(await eventually(() => jobs.run('early'))).toBe('ran');
    await jobs.close();
    expect(pool.listenerCount('error')).toBe(0);
  });
});
