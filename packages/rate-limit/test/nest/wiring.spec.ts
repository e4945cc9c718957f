import { jest } from '@jest/globals';
import { Injectable, Module } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR, ExternalContextCreator } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import {
  MemoryStore,
  PenstockError,
  RATE_LIMIT_OPTIONS,
  RATE_LIMIT_STORE,
  RateLimit,
  RateLimitGuard,
  RateLimitInterceptor,
  RateLimitModule,
  RateLimitService,
} from '@penstock/rate-limit';
import { rateLimit } from '@penstock/rate-limit/middleware';
import { causesOutage } from '#support/fallbacks';
import { AuthGuard, cleanUp, onePerMinute, platforms, routeWith, startApp } from './app.js';

describe.each(platforms)('on %s', (platform) => {
  describe.each([
    ['the automatic guard', []],
    ['a global guard', [{ provide: APP_GUARD, useClass: RateLimitGuard }]],
    ['a global interceptor', [{ provide: APP_INTERCEPTOR, useClass: RateLimitInterceptor }]],
  ])("a library's call, under %s", (_, enhancers) => {
    it.each([undefined, 'chat'])(
      'is limited only by a @RateLimit, with the context type %s',
      async (type) => {
        @Injectable()
        class Commands {
          plain() {}
          @RateLimit({ key: 'body.id', maxConcurrent: 5 }) limited() {}
        }
        const { app, statuses } = await startApp(platform, {}, { providers: [Commands, ...enhancers] });
        const commands = app.get(Commands);
        const call = (name, ...args) =>
          app
            .get(ExternalContextCreator)
            .create(
              commands,
              commands[name],
              name,
              ...Array(5),
              type,
            )(...args)
            .then(
              () => 'ran',
              (error) => error.status ?? error,
            );

        for (const args of [[], ['text', 1], [null, null], [{ id: 1 }], [{ id: 1 }, {}]])
          expect(await call('plain', ...args)).toBe('ran');
        const answers = [];
        for (const first of [{ id: 1 }, { id: 2 }, { id: 1 }, 'text', undefined])
          answers.push(await call('limited', first, {}));
        expect(answers).toEqual(['ran', 'ran', 429, 'ran', 429]);
        expect(await statuses(2)).toEqual([200, 429]);
      },
    );
  });

  describe('a limit that reads the user before sign-in', () => {
    const signIn = { provide: APP_GUARD, useClass: AuthGuard };
    const users = [{ user: 'ann' }, { user: 'bob' }, { user: 'bob' }];
    const keyGenerator = (request) => request.user?.id || request.ip;
    const idOf = ({ user }) => user?.id;

    it.each([
      ['keyGenerator', { keyGenerator }],
      ['keyGenerator', { keyGenerator: (request) => idOf(request) }],
      ['keyGenerator', { keyGenerator: async (request) => (await null, request.user?.id) }],
      ['keyGenerator', { keyGenerator: (request) => ('user' in request ? idOf(request) : request.ip) }],
      ['key', { key: 'user', afterGuards: false }],
      ['max', { max: (request) => (idOf(request) ? 100 : 1) }],
    ])('gets one warning for its %s (%#)', async (option, options) => {
      const { statuses, logged } = await startApp(platform, options, { providers: [signIn] });
      expect(await statuses(users)).toEqual([200, 429, 429]);
      expect(logged(/^warn/)).toEqual([expect.stringMatching(`"${option}" read request.user.*afterGuards`)]);
    });

    it.each([({ user }) => user.id.length, async ({ user }) => user.id.length])(
      'gets it if its function throws for want of the user (%#)',
      async (max) => {
        const { statuses, logged } = await startApp(platform, { max }, { providers: [signIn] });
        expect(await statuses(users)).toEqual([500, 500, 500]);
        expect(logged(/^warn/)).toEqual([expect.stringMatching('"max" read request.user.*afterGuards')]);
      },
    );

    it('gets it for any field that a guard sets', async () => {
      const canActivate = (context) => Boolean((context.getArgByIndex(0).tenant = { id: 1 }));
      const providers = [{ provide: APP_GUARD, useValue: { canActivate } }];
      const { call, logged } = await startApp(platform, { key: 'tenant.id' }, { providers });
      await call();
      expect(logged(/^warn/)).toEqual([expect.stringContaining('request.tenant')]);
    });

    it.each([
      ['it waits for the guards', { keyGenerator, afterGuards: true }, [signIn], [200, 200, 429]],
      ['the order is meant', { keyGenerator, afterGuards: false }, [signIn], [200, 429, 429]],
      ['nobody signs in', { keyGenerator }, [], [200, 429, 429]],
      [
        'it reads something else',
        { keyGenerator: (request) => request.query.user ?? request.headers['x-user'] },
        [signIn],
        [200, 200, 429],
      ],
    ])('gets none if %s', async (_, options, providers, expected) => {
      const { statuses, logged } = await startApp(platform, options, { providers });
      expect(await statuses(users)).toEqual(expected);
      expect(logged(/^warn/)).toEqual([]);
    });
  });

  describe('several limiters on one response', () => {
    const start = (headers) => {
      const configure = (app) =>
        app
          .use(rateLimit({ max: 5, windowMs: '1h', headers }))
          .use(rateLimit({ max: 2, windowMs: '1m', headers }));
      return startApp(platform, { max: 9, windowMs: '1d', headers }, { configure });
    };

    it('are all listed in draft-11 headers', async () => {
      const { call } = await start('draft-11');
      expect((await call()).headers).toMatchObject({
        'ratelimit-policy': '"5-in-3600s";q=5;w=3600, "2-in-60s";q=2;w=60, "9-in-86400s";q=9;w=86400',
        ratelimit: '"5-in-3600s";r=4;t=3600, "2-in-60s";r=1;t=60, "9-in-86400s";r=8;t=86400',
      });
      await call();
      const { status, headers } = await call();
      expect([status, headers.ratelimit]).toEqual([
        429,
        expect.stringMatching(/^"5-in-3600s";r=2;t=\d+, "2-in-60s";r=0;t=\d+$/),
      ]);
    });

    it('leave the legacy headers to the one with least left', async () => {
      const { call } = await start(undefined);
      expect((await call()).headers).toMatchObject({
        'x-ratelimit-limit': '2',
        'x-ratelimit-remaining': '1',
      });
    });
  });
});

