import { readFileSync } from 'node:fs';
import { Controller, Get, Module, Version, VersioningType } from '@nestjs/common';
import { RouterModule } from '@nestjs/core';
import { Limiter, MemoryStore, RedisStore } from '@penstock/rate-limit';
import { PostgresStore } from '@penstock/rate-limit/postgres';
import pg from 'pg';
import { describeWith } from '#support/binaries';
import { startPostgres } from '#support/postgres';
import { startRedis } from '#support/redis';
import { StoredList } from '../../src/requests/budgets/stored-list.js';
import { cleanUp, platforms, startApp } from './app.js';

describe.each(platforms)("checkRateLimit spends the route's budget, on %s", (platform) => {
  @Controller()
  class Routes {
    @Get('a') @Version('2') second() {}
    @Get('a') first() {}
    @Get('health') health() {}
    @Get('users/:id') user() {}
    @Get('users/me') me() {}
    @Get('span/:from-:to') span() {}
    @Get('files/*') files() {}
  }
  @Controller('reports')
  class Reports {
    @Get() list() {}
  }
  @Module({ controllers: [Reports] })
  class Admin {}
  const imports = [Admin, RouterModule.register([{ path: 'admin', module: Admin }])];

  const header = (value) => ({ path: '/api/a', headers: { 'x-version': value } });
  const accept = (value) => ({ path: '/api/a', headers: { accept: `application/json;v=${value}` } });
  const extractor = (request) => request.headers['x-version'];

  it.each([
    [
      'in the path',
      { type: VersioningType.URI },
      [
        '/api/v1/a',
        '/api/v2/a/?x=1',
        '/v1/health',
        '/api/v1/admin/reports',
        '/api/v1/users/me',
        '/api/v1/span/1-2',
        '/api/v1/files/x/y',
      ],
    ],
    [
      'in a header',
      { type: VersioningType.HEADER, header: 'X-Version' },
      [header('1'), header('2'), { ...header('1'), path: '/health' }],
    ],
    ['in the media type', { type: VersioningType.MEDIA_TYPE, key: 'v=' }, [accept(1), accept(2)]],
    ['from an extractor', { type: VersioningType.CUSTOM, extractor }, [header('1'), header('2')]],
  ])('under a global prefix, with the version %s', async (_, versioning, calls) => {
    const configure = (app) =>
      app
        .setGlobalPrefix('api', { exclude: ['health'] })
        .enableVersioning({ ...versioning, defaultVersion: '1' });
    const adapterOptions = { routerOptions: { ignoreTrailingSlash: true } };
    const setup = { controllers: [Routes], imports, configure, adapterOptions };
    const { service, statuses } = await startApp(platform, { scope: 'route' }, setup);
    for (const call of calls.map((each) => (typeof each === 'string' ? { path: each } : each))) {
      const { allowed } = await service.checkRateLimit({
        ip: '127.0.0.1',
        url: call.path,
        headers: call.headers,
      });
      expect([call, allowed, ...(await statuses(call))]).toEqual([call, true, 429]);
    }
    expect(service.stats().budgets).toMatchObject({ 'GET /a': { allowed: 1 }, '(module)': { allowed: 0 } });
  });

  it('by its path with or without the prefix, and for HEAD', async () => {
    const configure = (app) => app.setGlobalPrefix('api');
    const { service } = await startApp(platform, { scope: 'route', max: 9 }, { imports, configure });
    for (const request of [{ url: '/api/other' }, { url: '/other' }, { method: 'HEAD', url: '/api/other' }])
      await service.checkRateLimit({ ip: '127.0.0.1', ...request });
    expect(service.stats().budgets['GET /other'].allowed).toBe(3);
  });
});

/** `connect` gives a store of its own to each app, so that they share nothing but the server. */
function itResetsElsewhere(connect) {
  const request = { ip: '192.0.2.1', user: { id: 'ann' }, url: '/other' };
  const start = async () => (await startApp('express', { store: connect(), storeTimeoutMs: '20s' })).service;
  const twice = async (service, options) => [
    (await service.checkRateLimit(request, options)).allowed,
    (await service.checkRateLimit(request, options)).allowed,
  ];

  it.each([
    [{ max: 1, windowMs: '1h' }, request.ip],
    [{ max: 1, windowMs: Infinity, key: 'user' }, 'ann'],
    [{ max: 1, strategy: 'token-bucket', keyGenerator: () => 'änn' }, 'änn'],
    [
      {
        limits: [
          { max: 1, strategy: 'sliding-window', blockDurationMs: '1h' },
          { max: 9, shared: true },
        ],
      },
      request.ip,
    ],
    [{ scope: 'route', key: 'user' }, 'ann'],
  ])('frees a client that another app refused under %j', async (options, key) => {
    const [here, elsewhere] = [await start(), await start()];
    expect(await twice(here, options)).toEqual([true, false]);
    await elsewhere.resetKey(key);
    expect(await twice(here, options)).toEqual([true, false]);
  });

  it('frees one by its event, also after the store was cleared', async () => {
    const [here, elsewhere] = [await start(), await start()];
    const events = [];
    here.events$.subscribe((event) => events.push(event));
    await twice(here, { max: 1 });
    await elsewhere.resetAll();
    expect(await twice(here, { max: 1 })).toEqual([true, false]);
    expect(await elsewhere.resetRefused(events.at(-1))).toBe(true);
    expect(await twice(here, { max: 1 })).toEqual([true, false]);
  });
}

describeWith('redis-server')('a reset on Redis', () => {
  let server;
  beforeAll(async () => (server = await startRedis()));
  afterAll(() => server.stop());
  const connect = () => {
    const store = new RedisStore({ url: server.url });
    cleanUp(() => store.close());
    return store;
  };
  itResetsElsewhere(connect);
});

describeWith('initdb', 'postgres')('a reset on PostgreSQL', () => {
  let server;
  beforeAll(async () => (server = await startPostgres('fsync=off')));
  afterAll(() => server.stop());
  itResetsElsewhere(() => {
    const pool = new pg.Pool({ connectionString: server.url });
    const store = new PostgresStore({ pool });
    cleanUp(() => store.close().then(() => pool.end()));
    return store;
  });
});

describe('the stored list of budgets', () => {
  it('keeps the newest 1000 entries, each once', async () => {
    const store = new MemoryStore();
    const list = new StoredList('list', store);
    for (const text of ['first', 'first']) await list.add(text);
    expect(await new StoredList('list', store).read()).toEqual(['first']);
    await Promise.all(Array.from({ length: 1000 }, (_, i) => list.add(`${i}`)));
    const texts = await new StoredList('list', store).read();
    expect([texts.length, texts.includes('first')]).toEqual([1000, false]);
  });

  it('opens format 1', async () => {
    const store = new MemoryStore();
    const counters = new Limiter({ name: 'penstock:budgets:v1', max: 2 ** 48, windowMs: Infinity, store });
    const sample = JSON.parse(
      readFileSync(new URL('../formats/budget-list-v1.json', import.meta.url), 'utf8'),
    );
    for (const [key, remaining] of Object.entries(sample)) await counters.setRemaining(key, remaining);
    const budget = new Limiter({ name: 'a', max: 1, windowMs: 60_000, store });
    await budget.consume('ann');
    await (await startApp('express', { store })).service.resetKey('ann');
    expect((await budget.consume('ann')).allowed).toBe(true);
  });
});
