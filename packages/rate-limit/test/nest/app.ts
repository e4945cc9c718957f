import { request as httpRequest } from 'node:http';
import {
  Controller,
  Get,
  Injectable,
  Module,
  UnauthorizedException,
  applyDecorators,
  All,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { MemoryStore, RateLimitModule, RateLimitService } from '@penstock/rate-limit';

export const platforms = ['express', 'fastify'];

/** The limit of a test that doesn't state one. */
export const onePerMinute = { max: 1, windowMs: '1m' };

const cleanups = [];

/** Runs after the test, last first. */
export function cleanUp(cleanup) {
  cleanups.unshift(cleanup);
}

afterEach(async () => {
  for (const cleanup of cleanups.splice(0)) await cleanup();
});

/** A controller with a route at `/` and one at `/other`. The decorators go on the first. */
export function routeWith(...decorators) {
  @Controller()
  class Routes {
    @All()
    @applyDecorators(...decorators.toReversed())
    root() {
      return 'root';
    }

    @Get('other')
    other() {
      return 'other';
    }
  }
  return Routes;
}

/** Takes the user from X-User, and rejects a call without one. */
@Injectable()
export class AuthGuard {
  canActivate(context) {
    const request = context.switchToHttp().getRequest();
    if (!request.headers['x-user']) throw new UnauthorizedException();
    request.user = { id: request.headers['x-user'] };
    return true;
  }
}

/** A store whose time stands still until the test moves it. */
export function frozenStore() {
  const clock = { now: Date.now() };
  return { clock, store: new MemoryStore({ now: () => clock.now }) };
}

/** Holds handlers until the test lets them go. */
export function latch() {
  const { promise: opened, resolve } = deferred();
  const held = { entered: 0, open: resolve, pass: () => (held.entered++, opened) };
  cleanUp(resolve);
  return held;
}

function deferred() {
  let resolve;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}

function collectingLogger() {
  const logs = [];
  const collect = (level) => (message) => logs.push(`${level}: ${message?.message ?? message}`);
  return { logs, logger: { log: collect('log'), warn: collect('warn'), error: collect('error') } };
}

/** Boots a real app on a free loopback port. `options` are laid over one call a minute. */
export async function startApp(platform, options = {}, setup = {}) {
  const { controllers = [routeWith()], providers = [], imports = [], configure, adapterOptions } = setup;
  const { module = RateLimitModule.forRoot({ ...onePerMinute, ...options }) } = setup;

  @Module({ imports: [module, imports].flat(), controllers, providers })
  class AppModule {}

  const { logs, logger } = collectingLogger();
  const adapter = platform === 'fastify' ? new FastifyAdapter(adapterOptions) : new ExpressAdapter();
  const app = await NestFactory.create(AppModule, adapter, {
    logger,
    abortOnError: false,
    forceCloseConnections: true,
    instrument: setup.instrument,
  });
  let closed;
  const close = () => (closed ??= app.close());
  cleanUp(close);
  await configure?.(app);
  await app.listen(0, '127.0.0.1');
  return {
    app,
    close,
    logs,
    logged: (pattern) => logs.filter((line) => line.match(pattern)),
    get service() {
      return app.get(RateLimitService);
    },
    ...clientOf(app.getHttpServer()),
  };
}

export function clientOf(server) {
  const { port } = server.address();
  /** `from` goes into X-Forwarded-For, `user` into X-User. */
  const call = (what = {}) => {
    const {
      path = '/',
      from,
      user,
      body,
      method = body ? 'POST' : 'GET',
      signal,
      ...rest
    } = typeof what === 'string' ? { path: what } : what;
    const headers = {
      ...(from && { 'x-forwarded-for': from }),
      ...(user && { 'x-user': user }),
      ...(body && { 'content-type': 'application/json' }),
      ...rest.headers,
    };
    return new Promise((resolve, reject) => {
      httpRequest(
        { host: '127.0.0.1', port, path, method, headers, signal, agent: false },
        async (response) => {
          const text = Buffer.concat(await response.toArray()).toString();
          const isJson = response.headers['content-type']?.includes('json') && text !== '';
          resolve({
            status: response.statusCode,
            headers: response.headers,
            body: isJson ? JSON.parse(text) : text,
          });
        },
      )
        .on('error', reject)
        .end(body && JSON.stringify(body));
    });
  };
  /** Makes the calls one after another. A number stands for that many plain ones. */
  const statuses = async (...calls) => {
    const found = [];
    for (const what of calls.flatMap((each) => (typeof each === 'number' ? Array(each).fill('/') : each))) {
      found.push((await call(what)).status);
    }
    return found;
  };
  return { port, call, statuses };
}

/** A testing module with these options, compiled but not started. */
export async function compile(options, metadata = {}) {
  const imports = [RateLimitModule.forRoot({ ...onePerMinute, ...options })];
  const module = await Test.createTestingModule({ imports, ...metadata }).compile();
  cleanUp(() => module.close());
  return module;
}
