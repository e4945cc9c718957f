import { once } from 'node:events';
import { createServer } from 'node:http';
import { jest } from '@jest/globals';
import { Controller, Get, Query, Res, Sse } from '@nestjs/common';
import { RateLimit, RateLimitModule } from '@penstock/rate-limit';
import { rateLimit } from '@penstock/rate-limit/middleware';
import { of } from 'rxjs';
import { cleanUp, clientOf, frozenStore, latch, platforms, routeWith, startApp } from './app.js';
import { example } from '#support/doc-example';

const MARCH = Date.UTC(2028, 2);

/** Waits for a settlement, which comes after the response. */
async function expectSoon(read, expected) {
  for (const deadline = performance.now() + 5000; performance.now() < deadline;) {
    if ((await read()) === expected) return;
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  expect(await read()).toBe(expected);
}

/** Stops `Date.now`, for an app that makes its own store. */
function freezeDate(now) {
  const clock = { now };
  const spy = jest.spyOn(Date, 'now').mockImplementation(() => clock.now);
  cleanUp(() => spy.mockRestore());
  return clock;
}

function storeAt(now) {
  const frozen = frozenStore();
  frozen.clock.now = now;
  return frozen.store;
}

describe('a period on a route', () => {
  it('tells the client when it turns', async () => {
    const options = { store: storeAt(MARCH - 90_000), headers: ['legacy', 'draft-11'] };
    const { call } = await startApp('express', options, {
      controllers: [routeWith(RateLimit({ period: 'month' }))],
    });
    expect((await call()).headers).toMatchObject({
      'x-ratelimit-reset': `${MARCH / 1000}`,
      'ratelimit-policy': `"1-per-month";q=1;w=${29 * 86_400}`,
      ratelimit: '"1-per-month";r=0;t=90',
    });
    expect(await call()).toMatchObject({ status: 429, headers: { 'retry-after': '90' } });
  });

  it.each([
    [{ windowMs: '1m', strategy: 'token-bucket' }, { period: 'day' }, 90],
    [{ period: 'hour', timeZone: 'Asia/Kolkata' }, { max: 1 }, 1890],
    [{ period: 'day', timeZone: 'Asia/Kolkata' }, { windowMs: '7s', strategy: 'sliding-window' }, 7],
    [{ timeZone: 'Asia/Kolkata' }, { limits: [{ windowMs: '1s' }, { period: 'hour' }] }, 1890],
  ])('inherits from %j in %j', async (inherited, own, retryAfter) => {
    const module = RateLimitModule.forRoot({ max: 1, store: storeAt(MARCH - 90_000), ...inherited });
    const { call } = await startApp('express', {}, { module, controllers: [routeWith(RateLimit(own))] });
    await call();
    expect((await call()).body.retryAfter).toBe(retryAfter);
  });

  it("beats the environment's window and strategy", async () => {
    Object.assign(process.env, { RATE_LIMIT_WINDOW_MS: '5s', RATE_LIMIT_STRATEGY: 'token-bucket' });
    cleanUp(() => ['WINDOW_MS', 'STRATEGY'].forEach((name) => delete process.env[`RATE_LIMIT_${name}`]));
    const module = RateLimitModule.forRoot({ max: 1, period: 'day', store: storeAt(MARCH - 90_000) });
    const controllers = [routeWith(RateLimit({ max: 2, windowMs: '8s' }))];
    const { call, statuses } = await startApp('express', {}, { module, controllers });
    await statuses('/other', 2);
    expect([(await call('/other')).body.retryAfter, (await call()).body.retryAfter]).toEqual([90, 4]);
  });

  it.each([
    [{ period: 'day', windowMs: '1d' }, /"period" and "windowMs" both/],
    [{ timeZone: 'Asia/Kolkata' }, /"timeZone" is for "period"/],
  ])('stops the boot for %j', async (own, message) => {
    await expect(startApp('express', {}, { controllers: [routeWith(RateLimit(own))] })).rejects.toThrow(
      message,
    );
  });

  it('is reset by another app, in a budget that checkRateLimit made', async () => {
    const { store } = frozenStore();
    const [one, other] = [await startApp('express', { store }), await startApp('express', { store })];
    const passes = async () =>
      (await one.service.checkRateLimit({ ip: '192.0.2.1' }, { period: 'week', timeZone: 'Asia/Tokyo' }))
        .allowed;
    expect([await passes(), await passes()]).toEqual([true, false]);
    await other.service.resetKey('192.0.2.1');
    expect(await passes()).toBe(true);
  });
});

it('takes a max function in an entry of limits, and keeps what was spent when it changes', async () => {
  const limits = [
    { max: () => 50, windowMs: '1s' },
    { max: async ({ query }) => query.max, period: 'month' },
  ];
  const controllers = [routeWith(RateLimit({ limits }))];
  const { statuses, logged } = await startApp('express', { store: frozenStore().store }, { controllers });
  expect(await statuses('/', '/', '/?max=2', '/?max=2', '/?max=3', '/?max=x')).toEqual([
    200, 429, 200, 429, 200, 429,
  ]);
  expect(logged(/BAD_CALLBACK_RESULT/)).toHaveLength(1);
});

describe.each(platforms)('finalCost, on %s', (platform) => {
  async function start(options = {}) {
    const held = latch();
    const finalCost = jest.fn((_request, result) => result.data.tokens);

    @Controller()
    @RateLimit({ limiter: 'tokens', cost: 10, finalCost, ...options })
    class Routes {
      @Get()
      answer(@Query('tokens') tokens) {
        if (tokens === 'throw') throw new Error('The model is away');
        return tokens === undefined ? null : { data: { tokens } };
      }

      @Sse('events')
      events() {
        return of({ data: { tokens: 1 } }, { data: { tokens: 4 } });
      }

      @Get('held')
      async hold(@Res({ passthrough: true }) response) {
        const closed = once(response.raw ?? response, 'close');
        void held.pass();
        await closed;
        return { data: { tokens: 1 } };
      }
    }

    const limiters = { tokens: { max: 100, period: 'day', keyGenerator: () => 'ann' } };
    const app = await startApp(
      platform,
      { store: storeAt(MARCH - 90_000), limiters },
      { controllers: [Routes] },
    );
    const left = async () => (await app.service.limiter('tokens').check('ann', 0)).remaining;
    return { ...app, held, finalCost, left };
  }

  it("shows the estimate, then settles for the result, a stream's last event, or a debt", async () => {
    const { call, left } = await start();
    expect((await call('/?tokens=3')).headers['x-ratelimit-remaining']).toBe('90');
    await expectSoon(left, 97);
    await call('/events');
    await expectSoon(left, 93);
    await call('/?tokens=500');
    await expectSoon(left, 0);
    const headers = { 'retry-after': '90', 'x-ratelimit-remaining': '0' };
    expect(await call('/?tokens=1')).toMatchObject({ status: 429, headers });
  });

  it('leaves the estimate after a throw or a hang-up, and with one warning if it fails itself', async () => {
    const { call, statuses, held, left, finalCost, logged } = await start();
    const hangUp = new AbortController();
    const abandoned = call({ path: '/held', signal: hangUp.signal }).catch(() => {});
    await expectSoon(() => held.entered, 1);
    hangUp.abort();
    await abandoned;
    expect(await statuses('/?tokens=throw', '/', '/?tokens=many', '/?tokens=1')).toEqual([
      500, 200, 200, 200,
    ]);
    await expectSoon(left, 59);
    expect(finalCost).toHaveBeenCalledTimes(3);
    expect(logged(/FINAL_COST_FAILED/)).toHaveLength(1);
  });

  it('is beaten by a refund', async () => {
    const { call, left, finalCost } = await start({ skipSuccessfulRequests: true });
    await call('/?tokens=30');
    await expectSoon(left, 100);
    expect(finalCost).not.toHaveBeenCalled();
  });
});

it('settles in the middleware when the response ends, unless its status is an error', async () => {
  const finalCost = jest.fn((request) => request.tokens);
  const limit = rateLimit({ max: 100, cost: 10, finalCost });
  const server = createServer((request, response) =>
    limit(request, response, () => {
      response.writeHead(request.url === '/fail' ? 500 : 200).write('first');
      setImmediate(() => ((request.tokens = 3), response.end()));
    }),
  );
  cleanUp(() => (server.close(), limit.close()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { call, statuses } = clientOf(server);
  await statuses('/fail', '/');
  await expectSoon(() => finalCost.mock.calls.length, 1);
  expect(finalCost.mock.calls[0][1]).toBeUndefined();
  expect((await call()).headers['x-ratelimit-remaining']).toBe('77');
});

describe.each(platforms)('the recipes, on %s', (platform) => {
  class AuthGuard {
    canActivate(context) {
      const request = context.switchToHttp().getRequest();
      request.user = { id: 'ann', plan: request.headers['x-plan'] };
      return true;
    }
  }
  const start = async (heading, given) =>
    startApp(
      platform,
      {},
      { module: (await example('guides/quotas', heading, { AuthGuard, ...given })).AppModule },
    );

  it('sell a monthly plan with a burst limit, and show its usage', async () => {
    const berlinMarch = MARCH - 3_600_000;
    const clock = freezeDate(berlinMarch - 60_000);
    const { call, statuses } = await start('A monthly plan');
    const usage = async (headers) => (await call({ path: '/usage', headers })).body;
    for (let second = 0; second < 10; second++, clock.now += 1000) {
      expect(await statuses(Array(11).fill('/search'))).toEqual([...Array(10).fill(200), 429]);
    }
    expect((await call('/search')).body).toMatchObject({
      message: expect.stringMatching(/used up/),
      retryAfter: 50,
    });
    const resetsAt = new Date(berlinMarch).toISOString();
    expect(await usage()).toEqual({ limit: 100, remaining: 0, resetsAt });
    expect(await usage({ 'x-plan': 'pro' })).toEqual({ limit: 10_000, remaining: 9900, resetsAt });
    clock.now = berlinMarch;
    expect(await usage()).toEqual({ limit: 100, remaining: 100, resetsAt: null });
  });

  it('give each API key the quota of the plan that a guard finds', async () => {
    const { QuotesController } = await example('guides/quotas', 'A quota for each API key', {
      ApiKeyGuard: AuthGuard,
    });
    const { call } = await startApp(platform, { max: 1_000_000 }, { controllers: [QuotesController] });
    const left = async (key, plan) =>
      (await call({ path: '/quotes', headers: { 'x-api-key': key, 'x-plan': plan } })).headers[
        'x-ratelimit-remaining'
      ];
    expect([await left('a', 'pro'), await left('a', 'pro'), await left('b', 'free')]).toEqual([
      '9999',
      '9998',
      '99',
    ]);
  });

  it("hold a token budget's estimate while the answer streams, and settle at its end", async () => {
    freezeDate(MARCH);
    const held = latch();
    async function* streamModel() {
      yield { text: 'Hello, ', tokens: 100 };
      await held.pass();
      yield { text: 'world', tokens: 23 };
    }
    const { call, service } = await start('A token budget', { streamModel });
    const left = async () => (await service.limiter('tokens').check('ann')).remaining;
    const answer = call({ path: '/chat', body: { prompt: 'Hi' } });
    await expectSoon(() => held.entered, 1);
    expect(await left()).toBe(996_000);
    held.open();
    expect((await answer).body).toBe('Hello, world');
    await expectSoon(left, 999_877);
  });
});
