import { defer } from '@penstock/rate-limit/internal-base';
import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../job-setup.js';
import { dataOf, errorOf, heldJobs, NONE, type ContractContext } from './context.js';

const coded = { code: expect.stringMatching(/^PENSTOCK_/) };

/** `addMany`, and when an added job is due. */
export function describeAdding({ jobSetup, connect, pair }: ContractContext) {
  describe('addMany', () => {
    it('gives the handles in order, and runs the jobs in order', async () => {
      const { jobs, worker } = pair();
      expect(await jobs.addMany('many', [])).toEqual([]);
      const handles = await jobs.addMany(
        'many',
        range(30).map((data) => ({ data })),
      );
      const ran = [];
      await worker.process('many', (n) => (ran.push(n), n));
      expect(await Promise.all(handles.map((handle) => handle.result()))).toEqual(range(30));
      expect(ran).toEqual(range(30));
    });

    it('takes every option of `add`, also where items meet each other or an earlier job', async () => {
      const jobs = connect();
      const earlier = await jobs.add('many', 'earlier', { unique: 'taken' });
      const debounce = { key: 'page', waitMs: '1h' } as const;
      const handles = await jobs.addMany('many', [
        { data: 'last', priority: 2 },
        { data: 'dropped', unique: 'taken' },
        { data: 'by id', id: 'a' },
        { data: 'dropped', id: 'a' },
        { data: 'by key', unique: 'new' },
        { data: 'dropped', unique: 'new' },
        { data: 'dropped', debounce },
        { data: 'debounced', debounce },
        { data: 'delayed', delayMs: '2h' },
        { data: 'at', runAt: Date.now() + 3 * 3_600_000 },
        {},
      ]);
      const ids = handles.map(({ id }) => id);
      expect(ids.slice(1, 6)).toEqual([earlier.id, 'a', 'a', ids[4], ids[4]]);
      expect(dataOf(await jobs.list('many', 'waiting'))).toEqual([
        'earlier',
        'by id',
        'by key',
        null,
        'last',
      ]);
      expect(dataOf(await jobs.list('many', 'delayed'))).toEqual(['debounced', 'delayed', 'at']);
    });

    it('adds nothing if any item is bad, and `add` refuses the same', async () => {
      const jobs = connect();
      const debounce = { key: 'a', waitMs: 1 };
      const bad = [
        { data: 1n },
        { id: 'a', unique: 'a' },
        { id: 'a', debounce },
        { unique: 'a', debounce },
        { runAt: Date.now(), delayMs: 1 },
        { runAt: new Date(NaN) },
        { runAt: 'tomorrow' },
        { unique: '' },
        { unique: {} },
        { debounce: { key: 'a' } },
        { debounce: { key: 'a', waitMs: -1 } },
        { attempts: 0 },
        { backoffMs: 'soon' },
        { uniq: 'a' },
      ] as { data?: unknown }[];
      for (const { data, ...options } of bad) {
        expect(await errorOf(jobs.addMany('many', [{ data: 1 }, { data, ...options }]))).toMatchObject(coded);
        expect(await errorOf(jobs.add('many', data, options))).toMatchObject(coded);
      }
      for (const items of [undefined, 'ab', [{}, null], [{}, 5]]) {
        expect(await errorOf(jobs.addMany('many', items as never))).toMatchObject(coded);
      }
      expect(await jobs.counts('many')).toEqual(NONE);
    });
  });

  describe('due times', () => {
    it('holds a job until `runAt`, and takes a time that has passed as now', async () => {
      const jobs = connect();
      await jobs.process('at', () => Date.now());
      const far = new Date(Date.now() + 400 * 86_400_000);
      const { id } = await jobs.add('at', null, { runAt: far });
      expect(await jobs.get('at', id)).toMatchObject({ state: 'delayed', runAt: far.getTime() });

      const runAt = Date.now() + 40;
      expect(await jobs.run('at', null, { runAt })).toBeGreaterThanOrEqual(runAt);
      for (const passed of [0, new Date('2001-01-01')]) await jobs.run('at', null, { runAt: passed });
      expect(await jobs.counts('at')).toEqual({ ...NONE, delayed: 1, completed: 3 });
    });

    it('runs a job that came due behind a long one before a job that was added later', async () => {
      const { jobs, worker } = pair();
      const held = heldJobs(jobSetup);
      const started = defer();
      await worker.process('line', (data) => (started.resolve(), held.handler(data)));
      await jobs.add('line', 'long');
      await started.promise;
      await jobs.add('line', 'earlier');
      await jobs.add('line', 'due', { delayMs: 10 });
      await sleep(30);
      const later = await jobs.add('line', 'later');
      held.finishAll();
      await later.result();
      expect(held.started).toEqual(['long', 'earlier', 'due', 'later']);
    });
  });
}
