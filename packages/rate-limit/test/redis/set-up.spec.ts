import { RedisStore } from '@penstock/rate-limit/core';
import { describeStore } from '@penstock/rate-limit/testing';
import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { causesOutage } from '#support/fallbacks';
import { freePort } from '#support/ports';
import { startNode } from '#support/processes';
import { startRedis, startSentinel, type RedisServer } from '#support/redis';
import { startRedisCluster } from '#support/redis-cluster';
import { root } from '#support/repository';
import { Redis } from 'ioredis';
import { createClient } from 'redis4';
import { countersScript } from '../../src/stores/redis/lua/counters-script.js';
import { leasesScript } from '../../src/stores/redis/lua/leases-script.js';
import { commandsIn } from '../../src/stores/redis/redis-errors.js';
import { watchedLimiter } from './watched-limiter.js';

const STRATEGIES = ['fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'] as const;
const needs = (strategies, leases = false) => ({ strategies: new Set<never>(strategies), leases });
const wrongSetUp = (text: string) => ({
  code: 'PENSTOCK_STORE_MISCONFIGURED',
  message: expect.stringContaining(text),
});

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

function open(options): RedisStore {
  const store = new RedisStore(options);
  cleanUps.push(() => store.close());
  return store;
}

describeWith('redis-server')('RedisStore on one server', () => {
  let server: RedisServer, admin: Redis, legacy;
  beforeAll(async () => {
    server = await startRedis();
    admin = new Redis(server.url);
    await (legacy = createClient({ url: server.url, legacyMode: true })).connect();
  });
  afterAll(async () => {
    admin.disconnect();
    await legacy.disconnect();
    await server.stop();
  });

  async function storeFor(rights: string[], path = '') {
    await admin.acl('SETUSER', 'app', 'reset', 'on', '>secret', '~rate-limit:*', ...rights);
    return open({ url: server.url.replace('//', '//app:secret@') + path });
  }

  const scripts = [
    ...STRATEGIES.map((strategy) => [
      strategy,
      needs([strategy]),
      countersScript([{ id: '', strategy }] as never),
    ]),
    ['leases', needs([], true), leasesScript],
  ] as [string, never, string][];

  it.each(scripts)('proves each right that %s can come to need, and no other', async (_, needed, script) => {
    await admin.flushall();
    const commands = [...new Set(['EVAL', 'EVALSHA', ...commandsIn(script)])].map((name) =>
      name.toLowerCase(),
    );
    const store = await storeFor(['+info', ...commands.map((command) => `+${command}`)]);
    await store.verify(needed);
    expect(await admin.keys('*')).toEqual([]);

    for (const command of commands) {
      await admin.acl('SETUSER', 'app', `-${command}`);
      await expect(store.verify(needed)).rejects.toMatchObject(wrongSetUp(`"+${command}"`));
      await admin.acl('SETUSER', 'app', `+${command}`);
    }
  });

  it('proves the keys of logs and leases only if they are needed', async () => {
    const store = await storeFor(['+@all', 'resetkeys', '~rate-limit:c:*']);
    await store.verify(needs(['fixed-window']));
    for (const needed of [needs(['sliding-window']), needs([], true)])
      await expect(store.verify(needed)).rejects.toMatchObject(wrongSetUp('keyPrefix'));
  });

  it('names a missing right to a call that nothing has verified', async () => {
    const policy = {
      name: 'api',
      limits: [{ id: 'f', strategy: 'fixed-window', windowMs: 1000, capacity: 5, shared: false }],
    };
    const consume = (store) => store.counters(policy).apply({ action: 'consume', key: 'a', amount: 1 });
    const calls = {
      time: consume,
      get: consume,
      set: consume,
      zscore: (store) => store.leases.acquire('lock', 1000, 1),
      scan: (store) => store.clear(),
      select: consume,
    };
    for (const [command, call] of Object.entries(calls)) {
      const store = await storeFor(['+@all', `-${command}`], '/1');
      await expect(call(store)).rejects.toMatchObject(wrongSetUp(`"+${command}"`));
    }
  });

  it('says that a server whose SET lacks PXAT is too old', async () => {
    const client = new Redis(server.url);
    cleanUps.push(() => client.disconnect());
    const send = client.callBuffer.bind(client);
    client.callBuffer = ((name, [script, ...rest]) =>
      send(name, [script.replace('PXAT', 'NEW'), ...rest])) as never;
    await expect(open({ client }).verify(needs(['fixed-window']))).rejects.toMatchObject(wrongSetUp('6.2'));
  });

  it.each([
    ['full', ['CONFIG', 'SET', 'maxmemory', '1'], ['CONFIG', 'SET', 'maxmemory', '0']],
    ['read-only', ['REPLICAOF', '127.0.0.1', '1'], ['REPLICAOF', 'NO', 'ONE']],
  ])('takes a server that is %s for an outage', async (_, [command, ...args], [undo, ...undoArgs]) => {
    causesOutage();
    const store = open({ url: server.url });
    const { limiter, lines } = watchedLimiter(store, { name: 'outage' });
    await admin.call(command, args);
    try {
      await store.verify(needs(STRATEGIES, true));
      await limiter.consume('a');
    } finally {
      await admin.call(undo, undoArgs);
    }
    await eventually(() => expect(lines).toEqual(['DOWN', 'UP']));
  });

  it('gives round numbers to commands in full', async () => {
    const store = open({ url: server.url, keyPrefix: 'round:' });
    const { limiter, lines } = watchedLimiter(store, { strategy: 'sliding-window', windowMs: 100_000_000 });
    await limiter.consume('a');
    expect(await admin.pttl('round:l:{api:a}:s100000000')).toBeGreaterThan(99_000_000);

    // The next fence is a round number, too.
    await admin.zadd('round:lease:{lock}', '-7999999999999999', 'v1');
    const fence = await store.leases.acquire('lock', 60_000, 1);
    expect(await admin.zrange('round:lease:{lock}', 0, '-1')).toEqual(['v1', '8000000000000000']);
    expect(await store.leases.renew('lock', fence, 60_000)).toBe(true);
    expect(lines).toEqual([]);
  });

  describeStore('RedisStore on node-redis 4 with legacyMode', () => new RedisStore({ client: legacy }));
});

