import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startRedis } from '#support/redis';
import { MemoryStore, RedisStore } from '@penstock/rate-limit/core';
import { defer } from '@penstock/rate-limit/internal-base';
import { Redis } from 'ioredis';
import { setTimeout as sleep } from 'node:timers/promises';
import { aborted, range, useJobSetup } from '../job-setup.js';

const jobSetup = useJobSetup();

it('refuses a pool with two sizes, also in a process that runs no jobs', async () => {
  const jobs = jobSetup.jobs({ runJobs: false });
  await jobs.process('a', () => {}, { maxConcurrent: { pool: 'gpu', max: 1 } });
  expect(() => jobs.process('b', () => {}, { maxConcurrent: { pool: 'gpu', max: 2 } })).toThrow(
    /"gpu".*jobs.process\("a"\).*CONFLICTING_OPTIONS/,
  );
});

it('asks the store nothing, and spends no rate limit, for jobs that it knows have no place', async () => {
  const store = new MemoryStore();
  const acquire = store.leases.acquire.bind(store.leases);
  let [asked, costs] = [0, 0];
  store.leases.acquire = (name, ...rest) => (
    (asked += Number(name.startsWith('place:'))),
    acquire(name, ...rest)
  );
  const jobs = jobSetup.jobs({ store });
  const done = defer();
  const rateLimit = { max: 1000, windowMs: 1000, cost: () => (costs++, 1) };
  await jobs.process('a', () => done.promise, { concurrency: 4, maxConcurrent: 1, rateLimit });
  const results = Promise.all(range(50).map(() => jobs.run('a')));
  await eventually(async () => expect(await jobs.counts('a')).toMatchObject({ active: 1, delayed: 49 }));
  expect([asked, costs]).toEqual([1, 1]);
  done.resolve();
  await results;
  expect(costs).toBe(50);
});

it('uses all places that come free with no release, as when their holder has died', async () => {
  const store = new MemoryStore();
  const name = 'place:["job","a"]';
  const fences = await Promise.all(range(20).map(() => store.leases.acquire(name, 60_000, 20)));
  const jobs = jobSetup.jobs({ store });
  const allStarted = defer();
  let started = 0;
  const handler = () => (++started === 20 ? allStarted.resolve() : allStarted.promise);
  await jobs.process('a', handler, { concurrency: 20, maxConcurrent: 20 });
  await Promise.all(range(20).map(() => jobs.add('a')));
  await eventually(async () => expect((await jobs.counts('a')).delayed).toBe(20));
  for (const fence of fences) await store.leases.release(name, fence);
  await eventually(() => expect(started).toBe(20), 10_000);
});

it("gives a name its turn in a pool that another name's backlog keeps busy", async () => {
  const jobs = jobSetup.jobs();
  const options = { maxConcurrent: { pool: 'one', max: 1 } };
  await jobs.process('busy', () => sleep(10), options);
  await jobs.process('rare', () => 'ran', options);
  await jobs.addMany('busy', Array(1000).fill({}));
  await jobs.run('rare');
  expect((await jobs.counts('busy')).completed).toBeLessThan(500);
});

describeWith('redis-server')('with a Redis store', () => {
  let server;
  let apps = 0;
  beforeAll(async () => void (server = await startRedis()));
  afterAll(() => server.stop());

  /** Each service that it makes stands for a machine with its own embedded queue. */
  function machines() {
    const keyPrefix = `app${++apps}:`;
    return () => {
      const store = new RedisStore({ url: server.url, keyPrefix });
      jobSetup.cleanups.push(() => store.close());
      return jobSetup.jobs({ store });
    };
  }

  it("gives a machine its turn while another machine's backlog keeps the place busy", async () => {
    const machine = machines();
    const [busy, other] = [machine(), machine()];
    let [running, most] = [0, 0];
    const handler = async () => {
      most = Math.max(most, ++running);
      await sleep(10);
      running--;
    };
    for (const jobs of [busy, other]) await jobs.process('a', handler, { concurrency: 4, maxConcurrent: 1 });
    await busy.addMany('a', Array(1000).fill({}));
    await eventually(() => expect(most).toBe(1));
    await other.run('a');
    expect((await busy.counts('a')).completed).toBeLessThan(500);
    expect(most).toBe(1);
  });

  const outage = async (addSecond: () => Promise<unknown>) => {
    await server.kill();
    await addSecond();
    await eventually(() => expect(jobSetup.lines.join()).toContain("places can't be confirmed"));
    await server.start();
  };
  const silentLoss = async (addSecond: () => Promise<unknown>) => {
    const admin = new Redis(server.url);
    await admin.flushall();
    admin.disconnect();
    await addSecond();
  };

  it.each([
    ['in an outage', outage],
    ['with no call failing', silentLoss],
  ])('aborts a holder that the store forgot %s, before the next job starts', async (_how, forget) => {
    const machine = machines();
    const [holder, waiter] = [machine(), machine()];
    const events = [];
    const hold = async (_data, job) => {
      if (events.push('first starts') > 1) return job.attempt;
      await aborted(job.signal).catch(({ code }) => events.push(code));
    };
    await holder.process('a', hold, { maxConcurrent: 1 });
    await waiter.process('a', () => events.push('second starts'), { maxConcurrent: 1 });
    const first = holder.run('a');
    await eventually(() => expect(events).toHaveLength(1));

    await forget(() => waiter.add('a'));
    expect(await first).toBe(1);
    await eventually(() => expect(events).toContain('second starts'));
    expect(events.slice(0, 2)).toEqual(['first starts', 'PENSTOCK_LEASE_LOST']);
  });
});
