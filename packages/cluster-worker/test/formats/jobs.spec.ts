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
  expect([await jobs.inspector.names(), await jobs.inspector.isPaused(name)]).toEqual([[name], true]);

  const ran = [];
  await jobs.process(name, (_, { id }) => void ran.push(id));
  await jobs.resume(name);
  await eventually(() => expect(ran).toEqual(['order:1', 'second']));
}

it('opens a job file of format 1', async () => {
  const file = join(jobSetup.folder(), 'jobs.db');
  copyFileSync(sample('job-file-1.db'), file);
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
  function connect() {
    const [server, [ours, theirs], received] = [new JobServer(jobSetup.logger), localChannel(), []];
    jobSetup.cleanups.push(() => server.stop());
    server.attach(theirs);
    ours.onMessage((message) => received.push(message));
    return { send: ours.send, received };
  }
  afterEach(() => jest.restoreAllMocks());

  it('answers a worker that speaks version 1', async () => {
    jest.spyOn(Date, 'now').mockReturnValue(0);
    const { send, received } = connect();
    for (const step of JSON.parse(readFileSync(sample('job-messages-1.json'), 'utf8'))) {
      send(step.send);
      await eventually(() => expect(received).toEqual(step.receive));
      received.length = 0;
    }
  });

  it('refuses another version by name', async () => {
    const { send, received } = connect();
    send(['hello', 1, 2, {}]);
    const refusal = { code: 'PENSTOCK_UNKNOWN_FORMAT', message: expect.stringContaining('version 2') };
    await eventually(() => expect(received).toMatchObject([['error', 1, refusal]]));
  });
});
