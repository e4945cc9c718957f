import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startRedis } from '#support/redis';
import { RedisStore } from '@penstock/rate-limit/core';
import { repeat, startCallers } from './callers.js';
import { limiterOn } from './server-contract.js';

describeWith('redis-server')('LocalFirstStore in four processes, on Redis', () => {
  let redis, callers, store;

  beforeAll(async () => {
    redis = await startRedis();
    callers = await startCallers(redis.url);
    store = new RedisStore({ url: redis.url });
  });

  afterAll(async () => {
    await store?.close();
    await callers?.stop();
    await redis?.stop();
  });

  /** Returns a limiter that asks Redis itself. */
  async function use(max: number, syncIntervalMs = '100ms') {
    const truth = limiterOn(store, { max, onStoreError: 'deny' });
    await callers.run('use', { name: truth.name, max, storeOptions: { syncIntervalMs } });
    return truth;
  }
  const burst = async (calls: number) =>
    (
      await callers.run(
        'burst',
        repeat(calls, () => 'a'),
      )
    ).flat().length;
  const agreeOn = (remaining: number, some = callers.each) =>
    eventually(async () => {
      for (const caller of some) expect(await caller.run('remaining', 'a')).toBe(remaining);
    });

  it('lets each process spend the allowance once at the most, in a burst', async () => {
    await use(5);
    expect(await burst(250)).toBe(20);
    await callers.run('sync');
    expect(await burst(250)).toBe(0);
  });

  it('agrees on what all have spent, with no help but time', async () => {
    await use(100);
    await burst(20);
    await agreeOn(20);
  });

  it('overshoots by what the others admit between their settlements, under steady load', async () => {
    await use(400);
    const allowed = (await callers.run('settleEvery', 5)).reduce((sum, count) => sum + count);
    expect(allowed).toBeGreaterThanOrEqual(400);
    expect(allowed).toBeLessThanOrEqual(400 + 3 * 5);
  });

  it('holds each process to the limit while Redis is away, and settles when it is back', async () => {
    const truth = await use(100);
    await burst(1);
    await agreeOn(96);
    await redis.kill();
    await callers.run('remaining', 'a');
    await callers.run('sync');
    expect(await burst(250)).toBe(4 * 96);

    await redis.start();
    await eventually(async () => expect((await truth.check('a')).retryAfterMs).toBeGreaterThan(60_000));
    await callers.run('sync');
    expect(await burst(250)).toBe(0);
  });

  it('loses only what a process had not settled when it dies', async () => {
    const truth = await use(100, '1h');
    const [victim, ...survivors] = callers.each;
    await burst(10);
    await callers.run('sync');
    await burst(5);
    await victim.kill();
    for (const survivor of survivors) await survivor.run('sync');
    expect(await truth.check('a')).toMatchObject({ remaining: 100 - 4 * 10 - 3 * 5 });

    const allowed = await Promise.all(survivors.map((survivor) => survivor.run('settleEvery', 1)));
    expect(allowed.reduce((sum, count) => sum + count)).toBeLessThanOrEqual(45 + 2);
  });
});
