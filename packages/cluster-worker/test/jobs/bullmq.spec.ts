import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { freePort } from '#support/ports';
import { startPostgres } from '#support/postgres';
import { startRedis, type RedisServer } from '#support/redis';
import { startRedisCluster } from '#support/redis-cluster';
import { RedisStore } from '@penstock/rate-limit/core';
import { createPostgresBackend, Queue, Worker } from 'bullmq';
import { Cluster, Redis } from 'ioredis';
import pg from 'pg';
import { defer } from '@penstock/rate-limit/internal-base';
import { runScript } from './apps.js';
import { aborted, range, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
const UNAVAILABLE = { code: 'PENSTOCK_JOBS_UNAVAILABLE' };

function closing<T extends { close(): unknown }>(thing: T): T {
  jobSetup.cleanups.push(() => thing.close());
  return thing;
}

describeWith('redis-server')('BullMQ on Redis', () => {
  let server: RedisServer;
  beforeEach(async () => {
    // With `everysec`, Redis puts off its writes while the disk is busy, and a kill loses what it has confirmed.
    server = await startRedis('--appendonly', 'yes', '--appendfsync', 'always');
    jobSetup.cleanups.push(() => server.stop());
  });
  const connect = (options = {}) => jobSetup.jobs({ engine: 'bullmq', redisUrl: server.url, ...options });
  const plain = () => ({ connection: { host: '127.0.0.1', port: server.port }, prefix: 'rate-limit:jobs' });

  it('has ordinary queues, which a plain Queue feeds and inspects and a plain Worker serves', async () => {
    const [jobs, queue] = [connect(), closing(new Queue('double', plain()))];
    await jobs.process('double', ({ n }) => n * 2);
    const { id } = await queue.add('any name', { n: 21 });
    await eventually(async () => expect(await jobs.get('double', id)).toMatchObject({ id, result: 42 }));
    await jobs.run('double', { n: 1 }, { id: 'ours' });
    expect(await queue.getJob('ours')).toMatchObject({ name: 'double', data: { n: 1 }, returnvalue: 2 });

    closing(
      new Worker(
        'theirs',
        async ({ data }) => (data.n ? data.n + 1 : Promise.reject(new Error('no n'))),
        plain(),
      ),
    );
    expect(await jobs.run('theirs', { n: 1 })).toBe(2);
    await expect(jobs.run('theirs', {})).rejects.toThrow('no n');
  });

  it("keeps its keys under the store's prefix and the client's own, and survives a clear", async () => {
    const client = new Redis(server.url, { keyPrefix: 'shop:' });
    jobSetup.cleanups.push(() => client.disconnect());
    const store = closing(new RedisStore({ client, keyPrefix: 'limits:' }));
    const jobs = jobSetup.jobs({ engine: 'bullmq', store });
    await jobs.add('a');
    await store.clear();
    expect(new Set((await client.keys('*')).map((key) => key.split(':', 3).join(':')))).toEqual(
      new Set(['shop:limits:jobs']),
    );
    expect((await jobs.counts('a')).waiting).toBe(1);
  });

  it('rejects add while Redis is down, replays none of it, and resumes by itself', async () => {
    const [jobs, worker, ran] = [connect(), connect({ logger: false }), []];
    await worker.process('a', (data) => ran.push(data));
    await jobs.run('a', 'before');
    await jobs.pause('a');
    const kept = await jobs.add('a', 'kept');
    const waitsThrough = [kept.result()];
    await server.kill();
    waitsThrough.push(kept.result());
    for (const n of range(3)) await expect(jobs.add('a', n)).rejects.toMatchObject(UNAVAILABLE);
    await expect(jobs.run('a', 'run')).rejects.toMatchObject(UNAVAILABLE);

    await server.start();
    await eventually(() => jobs.resume('a'));
    await Promise.all(waitsThrough);
    await jobs.run('a', 'after');
    expect(ran).toEqual(['before', 'kept', 'after']);
    expect(jobSetup.lines).toEqual([expect.stringMatching(/can't be reached/), 'The job server is back.']);
  });

  it('rejects add while Redis is frozen', async () => {
    const jobs = connect();
    await jobs.add('a');
    server.freeze();
    await expect(jobs.add('a')).rejects.toThrow('answered nothing');
    await expect(jobs.add('a', null, { id: 'unsent' })).rejects.toMatchObject(UNAVAILABLE);
    server.thaw();
    expect(await eventually(() => jobs.get('a', 'unsent'))).toBeUndefined();
  });

  it('starts while Redis is down, and works once it is there', async () => {
    await server.kill();
    const jobs = connect();
    await jobs.process('a', () => 'ran');
    await expect(jobs.add('a')).rejects.toMatchObject(UNAVAILABLE);
    await server.start();
    expect(await eventually(() => jobs.run('a'))).toBe('ran');
  });

  it('lets the process exit after close, with Redis up or down', async () => {
    const options = { engine: 'bullmq', redisUrl: server.url, logger: false };
    expect(await runScript(jobSetup, 'delayed', options)).toMatchObject({ code: 0, output: 'done' });
    const onOutage = runScript(jobSetup, 'closeInOutage', options);
    const observer = connect();
    await eventually(async () => expect((await observer.get('echo', 'ready')).state).toBe('completed'));
    await server.kill();
    expect(await onOutage).toMatchObject({ code: 0, output: 'closed' });
    expect(await runScript(jobSetup, 'delayed', options)).toMatchObject({
      code: 0,
      output: UNAVAILABLE.code,
    });
  });

  it('stops the boot for a wrong password, without showing it, and for a later format', async () => {
    const admin = new Redis(server.url);
    jobSetup.cleanups.push(() => admin.disconnect());
    await admin.hset('rate-limit:jobs:%penstock:meta', 'format', '2');
    await expect(connect().process('a', () => {})).rejects.toThrow('have format "2"');
    expect(await admin.keys('*')).toHaveLength(1);

    await admin.config('SET', 'requirepass', 'right');
    const refusal = await connect({ redisUrl: `redis://:hunter2@127.0.0.1:${server.port}` })
      .process('a', () => {})
      .catch((error) => error);
    expect(refusal.code).toBe('PENSTOCK_STORE_CREDENTIALS');
    expect(refusal.message + jobSetup.lines.join()).not.toContain('hunter2');
  });

  it('warns about a name that no process handles, and follows names that other processes bring', async () => {
    const [jobs, worker, events] = [connect(), connect({ logger: false }), []];
    jobs.events$.subscribe(({ type, name }) => events.push(`${name} ${type}`));
    await Promise.all([jobs.add('rendr'), jobs.add('render'), worker.process('render', () => {})]);
    await worker.process('late', () => {});
    await worker.add('late');
    await eventually(() =>
      expect(jobSetup.lines).toEqual([expect.stringMatching(/"rendr", so it waits. Did you mean "render"/)]),
    );
    await eventually(() => expect(events).toContain('late completed'));
  });

  it('rejects a result whose job somebody has removed, although no event says so', async () => {
    const jobs = connect();
    const result = jobs.run('a', null, { id: 'x' }).catch((error) => error.code);
    await eventually(async () => expect(await jobs.get('a', 'x')).toBeDefined());
    await closing(new Queue('a', plain())).drain();
    expect(await result).toBe('PENSTOCK_JOB_GONE');
  });
});

describeWith('redis-server')('BullMQ on Redis Cluster', () => {
  it('runs, retries, limits and cancels jobs, in queues that spread over the nodes', async () => {
    const redis = await startRedisCluster();
    const client = new Cluster(redis.nodes);
    jobSetup.cleanups.push(
      () => redis.stop(),
      () => client.disconnect(),
    );
    const store = closing(new RedisStore({ client }));
    const [jobs, worker] = [
      jobSetup.jobs({ engine: 'bullmq', store }),
      jobSetup.jobs({ engine: 'bullmq', store }),
    ];
    const names = range(6).map((n) => `queue:${n}`);
    const handler = (data, { attempt }) => (attempt === 1 ? Promise.reject(new Error('once')) : data);
    for (const name of names)
      await worker.process(name, handler, { attempts: 2, backoffMs: 1, rateLimit: { max: 1, windowMs: 50 } });
    expect(await Promise.all(names.map((name) => jobs.run(name, name, { priority: 1 })))).toEqual(names);
    for (const node of redis.clients) expect(await node.keys('*queue*completed')).not.toEqual([]);

    const started = defer();
    await worker.process('long', (_, { signal }) => (started.resolve(), aborted(signal)));
    const job = await jobs.add('long');
    await started.promise;
    await jobs.cancel('long', job.id);
    await expect(job.result()).rejects.toThrow('was cancelled');
  });
});

describeWith('initdb', 'postgres')('BullMQ on PostgreSQL', () => {
  let server;
  beforeAll(async () => void (server = await startPostgres('fsync=off')));
  afterAll(() => server.stop());
  const connect = (connection: unknown = server.url) => jobSetup.jobs({ engine: 'bullmq', connection });

  it("shares its queues with a plain Queue, and uses the user's pool without ending it", async () => {
    await connect().process('double', ({ n }) => n * 2);
    const pool = new pg.Pool({ connectionString: server.url, options: '-c search_path=bullmq' });
    jobSetup.cleanups.push(() => pool.end());
    const queue = closing(new Queue('double', { connection: server.url }, createPostgresBackend));
    const { id } = await queue.add('any name', { n: 21 });
    const jobs = connect(pool);
    await eventually(async () => expect(await jobs.get('double', id)).toMatchObject({ result: 42 }));
    await jobs.close();
    expect((await pool.query('SELECT 1')).rowCount).toBe(1);
  });

  it('fails alone the one job of a batch that PostgreSQL cannot store', async () => {
    const jobs = connect();
    const added = await Promise.allSettled(['a', '\0', 'b'].map((text) => jobs.add('batch', text)));
    expect(added.map((result) => result.reason?.code)).toEqual([
      undefined,
      'PENSTOCK_JOBS_REFUSED',
      undefined,
    ]);
    expect((await jobs.counts('batch')).waiting).toBe(2);
  });

  it('serves many names on a few connections, and resumes when they are cut', async () => {
    const jobs = connect({ connectionString: server.url, application_name: 'many' });
    const runAll = () => Promise.all(range(12).map((n) => jobs.run(`name${n}`)));
    for (const n of range(12)) await jobs.process(`name${n}`, () => n);
    expect(await runAll()).toEqual(range(12));
    const admin = new pg.Client(server.url);
    await admin.connect();
    const cut = await admin.query(
      "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'many'",
    );
    await admin.end();
    expect(cut.rowCount).toBeLessThanOrEqual(11);
    expect(await eventually(runAll)).toEqual(range(12));
  });

  it('rejects add while nothing listens, stops the boot for a wrong user, and lets the process exit', async () => {
    await expect(
      connect(`postgres://postgres@127.0.0.1:${await freePort()}/postgres`).add('a'),
    ).rejects.toMatchObject(UNAVAILABLE);
    const stranger = connect(server.url.replace('postgres@', 'stranger@'));
    await expect(stranger.process('a', () => {})).rejects.toMatchObject({
      code: 'PENSTOCK_STORE_CREDENTIALS',
    });
    expect(await runScript(jobSetup, 'delayed', { engine: 'bullmq', connection: server.url })).toMatchObject({
      code: 0,
      output: 'done',
    });
  });
});
