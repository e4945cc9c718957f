import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:net';
import {
  All,
  Catch,
  Controller,
  Query,
  Req,
  RequestTimeoutException,
  Res,
  Sse,
  UnauthorizedException,
  UseGuards,
  UseInterceptors,
  applyDecorators,
} from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { MemoryStore, RateLimit, RateLimitInterceptor } from '@penstock/rate-limit';
import { NEVER, race, startWith, Subject } from 'rxjs';
import { eventually } from '#support/eventually';
import { AuthGuard, frozenStore, latch, platforms, routeWith, startApp } from './app.js';

/** `?hold` waits for the latch, `?fail` throws and `?status=` sets the status. */
function worker(held, ...decorators) {
  const seen = { served: [], closed: 0 };
  @Controller()
  class Worker {
    @All()
    @applyDecorators(...decorators)
    async work(@Query() query, @Res({ passthrough: true }) response, @Req() request) {
      seen.served.push(query.id);
      request.socket.once('close', () => seen.closed++);
      if ('hold' in query) await held.pass();
      if ('fail' in query) throw new UnauthorizedException();
      if (query.status) response.status(Number(query.status));
    }
  }
  return Object.assign(seen, { controllers: [Worker] });
}

/** A call that the test hangs up on. */
function abandoned(call, path) {
  const hangUp = new AbortController();
  const over = call({ path, signal: hangUp.signal }).catch(() => {});
  return () => (hangUp.abort(), over);
}

/** Counts the calls that have reached the limit, and those of them whose connection has closed. */
function arrivals() {
  const seen = { count: 0, closed: 0 };
  const skip = (request) => void (seen.count++, request.socket.once('close', () => seen.closed++));
  return Object.assign(seen, { skip, reach: (count) => eventually(() => expect(seen.count).toBe(count)) });
}

