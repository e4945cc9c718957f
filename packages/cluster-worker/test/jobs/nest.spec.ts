import 'reflect-metadata';
import { Global, Inject, Injectable, Module, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { ClusterWorkerModule, defineJob, Job, type JobContext } from '@penstock/cluster-worker';
import { MemoryStore, RATE_LIMIT_STORE, RateLimitModule, RateLimitService } from '@penstock/rate-limit';
import { eventually } from '#support/eventually';
import { defer } from '@penstock/rate-limit/internal-base';
import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { filter, firstValueFrom } from 'rxjs';
import { CLUSTER_WORKER_OPTIONS, CLUSTER_WORKER_STORE } from '../../src/nest/tokens.js';
import { compileApp } from './nest-app.js';
import { useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();

const compile = compileApp.bind(undefined, jobSetup);

it('runs a @Job method with its provider, and serves events$ as an Observable', async () => {
  const greet = defineJob<{ name: string }, string>('greet');
  @Injectable()
  class Greeter {
    constructor(@Inject('greeting') private readonly greeting: string) {}
    @Job(greet, { concurrency: '2' })
    async greet({ name }: { name: string }, job: JobContext) {
      return `${this.greeting}, ${name} (${job.attempt})`;
    }
  }
  const { app, jobs } = await compile([Greeter, { provide: 'greeting', useValue: 'Hello' }]);
  const completed = firstValueFrom(jobs.events$.pipe(filter(({ type }) => type === 'completed')));
  const job = await jobs.add(greet, { name: 'you' });
  expect(JSON.stringify(job)).toBe(`{"id":"${job.id}"}`);
  await app.init();
  expect(await completed).toEqual({ type: 'completed', name: 'greet', id: job.id, result: 'Hello, you (1)' });
});

it("keeps one observer's async context from the next", async () => {
  const jobs = jobSetup.jobs();
  await jobs.process('job', () => {});
  const [tenant, seen] = [new AsyncLocalStorage(), defer<unknown>()];
  jobs.events$.subscribe(() => tenant.enterWith('acme'));
  jobs.events$.subscribe(() => seen.resolve(tenant.getStore()));
  await jobs.run('job');
  expect(await seen.promise).toBeUndefined();
});

it('starts handlers after every bootstrap hook, and ends them before any shutdown hook', async () => {
  const order = [];
  const started = defer();
  const withHooks = (name: string) =>
    class {
      async onModuleInit() {
        await sleep(20);
      }
      async onApplicationBootstrap() {
        await sleep(20);
        order.push(`${name} up`);
      }
      onModuleDestroy() {
        order.push(`${name} down`);
      }
    };
  @Global()
  @Module({ providers: [withHooks('global')] })
  class GlobalModule {}
  @Module({ providers: [withHooks('deep')] })
  class DeepModule {}
  @Module({ imports: [DeepModule] })
  class FeatureModule {}
  @Injectable()
  class Handler {
    @Job('work')
    async work() {
      started.resolve(void order.push('job starts'));
      await sleep(50);
      order.push('job ends');
    }
  }

  const { app, jobs } = await compile(
    [Handler, withHooks('root')],
    [ClusterWorkerModule.forRoot(), GlobalModule, FeatureModule],
  );
  await jobs.add('work');
  const neverStarts = jobs.run('work').catch((error) => error.code);
  await app.init();
  await started.promise;
  await app.close();
  expect(order.map((step) => step.replace(/^(global|deep|root) /, ''))).toEqual([
    'up',
    'up',
    'up',
    'job starts',
    'job ends',
    'down',
    'down',
    'down',
  ]);
  expect(await neverStarts).toBe('PENSTOCK_CLOSED');
});

it('gives a request-scoped provider one context a job, with the job as REQUEST', async () => {
  let made = 0;
  @Injectable({ scope: Scope.REQUEST })
  class Unit {
    readonly number = ++made;
  }
  @Injectable()
  class Handler {
    constructor(
      @Inject(Unit) private readonly unit: Unit,
      @Inject(REQUEST) private readonly request: JobContext,
    ) {}
    @Job('scoped')
    run() {
      return [this.unit.number, this.request.id];
    }
  }
  const { app, jobs } = await compile([Unit, Handler]);
  await app.init();
  expect(await jobs.run('scoped', null, { id: 'a' })).toEqual([1, 'a']);
  expect(await jobs.run('scoped', null, { id: 'b' })).toEqual([2, 'b']);
});

describe('a scoped useFactory provider', () => {
  class Made {
    constructor(private readonly request: JobContext) {}
    @Job('made')
    run() {
      return this.request.id;
    }
  }
  const factory = { inject: [REQUEST], useFactory: (request) => new Made(request) };
  const warnings = () => jobSetup.lines.filter((line) => line.startsWith('Made has'));

  it.each([Scope.REQUEST, Scope.DEFAULT])(
    'runs its jobs if its token is its class (scope %s)',
    async (scope) => {
      const { app, jobs } = await compile([{ provide: Made, scope, ...factory }]);
      await app.init();
      expect(await jobs.run('made', null, { id: 'a' })).toBe('a');
      expect(warnings()).toEqual([]);
    },
  );

  it("says why its jobs don't run under another token", async () => {
    await (await compile([{ provide: 'made', ...factory }])).app.init();
    expect(warnings()).toEqual([
      expect.stringMatching(/provide: Made, useFactory.*PENSTOCK_HANDLER_NOT_FOUND/),
    ]);
  });

  it('is not suspected in an app that has none', async () => {
    await (await compile()).app.init();
    expect(warnings()).toEqual([]);
  });
});

describe.each([{ cron: '* * * * * *' }, { maxConcurrent: 1 }])(
  'a job with %j, on a store without leases',
  (options) => {
    @Injectable()
    class Handler {
      @Job('job', options)
      run() {}
    }
    const boot = async (moduleOptions = {}) => {
      const store = Object.assign(new MemoryStore(), { leases: undefined });
      const { app, jobs } = await compile(
        [Handler],
        [ClusterWorkerModule.forRoot({ store, ...moduleOptions })],
      );
      await app.init();
      return jobs;
    };
    afterEach(() => delete process.env.PENSTOCK_RUN_JOBS);

    it('stops the boot', () => expect(boot()).rejects.toThrow(/lease/i));

    it.each([
      ['runJobs: false', { runJobs: false }, ''],
      ['PENSTOCK_RUN_JOBS=false', { runJobs: true }, 'false'],
    ])('is only added with %s', async (_, moduleOptions, variable) => {
      process.env.PENSTOCK_RUN_JOBS = variable;
      const jobs = await boot(moduleOptions);
      const { id } = await jobs.add('job');
      expect((await jobs.get('job', id)).state).toBe('waiting');
    });
  },
);

describe('with a named limiter', () => {
  @Injectable()
  class Partner {
    @Job('call', { rateLimit: { limiter: 'partner', key: (data) => data.tenant } })
    call() {}
  }
  const withLimiters = (limiters: object) => [
    ClusterWorkerModule.forRoot(),
    RateLimitModule.forRoot({ limiters } as never),
  ];

  it("draws on the quota that routes use, in RateLimitModule's store", async () => {
    const { app, jobs } = await compile([Partner], withLimiters({ partner: { max: 2, windowMs: '1h' } }));
    await app.init();
    expect(app.get(CLUSTER_WORKER_STORE)).toBe(app.get(RATE_LIMIT_STORE));
    await app.get(RateLimitService).limiter('partner').consume('a');
    await Promise.all(['a', 'a', 'b'].map((tenant) => jobs.add('call', { tenant })));
    await eventually(async () =>
      expect(await jobs.counts('call')).toMatchObject({ completed: 2, delayed: 1 }),
    );
  });

  it('stops the boot if there is no such limiter', async () => {
    await expect((await compile([Partner])).app.init()).rejects.toThrow(
      /@Job on Partner.call.*Import RateLimitModule/,
    );
    const misspelt = await compile([Partner], withLimiters({ partners: { max: 1 } }));
    await expect(misspelt.app.init()).rejects.toThrow('Did you mean "partners"?');
  });
});

describe('options', () => {
  const store = new MemoryStore();
  @Injectable()
  class Config {
    createClusterWorkerOptions = async () => ({ store, leaderTtlMs: '3s' });
  }
  @Module({ providers: [Config], exports: [Config] })
  class ConfigModule {}

  it.each([
    [
      'useFactory',
      {
        imports: [ConfigModule],
        inject: [Config],
        useFactory: (config) => config.createClusterWorkerOptions(),
      },
    ],
    ['useClass', { useClass: Config }],
    ['useExisting', { imports: [ConfigModule], useExisting: Config }],
  ])('come from %s', async (_, options) => {
    const { app } = await compile([], [ClusterWorkerModule.forRootAsync(options)]);
    expect(app.get(CLUSTER_WORKER_OPTIONS).leaderTtlMs).toBe(3000);
    expect(app.get(CLUSTER_WORKER_STORE)).toBe(store);
  });

  it('are the defaults for a bare import, which beside forRoot adds nothing', async () => {
    const { app: bare } = await compile([], [ClusterWorkerModule]);
    expect(bare.get(CLUSTER_WORKER_OPTIONS)).toEqual({ leaderTtlMs: 10_000 });
    const { app } = await compile([], [ClusterWorkerModule, ClusterWorkerModule.forRoot({ store })]);
    expect(app.get(CLUSTER_WORKER_STORE)).toBe(store);
  });

  it('stop the boot when they are given twice, since jobs would go to either engine', async () => {
    @Module({ imports: [ClusterWorkerModule.forRoot()] })
    class Feature {}
    await expect(compile([], [ClusterWorkerModule.forRoot({ store }), Feature])).rejects.toThrow(
      'ClusterWorkerModule: forRoot is imported twice',
    );
  });

  it('stop the boot when they are bad, and say where they were written', async () => {
    expect(() => ClusterWorkerModule.forRoot({ leaderTtl: 5 } as never)).toThrow(
      /forRoot: unknown option.*"leaderTtlMs"/,
    );
    expect(() => ClusterWorkerModule.forRootAsync({})).toThrow('exactly one of');
    const late = ClusterWorkerModule.forRootAsync({ useFactory: () => ({ maxWaiting: '1,000' }) });
    await expect(compile([], [late])).rejects.toThrow(/forRootAsync: "maxWaiting".*Did you mean "1000"/);
    expect(() => Job('a', { attempts: 0 })(Config.prototype, 'run', {})).toThrow(
      '@Job on Config.run: "attempts"',
    );
  });
});
