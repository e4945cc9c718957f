import { createJobs } from '@penstock/cluster-worker/core';
import { Limiter, MemoryStore } from '@penstock/rate-limit/core';
import { MemoryStore as ExpressStore } from 'express-rate-limit';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { flexible } from '../limiters.js';
import { freshKeys, HOUR_MS, perSecond, usedBytes } from '../load.js';
import { check, type Contender, type Figures, type Row, type Target } from '../row.js';

const nanosEach = (count: number, startedAt: number): number => 1e9 / perSecond(count, startedAt);

/** A pause is the time of this many calls, so that tables which grow at about the same time add up. */
const CALLS_A_TURN = 250;

/** The keys' text exists before the first reading, so it isn't counted. Pauses include the garbage collector's. */
async function fill(count: number, consume: (key: string, index: number) => unknown): Promise<Figures> {
  const keys = freshKeys(count);
  const before = usedBytes();
  const startedAt = performance.now();
  let longestMs = 0;
  for (let i = 0; i < count;) {
    const turnStartedAt = performance.now();
    for (const end = Math.min(count, i + CALLS_A_TURN); i < end; i++) await consume(keys[i], i);
    longestMs = Math.max(longestMs, performance.now() - turnStartedAt);
  }
  const nanos = nanosEach(count, startedAt);
  return {
    'bytes each': (usedBytes() - before) / keys.length,
    'ns each': nanos,
    'longest growth ms': longestMs,
  };
}

/** The longest turn of the event loop until `done`. */
async function longestTurnMs(done: () => boolean): Promise<number> {
  let longest = 0;
  while (!done()) {
    const startedAt = performance.now();
    await new Promise((resolve) => setTimeout(resolve, 1));
    longest = Math.max(longest, performance.now() - startedAt - 1);
  }
  return longest;
}

/** All keys but the last expire at once, so the sweep has to take them out one by one. */
const penstockKeys =
  (count: number): Contender =>
  () =>
  async () => {
    let now = 0;
    const store = new MemoryStore({ maxKeys: count, now: () => now });
    const limiter = new Limiter({ max: 5, windowMs: HOUR_MS, store });
    const figures = await fill(count, (key, index) => {
      if (index === count - 1) now++;
      limiter.consumeSync(key);
    });
    check('the number of keys', store.size, count);
    now = HOUR_MS;
    const sweepMs = await longestTurnMs(() => store.size === 1);
    await store.close();
    return { ...figures, 'longest sweep ms': sweepMs };
  };

const shortPauses = (contender: string): Target[] =>
  ['longest growth ms', 'longest sweep ms'].map((figure) => ({ contender, figure, atMost: 10 }));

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
  targets: [{ contender: 'Penstock', figure: 'bytes each', atMost: 64 }, ...shortPauses('Penstock')],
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
    return { 'bytes each': figures['bytes each'], 'ns each': figures['ns each'] + draining };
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
    ...shortPauses('10,000,000 keys'),
    ...noFasterThanTheWork('100,000 waiters', '10,000 waiters'),
    ...noFasterThanTheWork('1,000,000 queued jobs', '100,000 queued jobs'),
  ],
};