describe.each(platforms)('outcomes, on %s', (platform) => {
  describe('refunds', () => {
    it('lets exactly 5 of 50 wrong passwords at once reach the handler', async () => {
      const held = latch();
      const { call, service } = await startApp(
        platform,
        { max: 5, skipSuccessfulRequests: true },
        worker(held),
      );
      const answers = Promise.all(Array.from({ length: 50 }, () => call('/?hold&fail')));
      await eventually(() =>
        expect(service.stats().budgets['(module)']).toEqual({ allowed: 5, refused: 45 }),
      );
      held.open();
      expect((await answers).filter(({ status }) => status === 401)).toHaveLength(5);
      expect([held.entered, (await call()).status]).toEqual([5, 429]);
    });

    it.each([
      [{ skipSuccessfulRequests: true }, ['/', '/?status=302', '/?fail', '/'], [200, 302, 401, 429]],
      [{ skipSuccessfulRequests: true }, ['/', '/?status=400', '/'], [200, 400, 429]],
      [{ skipFailedRequests: true }, ['/?fail', '/?status=500', '/', '/', '/'], [401, 500, 200, 429, 429]],
      [
        { skipSuccessfulRequests: true, isSuccessful: async (_, response) => response.statusCode === 404 },
        ['/?status=404', '/?status=404', '/', '/'],
        [404, 404, 200, 429],
      ],
    ])('refunds by %j', async (options, calls, expected) => {
      const { statuses } = await startApp(platform, options, worker());
      expect(await statuses(calls)).toEqual(expected);
    });

    it.each([
      ['the handler', [], '/?fail'],
      ['a guard', [UseGuards(AuthGuard)], '/'],
    ])('counts a failure of %s that a filter turns into a redirect', async (_, decorators, path) => {
      @Catch(UnauthorizedException)
      class ToLogin {
        catch(_, host) {
          host.switchToHttp().getResponse().status(302).send();
        }
      }
      const setup = {
        ...worker(undefined, ...decorators),
        providers: [{ provide: APP_FILTER, useClass: ToLogin }],
      };
      const { statuses } = await startApp(platform, { skipSuccessfulRequests: true }, setup);
      expect(await statuses(path, path)).toEqual([302, 429]);
    });

    it("takes a guard's rejection for a failure", async () => {
      const { statuses } = await startApp(
        platform,
        { skipFailedRequests: true },
        worker(undefined, UseGuards(AuthGuard)),
      );
      expect(await statuses(2, { user: 'a' }, { user: 'a' })).toEqual([401, 401, 200, 429]);
    });

    it('gives nothing to a new window', async () => {
      const [held, { store, clock }] = [latch(), frozenStore()];
      const { call, statuses } = await startApp(
        platform,
        { store, skipSuccessfulRequests: true },
        worker(held),
      );
      const slow = call('/?hold');
      await eventually(() => expect(held.entered).toBe(1));
      clock.now += 60_000;
      expect(await statuses('/?fail')).toEqual([401]);
      held.open();
      await slow;
      expect(await statuses(1)).toEqual([429]);
    });

    it('never refunds a hang-up', async () => {
      const held = latch();
      const setup = worker(held);
      const { call, statuses } = await startApp(
        platform,
        { skipSuccessfulRequests: true, skipFailedRequests: true },
        setup,
      );
      const hangUp = abandoned(call, '/?hold');
      await eventually(() => expect(held.entered).toBe(1));
      await hangUp();
      await eventually(() => expect(setup.closed).toBe(1));
      held.open();
      expect(await statuses(2)).toEqual([429, 429]);
    });

    it('leaves the call counted, and warns, if isSuccessful throws', async () => {
      const isSuccessful = () => Promise.reject(new Error('unsure'));
      const { statuses, logged } = await startApp(platform, { skipSuccessfulRequests: true, isSuccessful });
      expect(await statuses(2)).toEqual([200, 429]);
      expect(logged(/^warn/)).toEqual([expect.stringMatching(/unsure.*PENSTOCK_REFUND_FAILED/)]);
    });
  });

  describe('maxConcurrent', () => {
    it('bounds the calls in flight over all apps of a store, and refunds those it refuses', async () => {
      const held = latch();
      const options = { max: 5, maxConcurrent: 2, store: new MemoryStore() };
      const [a, b] = [
        await startApp(platform, options, worker(held)),
        await startApp(platform, options, worker(held)),
      ];
      const slow = [a.call('/?hold'), b.call('/?hold&fail')];
      await eventually(() => expect(held.entered).toBe(2));
      expect(await a.call()).toMatchObject({ status: 429, headers: { 'retry-after': '1' } });
      expect(await b.statuses(5)).toEqual(Array(5).fill(429));
      held.open();
      await Promise.all(slow);
      expect(await a.statuses('/?fail', 3)).toEqual([401, 200, 200, 429]);
    });

    it('keeps the slot after a hang-up until the handler ends', async () => {
      const held = latch();
      const setup = worker(held, RateLimit({ max: 100, maxConcurrent: 1 }));
      const { call, statuses } = await startApp(platform, {}, setup);
      const hangUp = abandoned(call, '/?hold');
      await eventually(() => expect(held.entered).toBe(1));
      await hangUp();
      await eventually(() => expect(setup.closed).toBe(1));
      expect(await statuses(1)).toEqual([429]);
      held.open();
      expect(await statuses(2)).toEqual([200, 200]);
    });

    it('frees the slots of pipelined calls whose client hangs up, and refunds none', async () => {
      const held = latch();
      const setup = worker(held);
      const options = { max: 9, maxConcurrent: 3, skipSuccessfulRequests: true };
      const { port, call } = await startApp(platform, options, setup);
      const socket = connect(port, '127.0.0.1');
      socket.write(
        ['/?hold', '/?hold', '/'].map((path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`).join(''),
      );
      await eventually(() => expect(setup.served).toHaveLength(3));
      socket.destroy();
      await eventually(() => expect(setup.closed).toBe(3));
      held.open();

      const next = latch();
      held.pass = next.pass;
      const answers = Promise.all([1, 2, 3].map(() => call('/?hold&fail')));
      await eventually(() => expect(next.entered).toBe(3));
      next.open();
      await answers;
      expect((await call()).headers['x-ratelimit-remaining']).toBe('2');
    });

    it('keeps the slot while a handler that has returned is still answering', async () => {
      const held = latch();
      @Controller()
      class Streamer {
        @All() stream(@Res() response) {
          void held.pass().then(() => response.send('done'));
        }
      }
      const { call, statuses } = await startApp(
        platform,
        { max: 100, maxConcurrent: 1 },
        { controllers: [Streamer] },
      );
      const slow = call();
      await eventually(() => expect(held.entered).toBe(1));
      expect(await statuses(1)).toEqual([429]);
      held.open();
      await slow;
      expect(await statuses(1)).toEqual([200]);
    });

    it('gives each key its own slots, and takes none for a call that a guard rejects', async () => {
      const held = latch();
      const { call, statuses } = await startApp(
        platform,
        { max: 100, key: 'user', maxConcurrent: 1 },
        worker(held, UseGuards(AuthGuard)),
      );
      const slow = call({ path: '/?hold', user: 'ann' });
      await eventually(() => expect(held.entered).toBe(1));
      expect(await statuses(2, { user: 'bob' }, { user: 'ann' })).toEqual([401, 401, 200, 429]);
      held.open();
      await slow;
    });

    it('frees a slot that arrives after an outer interceptor has given up', async () => {
      const [held, arrived, giveUp] = [latch(), arrivals(), new Subject()];
      const impatient = {
        intercept: (context, next) =>
          'impatient' in context.getArgByIndex(0).query ? race(next.handle(), giveUp) : next.handle(),
      };
      const options = { max: 100, maxConcurrent: 1, queue: { maxWaitMs: '50s' }, skip: arrived.skip };
      const { call, statuses } = await startApp(
        platform,
        options,
        worker(held, UseInterceptors(impatient, RateLimitInterceptor)),
      );
      const slow = call('/?hold');
      await arrived.reach(1);
      const late = call('/?impatient');
      await eventually(() => expect(giveUp.observed).toBe(true));
      giveUp.error(new RequestTimeoutException());
      expect((await late).status).toBe(408);
      held.open();
      await slow;
      expect(await statuses(2)).toEqual([200, 200]);
    });

    it('holds a slot for as long as an event stream is open', async () => {
      @Controller()
      class Feed {
        @Sse() feed() {
          return NEVER.pipe(startWith({ data: 'hello' }));
        }
      }
      const { port } = await startApp(platform, { max: Infinity, maxConcurrent: 1 }, { controllers: [Feed] });
      const open = async () => (await once(get({ host: '127.0.0.1', port, agent: false }), 'response'))[0];
      const stream = await open();
      expect([stream.statusCode, (await open()).resume().statusCode]).toEqual([200, 429]);
      stream.destroy();
      await eventually(async () => expect((await open()).destroy().statusCode).toBe(200));
    });

    it('queues for a slot, first come, first served', async () => {
      const [held, arrived] = [latch(), arrivals()];
      const setup = worker(held);
      const { call } = await startApp(
        platform,
        { max: 100, maxConcurrent: 1, queue: { maxSize: 3 }, skip: arrived.skip },
        setup,
      );
      const calls = [];
      for (const id of [1, 2, 3, 4]) {
        calls.push(call(`/?hold&id=${id}`));
        await arrived.reach(id);
      }
      expect((await call()).status).toBe(429);
      held.open();
      await Promise.all(calls);
      expect(setup.served).toEqual(['1', '2', '3', '4']);
    });

    it('spends nothing for a call that hangs up while it waits for a slot', async () => {
      const [held, arrived] = [latch(), arrivals()];
      const setup = worker(held);
      const { call, statuses } = await startApp(
        platform,
        { max: 2, maxConcurrent: 1, queue: { maxWaitMs: '50s' }, skip: arrived.skip },
        setup,
      );
      const slow = call('/?hold&id=slow');
      await arrived.reach(1);
      const hangUp = abandoned(call, '/?id=gone');
      await arrived.reach(2);
      await hangUp();
      await eventually(() => expect(arrived.closed).toBe(1));
      held.open();
      await slow;
      expect(await statuses('/?id=next')).toEqual([200]);
      expect(setup.served).toEqual(['slow', 'next']);
    });
  });

  describe('queue', () => {
    /** Time stands still, so a queued call passes only when the test gives a unit back. */
    async function startQueue(queue, ...decorators) {
      const [arrived, setup] = [arrivals(), worker(undefined, ...decorators, RateLimit('slow'))];
      const limiters = { slow: { windowMs: '10s', queue, skip: arrived.skip } };
      const app = await startApp(platform, { store: frozenStore().store, limiters }, setup);
      await app.call('/?id=0');
      return { ...app, arrived, setup, makeRoom: () => app.service.limiter('slow').refund('127.0.0.1') };
    }

    it('holds calls in order, and refuses those beyond maxSize', async () => {
      const { call, arrived, setup, makeRoom } = await startQueue({ maxSize: 2, maxWaitMs: '30d' });
      const first = call('/?id=1');
      await arrived.reach(2);
      const second = call('/?id=2');
      await arrived.reach(3);
      expect(await call()).toMatchObject({ status: 429, headers: { 'retry-after': '10' } });

      await makeRoom();
      expect([(await first).status, setup.served]).toEqual([200, ['0', '1']]);
      await makeRoom();
      expect((await second).status).toBe(200);
    });

    it('spends nothing, in any budget, for a client that hangs up', async () => {
      const { call, arrived, setup, makeRoom, service } = await startQueue(true, RateLimit({ max: 9 }));
      const hangUp = abandoned(call, '/?id=gone');
      await arrived.reach(2);
      await hangUp();
      await eventually(() => expect(arrived.closed).toBe(2));
      await makeRoom();
      expect((await call('/?id=next')).status).toBe(200);
      expect(setup.served).toEqual(['0', 'next']);
      expect(service.stats().budgets.slow).toEqual({ allowed: 2, refused: 0 });
    });

    it('refuses at once a call that would wait longer than maxWaitMs', async () => {
      const { statuses } = await startApp(platform, { windowMs: '1h', queue: { maxWaitMs: '59m' } });
      expect(await statuses(2)).toEqual([200, 429]);
    });

    it('refuses a call that has waited for maxWaitMs, and then starts its block', async () => {
      const options = {
        store: frozenStore().store,
        windowMs: 20,
        blockDurationMs: '1h',
        queue: { maxWaitMs: 20 },
      };
      const { call } = await startApp(platform, options);
      await call();
      expect(await call()).toMatchObject({ status: 429, headers: { 'retry-after': '3600' } });
    });

    it('lets calls through as real time passes', async () => {
      const { call } = await startApp(
        platform,
        { windowMs: 20, queue: true },
        { controllers: [routeWith()] },
      );
      const answers = await Promise.all([call(), call(), call(), call()]);
      expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
    });

    it("doesn't hold up the app's shutdown", async () => {
      const { call, arrived, close, setup } = await startQueue({ maxWaitMs: '1h' });
      const queued = call('/?id=1').then(
        ({ status }) => status,
        () => 'cut',
      );
      await arrived.reach(2);
      await close();
      expect([429, 'cut']).toContain(await queued);
      expect(setup.served).toEqual(['0']);
    });
  });
});
