import { eventually } from '#support/eventually';
import { defer } from '@penstock/rate-limit/internal-base';
import { range } from '../job-setup.js';
import type { RecordContext } from './context.js';

const HOUR_MS = 3_600_000;
const hourly = (id: string, nextAt = Date.now()) => ({
  id,
  everyMs: HOUR_MS,
  nextAt,
  data: JSON.stringify(id),
  catchUp: false,
});

export function describeSchedules({ jobSetup, engine, consume, reaches, skip }: RecordContext) {
  /** An engine that stops in the middle of a tick, before or after its add, until `go` resolves. */
  function stalling(name: string, when: 'before' | 'after') {
    const [jobs, reached, go] = [engine(), defer(), defer()];
    const add = jobs.add.bind(jobs);
    jobs.add = async (job) => {
      if (when === 'after') await add(job);
      reached.resolve();
      await go.promise;
      return when === 'after' ? job.id : add(job);
    };
    jobs.schedules.start(name);
    jobSetup.cleanups.push(go.resolve);
    return { jobs, reached: reached.promise, go: go.resolve };
  }

  describe('schedules', () => {
    it('fires each of many once, when another process made them', async () => {
      const [script, ...workers] = range(3).map(engine);
      for (const worker of workers) worker.schedules.start('many');
      const ids = range(250).map((n) => `user:"${n}",{}`);
      const nextAt = Date.now();
      await Promise.all(ids.map((id) => script.schedules.set('many', hourly(id, nextAt))));
      await eventually(async () => {
        const listed = await script.schedules.list('many', Number.MAX_SAFE_INTEGER, 0);
        expect(listed).toEqual(ids.sort().map((id) => hourly(id, nextAt + HOUR_MS)));
      });
      expect(await script.counts('many')).toMatchObject({ waiting: 250, delayed: 0 });
    });

    it('resolves `remove` only once a tick that was under way has been added', async () => {
      const [{ jobs, reached, go }, other] = [stalling('ending', 'before'), engine()];
      await jobs.schedules.set('ending', hourly('a'));
      await reached;
      const counted = other.schedules.remove('ending', 'a').then(() => other.counts('ending'));
      await eventually(async () => expect(await other.schedules.list('ending', 1, 0)).toEqual([]));
      await other.counts('ending');
      go();
      expect(await counted).toMatchObject({ waiting: 1 });
      expect(await other.schedules.list('ending', 1, 0)).toEqual([]);
    });

    it.each(['before', 'after'] as const)('fires once if a process goes silent %s its add', async (when) => {
      const [{ jobs, reached }, other] = [stalling(when, when), engine()];
      const schedule = { ...hourly('a'), catchUp: true };
      await jobs.schedules.set(when, schedule);
      await reached;
      const { ran } = consume(other, when, undefined, false);
      if (when === 'after') await reaches(other, when, { completed: 1 });
      skip(10_000);
      other.schedules.check(when);
      await eventually(async () =>
        expect(await other.schedules.list(when, 1, 0)).toMatchObject([{ nextAt: schedule.nextAt + HOUR_MS }]),
      );
      await reaches(other, when, { waiting: 0, active: 0, completed: 1 });
      expect(ran).toEqual(['a']);
    });

    it('does not drop, at its start, a tick that a running process has not yet got to', async () => {
      const { jobs, reached, go } = stalling('late', 'before');
      const other = engine();
      await jobs.schedules.set('late', hourly('a'));
      await reached;
      await other.schedules.set('late', hourly('b'));
      skip(100);
      other.schedules.start('late');
      await reaches(other, 'late', { waiting: 1 });
      go();
      await reaches(other, 'late', { waiting: 2 });
    });

    it('keeps the latest last tick', async () => {
      const { schedules } = engine();
      const swaps = [0, 2e12, 1e12, 0].map((at) => schedules.swapLastTick('report', at));
      expect(await Promise.all(swaps)).toEqual([undefined, 0, 2e12, 2e12]);
    });
  });
}
