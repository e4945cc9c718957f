import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startPostgres } from '#support/postgres';
import { startRedis } from '#support/redis';
import { startRedisCluster } from '#support/redis-cluster';
import { RedisStore } from '@penstock/rate-limit/core';
import { defer } from '@penstock/rate-limit/internal-base';
import { createPostgresBackend, createRedisBackend, Queue, Worker } from 'bullmq';
import { Cluster } from 'ioredis';
import { isUnhandled } from '../../src/jobs/bullmq/presence.js';
import { range, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
const HUGE = Number.MAX_SAFE_INTEGER;
const fail = () => Promise.reject(new Error('no'));
const debounce = (waitMs: number | string = 0) => ({ debounce: { key: 'a\0{b}', waitMs } });

function closing<T extends { close(): unknown }>(thing: T): T {
  jobSetup.cleanups.push(() => thing.close());
  return thing;
}

const SERVERS = {
  async Redis() {
    const server = await startRedis();
    const plain = { connection: { host: '127.0.0.1', port: server.port }, prefix: 'rate-limit:jobs' };
    return { stop: () => server.stop(), options: { redisUrl: server.url }, plain };
  },
  async 'Redis Cluster'() {
    const server = await startRedisCluster();
    const client = new Cluster(server.nodes);
    const store = new RedisStore({ client });
    const stop = () => store.close().then(() => (client.disconnect(), server.stop()));
    return {
      stop,
      options: { store },
      plain: { connection: client, prefix: 'rate-limit:jobs' },
      hasTags: true,
    };
  },
  async PostgreSQL() {
    const server = await startPostgres('fsync=off');
    const options = { connection: server.url };
    return { stop: () => server.stop(), options, plain: options, backend: createPostgresBackend };
  },
};

describeWith('redis-server')('BullMQ on Redis', () => describeCommands(SERVERS.Redis));
describeWith('redis-server')('BullMQ on Redis Cluster', () => describeCommands(SERVERS['Redis Cluster']));
describeWith('initdb', 'postgres')('BullMQ on PostgreSQL', () => describeCommands(SERVERS.PostgreSQL));

function describeCommands(start) {
  let server;
  let name: string;
  let names = 0;
  const connect = (options = {}) => jobSetup.jobs({ engine: 'bullmq', ...server.options, ...options });
  const queueName = () => (server.hasTags ? `{${name}}` : name);
  const backend = () => server.backend ?? createRedisBackend;
  const plainQueue = () => closing(new Queue(queueName(), server.plain, backend()));
  const reaches = (jobs, counts) =>
    eventually(async () => expect(await jobs.counts(name)).toMatchObject(counts));
  const idsIn = async (jobs, state) => (await jobs.list(name, state)).map(({ id }) => id);

  beforeAll(async () => void (server = await start()));
  afterAll(() => server.stop());
  // The first call makes PostgreSQL's schema, which a plain Queue needs.
  beforeEach(() => connect().counts((name = `job${++names}`)));

  it('gets, retries, cancels and removes a plain job by any id that `list` gives', async () => {
    const [jobs, queue] = [connect(), plainQueue()];
    const ids = ['tenant:7:march', '{a}', '100%', 'a%3Ab', undefined];
    const addAll = async (delay: number) => {
      for (const jobId of ids) await queue.add('plain', {}, { jobId, delay, attempts: 5 });
    };
    await addAll(3_600_000);
    for (const id of await idsIn(jobs, 'delayed')) expect(await jobs.cancel(name, id)).toBe(true);
    await jobs.process(name, fail);
    await addAll(0);
    await reaches(jobs, { failed: 5, delayed: 0 });
    await jobs.pause(name);
    for (const id of await idsIn(jobs, 'failed')) {
      expect(await jobs.get(name, id)).toMatchObject({ id, attempts: 1, logs: [] });
      expect([await jobs.retry(name, id), await jobs.remove(name, id)]).toEqual([true, true]);
    }
    await reaches(jobs, { failed: 0, waiting: 0 });
    expect(await Promise.all(['wait', 'meta', 'a:logs'].map((id) => jobs.remove(name, id)))).not.toContain(
      true,
    );
  });

  it.each([{ every: 3_600_000 }, { pattern: '0 0 1 1 *' }])(
    "cancels a plain scheduler's job, and lets the scheduler go on: %j",
    async (repeat) => {
      const [jobs, queue] = [connect(), plainQueue()];
      const { id } = await queue.upsertJobScheduler('nightly', repeat);
      expect(await jobs.get(name, id)).toMatchObject({ id });
      expect(await jobs.cancel(name, id)).toBe(true);
      expect(await jobs.get(name, id)).toBeUndefined();

      await jobs.add(name, null, { delayMs: HUGE });
      expect(await jobs.clear(name, 'delayed')).toBe(1);
      expect(await idsIn(jobs, 'delayed')).toEqual([expect.stringMatching(/^repeat:nightly:/)]);
    },
  );

  it('does not claim to cancel a job that a plain Worker runs', async () => {
    const [jobs, release] = [connect(), defer()];
    closing(new Worker(queueName(), () => release.promise, server.plain, backend()));
    jobSetup.cleanups.push(() => release.resolve());
    const { id } = await jobs.add(name);
    await reaches(jobs, { active: 1 });
    expect(await jobs.cancel(name, id)).toBe(false);
  });

  it("frees the key of a cancelled job at once, though the job's worker is dead", async () => {
    const jobs = connect();
    const { id } = await jobs.add(name, 'old', { unique: 'key' });
    await closing(new Worker(queueName(), null, server.plain, backend())).getNextJob('never renewed');
    await jobs.process(name, (data) => data);
    expect(await jobs.cancel(name, id)).toBe(true);
    expect(await jobs.run(name, 'new', { unique: 'key' })).toBe('new');
  });

  it('runs delayed jobs that have come due before one that is added later', async () => {
    const [jobs, ran] = [connect(), []];
    await jobs.addMany(name, [
      { data: 1, delayMs: 1 },
      { data: 3, delayMs: 1, priority: 1 },
    ]);
    const addedBy = Date.now();
    await eventually(() => expect(Date.now()).toBeGreaterThan(addedBy + 5));
    await jobs.addMany(name, [{ data: 2 }, { data: 4, priority: 1 }]);
    await jobs.process(name, (n) => void ran.push(n));
    await eventually(() => expect(ran).toEqual([1, 2, 3, 4]));
  });

  it('takes the largest number for every option that reaches the server', async () => {
    const jobs = connect({ keepFinished: HUGE, keepFinishedMs: HUGE, lockMs: HUGE });
    const options = { attempts: HUGE, backoffMs: HUGE, timeoutMs: HUGE, concurrency: HUGE };
    await jobs.process(name, (fails) => (fails ? fail() : 'done'), options);
    await jobs.addMany(name, [{ data: true }, { delayMs: HUGE }, debounce(HUGE)]);
    const last = await jobs.add(name, null, { runAt: 8.64e15 - 1 });
    expect(await jobs.run(name, false)).toBe('done');
    await reaches(jobs, { delayed: 4, completed: 1, active: 0 });
    expect((await jobs.get(name, last.id)).runAt).toBe(8.64e15 - 1);
    expect(await jobs.list(name, 'delayed', { offset: HUGE })).toEqual([]);
    expect(jobSetup.lines.filter((line) => /refused|server/.test(line))).toEqual([]);
  });

  it("keeps an error's reasons", async () => {
    const jobs = connect();
    const cause = new AggregateError([Object.assign(new Error('refused'), { code: 'ECONNREFUSED' })], 'all');
    await jobs.process(name, () => Promise.reject(new Error('fetch failed', { cause })));
    const chain = { cause: { message: 'all', errors: [{ message: 'refused', code: 'ECONNREFUSED' }] } };
    await expect(jobs.run(name, null, { id: 'a' })).rejects.toMatchObject(chain);
    expect((await jobs.get(name, 'a')).error).toMatchObject(chain);
  });

  it('keeps its latest note in a log that a handler floods, and shows a plain Queue only the data', async () => {
    const [jobs, queue] = [connect(), plainQueue()];
    await jobs.process(name, (_, job) => (range(800).forEach((n) => job.log(`${n}`)), fail()));
    const job = await jobs.add(name, { n: 1 }, { id: 'a', attempts: 2, backoffMs: 0 });
    await expect(job.result()).rejects.toThrow('no');
    await jobs.retry(name, 'a');
    await expect(job.result()).rejects.toThrow('no');
    const { logs } = await queue.getJobLogs('a');
    expect(logs.filter((row) => row.startsWith('penstock/1 '))).toHaveLength(1);
    expect(logs.length).toBeLessThanOrEqual(1101);
    expect((await jobs.get(name, 'a')).logs).toEqual([...range(800).slice(600), ...range(800)].map(String));
    expect((await queue.getJob('a')).data).toEqual({ n: 1 });
  });

  it.each([{ unique: 'a\0{b}' }, debounce()])('gives a retried job its key again: %j', async (options) => {
    const jobs = connect();
    await jobs.process(name, fail);
    const job = await jobs.add(name, 1, options);
    await expect(job.result()).rejects.toThrow('no');
    await jobs.pause(name);
    expect(await jobs.retryAll(name)).toBe(1);
    expect((await jobs.add(name, 2, options)).id).toBe(job.id);
  });

  it('gives one follower to a running job, for adds from four services at once, also after a cancel', async () => {
    const [services, release, ran] = [range(4).map(() => connect()), defer(), []];
    const [jobs] = services;
    await jobs.process(name, (n) => (ran.push(n), release.promise.then(() => n)), { concurrency: 4 });
    jobSetup.cleanups.push(() => release.resolve());
    await jobs.add(name, 'first', debounce());
    await eventually(() => expect(ran).toEqual(['first']));
    await jobs.cancel(name, (await jobs.add(name, 'cancelled', debounce('1h'))).id);

    const handles = await Promise.all(range(48).map((n) => services[n % 4].add(name, n, debounce())));
    handles.push(await jobs.add(name, 'last', debounce()));
    expect([new Set(handles.map(({ id }) => id)).size, ran]).toEqual([1, ['first']]);
    release.resolve();
    expect([await handles[0].result(), ran]).toEqual(['last', ['first', 'last']]);
  });

  it('adds all of an `addMany`, or none if the server cannot store one', async () => {
    const jobs = connect();
    const items = [...range(600).map((data) => ({ data })), { data: '\\u0000' }, { data: '\0' }];
    const outcome = await jobs.addMany(name, items as never).then(
      ({ length }) => length,
      ({ code }) => code,
    );
    const expected = server.backend ? ['PENSTOCK_JOBS_REFUSED', 0] : [602, 602];
    expect([outcome, (await jobs.counts(name)).waiting]).toEqual(expected);
    expect(await jobs.addMany(name, items.slice(600, 601) as never)).toHaveLength(1);
  });

  it('counts a name as unhandled once its handler has been gone for longer than a restart takes', async () => {
    const [worker, queue] = [connect({ keepFinished: 0 }), plainQueue()];
    await worker.process(name, () => {});
    await worker.run(name);
    await worker.close();
    expect(await isUnhandled(queue)).toBe(false);
    await queue.getBackend().setQueueMeta({ 'penstock.seenAt': Date.now() - 31_000 });
    await eventually(async () => expect(await isUnhandled(queue)).toBe(true));
  });
}
