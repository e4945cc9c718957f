import { describeWith } from '#support/binaries';
import { causesOutage } from '#support/fallbacks';
import { startRedis } from '#support/redis';
import { jest } from '@jest/globals';
import * as common from '@nestjs/common';
import * as core from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { MemoryStore, RedisStore } from '@penstock/rate-limit/core';
import { throttlerStorage } from '@penstock/rate-limit/throttler';
import { createRequire } from 'node:module';
import request from 'supertest';

// The throttler requires Nest, which is ES modules. Node can do that and Jest can't, so it is handed the real ones.
jest.doMock('@nestjs/common', () => common);
jest.doMock('@nestjs/core', () => core);
const { Throttle, ThrottlerGuard, ThrottlerModule, ThrottlerStorageService } = createRequire(import.meta.url)(
  '@nestjs/throttler',
);
const { Controller, Get } = common;

@Controller()
class AppController {
  @Get()
  home() {}

  @Get('strict')
  @Throttle({ default: { limit: 1 } })
  strict() {}
}

const apps = [];
afterEach(() => Promise.all(apps.splice(0).map((app) => app.close())));

/** Returns a function that gets a path, and gives the status and the throttler's headers. */
async function startApp(throttlers, storage) {
  const module = await Test.createTestingModule({
    imports: [ThrottlerModule.forRoot({ throttlers, storage })],
    controllers: [AppController],
    providers: [{ provide: core.APP_GUARD, useClass: ThrottlerGuard }],
  }).compile();
  const app = module.createNestApplication({ logger: false });
  apps.push(app);
  await app.listen(0, '127.0.0.1');
  return async (path = '/') => {
    const { status, headers } = await request(app.getHttpServer()).get(path);
    const own = Object.entries(headers).filter(([name]) => /^(x-ratelimit|retry-after)/.test(name));
    return {
      status,
      ...Object.fromEntries(own.map(([name, value]) => [name.replace('x-ratelimit-', ''), +value])),
    };
  };
}

describe('inside ThrottlerGuard', () => {
  let now: number;
  const onMemory = (...throttlers) => {
    now = 0;
    return startApp(throttlers, throttlerStorage(new MemoryStore({ now: () => now })));
  };

  it('gives the headers in seconds, and blocks for a window by default', async () => {
    const get = await onMemory({ ttl: 60_000, limit: 2 });
    expect(await get()).toEqual({ status: 200, limit: 2, remaining: 1, reset: 60 });
    expect(await get()).toEqual({ status: 200, limit: 2, remaining: 0, reset: 60 });
    now = 10_000;
    expect(await get()).toEqual({ status: 429, 'retry-after': 60 });
    now = 69_500;
    expect(await get()).toEqual({ status: 429, 'retry-after': 1 });
    now = 70_000;
    expect(await get()).toMatchObject({ status: 200, remaining: 1 });
  });

  it('starts afresh after a block that is shorter than the window', async () => {
    const get = await onMemory({ ttl: 60_000, limit: 1, blockDuration: 5000 });
    await get();
    expect(await get()).toEqual({ status: 429, 'retry-after': 5 });
    now = 4000;
    expect(await get()).toEqual({ status: 429, 'retry-after': 1 });
    now = 5000;
    expect(await get()).toMatchObject({ status: 200 });
  });

  it('waits for the oldest hit when there is no block', async () => {
    const get = await onMemory({ ttl: 60_000, limit: 1, blockDuration: 0 });
    await get();
    now = 45_000;
    expect(await get()).toEqual({ status: 429, 'retry-after': 15 });
  });

  it("keeps named throttlers and a route's own limit apart", async () => {
    const get = await onMemory({ ttl: 1000, limit: 5 }, { name: 'daily', ttl: 86_400_000, limit: 9 });
    expect(await get('/strict')).toMatchObject({ remaining: 0, 'remaining-daily': 8, 'reset-daily': 86_400 });
    expect(await get('/strict')).toMatchObject({ status: 429 });
    expect(await get()).toMatchObject({ status: 200, remaining: 4 });
  });

  it('refuses everything at a limit of 0, with a finite Retry-After', async () => {
    const get = await onMemory({ ttl: 60_000, limit: 0 });
    expect(await get()).toEqual({ status: 429, 'retry-after': 60 });
  });

  it('counts in memory while the store is down', async () => {
    causesOutage();
    const apply = () => Promise.reject(new Error('refused'));
    const store = { name: 'broken', counters: () => ({ apply }), clear() {} };
    const logger = { log() {}, warn() {}, error() {} };
    const get = await startApp([{ ttl: 60_000, limit: 1 }], throttlerStorage(store, { logger }));
    expect([(await get()).status, (await get()).status]).toEqual([200, 429]);
  });
});

