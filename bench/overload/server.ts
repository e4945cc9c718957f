// The app under load: node server.js PROTECTION[,…] PLATFORM [cluster]. It prints a port for each protection.
import 'reflect-metadata';
import underPressure from '@fastify/under-pressure';
import { Controller, Get, Module, Param, type INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { runCluster } from '@penstock/cluster-worker';
import { Priority, RateLimitModule } from '@penstock/rate-limit';
import { setTimeout as sleep } from 'node:timers/promises';

const [protections, platform, cluster] = process.argv.slice(2);

let freeConnections = 10;
const waiting: (() => void)[] = [];

const work: Record<string, () => unknown> = {
  none: () => 'ok',
  usage() {
    const { user, system } = process.cpuUsage();
    return user + system;
  },
  cpu() {
    for (const end = performance.now() + 4; performance.now() < end;);
    return 'ok';
  },
  async pool() {
    if (freeConnections > 0) freeConnections--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    await sleep(40);
    if (waiting.length > 0) waiting.shift()?.();
    else freeConnections++;
    return 'ok';
  },
};

@Controller()
class WorkController {
  @Get('low/:kind')
  @Priority('low')
  low(@Param('kind') kind: string): unknown {
    return work[kind]();
  }

  @Get('normal/:kind')
  normal(@Param('kind') kind: string): unknown {
    return work[kind]();
  }

  @Get('critical/:kind')
  @Priority('critical')
  critical(@Param('kind') kind: string): unknown {
    return work[kind]();
  }
}

async function start(protection: string): Promise<INestApplication> {
  @Module({
    imports: [RateLimitModule.forRoot({ max: 1_000_000_000, overload: protection === 'penstock' })],
    controllers: [WorkController],
  })
  class AppModule {}

  const adapter = platform === 'express' ? new ExpressAdapter() : new FastifyAdapter();
  // Nest would log each of under-pressure's refusals as an error, which would slow it down.
  const logger: ['error'] | false = protection === 'under-pressure' ? false : ['error'];
  const app = await NestFactory.create(AppModule, adapter, { logger });
  if (protection === 'under-pressure') {
    // It does nothing by default. These are the values in its README.
    const limits = { maxEventLoopDelay: 1000, maxEventLoopUtilization: 0.98 };
    await (adapter as FastifyAdapter).getInstance().register(underPressure as never, limits);
  }
  await app.listen(0, '127.0.0.1');
  const server = app.getHttpServer();
  server.keepAliveTimeout = 120_000;
  console.log(`port ${server.address().port}`);
  return app;
}

if (cluster) void runCluster({ workers: 1, start: () => start(protections) });
else for (const protection of protections.split(',')) await start(protection);
