import { Catch } from '@nestjs/common';
import { APP_FILTER, BaseExceptionFilter } from '@nestjs/core';
import { RateLimit, RateLimitException } from '@penstock/rate-limit';
import { parseList } from 'structured-headers';
import { frozenStore, platforms, routeWith, startApp } from './app.js';

const limitHeaders = ({ headers }) =>
  Object.keys(headers).filter((name) => /ratelimit|retry-after/.test(name));
const parsed = (field) =>
  parseList(field).map(([name, parameters]) => [name, Object.fromEntries(parameters)]);

function catchAll(caught) {
  @Catch()
  class Filter extends BaseExceptionFilter {
    catch(error, host) {
      caught.push(error);
      super.catch(error, host);
    }
  }
  return { providers: [{ provide: APP_FILTER, useClass: Filter }] };
}

describe.each(platforms)('answers, on %s', (platform) => {
  const start = (options, setup) => startApp(platform, { store: frozenStore().store, ...options }, setup);
  async function refusal(options, setup) {
    const app = await start(options, setup);
    await app.call();
    return { ...(await app.call()), ...app };
  }

  describe('a refusal', () => {
    it('is 429 with the seconds to wait, rounded up', async () => {
      const { status, body, headers, logged } = await refusal({ windowMs: 1001 });
      expect({ status, body }).toEqual({
        status: 429,
        body: { statusCode: 429, message: 'Too Many Requests', retryAfter: 2 },
      });
      expect(headers).toMatchObject({
        'retry-after': '2',
        'x-ratelimit-limit': '1',
        'x-ratelimit-remaining': '0',
      });
      expect(logged(/^(warn|error)/)).toEqual([]);
    });

    it.each([
      [
        { message: 'Slow down', statusCode: '420' },
        420,
        { statusCode: 420, message: 'Slow down', retryAfter: 60 },
      ],
      [{ message: { error: 'busy' } }, 429, { error: 'busy' }],
      [
        { message: async ({ method }) => `No ${method}` },
        429,
        { statusCode: 429, message: 'No GET', retryAfter: 60 },
      ],
      [{ message: () => ({ error: 'busy' }) }, 429, { error: 'busy' }],
    ])('takes its status and message from the options (%#)', async (options, status, body) => {
      expect(await refusal(options)).toMatchObject({ status, body });
    });

    it('reaches filters as a RateLimitException with the decision', async () => {
      const caught = [];
      await refusal({}, catchAll(caught));
      expect(caught).toEqual([expect.any(RateLimitException)]);
      expect(caught[0].decision).toEqual({
        allowed: false,
        limit: 1,
        remaining: 0,
        resetMs: 60_000,
        retryAfterMs: 60_000,
      });
    });

    it('holds for 30 days', async () => {
      const { store, clock } = frozenStore();
      const { call, headers } = await refusal({ store, windowMs: '1s', blockDurationMs: '30d' });
      expect(headers['retry-after']).toBe('2592000');
      clock.now += 2_592_000_000 - 1;
      expect((await call()).status).toBe(429);
      clock.now += 1;
      expect((await call()).status).toBe(200);
    });

    it.each(['fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'])(
      'is over after Retry-After, and not a second sooner, with %s',
      async (strategy) => {
        const { store, clock } = frozenStore();
        const { statuses, headers } = await refusal({ store, strategy });
        clock.now += (headers['retry-after'] - 1) * 1000;
        expect(await statuses(1)).toEqual([429]);
        clock.now += 1000;
        expect(await statuses(1)).toEqual([200]);
      },
    );
  });

  describe('handler', () => {
    it.each([
      ['at once', (_, response) => response.status(303).send('Later')],
      ['without returning the reply', (_, response) => void response.status(303).send('Later')],
      ['after an await', async (_, response) => void (await null, response.status(303).send('Later'))],
    ])('has the last word if it answers %s', async (_, handler) => {
      const caught = [];
      const slowHook = () => new Promise((resolve) => setImmediate(resolve));
      const configure = (app) => void app.getHttpAdapter().getInstance().addHook?.('onSend', slowHook);
      const { status, body, logged } = await refusal({ handler }, { ...catchAll(caught), configure });
      expect({ status, body, caught }).toEqual({ status: 303, body: 'Later', caught: [] });
      expect(logged(/^(warn|error)/)).toEqual([]);
    });

    it("is followed by the usual refusal if it doesn't answer", async () => {
      const handler = (_, response, { retryAfterMs }) => response.header('x-wait', `${retryAfterMs}`);
      expect(await refusal({ handler })).toMatchObject({ status: 429, headers: { 'x-wait': '60000' } });
    });
  });

  describe('headers', () => {
    it('gives the reset in Unix seconds', async () => {
      const { call } = await start({ max: 3 });
      const before = Date.now();
      const { headers } = await call();
      expect(headers).toMatchObject({ 'x-ratelimit-limit': '3', 'x-ratelimit-remaining': '2' });
      expect(headers['x-ratelimit-reset'] * 1000).toBeGreaterThanOrEqual(before + 60_000);
      expect(headers['x-ratelimit-reset'] * 1000).toBeLessThan(Date.now() + 61_000);
    });

    const legacy = ['x-ratelimit-limit', 'x-ratelimit-remaining', 'x-ratelimit-reset'];
    it.each([
      [{ headers: false }, []],
      [{ headers: 'draft-11' }, ['ratelimit-policy', 'ratelimit', 'retry-after']],
      [{ headers: ['legacy', 'draft-11'] }, [...legacy, 'ratelimit-policy', 'ratelimit', 'retry-after']],
      [{ headers: 'legacy, draft-11', max: Infinity }, []],
      [{ windowMs: Infinity }, legacy.slice(0, 2)],
    ])('sends the right ones for %j', async (options, names) => {
      expect(limitHeaders(await refusal(options))).toEqual(names);
    });

    it('describes the tightest of several decorators, or the one that refuses', async () => {
      const controllers = [
        routeWith(RateLimit({ max: 2 }), RateLimit({ max: 5, cost: 3 }), RateLimit({ max: 9 })),
      ];
      const { call } = await start({}, { controllers });
      expect((await call()).headers).toMatchObject({
        'x-ratelimit-limit': '2',
        'x-ratelimit-remaining': '1',
      });
      expect((await call()).headers).toMatchObject({
        'x-ratelimit-limit': '5',
        'x-ratelimit-remaining': '2',
      });
    });

    it('writes draft-11 as the IETF does', async () => {
      const limits = [
        { name: 'burst', max: 100, windowMs: '1m' },
        { name: 'daily', max: 1000, windowMs: '1d' },
      ];
      const { headers } = await (await start({ limits, headers: 'draft-11' })).call();
      expect(headers['ratelimit-policy']).toBe('"burst";q=100;w=60, "daily";q=1000;w=86400');
      expect(headers.ratelimit).toBe('"burst";r=99;t=60');
    });

    it('keeps draft-11 valid for any name and amount', async () => {
      const limits = [
        { name: 'a "b"\\\r\né', max: 2.5, windowMs: 100 },
        { max: Number.MAX_SAFE_INTEGER, windowMs: Infinity, name: 'ever' },
        { strategy: 'token-bucket', max: 10, burstCapacity: 30 },
      ];
      const controllers = [routeWith(RateLimit({ limits }), RateLimit('login'))];
      const { headers } = await (
        await start({ headers: 'draft-11', limiters: { login: {} } }, { controllers })
      ).call();
      expect(parsed(headers['ratelimit-policy'])).toEqual([
        ['a "b"\\%0D%0A%C3%A9', { q: 2, w: 1 }],
        ['ever', { q: 999_999_999_999_999 }],
        ['30-in-180s', { q: 30, w: 180 }],
        ['login', { q: 1, w: 60 }],
      ]);
      expect(parsed(headers.ratelimit)).toEqual([
        ['a "b"\\%0D%0A%C3%A9', { r: 1, t: 1 }],
        ['login', { r: 0, t: 60 }],
      ]);
    });
  });
});
