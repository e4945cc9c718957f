import { Controller, Get, Inject, Injectable, Module } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import {
  MemoryStore,
  RATE_LIMIT_STORE,
  RateLimit,
  RateLimitGuard,
  RateLimitModule,
  RateLimitService,
  SkipRateLimit,
} from '@penstock/rate-limit';
import { AuthGuard, cleanUp, frozenStore, onePerMinute, routeWith, startApp } from './app.js';

async function compile(options, metadata = {}) {
  const imports = [RateLimitModule.forRoot({ ...onePerMinute, ...options })];
  const module = await Test.createTestingModule({ imports, ...metadata }).compile();
  cleanUp(() => module.close());
  return module;
}

const serviceWith = async (options, metadata) => (await compile(options, metadata)).get(RateLimitService);

describe('importing the module', () => {
  @Injectable()
  class Settings {
    async createRateLimitOptions() {
      return { max: 2 };
    }
  }
  @Module({ providers: [Settings], exports: [Settings] })
  class SettingsModule {}
  @Module({ imports: [RateLimitModule] })
  class Feature {}

  const imports = [SettingsModule];
  const useFactory = (settings) => settings.createRateLimitOptions();
  it.each([
    ['useFactory', RateLimitModule.forRootAsync({ imports, inject: [Settings], useFactory })],
    ['useClass', RateLimitModule.forRootAsync({ useClass: Settings })],
    ['useExisting', RateLimitModule.forRootAsync({ imports, useExisting: Settings })],
    ['a bare import before forRoot', [RateLimitModule, Feature, RateLimitModule.forRoot({ max: 2 })]],
    ['a bare import after forRootAsync', [RateLimitModule.forRootAsync({ useClass: Settings }), Feature]],
    [
      'numbers and durations as text',
      RateLimitModule.forRoot({ max: '2', windowMs: ' 15 Minutes ', allowList: '192.0.2.1, ::1,\r' }),
    ],
  ])('works with %s', async (_, module) => {
    const { statuses, logged } = await startApp('express', {}, { module });
    expect(await statuses(3)).toEqual([200, 200, 429]);
    expect(logged(/store/)).toEqual(['log: Counting in the memory store.']);
  });

  it('allows 100 calls in 15 minutes by default', async () => {
    const { service } = await startApp('express', {}, { module: RateLimitModule });
    expect(await service.checkRateLimit({ ip: '192.0.2.1' })).toMatchObject({ limit: 100, resetMs: 900_000 });
  });

  it('provides the store and the service everywhere, and leaves a given store open', async () => {
    @Injectable()
    class User {
      constructor(
        @Inject(RATE_LIMIT_STORE) readonly store,
        @Inject(Symbol.for('penstock.rate-limit.service')) readonly service,
      ) {}
    }
    @Module({ providers: [User] })
    class Elsewhere {}
    const store = new MemoryStore();
    const { app, service, call, close } = await startApp('express', { store }, { imports: [Elsewhere] });
    expect(app.get(User).store).toBe(store);
    expect(app.get(User).service).toBe(service);
    await call();
    await close();
    expect(store.size).toBe(1);
  });
});