describeWith('redis-server')('two apps on one Redis', () => {
  it('share their limit', async () => {
    const redis = await startRedis();
    const stores = [1, 2].map(() => new RedisStore({ url: redis.url }));
    try {
      const storages = stores.map((store) => throttlerStorage(store, { storeTimeoutMs: '1m' }));
      const gets = await Promise.all(
        storages.map((storage) => startApp([{ ttl: 3_600_000, limit: 5 }], storage)),
      );
      const answers = await Promise.all(Array.from({ length: 20 }, (_, i) => gets[i % 2]()));
      expect(answers.filter(({ status }) => status === 200)).toHaveLength(5);
    } finally {
      await Promise.all(stores.map((store) => store.close()));
      await redis.stop();
    }
  });
});

it.each([
  { ttl: 0, limit: 1 },
  { ttl: -1000, limit: 1 },
  { ttl: 0, limit: 1, blockDuration: 5000 },
  { ttl: 0, limit: 0 },
  { ttl: 0, limit: 0, blockDuration: 5000 },
  { ttl: 60_000, limit: 0 },
  { ttl: 60_000, limit: -1 },
  { ttl: 60_000, limit: 0, blockDuration: 0 },
  { ttl: 60_000, limit: 0, blockDuration: 5000 },
  { ttl: 60_000, limit: 0, blockDuration: 90_000 },
  { ttl: 60_000, limit: 1.5 },
  { ttl: 60_000, limit: 1.5, blockDuration: 0 },
  { ttl: Infinity, limit: 1 },
])("answers as the throttler's own storage does for %j", async ({ ttl, limit, blockDuration = ttl }) => {
  const now = jest.spyOn(Date, 'now');
  const own = new ThrottlerStorageService();
  const ours = throttlerStorage(new MemoryStore({ now: () => Date.now() }));
  const hit = async (storage) => {
    const { isBlocked, timeToBlockExpire, totalHits } = await storage.increment(
      'a',
      ttl,
      limit,
      blockDuration,
      'default',
    );
    return isBlocked ? { retryAfter: timeToBlockExpire } : { totalHits };
  };
  try {
    for (const at of [0, 0, 0, 2000, 10_000, 61_000, 61_000, 100_000]) {
      now.mockReturnValue(1_000_000 + at);
      expect({ at, ...(await hit(ours)) }).toEqual({ at, ...(await hit(own)) });
    }
  } finally {
    now.mockRestore();
    own.onApplicationShutdown();
  }
});

it.each([
  ['ttl', [undefined, 1, undefined]],
  ['ttl', ['1m', 1, '1m']],
  ['limit', [1000, undefined, 1000]],
  ['blockDuration', [1000, 1, NaN]],
])("names the throttler's %s when it is no number", async (name, figures) => {
  await expect(throttlerStorage(new MemoryStore()).increment('a', ...figures, 'short')).rejects.toThrow(
    `The throttler "short": "${name}" must be a number`,
  );
});

it('refuses what is no store', () => {
  expect(() => throttlerStorage('redis://cache')).toThrow(/throttlerStorage: "store" must be a store/);
});

it('reads figures that come as text, as ConfigService returns them', async () => {
  const storage = throttlerStorage(new MemoryStore({ now: () => 0 }));
  const hit = () => storage.increment('a', '60000', '1', '9000', 'default');
  await hit();
  expect(await hit()).toMatchObject({ totalHits: 2, isBlocked: true, timeToBlockExpire: 9 });
});
