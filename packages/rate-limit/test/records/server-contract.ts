import { eventually } from '#support/eventually';
import { Limiter } from '@penstock/rate-limit/core';
import { healthOf } from '@penstock/rate-limit/internal';
import { describeStore } from '@penstock/rate-limit/testing';
import { causesOutage } from '#support/fallbacks';
import { startProxyFor } from '#support/tcp-proxy';
import { randomUUID } from 'node:crypto';
import { repeat, startCallers } from './callers.js';
import { connect } from './fixtures/connect.js';

export function limiterOn(store, options = {}) {
  const lines: string[] = [];
  const note = (line: string) => lines.push(line);
  const logger = { log: note, warn: note, error: note };
  const defaults = { name: randomUUID(), max: 5, windowMs: '1h', storeTimeoutMs: '1m' };
  return Object.assign(new Limiter({ ...defaults, store, logger, ...options }), { lines });
}

export const codesIn = (lines: string[]) => lines.map((line) => line.match(/\[PENSTOCK_(\w+)\]$/)[1]);
/** What the boot's check of the store rejects with. */
export const bootError = (store) =>
  healthOf(store)
    .verify(60_000)
    .catch((error) => error)
    .finally(() => store.close());

export const misconfigured = (message: RegExp) => ({
  code: 'PENSTOCK_STORE_MISCONFIGURED',
  message: expect.stringMatching(message),
});

const countByKey = (keys: string[]) =>
  keys.reduce((counts, key) => ({ ...counts, [key]: (counts[key] ?? 0) + 1 }), {});

/** A store with these options and an ordinary one take turns, through every statement that a store has. */
export async function expectSharedCounts(context, storeOptions) {
  const limits = [{ max: 5 }, { max: 100, shared: true }];
  const limiter = limiterOn(context.database.store(storeOptions), { limits });
  const other = limiterOn(context.database.store(), { limits, name: limiter.name });
  const { store } = limiter;
  await healthOf(store).verify(60_000);
  await limiter.consume('a');
  expect(limiter.lines).toEqual([]);
  await Promise.all([limiter.consume('a'), other.consume('a')]);
  expect(await limiter.consume('a')).toMatchObject({ remaining: 1 });
  await limiter.clear();
  expect(await other.consume('a')).toMatchObject({ remaining: 4 });
  const fence = await store.leases.acquire(limiter.name, 60_000, 1);
  expect(await other.store.leases.acquire(limiter.name, 60_000, 1)).toBeUndefined();
  expect(await store.leases.renew(limiter.name, fence, 60_000)).toBe(true);
  expect([...limiter.lines, ...other.lines]).toEqual([]);
  await store.close();
}