describe('a mistake', () => {
  const noLeases = Object.assign(new MemoryStore(), { leases: undefined });
  it.each([
    [{ windowMs: 0 }, /RateLimitModule: "windowMs" must be a duration of at least 1 ms.*but is 0/],
    [{ max: 'ten' }, /"max" must be a number.*but is "ten"/],
    [{ windowMS: 5 }, /unknown option "windowMS". Did you mean "windowMs"\?/],
    [{ ttl: 5 }, /unknown option "ttl". Did you mean "windowMs"\?/],
    [{ max: '1,000' }, /but is "1,000". Did you mean "1000"\?/],
    [
      { geoLocation: { blockedCountries: ['UK'] } },
      /"geoLocation.blockedCountries\[0\]" .* Did you mean "GB"\?/,
    ],
    [{ geoLocation: { allowedCountries: 'Germany' } }, /Did you mean "DE"\?/],
    [{ geoLocation: { allowedCountries: [] } }, /at least one country/],
    [{ geoLocation: { provider: 'header' } }, /needs "geoLocation.header"/],
    [{ geoLocation: { provider: 'internal', header: 'cf-ipcountry' } }, /is for the provider "header"/],
    [{ geoLocation: { database: 'missing.mmdb' } }, /"missing.mmdb" can't be read/],
    [
      { allowList: ['10.0.0.0/33'] },
      /"allowList\[0\]" must be a range of \/0 to \/32.*Did you mean "10.0.0.0\/32"\?/,
    ],
    [{ denyList: '10.0.0' }, /"denyList\[0\]" must be an address or a CIDR range/],
    [{ whitelist: [] }, /Did you mean "allowList"\?/],
    [{ trustProxy: true }, /"trustProxy" must be the number of your proxies/],
    [{ key: 'apiKey' }, /Did you mean "api-key"\?/],
    [{ key: () => 'a' }, /a function goes in "keyGenerator"/],
    [{ key: 'user', keyGenerator: () => 'a' }, /"key" and "keyGenerator"/],
    [{ headers: 'draft-7' }, /Did you mean "draft-11"\?/],
    [{ skipPaths: ['!/api/**'] }, /without "!"/],
    [{ queue: { maxWait: 5 } }, /"queue.maxWait". Did you mean "maxWaitMs"\?/],
    [{ limiters: { login: { max: -1 } } }, /"limiters.login.max" must be/],
    [{ limiters: { login: { burstCapacity: 5 } } }, /limiter "login": "burstCapacity" is 5/],
    [{ limiter: () => 'a' }, /needs the module's "limiters"/],
    [{ maxConcurrent: 1, store: noLeases }, /"maxConcurrent" needs leases/],
  ])('in the options stops the boot: %j', async (options, message) => {
    await expect(startApp('express', options)).rejects.toThrow(message);
  });

  it.each([
    [
      () => RateLimit({ windowMS: 5 }),
      /^@RateLimit on Routes.root: unknown option "windowMS". Did you mean "windowMs"\?/,
    ],
    [() => RateLimit({ trustProxy: 1 }), /unknown option "trustProxy"/],
    [() => RateLimit('logni'), /^@RateLimit on Routes.root: "limiter" must be .* Did you mean "login"\?/],
    [() => RateLimit({ limiter: 'login', max: 3 }), /"max" has no effect/],
    [() => RateLimit({ fillRate: 3 }), /^@RateLimit on Routes.root: "fillRate" is 3/],
    [() => SkipRateLimit(false), /it takes no arguments/],
  ])('in a decorator stops the boot (%#)', async (decorator, message) => {
    const start = async () =>
      startApp('express', { limiters: { login: {} } }, { controllers: [routeWith(decorator())] });
    await expect(start()).rejects.toThrow(message);
  });

  it.each([
    [
      'forRoot twice',
      () => [RateLimitModule.forRoot({ max: 1 }), RateLimitModule.forRoot({ max: 2 })],
      /imported twice/,
    ],
    ['no module', () => [], /@RateLimit needs RateLimitModule/],
    ['an empty forRootAsync', () => RateLimitModule.forRootAsync({}), /exactly one of/],
    [
      'a factory that fails',
      () => RateLimitModule.forRootAsync({ useFactory: () => Promise.reject(new Error('no config')) }),
      /no config/,
    ],
  ])('in the imports stops the boot: %s', async (_, module, message) => {
    const start = async () =>
      startApp('express', {}, { module: module(), controllers: [routeWith(RateLimit())] });
    await expect(start()).rejects.toThrow(message);
  });

  it('of putting @RateLimit on a service gets a warning', async () => {
    @Injectable()
    class Mailer {
      @RateLimit({ max: 1 }) send() {}
    }
    const { logged } = await startApp('express', {}, { providers: [Mailer] });
    expect(logged(/^warn/)).toEqual([expect.stringMatching(/Mailer.send.*PENSTOCK_NOT_A_HANDLER/)]);
  });

  it('of making the guard with new lets nobody through', async () => {
    const { statuses, logged } = await startApp(
      'express',
      {},
      { configure: (app) => app.useGlobalGuards(new RateLimitGuard()) },
    );
    expect(await statuses(1)).toEqual([500]);
    expect(logged(/^error/)).toEqual([expect.stringContaining('app.get(RateLimitGuard)')]);
  });

  it('of replacing a handler after boot has looked is still limited, with a warning', async () => {
    @Controller()
    class Rebound {
      constructor() {
        this.list = this.list.bind(this);
      }
      @Get() list() {}
    }
    const { statuses, logged } = await startApp(
      'express',
      { key: 'user' },
      { controllers: [Rebound], providers: [AuthGuard] },
    );
    expect(await statuses(2)).toEqual([200, 429]);
    expect(logged(/^warn/)).toEqual([expect.stringContaining('PENSTOCK_UNDISCOVERED_HANDLER')]);
  });
});

describe('RateLimitService', () => {
  const request = { ip: '192.0.2.1', method: 'GET', url: '/' };
  const allowed = async (service, ...args) => (await service.checkRateLimit(...args)).allowed;

  it('spends and decides straight after compile(), without running the handler', async () => {
    const handler = () => Promise.reject(new Error('not for the service'));
    const service = await serviceWith({ store: frozenStore().store, trustProxy: 1, handler });
    const decision = { limit: 1, remaining: 0, resetMs: 60_000 };
    expect(await service.checkRateLimit(request)).toEqual({ ...decision, allowed: true, retryAfterMs: 0 });
    expect(await service.checkRateLimit(request)).toEqual({
      ...decision,
      allowed: false,
      retryAfterMs: 60_000,
    });
    expect(await allowed(service, { ...request, ip: '192.0.2.2' })).toBe(true);
  });

  it('gives equal options one budget', async () => {
    const service = await serviceWith({ limiters: { login: {} } });
    const answers = [];
    for (const options of [
      { max: 1, windowMs: '1h' },
      { windowMs: '60m', max: 1 },
      { max: 2 },
      'login',
      { limiter: 'login' },
      undefined,
    ]) {
      answers.push(await allowed(service, request, options));
    }
    expect(answers).toEqual([true, false, true, true, false, true]);
  });

  it('tells key functions apart by their code, so user 7 is not team 7', async () => {
    const service = await serviceWith();
    const seven = { ...request, user: { id: 7, team: 7 } };
    const byUser = () => allowed(service, seven, { max: 1, keyGenerator: ({ user }) => user.id });
    const byTeam = () => allowed(service, seven, { max: 1, keyGenerator: ({ user }) => user.team });
    expect([await byUser(), await byTeam(), await byUser(), await byTeam()]).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it('lists a bounded number of budgets, however many options it is given', async () => {
    const service = await serviceWith();
    for (let max = 2; max < 1200; max++) await service.checkRateLimit(request, { max });
    expect(Object.keys(service.stats().budgets)).toHaveLength(1001);
    expect([
      await allowed(service, request, { max: 1 }),
      await allowed(service, request, { max: 1 }),
    ]).toEqual([true, false]);
  });

  it('follows the lists, skipPaths and dryRun', async () => {
    const service = await serviceWith({ max: 0, denyList: '192.0.2.9', skipPaths: '/health' });
    expect(await service.checkRateLimit({ ip: '192.0.2.9' })).toMatchObject({
      allowed: false,
      retryAfterMs: Infinity,
    });
    expect(await service.checkRateLimit({ ...request, url: '/health' })).toMatchObject({
      allowed: true,
      remaining: Infinity,
    });
    expect(await service.checkRateLimit(request, { dryRun: true })).toMatchObject({
      allowed: true,
      remaining: 0,
    });
  });

  it("finds the route's copy under scope: route", async () => {
    const { service, statuses } = await startApp('express', { scope: 'route' });
    expect(await allowed(service, { ip: '127.0.0.1', method: 'GET', url: '/other?x=1' })).toBe(true);
    expect(await statuses('/other', '/')).toEqual([429, 200]);
  });

  it.each([
    ['an address', {}, { ip: '::ffff:192.0.2.1' }, '192.0.2.1'],
    ['an address of the same subnet', {}, { ip: '2001:db8::1' }, '2001:DB8::2'],
    ['an address that stands in', { key: 'user' }, request, '192.0.2.1'],
    ['a user', { key: 'user' }, { user: { sub: 42 } }, 42],
    ['an API key', { key: 'api-key' }, { headers: { 'x-api-key': 'secret' } }, 'secret'],
    ['a long key', { keyGenerator: () => 'k'.repeat(500) }, request, 'k'.repeat(500)],
    ['a key with a max of its own', { max: () => 1, strategy: 'token-bucket' }, request, '192.0.2.1'],
  ])('resets %s in every budget', async (_, options, client, key) => {
    const service = await serviceWith({ ...options, limiters: { login: {} } });
    const both = async () => [await allowed(service, client), await allowed(service, client, 'login')];
    await both();
    await service.resetKey('somebody else');
    expect(await both()).toEqual([false, false]);
    await service.resetKey(key);
    expect(await both()).toEqual([true, true]);
  });

  it("resets all, in a named limiter's own store too", async () => {
    const store = new MemoryStore();
    const service = await serviceWith({ limiters: { login: { store } } });
    const both = async () => [await allowed(service, request), await allowed(service, request, 'login')];
    await both();
    expect([store.size, service.stores.length]).toEqual([1, 2]);
    await service.resetAll();
    expect(await both()).toEqual([true, true]);
  });

  it('hands out a named limiter that shares its counts with routes', async () => {
    const controllers = [routeWith(RateLimit({ limiter: 'partner', key: 'query.tenant' }))];
    const { service, statuses } = await startApp('express', { limiters: { partner: {} } }, { controllers });
    await service.limiter('partner').consume('a');
    expect(await statuses('/?tenant=a', '/?tenant=b')).toEqual([429, 200]);
    expect(() => service.limiter('partnr')).toThrow(/Did you mean "partner"\? \[PENSTOCK_UNKNOWN_LIMITER]/);
  });

  it('refuses what is no request and no key', async () => {
    const service = await serviceWith();
    await expect(service.checkRateLimit('192.0.2.1')).rejects.toThrow('PENSTOCK_INVALID_ARGUMENT');
    await expect(service.resetKey(undefined)).rejects.toThrow('PENSTOCK_INVALID_KEY');
  });

  it('has stats for every budget from the start', async () => {
    const service = await serviceWith(
      { limiters: { login: {} } },
      { controllers: [routeWith(RateLimit({ max: 1 }), RateLimit({ max: 2 }))] },
    );
    for (let i = 0; i < 3; i++) await service.checkRateLimit(request, 'login');
    const none = { allowed: 0, refused: 0 };
    expect(service.stats()).toEqual({
      budgets: { login: { allowed: 1, refused: 2 }, '(module)': none, 'ALL /': none, 'ALL / #2': none },
      storeErrors: 0,
      store: { name: 'memory', state: 'up' },
    });
  });

  describe('events$', () => {
    const secret = 'sk_live_0123456789';
    const client = {
      ...request,
      headers: { 'x-api-key': secret, authorization: `Bearer ${secret}` },
      cookies: { id: secret },
      query: { api_key: secret },
      body: { email: 'ann@a.test' },
    };
    const hash = expect.stringMatching(/^sha256:[\w-]{43}$/);

    async function refusedEvent(service) {
      const events = [];
      const subscription = service.events$.subscribe((event) => events.push(event));
      await service.checkRateLimit(client);
      await service.checkRateLimit(client);
      subscription.unsubscribe();
      await service.checkRateLimit(client);
      expect(events).toHaveLength(1);
      return events[0];
    }

    it.each([
      ['ip', '192.0.2.1'],
      ['body.email', 'ann@a.test'],
      ['user', '(address) 192.0.2.1'],
      ['api-key', hash],
      ['headers.authorization', hash],
      ['cookies.id', hash],
      ['query.api_key', hash],
    ])('shows a safe key for %s, which any process can reset', async (key, shown) => {
      const options = { key, store: new MemoryStore() };
      const [here, elsewhere] = [await serviceWith(options), await serviceWith(options)];
      const event = await refusedEvent(here);
      expect(event).toMatchObject({
        type: 'refused',
        budget: '(module)',
        key: shown,
        dryRun: false,
        decision: { allowed: false },
      });
      expect(await elsewhere.resetRefused(event)).toBe(true);
      expect(await allowed(here, client)).toBe(true);
      expect(await here.resetRefused({ ...event, budget: 'unknown' })).toBe(false);
    });

    it.each([
      ({ headers }) => headers['x-api-key'],
      ({ headers }) => `token:${headers.authorization.slice(7)}`,
      ({ headers }) => headers.authorization.slice(7, 20),
    ])(
      'hides what a key function took from a header, which this process can reset (%#)',
      async (keyGenerator) => {
        const service = await serviceWith({ keyGenerator });
        const event = await refusedEvent(service);
        expect(event.key).toEqual(hash);
        await service.resetRefused(event);
        expect(await allowed(service, client)).toBe(true);
      },
    );

    it('completes at shutdown', async () => {
      const { service, close } = await startApp('express');
      const completed = new Promise((complete) =>
        service.events$.subscribe({ complete: () => complete(true) }),
      );
      await close();
      expect(await completed).toBe(true);
    });
  });
});