describe("the module's tokens", () => {
  async function compile(module, token, override) {
    const app = await override(
      Test.createTestingModule({ imports: [module] }).overrideProvider(token),
    ).compile();
    cleanUp(() => app.close());
    return { app, service: app.get(RateLimitService) };
  }

  it.each([
    ['a value', (store) => (provider) => provider.useValue(store)],
    ['a factory', (store) => (provider) => provider.useFactory({ factory: async () => store })],
  ])('let a test override the store with %s, which stays open', async (_, overrideWith) => {
    const [given, store] = [new MemoryStore(), new MemoryStore()];
    const { app, service } = await compile(
      RateLimitModule.forRoot({ store: given }),
      RATE_LIMIT_STORE,
      overrideWith(store),
    );
    await service.checkRateLimit({ ip: '192.0.2.1' });
    await app.close();
    expect([given.size, store.size]).toEqual([0, 1]);
  });

  it.each([
    ['forRoot', RateLimitModule.forRoot({ max: 1 })],
    ['a bare import', RateLimitModule],
  ])('let a test override the options of %s', async (_, module) => {
    const { service } = await compile(module, RATE_LIMIT_OPTIONS, (provider) =>
      provider.useValue({ max: 7 }),
    );
    expect(await service.checkRateLimit({ ip: '192.0.2.1' })).toMatchObject({ limit: 7 });
  });

  it.each([
    [RATE_LIMIT_STORE, new MemoryStore(), /RATE_LIMIT_STORE.*as the "store" option/],
    ['RATE_LIMIT_STORE', new MemoryStore(), /RATE_LIMIT_STORE.*as the "store" option/],
    [RATE_LIMIT_OPTIONS, { max: 1 }, /RATE_LIMIT_OPTIONS.*to forRoot/],
    ['RATE_LIMIT_OPTIONS', { max: 1 }, /RATE_LIMIT_OPTIONS.*to forRoot/],
  ])('get a warning where the app provides %p', async (provide, useValue, warning) => {
    const { logged } = await startApp(
      'express',
      {},
      { module: RateLimitModule, providers: [{ provide, useValue }] },
    );
    expect(logged(/^warn/)).toEqual([expect.stringMatching(warning)]);
  });

  it('get none where the app passes its provider on', async () => {
    @Module({
      providers: [{ provide: 'RATE_LIMIT_STORE', useValue: new MemoryStore() }],
      exports: ['RATE_LIMIT_STORE'],
    })
    class Stores {}
    const module = RateLimitModule.forRootAsync({
      imports: [Stores],
      inject: ['RATE_LIMIT_STORE'],
      useFactory: (store) => ({ store }),
    });
    expect((await startApp('express', {}, { module })).logged(/^warn/)).toEqual([]);
  });
});

