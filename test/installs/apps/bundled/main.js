// An app that tries each feature with an optional peer. It has no decorator syntax, so that it needs no compiler.
import 'reflect-metadata';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { ClusterWorkerModule, createJobs, runCluster } from '@penstock/cluster-worker';
import { DashboardModule } from '@penstock/cluster-worker/dashboard';
import * as clusterMetrics from '@penstock/cluster-worker/prometheus';
import { RateLimit, RateLimitModule } from '@penstock/rate-limit';
import * as limitMetrics from '@penstock/rate-limit/prometheus';

const { PORT, REDIS_URL, JOB_FILE } = process.env;

class Routes {
  limited() {
    return 'ok';
  }
}
const limited = Object.getOwnPropertyDescriptor(Routes.prototype, 'limited');
Reflect.decorate(
  [Get('limited'), RateLimit({ max: 2, windowMs: '1h' })],
  Routes.prototype,
  'limited',
  limited,
);
Controller()(Routes);

class AppModule {}
Module({
  imports: [
    RateLimitModule.forRoot(),
    ClusterWorkerModule.forRoot(),
    DashboardModule.forRoot({ authorize: () => true }),
  ],
  controllers: [Routes],
})(AppModule);

async function runJob(options) {
  const jobs = createJobs(options);
  try {
    await jobs.process('double', (n) => n * 2);
    return await jobs.run('double', 21);
  } finally {
    await jobs.close();
  }
}

async function lookUpCountries() {
  const limits = RateLimitModule.forRoot({ geoLocation: { blockedCountries: ['AQ'] } });
  const app = await NestFactory.createApplicationContext(limits, { logger: false, abortOnError: false });
  await app.close();
  return 'loaded';
}

async function tryFeatures() {
  const outcome = (work) => work.catch((error) => error.message);
  const outcomes = {
    embedded: await outcome(runJob()),
    file: await outcome(runJob({ file: JOB_FILE })),
    bullmq: await outcome(runJob({ engine: 'bullmq', redisUrl: REDIS_URL })),
    countries: await outcome(lookUpCountries()),
    metrics: [clusterMetrics, limitMetrics].every((exported) => Object.keys(exported).length > 0),
  };
  console.log(`Features: ${JSON.stringify(outcomes)}`);
}

if (process.argv[2] === 'features') {
  void tryFeatures();
} else {
  runCluster({
    workers: 2,
    async start() {
      const app = await NestFactory.create(AppModule, new ExpressAdapter(), { logger: ['error', 'warn'] });
      await app.listen(Number(PORT), '127.0.0.1');
      return app;
    },
    primary: () => console.log('All workers listen.'),
  });
}
