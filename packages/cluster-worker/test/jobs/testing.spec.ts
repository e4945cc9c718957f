import 'reflect-metadata';
import { jest } from '@jest/globals';
import { Inject, Injectable } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { ClusterWorkerModule, Job, JobService, OnJobFailed, RetryLaterError } from '@penstock/cluster-worker';
import { JobTester, JobTestingModule } from '@penstock/cluster-worker/testing';
import { freePort } from '#support/ports';
import { readdirSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { range, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
const START = Date.parse('2030-01-01T00:00Z');
const HOUR = 3_600_000;
let seen: unknown[];
let tester: JobTester;

@Injectable()
class Handlers {
  constructor(@Inject(JobService) private readonly jobs: JobService) {}

  @Job('note')
  note(data) {
    seen.push([data, tester.now - START]);
    return data;
  }

  @Job('parent')
  async parent(options) {
    await readdir('.');
    await this.jobs.add('note', 'added');
    return this.jobs.run('note', 'awaited', options ?? undefined);
  }

  @Job('flaky', { attempts: 2, backoffMs: '1m' })
  flaky() {
    throw new TypeError('broken');
  }

  @OnJobFailed('flaky')
  async cleanUp() {
    await readdir('.');
    seen.push('cleaned up');
  }

  @Job('later')
  later() {
    if (tester.now === START) throw new RetryLaterError('1h');
  }

  @Job('limited', { concurrency: 4, maxConcurrent: 1, rateLimit: { max: 2, windowMs: '1h' } })
  async limited() {
    await readdir('.');
  }

  @Job('nightly', { cron: '0 3 * * *', timeZone: 'UTC' })
  nightly() {
    seen.push(['nightly', tester.now - START]);
  }
}

async function compile(options = {}, testing: unknown = JobTestingModule.forRoot({ now: START })) {
  const imports = [ClusterWorkerModule.forRoot(options), testing as never];
  const app = await Test.createTestingModule({ imports, providers: [Handlers] }).compile();
  jobSetup.cleanups.push(() => app.close());
  [seen, tester] = [[], app.get(JobTester)];
  return app;
}

async function start(options = {}) {
  return (await (await compile(options)).init()).get(JobService);
}

describe.each(['real', 'fake'])('with %s timers', (timers) => {
  beforeAll(() => void (timers === 'fake' && jest.useFakeTimers()));
  afterAll(() => void jest.useRealTimers());

  it('holds jobs, shows them, runs those that are due, and holds again', async () => {
    const jobs = await start();
    await jobs.add('note', 'late', { delayMs: '1h' });
    await jobs.add('note', 'first', { id: 'a' });
    await jobs.add('note', 'swallowed', { id: 'a' });
    expect(await tester.queued()).toMatchObject([
      { name: 'note', data: 'first', state: 'waiting' },
      { data: 'late', state: 'delayed', runAt: START + HOUR },
    ]);
    expect(await tester.runDue()).toEqual([{ type: 'completed', name: 'note', id: 'a', result: 'first' }]);
    await jobs.addMany(
      'note',
      range(1500).map((data) => ({ data })),
    );
    expect(await tester.queued('note')).toHaveLength(1501);
    expect(seen).toHaveLength(1);
    expect(await tester.runDue()).toHaveLength(1500);
  });

  it('runs what a job adds and awaits, and comes back if that is delayed', async () => {
    const jobs = await start();
    expect(await tester.runDuring(() => jobs.run('parent'))).toBe('awaited');
    const { id } = await jobs.add('parent', { delayMs: '1h' });
    expect(await tester.runDue()).toMatchObject([{ result: 'added' }]);
    expect(await tester.advance('1h')).toMatchObject([{ name: 'note' }, { id, result: 'awaited' }]);
  });

  it('runs each delay, debounce and tick at its own time', async () => {
    const jobs = await start();
    await jobs.schedule('note', 'often', { everyMs: '20h', data: 'every' });
    await jobs.add('note', 'runAt', { runAt: START + 5 * HOUR });
    await jobs.add('note', 'old', { debounce: { key: 1, waitMs: '1h' } });
    await tester.advance(HOUR - 1);
    await jobs.add('note', 'new', { debounce: { key: 1, waitMs: HOUR + 1 } });
    await tester.advanceTo(new Date(START + 40 * HOUR));
    expect(seen.map(([what, at]) => `${what} ${at / HOUR}`)).toEqual([
      ...['new 2', 'nightly 3', 'runAt 5', 'every 20', 'nightly 27', 'every 40'],
    ]);
  });

  it('rejects for a failed attempt, unless the test expects it', async () => {
    const jobs = await start();
    await jobs.add('flaky', null, { id: 'a' });
    await expect(tester.runDue()).rejects.toMatchObject({
      message: expect.stringMatching(/Job "flaky" with id "a" failed: "TypeError: broken"/),
      cause: { stack: expect.stringContaining('Handlers.flaky') },
    });
    expect(await tester.advance('59s')).toEqual([]);
    expect(await tester.advance('16s', { throwOnFailure: false })).toMatchObject([{ type: 'failed' }]);
    expect(seen).toEqual(['cleaned up']);
  });

  it('follows RetryLaterError, rateLimit and maxConcurrent', async () => {
    const jobs = await start();
    await Promise.all(['later', 'limited', 'limited', 'limited'].map((name) => jobs.add(name)));
    const names = (attempts) => attempts.map(({ name }) => name).sort();
    expect(names(await tester.runDue())).toEqual(['limited', 'limited']);
    expect(names(await tester.advance('2h'))).toEqual(['later', 'limited']);
  });
});

it("opens none of the servers and files that the app's options name", async () => {
  const [folder, port] = [jobSetup.folder(), await freePort()];
  for (const options of [
    { engine: 'bullmq', redisUrl: `redis://127.0.0.1:${port}`, runJobs: false },
    { engine: 'bullmq', connection: `postgres://127.0.0.1:${port}/app` },
    { file: `${folder}/jobs.db` },
  ]) {
    const jobs = await start(options);
    expect(await tester.runDuring(() => jobs.run('note', 1))).toBe(1);
  }
  expect(readdirSync(folder)).toEqual([]);
});

it('starts at the present with a plain import, and says if the app was not started', async () => {
  const before = Date.now();
  await compile({}, JobTestingModule);
  expect(tester.now).toBeGreaterThanOrEqual(before);
  await expect(tester.runDue()).rejects.toThrow(/init\(\).*PENSTOCK_NOT_STARTED/);
  await expect(tester.advance('soon' as never)).rejects.toThrow('PENSTOCK_INVALID_OPTION');
});
