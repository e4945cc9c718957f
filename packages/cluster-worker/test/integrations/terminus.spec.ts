import { describeWith } from '#support/binaries';
import { example } from '#support/doc-example';
import { eventually } from '#support/eventually';
import { startRedis } from '#support/redis';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClusterWorkerModule } from '@penstock/cluster-worker';
import { PenstockHealthIndicator } from '@penstock/cluster-worker/terminus';
import { RateLimitModule } from '@penstock/rate-limit';

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** With the manual's health controller. */
async function startApp(...imports) {
  const { HealthModule } = await example('guides/integrations', 'Terminus');
  @Module({ imports: [HealthModule, ...imports] })
  class AppModule {}
  const app = await NestFactory.create(AppModule, {
    logger: false,
    abortOnError: false,
    forceCloseConnections: true,
  });
  await app.listen(0, '127.0.0.1');
  cleanUps.push(() => app.close());
  const check = async () => {
    const response = await fetch(`${await app.getUrl()}/health`);
    return { http: response.status, ...(await response.json()).details };
  };
  return { app, check, indicator: app.get(PenstockHealthIndicator) };
}

it('is up on the defaults, spends no budget, and is down once the app closes', async () => {
  const { app, check, indicator } = await startApp(
    RateLimitModule.forRoot({ max: 1 }),
    ClusterWorkerModule.forRoot(),
  );
  await check();
  expect(await check()).toEqual({
    http: 200,
    store: { status: 'up', store: 'memory' },
    jobs: { status: 'up', engine: 'embedded' },
    worker: { status: 'up', draining: false },
  });
  await app.close();
  const closed = await indicator.checkWorker('web').catch((error) => error.causes);
  expect(closed).toEqual({ web: { status: 'down', draining: true } });
});

it('names the module that a check needs, and the option that is wrong', async () => {
  const { indicator } = await startApp();
  await expect(indicator.checkStore()).rejects.toThrow(
    /RateLimitModule or ClusterWorkerModule.*PENSTOCK_NO_MODULE/,
  );
  await expect(indicator.checkJobs()).rejects.toThrow(/needs ClusterWorkerModule.*PENSTOCK_NO_MODULE/);
  await expect(indicator.checkJobs('jobs', { timeoutMs: 'soon' })).rejects.toThrow('PENSTOCK_INVALID_OPTION');
});

describeWith('redis-server')('on Redis', () => {
  it('finds an outage that no request has met, and its end', async () => {
    const redis = await startRedis();
    cleanUps.push(() => redis.stop());
    const limited = await startApp(
      RateLimitModule.forRoot({ redisUrl: redis.url }),
      ClusterWorkerModule.forRoot({ engine: 'bullmq' }),
    );
    const onlyLocks = await startApp(ClusterWorkerModule.forRoot({ redisUrl: redis.url }));
    const expectUp = () =>
      eventually(async () =>
        expect([(await limited.check()).http, (await onlyLocks.check()).http]).toEqual([200, 200]),
      );
    await expectUp();

    redis.freeze();
    const during = await Promise.all([limited.check(), onlyLocks.check()]);
    redis.thaw();
    const store = { status: 'down', store: 'redis', code: 'PENSTOCK_STORE_UNAVAILABLE' };
    const worker = { status: 'up', draining: false };
    expect(during).toEqual([
      {
        http: 503,
        store,
        worker,
        jobs: { status: 'down', engine: 'bullmq', code: 'PENSTOCK_JOBS_UNAVAILABLE' },
      },
      { http: 503, store, worker, jobs: { status: 'up', engine: 'embedded' } },
    ]);
    await expectUp();
  });
});
