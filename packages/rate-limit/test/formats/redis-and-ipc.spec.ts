// The samples were written by the release that brought their format. Never change them: a new format gets a sample of its own.
import { Limiter, MemoryStore } from '@penstock/rate-limit/core';
import { describeWith } from '#support/binaries';
import { startRedis } from '#support/redis';
import { readFileSync } from 'node:fs';
import { StoreServer } from '../../src/stores/cluster/store-server.js';
import { clockedRedis, START } from '../model/clocked-redis.js';

const sample = (name: string) => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'));

it.each(['1', '1-periods'])("answers a worker's store request of version %s", async (version) => {
  const { request, reply } = sample(`store-request-v${version}.json`);
  const server = new StoreServer(new MemoryStore({ now: () => 1000 }));
  const answer = await new Promise((resolve) => server.answer(request, resolve));
  expect(JSON.parse(JSON.stringify(answer))).toEqual(reply);
});

describeWith('redis-server')('Redis keys of version 1', () => {
  const name = 'shop:api';
  let server, client, store;

  beforeAll(async () => {
    server = await startRedis();
    ({ client, store } = clockedRedis(server.url, { now: START + 1000 }));
    for (const { key, string, list, zset } of [
      ...sample('redis-v1.json'),
      ...sample('redis-v1-period.json'),
    ]) {
      if (string) await client.set(key, Buffer.from(string, 'hex'));
      if (list) await client.rpush(key, ...list.map((entry) => Buffer.from(entry, 'hex')));
      if (zset) await client.zadd(key, ...zset.toReversed());
    }
  });
  afterAll(async () => {
    client.disconnect();
    await server.stop();
  });

  it.each([
    ['fixed-window', 3_599_000],
    ['sliding-window', 3_599_000],
    ['sliding-window-counter', 4_499_000],
    ['token-bucket', 359_000],
  ] as const)('hold what a key and its group spent: %s', async (strategy, retryAfterMs) => {
    const limiter = (shared) =>
      new Limiter({ name, store, limits: [{ strategy, max: 10, windowMs: '1h', shared }] });
    expect(await limiter(false).check('ann', 7)).toMatchObject({ remaining: 6, retryAfterMs });
    expect(await limiter((key) => key[0]).check('amy')).toMatchObject({ remaining: 4 });
  });

  it('hold what a key spent in a period', async () => {
    const limiter = new Limiter({ name, store, max: 10, period: 'day', timeZone: 'Europe/Berlin' });
    expect(await limiter.check('pam')).toMatchObject({ remaining: 6, resetMs: 23 * 3_600_000 - 1000 });
  });

  it('hold a block, a long key of an unnamed limiter, and a lease', async () => {
    expect((await new Limiter({ name, store }).check('eve')).retryAfterMs).toBe(86_400_000);
    expect((await new Limiter({ max: 5, windowMs: '1m', store }).check('x'.repeat(300))).remaining).toBe(3);
    expect(await store.leases.acquire('lock', 1000, 1)).toBeUndefined();
    expect(await store.leases.renew('lock', (START + 1000) * 1000, 1000)).toBe(true);
  });
});
