import { eventually } from '#support/eventually';
import { range } from '../job-setup.js';
import type { RecordContext } from './context.js';

export function describeBlockedJobs({ engine, consume, add, reaches, skip, stopClock }: RecordContext) {
  describe('blocked jobs', () => {
    it('wakes the oldest of any name, which keeps its position if it is blocked again', async () => {
      stopClock();
      const jobs = engine();
      const seen = [];
      const refuse = ({ id, attempts, deferrals }) => (seen.push([id, attempts, deferrals]), 'pool {\0}');
      for (const name of ['encode', 'preview']) consume(jobs, name, refuse);
      for (const [name, id, delayed] of [
        ['preview', 'first', 1],
        ['encode', 'second', 1],
        ['preview', 'third', 2],
      ] as const) {
        await add(jobs, name, id);
        await reaches(jobs, name, { delayed });
      }
      const wakes = async (id: string, name: string, delayed: number) => {
        seen.length = 0;
        jobs.unblock('pool {\0}');
        await eventually(() => expect(seen).toEqual([[id, 0, 0]]));
        await reaches(jobs, name, { delayed });
      };
      await wakes('first', 'preview', 2);
      await wakes('first', 'preview', 2);
      await jobs.cancel('preview', 'first');
      await wakes('second', 'encode', 1);
      await jobs.setPaused('encode', true);
      await wakes('third', 'preview', 1);
    });

    it('puts a woken job before those that wait, however many before it were cleared', async () => {
      stopClock();
      const jobs = engine();
      const refusing = consume(jobs, 'front', () => 'front');
      await add(jobs, 'front', ...range(5).map((n) => `cleared ${n}`));
      await reaches(jobs, 'front', { delayed: 5 });
      await jobs.clear('front', 'delayed');
      await add(jobs, 'front', 'blocked');
      await reaches(jobs, 'front', { delayed: 1 });
      await refusing.stop();
      await add(jobs, 'front', 'waiting');
      jobs.unblock('front');
      await reaches(jobs, 'front', { waiting: 2 });
      const { ran } = consume(jobs, 'front');
      await eventually(() => expect(ran).toEqual(['blocked', 'waiting']));
    });

    it('loses none of the places that come free between a refusal and its block', async () => {
      stopClock();
      const [holder, jobs] = [engine(), engine()];
      range(3).forEach(() => holder.unblock('race'));
      await holder.close();
      const refused = new Set();
      const { ran } = consume(jobs, 'race', ({ id }) =>
        refused.has(id) ? undefined : (refused.add(id), 'race'),
      );
      await add(jobs, 'race', 'a', 'b', 'c', 'd');
      await reaches(jobs, 'race', { completed: 3, delayed: 1 });
      expect(ran).toHaveLength(3);
    });

    it('finds the places of a holder that has died', async () => {
      const jobs = engine();
      let group = 'dead';
      const { ran } = consume(jobs, 'dead', () => group);
      await add(jobs, 'dead', 'a', 'b', 'c');
      await reaches(jobs, 'dead', { delayed: 3 });
      group = undefined;
      skip(2000);
      await eventually(() => expect(ran[0]).toBe('a'));
      skip(2000);
      await eventually(() => expect(ran).toEqual(['a', 'b', 'c']));
    });

    it('wakes them all once the handler has no `maxConcurrent`', async () => {
      const [before, after] = [engine(), engine()];
      const refusing = consume(before, 'lifted', ({ id }) => id[0]);
      await add(before, 'lifted', 'a1', 'a2', 'a3', 'b1');
      await reaches(before, 'lifted', { delayed: 4 });
      await refusing.stop();
      skip(2000);
      consume(after, 'lifted', undefined, false);
      await reaches(after, 'lifted', { completed: 4 });
    });
  });
}
