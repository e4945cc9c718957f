import { once } from 'node:events';
import { Injectable, Module, UseGuards } from '@nestjs/common';
import { RateLimit, RateLimitGuard, RateLimitModule } from '@penstock/rate-limit';
import { Test } from '@nestjs/testing';
import { AuthGuard, cleanUp, clientOf, onePerMinute, platforms, routeWith, startApp } from './app.js';
import { example } from '#support/doc-example';

const times = (count, make) =>
  Array.from({ length: count }, (_, i) => (typeof make === 'function' ? make(i) : make));

describe.each(platforms)('the examples, on %s', (platform) => {
  const start = async (...args) => startApp(platform, {}, { module: (await example(...args)).AppModule });

  it("give routes their own, the module's or a named budget", async () => {
    const { statuses, call } = await start('guides/rate-limits', 'Rate limit your routes');
    expect(await statuses(times(11, '/search'))).toEqual([...times(10, 200), 429]);
    expect((await call('/export')).headers['x-ratelimit-remaining']).toBe('95');
    expect((await call({ path: '/login', body: {} })).headers['x-ratelimit-remaining']).toBe('4');
  });

  it('tell clients apart behind a proxy', async () => {
    const { call } = await start('guides/rate-limits', 'Behind a proxy');
    const left = async (from) => (await call({ from })).headers['x-ratelimit-remaining'];
    expect([await left('192.0.2.1'), await left('192.0.2.2'), await left('192.0.2.9, 192.0.2.1')]).toEqual([
      '99',
      '99',
      '98',
    ]);
  });

  it('limit a login by address and by account', async () => {
    const isValidLogin = async (body) => body.password === 'right';
    const { statuses } = await start('guides/login', 'Protect a login', {
      isValidLogin,
    });
    const login = (from, email, password) => ({ path: '/login', from, body: { email, password } });
    expect(await statuses(times(6, login('192.0.2.1', 'ann@a.test', 'right')))).toEqual(times(6, 201));
    expect(
      await statuses(times(6, (i) => login(`192.0.2.${i}`, i % 2 ? 'Ann@a.test' : 'ann@a.test'))),
    ).toEqual([...times(5, 401), 429]);
    expect(await statuses(times(21, (i) => login('192.0.2.99', `${i}@a.test`)))).toEqual([
      ...times(20, 401),
      429,
    ]);
  });

  it('limit each user, and count strangers by address', async () => {
    const { statuses, service } = await start('guides/rate-limits', 'Limit each user', { AuthGuard });
    const calls = [
      ...times(11, { path: '/reports', user: 'ann' }),
      { path: '/reports', user: 'bob' },
      '/reports',
    ];
    expect(await statuses(calls)).toEqual([...times(10, 200), 429, 200, 401]);
    expect(service.stats().budgets['(module)'].allowed).toBe(13);
  });

  it('stop a client that makes up API keys', async () => {
    const { statuses } = await start('guides/rate-limits', 'Limit each API key');
    const withKey = (key) => ({ path: '/quotes', headers: { 'x-api-key': key } });
    expect(await statuses(times(11, withKey('real')))).toEqual([...times(10, 200), 429]);
    expect(await statuses(times(41, withKey))).toEqual([...times(40, 200), 429]);
  });

  it('give free and paid plans their own limits', async () => {
    @Injectable()
    class PlanGuard {
      canActivate(context) {
        const request = context.switchToHttp().getRequest();
        request.user = { id: request.headers['x-user'], isPaying: request.headers['x-user'] === 'ann' };
        return true;
      }
    }
    const { statuses, call } = await start('guides/quotas', 'Free and paid plans', {
      AuthGuard: PlanGuard,
    });
    expect(
      await statuses(times(6, { path: '/search', user: 'ann' }), times(5, { path: '/search', user: 'bob' })),
    ).toEqual(times(11, 200));
    expect((await call({ path: '/search', user: 'bob' })).body.message).toBe('Upgrade for more searches');
  });

  it('space calls evenly', async () => {
    const sentAt = [];
    const { call } = await start('guides/rate-limits', 'Queue calls instead of refusing them', {
      sendText: async () => void sentAt.push(Date.now()),
    });
    const startedAt = Date.now();
    const answers = await Promise.all(times(4, () => call({ path: '/texts', body: {} })));
    expect(answers.map(({ status }) => status)).toEqual(times(4, 201));
    sentAt.forEach((at, i) => expect(at - startedAt).toBeGreaterThanOrEqual(i * 100));
  });

  it('redirect a refused form post', async () => {
    const { statuses, call } = await start('guides/rate-limits', 'Change the response');
    const post = { path: '/contact', body: {} };
    expect(await statuses(times(3, post))).toEqual(times(3, 201));
    expect(await call(post)).toMatchObject({ status: 303, headers: { location: '/contact?wait=60' } });
  });

  it('shut out a scanner', async () => {
    const { statuses } = await startApp(
      platform,
      { max: 100 },
      await example('guides/rate-limits', 'Block scanners that cause 404s'),
    );
    expect(
      await statuses(
        21,
        times(20, (i) => `/${i}.php`),
        '/',
      ),
    ).toEqual([...times(21, 200), ...times(20, 404), 429]);
  });

  it('let in three countries', async () => {
    const { statuses } = await start('reference/countries', 'Countries');
    expect(await statuses({ from: '141.20.0.1' }, { from: '18.9.0.1' })).toEqual([200, 403]);
  });
});

