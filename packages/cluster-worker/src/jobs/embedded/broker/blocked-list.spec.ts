import fc from 'fast-check';
import { BlockedList } from './blocked-list.js';
import { StoredJob } from './stored-job.js';

it('keeps the jobs in the order of their blocking, however they come and go', () => {
  const property = fc.property(fc.array(fc.nat(30), { maxLength: 200, size: 'max' }), (steps) => {
    const list = new BlockedList();
    const jobs = Array.from({ length: 31 }, (_, index) =>
      Object.assign(new StoredJob('q', String(index), '', 0, false), { block: { order: index ** 2 } }),
    );
    const inList = new Set();
    for (const index of steps) {
      if (inList.delete(index)) list.remove(jobs[index]);
      else {
        inList.add(index);
        list.add(jobs[index]);
      }
      const ids = list.slice(0, Infinity).map(({ id }) => Number(id));
      expect(ids).toEqual([...inList].sort((a, b) => a - b));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
