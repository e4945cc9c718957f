import { Controller, Get, Post } from '@nestjs/common';
import { RateLimit, SkipRateLimit } from '@penstock/rate-limit';
import { platforms, routeWith, startApp } from './app.js';

const only = (...decorators) => ({ controllers: [routeWith(...decorators)] });

describe.each(platforms)('skipping, on %s', (platform) => {
  it.each([
    ['Nest answers it', (app) => app.enableCors(), 204],
    ['the route answers it', undefined, 200],
  ])('lets a CORS preflight through free when %s', async (_, configure, status) => {
    const { statuses } = await startApp(platform, {}, { configure });
    const preflight = {
      method: 'OPTIONS',
      headers: { origin: 'https://a.test', 'access-control-request-method': 'POST' },
    };
    expect(await statuses(preflight, { body: {} }, preflight, { body: {} })).toEqual([
      status,
      200,
      status,
      429,
    ]);
  });

  it('counts an OPTIONS call that is no preflight', async () => {
    const { statuses } = await startApp(platform);
    const withBody = {
      method: 'OPTIONS',
      body: {},
      headers: { 'access-control-request-method': 'POST', 'content-length': 2 },
    };
    expect(await statuses({ method: 'OPTIONS' }, withBody)).toEqual([200, 429]);
  });

  it('skips every limit with a bare @SkipRateLimit()', async () => {
    @Controller()
    @RateLimit({ max: 1 })
    @RateLimit('named')
    class Limited {
      @Get() @SkipRateLimit() free() {}
    }
    const options = { limits: [{ max: 1 }, { max: 1, windowMs: '1h' }], limiters: { named: {} } };
    const { statuses, call } = await startApp(platform, options, { controllers: [Limited] });
    expect(await statuses(3)).toEqual([200, 200, 200]);
    expect((await call()).headers).not.toHaveProperty('x-ratelimit-limit');
  });

  it("lets a handler's @RateLimit beat its class's skip", async () => {
    @Controller()
    @SkipRateLimit()
    class Mostly {
      @Get() free() {}
      @Post() @RateLimit() limited() {}
    }
    const { statuses } = await startApp(platform, {}, { controllers: [Mostly] });
    expect(await statuses(2, { body: {} }, { body: {} })).toEqual([200, 200, 201, 429]);
  });

  it('matches skipPaths without the query', async () => {
    const { statuses } = await startApp(platform, { skipPaths: ['other', '**/*.png'] });
    expect(await statuses('/other', '/other?x=1', '/?x=/a.png', '/?/other')).toEqual([200, 200, 200, 429]);
  });

  it.each([
    ['@SkipRateLimit', {}, [SkipRateLimit()]],
    ['skip', { skip: async () => true }, []],
    ['skipPaths', { skipPaths: '/' }, []],
  ])('lifts the limit but not the deny list with %s', async (_, options, decorators) => {
    const { statuses } = await startApp(
      platform,
      { trustProxy: 1, denyList: '192.0.2.1', ...options },
      only(...decorators),
    );
    expect(await statuses(2, { from: '192.0.2.1' })).toEqual([200, 200, 403]);
  });

  it('does nothing at all with enabled: false', async () => {
    const { statuses, service } = await startApp(
      platform,
      { enabled: false, denyList: 'loopback' },
      only(RateLimit({ max: 0 })),
    );
    expect(await statuses(2, '/other', '/other')).toEqual([200, 200, 200, 200]);
    expect(service.stats().budgets).toEqual({ '(module)': { allowed: 0, refused: 0 } });
  });

  it('counts and reports but refuses nobody with dryRun', async () => {
    const { statuses, service, call } = await startApp(platform, {
      dryRun: true,
      queue: true,
      denyList: 'loopback',
    });
    const events = [];
    service.events$.subscribe((event) => events.push(event));
    expect(await statuses(2)).toEqual([200, 200]);
    expect(events).toMatchObject([{ type: 'refused', dryRun: true }]);
    expect(service.stats().budgets['(module)']).toEqual({ allowed: 1, refused: 1 });
    expect((await call()).headers).not.toHaveProperty('retry-after');
  });

  it("keeps the module's deny list on a route that tries out a limit", async () => {
    const { statuses } = await startApp(
      platform,
      { denyList: 'loopback' },
      only(RateLimit({ max: 5, dryRun: true })),
    );
    expect(await statuses(1)).toEqual([403]);
  });
});