it('the middleware example serves', async () => {
  const { server } = await example('reference/transports', 'Middleware');
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanUp(() => server.close());
  expect(await clientOf(server).call()).toMatchObject({
    body: 'Hello',
    headers: { 'x-ratelimit-remaining': '99' },
  });
});

describe('the ways to test an app', () => {
  const appOptions = { ...onePerMinute, limiters: { login: {} } };
  const controllers = [routeWith(RateLimit('login'))];
  @Module({ imports: [RateLimitModule.forRoot(appOptions)], controllers })
  class AppModule {}

  async function serve(compiling) {
    const app = (await compiling).createNestApplication();
    cleanUp(() => app.close());
    await app.listen(0, '127.0.0.1');
    return { app, ...clientOf(app.getHttpServer()) };
  }

  it('turn limits off by the environment', async () => {
    process.env.RATE_LIMIT_ENABLED = 'False';
    cleanUp(() => delete process.env.RATE_LIMIT_ENABLED);
    const { statuses } = await serve(Test.createTestingModule({ imports: [AppModule] }).compile());
    expect(await statuses(2, '/other', '/other')).toEqual(times(4, 200));
  });

  it('turn limits off by the options', async () => {
    const { statuses } = await serve(
      (await example('guides/testing', 'Turn limits off', { AppModule })).compile(),
    );
    expect(await statuses(2, '/other', '/other')).toEqual(times(4, 200));
  });

  it('move the clock and start afresh', async () => {
    const { compile, clock } = await example('guides/testing', 'Move the clock', { AppModule, appOptions });
    const { app, statuses } = await serve(compile());
    expect(await statuses(2)).toEqual([200, 429]);
    clock.now += 60_000;
    expect(await statuses(2)).toEqual([200, 429]);
    await (await example('guides/testing', 'Reset counts between tests')).resetLimits(app);
    expect(await statuses(1)).toEqual([200]);
  });

  it('override the guard where a route names it', async () => {
    const metadata = {
      imports: [RateLimitModule.forRoot(onePerMinute)],
      controllers: [routeWith(UseGuards(RateLimitGuard))],
    };
    const builder = Test.createTestingModule(metadata)
      .overrideGuard(RateLimitGuard)
      .useValue({ canActivate: () => true });
    const { statuses } = await serve(builder.compile());
    expect(await statuses(2, '/other', '/other')).toEqual([200, 200, 200, 429]);
  });

  it('compile a controller by itself', async () => {
    const module = await Test.createTestingModule({ controllers }).compile();
    expect(module.get(controllers[0]).root()).toBe('root');
  });
});
