import { createServer } from 'node:http';
import { once } from 'node:events';
import { ApolloDriver } from '@nestjs/apollo';
import { Catch, Controller, Get, ServiceUnavailableException } from '@nestjs/common';
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql';
import { Priority, RateLimit, SkipRateLimit } from '@penstock/rate-limit';
import { isOverloaded } from '@penstock/rate-limit/internal';
import { rateLimit } from '@penstock/rate-limit/middleware';
import { registerRateLimitMetrics } from '@penstock/rate-limit/prometheus';
import { jest } from '@jest/globals';
import { Registry } from 'prom-client';
import { eventually } from '#support/eventually';
import { OverloadController } from '../../src/requests/overload/overload-controller.js';
import { cleanUp, clientOf, platforms, startApp } from '../nest/app.js';

/** Makes the controller find that calls up to this priority must go. Other tests cover when it finds that. */
function shedUpTo(level) {
  jest.spyOn(OverloadController.prototype, 'levelFor').mockReturnValue(level);
  jest.spyOn(OverloadController.prototype, 'isOverloadedAt').mockReturnValue(level !== 'none');
}
afterEach(() => jest.restoreAllMocks());

@Controller()
class Shop {
  @Get() normal() {}
  @Get('low') @Priority('low') low() {}
  @Get('critical') @Priority('critical') critical() {}
  @Get('health') @SkipRateLimit() health() {}
  @Get('skipped-low') @SkipRateLimit() @Priority('low') skippedLow() {}
  @Get('once') @RateLimit({ max: 1 }) once() {}
}

@Controller('extras')
@Priority('low')
class Extras {
  @Get() inherited() {}
  @Get('own') @Priority('normal') own() {}
}

const startShop = (platform, options = {}, setup = {}) =>
  startApp(platform, { max: 1000, overload: true, ...options }, { controllers: [Shop, Extras], ...setup });

describe.each(platforms)('overload on %s', (platform) => {
  it('sheds low calls first, and critical ones never', async () => {
    const { statuses } = await startShop(platform);
    const paths = ['/low', '/skipped-low', '/extras', '/extras/own', '/', '/critical', '/health'];
    expect(await statuses(...paths)).toEqual([200, 200, 200, 200, 200, 200, 200]);
    shedUpTo('low');
    expect(await statuses(...paths)).toEqual([503, 503, 503, 200, 200, 200, 200]);
    shedUpTo('normal');
    expect(await statuses(...paths)).toEqual([503, 503, 503, 503, 503, 200, 200]);
  });

  it('answers 503 with Retry-After, and spends no budget', async () => {
    const { call, statuses } = await startShop(platform);
    shedUpTo('normal');
    expect(await call('/once')).toMatchObject({
      headers: { 'retry-after': '1' },
      body: { statusCode: 503, message: 'Service Unavailable', retryAfter: 1 },
    });
    shedUpTo('none');
    expect(await statuses('/once', '/once')).toEqual([200, 429]);
  });

  it("passes the refusal through the app's filters", async () => {
    @Catch(ServiceUnavailableException)
    class Busy {
      catch(_, host) {
        host.switchToHttp().getResponse().status(503).send('busy');
      }
    }
    const { call } = await startShop(platform, {}, { configure: (app) => app.useGlobalFilters(new Busy()) });
    shedUpTo('normal');
    expect((await call()).body).toBe('busy');
  });

  it("sheds GraphQL's root fields", async () => {
    @Resolver()
    class Fields {
      @Query() search() {
        return 'found';
      }
      @Query() @Priority('critical') cart() {
        return 'full';
      }
    }
    const typeDefs = 'type Query { search: String, cart: String }';
    const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, playground: false })];
    const { call } = await startShop(platform, {}, { imports, providers: [Fields] });
    shedUpTo('normal');
    expect(await call({ path: '/graphql', body: { query: '{ search cart }' } })).toMatchObject({
      headers: { 'retry-after': '1' },
      body: {
        data: { search: null, cart: 'full' },
        errors: [{ extensions: { statusCode: 503, retryAfter: 1 } }],
      },
    });
  });
});

describe('the overload option', () => {
  it.each([false, true])('reports an overload and its end once, with dryRun: %s', async (dryRun) => {
    const { service, statuses, logged } = await startShop('fastify', { overload: { dryRun } });
    const [events, registry] = [[], new Registry()];
    service.events$.subscribe((event) => events.push(event));
    registerRateLimitMetrics(registry, service);

    shedUpTo('normal');
    expect(await statuses('/', '/', '/low')).toEqual(Array(3).fill(dryRun ? 200 : 503));
    expect(isOverloaded()).toBe(!dryRun);
    expect(service.stats().overload).toEqual({ overloaded: true, shed: { low: 1, normal: 2 } });
    expect(await registry.metrics()).toMatch(/shed_total{priority="normal"} 2\n[^]*keeping_up 0\n/);

    shedUpTo('none');
    await eventually(() => expect(service.stats().overload.overloaded).toBe(false));
    expect(isOverloaded()).toBe(false);
    expect(events).toEqual([
      { type: 'overloaded', cause: 'event-loop', dryRun },
      { type: 'recovered', durationMs: expect.any(Number), shed: 3, dryRun },
    ]);
    expect([logged(/PENSTOCK_OVERLOADED/).length, logged(/Recovered/).length]).toEqual([1, 1]);
  });

  it('lets jobs run again when the app closes', async () => {
    const { call, close } = await startShop('fastify');
    shedUpTo('normal');
    await call();
    await close();
    expect(isOverloaded()).toBe(false);
  });

  it('asks priority() for routes without a priority, and takes a bad answer as normal', async () => {
    const priority = async ({ headers }) => headers['x-user'];
    const { statuses, logged } = await startShop('fastify', { overload: { priority } });
    shedUpTo('low');
    expect(await statuses({ user: 'low' }, { user: 'low', path: '/health' }, {}, { user: 'urgent' })).toEqual(
      [503, 200, 200, 200],
    );
    expect(logged(/urgent.*PENSTOCK_PRIORITY_FAILED/)).toHaveLength(1);
    shedUpTo('normal');
    expect(await statuses({ user: 'critical' }, { user: 'urgent' })).toEqual([200, 503]);
  });

  it.each([{ overload: undefined }, { overload: 'false' }, { enabled: false }, { dryRun: true }])(
    'refuses nobody with %j',
    async (options) => {
      const { statuses } = await startShop('fastify', options);
      shedUpTo('normal');
      expect(await statuses('/low')).toEqual([200]);
    },
  );

  it('names a wrong value', () => {
    expect(() => rateLimit({ overload: 'maybe' })).toThrow(/"overload" must be true, false or an object/);
    expect(() => rateLimit({ overload: { maxDelay: 5 } })).toThrow(/maxDelayMs/);
    expect(() => rateLimit({ overload: { maxDelayMs: 0 } })).toThrow(/"overload.maxDelayMs" must be/);
    expect(() => Priority('high')(Shop)).toThrow(/@Priority on Shop.*"low", "normal", "critical"/);
  });

  it('sheds in the middleware, but not its skipPaths', async () => {
    const limit = rateLimit({ max: 1, overload: true, skipPaths: '/health' });
    const server = createServer((request, response) => limit(request, response, () => response.end()));
    cleanUp(() => (server.close(), limit.close()));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { call, statuses } = clientOf(server);
    jest.spyOn(console, 'warn').mockImplementation(() => {});

    shedUpTo('normal');
    expect(await call()).toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
    expect(await statuses('/health')).toEqual([200]);
    shedUpTo('none');
    expect(await statuses(2)).toEqual([200, 429]);
  });
});
