import { eventually } from '#support/eventually';
import { range } from '../job-setup.js';
import { errorOf, heldJobs, NONE, reaches, withCode, type ContractContext } from './context.js';

const failIfTold = (fails: boolean) => (fails ? Promise.reject(new Error('no')) : 'done');

/** What operators remove and retry, and how long finished jobs are kept. */
export function describeRemoving({ jobSetup, connect, pair }: ContractContext) {
  /** Two jobs in each state, with ids such as `waiting-0`. */
  async function fillEveryState() {
    const { jobs, worker } = pair();
    const held = heldJobs(jobSetup);
    const handler = (id: string) => (id.startsWith('active') ? held.handler(id) : failIfTold(id[0] === 'f'));
    await worker.process('all', handler, { concurrency: 2 });
    for (const state of ['completed', 'failed', 'active', 'delayed', 'waiting']) {
      const delayMs = state === 'delayed' ? '1h' : 0;
      for (const id of [`${state}-0`, `${state}-1`]) await jobs.add('all', id, { id, delayMs });
      await reaches(jobs, 'all', { [state]: 2 });
      if (state === 'active') await held.haveStarted('active-0', 'active-1');
    }
    return jobs;
  }

  describe('removing', () => {
    it("doesn't make new jobs wait for the turns of a rate-limited backlog that was cleared", async () => {
      const jobs = connect();
      await jobs.process('mail', (n) => n, { concurrency: 10, rateLimit: { max: 1, windowMs: 700 } });
      // Their turns would outlast the test.
      await jobs.addMany('mail', Array(120).fill({ data: 0 }));
      await reaches(jobs, 'mail', { waiting: 0, active: 0 });
      expect(await jobs.clear('mail', 'delayed')).toBeGreaterThan(100);
      expect(await Promise.all([jobs.run('mail', 1), jobs.run('mail', 2)])).toEqual([1, 2]);
    });

    it('removes a job, or clears a state, but never an active job', async () => {
      const jobs = await fillEveryState();
      const waits = ['waiting-0', 'delayed-0', 'waiting-1', 'delayed-1'].map((id) =>
        errorOf(jobs.run('all', null, { id })),
      );
      await jobs.add('other');
      await expect(jobs.clear('all', 'active' as never)).rejects.toMatchObject(withCode('INVALID_OPTION'));
      expect([await jobs.remove('all', 'active-0'), await jobs.remove('all', 'unknown')]).toEqual([
        false,
        false,
      ]);

      for (const state of ['waiting', 'delayed', 'completed', 'failed'] as const) {
        const id = `${state}-0`;
        expect([await jobs.remove('all', id), await jobs.remove('all', id)]).toEqual([true, false]);
        expect(await jobs.get('all', id)).toBeUndefined();
        expect([await jobs.clear('all', state), await jobs.clear('all', state)]).toEqual([1, 0]);
      }
      expect(await jobs.counts('all')).toEqual({ ...NONE, active: 2 });
      expect(await jobs.counts('other')).toEqual({ ...NONE, waiting: 1 });
      expect(await Promise.all(waits)).toMatchObject(waits.map(() => withCode('JOB_CANCELLED')));
    });

    it('clears more jobs than one step takes, of any priority, while paused', async () => {
      const jobs = connect();
      await jobs.pause('many');
      await jobs.addMany(
        'many',
        range(1100).map((n) => ({ priority: n % 2 })),
      );
      expect(await jobs.clear('many', 'waiting')).toBe(1100);
      expect(await jobs.counts('many')).toEqual(NONE);
    });

    it('retries each failed job once with `retryAll`, though it fails again at once', async () => {
      const jobs = connect();
      let runs = 0;
      await jobs.process('again', (fails: boolean) => (runs++, failIfTold(fails)), { concurrency: 8 });
      expect(await jobs.retryAll('again')).toBe(0);
      await jobs.addMany(
        'again',
        range(12).map((n) => ({ data: n > 0 })),
      );
      await reaches(jobs, 'again', { completed: 1, failed: 11 });
      expect(await jobs.retryAll('again')).toBe(11);
      await reaches(jobs, 'again', { ...NONE, completed: 1, failed: 11 });
      expect(runs).toBe(23);
    });
  });

  describe('retention', () => {
    it('drops finished jobs after `keepFinishedMs`, with no further job, and frees their ids', async () => {
      const jobs = connect({ keepFinishedMs: 50 });
      await jobs.process('brief', failIfTold);
      await jobs.add('brief', false, { delayMs: '1h' });
      await jobs.run('brief', false, { id: 'a' });
      await errorOf(jobs.run('brief', true, { id: 'b' }));
      await reaches(jobs, 'brief', { ...NONE, delayed: 1 });
      await eventually(async () => expect(await jobs.get('brief', 'a')).toBeUndefined());
      expect(await jobs.run('brief', false, { id: 'b' })).toBe('done');
    });

    it.each([
      { options: { keepFinished: 2, keepFinishedMs: '1h' }, kept: 2 },
      {
        options: { keepFinished: Number.MAX_SAFE_INTEGER, keepFinishedMs: Number.MAX_SAFE_INTEGER },
        kept: 3,
      },
    ])('keeps $kept of three with $options', async ({ options, kept }) => {
      const jobs = connect(options);
      let runs = 0;
      await jobs.process('kept', (fails: boolean) => (runs++, failIfTold(fails)));
      for (const n of range(6)) await errorOf(jobs.run('kept', n % 2 === 1));
      expect(await jobs.counts('kept')).toEqual({ ...NONE, completed: kept, failed: kept });
      expect(runs).toBe(6);
    });
  });
}
