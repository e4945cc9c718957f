import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startRedis } from '#support/redis';
import { afterTest, App, fixturePath } from './app.js';
import { coded, startTestCluster } from './test-cluster.js';

async function startApp(options) {
  const app = new App([fixturePath('coordinated')], {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    env: { APP: JSON.stringify({ workers: 2, leaderTtlMs: 3000, ...options }) },
  });
  await app.noted('primary');
  const call = async (...args) => {
    const answered = app.notes('answer').length;
    app.child.send(args);
    return (await app.noted('answer', answered + 1)).at(-1).value;
  };
  return Object.assign(app, { call });
}

const pids = (notes) => [...new Set(notes.map(({ pid }) => pid))];

function describeCoordination(storeOptions) {
  it('runs schedules in one leader and locks one holder at a time, and both pass on from a frozen one', async () => {
    const app = await startApp(await storeOptions());
    await app.call('collect', 'take-turns', 20);
    const turns = app.notes('turn');
    const fences = turns.map(({ fence }) => fence);
    expect(turns.map(({ step }) => step).join('')).toBe('inout'.repeat(40));
    expect(fences).toEqual(fences.toSorted((a, b) => a - b));
    expect(new Set(fences).size).toBe(40);

    const [{ pid: first }] = await app.noted('leads');
    await Promise.all([app.noted('above', 2), app.noted('below', 2)]);
    expect(pids([...app.notes('above'), ...app.notes('below')])).toEqual([first]);

    const workers = await app.call('workers');
    const [frozen, other] = workers.toSorted((a, b) => Number(b.pid === first) - Number(a.pid === first));
    await app.call('request', frozen, 'hold');
    await app.noted('holds');
    await app.call('request', other, 'hold');
    process.kill(frozen.pid, 'SIGSTOP');

    const [before, after] = await app.noted('holds', 2);
    expect([before.pid, after.pid]).toEqual([frozen.pid, other.pid]);
    expect(after.fence).toBeGreaterThan(before.fence);
    await eventually(() => expect(pids(app.notes('below'))).toEqual([frozen.pid, other.pid]));

    const ticks = () =>
      [...app.notes('above'), ...app.notes('below')].filter(({ pid }) => pid === frozen.pid);
    const ticksBefore = ticks().length;
    process.kill(frozen.pid, 'SIGCONT');
    expect(await app.noted('woke')).toMatchObject([{ pid: frozen.pid, isLeader: false }]);
    expect(await app.noted('lock-failed')).toMatchObject([{ pid: frozen.pid, code: 'PENSTOCK_LEASE_LOST' }]);
    expect(app.notes('thawed').filter(({ aborted }) => !aborted)).toEqual([]);
    expect(app.notes('follows').at(-1).pid).toBe(frozen.pid);
    await app.noted('below', app.notes('below').length + 1);
    expect(ticks()).toHaveLength(ticksBefore);
  });

  it('hands over at a clean stop, to a worker that has use for it', async () => {
    const app = await startApp({ ...(await storeOptions()), leaderTtlMs: '1h', bystanders: 1 });
    const [{ pid: first }] = await app.noted('leads');
    const leader = (await app.call('workers')).find(({ pid }) => pid === first);
    await app.call('request', leader, 'hold');
    await app.noted('holds');
    await app.call('broadcast', 'hold', null, { role: 'worker' });

    await app.call('stopWorker', leader);
    expect(pids(await app.noted('leads', 2))).toHaveLength(2);
    expect(pids(await app.noted('holds', 2))).toHaveLength(2);
    expect(await app.stop()).toMatchObject({ code: 0 });
  });
}

describe("on the primary's store", () => {
  describeCoordination(() => ({}));

  it('knows who leads, and keeps the restarts of a worker that has gone', async () => {
    const app = await startApp({ leaderTtlMs: '1h' });
    const [{ pid }] = await app.noted('leads');
    const workers = await app.call('workers');
    const [leader, follower] = [true, false].map((leads) => workers.find((it) => (it.pid === pid) === leads));
    process.kill(follower.pid, 'SIGKILL');
    await app.waitForOutput(/Restarting worker/);
    await app.call('stopWorker', follower);
    expect(await app.call('request', leader, 'overview')).toEqual({
      workers: [leader],
      restarts: { bystander: 0, worker: 1 },
      leader: leader.id,
    });
  });

  it('refuses to lead on a store that each worker has for itself', async () => {
    const app = new App([fixturePath('coordinated')], {
      env: { APP: '{ "workers": 1, "clusterMode": false }' },
    });
    expect(await app.ended()).toMatchObject({ code: 1 });
    expect(app.output).toMatch(/needs a store that all workers share.*PENSTOCK_UNSHARED_STORE/);
  });
});

describeWith('redis-server')('on Redis', () => {
  async function privateRedis() {
    const redis = await startRedis();
    afterTest(() => redis.stop());
    return redis;
  }

  describeCoordination(async () => ({ redisUrl: (await privateRedis()).url }));

  it('gives two clusters one leader and their broadcasts, and none while Redis is down', async () => {
    const redis = await privateRedis();
    const [here, there] = await Promise.all(
      [2, 1].map((workers) => startApp({ workers, redisUrl: redis.url })),
    );
    const both = (event) => [...here.notes(event), ...there.notes(event)];
    const words = (app) => app.notes('word').map(({ word, from }) => [word, from.name, from.remote]);

    await here.call('request', { name: 'worker-1' }, 'shout', 'one');
    await Promise.all([here.noted('word'), there.noted('word')]);
    await there.call('request', { name: 'worker-1' }, 'shout', 'two');
    await here.noted('word', 3);
    expect(words(there)).toEqual([['one', 'worker-1', true]]);
    expect(words(here)).toEqual([
      ['one', 'worker-1', undefined],
      ['two', 'worker-1', true],
      ['two', 'worker-1', true],
    ]);
    expect(both('leads')).toHaveLength(1);

    await redis.kill();
    await eventually(() => expect(both('follows')).toHaveLength(4));
    await here.call('request', { name: 'worker-1' }, 'shout', 'lost');
    await here.waitForOutput(/PENSTOCK_BROADCAST_LOST/);
    expect(words(here).at(-1)).toEqual(['lost', 'worker-1', undefined]);
    expect(both('leads')).toHaveLength(1);

    await redis.start();
    await eventually(() => expect(both('leads')).toHaveLength(2));
    await eventually(async () => {
      await here.call('request', { name: 'worker-1' }, 'shout', 'again');
      expect(words(there)[1]).toEqual(['again', 'worker-1', true]);
    });
    expect(await Promise.all([here.stop(), there.stop()])).toMatchObject([{ code: 0 }, { code: 0 }]);
  }, 120_000);

  it("broadcasts everywhere over runCluster's own store, and only to the role", async () => {
    const { url: redisUrl } = await privateRedis();
    const [here, there] = await Promise.all([
      startTestCluster({ redisUrl, roles: { a: { workers: 0 }, b: { workers: 0 } } }),
      startTestCluster({ redisUrl, roles: { a: { workers: 1 } } }),
    ]);
    for (const role of ['b', 'a']) await here.call('broadcast', 'hear', role, { everywhere: true, role });
    await eventually(async () => expect(await there.ask('a-1', 'heard')).toEqual(['a']));
  });
});

it('says that a broadcast everywhere needs Redis', async () => {
  const app = await startTestCluster({ workers: 0 });
  await expect(app.call('broadcast', 'hear', 1, { everywhere: true })).rejects.toEqual(coded('NEEDS_REDIS'));
});
