import { eventually } from '#support/eventually';
import { heldJobs, reaches } from '../contract/context.js';
import { range, useJobSetup } from '../job-setup.js';

const jobSetup = useJobSetup();
const itemsOf = (count, data) => range(count).map((n) => ({ data: `${data}${n}` }));

it('clears no blocked job with the waiting ones', async () => {
  const [jobs, held] = [jobSetup.jobs(), heldJobs(jobSetup)];
  await jobs.process('sync', held.handler, {
    concurrency: 2,
    maxConcurrent: { max: 1, key: (data) => data[0] },
  });
  await jobs.addMany('sync', itemsOf(21, 'x'));
  await reaches(jobs, 'sync', { active: 1, delayed: 20 });
  await jobs.add('sync', 'y');
  await held.haveStarted('x0', 'y');
  await jobs.pause('sync');
  await jobs.resume('sync');
  await reaches(jobs, 'sync', { waiting: 1, delayed: 19 });
  expect(await jobs.clear('sync', 'waiting')).toBe(1);
});

it('reports `drained` only when no job is blocked', async () => {
  const [jobs, held] = [jobSetup.jobs(), heldJobs(jobSetup)];
  const events = [];
  jobs.events$.subscribe(({ type }) => events.push(type));
  await jobs.process('one', held.handler, { concurrency: 4, maxConcurrent: 1 });
  await jobs.addMany('one', itemsOf(5, 'job'));
  await reaches(jobs, 'one', { active: 1, delayed: 4 });
  held.finishAll();
  await eventually(() => expect(events).toEqual([...Array(5).fill('completed'), 'drained']));
});
