import { jest } from '@jest/globals';
import fc from 'fast-check';
import { Limiter } from '../../limiter/limiter.js';
import { describeStore } from '../../testing.js';
import { MemoryStore } from './memory-store.js';
import { PAGE_ROWS } from './page.js';

describeStore('MemoryStore', () => new MemoryStore());

describe('MemoryStore', () => {
  beforeEach(() => void jest.useFakeTimers());
  afterEach(() => void jest.useRealTimers());

  it.each(['fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'] as const)(
    'forgets 1,000 %s keys after silence, and then has no timer',
    (strategy) => {
      const store = new MemoryStore();
      const limiter = new Limiter({ strategy, max: 5, windowMs: '1s', store });
      for (let key = 0; key < 1000; key++) limiter.consumeSync(key);
      expect(store.size).toBe(1000);

      jest.advanceTimersByTime(3000);
      expect(store.size).toBe(0);
      expect(jest.getTimerCount()).toBe(0);
      expect(limiter.consumeSync(1).remaining).toBe(4);
    },
  );

  it('sweeps expired keys from among live ones, a slice at a time', () => {
    const store = new MemoryStore();
    const limiter = new Limiter({ max: 5, windowMs: '10s', store });
    for (let key = 0; key < 20_000; key++) limiter.consumeSync(key);
    jest.advanceTimersByTime(5500);
    limiter.consumeSync('late', 3);

    jest.advanceTimersByTime(4499);
    jest.advanceTimersToNextTimer();
    expect(store.size).toBeGreaterThan(1);
    jest.advanceTimersByTime(100);
    expect(store.size).toBe(1);
    expect(limiter.consumeSync('late').remaining).toBe(1);
  });

  it('keeps every count right while a hundred thousand keys come and go', () => {
    const store = new MemoryStore();
    const limiter = new Limiter({ max: 10, windowMs: '10s', store });
    const keys = Array.from({ length: 100_000 }, (_, key) => key);
    for (const key of keys.filter((key) => key % 2 === 0)) limiter.consumeSync(key);
    jest.advanceTimersByTime(5000);
    for (const key of keys) limiter.consumeSync(`${key}`, key % 5);
    jest.advanceTimersByTime(7000);

    const expected = keys.map((key) => (key % 2 === 0 ? 10 : 10 - (key % 5)));
    expect(store.size).toBe(expected.filter((remaining) => remaining < 10).length);
    expect(keys.filter((key) => limiter.checkSync(key).remaining !== expected[key])).toEqual([]);
  });

  it.each(['sliding-window', 'sliding-window-counter', 'token-bucket'] as const)(
    'moves the whole of a %s row to another page',
    async (strategy) => {
      const limiter = new Limiter({ strategy, max: 10, windowMs: '10s' });
      const alone = new Limiter({ strategy, max: 10, windowMs: '10s' });
      for (let key = 0; key < PAGE_ROWS; key++) limiter.consumeSync(key, 10);
      for (const waitMs of [9000, 300]) {
        jest.advanceTimersByTime(waitMs);
        for (const each of [limiter, alone]) each.consumeSync('last', 4);
      }
      await limiter.reset(0);
      expect(limiter.consumeSync('last', 9)).toEqual(alone.consumeSync('last', 9));
    },
  );

  it('decides a known key of a fixed window as it decides any call', () => {
    const limit = fc.record({
      max: fc.constantFrom(0, 0.3, 1, 3, Infinity),
      blockDurationMs: fc.constantFrom(0, 0, 0, 7),
    });
    const call = fc.record({
      limit: fc.nat(1),
      action: fc.constantFrom('consume', 'consume', 'consume', 'charge', 'refund'),
      amount: fc.constantFrom(0, 0.1, 1, 3, 4),
      afterMs: fc.constantFrom(0, 0, 1, 9, 10),
    });
    const property = fc.property(
      fc.tuple(limit, limit),
      fc.array(call, { minLength: 30 }),
      (limits, calls) => {
        let now = 0;
        const [fast, general] = [0, 1].map(() => {
          const store = new MemoryStore({ now: () => now });
          return limits.map((each) =>
            store.counters(new Limiter({ ...each, name: 'api', windowMs: 10 }).policy),
          );
        });
        for (const { limit, action, amount, afterMs } of calls) {
          now += afterMs;
          const known = action === 'consume' && fast[limit].consumeKnown('a', amount);
          const verdict = known || fast[limit].applySync({ action, key: 'a', amount });
          const expected = general[limit].applySync({ action, key: 'a', amount });
          expect([verdict, verdict.at]).toEqual([expected, now]);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('neither frees a refused key nor loses an active newcomer in a flood of new keys', () => {
    const store = new MemoryStore({ maxKeys: 1000 });
    const limiter = new Limiter({ max: 20, windowMs: '1h', store });
    for (let call = 0; call <= 20; call++) limiter.consumeSync('greedy');

    let passed = 0;
    for (let key = 0; key < 50_000; key++) {
      limiter.consumeSync(key);
      if (key > 10_000 && key % 100 === 0) passed += Number(limiter.consumeSync('newcomer').allowed);
    }
    expect(store.size).toBeLessThanOrEqual(1000);
    expect(limiter.consumeSync('greedy').allowed).toBe(false);
    expect(passed).toBe(20);
  });

  it('drops expired keys before live ones when it is full', () => {
    let now = 0;
    const store = new MemoryStore({ maxKeys: 100, now: () => now });
    const [short, long] = ['1s', '1h'].map((windowMs) => new Limiter({ max: 1, windowMs, store }));
    for (let key = 0; key < 50; key++) [long, short].forEach((limiter) => limiter.consumeSync(key));
    now = 1000;
    for (let key = 50; key < 100; key++) long.consumeSync(key);
    for (let key = 0; key < 100; key++) expect(long.checkSync(key).allowed).toBe(false);
  });

  it('gives no free allowance and no extra hour when the clock steps back', () => {
    const limiter = new Limiter({ max: 1, windowMs: '1m' });
    limiter.consumeSync('a');
    jest.setSystemTime(Date.now() - 3_600_000);
    expect(limiter.consumeSync('a')).toMatchObject({ allowed: false, retryAfterMs: 60_000 });
    jest.advanceTimersByTime(60_000);
    expect(limiter.consumeSync('a').allowed).toBe(true);
  });

  it('starts fences above those of a store that ran before it', async () => {
    const before = await new MemoryStore().leases.acquire('lock', 1000, 1);
    jest.advanceTimersByTime(1);
    expect(await new MemoryStore().leases.acquire('lock', 1000, 1)).toBeGreaterThan(before);
  });
});
