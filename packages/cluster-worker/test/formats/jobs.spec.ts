import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startRedis } from '#support/redis';
import { jest } from '@jest/globals';
import type { Jobs } from '@penstock/cluster-worker/core';
import { Redis } from 'ioredis';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { localChannel } from '../../src/jobs/embedded/local-channel.js';
import { JobServer } from '../../src/jobs/embedded/broker/job-server.js';
import { useJobSetup } from '../jobs/job-setup.js';

const jobSetup = useJobSetup();
const sample = (name: string) => new URL(name, import.meta.url);

/** The file and the Redis keys hold the same five jobs, in a paused queue. */
async function expectSampleJobs(jobs: Jobs) {
  const name = 'report:pdf';
  expect(await jobs.counts(name)).toEqual({ waiting: 2, delayed: 1, active: 0, completed: 1, failed: 1 });
  expect(await jobs.get(name, 42)).toMatchObject({
    data: { pages: 3 },
    attempts: 1,
    progress: 50,
    result: 3,
  });
  const error = { name: 'RangeError', message: 'no pages', code: 'E_EMPTY' };
  expect(await jobs.get(name, 'empty')).toMatchObject({ data: null, error });
  expect([await jobs.names(), await jobs.runtime.engine.isPaused(name)]).toEqual([[name], true]);

  const ran = [];
  await jobs.process(name, (_, { id }) => void ran.push(id));
  await jobs.resume(name);
  await eventually(() => expect(ran).toEqual(['order:1', 'second']));
}

it('opens a job file of format 1, and again once it has been migrated', async () => {
  const file = join(jobSetup.folder(), 'jobs.db');
  copyFileSync(sample('job-file-1.db'), file);
  const migrating = jobSetup.jobs({ file });
  const { id } = await migrating.add('report:pdf', null, { unique: 'new' });
  await migrating.remove('report:pdf', id);
  await migrating.close();
  // SQLite keeps `user_version` here.
  expect(readFileSync(file).readUInt32BE(60)).toBe(3);
  await expectSampleJobs(jobSetup.jobs({ file }));
});

it('opens a job file of format 2', async () => {
  const file = join(jobSetup.folder(), 'jobs.db');
  copyFileSync(sample('job-file-2.db'), file);
  const jobs = jobSetup.jobs({ file });
  const at = Date.UTC(2026, 0, 1);
  const times = { addedAt: at, runAt: at, startedAt: at, finishedAt: at };
  expect(await jobs.get('sync', 'done')).toMatchObject({
    result: 'ok',
    logs: ['Asking the partner'],
    ...times,
  });
  expect(await jobs.schedules('digest')).toEqual([
    {
      id: 'user:1',
      cron: '0 8 * * *',
      timeZone: 'UTC',
      data: { id: 1 },
      catchUp: true,
      nextAt: at + 8 * 3_600_000,
    },
  ]);
  await jobs.add('sync', 'second', { unique: 'account:7' });
  await jobs.add('sync', 'new', { debounce: { key: 'page:1', waitMs: 0 } });
  const ran = [];
  await jobs.process('sync', (data, { attempt }) => {
    if (data === 'first' && attempt === 1) throw new Error('The job has two attempts of its own.');
    ran.push(data);
  });
  await jobs.resume('sync');
  await eventually(() => expect(ran.sort()).toEqual(['first', 'new']));
  expect(await jobs.counts('sync')).toMatchObject({ waiting: 0, delayed: 0, failed: 0 });
});

it('opens a job file of format 3, whose small jobs have one row', async () => {
  const file = join(jobSetup.folder(), 'jobs.db');
  copyFileSync(sample('job-file-3.db'), file);
  await expectSampleJobs(jobSetup.jobs({ file }));
});

describeWith('redis-server')('BullMQ', () => {
  it('opens queued jobs of format 1', async () => {
    const server = await startRedis();
    jobSetup.cleanups.push(() => server.stop());
    const client = new Redis(server.url);
    for (const line of readFileSync(sample('bullmq-jobs-1.jsonl'), 'utf8').trim().split('\n')) {
      await client.call(...(JSON.parse(line) as [string]));
    }
    client.disconnect();
    await expectSampleJobs(jobSetup.jobs({ engine: 'bullmq', redisUrl: server.url }));
  });
});

describe("the primary's queue", () => {
  function connect(server = new JobServer(jobSetup.logger)) {
    const [[ours, theirs], received] = [localChannel(), []];
    jobSetup.cleanups.push(() => server.stop());
    server.attach(theirs);
    ours.onMessage((message) => received.push(message));
    return { server, send: ours.send, received };
  }
  afterEach(() => jest.restoreAllMocks());

  it.each(['job-messages-1.json', 'job-messages-1.2.json'])('answers a worker as in %s', async (name) => {
    jest.spyOn(Date, 'now').mockReturnValue(0);
    const { send, received } = connect();
    for (const step of JSON.parse(readFileSync(sample(name), 'utf8'))) {
      send(step.send);
      await eventually(() => expect(received).toEqual(step.receive));
      received.length = 0;
    }
  });

  it('gives a job with options of its own to an older worker only if there is no newer one', async () => {
    const older = connect();
    const newer = connect(older.server);
    const idsOf = ({ received }) =>
      received.flatMap(([type, , jobs]) => (type === 'jobs' ? jobs.map(([, id]) => id) : []));
    older.send(['hello', 1, 1, {}]);
    newer.send(['hello', 1, 1, {}, 2]);
    await eventually(() => expect(newer.received).toHaveLength(1));
    older.send(['consume', 2, 'a', 5]);
    newer.send(['consume', 2, 'a', 1]);
    for (const id of ['x', 'y']) newer.send(['add', 3, 'a', id, 'null', 0, 0, false, { extras: '{}' }]);
    await eventually(() => expect(idsOf(newer)).toEqual(['x']));
    expect([idsOf(older), jobSetup.lines]).toEqual([[], []]);

    newer.send(['leave', 2]);
    await eventually(() => expect(idsOf(older)).toEqual(['x', 'y']));
    expect(jobSetup.lines).toEqual([expect.stringContaining('Only workers of an older release')]);
  });

  it('refuses another version by name', async () => {
    const { send, received } = connect();
    send(['hello', 1, 2, {}]);
    const refusal = { code: 'PENSTOCK_UNKNOWN_FORMAT', message: expect.stringContaining('version 2') };
    await eventually(() => expect(received).toMatchObject([['error', 1, refusal]]));
  });
});
