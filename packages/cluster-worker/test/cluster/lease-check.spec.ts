import { describeWith } from '#support/binaries';
import { freePort } from '#support/ports';
import { startRedis } from '#support/redis';
import { afterTest, App, fixturePath } from './app.js';

async function bootEachFeature(redisUrl: string) {
  const app = new App([fixturePath('needs-leases'), redisUrl]);
  expect(await app.ended()).toEqual({ code: 0, signal: null });
  return Object.fromEntries(app.notes().map(({ event, outcome }) => [event, outcome]));
}

const outcomes = (withLeases: string) => ({
  WithLeaderOnly: withLeases,
  WithLeaderService: withLeases,
  WithCron: withLeases,
  WithNoLease: 'started',
});

describeWith('redis-server')('on Redis', () => {
  it.each([
    ['-time', 'PENSTOCK_STORE_MISCONFIGURED'],
    ['-flushall', 'started'],
  ])('an app that needs leases, as a user with %s: %s', async (right, outcome) => {
    const redis = await startRedis('--user', 'app', 'on', '>secret', '~*', '&*', '+@all', right);
    afterTest(() => redis.stop());
    expect(await bootEachFeature(`redis://app:secret@127.0.0.1:${redis.port}`)).toEqual(outcomes(outcome));
  });
});

it('starts while the store is away', async () => {
  expect(await bootEachFeature(`redis://127.0.0.1:${await freePort()}`)).toEqual(outcomes('started'));
});
