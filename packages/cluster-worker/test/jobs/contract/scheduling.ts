import { eventually } from '#support/eventually';
import type { Jobs } from '@penstock/cluster-worker/core';
import { MemoryStore } from '@penstock/rate-limit/core';
import { parseSchedule } from '../../../src/jobs/schedules/schedule-options.js';
import { range } from '../job-setup.js';
import { errorOf, heldJobs, NONE, reaches, setClockBack, type ContractContext } from './context.js';

const HOUR_MS = 3_600_000;
const idsOf = (listed: { id: string }[]) => listed.map(({ id }) => id);

/** Makes a schedule as if that had been done `agoMs` ago. */
function scheduleAgo(agoMs: number, jobs: Jobs, ...args: Parameters<Jobs['schedule']>) {
  const restoreClock = setClockBack(agoMs);
  try {
    return jobs.schedule(...args);
  } finally {
    restoreClock();
  }
}

/** Schedules that are made at run time, and `catchUp`. */
export function describeScheduling({ jobSetup, connect, pair }: ContractContext) {
  describe('run-time schedules', () => {
    it('lists them soonest first in every service, and counts no tick that is not yet due', async () => {
      const { jobs, worker } = pair();
      await worker.process('digest', () => {});
      const before = Date.now();
      await jobs.schedule('digest', 'user:1', { everyMs: '2h', data: { id: 1 } });
      await jobs.schedule('digest', 7, { everyMs: '1h', catchUp: true });
      await jobs.schedule('other', 'user:1', { cron: '0 8 1 1 *', timeZone: 'Asia/Tokyo' });

      const listed = await worker.schedules('digest');
      expect(listed).toEqual([
        { id: '7', everyMs: HOUR_MS, data: null, catchUp: true, nextAt: expect.any(Number) },
        { id: 'user:1', everyMs: 2 * HOUR_MS, data: { id: 1 }, catchUp: false, nextAt: expect.any(Number) },
      ]);
      expect(listed[0].nextAt).toBeGreaterThanOrEqual(before + HOUR_MS);
      expect(listed[0].nextAt).toBeLessThanOrEqual(Date.now() + HOUR_MS);
      expect(idsOf(await jobs.schedules('digest', { limit: 1, offset: 1 }))).toEqual(['user:1']);
      const { schedules } = jobs.runtime.engine;
      expect([await schedules.count('digest'), await schedules.count('none')]).toEqual([2, 0]);
      expect(parseSchedule(await schedules.get('digest', 'user:1'))).toEqual(listed[1]);
      expect(await schedules.get('digest', 'user')).toBeUndefined();
      const [yearly] = await worker.schedules('other');
      expect(yearly).toMatchObject({ cron: '0 8 1 1 *', timeZone: 'Asia/Tokyo' });
      expect(new Date(yearly.nextAt).toJSON()).toMatch(/-12-31T23:00:00.000Z$/);

      expect(await jobs.counts('digest')).toEqual(NONE);
      expect(await jobs.list('digest', 'delayed')).toEqual([]);
      expect(await jobs.clear('digest', 'delayed')).toBe(0);
      expect(await jobs.schedules('digest')).toEqual(listed);
    });

    it('replaces a schedule by its id, ends it on `unschedule`, and keeps it on bad input', async () => {
      const jobs = connect();
      await scheduleAgo(60_000, jobs, 'digest', 'a', { everyMs: '1h', data: 'old' });
      const [first] = await jobs.schedules('digest');
      await jobs.schedule('digest', 'a', { everyMs: '1h', data: 'new' });
      const bad = [
        undefined,
        { cron: 'daily' },
        { everyMs: 0 },
        { everyMs: '1h', cron: '0 8 * * *' },
        { everyMs: '1h', timeZone: 'UTC' },
        { cron: '0 8 * * *', timeZone: 'Mars/Olympus' },
        { everyMs: '1h', data: 1n },
      ];
      for (const options of bad) {
        expect((await errorOf(jobs.schedule('digest', 'a', options as never))).code).toMatch(/^PENSTOCK_/);
      }
      expect(await jobs.schedules('digest')).toEqual([{ ...first, data: 'new' }]);

      await jobs.schedule('digest', 'a', { cron: '0 8 * * *' });
      const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
      expect(await jobs.schedules('digest')).toEqual([
        { id: 'a', cron: '0 8 * * *', timeZone, data: null, catchUp: false, nextAt: expect.any(Number) },
      ]);
      expect([await jobs.unschedule('digest', 'a'), await jobs.unschedule('digest', 'a')]).toEqual([
        true,
        false,
      ]);
      expect(await jobs.schedules('digest')).toEqual([]);
    });

    it('fires once a tick among services, from one interval on, until `unschedule`', async () => {
      const { jobs, worker } = pair();
      const runs = [];
      const record = (data) => void runs.push({ data, at: Date.now() });
      for (const each of [jobs, worker]) await each.process('beat', record, { concurrency: 4 });
      await jobs.schedule('beat', 'far', { everyMs: '1h', data: 'far' });
      const before = Date.now();
      await jobs.schedule('beat', 'near', { everyMs: 60, data: 'near' });
      await eventually(() => expect(runs.length).toBeGreaterThan(2));
      expect(await worker.unschedule('beat', 'near')).toBe(true);
      const mostTicks = Math.floor((Date.now() - before) / 60);

      await jobs.run('beat', 'end', { delayMs: 130 });
      const ticks = runs.filter(({ data }) => data !== 'end');
      expect(ticks.length).toBeLessThanOrEqual(mostTicks);
      expect(ticks.filter(({ data, at }, n) => data !== 'near' || at < before + 60 * (n + 1))).toEqual([]);
      expect(idsOf(await jobs.schedules('beat'))).toEqual(['far']);
    });

    it("skips ticks while the schedule's last job is unfinished, and holds up no other schedule", async () => {
      const jobs = connect();
      const held = heldJobs(jobSetup);
      let quickRuns = 0;
      await jobs.process('beat', (data) => (data === 'slow' ? held.handler(data) : quickRuns++), {
        concurrency: 4,
      });
      await jobs.schedule('beat', 'slow', { everyMs: 30, data: 'slow' });
      await held.haveStarted('slow');
      await jobs.schedule('beat', 'quick', { everyMs: 30, data: 'quick' });
      await eventually(() => expect(quickRuns).toBeGreaterThan(2));
      await jobs.unschedule('beat', 'quick');
      await reaches(jobs, 'beat', { waiting: 0, delayed: 0, active: 1 });
      expect(held.started).toEqual(['slow']);
      held.finishAll();
      await eventually(() => expect(held.started.length).toBeGreaterThan(1));
    });
  });

  describe('catchUp', () => {
    it('gives one run for the ticks that were missed, and drops them by default', async () => {
      const { jobs, worker } = pair();
      await scheduleAgo(3.5 * HOUR_MS, jobs, 'late', 'dropped', { everyMs: '1h', data: 'dropped' });
      await scheduleAgo(3.5 * HOUR_MS, jobs, 'late', 'kept', { everyMs: '1h', data: 'kept', catchUp: true });
      const missed = await jobs.schedules('late');
      const ran = [];
      await Promise.all(
        [jobs, worker].map((each) => each.process('late', (data, { id }) => void ran.push([data, id]))),
      );

      const inStep = missed.map(({ nextAt }) => nextAt + 3 * HOUR_MS);
      await eventually(async () =>
        expect((await jobs.schedules('late')).map((s) => s.nextAt)).toEqual(inStep),
      );
      await reaches(jobs, 'late', { ...NONE, completed: 1 });
      expect(ran).toEqual([['kept', expect.stringMatching(/^tick-\d{13}-kept$/)]]);
    });

    it("makes up for the missed ticks of a handler's `cron` once, but not at its first start", async () => {
      // Every second of an hour that is half a day away, so that no real tick falls into the test.
      const cron = `* * ${(new Date().getUTCHours() + 12) % 24} * * *`;
      const ran = [];
      const start = async (name: string, jobs: Jobs, catchUp = true) =>
        jobs.process(name, () => void ran.push(name), { cron, timeZone: 'UTC', catchUp });

      const now = Date.now();
      const restoreClock = setClockBack(60 * HOUR_MS + (now % HOUR_MS) - 900);
      jobSetup.cleanups.push(restoreClock);
      const old = connect({ store: new MemoryStore() });
      await Promise.all([start('kept', old), start('dropped', old, false)]);
      await eventually(() => expect(new Set(ran).size).toBe(2));
      for (const name of ['kept', 'dropped']) await reaches(old, name, { waiting: 0, active: 0 });
      const services = Object.values(pair({ store: new MemoryStore() }));
      await old.close();
      restoreClock();

      ran.length = 0;
      await Promise.all([start('dropped', services[0], false), start('new', services[0])]);
      await Promise.all(services.map((each) => start('kept', each)));
      await eventually(() => expect(ran).toContain('kept'));
      await services[0].run('new', null, { delayMs: 50 });
      expect(ran).toEqual(['kept', 'new']);
    });
  });

  describe('runJobs: false', () => {
    it('adds jobs and schedules, but runs none and fires none', async () => {
      const [script, worker] = [connect({ runJobs: false }), connect()];
      const ranInScript = [];
      await script.process('work', (data) => ranInScript.push(data));
      await script.process('cron', (data) => ranInScript.push(data), { cron: '* * * * * *' });
      await script.schedule('work', 'often', { everyMs: 10 });
      const handles = await script.addMany(
        'work',
        range(2).map((data) => ({ data })),
      );
      await worker.process('pause', () => {});
      await script.run('pause', null, { delayMs: 50 });
      expect(await script.counts('work')).toEqual({ ...NONE, waiting: 2 });

      await worker.process('work', (n) => n);
      expect(await Promise.all(handles.map((handle) => handle.result()))).toEqual([0, 1]);
      expect(ranInScript).toEqual([]);
      expect(await script.counts('cron')).toEqual(NONE);
    });
  });
}
