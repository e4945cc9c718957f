import { jest } from '@jest/globals';
import { MemoryStore } from '@penstock/rate-limit/core';
import { systemClock } from '../clock.js';
import { CronSchedule } from './cron-schedule.js';
import { ticksOf } from './cron-expression.js';

const DAY = 86_400_000;
let added: string[];
let warnings: string[];
let store: MemoryStore;

beforeEach(() => {
  jest.useFakeTimers({ now: Date.parse('2030-01-01T00:00:00.500Z') });
  [added, warnings] = [[], []];
  store = new MemoryStore({ now: () => Date.now() });
});
afterEach(() => jest.useRealTimers());

/** What one engine keeps for `swapLastTick`. */
function lastTicks() {
  const kept = new Map<string, number>();
  return {
    async swapLastTick(name: string, at: number) {
      const before = kept.get(name);
      kept.set(name, Math.max(at, before ?? 0));
      return before;
    },
  };
}

function start(cron: string, engine = {}, onStore: object = store, catchUp = false): CronSchedule {
  const add = async ({ id }) =>
    void added.push(new Date(Number(id.slice('tick-'.length))).toISOString().slice(5, 19));
  const logger = { warn: (line: string) => warnings.push(line) };
  const parts = [onStore, { reach: 'network', add, schedules: lastTicks(), ...engine }, logger] as [
    never,
    never,
    never,
  ];
  const schedule = new CronSchedule('here', 'job', ticksOf(cron, 'UTC'), ...parts, {
    clock: systemClock,
    catchUp,
  });
  schedule.start();
  return schedule;
}

it('adds each tick once among four processes', async () => {
  for (let i = 0; i < 4; i++) start('* * * * *');
  await jest.advanceTimersByTimeAsync(200_000);
  expect(added).toEqual(['01-01T00:01:00', '01-01T00:02:00', '01-01T00:03:00']);
});

it('waits a month for a tick', async () => {
  start('0 0 1 * *');
  jest.setSystemTime(Date.now() + 31 * DAY - 100_000);
  await jest.advanceTimersByTimeAsync(99_000);
  expect(added).toEqual([]);
  await jest.advanceTimersByTimeAsync(1000);
  expect(added).toEqual(['02-01T00:00:00']);
});

it('takes over a tick whose winner has died before adding it', async () => {
  start('* * * * *', { add: () => new Promise(() => {}) });
  start('* * * * *');
  await jest.advanceTimersByTimeAsync(61_000);
  expect(added).toEqual([]);
  await jest.advanceTimersByTimeAsync(10_000);
  expect(added).toEqual(['01-01T00:01:00']);
});

it('stops firing in its old form once the old code has stopped', async () => {
  const old = start('* * * * *');
  await jest.advanceTimersByTimeAsync(70_000);
  start('30 */2 * * * *');
  old.stop();
  await jest.advanceTimersByTimeAsync(150_000);
  expect(added).toEqual(['01-01T00:01:00', '01-01T00:02:30']);
});

it('adds a tick late after a short outage of the store, and says when it has missed one', async () => {
  const acquire = jest.spyOn(store.leases, 'acquire').mockRejectedValueOnce(new Error('down'));
  start('* * * * *');
  await jest.advanceTimersByTimeAsync(70_000);
  expect([added, warnings]).toEqual([['01-01T00:01:00'], []]);
  acquire.mockRejectedValue(new Error('down'));
  await jest.advanceTimersByTimeAsync(100_000);
  expect(warnings).toEqual([expect.stringMatching(/missed its tick of 2030-01-01T00:02:00.000Z: down/)]);
});

it("skips a tick while the last one runs in another machine's queue", async () => {
  const watchers = [];
  const apart = { reach: 'cluster', watch: (_name, _id, watcher) => watchers.push(watcher) };
  const shared = { reach: 'network', leases: store.leases };
  start('* * * * *', apart, shared);
  start('* * * * *', apart, shared);
  await jest.advanceTimersByTimeAsync(150_000);
  watchers[0].resolve();
  await jest.advanceTimersByTimeAsync(40_000);
  expect(added).toEqual(['01-01T00:01:00', '01-01T00:03:00']);
});

it("goes on once a tick's job has ended, although the process that added it has died", async () => {
  const [schedules, watchers] = [lastTicks(), []];
  const shared = { reach: 'network', leases: store.leases };
  const dying = start('* * * * * *', { reach: 'cluster', schedules, watch() {} }, shared);
  await jest.advanceTimersByTimeAsync(700);
  dying.stop();
  // Its renewals die with it. This also sets the clock back.
  jest.clearAllTimers();
  jest.setSystemTime(Date.parse('2030-01-01T00:00:01.200Z'));
  start(
    '* * * * * *',
    { reach: 'cluster', schedules, watch: (_name, _id, watcher) => watchers.push(watcher) },
    shared,
  );
  await jest.advanceTimersByTimeAsync(15_000);
  watchers[0].resolve();
  await jest.advanceTimersByTimeAsync(1000);
  expect(added).toEqual(['01-01T00:00:01', '01-01T00:00:17']);
});

describe('catchUp', () => {
  /** Runs three processes for a minute, and then none for `downMs`. */
  async function runThenStop(engine: object, downMs: number, onStore: object = store) {
    const processes = [1, 2, 3].map(() => start('0 3 * * *', engine, onStore, true));
    await jest.advanceTimersByTimeAsync(60_000);
    for (const schedule of processes) schedule.stop();
    jest.setSystemTime(Date.now() + downMs);
  }

  it('gives one run for all missed ticks, and none at the first start or a later one', async () => {
    const engine = { schedules: lastTicks() };
    await runThenStop(engine, 3 * DAY);
    expect(added).toEqual([]);
    await runThenStop(engine, 1000);
    await runThenStop(engine, 0, new MemoryStore());
    expect(added).toEqual(['01-03T03:00:00']);
  });

  it('keeps the missed run if a process dies before it has added it', async () => {
    const schedules = lastTicks();
    await runThenStop({ schedules }, DAY);
    start('0 3 * * *', { schedules, add: () => new Promise(() => {}) }, store, true);
    await runThenStop({ schedules }, 0);
    expect(added).toEqual(['01-01T03:00:00']);
  });

  it('leaves out what another machine has run in its own queue', async () => {
    const machine = () => ({
      reach: 'cluster',
      schedules: lastTicks(),
      watch: (_name, _id, watcher) => watcher.resolve(),
    });
    const [restarting, shared] = [machine(), { reach: 'network', leases: store.leases }];
    start('0 3 * * *', machine(), shared, true);
    await runThenStop(restarting, 0, shared);
    await jest.advanceTimersByTimeAsync(DAY / 2);
    await runThenStop(restarting, 0, shared);
    expect(added).toEqual(['01-01T03:00:00']);
  });
});
