import { StoredJob } from '../broker/stored-job.js';
import { jobRowOf, readStatus, smallJobRowOf, statusRowOf } from './job-file-format.js';

const addedAt = Date.UTC(2026, 0, 1);
const waiting = { location: 'waiting', order: 3, addedAt, readyAt: addedAt, runAt: addedAt };
const completed = {
  ...{ ...waiting, location: 'completed', attempts: 1, result: '"a\\"b"' },
  ...{ startedAt: addedAt + 1, finishedAt: addedAt + 2 },
};
const DIFFERENCES = [
  {},
  { readyAt: addedAt + 5 },
  { runAt: addedAt - 5 },
  { startedAt: addedAt + 5 },
  { attempts: 2 },
  { crashCount: 1 },
  { deferrals: 1 },
  { isIsolated: true },
  { progress: '50' },
  { error: { name: 'Error', message: 'no' } },
  { logs: ['line'] },
  { aliases: ['other'] },
];

function newJob(fields = {}) {
  return Object.assign(new StoredJob('a', 'é', '{"to":"🙂"}', 0, false), { row: 7 }, fields);
}

describe.each([waiting, completed])('a $location job', (usual) => {
  it.each(DIFFERENCES)('reads back as it was written, with %j', (difference) => {
    const job = newJob({ ...usual, state: usual.location, ...difference });
    const read = newJob();
    read.location = read.state = readStatus(read, statusRowOf(job)[1] as string) as never;
    expect(read).toEqual(job);
  });
});

it('gives a small job the checksum that any job has', () => {
  const job = newJob(waiting);
  expect(smallJobRowOf(job)[4]).toBe(jobRowOf(job).at(-1));
});
