import { RateLimit } from '@penstock/rate-limit';
import { eventually } from '#support/eventually';
import { frozenStore, platforms, routeWith, startApp } from './app.js';
import { abandoned, arrivals, worker } from './held-calls.js';

describe.each(platforms)('queue, on %s', (platform) => {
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
    const { call } = await startApp(platform, { windowMs: 20, queue: true }, { controllers: [routeWith()] });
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
