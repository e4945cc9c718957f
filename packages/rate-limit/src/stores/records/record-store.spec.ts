import { jest } from '@jest/globals';
import fc from 'fast-check';
import { causesOutage } from '#support/fallbacks';
import { Limiter } from '../../limiter/limiter.js';
import { describeStore } from '../../testing/describe-store.js';
import { MemoryStore } from '../memory/memory-store.js';
import { RecordStore } from './record-store.js';

/** The smallest adapter there can be. `pause` runs before each step, as a network would. */
function mapAdapter({ atomic = false, pause = async () => {}, now = () => Date.now() } = {}) {
  const records = new Map();
  const holds = ({ id, version }) => records.get(id)?.version === version;
  const save = ({ id, data }) => (records.set(id, { data, version: {} }), id);
  const adapter = {
    name: 'map',
    durable: true,
    records,
    read: jest.fn(() => pause().then(() => ({ now: now(), records: new Map(records) }))),
    write: jest.fn((changes: never[]) => pause().then(() => changes.filter(holds).map(save))),
    async clear(prefix: string) {
      for (const id of records.keys()) if (id.startsWith(prefix)) records.delete(id);
    },
  };
  const writeAll = (changes) => pause().then(() => changes.every(holds) && changes.every(save));
  return atomic ? { ...adapter, writeAll } : adapter;
}

const logger = { log: () => {}, warn: jest.fn(), error: () => {} };
const limiterOn = (store, options = {}) =>
  new Limiter({ name: 'api', max: 5, windowMs: '1h', storeTimeoutMs: '1m', logger, store, ...options });
const all = (count: number, call) => Promise.all(Array.from({ length: count }, (_, i) => call(i)));

afterEach(() => {
  jest.useRealTimers();
  logger.warn.mockClear();
});

describeStore('RecordStore', () => new RecordStore(mapAdapter()));

it('takes 1,000 calls on a hot key to the database in one read and one write', async () => {
  const adapter = mapAdapter();
  const limiter = limiterOn(new RecordStore(adapter));
  await all(1000, () => limiter.consume('a'));
  await all(1000, () => limiter.consume('a'));
  // The second thousand were all refused, which writes nothing.
  expect([adapter.read.mock.calls.length, adapter.write.mock.calls.length]).toEqual([2, 1]);
});