it.each([
  ['keyStrategy', 'key'],
  ['generateKey', 'keyGenerator'],
  ['ignoreUserAgents', 'skip'],
  ['setHeaders', 'headers'],
  ['ipv6SubnetPrefix', 'ipv6Subnet'],
  ['passOnStoreError', 'onStoreError'],
  ['pointsConsumed', 'cost'],
  ['blockDuration', 'blockDurationMs'],
  ['maxQueueSize', 'queue'],
  ['storeClient', 'store'],
  ['omitResponseHeaders', 'headers'],
])("another library's %s points to %s", async (theirs, ours) => {
  await expect(startApp('express', { [theirs]: 'ip' })).rejects.toThrow(`Did you mean "${ours}"?`);
});

describe('a store that is set up wrongly', () => {
  /** Counts in memory as a remote store would, until `fault` is set. Its leases never work. */
  function faultyStore(fault) {
    const memory = new MemoryStore();
    const wrong = (code) => Promise.reject(new PenstockError(code, 'Grant the right.'));
    const store = {
      name: 'faulty',
      reach: 'network',
      fault,
      leases: { acquire: () => wrong('PENSTOCK_STORE_MISCONFIGURED') },
      counters: (policy) => ({
        apply: (call) => (store.fault ? wrong(store.fault) : memory.counters(policy).apply(call)),
      }),
      clear: () => memory.clear(),
    };
    cleanUp(() => (store.fault = 'PENSTOCK_CLOSED'));
    return store;
  }

  it('stops the boot only if a route needs what is wrong', async () => {
    const controllers = [routeWith(RateLimit({ maxConcurrent: 1 }))];
    await expect(startApp('express', { store: faultyStore() }, { controllers })).rejects.toThrow(
      'Grant the right',
    );
    expect(await (await startApp('express', { store: faultyStore() })).statuses(1)).toEqual([200]);
  });

  it('shows in stats()', async () => {
    causesOutage();
    const store = faultyStore();
    const { service, call } = await startApp('express', { store });
    store.fault = 'PENSTOCK_STORE_MISCONFIGURED';
    await call();
    const problem = { code: store.fault, message: expect.stringContaining('Grant the right') };
    expect(service.stats().store).toEqual({ name: 'faulty', state: 'down', problem });
  });

  it.each([
    ['PENSTOCK_STORE_MISCONFIGURED', [200, 429]],
    ['PENSTOCK_STORE_CREDENTIALS', [500, 500]],
  ])('is one error in the log of a middleware: %s', async (code, expected) => {
    causesOutage();
    const logError = jest.spyOn(console, 'error').mockImplementation(() => {});
    cleanUp(() => logError.mockRestore());
    const configure = (app) => app.use(rateLimit({ ...onePerMinute, store: faultyStore(code) }));
    const { statuses } = await startApp('express', { enabled: false }, { configure });
    expect(await statuses(2)).toEqual(expected);
    expect(logError.mock.calls.map(String)).toEqual([expect.stringContaining(code)]);
  });
});