/** What every database with a real server is tested for. Returns the server and connection, once they are there. */
export function describeServer(name: string, start, { write, isSql, isDurable = true }) {
  const context = { server: undefined, database: undefined, callers: undefined };

  beforeAll(async () => {
    context.server = await start();
    context.database = await connect(context.server.url);
    context.callers = await startCallers(context.server.url);
  }, 120_000);

  afterAll(async () => {
    await context.callers?.stop();
    await context.database?.end();
    await context.server?.stop();
  });

  describeStore(name, () => context.database.store());

  describe('with four processes', () => {
    const use = (options) => context.callers.run('use', { name: randomUUID(), ...options });
    const run = async (command: string, keys) => (await context.callers.run(command, keys)).flat();

    it.each(['fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'])(
      'lets exactly 5 of 1,000 calls at once through a %s',
      async (strategy) => {
        await use({ strategy, max: 5 });
        expect(
          await run(
            'burst',
            repeat(250, () => 'a'),
          ),
        ).toHaveLength(5);
      },
    );

    it('loses no count and counts nothing twice while they race for the same keys', async () => {
      await use({ max: 1000 });
      const keys = repeat(400, (i) => (i % 2 ? 'hot' : `key ${i % 40}`));
      expect(await run('stream', keys)).toHaveLength(1600);
      expect(await run('remaining', 'hot')).toEqual([200, 200, 200, 200]);
      expect(await run('remaining', 'key 2')).toEqual([960, 960, 960, 960]);
    });

    it('keeps a shared limit and each key within its own', async () => {
      const limiter = limiterOn(context.database.store(), { limits: [{ max: 1000, shared: true }] });
      await use({ name: limiter.name, limits: [{ max: 7 }, { max: 1000, shared: true }] });
      const allowed = await run(
        'stream',
        repeat(200, (i) => `key ${i % 20}`),
      );
      expect(Object.values(countByKey(allowed))).toEqual(Array(20).fill(7));
      await eventually(async () => expect((await limiter.check('any')).remaining).toBe(860));
    });

    if (!isDurable) return;

    it('passes a lock around, with a new fence each time', async () => {
      await use({});
      expect(new Set(await run('lock', { name: 'report', times: 10 })).size).toBe(40);
    });

    if (!isSql) return;

    it('fills a shared limit exactly', async () => {
      await use({ limits: [{ max: 7 }, { max: 101, shared: true }] });
      expect(
        await run(
          'stream',
          repeat(200, (i) => `key ${i % 20}`),
        ),
      ).toHaveLength(101);
    });

    it('lets them all create the table at once', async () => {
      for (const table of ['fresh_1', 'fresh_2', 'fresh_3']) {
        await use({ max: 5, storeOptions: { table } });
        expect(
          await run(
            'burst',
            repeat(3, () => 'a'),
          ),
        ).toHaveLength(5);
      }
    });
  });

  describe('when things go wrong', () => {
    it('does not charge a call twice when its reply is lost', async () => {
      causesOutage();
      const proxy = await startProxyFor(context.server.url);
      const database = await connect(proxy.url);
      const limiter = limiterOn(database.store());
      try {
        await limiter.consume('a');
        proxy.loseReplyTo(write);
        await limiter.consume('a');
        await eventually(() => expect(codesIn(limiter.lines)).toEqual(['STORE_DOWN', 'STORE_UP']));
        await eventually(async () => expect((await limiter.check('a')).remaining).toBe(3));
      } finally {
        await limiter.store.close();
        await database.end();
        proxy.stop();
      }
    });

    it('replaces ten connections that have gone silent, within 15 seconds', async () => {
      causesOutage();
      const proxy = await startProxyFor(context.server.url);
      const database = await connect(name === 'MemcachedStore' ? `${proxy.url}?connections=10` : proxy.url);
      const limiter = limiterOn(database.store(), { storeTimeoutMs: 2000, onStoreError: 'deny' });
      try {
        await limiter.consume('a');
        await database.openConnections(10);
        proxy.dropData();
        expect(await limiter.consume('a')).toMatchObject({ allowed: false });
        await eventually(() => expect(codesIn(limiter.lines)).toEqual(['STORE_DOWN', 'STORE_UP']), 13_000);
        expect(await limiter.consume('a')).toMatchObject({ allowed: true, remaining: 3 });
        if (isDurable) expect(await limiter.store.leases.acquire(limiter.name, 1000, 1)).toBeGreaterThan(0);
      } finally {
        proxy.stop();
        await database.end();
      }
    });

    it('answers while the server is away, and counts there again once it is back', async () => {
      const { server } = context;
      const limiter = limiterOn(context.database.store(), { onStoreError: 'deny' });
      await limiter.consume('a');
      await server.kill();
      expect(await limiter.consume('a')).toMatchObject({ allowed: false });
      expect(healthOf(limiter.store).state).toBe('down');

      await server.start();
      await eventually(() => expect(codesIn(limiter.lines)).toEqual(['STORE_DOWN', 'STORE_UP']));
      expect(await limiter.consume('a')).toMatchObject({ allowed: true, remaining: isDurable ? 3 : 4 });
      await limiter.store.close();
    });
  });

  return context;
}
