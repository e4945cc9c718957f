import 'reflect-metadata';
import { Controller, Get, Inject, Injectable } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { ClusterWorkerModule, Job, JobService, type JobHook } from '@penstock/cluster-worker';
import { defer } from '@penstock/rate-limit/internal-base';
import { eventually } from '#support/eventually';
import { CLS_ID, ClsModule, ClsService } from 'nestjs-cls';
import request from 'supertest';
import { collect, range, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
const around = (_job, next) => next();

it.each([
  [[null], /"hooks\[0\]" must be an object/],
  [[{ around }], /"hooks\[0\].name" must be text/],
  [[{ name: 'a' }], /must be a hook with "aroundAdd", "capture" or "around"/],
  [[{ name: 'a', capture: 5 }], /"hooks\[0\].capture" must be a function/],
  [[{ name: 'a', around, captur() {} }], /Did you mean "capture"/],
  [
    [
      { name: 'a', around },
      { name: 'a', around },
    ],
    /two hooks are named "a".*PENSTOCK_CONFLICTING_OPTIONS/,
  ],
])('refuses bad hooks (%#)', (hooks, message) => {
  expect(() => jobSetup.jobs({ hooks })).toThrow(message);
});

describe.each([
  ['add', async (jobs) => (await jobs.add('job', 1)).result()],
  ['run', (jobs) => jobs.run('job', 1)],
  [
    'addMany',
    async (jobs) => (await jobs.addMany('job', [{ data: 1, attempts: 2 }, { data: 1 }]))[0].result(),
  ],
  [
    'map',
    async (jobs) => {
      const [{ value, error }] = await collect<{ value; error }>(jobs.map('job', [1]));
      if (error) throw error;
      return value;
    },
  ],
])('%s', (_, call) => {
  it('goes through each aroundAdd once, which ends before the job does', async () => {
    const steps = [];
    const unwrapped = defer();
    class Hook {
      constructor(readonly name: string) {}
      async aroundAdd({ name }, next) {
        steps.push(`${this.name} enters ${name}`);
        await next();
        steps.push(`${this.name} leaves`);
        if (this.name === 'outer') unwrapped.resolve();
      }
      capture() {
        return steps.push(`${this.name} captures`);
      }
      async around(_job, next, captured) {
        return [captured, await next()];
      }
    }
    const jobs = jobSetup.jobs({ hooks: [new Hook('outer'), new Hook('inner')] });
    await jobs.process('job', (data) => unwrapped.promise.then(() => data));
    expect(await call(jobs)).toEqual([3, [4, 1]]);
    expect(steps.join(', ')).toBe(
      'outer enters job, inner enters job, outer captures, inner captures, inner leaves, outer leaves',
    );
  });

  it.each([
    ['throws', { aroundAdd: () => Promise.reject(new Error('no tenant')) }, 'no tenant'],
    ['never calls next', { aroundAdd() {} }, 'PENSTOCK_JOB_NOT_ADDED'],
    ['captures a Map', { capture: () => new Map() }, 'What hook "a" captured is not JSON'],
    [
      'hides an error',
      { aroundAdd: (_job, next) => void next().catch(() => {}), capture: () => 1n },
      'PENSTOCK_NOT_JSON',
    ],
  ])('rejects and adds nothing if a hook %s', async (_, hook, message) => {
    const jobs = jobSetup.jobs({ hooks: [{ name: 'a', ...hook }] });
    await expect(call(jobs)).rejects.toThrow(message);
    expect((await jobs.counts('job')).waiting).toBe(0);
  });
});

it('adds one job if a hook calls next twice', async () => {
  const jobs = jobSetup.jobs({
    hooks: [{ name: 'a', aroundAdd: (_job, next) => next().then(next), capture: () => captures++ }],
  });
  let captures = 0;
  await jobs.add('job');
  expect([captures, (await jobs.counts('job')).waiting]).toEqual([1, 1]);
});

it('cancels the jobs of a map that is left while a hook still holds them', async () => {
  const left = defer();
  let adds = 0;
  const aroundAdd = (_job, next) => (adds++ === 0 ? next() : left.promise.then(next));
  const jobs = jobSetup.jobs({ hooks: [{ name: 'slow', aroundAdd }] });
  await jobs.process('job', (n) => n);
  for await (const { value } of jobs.map('job', range(3))) {
    expect(value).toBe(0);
    await jobs.pause('job');
    setImmediate(left.resolve);
    break;
  }
  await eventually(async () => expect(await jobs.counts('job')).toMatchObject({ waiting: 0, completed: 1 }));
});

it("carries nestjs-cls's context from each request into its own job, as docs/guides/job-hooks.md does", async () => {
  const clsHook = (cls: ClsService): JobHook<Record<string, unknown> | undefined> => ({
    name: 'cls',
    capture: () => (cls.isActive() ? { id: cls.getId(), tenant: cls.get('tenant') } : undefined),
    around: (job, next, captured) =>
      cls.run(() => {
        cls.set(CLS_ID, captured?.id ?? job.id);
        cls.set('tenant', captured?.tenant);
        return next();
      }),
  });
  @Injectable()
  class Reports {
    constructor(@Inject(ClsService) private readonly cls: ClsService) {}
    @Job('report', { concurrency: 4, attempts: 2, backoffMs: 0 })
    async report(data, job) {
      await new Promise(setImmediate);
      if (job.attempt === 1) throw new Error('once more');
      return { data, id: this.cls.getId(), tenant: this.cls.get('tenant') };
    }
  }
  @Controller()
  class Api {
    constructor(@Inject(JobService) private readonly jobs: JobService) {}
    @Get()
    get() {
      return this.jobs.run('report', 'data');
    }
  }
  const middleware = {
    mount: true,
    generateId: true,
    idGenerator: ({ query }) => `request-${query.tenant}`,
    setup: (cls, { query }) => cls.set('tenant', query.tenant),
  };
  const imports = [
    ClsModule.forRoot({ global: true, middleware }),
    ClusterWorkerModule.forRootAsync({
      inject: [ClsService],
      useFactory: (cls) => ({ hooks: [clsHook(cls)] }),
    }),
  ];
  const module = await Test.createTestingModule({
    imports,
    providers: [Reports],
    controllers: [Api],
  }).compile();
  const app = await module.createNestApplication().init();
  jobSetup.cleanups.push(() => app.close());
  await app.listen(0, '127.0.0.1');

  const tenants = range(8).map((index) => `t${index}`);
  const answers = await Promise.all(
    tenants.map((tenant) => request(app.getHttpServer()).get('/').query({ tenant })),
  );
  expect(answers.map(({ body }) => body)).toEqual(
    tenants.map((tenant) => ({ data: 'data', id: `request-${tenant}`, tenant })),
  );
  expect(await app.get(JobService).run('report', 'data', { id: 'alone' })).toEqual({
    data: 'data',
    id: 'alone',
  });
});
