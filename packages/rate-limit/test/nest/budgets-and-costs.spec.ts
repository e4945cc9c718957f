import { Controller, Get, Module, VersioningType } from '@nestjs/common';
import { RouterModule } from '@nestjs/core';
import { RateLimit } from '@penstock/rate-limit';
import { frozenStore, platforms, routeWith, startApp } from './app.js';

const only = (...decorators) => ({ controllers: [routeWith(...decorators)] });

/** Each call makes a class of the same name, with a method of the same name. */
function twin(controller, limit = RateLimit({ max: 1 })) {
  @Controller(controller)
  class Twin {
    @Get()
    @limit
    list() {}
  }
  return Twin;
}

describe.each(platforms)('what counts, on %s', (platform) => {
  describe('budgets', () => {
    it("shares the module's among all routes", async () => {
      const { statuses } = await startApp(platform);
      expect(await statuses('/', '/other')).toEqual([200, 429]);
    });

    it('gives a route one budget, however its address is spelt', async () => {
      @Controller('users')
      class Users {
        @Get(':id')
        @RateLimit({ max: 1 })
        one() {}
      }
      const adapterOptions = { routerOptions: { caseSensitive: false, ignoreTrailingSlash: true } };
      const { statuses, service } = await startApp(
        platform,
        { max: 9 },
        { controllers: [Users], adapterOptions },
      );
      expect(
        await statuses('/users/1', '/users/2?x=1', '/USERS/3/', { path: '/users/4', method: 'HEAD' }),
      ).toEqual([200, 429, 429, 429]);
      expect(service.stats().budgets['GET /users/:id']).toEqual({ allowed: 1, refused: 3 });
    });

    it('keeps apart controllers with the same class and method names', async () => {
      const { statuses } = await startApp(platform, {}, { controllers: [twin('a'), twin('b')] });
      expect(await statuses('/a', '/b', '/a', '/b')).toEqual([200, 200, 429, 429]);
    });

    it("names a route's budget by its version, host and module path", async () => {
      @Module({ controllers: [twin('x')] })
      class Admin {}
      const { statuses, service } = await startApp(
        platform,
        {},
        {
          controllers: [
            twin({ path: 'x', version: '1' }),
            twin({ path: 'x', version: '2' }),
            twin({ path: 'y', host: 'a.test' }),
          ],
          imports: [Admin, RouterModule.register([{ path: 'admin', module: Admin }])],
          configure: (app) => app.enableVersioning({ type: VersioningType.URI }),
        },
      );
      expect(await statuses('/v1/x', '/v2/x', '/admin/x', '/v1/x')).toEqual([200, 200, 200, 429]);
      expect(Object.keys(service.stats().budgets)).toEqual([
        '(module)',
        'GET /x v1',
        'GET /x v2',
        'GET /y @a.test',
        'GET /admin/x',
      ]);
    });

    it("shares a controller's among its routes, apart from a handler's own", async () => {
      @Controller('c')
      @RateLimit({ max: 3 })
      class Shop {
        @Get('a') a() {}
        @Get('dear') @RateLimit({ cost: 2 }) dear() {}
        @Get('own') @RateLimit({ windowMs: '1h' }) own() {}
      }
      const { statuses, call } = await startApp(platform, {}, { controllers: [Shop, routeWith()] });
      expect(await statuses('/c/dear', '/c/a', '/c/a', '/')).toEqual([200, 200, 429, 200]);
      expect((await call('/c/own')).headers).toMatchObject({
        'x-ratelimit-limit': '3',
        'x-ratelimit-remaining': '2',
      });
    });

    it('gives each subclass of a limited controller its own', async () => {
      @RateLimit({ max: 2 })
      class Base {
        @Get() list() {}
      }
      @Controller('a')
      class A extends Base {}
      @Controller('b')
      class B extends Base {}
      const { statuses } = await startApp(platform, {}, { controllers: [A, B] });
      expect(await statuses('/a', '/a', '/a', '/b')).toEqual([200, 200, 429, 200]);
    });

    it('copies the budget for each route under scope: route, but not a named one', async () => {
      const controllers = [routeWith(), twin('a', RateLimit('both')), twin('b', RateLimit('both'))];
      const { statuses } = await startApp(
        platform,
        { scope: 'route', limiters: { both: {} } },
        { controllers },
      );
      expect(await statuses('/', '/other', '/', '/a', '/b')).toEqual([200, 200, 429, 200, 429]);
    });

    it('starts a budget for a different key alone', async () => {
      const { statuses } = await startApp(platform, {}, only(RateLimit({ keyGenerator: () => '127.0.0.1' })));
      expect(await statuses('/', '/other', '/')).toEqual([200, 200, 429]);
    });

    it("doesn't let the module's burst loosen a route", async () => {
      const options = { strategy: 'token-bucket', max: 100, burstCapacity: 150, store: frozenStore().store };
      const { statuses } = await startApp(platform, options, only(RateLimit({ max: 5 })));
      expect(await statuses(6)).toEqual([200, 200, 200, 200, 200, 429]);
    });

    it("leaves the day's count alone when the second's limit refuses", async () => {
      const { store, clock } = frozenStore();
      const limits = [
        { max: 2, windowMs: '1s' },
        { max: 3, windowMs: '1d' },
      ];
      const { statuses } = await startApp(platform, { store, limits });
      expect(await statuses(4)).toEqual([200, 200, 429, 429]);
      clock.now += 1000;
      expect(await statuses(2)).toEqual([200, 429]);
    });

    it('refunds the decorators above the one that refuses', async () => {
      const stack = only(RateLimit({ max: 3 }), RateLimit({ key: 'query.id', message: 'second' }));
      const { statuses, call } = await startApp(platform, {}, stack);
      expect(await statuses('/?id=a', '/?id=a', '/?id=a')).toEqual([200, 429, 429]);
      expect((await call('/?id=a')).body.message).toBe('second');
      expect(await statuses('/?id=b', '/?id=c', '/?id=d')).toEqual([200, 200, 429]);
    });

    it('merges decorators that draw on one budget', async () => {
      const { call } = await startApp(
        platform,
        { max: 10 },
        only(RateLimit({ cost: 4 }), RateLimit({ message: 'No' })),
      );
      expect((await call()).headers['x-ratelimit-remaining']).toBe('6');
    });

    it("doesn't extend a window by refusing", async () => {
      const { store, clock } = frozenStore();
      const { statuses } = await startApp(platform, { store, max: 10, windowMs: '10s' });
      await statuses(10);
      clock.now += 9500;
      expect(await statuses(1)).toEqual([429]);
      clock.now += 600;
      expect(await statuses(1)).toEqual([200]);
    });
  });

  describe('functions of the request', () => {
    it('takes a cost, and answers 400 to one that is none', async () => {
      const { statuses, call, logged } = await startApp(platform, {
        max: 5,
        cost: async ({ query }) => Number(query.n),
      });
      expect(await statuses('/?n=-1', '/?n=x', '/?n=Infinity', '/?n=0', '/?n=5', '/?n=0', '/?n=1')).toEqual([
        400, 400, 400, 200, 200, 200, 429,
      ]);
      expect(logged(/^(warn|error)/)).toEqual([
        expect.stringMatching(/"cost" gave -1.*PENSTOCK_BAD_CALLBACK_RESULT/),
      ]);

      const never = await call('/?n=1e300');
      expect(never.body).toEqual({ statusCode: 429, message: 'Too Many Requests' });
      expect(never.headers).not.toHaveProperty('retry-after');
    });

    it('keeps what was spent when max changes, and falls back on the inherited one', async () => {
      const max = ({ query }) => ({ pro: 3, all: Infinity })[query.plan];
      const { statuses } = await startApp(platform, {}, only(RateLimit({ max })));
      expect(await statuses(2, '/?plan=constructor', Array(3).fill('/?plan=pro'), '/?plan=all')).toEqual([
        200, 429, 429, 200, 200, 429, 200,
      ]);
    });

    it('picks a limiter, with its own options, and falls back for a name that it lacks', async () => {
      const limiters = { pro: { max: 4, message: 'Pro' }, closed: { denyList: 'loopback' } };
      const { statuses, call } = await startApp(
        platform,
        { limiters, limiter: ({ query }) => query.plan },
        only(RateLimit({ cost: 2 })),
      );
      expect(await statuses('/?plan=pro', '/?plan=pro', '/?plan=closed')).toEqual([200, 200, 403]);
      expect((await call('/other?plan=pro')).body.message).toBe('Pro');
      expect(await statuses('/other?plan=__proto__', '/other?plan=x', '/other')).toEqual([200, 429, 429]);
    });
  });
});
