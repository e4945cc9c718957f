import { Controller, Get, Inject, Injectable, Module } from '@nestjs/common';
import {
  MemoryStore,
  RATE_LIMIT_STORE,
  RateLimit,
  RateLimitGuard,
  RateLimitModule,
  SkipRateLimit,
} from '@penstock/rate-limit';
import { AuthGuard, routeWith, startApp } from './app.js';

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
