import { createJobs } from '@penstock/cluster-worker/core';
import { Limiter, MemoryStore } from '@penstock/rate-limit/core';
import { MemoryStore as ExpressStore } from 'express-rate-limit';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { flexible } from '../limiters.js';
import { freshKeys, HOUR_MS, perSecond, usedBytes } from '../load.js';
import { check, type Contender, type Figures, type Row, type Target } from '../row.js';

const nanosEach = (count: number, startedAt: number): number => 1e9 / perSecond(count, startedAt);

/** The keys' text exists before the first reading, so it isn't counted. */
async function fill(count: number, consume: (key: string, index: number) => unknown): Promise<Figures> {
  const keys = freshKeys(count);
  const before = usedBytes();
  const startedAt = performance.now();
  for (let i = 0; i < count; i++) await consume(keys[i], i);
  const nanos = nanosEach(count, startedAt);
  return { 'bytes each': (usedBytes() - before) / keys.length, 'ns each': nanos };
}

/** Repeats `turn` until it returns false. Gives the longest, with the garbage collector's pauses and without. */
async function longestTurn(turn: () => Promise<boolean>): Promise<Figures> {
  const collections: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => collections.push(...list.getEntries()));
  observer.observe({ type: 'gc' });
  const times = [performance.now()];
  for (let more = true; more; times.push(performance.now())) more = await turn();
  await setImmediate();
  collections.push(...observer.takeRecords());
  observer.disconnect();

  let [longest, longestOwn] = [0, 0];
  for (let i = 1; i < times.length; i++) {
    const ms = times[i] - times[i - 1];
    if (ms <= longestOwn) continue;
    const within = collections.filter(({ startTime }) => startTime >= times[i - 1] && startTime < times[i]);
    const ownMs = within.reduce((left, { duration }) => left - duration, ms);
    longest = Math.max(longest, ms);
    longestOwn = Math.max(longestOwn, ownMs);
  }
  return { 'longest pause ms': longest, 'without GC ms': longestOwn };
}

const NEW_KEYS_A_TURN = 250;

/**
 * Keys arrive as at a server, so that only the store holds their text. Then all but the last expire at once, and
 * the sweep has to take them out one by one.
 */
async function pauses(count: number): Promise<Figures> {
  let now = 0;
  const store = new MemoryStore({ maxKeys: count, now: () => now });
  const limiter = new Limiter({ max: 5, windowMs: HOUR_MS, store });
  let added = 0;
  const figures = await longestTurn(async () => {
    for (const end = Math.min(count, added + NEW_KEYS_A_TURN); added < end; added++) {
      if (added === count - 1) now++;
      limiter.consumeSync([10, added >> 16, (added >> 8) & 255, added & 255].join('.'));
    }
    if (added < count) {
      await setImmediate();
      return true;
    }
    if (now < HOUR_MS) check('the number of keys', store.size, count);
    now = HOUR_MS;
    await setTimeout(1);
    return store.size > 1;
  });
  await store.close();
  return figures;
}

const penstockKeys =
  (count: number): Contender =>
  () =>
  async () => {
    const longest = await pauses(count);
    const store = new MemoryStore({ maxKeys: count });
    const limiter = new Limiter({ max: 5, windowMs: HOUR_MS, store });
    const figures = await fill(count, (key) => void limiter.consumeSync(key));
    check('the number of keys', store.size, count);
    await store.close();
    globalThis.gc?.(); // Or the next round's pauses would include this one's garbage.
    return { ...figures, ...longest };
  };

export const keys: Row = {
  title: '1,000,000 keys, fixed window',
  maxRounds: 3,
  contenders: {
    Penstock: penstockKeys(1_000_000),
    'express-rate-limit': () => async () => {
      const store = new ExpressStore();
      store.init({ windowMs: HOUR_MS } as never);
      const figures = await fill(1_000_000, (key) => store.increment(key));
      check('the number of keys', store.current.size, 1_000_000);
      store.shutdown();
      return figures;
    },
    'rate-limiter-flexible': () => async () => {
      const limiter = new RateLimiterMemory({ ...flexible(5), keyPrefix: '' });
      let kept = 0;
      const figures = await fill(
        1_000_000,
        async (key) => (kept += (await limiter.consume(key)).consumedPoints),
      );
      check('the number of keys', kept, 1_000_000);
      return figures;
    },
  },
  targets: [
    { contender: 'Penstock', figure: 'bytes each', atMost: 64 },
    { contender: 'Penstock', figure: 'longest pause ms', atMost: 10 },
  ],
};

const waiters =
  (count: number): Contender =>
  () =>
  async () => {
    const limiter = new Limiter({ max: count, windowMs: HOUR_MS, maxWaiters: count });
    limiter.consumeSync('a', count);
    const before = usedBytes();
    let startedAt = performance.now();
    const waits = Array.from({ length: count }, () => limiter.wait('a'));
    const joining = nanosEach(count, startedAt);
    const bytes = (usedBytes() - before) / count;

    startedAt = performance.now();
    await limiter.reset('a');
    const decisions = await Promise.all(waits);
    check(
      'the order of the waiters',
      decisions.every(({ remaining }, i) => remaining === count - 1 - i),
      true,
    );
    return { 'bytes each': bytes, 'ns each': joining + nanosEach(count, startedAt) };
  };

const queuedJobs =
  (count: number): Contender =>
  () =>
  async () => {
    const jobs = createJobs({ logger: false });
    const figures = await fill(count, (_key, index) => {
      const added = jobs.add('empty', index);
      return index % 1000 === 999 ? added : undefined;
    });
    check('the number of waiting jobs', (await jobs.counts('empty')).waiting, count);

    let done = 0;
    const startedAt = performance.now();
    await new Promise<void>((resolve) => {
      void jobs.process('empty', () => void (++done === count && resolve()), { concurrency: 64 });
    });
    const draining = nanosEach(count, startedAt);
    await jobs.close();
    return { ...figures, 'ns each': figures['ns each'] + draining };
  };

/** Work that grew with the square would show as 10. Larger data misses the processor's caches more often. */
const noFasterThanTheWork = (contender: string, usual: string): Target[] => [
  { contender, over: [usual], figure: 'bytes each', atMost: 1.5 },
  { contender, over: [usual], figure: 'ns each', atMost: 2 },
];

export const growth: Row = {
  title: 'Ten times the usual size',
  maxRounds: 3,
  contenders: {
    '1,000,000 keys': penstockKeys(1_000_000),
    '10,000,000 keys': penstockKeys(10_000_000),
    '10,000 waiters': waiters(10_000),
    '100,000 waiters': waiters(100_000),
    '100,000 queued jobs': queuedJobs(100_000),
    '1,000,000 queued jobs': queuedJobs(1_000_000),
  },
  targets: [
    ...noFasterThanTheWork('10,000,000 keys', '1,000,000 keys'),
    { contender: '10,000,000 keys', figure: 'longest pause ms', atMost: 10 },
    ...noFasterThanTheWork('100,000 waiters', '10,000 waiters'),
    ...noFasterThanTheWork('1,000,000 queued jobs', '100,000 queued jobs'),
  ],
};
