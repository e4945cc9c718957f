import { range } from '../job-setup.js';
import { dataOf, heldJobs, NONE, reaches, type ContractContext } from './context.js';

/** `unique` gives one unfinished job for a key. */
export function describeUnique({ jobSetup, connect, pair }: ContractContext) {
  describe('unique', () => {
    const unique = 'user:1';

    it('gives one job for adds at once from two services, and keeps names and keys apart', async () => {
      const { jobs, worker } = pair();
      const added = await Promise.all(range(20).map((n) => [jobs, worker][n % 2].add('one', n, { unique })));
      expect(new Set(added.map(({ id }) => id)).size).toBe(1);

      const keys = ['user:2', 'user%3A1', 'USER:1', '{user:1}', '__proto__', 'k'.repeat(500), 7, '7'];
      for (const key of keys) await jobs.add('one', key, { unique: key });
      await jobs.add('one', 'an id', { id: unique });
      await jobs.add('one', 'a debounce', { debounce: { key: unique, waitMs: '1h' } });
      await jobs.add('other', null, { unique });
      expect(await jobs.counts('one')).toEqual({ ...NONE, waiting: 9, delayed: 1 });
      expect(await jobs.counts('other')).toEqual({ ...NONE, waiting: 1 });
    });

    it('gives `add` and `run` the job while it waits or runs, and is free once the result has come', async () => {
      const { jobs, worker } = pair();
      const held = heldJobs(jobSetup);
      const first = await jobs.add('one', 'first', { unique });
      const whileWaiting = jobs.run('one', 'second', { unique });
      await jobs.add('one', 'third', { unique });
      await worker.process('one', held.handler, { concurrency: 4 });
      await held.haveStarted('first');
      const whileRunning = await jobs.add('one', 'fourth', { unique });
      expect(whileRunning.id).toBe(first.id);

      held.finishAll();
      expect(await Promise.all([whileWaiting, whileRunning.result()])).toEqual(['first', 'first']);
      for (const n of range(5)) expect(await jobs.run('one', n, { unique })).toBe(n);
      expect(await jobs.get('one', first.id)).toMatchObject({ state: 'completed', data: 'first' });
    });

    it('holds the key through a delay and a backoff, and frees it on failure, cancel, remove and clear', async () => {
      const jobs = connect();
      await jobs.process('one', () => Promise.reject(new Error('no')));
      const idOfNext = async () => (await jobs.add('one', null, { unique, delayMs: '1h' })).id;

      await expect(jobs.run('one', null, { unique })).rejects.toThrow('no');
      const backingOff = await jobs.add('one', null, { unique, attempts: 2, backoffMs: '1h' });
      await reaches(jobs, 'one', { delayed: 1, failed: 1 });
      expect(await idOfNext()).toBe(backingOff.id);

      const ids = [backingOff.id];
      for (const end of [
        (id: string) => jobs.cancel('one', id),
        (id: string) => jobs.remove('one', id),
        () => jobs.clear('one', 'delayed'),
      ]) {
        await end(ids.at(-1));
        ids.push(await idOfNext());
        expect(await idOfNext()).toBe(ids.at(-1));
      }
      expect(new Set(ids).size).toBe(4);
      expect(await jobs.counts('one')).toEqual({ ...NONE, delayed: 1, failed: 1 });
    });

    it('gives a retried job its key if that is free, and leaves it failed if a newer job has the key', async () => {
      const jobs = connect();
      await jobs.process('one', () => Promise.reject(new Error('no')));
      const old = await jobs.add('one', 'old', { unique });
      await expect(old.result()).rejects.toThrow('no');
      await jobs.pause('one');
      await jobs.retry('one', old.id);
      expect((await jobs.add('one', 'dropped', { unique })).id).toBe(old.id);
      await jobs.resume('one');
      await expect(old.result()).rejects.toThrow('no');
      const newer = await jobs.add('one', 'newer', { unique, delayMs: '1h' });

      expect(await jobs.retry('one', old.id)).toBe(false);
      await expect(jobs.run('one', 'without a key')).rejects.toThrow('no');
      expect(await jobs.retryAll('one')).toBe(1);
      expect((await jobs.get('one', old.id)).state).toBe('failed');
      expect((await jobs.add('one', 'after retry', { unique })).id).toBe(newer.id);
      await jobs.remove('one', old.id);
      expect((await jobs.add('one', 'after remove', { unique })).id).toBe(newer.id);
      expect(dataOf(await jobs.list('one', 'delayed'))).toEqual(['newer']);
    });

    it('gives `run` its result, and frees the key, when nothing is kept', async () => {
      const jobs = connect({ keepFinished: 0 });
      await jobs.process('one', (n) => n);
      for (const n of range(3)) {
        expect(await Promise.all(range(3).map(() => jobs.run('one', n, { unique })))).toEqual([n, n, n]);
      }
    });
  });
}
