import { jest } from '@jest/globals';
import { causesOutage } from '#support/fallbacks';
import { Limiter, MemoryStore, PenstockError, type LimiterOptions, type Store } from '../../core.js';
import { misconfigured } from '../store.js';
import { healthOf } from './store-health.js';

/** A remote store whose answers a test can delay, withhold or replace. */
function setUp(options: LimiterOptions = {}) {
  const memory = new MemoryStore();
  const remote = { calls: 0, before: async (): Promise<unknown> => undefined };
  const store: Store = {
    name: 'remote',
    reach: 'network',
    counters: (policy) => ({
      async apply(call) {
        if (call.key !== '') remote.calls++;
        await remote.before();
        return memory.counters(policy).applySync(call);
      },
    }),
    clear: (limiter) => memory.clear(limiter),
    close: () => memory.close(),
  };
  const lines: string[] = [];
  const write = (line: string) => lines.push(line.match(/PENSTOCK_\w+/)[0]);
  const logger = { log: write, warn: write, error: write };
  const limiter = new Limiter({ max: 2, windowMs: '1h', store, logger, ...options });
  const allowed = async (calls: number) =>
    (await Promise.all(Array.from({ length: calls }, () => limiter.consume('a')))).filter((d) => d.allowed)
      .length;
  return { remote, store, limiter, lines, allowed };
}

function fail(error: Error) {
  causesOutage();
  return Promise.reject(error);
}
const refuse = () => fail(new Error('ECONNREFUSED'));
const hang = () => new Promise(() => {});
const after = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

beforeEach(() => void jest.useFakeTimers({ now: 0 }));
afterEach(() => void jest.useRealTimers());

it.each([
  ['fallback', 2],
  ['allow', 10],
  ['deny', 0],
] as const)('follows onStoreError: %s, with one line down and one up', async (onStoreError, passes) => {
  const { remote, store, lines, allowed } = setUp({ onStoreError });
  const events = [];
  healthOf(store).subscribe(({ type }) => events.push(type));
  remote.before = refuse;
  expect((await allowed(1)) + (await allowed(9))).toBe(passes);
  await jest.advanceTimersByTimeAsync(10_000);
  expect(remote.calls).toBe(1);

  remote.before = async () => {};
  await jest.advanceTimersByTimeAsync(250);
  expect(await allowed(10)).toBe(2);
  expect(lines).toEqual(['PENSTOCK_STORE_DOWN', 'PENSTOCK_STORE_UP']);
  expect(events).toEqual(['store-down', 'store-up']);
});

it('gives up on a silent store after storeTimeoutMs, and then does not wait for it', async () => {
  causesOutage();
  const { remote, limiter } = setUp({ storeTimeoutMs: 400 });
  remote.before = hang;
  const answeredAt = limiter.consume('a').then(() => Date.now());
  await jest.advanceTimersByTimeAsync(1000);
  expect(await answeredAt).toBeGreaterThanOrEqual(400);
  expect(await answeredAt).toBeLessThanOrEqual(460);
  expect(await limiter.consume('a')).toMatchObject({ allowed: true, remaining: 0 });
});

it('stays exact through a long backlog that keeps moving', async () => {
  const { remote, lines, allowed } = setUp();
  remote.before = () => after(remote.calls * 400);
  const passed = allowed(50);
  await jest.advanceTimersByTimeAsync(20_000);
  expect(await passed).toBe(2);
  expect(lines).toEqual([]);
});

it('does not take a stall of its own event loop for an outage', async () => {
  jest.useRealTimers();
  const { remote, limiter, lines } = setUp({ storeTimeoutMs: 80 });
  remote.before = () => after(1).then(() => new Promise(setImmediate));
  const decision = limiter.consume('a');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  await decision;
  expect(lines).toEqual([]);
});

it('lets one bad call fail alone', async () => {
  const { remote, limiter, lines } = setUp();
  remote.before = () => Promise.reject(new PenstockError('PENSTOCK_UNKNOWN_FORMAT', 'Unreadable.'));
  await expect(limiter.consume('a')).rejects.toThrow('Unreadable.');
  expect(lines).toEqual([]);
});

it('says so when a block or a reset cannot be kept', async () => {
  const { remote, limiter } = setUp();
  remote.before = refuse;
  for (const change of [() => limiter.block('a', '1m'), () => limiter.reset('a'), () => limiter.clear()]) {
    await expect(change()).rejects.toMatchObject({ code: 'PENSTOCK_STORE_UNAVAILABLE' });
  }
});

it('does not refund to the store what the fallback counted', async () => {
  const { remote, limiter, allowed } = setUp();
  await allowed(2);
  remote.before = refuse;
  const local = await limiter.consume('a');
  remote.before = async () => {};
  await jest.advanceTimersByTimeAsync(250);
  await limiter.refund('a', 1, local);
  expect(await allowed(1)).toBe(0);
});

it('lets a wait with a timeout of 0 pass if there is room now', async () => {
  const { remote, limiter } = setUp();
  remote.before = () => after(5);
  const outcomes = Promise.allSettled([limiter.wait('a', { timeoutMs: 0, cost: 2 })]);
  await jest.advanceTimersByTimeAsync(20);
  expect(await outcomes).toMatchObject([{ value: { allowed: true } }]);

  const refused = Promise.allSettled([limiter.wait('a', { timeoutMs: 0 })]);
  await jest.advanceTimersByTimeAsync(20);
  expect(await refused).toMatchObject([{ reason: { code: 'PENSTOCK_WAIT_TIMEOUT' } }]);
});

