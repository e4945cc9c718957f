import 'reflect-metadata';
import { Controller, Get, Inject, Injectable } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { ClusterWorkerModule, Job, JobService } from '@penstock/cluster-worker';
import { RateLimitModule, RateLimitService } from '@penstock/rate-limit';
import { example } from '#support/doc-example';
import { eventually } from '#support/eventually';
import { setOverloaded } from '../../../rate-limit/src/requests/overload/process-state.js';
import { useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();

async function start(limits, providers, controllers = []) {
  const imports = [RateLimitModule.forRoot(limits), ClusterWorkerModule.forRoot()];
  const module = await Test.createTestingModule({ imports, providers, controllers })
    .setLogger(jobSetup.logger)
    .compile();
  const app = await module.createNestApplication().init();
  jobSetup.cleanups.push(() => app.close());
  return { app, jobs: app.get(JobService), limits: app.get(RateLimitService) };
}

describe('finalCost', () => {
  const limiters = { tokens: { max: 10_000, windowMs: '1d' } };

  it("settles the manual's job before its result arrives, and leaves the estimate of one that fails", async () => {
    const askModel = async (prompt) =>
      prompt ? { text: 'Short', tokens: 123 } : Promise.reject(new Error('Empty'));
    const { Summaries, summarize } = await example('guides/quotas', 'The same budget for a job', {
      askModel,
    });
    const { jobs, limits } = await start({ limiters }, [Summaries]);
    const left = async (user) => (await limits.limiter('tokens').check(user)).remaining;

    await jobs.run(summarize, { userId: 'ann', prompt: 'Long' });
    expect(await left('ann')).toBe(9877);
    await expect(jobs.run(summarize, { userId: 'bob', prompt: '' })).rejects.toThrow('Empty');
    expect(await left('bob')).toBe(6000);
  });
});

it.each([
  [{ max: () => 5 }, 1],
  [{ limits: [{ max: 1 }, { max: () => 5, windowMs: '1d' }] }, 1],
  [{ max: 5 }, 0],
])("warns if a job's limiter has a `max` function: %j", async (tokens, count) => {
  const { Summaries } = await example('guides/quotas', 'The same budget for a job', { askModel() {} });
  await start({ limiters: { tokens } }, [Summaries]);
  const warning = /Summaries.summarize: limiter "tokens" has a "max" function.*PENSTOCK_MAX_NEEDS_REQUEST/;
  expect(jobSetup.lines.filter((line) => warning.test(line))).toHaveLength(count);
});

describe('overload', () => {
  function overload() {
    const shedder = {};
    const recover = () => setOverloaded(shedder, false);
    jobSetup.cleanups.push(recover);
    setOverloaded(shedder, true);
    return recover;
  }

  it('holds new jobs until the process recovers, except those that it awaits', async () => {
    const jobs = jobSetup.jobs();
    const ran = [];
    await jobs.process('before', () => void ran.push('before'));
    const recover = overload();
    await jobs.process('during', () => void ran.push('during'));
    await jobs.process('awaited', () => void ran.push('awaited'));
    await jobs.add('before');
    await jobs.add('during');
    await jobs.run('awaited');
    await jobs.run('awaited');
    expect(ran).toEqual(['awaited', 'awaited']);

    recover();
    await eventually(() => expect(ran.slice(2).sort()).toEqual(['before', 'during']));
  });

  it('lets jobs that fill the process finish, while requests keep coming', async () => {
    let finished = 0;
    const startedInOverload = [];
    @Injectable()
    class Heavy {
      constructor(@Inject(RateLimitService) private readonly limits: RateLimitService) {}
      @Job('heavy')
      work() {
        startedInOverload.push(this.limits.stats().overload.overloaded);
        for (const end = performance.now() + 150; performance.now() < end;);
        finished++;
      }
    }
    @Controller()
    class Home {
      @Get() home() {}
    }
    const { app, jobs, limits } = await start({ max: 1e9, overload: true }, [Heavy], [Home]);
    await app.listen(0, '127.0.0.1');
    const url = await app.getUrl();
    const events = [];
    limits.events$.subscribe(({ type }) => events.push(type));

    const more = () => jobs.addMany('heavy', Array(3).fill({ data: null }));
    let added = 0;
    while (!events.includes('overloaded')) {
      if (added - finished < 6) added += (await more()).length;
      await Promise.all([1, 2, 3].map(async () => (await fetch(url)).text()));
    }
    added += (await more()).length;
    while (finished < added) await (await fetch(url)).text();
    expect(events).toContain('recovered');
    expect(startedInOverload).not.toContain(true);
  }, 60_000);
});
