import { fixture } from '#support/fixtures';
import { startNode } from '#support/processes';
import { jest } from '@jest/globals';
import type { Clock } from '../../src/jobs/clock.js';
import { PacedChannel } from '../../src/jobs/embedded/broker/paced-channel.js';
import { EmbeddedEngine } from '../../src/jobs/embedded/embedded-engine.js';
import { MAX_UNREAD_SIZE } from '../../src/jobs/embedded/memory.js';
import { UNBLOCK_INTERVAL_MS, type Delivery, type NewJob, type Outcome } from '../../src/jobs/engine.js';
import { range, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
const DONE: Outcome = { type: 'completed', result: '"done"' };
const BLOCKED: Outcome = { type: 'blocked', group: 'g' };

function job(id: string | number, more: Partial<NewJob> = {}): NewJob {
  return {
    name: 'a',
    id: `${id}`,
    data: `"${id}"`,
    delayMs: 0,
    priority: 0,
    isTick: false,
    mayExist: false,
    ...more,
  };
}

/** An engine on a clock that only the test moves. */
function start(settings = {}) {
  let now = 1000;
  const timers = new Set<{ at: number; fire: () => void; ref: boolean }>();
  const clock: Clock = {
    now: () => now,
    at(at, fire, { ref = true } = {}) {
      const timer = { at, fire, ref };
      timers.add(timer);
      return { cancel: () => timers.delete(timer) };
    },
    soon(fire) {
      void Promise.resolve().then(() => fire());
      return { cancel: () => void (fire = () => {}) };
    },
  };
  const engine = new EmbeddedEngine(settings, undefined, jobSetup.logger, clock);
  jobSetup.cleanups.push(() => engine.close());
  const settle = async () => {
    for (let turn = 0; turn < 30; turn++) await engine.names();
  };
  return {
    engine,
    timers,
    settle,
    async advance(ms: number) {
      await settle();
      now += ms;
      for (const timer of [...timers]) if (timer.at <= now && timers.delete(timer)) timer.fire();
      await settle();
    },
    /** Gives the deliveries so far. Those that `decide` gives no outcome for stay active. */
    consume(decide: (delivery: Delivery) => Outcome | void, concurrency = 1) {
      const deliveries: Delivery[] = [];
      engine.consume({
        ...{ name: 'a', concurrency, timeoutMs: Infinity, mayBlock: true },
        start(delivery) {
          deliveries.push(delivery);
          const outcome = decide(delivery);
          if (outcome) finish(delivery, outcome);
          return { abort() {}, release() {} };
        },
      });
      return deliveries;
    },
  };
}

function finish(delivery: Delivery, outcome: Outcome) {
  delivery.end(outcome);
  delivery.free();
}

describe('on a manual clock, with every timer faked', () => {
  beforeEach(() => void jest.useFakeTimers());
  afterEach(() => {
    const started = jest.getTimerCount();
    jest.useRealTimers();
    expect(started).toBe(0);
  });

  it('forgets finished jobs while idle, by a timer that keeps no process alive', async () => {
    const { engine, timers, advance, consume } = start({ keepFinishedMs: 500 });
    consume(() => DONE);
    await engine.add(job(1, { delayMs: 100 }));
    await advance(100);
    expect(await engine.get('a', '1')).toMatchObject({ addedAt: 1000, runAt: 1100, finishedAt: 1100 });
    expect([...timers]).toMatchObject([{ at: 1600, ref: false }]);
    await advance(500);
    expect([await engine.get('a', '1'), timers.size]).toEqual([undefined, 0]);
  });

  it.each<Outcome>([
    { type: 'released' },
    { type: 'deferred', delayMs: 9000 },
    { type: 'retrying', error: { name: 'Error', message: 'no' }, delayMs: 9000 },
    BLOCKED,
  ])('runs a debounced job once more, with the last data, if its run ends as $type', async (outcome) => {
    const { engine, advance, settle, consume } = start();
    const deliveries = consume(({ data }) => (data === 'first' ? undefined : DONE), 2);
    const add = (id: string) => engine.add(job(id, { debounce: 'k', delayMs: 100 }));
    const ids = [await add('first')];
    await advance(100);
    ids.push(await add('second'), await add('third'));
    const results = [];
    const watch = (id: string) => engine.watch('a', id, { resolve: (one) => results.push(one), reject() {} });
    ids.forEach(watch);
    finish(deliveries[0], outcome);
    await advance(99);
    expect(deliveries).toHaveLength(1);
    await advance(1);
    ids.forEach(watch);
    await settle();
    expect(deliveries.map(({ data }) => data)).toEqual(['first', 'third']);
    expect(results).toEqual(range(6).map(() => 'done'));
    expect(await engine.counts('a')).toMatchObject({ waiting: 0, delayed: 0, completed: 1 });
  });

  it('passes a free place on when its job is removed, and empties a group whose limit has gone', async () => {
    const { engine, advance, settle, consume } = start();
    let isLimited = true;
    const deliveries = consume(() => (isLimited ? BLOCKED : DONE), 20);
    await engine.addMany(range(20).map((id) => job(id)));
    await settle();
    deliveries.length = 0;
    engine.unblock('g');
    await engine.remove('a', '0');
    await advance(UNBLOCK_INTERVAL_MS);
    expect(deliveries.map(({ id }) => id)).toEqual(['1', '1']);

    isLimited = false;
    await advance(UNBLOCK_INTERVAL_MS);
    expect(await engine.counts('a')).toMatchObject({ delayed: 0, completed: 19 });
  });

  it('leaves a failed job whose key is taken, and retries more jobs than one step holds', async () => {
    const { engine, settle, consume } = start({ keepFinished: 5000 });
    consume(() => ({ type: 'failed', error: { name: 'Error', message: 'no' } }), 5000);
    await engine.addMany(range(2500).map((id) => job(id, { unique: `${id}` })));
    await settle();
    await engine.add(job('newer', { unique: '7', delayMs: 100 }));
    expect(await engine.retry('a', '7')).toBe(false);
    expect(await engine.retryAll('a')).toBe(2499);
    await settle();
    expect(await engine.clear('a', 'failed')).toBe(2500);
  });

  it('fires more schedules than one turn holds, counts them against maxBytes, and warns of a lost tick', async () => {
    const { engine, advance, consume } = start({ maxWaiting: 2500, maxBytes: 3_300_000 });
    const set = (id: string, data = 'null') =>
      engine.schedules.set('a', { id, everyMs: 100, nextAt: 1100, data, catchUp: false });
    const deliveries = consume(() => {});
    await Promise.all(range(2600).map((id) => set(`${id}`.padStart(200, '0'))));
    await expect(set('large', `"${'x'.repeat(2_000_000)}"`)).rejects.toThrow('maxBytes');
    await advance(100);
    expect(await engine.counts('a')).toMatchObject({ active: 1, waiting: 2500 });
    expect(deliveries[0].id.length).toBeLessThanOrEqual(200);
    expect(jobSetup.lines).toEqual([expect.stringContaining('PENSTOCK_TICK_MISSED')]);
    expect(await engine.schedules.swapLastTick('a\tfence', 5)).toBeUndefined();
    expect([await engine.schedules.swapLastTick('a\tfence', 0), await engine.names()]).toEqual([5, ['a']]);
  });
});

async function runOnSmallHeap(...args: string[]) {
  const env = { NODE_OPTIONS: '--max-old-space-size=128' };
  const script = startNode([fixture('./fixtures/small-heap.ts', import.meta.url), ...args], { env });
  jobSetup.cleanups.push(() => script.kill());
  await new Promise((resolve) => script.child.once('close', resolve));
  return script.output.trim();
}

it.each([[[]], [['1000000000']]])(
  'refuses small jobs before the heap is full, with maxBytes %j',
  async (maxBytes) => {
    expect(await runOnSmallHeap('small', ...maxBytes)).toBe('PENSTOCK_QUEUE_FULL');
  },
  60_000,
);

describe('large jobs', () => {
  it.each([[[]], [['1000000000']]])(
    'are refused before the heap is full, with maxBytes %j',
    async (maxBytes) => {
      expect(await runOnSmallHeap('fill', ...maxBytes)).toBe('PENSTOCK_QUEUE_FULL PENSTOCK_QUEUE_FULL');
    },
  );

  it('are given to a worker whole, or refused, and the primary lives', async () => {
    expect(await runOnSmallHeap('ask')).toBe('PENSTOCK_QUEUE_FULL PENSTOCK_TOO_LARGE 5 true');
  });

  it('are held, within a bound, for a process that is not reading', () => {
    const sent = [];
    const channel = new PacedChannel({ send: (message) => sent.push(message) } as never, jobSetup.logger);
    const ofType = (wanted: string) => sent.filter(([type]) => type === wanted).map(([, ref]) => ref);
    channel.send(['ok', 1], 2 ** 30);
    for (const ref of [2, 3]) channel.send(['result', ref, 'shared'], MAX_UNREAD_SIZE);
    channel.send(['result', 4, 'other'], 1000);
    for (const ref of [5, 6]) channel.send(['event', ref, ['drained', 'a']]);
    expect(sent).toEqual([
      ['ok', 1],
      ['sent', 0, 2 ** 30],
    ]);

    for (const [type, , total] of sent) if (type === 'sent') channel.received(total);
    expect([ofType('result'), ofType('error'), ofType('event')]).toEqual([[2, 3], [4], []]);
    expect(jobSetup.lines).toEqual([expect.stringContaining('misses job events')]);
  });
});
