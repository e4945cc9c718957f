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
  const steps = fc.array(move, { maxLength: 150, size: 'max' });
  const property = fc.property(steps, fc.nat(12), fc.integer({ min: 1, max: 6 }), (moves, offset, limit) => {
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

    expect([queue.next?.id, queue.counts.waiting]).toEqual([waiting[0], waiting.length]);
    const delayed = sorted('delayed', (job) => job.readyAt * 1000 + job.order);
    const completed = sorted('completed', (job) => -job.order);
    for (const [state, all] of Object.entries({ waiting, delayed, completed })) {
      expect(ids(queue.list(state, 100))).toEqual(all);
      expect(ids(queue.list(state, limit, offset))).toEqual(all.slice(offset, offset + limit));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('gives every page of many delayed jobs', () => {
  const queue = new JobQueue('q');
  const jobs = Array.from({ length: 2000 }, (_, index) =>
    Object.assign(new StoredJob('q', String(index), '', 0, false), { readyAt: (index * 37) % 101 }),
  );
  for (const [order, job] of jobs.entries()) queue.move(job, 'delayed', order);
  const pages = Array.from({ length: 120 }, (_, page) => queue.list('delayed', 17, page * 17));
  expect(pages.flat().map(({ id }) => id)).toEqual(
    jobs.sort((a, b) => a.readyAt - b.readyAt).map(({ id }) => id),
  );
});
