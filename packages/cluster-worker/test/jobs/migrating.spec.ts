import 'reflect-metadata';
import { BullModule, getQueueToken } from '@nestjs/bullmq';
import { Test } from '@nestjs/testing';
import { ClusterWorkerModule, JobService } from '@penstock/cluster-worker';
import { JobTester, JobTestingModule } from '@penstock/cluster-worker/testing';
import { jest } from '@jest/globals';
import { describeWith } from '#support/binaries';
import { example } from '#support/doc-example';
import { eventually } from '#support/eventually';
import { startRedis } from '#support/redis';
import { range, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();

async function compile(imports, providers = []) {
  const app = await Test.createTestingModule({ imports, providers }).setLogger(jobSetup.logger).compile();
  jobSetup.cleanups.push(() => app.close());
  return app;
}

describeWith('redis-server')('moving from @nestjs/bullmq', () => {
  it('runs each waiting, prioritized and delayed job of the old queue once, though a forward fails', async () => {
    const redis = await startRedis();
    jobSetup.cleanups.push(() => redis.stop());
    const oldModules = () => [
      BullModule.forRoot({ connection: { host: '127.0.0.1', port: redis.port } }),
      BullModule.registerQueue({ name: 'mail', defaultJobOptions: { removeOnFail: true } }),
    ];
    const queue = (await compile(oldModules())).get(getQueueToken('mail'));
    const optionsOf = (n) => [{}, { priority: 3 }, { delay: 3_600_000 }, { jobId: `user-${n}` }][n % 4];
    await queue.addBulk(range(40).map((n) => ({ name: 'welcome', data: { to: n }, opts: optionsOf(n) })));

    const [sent, logged] = [[], []];
    const page = 'migrating/nestjs-bullmq';
    const given = { redisUrl: redis.url, sendMail: async (to) => sent.push(to) };
    const { AppModule } = await example(page, 'The same app in Penstock', given);
    const { MailForwarder } = await example(page, 'Moving without losing a job', {
      console: { error: (error) => logged.push(error.message) },
    });
    const app = await compile([AppModule, ...oldModules()], [MailForwarder]);
    const jobs = app.get(JobService);
    const add = jobs.add.bind(jobs);
    jest
      .spyOn(jobs, 'add')
      .mockRejectedValueOnce(new Error('Not sent'))
      .mockImplementationOnce(async (...args) =>
        add(...args).then(() => Promise.reject(new Error('Not answered'))),
      );
    await app.init();

    await eventually(async () => expect([sent.length, await queue.getDelayedCount()]).toEqual([29, 12]));
    await queue.promoteJobs();
    await eventually(async () => expect(await queue.getCompletedCount()).toBe(40));
    await eventually(async () =>
      expect(await jobs.counts('welcome')).toMatchObject({ completed: 40, waiting: 0, active: 0 }),
    );
    expect(sent.sort((a, b) => a - b)).toEqual(range(40));
    expect(logged).toEqual(['Not sent', 'Not answered']);
  });
});

describe('moving from @nestjs/schedule', () => {
  async function start() {
    const { Tasks } = await example('migrating/nestjs-schedule', 'The same app in Penstock');
    const now = Date.parse('2027-01-05T01:58:30Z');
    const app = await compile([ClusterWorkerModule.forRoot(), JobTestingModule.forRoot({ now })], [Tasks]);
    await app.init();
    return { now, tasks: app.get(Tasks), tester: app.get(JobTester), jobs: app.get(JobService) };
  }
  const names = (attempts) => attempts.map(({ name }) => name);

  it('runs a cron, an interval and a timer on time, also if each is set twice', async () => {
    const { now, tasks, tester } = await start();
    await tasks.onApplicationBootstrap();
    await Promise.all(range(2).map(() => tasks.remindAt(7, new Date(now + 100_000))));
    expect(names(await tester.advance('2m'))).toEqual(['poll', 'nightly', 'remind', 'poll']);
  });

  it('keeps one tick of a paused job', async () => {
    const { tester, jobs } = await start();
    await jobs.pause('poll');
    expect(names(await tester.advance('10m'))).toEqual(['nightly']);
    await jobs.resume('poll');
    expect(names(await tester.runDue())).toEqual(['poll']);
  });
});
