import { jest } from '@jest/globals';
import { causesOutage } from '#support/fallbacks';
import { ClusterStore, Limiter, LocalFirstStore, MemoryStore, RecordStore, serveStore } from '../core.js';
import { ownServer } from '../stores/cluster/serve-store.js';
import { healthOf } from '../stores/failover/store-health.js';

const FEBRUARY = Date.UTC(2028, 1);
const MARCH = Date.UTC(2028, 2);
const silent = { log() {}, warn() {}, error() {} };
const withCode = (code) => ({ code: `PENSTOCK_${code}` });

function limiterAt(now, options) {
  const clock = { now };
  return { clock, limiter: new Limiter({ ...options, store: new MemoryStore({ now: () => clock.now }) }) };
}

const left = async (limiter, key = 'a') => (await limiter.check(key, 0)).remaining;

/** A user's store in front of memory. `change` may rewrite each limit, and `link.isDown` fails its calls. */
function remoteStore(change = (limit) => limit) {
  const memory = new MemoryStore();
  const link = { isDown: false };
  const counters = ({ name, limits }) => ({
    async apply(call) {
      if (link.isDown) throw new Error('connection refused');
      return memory.counters({ name, limits: limits.map(change) }).applySync(call);
    },
  });
  return { link, store: { name: 'own', reach: 'network', counters, clear: () => memory.clear() } };
}

/** A database without transactions, whose next writes meet as many `conflicts`. */
function recordStore(now) {
  const database = { now, records: new Map(), conflicts: 0 };
  async function write(changes) {
    if (database.conflicts > 0) return (database.conflicts--, []);
    for (const change of changes) database.records.set(change.id, change);
    return changes.map(({ id }) => id);
  }
  const adapter = { name: 'map', durable: true, read: async () => database, write, clear() {} };
  return { database, store: new RecordStore(adapter) };
}

afterEach(() => jest.useRealTimers());

describe('a period', () => {
  it('starts afresh on the first of the month, whenever the first call came', () => {
    const { clock, limiter } = limiterAt(MARCH - 5000, { max: 1, period: 'month' });
    expect(limiter.consumeSync('a')).toMatchObject({ allowed: true, resetMs: 5000 });
    clock.now = MARCH - 1;
    expect(limiter.consumeSync('a')).toMatchObject({ allowed: false, retryAfterMs: 1 });
    clock.now = MARCH;
    expect(limiter.consumeSync('a')).toMatchObject({ allowed: true, resetMs: 31 * 86_400_000 });
  });

  it('and windowMs replace each other in the entries of limits', () => {
    const resetMs = (options) => limiterAt(MARCH - 5000, options).limiter.consumeSync('a').resetMs;
    expect(resetMs({ period: 'month', limits: [{ windowMs: 70 }] })).toBe(70);
    const bucket = { strategy: 'token-bucket', burstCapacity: 3, windowMs: 70 };
    expect(resetMs({ ...bucket, limits: [{ period: 'Month' }] })).toBe(5000);
    expect(resetMs({ timeZone: 'Asia/Kolkata', limits: [{ period: 'hour' }] })).toBe(1_805_000);
  });

  it.each([
    [{ period: 'monthly' }, /"period" must be "hour".*Did you mean "month"/],
    [{ period: 'daily' }, /Did you mean "day"/],
    [{ period: '30d' }, /use "windowMs"/],
    [{ period: 'day', timeZone: 'Europe/Berln' }, /Did you mean "Europe\/Berlin"/],
    [{ period: 'day', timeZone: 'New York' }, /Did you mean "America\/New_York"/],
    [{ period: 'day', timeZone: 2 }, /must be a time zone/],
    [{ period: 'day', tz: 'UTC' }, /Did you mean "timeZone"/],
    [{ period: 'day', windowMs: '1d' }, /"period" and "windowMs" both/],
    [{ limits: [{ period: 'day', windowMs: '1d' }] }, /"period" and "windowMs" both/],
    [{ period: 'day', strategy: 'sliding-window' }, /fixed window.*Remove "strategy"/],
    [{ limits: [{ period: 'day', fillRate: 2 }] }, /Remove "fillRate"/],
    [{ windowMs: '1d', timeZone: 'UTC' }, /"timeZone" is for "period"/],
  ])('refuses %j', (options, message) => {
    expect(() => new Limiter(options)).toThrow(message);
  });

  it('is refused, at the boot and on a call, by a store that ignores it', async () => {
    const { store } = remoteStore(({ period, timeZone, ...limit }) => limit);
    const limiter = new Limiter({ period: 'day', store });
    await expect(limiter.consume('a')).rejects.toMatchObject(withCode('NO_PERIODS'));
    await expect(healthOf(store).verify()).rejects.toMatchObject(withCode('STORE_MISCONFIGURED'));
    expect((await new Limiter({ store }).consume('a')).allowed).toBe(true);
  });

  it('is refused by a primary that reads only version 1, which goes on answering other calls', async () => {
    const serving = serveStore();
    const server = ownServer();
    const answer = server.answer.bind(server);
    server.answer = (request, send) => answer({ ...request, version: request.version === 1 ? 1 : 99 }, send);
    try {
      const store = new ClusterStore();
      const calls = [{ period: 'day' }, {}].map((limit) => new Limiter({ ...limit, store }).consume('a'));
      expect(await Promise.allSettled(calls)).toMatchObject([
        { reason: withCode('UNKNOWN_FORMAT') },
        { value: { remaining: 99 } },
      ]);
      await expect(healthOf(store).verify()).rejects.toThrow(/"period".*Restart the whole cluster/);
    } finally {
      serving.close();
    }
  });

  it("turns on a database's clock", async () => {
    const { database, store } = recordStore(MARCH - 1000);
    const limiter = new Limiter({ max: 1, period: 'month', store });
    await limiter.consume('a');
    expect((await limiter.consume('a')).retryAfterMs).toBe(1000);
    database.now = MARCH;
    expect((await limiter.consume('a')).allowed).toBe(true);
  });
});

