import { once } from 'node:events';
import { connect } from 'node:net';
import { Catch, Injectable, UseGuards } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, BaseExceptionFilter } from '@nestjs/core';
import { MemoryStore, RateLimit, RateLimitGuard } from '@penstock/rate-limit';
import { eventually } from '#support/eventually';
import { AuthGuard, platforms, routeWith, startApp } from './app.js';

const from = (...addresses) => addresses.map((address) => ({ from: address }));
const emails = (...values) => values.map((email) => ({ body: { email } }));

describe.each(platforms)('who is asking, on %s', (platform) => {
  describe('addresses', () => {
    it('ignores X-Forwarded-For when no proxy is trusted, and warns once', async () => {
      const { statuses, logged } = await startApp(platform);
      expect(await statuses(from('192.0.2.1', '192.0.2.2', '192.0.2.3'))).toEqual([200, 429, 429]);
      expect(logged(/^warn/)).toEqual([expect.stringMatching(/trustProxy.*PENSTOCK_UNTRUSTED_PROXY/)]);
    });

    it.each([
      ['what the client put first', 1, ['192.0.2.1, 203.0.113.5', '192.0.2.2, 203.0.113.5', '203.0.113.6']],
      ['a port', 1, ['203.0.113.5:1111', '203.0.113.5:2222', '203.0.113.6:1111']],
      ['a mapped address', 1, ['::ffff:198.51.100.7', '198.51.100.7', '::ffff:198.51.100.8']],
      ['another address in a /56', 1, ['2001:db8:0:1::1', '2001:DB8:0:2::9', '2001:db8:0:100::1']],
      ['brackets', '1', ['[2001:db8::1]:443', '2001:db8::1', '[2001:db9::1]']],
      ['text that is no address', 1, ['unknown', 'nonsense', '192.0.2.1']],
      ['the inner of two hops', 2, ['192.0.2.1, 10.0.0.1', '192.0.2.1, 10.0.0.2', '192.0.2.2, 10.0.0.1']],
      [
        'hops in trusted ranges',
        ['loopback', '10.0.0.0/8'],
        ['192.0.2.9, 192.0.2.1, 10.1.1.1:80', '192.0.2.1', '192.0.2.2, 10.1.1.1'],
      ],
    ])('gives no fresh budget for %s', async (_, trustProxy, addresses) => {
      const { statuses, logged } = await startApp(platform, { trustProxy });
      expect(await statuses(from(...addresses))).toEqual([200, 429, 200]);
      expect(logged(/^warn/)).toEqual([]);
    });

    it('believes no header from a peer outside the trusted ranges', async () => {
      const { statuses } = await startApp(platform, { trustProxy: '10.0.0.0/8' });
      expect(await statuses(from('192.0.2.1', '192.0.2.2'))).toEqual([200, 429]);
    });

    it('takes the size of an IPv6 client from ipv6Subnet', async () => {
      const { statuses } = await startApp(platform, { trustProxy: 1, ipv6Subnet: 64 });
      expect(await statuses(from('2001:db8:0:1::1', '2001:db8:0:1::2', '2001:db8:0:2::1'))).toEqual([
        200, 429, 200,
      ]);
    });

    it("follows the framework's own trust", async () => {
      const { statuses, logged } = await startApp(
        platform,
        {},
        {
          adapterOptions: { trustProxy: 'loopback' },
          configure: (app) => platform === 'express' && app.set('trust proxy', 'loopback'),
        },
      );
      expect(await statuses(from('192.0.2.1', '192.0.2.1', '192.0.2.2'))).toEqual([200, 429, 200]);
      expect(logged(/^warn/)).toEqual([]);
    });

    it('never limits the allow list and always refuses the deny list, which wins', async () => {
      const lists = { allowList: ['192.0.2.0/24', '2001:db8::1'], denyList: '192.0.2.66, 2001:db9::/32' };
      const { statuses, call } = await startApp(platform, { trustProxy: 1, ...lists });
      expect(await statuses(from('192.0.2.1', '::ffff:192.0.2.1', '192.0.2.1'))).toEqual([200, 200, 200]);
      expect(await statuses(from('2001:db8::1', '2001:db8::1', '2001:db8::2', '2001:db8::2'))).toEqual([
        200, 200, 200, 429,
      ]);
      expect(await statuses(from('::ffff:192.0.2.66', '2001:DB9::5'))).toEqual([403, 403]);
      expect((await call({ from: '192.0.2.66' })).body).toEqual({ statusCode: 403, message: 'Forbidden' });
    });

    it('holds the deny list against a client that hangs up before its address is read', async () => {
      const [arrived, ends] = [[], []];
      const slowStep = (request, _, next) => arrived.push(once(request.socket, 'close').then(() => next()));
      const configure = (app) => {
        app.use(slowStep);
        app.useGlobalGuards({ canActivate: () => ends.push('let in') > 0 });
        app.useGlobalFilters({ catch: (error) => ends.push(error.getStatus()) });
      };
      const { port } = await startApp(platform, { denyList: 'loopback' }, { configure });
      const socket = connect(port, '127.0.0.1');
      socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
      await eventually(() => expect(arrived).toHaveLength(1));
      socket.destroy();
      await eventually(() => expect(ends).toHaveLength(1));
      expect(ends).toEqual([403]);
    });

    it("lifts the countries of a limiter that a function chose by that limiter's allow list", async () => {
      const geoLocation = {
        blockedCountries: 'AQ',
        customProvider: { lookup: () => ({ countryCode: 'AQ' }) },
      };
      const limiters = { free: { geoLocation, allowList: '192.0.2.1' } };
      const { statuses } = await startApp(platform, { trustProxy: 1, limiter: () => 'free', limiters });
      expect(await statuses(from('192.0.2.1', '192.0.2.2'))).toEqual([200, 403]);
    });

    it("adds a route's deny list to the module's", async () => {
      const controllers = [routeWith(RateLimit({ max: 5, denyList: ['192.0.2.2'] }))];
      const { statuses } = await startApp(
        platform,
        { trustProxy: 1, denyList: ['192.0.2.1'] },
        { controllers },
      );
      expect(await statuses(from('192.0.2.1', '192.0.2.2'), { path: '/other', from: '192.0.2.2' })).toEqual([
        403, 403, 200,
      ]);
    });
  });

  describe('keys', () => {
    it('counts the address where the value is missing, an object or a list', async () => {
      const { statuses } = await startApp(platform, { key: 'body.email' });
      const odd = emails(
        undefined,
        { a: 1 },
        { a: 2 },
        ['a'],
        { toHexString: 1, toString: 1 },
        null,
        true,
        '',
      );
      expect(await statuses(odd, '/')).toEqual([200, ...Array(8).fill(429)]);
    });

    it('stores a 1 MB value as a short key', async () => {
      const store = new MemoryStore();
      const stored = [];
      const counters = store.counters.bind(store);
      store.counters = (policy) => {
        const inner = counters(policy);
        return { apply: null, applySync: (call) => (stored.push(call.key), inner.applySync(call)) };
      };
      const { statuses } = await startApp(
        platform,
        { key: 'body.email', store },
        {
          configure: (app) => platform === 'express' && app.useBodyParser('json', { limit: '2mb' }),
        },
      );
      const long = 'x'.repeat(1_000_000);
      expect(await statuses(emails(long, long, `${long}y`))).toEqual([200, 429, 200]);
      expect(stored.map((key) => key.length <= 200)).toEqual([true, true, true]);
    });

    it("doesn't let a key spend the budget that stands in for an address", async () => {
      const { statuses } = await startApp(platform, { key: 'body.email' });
      expect(await statuses(emails('127.0.0.1', '(address) 127.0.0.1', undefined))).toEqual([200, 200, 200]);
    });

    it("doesn't let a key spend an address's budget in a limiter that counts both", async () => {
      const controllers = [routeWith(RateLimit('login'), RateLimit({ limiter: 'login', key: 'body.email' }))];
      const { statuses } = await startApp(
        platform,
        { trustProxy: 1, limiters: { login: {} } },
        { controllers },
      );
      const calls = [
        { from: '192.0.2.1', body: { email: '192.0.2.2' } },
        { from: '192.0.2.2', body: { email: 'a' } },
        { from: '192.0.2.3', body: { email: 'a' } },
      ];
      expect(await statuses(calls)).toEqual([200, 200, 429]);
    });

    it('keeps awkward names and keys apart', async () => {
      const { statuses } = await startApp(platform, {
        key: 'body.key',
        limiter: (request) => request.body.limiter,
        limiters: { a: {}, 'a:b': {} },
      });
      const keys = ['b:c', '{', '*', 'a\nb', '__proto__', '🙂', 'Bob', 'bob'];
      const calls = [...keys.map((key) => ({ limiter: 'a', key })), { limiter: 'a:b', key: 'c' }].map(
        (body) => ({ body }),
      );
      expect(await statuses(calls, calls)).toEqual([...Array(9).fill(200), ...Array(9).fill(429)]);
    });

    it.each([
      [
        'throws',
        () => {
          throw new Error('no key');
        },
      ],
      ['rejects', () => Promise.reject(new Error('no key'))],
    ])("hands the error of a key function that %s to Nest's filters", async (_, keyGenerator) => {
      const caught = [];
      @Catch()
      class Filter extends BaseExceptionFilter {
        catch(error, host) {
          caught.push(error.message);
          super.catch(error, host);
        }
      }
      const providers = [{ provide: APP_FILTER, useClass: Filter }];
      const { statuses } = await startApp(platform, { keyGenerator }, { providers });
      expect(await statuses(1)).toEqual([500]);
      expect(caught).toEqual(['no key']);
    });

    it('gives a key function the request and the context', async () => {
      const keyGenerator = async (request, context) => `${context.getHandler().name} ${request.query.id}`;
      const { statuses } = await startApp(platform, { keyGenerator });
      expect(await statuses('/?id=1', '/?id=1', '/?id=2', '/other?id=1')).toEqual([200, 429, 200, 200]);
    });

    it.each([
      [{ key: 'api-key' }, 'X-API-Key'],
      [{ key: 'api-key', apiKeyHeader: 'X-Token' }, 'x-token'],
      [{ key: 'headers.X-Tenant' }, 'x-tenant'],
    ])('counts by %j', async (options, header) => {
      const { statuses } = await startApp(platform, options);
      expect(
        await statuses(
          ['a', 'a', 'b'].map((key) => ({ headers: { [header]: key } })),
          2,
        ),
      ).toEqual([200, 429, 200, 200, 429]);
    });

    it.each([
      ['the route', { key: undefined }, [RateLimit({ key: 'user' }), UseGuards(AuthGuard)]],
      [
        'the route, below its guard',
        { key: undefined },
        [UseGuards(AuthGuard), RateLimit({ key: 'user.id' })],
      ],
      ['the module', { key: 'user' }, [UseGuards(AuthGuard)]],
      ['a named limiter', { limiters: { each: { key: 'user' } } }, [RateLimit('each'), UseGuards(AuthGuard)]],
      ['a route with our guard first', { key: 'user' }, [UseGuards(RateLimitGuard, AuthGuard)]],
      [
        'a function with afterGuards',
        { keyGenerator: ({ user }) => user?.id, afterGuards: true },
        [UseGuards(AuthGuard)],
      ],
    ])('gives two users at one address a budget each, with the key on %s', async (_, options, decorators) => {
      const { statuses } = await startApp(platform, options, { controllers: [routeWith(...decorators)] });
      expect(await statuses({ user: 'ann' }, { user: 'bob' }, { user: 'ann' })).toEqual([200, 200, 429]);
    });
  });

  describe('getTracker', () => {
    @Injectable()
    class TenantGuard extends RateLimitGuard {
      async getTracker(request, context) {
        return request.query.tenant ?? super.getTracker(request, context);
      }
    }

    it.each([
      ['APP_GUARD', { providers: [{ provide: APP_GUARD, useClass: TenantGuard }] }],
      ['@UseGuards', { controllers: [routeWith(UseGuards(TenantGuard))] }],
      [
        '@UseGuards, under a plain APP_GUARD',
        {
          controllers: [routeWith(UseGuards(TenantGuard))],
          providers: [{ provide: APP_GUARD, useClass: RateLimitGuard }],
        },
      ],
    ])('chooses the key in a subclass placed with %s', async (_, setup) => {
      const { statuses } = await startApp(platform, {}, setup);
      expect(await statuses('/?tenant=a', '/?tenant=b', '/?tenant=a', 2)).toEqual([200, 200, 429, 200, 429]);
    });

    it("doesn't let a key spend an address's budget on the routes that count addresses", async () => {
      const controllers = [routeWith(UseGuards(TenantGuard))];
      const { statuses } = await startApp(platform, { trustProxy: 1 }, { controllers });
      const owner = ['/other', '/'].map((path) => ({ path, from: '192.0.2.1' }));
      expect(await statuses('/?tenant=192.0.2.1', owner)).toEqual([200, 200, 429]);
    });

    it("gives way to a decorator's key", async () => {
      const controllers = [routeWith(UseGuards(TenantGuard), RateLimit({ key: 'query.id' }))];
      const { statuses } = await startApp(platform, {}, { controllers });
      expect(await statuses('/?tenant=a&id=1', '/?tenant=b&id=1')).toEqual([200, 429]);
    });
  });
});