it('decides as the memory store does, on any timeline', async () => {
  const strategy = fc.constantFrom(
    'fixed-window',
    'sliding-window',
    'sliding-window-counter',
    'token-bucket',
  );
  const limit = fc.record({
    strategy,
    max: fc.integer({ min: 1, max: 6 }),
    windowMs: fc.constantFrom(40, 100),
    blockDurationMs: fc.constantFrom(0, 70),
    shared: fc.boolean(),
  });
  const step = fc.record({
    afterMs: fc.nat(30),
    action: fc.constantFrom('consume', 'consume', 'check', 'charge', 'refund', 'block', 'set', 'reset'),
    key: fc.constantFrom('a', 'b'),
    amount: fc.constantFrom(0, 0.5, 1, 3),
  });
  const property = fc.asyncProperty(
    fc.array(limit, { minLength: 1, maxLength: 3 }),
    fc.array(step, { maxLength: 40, size: 'max' }),
    async (limits, steps) => {
      let time = 1e12;
      const now = () => time;
      const stores = [new RecordStore(mapAdapter({ now })), new MemoryStore({ now })];
      const [records, memory] = stores.map((store) => limiterOn(store, { limits }));
      for (const { afterMs, action, key, amount } of steps) {
        time += afterMs;
        expect({ ...(await records.decide(action, key, amount)) }).toEqual({
          ...memory.decide(action, key, amount),
        });
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

it.each([true, false])(
  'counts exactly what passed, however stores interleave (writeAll: %s)',
  async (atomic) => {
    const limits = [{ max: 3 }, { max: 7, shared: (key) => key[0] }, { max: 1000, shared: true }];
    const property = fc.asyncProperty(fc.infiniteStream(fc.nat(3)), async (delays) => {
      const pause = async () => {
        for (let turns = delays.next().value; turns > 0; turns--) await new Promise(setImmediate);
      };
      const adapter = mapAdapter({ atomic, pause });
      const limiters = [1, 2, 3].map(() => limiterOn(new RecordStore(adapter), { limits }));
      const passed: string[] = [];
      await all(9, async (caller) => {
        for (let i = 0; i < 6; i++) {
          const key = ['a1', 'a2', 'a3', 'b1', 'b2'][(caller + i) % 5];
          if ((await limiters[caller % 3].consume(key)).allowed) passed.push(key);
        }
      });
      await all(3, (i) => limiters[i].store.close());

      const count = (prefix: string) => passed.filter((key) => key.startsWith(prefix)).length;
      expect(Math.max(...passed.map(count))).toBeLessThanOrEqual(3);
      expect(count('a')).toBeLessThanOrEqual(7);
      if (atomic) expect([count('a'), count('b')]).toEqual([7, 6]);
      const total = limiterOn(new RecordStore(adapter), { limits: [limits[2]] });
      expect(await total.check('any')).toMatchObject({ remaining: 1000 - passed.length });
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  },
);

it('keeps a long sliding window small, and never lets it pass too much', async () => {
  let time = 1e12;
  const adapter = mapAdapter({ now: () => time });
  const options = { strategy: 'sliding-window', max: 2100, windowMs: 1_000_000 };
  const limiter = limiterOn(new RecordStore(adapter), options);
  for (let i = 0; i < 2100; i++, time += 7) await limiter.consume('a');
  expect(adapter.records.get('c/api/a').data.length).toBeLessThan(12_000);

  time = 1e12 + 1_000_000 + 700;
  expect((await limiter.check('a')).remaining).toBeLessThanOrEqual(101);
  time += 1000;
  expect((await limiter.check('a')).remaining).toBeGreaterThanOrEqual(101);
});

it('refunds a recent call to a long sliding window', async () => {
  let time = 1e12;
  const options = { strategy: 'sliding-window', max: 2001, windowMs: 1_000_000 };
  const limiter = limiterOn(new RecordStore(mapAdapter({ now: () => time })), options);
  const decisions = [];
  for (let i = 0; i < 2001; i++, time += 7) decisions.push(await limiter.consume('a'));
  await Promise.all(decisions.slice(-500).map((decision) => limiter.refund('a', 1, decision)));
  expect((await limiter.check('a')).remaining).toBe(500);
});

describe('with a database that hangs', () => {
  function hanging() {
    jest.useFakeTimers();
    let thaw: () => void;
    let frozen = new Promise<void>((resolve) => (thaw = resolve));
    const adapter = mapAdapter({ pause: () => frozen });
    return { adapter, store: new RecordStore(adapter), thaw, reconnect: () => (frozen = Promise.resolve()) };
  }

  it('replays no backlog once it answers again', async () => {
    causesOutage();
    const { adapter, store, thaw } = hanging();
    const limiter = limiterOn(store, { storeTimeoutMs: 500 });
    const first = limiter.consume('a');
    await jest.advanceTimersByTimeAsync(10);
    const second = limiter.consume('a');
    await jest.advanceTimersByTimeAsync(700);
    await Promise.all([first, second]);
    thaw();
    await jest.advanceTimersByTimeAsync(1000);
    expect([...adapter.records.keys()]).toEqual(['c/penstock:probe/']);
  });

  it('gives up on a connection that never answers, and goes on with the next', async () => {
    const { store, reconnect } = hanging();
    const stuck = store.leases.acquire('lock', 1000, 1).catch((error) => error);
    await jest.advanceTimersByTimeAsync(12_000);
    expect(await stuck).toMatchObject({ code: 'PENSTOCK_STORE_UNAVAILABLE' });
    reconnect();
    const next = store.leases.acquire('lock', 1000, 1);
    await jest.advanceTimersByTimeAsync(10);
    expect(await next).toBeGreaterThan(0);
  });
});

it('takes a long run of lost races for no outage', async () => {
  jest.useFakeTimers();
  const adapter = mapAdapter({ pause: () => new Promise((resolve) => setTimeout(resolve, 50)) });
  for (let i = 0; i < 30; i++) adapter.write.mockResolvedValueOnce([]);
  const decision = limiterOn(new RecordStore(adapter), { storeTimeoutMs: 500, onStoreError: 'deny' }).consume(
    'a',
  );
  await jest.advanceTimersByTimeAsync(3000);
  expect(await decision).toMatchObject({ allowed: true });
});

it('gives up on a record that others always write first', async () => {
  const store = new RecordStore({ ...mapAdapter(), write: async () => [] });
  await expect(store.leases.acquire('lock', 1000, 1)).rejects.toThrow(/can't keep up.*STORE_UNAVAILABLE/);
});

it('warns once that sweeps fail, and keeps trying', async () => {
  jest.useFakeTimers();
  const sweep = jest.fn(() => Promise.reject(new Error('no')));
  void limiterOn(new RecordStore({ ...mapAdapter(), sweep })).consume('a');
  await jest.advanceTimersByTimeAsync(180_000);
  expect(sweep).toHaveBeenCalledTimes(3);
  expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('PENSTOCK_SWEEP_FAILED')]]);
});

it('answers the calls in hand when it is closed, and refuses later ones', async () => {
  const limiter = limiterOn(new RecordStore(mapAdapter()));
  const inHand = limiter.consume('a');
  await limiter.store.close();
  expect(await Promise.race([inHand, 'pending'])).toMatchObject({ remaining: 4 });
  await expect(limiter.consume('a')).rejects.toMatchObject({ code: 'PENSTOCK_CLOSED' });
});
