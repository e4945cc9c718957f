import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:net';
import {
  All,
  Controller,
  RequestTimeoutException,
  Res,
  Sse,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { MemoryStore, RateLimit, RateLimitInterceptor } from '@penstock/rate-limit';
import { NEVER, race, startWith, Subject } from 'rxjs';
import { eventually } from '#support/eventually';
import { AuthGuard, latch, platforms, startApp } from './app.js';
import { abandoned, arrivals, worker } from './held-calls.js';

describe.each(platforms)('maxConcurrent, on %s', (platform) => {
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
    socket.write(['/?hold', '/?hold', '/'].map((path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`).join(''));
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