describe('settle', () => {
  it.each([
    [{ period: 'month' }],
    ...['fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'].map((strategy) => [
      { strategy, windowMs: '1d' },
    ]),
  ])(
    'after the window gives nothing back, and charges the excess to the current one: %j',
    async (options) => {
      const { clock, limiter } = limiterAt(FEBRUARY, { ...options, max: 10 });
      const [less, more] = [limiter.consumeSync('a', 5), limiter.consumeSync('a', 5)];
      clock.now = MARCH;
      limiter.consumeSync('a', 4);
      await limiter.settle('a', less, 0);
      expect(await left(limiter)).toBe(6);
      await limiter.settle('a', more, 7);
      expect(await left(limiter)).toBe(4);
    },
  );

  it.each(['fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'])(
    'leaves a debt that ends after retryAfterMs, and not 1 ms before: %s',
    async (strategy) => {
      const { clock, limiter } = limiterAt(0, { strategy, max: 7, windowMs: 997 });
      const decision = limiter.consumeSync('a');
      clock.now += 100;
      await limiter.settle('a', decision, 30);
      clock.now += limiter.consumeSync('a').retryAfterMs - 1;
      expect(limiter.consumeSync('a').allowed).toBe(false);
      clock.now += 1;
      expect(limiter.consumeSync('a').allowed).toBe(true);
    },
  );

  it('charges nothing to a shared limit that it is too late for, when a write conflicts', async () => {
    const { database, store } = recordStore(FEBRUARY);
    const limits = [
      { max: 100, period: 'month' },
      { max: 10, windowMs: '1s', shared: true },
    ];
    const limiter = new Limiter({ limits, store });
    const decision = await limiter.consume('a', 5);
    database.now += 5000;
    await limiter.consume('b', 2);
    database.conflicts = 1;
    await limiter.settle('a', decision, 1);
    expect([database.conflicts, await left(limiter, 'c')]).toEqual([0, 8]);
  });

  it('takes a decision of wait, and wakes the next waiter', async () => {
    const limiter = new Limiter({ max: 10 });
    const decision = await limiter.wait('a', { cost: 10 });
    const next = limiter.wait('a', { cost: 6 });
    await limiter.settle('a', decision, 4);
    expect((await next).remaining).toBe(0);
  });

  it('does nothing a second time, after a refund, or for a refusal', async () => {
    const limiter = new Limiter({ max: 10 });
    const [twice, refunded, refused] = [2, 2, 9].map((cost) => limiter.consumeSync('a', cost));
    await limiter.refund('a', 2, refunded);
    const results = [twice, twice, refunded, refused].map((decision) => limiter.settle('a', decision, 3));
    expect(await Promise.all(results)).toEqual([true, false, false, false]);
    expect(await left(limiter)).toBe(7);
  });

  it('rejects bad input, and can still be called afterwards', async () => {
    const limiter = new Limiter({ max: 10 });
    const decision = await limiter.consume('a', 5);
    for (const cost of [-1, NaN, Infinity, '3', undefined]) {
      await expect(limiter.settle('a', decision, cost)).rejects.toMatchObject(withCode('INVALID_COST'));
    }
    for (const other of [{ ...decision }, await limiter.check('a'), undefined]) {
      await expect(limiter.settle('a', other, 1)).rejects.toMatchObject(withCode('INVALID_ARGUMENT'));
    }
    await expect(limiter.settle(null, decision, 1)).rejects.toMatchObject(withCode('INVALID_KEY'));
    expect([await limiter.settle('a', decision, 1), await left(limiter)]).toEqual([true, 9]);
  });

  it("leaves the store's estimate during an outage, and settles the fallback's decisions in the fallback", async () => {
    causesOutage();
    jest.useFakeTimers();
    const { link, store } = remoteStore();
    const limiter = new Limiter({ max: 100, store, logger: silent });
    const [less, more] = [await limiter.consume('a', 10), await limiter.consume('a', 10)];
    link.isDown = true;
    const [during, after] = [await limiter.consume('a', 10), await limiter.consume('a', 10)];
    for (const [decision, cost] of [
      [less, 1],
      [more, 15],
      [during, 3],
    ]) {
      expect(await limiter.settle('a', decision, cost)).toBe(false);
    }
    expect(await left(limiter)).toBe(100 - 5 - 3 - 10);

    link.isDown = false;
    await jest.advanceTimersByTimeAsync(1000);
    expect([await limiter.settle('a', after, 0), await left(limiter)]).toEqual([false, 80]);
  });
});

