import { jest } from '@jest/globals';
import { Controller, Get } from '@nestjs/common';
import { RateLimit } from '@penstock/rate-limit';
import { rateLimit } from '@penstock/rate-limit/middleware';
import { Redis } from 'ioredis';
import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { causesOutage } from '#support/fallbacks';
import { freePort } from '#support/ports';
import { startRedis } from '#support/redis';
import { cleanUp, latch, platforms, routeWith, startApp } from './app.js';

/** A loaded machine must not pass for an outage. */
const patient = { storeTimeoutMs: '20s' };

async function privateRedis(...args) {
  const server = await startRedis(...args);
  cleanUp(() => server.stop());
  return server;
}

function slowRoute(held) {
  @Controller()
  class Slow {
    @Get() slow() {
      return held.pass();
    }
  }
  return { controllers: [Slow] };
}

describeWith('redis-server')('the module on Redis', () => {
  it('shares exact limits between an Express and a Fastify app', async () => {
    const options = { ...patient, max: 5, redisUrl: (await privateRedis()).url };
    const apps = [await startApp('express', options), await startApp('fastify', options)];
    const answers = await Promise.all(Array.from({ length: 40 }, (_, i) => apps[i % 2].call()));
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(5);
    expect(apps[0].logged(/store/)).toEqual(['log: Counting in the redis store.']);

    await apps[0].service.resetKey('127.0.0.1');
    expect(await apps[1].statuses(1)).toEqual([200]);
  });

  it('refunds stacked limits and successful calls', async () => {
    const controllers = [routeWith(RateLimit({ max: 2 }), RateLimit({ key: 'query.id' }))];
    const options = { ...patient, redisUrl: (await privateRedis()).url };
    const { statuses } = await startApp('fastify', options, { controllers });
    expect(await statuses('/?id=a', '/?id=a', '/?id=b', '/?id=c')).toEqual([200, 429, 200, 429]);
    const lenient = await startApp('fastify', { ...options, skipSuccessfulRequests: true });
    expect(await lenient.statuses(3)).toEqual([200, 200, 200]);
  });

  it('shares maxConcurrent, and hands a slot to a call that is queued in another app', async () => {
    const options = { ...patient, max: 100, maxConcurrent: 1, redisUrl: (await privateRedis()).url };
    const held = latch();
    const [first, second] = [
      await startApp('express', options, slowRoute(held)),
      await startApp('fastify', { ...options, queue: true }),
    ];
    const slow = first.call();
    await eventually(() => expect(held.entered).toBe(1));
    expect(await first.statuses(1)).toEqual([429]);
    let isOpen = false;
    const queued = second.call().then(({ status }) => [status, isOpen]);
    await eventually(() => expect(second.service.stats().budgets['(module)'].allowed).toBe(1));
    isOpen = true;
    held.open();
    expect([(await slow).status, await queued]).toEqual([200, [200, true]]);
  });

  it('forgets repeated refusals on a reset', async () => {
    const { statuses, service } = await startApp('express', {
      ...patient,
      cacheRefusalsMs: '1m',
      redisUrl: (await privateRedis()).url,
    });
    expect(await statuses(3)).toEqual([200, 429, 429]);
    await service.resetAll();
    expect(await statuses(3)).toEqual([200, 429, 429]);
    await service.resetKey('127.0.0.1');
    expect(await statuses(1)).toEqual([200]);
  });

  it('takes the server and the prefix from the environment, and closes its connection', async () => {
    const server = await privateRedis();
    Object.assign(process.env, { RATE_LIMIT_REDIS_URL: server.url, RATE_LIMIT_PREFIX: 'shop:' });
    cleanUp(() => ['RATE_LIMIT_REDIS_URL', 'RATE_LIMIT_PREFIX'].forEach((name) => delete process.env[name]));
    const { call, close } = await startApp('express', patient);
    await call();
    const redis = new Redis(server.url);
    cleanUp(() => redis.disconnect());
    expect(new Set((await redis.keys('*')).map((key) => key.slice(0, 5)))).toEqual(new Set(['shop:']));
    await close();
    await eventually(async () => expect(await redis.info('clients')).toContain('connected_clients:1\r'));
  });

  it('stops the boot for a wrong password, without showing it', async () => {
    const { port } = await privateRedis('--requirepass', 'right');
    const error = await startApp('express', {
      ...patient,
      redisUrl: `redis://:hunter2@127.0.0.1:${port}`,
    }).catch((error) => error);
    expect(error.code).toBe('PENSTOCK_STORE_CREDENTIALS');
    expect(error.message).not.toContain('hunter2');
  });

  it('lets nobody through the middleware with a wrong password', async () => {
    const { port } = await privateRedis('--requirepass', 'right');
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
    const limit = rateLimit({ ...patient, redisUrl: `redis://:wrong@127.0.0.1:${port}` });
    cleanUp(() => (logged.mockRestore(), limit.close()));
    const error = await new Promise((next) => limit({ ip: '192.0.2.1' }, {}, next));
    expect(error.code).toBe('PENSTOCK_STORE_CREDENTIALS');
    expect(logged).toHaveBeenCalledTimes(1);
  });

  it('reports an outage and its end, once each, as events and in the log', async () => {
    const server = await privateRedis();
    const { statuses, service, logged } = await startApp('fastify', {
      redisUrl: server.url,
      ...patient,
    });
    const events = [];
    service.events$.subscribe(({ type, store }) => store && events.push([type, store]));
    await server.kill();
    expect(await statuses(3)).toEqual([200, 429, 429]);
    expect(service.stats()).toMatchObject({ storeErrors: 1, store: { name: 'redis', state: 'down' } });

    await server.start();
    await eventually(() =>
      expect(events).toEqual([
        ['store-down', 'redis'],
        ['store-up', 'redis'],
      ]),
    );
    expect(logged(/PENSTOCK_STORE/)).toEqual([
      expect.stringMatching(/^warn.*STORE_DOWN/),
      expect.stringMatching(/^log.*STORE_UP/),
    ]);
    expect(await statuses(2)).toEqual([200, 429]);
  });
});

describe.each(platforms)('with a Redis that is away at boot, on %s', (platform) => {
  beforeEach(causesOutage);

  const away = async () => ({ redisUrl: `redis://127.0.0.1:${await freePort()}`, storeTimeoutMs: 50 });

  it.each([
    ['fallback', [200, 429]],
    ['allow', [200, 200]],
    ['deny', [503, 503]],
  ])('starts, and answers by onStoreError: %s', async (onStoreError, expected) => {
    const { statuses } = await startApp(platform, { ...(await away()), onStoreError });
    expect(await statuses(2)).toEqual(expected);
  });

  it("says when to retry, and follows a named limiter's own choice", async () => {
    const options = { ...(await away()), queue: true, limiters: { strict: { onStoreError: 'deny' } } };
    const { call, statuses } = await startApp(platform, options, {
      controllers: [routeWith(RateLimit('strict'))],
    });
    expect(await call()).toMatchObject({
      headers: { 'retry-after': '1' },
      body: { statusCode: 503, message: 'Service Unavailable' },
    });
    expect(await statuses('/other')).toEqual([200]);
  });

  it('counts maxConcurrent in this process', async () => {
    const held = latch();
    const { call, statuses } = await startApp(
      platform,
      { ...(await away()), max: 100, maxConcurrent: 1 },
      slowRoute(held),
    );
    const slow = call();
    await eventually(() => expect(held.entered).toBe(1));
    expect(await statuses(1)).toEqual([429]);
    held.open();
    await slow;
    expect(await statuses(1)).toEqual([200]);
  });
});
