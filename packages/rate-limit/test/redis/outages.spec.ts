import { RedisStore } from '@penstock/rate-limit/core';
import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { causesOutage } from '#support/fallbacks';
import { freePort } from '#support/ports';
import { RedisServer, startRedis } from '#support/redis';
import { Redis } from 'ioredis';
import { Redis as Redis5 } from 'ioredis5';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { createClient } from 'redis';
import { watchedLimiter } from './watched-limiter.js';

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

function closing<T>(thing: T, close: (thing: T) => unknown): T {
  cleanUps.push(() => close(thing));
  return thing;
}

const clients = {
  'its own connection': async (url) => ({ url }),
  'ioredis 5': async (url) => ({ client: closing(new Redis5(url), (client) => client.disconnect()) }),
  'ioredis 6': async (url) => ({ client: closing(new Redis(url), (client) => client.disconnect()) }),
  'node-redis'(url) {
    const client = closing(createClient({ url }), (client) => client.destroy());
    client.connect().catch(() => {});
    return { client };
  },
};

/** Passes everything on, until it is told to lose a reply along with its connection. */
async function startLossyProxy(port: number) {
  const proxy = { url: '', loseNextReply: false };
  const listener = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    for (const socket of [near, far])
      socket.on('error', () => {}).on('close', () => [near, far].map((s) => s.destroy()));
    near.pipe(far).on('data', (data) => (proxy.loseNextReply ? near.destroy() : near.write(data)));
    near.on('close', () => (proxy.loseNextReply = false));
  });
  await once(closing(listener, () => listener.close()).listen(0, '127.0.0.1'), 'listening');
  proxy.url = `redis://127.0.0.1:${listener.address().port}`;
  return proxy;
}

describeWith('redis-server').each(Object.keys(clients))('RedisStore on %s', (kind) => {
  const open = async (url) => closing(new RedisStore(await clients[kind](url)), (store) => store.close());
  const redis = async (...args) => closing(await startRedis(...args), (server) => server.stop());

  it('counts on through SCRIPT FLUSH and a restart, and its fences keep growing', async () => {
    const server = await redis('--appendonly', 'yes', '--appendfsync', 'always');
    const store = await open(server.url);
    const { limiter, lines } = watchedLimiter(store);
    const fence = await store.leases.acquire('lock', 1, 1);
    await limiter.consume('a');

    const admin = new Redis(server.url);
    await admin.script('FLUSH');
    admin.disconnect();
    expect((await limiter.consume('a')).remaining).toBe(8);

    await server.kill();
    await server.start();
    expect((await limiter.consume('a')).remaining).toBe(7);
    expect(await store.leases.acquire('lock', 1, 1)).toBeGreaterThan(fence);
    expect(lines).toEqual([]);
  });

  it('answers from the fallback when Redis is down at boot, replays nothing, and grants no lease', async () => {
    causesOutage();
    const server = new RedisServer(await freePort());
    const store = await open(server.url);
    const { limiter, lines } = watchedLimiter(store);
    const decisions = await Promise.all(Array.from({ length: 100 }, () => limiter.consume('a')));
    expect(decisions.filter(({ allowed }) => allowed)).toHaveLength(10);
    await expect(store.leases.acquire('lock', 1000, 1)).rejects.toBeDefined();

    closing(await server.start(), () => server.stop());
    await eventually(() => expect(lines).toEqual(['DOWN', 'UP']));
    expect((await limiter.consume('a')).remaining).toBe(9);
  });

  it('answers while Redis is frozen, and sends it nothing more than it had', async () => {
    const server = await redis();
    const store = await open(server.url);
    await store.clear();
    const { limiter, lines } = watchedLimiter(store, { storeTimeoutMs: 300, onStoreError: 'allow' });
    server.freeze();
    for (let call = 0; call < 50; call++) expect((await limiter.consume('a')).allowed).toBe(true);

    server.thaw();
    await eventually(() => expect(lines).toEqual(['DOWN', 'UP']));
    expect((await watchedLimiter(store).limiter.check('a')).remaining).toBe(9);
  });

  it('does not charge twice for a reply that was lost', async () => {
    causesOutage();
    const proxy = await startLossyProxy((await redis()).port);
    const { limiter, lines } = watchedLimiter(await open(proxy.url));
    await limiter.consume('a');
    proxy.loseNextReply = true;
    await limiter.consume('a');

    await eventually(() => expect(lines).toEqual(['DOWN', 'UP']));
    expect((await limiter.check('a')).remaining).toBe(8);
  });
});
