import { jest } from '@jest/globals';
import { createJobs, type Jobs } from '../jobs/create-jobs.js';
import { JobsPanel } from './jobs-panel.js';

let jobs: Jobs;
beforeEach(() => (jobs = createJobs({ logger: false })));
afterEach(() => {
  jest.restoreAllMocks();
  return jobs.close();
});

async function fail(name: string, times: number) {
  await jobs.process(name, () => Promise.reject(new Error('No')));
  for (let id = 1; id <= times; id++) await jobs.run(name, null, { id }).catch(() => {});
}

/** Makes each read of a failed job seem to take this long. */
function readsTake(ms: number) {
  const list = jest.spyOn(jobs, 'list');
  jest.spyOn(performance, 'now').mockImplementation(() => list.mock.calls.length * ms);
  return list;
}

it('shows the newest failed jobs of each queue, in equal shares', async () => {
  await fail('a', 12);
  await fail('b', 2);
  readsTake(1);
  const { failed } = await new JobsPanel(jobs).view();
  expect(failed.map(({ name, id }) => name + id).join(' ')).toBe('a12 a11 a10 a9 a8 a7 a6 a5 a4 a3 b2 b1');
});

it('shows fewer failed jobs, and reads them less often, if they are slow to read', async () => {
  await fail('a', 12);
  const list = readsTake(300);
  const panel = new JobsPanel(jobs);
  await panel.view();
  await jobs.run('a').catch(() => {});
  expect(await panel.view()).toMatchObject({
    queues: [{ counts: { failed: 13 } }],
    failed: [{ id: '12' }, { id: '11' }],
  });
  expect(list).toHaveBeenCalledTimes(2);
});