describeWith('redis-server')('a server that can never work', () => {
  it.each(['TIME', 'EVAL'])('is one without %s', async (command) => {
    const server = await startRedis('--rename-command', command, '');
    cleanUps.push(() => server.stop());
    await expect(open({ url: server.url }).verify(needs([], true))).rejects.toMatchObject(
      wrongSetUp(`doesn't know ${command}`),
    );
  });

  it('is a Sentinel', async () => {
    const sentinel = await startSentinel(await freePort());
    cleanUps.push(() => sentinel.stop());
    for (const url of [sentinel.url, `${sentinel.url}/1`])
      await expect(open({ url }).verify(needs([], true))).rejects.toMatchObject(
        wrongSetUp('{ sentinels, name }'),
      );
  });
});

describeWith('redis-server')('a Cluster of two', () => {
  let cluster;
  beforeAll(async () => void (cluster = await startRedisCluster(2)));
  afterAll(() => cluster.stop());

  it('lets a CommonJS program finish its calls, and then end without a close', async () => {
    const program = `
      const { Limiter, RedisStore } = require('@penstock/rate-limit/core');
      const store = new RedisStore({ url: process.argv[1] });
      const limiter = new Limiter({ name: 'program', max: 5, windowMs: '1h', storeTimeoutMs: '4s', store });
      (async () => {
        for (const key of 'abcdabcd') process.stdout.write(String((await limiter.consume(key)).remaining));
      })();`;
    const app = startNode(['-e', program, cluster.url], { cwd: root });
    await app.exited;
    await eventually(() => expect(app.output).toBe('44443333'));
  });

  describeStore('RedisStore from a URL', () => new RedisStore({ url: cluster.url }));
});
