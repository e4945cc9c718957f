import fc from 'fast-check';
import { JobQueue } from './job-queue.js';
import { StoredJob } from './stored-job.js';

it('keeps every list as sorting would, whatever moves', () => {
  const move = fc.record({
    index: fc.nat(24),
    state: fc.constantFrom('waiting', 'waiting', 'delayed', 'active', 'completed', undefined),
    readyAt: fc.nat(5),
    keepsOrder: fc.boolean(),
  });
  const property = fc.property(fc.array(move, { maxLength: 150, size: 'max' }), (moves) => {
    const queue = new JobQueue('q');
    const jobs = Array.from(
      { length: 25 },
      (_, index) => new StoredJob('q', String(index), '', index % 5, false),
    );
    for (const [step, { index, state, readyAt, keepsOrder }] of moves.entries()) {
      const job = jobs[index];
      if (job.state !== 'delayed') job.readyAt = readyAt;
      queue.move(job, state, (keepsOrder && job.order) || step + 1);
    }
    const ids = (list: StoredJob[]) => list.map(({ id }) => id);
    const sorted = (state: string, rank: (job: StoredJob) => number) =>
      ids(jobs.filter((job) => job.state === state).sort((a, b) => rank(a) - rank(b)));
    const waiting = sorted('waiting', (job) => job.priority * 1000 + job.order);

    expect(ids(queue.list('waiting', 3))).toEqual(waiting.slice(0, 3));
    expect(ids(queue.list('waiting', 100))).toEqual(waiting);
    expect([queue.next?.id, queue.counts.waiting]).toEqual([waiting[0], waiting.length]);
    expect(ids(queue.list('delayed', 100))).toEqual(
      sorted('delayed', (job) => job.readyAt * 1000 + job.order),
    );
    expect(ids(queue.list('completed', 100))).toEqual(sorted('completed', (job) => -job.order));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
