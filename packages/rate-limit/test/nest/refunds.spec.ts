import { Catch, UnauthorizedException, UseGuards } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { eventually } from '#support/eventually';
import { AuthGuard, frozenStore, latch, platforms, startApp } from './app.js';
import { abandoned, worker } from './held-calls.js';

describe.each(platforms)('refunds, on %s', (platform) => {
  it('lets exactly 5 of 50 wrong passwords at once reach the handler', async () => {
    const held = latch();
    const { call, service } = await startApp(
      platform,
      { max: 5, skipSuccessfulRequests: true },
      worker(held),
    );
    const answers = Promise.all(Array.from({ length: 50 }, () => call('/?hold&fail')));
    await eventually(() => expect(service.stats().budgets['(module)']).toEqual({ allowed: 5, refused: 45 }));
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
