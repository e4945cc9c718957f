import 'reflect-metadata';
import { ThrottlerStorageRedisService } from '@nest-lab/throttler-storage-redis';
import {
  Controller,
  Get,
  Module,
  type ExecutionContext,
  type INestApplication,
  type ModuleMetadata,
} from '@nestjs/common';
import { APP_GUARD, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { ThrottlerGuard, ThrottlerModule } from '@nestjs/throttler';
import { RateLimitModule } from '@penstock/rate-limit';
import { execFile } from 'node:child_process';
import cluster from 'node:cluster';
import { promisify } from 'node:util';
import { HOUR_MS } from '../load.js';
import { check, type Contender, type Figures, type Row } from '../row.js';

const MAX = 1_000_000_000;
const CONNECTIONS = 64;
const WORKERS = 2;
const PLATFORMS = { Fastify: FastifyAdapter, Express: ExpressAdapter };
type Platform = keyof typeof PLATFORMS;

let served = 0;

@Controller()
class HelloController {
  @Get()
  hello(): { hello: string } {
    served++;
    return { hello: 'world' };
  }
}

/** What any limiter costs before it has decided anything. */
class HeadersGuard {
  canActivate(context: ExecutionContext): boolean {
    const response = context.switchToHttp().getResponse();
    response.header('X-RateLimit-Limit', MAX);
    response.header('X-RateLimit-Remaining', MAX - served - 1);
    response.header('X-RateLimit-Reset', 1_800_000_000);
    return true;
  }
}

const limit = { max: MAX, windowMs: HOUR_MS };
const withPenstock = (): ModuleMetadata => ({ imports: [RateLimitModule.forRoot(limit)] });
const withHeadersOnly = (): ModuleMetadata => ({
  providers: [{ provide: APP_GUARD, useClass: HeadersGuard }],
});

type SetUp = (url: string, platform: Platform) => ModuleMetadata;
type Server = (platform: Platform) => Contender;

async function listen(platform: Platform, metadata: ModuleMetadata): Promise<INestApplication> {
  @Module({ controllers: [HelloController], ...metadata })
  class AppModule {}
  const app = await NestFactory.create(AppModule, new PLATFORMS[platform](), { logger: ['error', 'warn'] });
  await app.listen(0, '127.0.0.1');
  return app;
}

async function wrk(address: string): Promise<{ requests: number; figures: Figures }> {
  const args = ['-t1', `-c${CONNECTIONS}`, '-d2s', '--latency', address];
  const { stdout } = await promisify(execFile)('wrk', args);
  check('whether a request failed', /Non-2xx|Socket errors/.test(stdout), false);
  const [, p99, unit] = stdout.match(/99%\s+([\d.]+)(\w+)/) as string[];
  return {
    requests: Number(stdout.match(/(\d+) requests in/)?.[1]),
    figures: {
      'a second': Number(stdout.match(/Requests\/sec:\s+([\d.]+)/)?.[1]),
      'p99 ms': Number(p99) * ({ us: 0.001, ms: 1 }[unit] ?? 1000),
    },
  };
}

/** How many requests have been counted, by the header of one more. */
async function counted(address: string): Promise<number> {
  return MAX - Number((await fetch(address)).headers.get('x-ratelimit-remaining'));
}

/** The requests that were under way when wrk stopped may be in one count and not in the other. */
function checkCount(actual: number, expected: number): void {
  check('whether every request was counted', Math.abs(actual - expected) <= CONNECTIONS, true);
}

function nest(setUp: SetUp): Server {
  return (platform) => async (url) => {
    const address = await (await listen(platform, setUp(url, platform))).getUrl();
    return async () => {
      const { figures } = await wrk(address);
      checkCount(await counted(address), served);
      return figures;
    };
  };
}

/** Settles in the primary, once all workers listen. They share a port, even a random one. */
function workersAddress(): Promise<string> {
  let listening = 0;
  return new Promise((resolve) => {
    cluster.on('listening', (_worker, { port }) => {
      if (++listening === WORKERS) resolve(`http://127.0.0.1:${port}`);
    });
  });
}

/** The count is checked against wrk's, so workers that counted alone would give a wrong answer. */
const underRunCluster: Server = (platform) => async () => {
  const { runCluster } = await import('@penstock/cluster-worker');
  runCluster({ workers: WORKERS, logger: false, start: () => listen(platform, withPenstock()) });
  const address = await workersAddress();
  return async () => {
    const before = (await counted(address)) + 1;
    const { requests, figures } = await wrk(address);
    checkCount((await counted(address)) - before, requests);
    return figures;
  };
};

const underNodeCluster: Server = (platform) => async () => {
  if (cluster.isWorker) await listen(platform, withHeadersOnly());
  else for (let i = 0; i < WORKERS; i++) cluster.fork();
  const address = await workersAddress();
  return async () => (await wrk(address)).figures;
};

function httpRow(
  ours: Server,
  peer: string,
  theirs: Server,
  atLeast: number,
): Pick<Row, 'contenders' | 'targets'> {
  const platforms = Object.keys(PLATFORMS) as Platform[];
  return {
    contenders: Object.fromEntries(
      platforms.flatMap((platform) => [
        [`Penstock, ${platform}`, ours(platform)],
        [`${peer}, ${platform}`, theirs(platform)],
      ]),
    ),
    targets: platforms.map((platform) => ({
      contender: `Penstock, ${platform}`,
      over: [`${peer}, ${platform}`],
      atLeast,
    })),
  };
}

export const http: Row = {
  title: 'Nest under wrk, memory',
  ...httpRow(nest(withPenstock), 'headers only', nest(withHeadersOnly), 0.95),
};

export const httpCluster: Row = {
  title: 'Nest under wrk, two workers, the default store',
  ...httpRow(underRunCluster, 'node:cluster, headers only', underNodeCluster, 0.95),
};

export const httpRedis: Row = {
  title: 'Nest under wrk, Redis',
  server: 'redis',
  ...httpRow(
    nest((redisUrl, keyPrefix) => ({
      imports: [RateLimitModule.forRoot({ ...limit, redisUrl, redisOptions: { keyPrefix } })],
    })),
    '@nestjs/throttler',
    nest((url, keyPrefix) => {
      const storage = new ThrottlerStorageRedisService(url, { keyPrefix, enableAutoPipelining: true });
      return {
        imports: [ThrottlerModule.forRoot({ throttlers: [{ limit: MAX, ttl: HOUR_MS }], storage })],
        providers: [{ provide: APP_GUARD, useClass: ThrottlerGuard }],
      };
    }),
    1.4,
  ),
};
