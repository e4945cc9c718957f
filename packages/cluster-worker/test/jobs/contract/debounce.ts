import { eventually } from '#support/eventually';
import { range } from '../job-setup.js';
import { dataOf, errorOf, heldJobs, NONE, reaches, withCode, type ContractContext } from './context.js';

const after = (waitMs: number | '1h', key = 'page') => ({ debounce: { key, waitMs } });
const resultsOf = (handles) => Promise.all(handles.map((handle) => handle.result()));

/** `debounce` gives one run, with the last data. */
export function describeDebounce({ jobSetup, connect, pair }: ContractContext) {
  describe('debounce', () => {
    it('runs once with the last data, `waitMs` after the last add, and resolves every handle', async () => {
      const { jobs, worker } = pair();
      const runs = [];
      await worker.process('save', (data) => (runs.push(Date.now()), data));
      await jobs.add('save', 'elsewhere', after('1h', 'another page'));
      const handles = [await jobs.add('save', 1, after('1h')), await worker.add('save', 2, after('1h'))];
      expect(dataOf(await jobs.list('save', 'delayed'))).toEqual(['elsewhere', 2]);

      const lastAddAt = Date.now();
      expect(await jobs.run('save', 3, after(40))).toBe(3);
      expect(await resultsOf(handles)).toEqual([3, 3]);
      expect(runs).toHaveLength(1);
      expect(runs[0]).toBeGreaterThanOrEqual(lastAddAt + 40);
      expect(await jobs.run('save', 4, after(0))).toBe(4);
      expect(await jobs.counts('save')).toEqual({ ...NONE, delayed: 1, completed: 2 });
    });

    it.each(['for a worker', 'while paused'])('takes the last data of a job that waits %s', async (why) => {
      const jobs = connect();
      const process = () => jobs.process('save', (data) => data);
      if (why === 'while paused') await jobs.pause('save').then(process);
      const handles = [await jobs.add('save', 1, after(0)), await jobs.add('save', 2, after(0))];
      handles.push(await jobs.add('save', 3, after('1h')));
      expect(await jobs.counts('save')).toEqual({ ...NONE, delayed: 1 });
      handles.push(await jobs.add('save', 4, { ...after(0), priority: 3 }));
      handles.push(await jobs.add('save', 5, after(0)));

      await (why === 'while paused' ? jobs.resume('save') : process());
      expect(await resultsOf(handles)).toEqual([5, 5, 5, 5, 5]);
      expect(await jobs.counts('save')).toEqual({ ...NONE, completed: 1 });
    });

    it('gives adds during a run exactly one more run, after it', async () => {
      const { jobs, worker } = pair();
      const held = heldJobs(jobSetup);
      await worker.process('save', held.handler, { concurrency: 4 });
      const first = await jobs.add('save', 1, after(0));
      await held.haveStarted(1);
      const later = [await jobs.add('save', 2, after(0)), await worker.add('save', 3, after(0))];
      await jobs.add('save', 'elsewhere', after(20, 'another page'));
      await held.haveStarted(1, 'elsewhere');

      held.finish(1);
      await held.haveStarted(1, 'elsewhere', 3);
      const last = await jobs.add('save', 4, after(0));
      held.finishAll();
      expect(await resultsOf([first, ...later, last])).toEqual([1, 3, 3, 4]);
      await reaches(jobs, 'save', { ...NONE, completed: 4 });
    });

    it('keeps the wait of an add during a run, and runs it though that run fails', async () => {
      const jobs = connect();
      const held = heldJobs(jobSetup);
      await jobs.process('save', async (n) => {
        if ((await held.handler(n)) === 1) throw new Error('no');
        return n;
      });
      const first = errorOf(jobs.run('save', 1, after(0)));
      await held.haveStarted(1);
      const second = await jobs.add('save', 2, after('1h'));
      held.finishAll();
      expect(await first).toMatchObject({ message: 'no' });
      await reaches(jobs, 'save', { ...NONE, delayed: 1, failed: 1 });
      await jobs.add('save', 3, after(0));
      expect(await second.result()).toBe(3);
      expect(held.started).toEqual([1, 3]);
    });

    it('gives a job that is between two attempts the last data, and all its attempts again', async () => {
      const jobs = connect();
      const save = (n, { attempt }) => (n === 1 ? Promise.reject(new Error('no')) : [n, attempt]);
      await jobs.process('save', save, { attempts: 2, backoffMs: '1h' });
      const first = await jobs.add('save', 1, after(0));
      await eventually(async () =>
        expect(await jobs.get('save', first.id)).toMatchObject({ state: 'delayed', attempts: 1 }),
      );
      expect(await jobs.run('save', 2, after(0))).toEqual([2, 1]);
      expect(await first.result()).toEqual([2, 1]);
      expect(await jobs.counts('save')).toEqual({ ...NONE, completed: 1 });
    });

    it('takes the last `attempts` too, and starts afresh after a cancel', async () => {
      const jobs = connect();
      await jobs.process('save', (_, { attempt }) => Promise.reject(new Error(`attempt ${attempt}`)));
      const cancelled = await jobs.add('save', 1, after('1h'));
      expect(await jobs.cancel('save', cancelled.id)).toBe(true);
      await expect(cancelled.result()).rejects.toMatchObject(withCode('JOB_GONE'));
      await jobs.add('save', 2, { ...after('1h'), attempts: 5 });
      const last = jobs.run('save', 3, { ...after(0), attempts: 2, backoffMs: 0 });
      await expect(last).rejects.toThrow('attempt 2');
      expect(await jobs.counts('save')).toEqual({ ...NONE, failed: 1 });
    });

    it('never loses the last data, or runs a key twice at once, while adds race with runs', async () => {
      const { jobs, worker } = pair();
      const seen = [];
      let running = 0;
      const save = async (n: number) => {
        seen.push(++running === 1 ? n : 'overlap');
        await new Promise((resolve) => setTimeout(resolve, n % 3));
        running--;
        return n;
      };
      await Promise.all([jobs, worker].map((each) => each.process('save', save, { concurrency: 2 })));
      const handles = [];
      for (const n of range(30)) handles.push(await [jobs, worker][n % 2].add('save', n, after(n % 2)));
      const results: number[] = await resultsOf(handles);
      expect(results.filter((result, n) => result < n)).toEqual([]);
      expect(seen).toEqual([...new Set(results)].sort((a, b) => a - b));
    });

    it('gives `retryAll` only the last data of a key that has failed several times', async () => {
      const jobs = connect();
      const saved = [];
      let isDown = true;
      await jobs.process('save', (data) => (isDown ? Promise.reject(new Error('down')) : saved.push(data)));
      for (const data of [1, 2, 3]) await expect(jobs.run('save', data, after(0))).rejects.toThrow('down');
      isDown = false;
      expect(await jobs.retryAll('save')).toBe(1);
      await reaches(jobs, 'save', { completed: 1, failed: 2 });
      expect(saved).toEqual([3]);
    });

    it("runs the data that came during a run, without waiting for that run's backoff", async () => {
      const jobs = connect();
      const held = heldJobs(jobSetup);
      const save = async (n) => ((await held.handler(n)) === 1 ? Promise.reject(new Error('no')) : n);
      await jobs.process('save', save, { attempts: 2, backoffMs: '1h' });
      const first = await jobs.add('save', 1, after(0));
      await held.haveStarted(1);
      const second = await jobs.add('save', 2, after(0));
      held.finishAll();
      expect(await resultsOf([first, second])).toEqual([2, 2]);
      await reaches(jobs, 'save', { waiting: 0, delayed: 0, active: 0, failed: 0 });
      expect(held.started).toEqual([1, 2]);
    });

    it('takes at most one turn of a rate limit, however many adds come', async () => {
      const jobs = connect();
      await jobs.process('save', (n) => n, { rateLimit: { max: 1, windowMs: 2000 } });
      await jobs.run('save', 'first');
      // A turn for each add would outlast the test.
      for (const n of range(40)) {
        await jobs.add('save', n, after(0));
        await reaches(jobs, 'save', { waiting: 0, active: 0 });
      }
      expect(await jobs.run('save', 'last', after(0))).toBe('last');
    });
  });
}
