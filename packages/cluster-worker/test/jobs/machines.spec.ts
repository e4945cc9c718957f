import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { mostAtOnce } from '#support/overlap';
import { startPostgres } from '#support/postgres';
import { startRedis, type RedisServer } from '#support/redis';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startApp } from './apps.js';
import { range } from './job-setup.js';

const IDLE = { waiting: 0, delayed: 0, active: 0 };

interface Deployment {
  /** How many workers each machine has: four in all. */
  workers: number[];
  options(folder: string): object;
  /** The store, if it can be taken down. */
  redis?(): RedisServer;
  /** Whether the engine goes on while the store is down. */
  hasOwnServer?: boolean;
}

/** What holds among real processes. The tests of one deployment share its processes, and the last restarts them. */
function describeMachines({ workers, options, redis, hasOwnServer }: Deployment) {
  const cleanups: (() => unknown)[] = [];
  let folder: string;
  let machines: Awaited<ReturnType<typeof startApp>>[];
  let files = 0;

  const newPath = () => join(folder, `file-${++files}`);
  const startMachine = (count: number) =>
    startApp(
      { folder: () => folder, cleanups },
      { program: 'machine', workers: count, options: options(folder) },
    );
  const call = (...request: unknown[]) => machines[0].call(...request);
  const entriesOf = (key: string) =>
    machines[0]
      .diary()
      .map((line) => JSON.parse(line))
      .filter((entry) => entry.key === key || entry.event === 'killed');
  const startsOf = (key: string) => entriesOf(key).filter(({ event }) => event === 'start');
  const idle = (name: string) =>
    eventually(async () => expect(await call('counts', name)).toMatchObject(IDLE));

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'penstock-machines-'));
    machines = await Promise.all(workers.map(startMachine));
  });
  afterAll(async () => {
    await Promise.all(cleanups.map((cleanup) => cleanup()));
    rmSync(folder, { recursive: true, force: true });
  });

  it('makes one job of 50 adds of a unique key at once from four processes', async () => {
    const [meeting, addOptions] = [newPath(), { unique: 'user:1' }];
    await call('pause', 'plain');
    const adders: { pid: number; ids: string[] }[] = await Promise.all(
      [13, 13, 12, 12].map((count) =>
        call('run', 'add-at-once', { meeting, count, addOptions, key: 'unique' }),
      ),
    );
    await call('resume', 'plain');
    await idle('plain');

    const runs = startsOf('unique');
    expect(new Set(adders.map(({ pid }) => pid)).size).toBe(4);
    expect(runs).toHaveLength(1);
    expect(adders.flatMap(({ ids }) => ids)).toEqual(range(50).map(() => runs[0].id));
  });

  it('never loses the last data of a debounce, while other processes take its runs', async () => {
    const [meeting, count] = [newPath(), 25];
    const keys = range(4).map((n) => `page ${n}`);
    const results: number[][] = await Promise.all(
      keys.map((key) => call('run', 'add-in-turn', { meeting, count, key })),
    );
    await idle('plain');
    for (const [index, key] of keys.entries()) {
      expect(results[index].filter((result, n) => !(result > n))).toEqual([]);
      expect(startsOf(key).map(({ value }) => value)).toEqual([...new Set(results[index])]);
      expect(mostAtOnce(entriesOf(key))).toBe(1);
    }
  });

  /** Two jobs hold a key's two places, and ten wait, while `disturb` does its worst. */
  async function expectMaxConcurrent(key: string, disturb: () => Promise<unknown>) {
    const until = newPath();
    const items = range(12).map(() => ({ data: { key, until } }));
    const handles: { id: string }[] = await call('addMany', 'limited', items);
    try {
      await eventually(() => expect(startsOf(key).length).toBeGreaterThanOrEqual(2));
      expect(await call('run', 'limited', { key: 'another', value: 'passed' })).toBe('passed');
      await disturb();
      // No job has finished, so this one got a place that a holder had lost.
      await eventually(() => expect(startsOf(key).length).toBeGreaterThan(2), 50_000);
    } finally {
      writeFileSync(until, '');
    }
    await idle('limited');
    expect(mostAtOnce(entriesOf(key))).toBe(2);
    const ended = await Promise.all(handles.map(({ id }) => call('get', 'limited', id)));
    expect(ended).toMatchObject(handles.map(() => ({ state: 'completed', attempts: 1 })));
  }

  it("keeps to maxConcurrent through SIGKILL, and frees the dead worker's places", () =>
    expectMaxConcurrent('kill', async () => {
      const [{ pid }] = startsOf('kill');
      appendFileSync(join(folder, 'diary'), `${JSON.stringify({ event: 'killed', pid })}\n`);
      process.kill(pid, 'SIGKILL');
    }));

  it('keeps to maxConcurrent through a reload', () =>
    expectMaxConcurrent('reload', async () => {
      const firstPids: number[] = await call('pids');
      await machines[firstPids.includes(startsOf('reload')[0].pid) ? 0 : 1].call('reload');
    }));

  if (redis) {
    it('keeps to maxConcurrent through an outage of the store, which aborts the holders', () =>
      expectMaxConcurrent('outage', async () => {
        const ends = () => entriesOf('outage').filter(({ event }) => event === 'end');
        redis().freeze();
        try {
          await eventually(() => expect(ends()).toHaveLength(startsOf('outage').length));
          if (hasOwnServer) await expectHeldBack('free key');
        } finally {
          redis().thaw();
        }
      }));
  }

  async function expectHeldBack(key: string) {
    const { id }: { id: string } = await call('add', 'limited', { key });
    await eventually(async () =>
      expect(await call('get', 'limited', id)).toMatchObject({ state: 'delayed' }),
    );
    expect(startsOf(key)).toEqual([]);
  }

  it('fires a schedule once a tick, and goes on after every process was killed', async () => {
    const everyMs = 200;
    const ticks = () => new Set(startsOf('tick').map(({ id }) => id)).size;
    const madeAt = Date.now();
    await call('schedule', 'plain', 'often', { everyMs, data: { key: 'tick' } });
    await call('schedule', 'plain', 'yearly', { cron: '0 8 1 1 *', data: { key: 'never' } });
    await eventually(() => expect(ticks()).toBeGreaterThanOrEqual(4));
    expect(ticks()).toBeLessThanOrEqual((Date.now() - madeAt) / everyMs);
    const ids = startsOf('tick').map(({ id }) => id);
    expect(ids).toEqual([...new Set(ids)]);

    const [often, yearly]: { nextAt: number }[] = await call('schedules', 'plain');
    await Promise.all(machines.map((machine) => machine.process.kill()));
    const before = ticks();
    machines = [await startMachine(1)];
    await eventually(() => expect(ticks()).toBeGreaterThanOrEqual(before + 2));
    const after: { nextAt: number }[] = await call('schedules', 'plain');
    expect(after).toEqual([{ ...often, nextAt: expect.any(Number) }, yearly]);
    expect((after[0].nextAt - often.nextAt) % everyMs).toBe(0);
  });
}

describe('one machine with a file', () => {
  describeMachines({ workers: [4], options: (folder) => ({ file: join(folder, 'jobs.db') }) });
});

describeWith('redis-server')('two machines', () => {
  let redis: RedisServer;
  beforeAll(async () => void (redis = await startRedis()));
  afterAll(() => redis.stop());
  const bullmq = (options: () => object): Deployment => ({
    workers: [2, 2],
    options: () => ({ engine: 'bullmq', redisUrl: redis.url, lockMs: 2000, ...options() }),
    redis: () => redis,
  });

  describe('on Redis', () => describeMachines(bullmq(() => ({}))));

  describeWith('initdb', 'postgres')('on PostgreSQL, with Redis as the store', () => {
    let postgres;
    beforeAll(async () => void (postgres = await startPostgres('fsync=off')));
    describeMachines({ ...bullmq(() => ({ connection: postgres.url })), hasOwnServer: true });
    afterAll(() => postgres.stop());
  });
});
