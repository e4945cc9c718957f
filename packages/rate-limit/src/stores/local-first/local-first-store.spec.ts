import { jest } from '@jest/globals';
import fc from 'fast-check';
import { causesOutage } from '#support/fallbacks';
import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { Limiter } from '../../limiter/limiter.js';
import { describeStore } from '../../testing/describe-store.js';
import { healthOf } from '../failover/store-health.js';
import { MemoryStore } from '../memory/memory-store.js';
import { LocalFirstStore } from './local-first-store.js';

const STRATEGIES = ['fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'];

// Within one process and between two settlements, it is as exact as any store.
const sharedRemote = new MemoryStore();
describeStore('LocalFirstStore', () => new LocalFirstStore(sharedRemote, { syncIntervalMs: '1h' }));
// Left open, it would go on setting timers, and a later test counts them.
afterEach(() => sharedRemote.close());

/** Several processes around one remote, each with its own store and its own way there. */
function processes(count: number, options, { latencyMs = 0, ...storeOptions } = {}) {
  const memory = new MemoryStore();
  const network = { calls: 0, lines: [] as string[], error: undefined, losesReplies: false };
  const travel = () => latencyMs && new Promise((resolve) => setTimeout(resolve, latencyMs / 2));
  const counters = (policy) => ({
    async apply(call) {
      network.calls++;
      await travel();
      if (network.error) throw network.error;
      const verdict = memory.counters(policy).applySync(call);
      await travel();
      if (network.losesReplies) throw new Error('connection reset');
      return verdict;
    },
  });
  const note = (line: string) => network.lines.push(line);
  const logger = { log: note, warn: note, error: note };
  const limiterOn = (store) => new Limiter({ name: 'api', windowMs: '1h', store, logger, ...options });
  const remote = () => ({ name: 'far', reach: 'network', counters, clear: (name) => memory.clear(name) });
  const limiters = Array.from({ length: count }, () =>
    limiterOn(new LocalFirstStore(remote(), storeOptions)),
  );
  return { limiters, network, truth: limiterOn(memory) };
}

const pass = (ms: number) => jest.advanceTimersByTimeAsync(ms);
const countAllowed = (limiter, calls: number, key = 'a') =>
  Array.from({ length: calls }).filter(() => limiter.consumeSync(key).allowed).length;

/** What the process believes once it has asked the remote about the key. */
async function heard(limiter, key = 'a') {
  limiter.checkSync(key);
  await pass(100);
  return limiter.checkSync(key);
}