it('explains that a remote store cannot decide synchronously', () => {
  expect(() => setUp().limiter.consumeSync('a')).toThrow('Use await consume()');
});

describe('a refusal that this process knows of', () => {
  it('holds through an outage, for that cost and above, until its own end', async () => {
    const { remote, limiter, allowed } = setUp({ windowMs: '1m' });
    expect(await allowed(3)).toBe(2);
    remote.before = refuse;
    await jest.advanceTimersByTimeAsync(59_000);
    expect(await limiter.consume('a')).toMatchObject({ allowed: false, retryAfterMs: 1000 });
    expect(await limiter.check('a', 2)).toMatchObject({ allowed: false });
    expect(await limiter.consume('b')).toMatchObject({ allowed: true });
    await jest.advanceTimersByTimeAsync(1000);
    expect(await allowed(3)).toBe(2);
  });

  it('is not displaced by the refusal of a higher cost, nor does that one refuse a lower', async () => {
    const { remote, limiter, allowed } = setUp();
    await allowed(3);
    await Promise.all([limiter.consume('a', 5), limiter.consume('b', 5)]);
    remote.before = refuse;
    expect([await allowed(1), (await limiter.consume('b')).allowed]).toEqual([0, true]);
  });

  it('ends with a reset through any limiter of that name, or once the store has allowed the key', async () => {
    const { remote, store, limiter, allowed } = setUp();
    for (const key of ['a', 'b', 'c']) for (let i = 0; i < 3; i++) await limiter.consume(key);
    await new Limiter({ name: limiter.name, store, max: 9, windowMs: '1h' }).reset('a');
    await store.clear();
    await limiter.consume('b');
    remote.before = refuse;
    expect(await allowed(1)).toBe(1);
    expect([(await limiter.consume('b')).allowed, (await limiter.consume('c')).allowed]).toEqual([
      true,
      false,
    ]);
  });

  it('gives way to onStoreError: allow', async () => {
    const { remote, allowed } = setUp({ onStoreError: 'allow' });
    await allowed(3);
    remote.before = refuse;
    expect(await allowed(3)).toBe(3);
  });
});

describe('a wrong set-up', () => {
  const lackRight = () => fail(misconfigured('The user may not write.'));

  it('rejects the check at boot, and logs nothing', async () => {
    const { remote, store, lines } = setUp();
    remote.before = lackRight;
    await expect(healthOf(store).verify()).rejects.toMatchObject({ code: 'PENSTOCK_STORE_MISCONFIGURED' });
    expect(lines).toEqual([]);
  });

  it('is logged once where there is no boot, and limits follow onStoreError until it is mended', async () => {
    const { remote, store, limiter, lines, allowed } = setUp();
    remote.before = lackRight;
    expect(await allowed(5)).toBe(2);
    await jest.advanceTimersByTimeAsync(10_000);
    expect(healthOf(store)).toMatchObject({
      state: 'down',
      problem: { code: 'PENSTOCK_STORE_MISCONFIGURED' },
    });
    await expect(limiter.reset('a')).rejects.toThrow('The user may not write.');

    remote.before = async () => {};
    await jest.advanceTimersByTimeAsync(1000);
    expect(healthOf(store)).toMatchObject({ state: 'up', problem: undefined });
    expect(lines).toEqual(['PENSTOCK_STORE_MISCONFIGURED', 'PENSTOCK_STORE_UP']);
  });

  it('is found as soon as a server that was away at boot is reached', async () => {
    const { remote, store, lines } = setUp();
    remote.before = refuse;
    await healthOf(store).verify();
    remote.before = lackRight;
    await jest.advanceTimersByTimeAsync(10_000);
    expect(lines).toEqual(['PENSTOCK_STORE_DOWN', 'PENSTOCK_STORE_MISCONFIGURED']);
  });

  it('is looked for again only when more is needed of the store', async () => {
    const { store } = setUp();
    const asked = [];
    store.verify = async ({ strategies, leases }) => void asked.push([[...strategies], leases]);
    const health = healthOf(store);
    await Promise.all([health.verify(), health.verify()]);
    new Limiter({ store, strategy: 'sliding-window' });
    health.needLeases();
    await health.verify();
    expect(asked).toEqual([
      [['fixed-window'], false],
      [['fixed-window', 'sliding-window'], true],
    ]);
  });
});

describe('cacheRefusalsMs', () => {
  it('keeps a flood from the store, and counts the wait down', async () => {
    const { remote, limiter, allowed } = setUp({ cacheRefusalsMs: '1s' });
    await allowed(3);
    await jest.advanceTimersByTimeAsync(999);
    expect(await allowed(1000)).toBe(0);
    expect((await limiter.consume('a')).retryAfterMs).toBe(3_600_000 - 999);
    expect(remote.calls).toBe(3);
    await jest.advanceTimersByTimeAsync(1);
    await allowed(1);
    expect(remote.calls).toBe(4);
  });

  it('never repeats a refusal past its end, for a smaller cost, or after a reset', async () => {
    const { limiter, allowed } = setUp({ cacheRefusalsMs: '1m', windowMs: 100 });
    await allowed(3);
    await jest.advanceTimersByTimeAsync(100);
    expect(await allowed(1)).toBe(1);
    expect((await limiter.consume('a', 2)).allowed).toBe(false);
    expect(await allowed(2)).toBe(1);
    await limiter.reset('a');
    expect(await allowed(1)).toBe(1);
  });
});