describe('on a LocalFirstStore', () => {
  it.each([true, false])(
    'a month gets back what a burst limit is too late for (synced first: %s)',
    async (synced) => {
      jest.useFakeTimers({ now: FEBRUARY });
      const remote = new MemoryStore();
      const store = new LocalFirstStore(remote, { syncIntervalMs: '1h' });
      const [burst, month] = [
        { max: 1000, windowMs: '1s' },
        { max: 100, period: 'month' },
      ];
      const limiter = new Limiter({ name: 'api', limits: [burst, month], store });
      const decision = limiter.consumeSync('a', 50);
      if (synced) await store.sync();
      jest.advanceTimersByTime(5000);
      limiter.consumeSync('a', 10);
      await limiter.settle('a', decision, 20);
      for (let i = 0; i < 2; i++) await store.sync();
      const onRemote = (limit) => left(new Limiter({ name: 'api', ...limit, store: remote }));
      expect([await left(limiter), await onRemote(month)]).toEqual([70, 70]);
      expect(await onRemote(burst)).toBe(synced ? 990 : 940);
    },
  );

  it.each([3000, -3000])("a period turns on the remote's clock, which is %d ms ahead", async (skewMs) => {
    jest.useFakeTimers({ now: MARCH - 10_000 });
    const store = new LocalFirstStore(new MemoryStore({ now: () => Date.now() + skewMs }));
    const limiter = new Limiter({ max: 1, period: 'month', store });
    limiter.consumeSync('a');
    await jest.advanceTimersByTimeAsync(10_000 - skewMs - 1);
    expect(limiter.consumeSync('a')).toMatchObject({ allowed: false, retryAfterMs: 1 });
    await jest.advanceTimersByTimeAsync(1);
    expect(limiter.consumeSync('a').allowed).toBe(true);
    await jest.advanceTimersByTimeAsync(10_000);
    expect(limiter.consumeSync('a').allowed).toBe(false);
  });
});