describe('with several processes', () => {
  beforeEach(() => void jest.useFakeTimers());
  afterEach(() => void jest.useRealTimers());

  it('sends one call for each active key and interval, and none when idle', async () => {
    const { limiters, network, truth } = processes(1, { max: 1e6 });
    for (const key of ['a', 'b', 'c']) countAllowed(limiters[0], 5000, key);
    await pass(5000);
    expect(network.calls).toBe(3);
    expect(truth.checkSync('b').remaining).toBe(995_000);
  });

  it.each(STRATEGIES)('%s: hears what others spend, refund and reset', async (strategy) => {
    const [first, second] = processes(2, { strategy, max: 10 }).limiters;
    const spent = first.consumeSync('a', 4);
    await pass(100);
    expect(await heard(second)).toMatchObject({ remaining: 6 });
    await first.refund('a', 1, spent);
    await pass(100);
    expect(await heard(second)).toMatchObject({ remaining: 7 });
    await first.setRemaining('a', 2);
    first.consumeSync('a');
    await pass(100);
    expect(await heard(second)).toMatchObject({ remaining: 1 });
    await first.reset('a');
    await pass(100);
    expect(await heard(second)).toMatchObject({ remaining: 10 });
  });

  it('passes on a block and its lifting, and takes no overspent key for a blocked one', async () => {
    const [first, second] = processes(2, { max: 2, windowMs: '10s', blockDurationMs: '1h' }).limiters;
    for (const limiter of [first, second]) countAllowed(limiter, 2);
    await pass(100);
    expect((await heard(second)).retryAfterMs).toBeLessThanOrEqual(10_000);
    first.consumeSync('a');
    await pass(100);
    expect((await heard(second)).retryAfterMs).toBeGreaterThan(3_590_000);
    await first.block('a', 0);
    await pass(10_000);
    expect(await heard(second)).toMatchObject({ allowed: true });
  });

  it('shares a limit among keys and processes', async () => {
    const [first, second] = processes(2, { limits: [{ max: 5 }, { max: 8, shared: true }] }).limiters;
    for (const key of ['a', 'b', 'c']) countAllowed(first, 2, key);
    await pass(100);
    await heard(second, 'd');
    expect([countAllowed(second, 1, 'e'), countAllowed(second, 5, 'f')]).toEqual([1, 1]);
    expect(first.checkSync('z').remaining).toBe(2);
  });

  it('counts what is spent while an answer is on its way', async () => {
    const [limiter] = processes(1, { max: 10 }, { latencyMs: 50 }).limiters;
    limiter.consumeSync('a', 3);
    await pass(140);
    limiter.consumeSync('a', 2);
    await pass(20);
    expect(limiter.checkSync('a').remaining).toBe(5);
    await pass(500);
    expect(limiter.checkSync('a').remaining).toBe(5);
  });

  it('gives a new window nothing for a refund from an old one', async () => {
    const { limiters, truth } = processes(1, { max: 2, windowMs: 1000 });
    const old = limiters[0].consumeSync('a');
    await pass(2000);
    limiters[0].consumeSync('a', 2);
    await limiters[0].refund('a', 1, old);
    await pass(100);
    expect([limiters[0].checkSync('a').remaining, truth.checkSync('a').remaining]).toEqual([0, 0]);
  });

  it('keeps the debt that refusals run up', async () => {
    const [limiter] = processes(1, { strategy: 'token-bucket', max: 2, minTokens: -2 }).limiters;
    countAllowed(limiter, 10);
    expect((await heard(limiter)).retryAfterMs).toBeGreaterThan(1.49 * 3_600_000);
  });

  it('overshoots by no more than it says', async () => {
    const setting = fc.record({
      strategy: fc.constantFrom(...STRATEGIES),
      count: fc.integer({ min: 1, max: 4 }),
      max: fc.integer({ min: 1, max: 150 }),
      latencyMs: fc.constantFrom(0, 20, 60),
      // Every 20 ms, each process gets up to two calls.
      ticks: fc.array(fc.array(fc.nat(2), { minLength: 4, maxLength: 4 }), { minLength: 80, maxLength: 80 }),
    });
    const property = fc.asyncProperty(setting, async ({ strategy, count, max, latencyMs, ticks }) => {
      const { limiters } = processes(count, { strategy, max, windowMs: '30d' }, { latencyMs });
      let allowed = 0;
      for (const calls of ticks) {
        limiters.forEach((limiter, i) => (allowed += countAllowed(limiter, calls[i])));
        await pass(20);
      }
      jest.clearAllTimers();
      const callsInALag = 2 * Math.ceil((100 + 2 * latencyMs) / 20);
      const offered = ticks.flatMap((calls) => calls.slice(0, count)).reduce((sum, calls) => sum + calls);
      expect(allowed).toBeGreaterThanOrEqual(Math.min(max, offered));
      expect(allowed - max).toBeLessThanOrEqual(Math.min((count - 1) * max, 2 * count * callsInALag));
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it('keeps the rate of a token bucket over time, since an overshoot is a debt', async () => {
    const { limiters } = processes(4, { strategy: 'token-bucket', max: 100, windowMs: 1000 });
    let allowed = 0;
    for (let tick = 0; tick < 400; tick++, await pass(50)) {
      for (const limiter of limiters) allowed += countAllowed(limiter, 20);
    }
    expect(allowed).toBeGreaterThan(20 * 100);
    expect(allowed).toBeLessThanOrEqual(20 * 100 + 4 * 100);
  });

  describe('when the remote fails', () => {
    it('goes on alone, and afterwards settles what still counts', async () => {
      causesOutage();
      const { limiters, network, truth } = processes(1, { max: 10, windowMs: '10s' });
      network.error = new Error('refused');
      await heard(limiters[0]);
      expect(healthOf(limiters[0].store).state).toBe('down');
      expect(countAllowed(limiters[0], 50)).toBe(10);
      await limiters[0].block('b', '1h');
      await pass(11_000);
      countAllowed(limiters[0], 3);

      network.error = undefined;
      await pass(500);
      expect(truth.checkSync('a').remaining).toBe(7);
      expect(truth.checkSync('b').allowed).toBe(false);
      expect(network.lines).toEqual([expect.stringMatching(/STORE_DOWN/), expect.stringMatching(/STORE_UP/)]);
    });

    it('sends no charge twice', async () => {
      causesOutage();
      const { limiters, network, truth } = processes(1, { max: 10 });
      network.losesReplies = true;
      countAllowed(limiters[0], 4);
      await pass(100);
      network.losesReplies = false;
      await pass(500);
      expect([(await heard(limiters[0])).remaining, truth.checkSync('a').remaining]).toEqual([6, 6]);
    });

    it('still counts a charge that never arrived, and sends a lost block again', async () => {
      causesOutage();
      const { limiters, network, truth } = processes(1, { max: 10 });
      network.error = new Error('refused');
      countAllowed(limiters[0], 4);
      await limiters[0].block('b', '1h');
      await pass(100);
      network.error = undefined;
      await pass(500);
      expect(await heard(limiters[0])).toMatchObject({ remaining: 6 });
      expect(truth.checkSync('b').allowed).toBe(false);
      // After a minute the remote has the last word again.
      await pass(60_000);
      expect(await heard(limiters[0])).toMatchObject({ remaining: 10 });
    });

    it('stops the boot on wrong credentials, and otherwise logs them once', async () => {
      const { limiters, network } = processes(1, { max: 10 });
      network.error = new PenstockError('PENSTOCK_STORE_CREDENTIALS', 'Wrong password.');
      await expect(healthOf(limiters[0].store).verify()).rejects.toBe(network.error);
      for (const key of ['a', 'b']) await heard(limiters[0], key);
      expect(network.lines).toEqual([expect.stringMatching(/Wrong password.*PENSTOCK_NOT_SETTLED/)]);
    });
  });

  it('keeps an active key through a flood of new ones, within maxKeys', async () => {
    const { limiters, truth } = processes(1, { max: 1 }, { maxKeys: 100 });
    let allowed = 0;
    for (let i = 0; i < 150; i++) {
      limiters[0].consumeSync(i);
      allowed += countAllowed(limiters[0], 1);
    }
    expect(allowed).toBe(1);
    expect(limiters[0].store.size).toBeLessThanOrEqual(100);
    await pass(100);
    expect(truth.checkSync(0).allowed).toBe(false);
  });

  it('forgets expired keys, and then has no timer left', async () => {
    const [limiter] = processes(1, {
      limits: [{ max: 5 }, { max: 5000, shared: true }],
      windowMs: 1000,
    }).limiters;
    for (let i = 0; i < 1000; i++) limiter.consumeSync(i);
    expect(limiter.store.size).toBe(1001);
    await pass(11_000);
    expect([limiter.store.size, jest.getTimerCount()]).toEqual([0, 0]);
    expect(countAllowed(limiter, 9)).toBe(5);
  });

  it('settles when it is closed', async () => {
    const { limiters, truth } = processes(1, { max: 10 });
    countAllowed(limiters[0], 4);
    await limiters[0].store.close();
    expect(truth.checkSync('a').remaining).toBe(6);
    expect(() => limiters[0].consumeSync('a')).toThrow(/PENSTOCK_CLOSED/);
  });
});

it('refuses a bad remote or interval', () => {
  expect(() => new LocalFirstStore({ url: 'redis://cache' })).toThrow(/"remote" must be a store/);
  expect(() => new LocalFirstStore(new MemoryStore(), { syncInterval: 5 })).toThrow(/"syncIntervalMs"\?/);
});
