import {
  All,
  Controller,
  Get,
  Module,
  Post,
  UseGuards,
  Version,
  VERSION_NEUTRAL,
  VersioningType,
} from '@nestjs/common';
import { APP_GUARD, NestFactory, RouterModule } from '@nestjs/core';
import { ApiOperation, ApiResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { RateLimit, RateLimitGuard, SkipRateLimit } from '@penstock/rate-limit';
import { describeRateLimits } from '@penstock/rate-limit/swagger';
import { cleanUp, platforms, routeWith, startApp } from './app.js';

const LEGACY = ['X-RateLimit-Limit', 'X-RateLimit-Remaining', 'X-RateLimit-Reset'];
const documentOf = (app, options) =>
  SwaggerModule.createDocument(app, new DocumentBuilder().build(), options);

/** Describes the app before it is initialised, as a `main.ts` does. */
async function describeApp(options, { platform = 'express', configure, documentOptions, ...setup } = {}) {
  let original, document;
  const started = await startApp(platform, options, {
    ...setup,
    configure(app) {
      configure?.(app);
      original = documentOf(app, documentOptions);
      document = describeRateLimits(app, original);
    },
  });
  return { ...started, original, document };
}

/** Such as `{ 'get /users': [5] }`, for every operation. */
const maxesOf = ({ paths }) =>
  Object.fromEntries(
    Object.entries(paths).flatMap(([path, item]) =>
      Object.entries(item).map(([method, operation]) => [
        `${method} ${path}`,
        operation['x-rate-limits']?.map(({ max }) => max),
      ]),
    ),
  );

async function operationWith(decorators, options = {}) {
  const app = await describeApp(options, { controllers: [routeWith(...decorators)] });
  return { ...app, operation: app.document.paths['/'].get };
}

it.each(platforms)('gives each route the limit that %s really applies', async (platform) => {
  @Controller('users')
  @RateLimit({ max: 2 })
  class Users {
    @Get(':id') one() {}
    @Post() @RateLimit({ max: 3 }) create() {}
    @Get(':id/photo') @Version(['2', VERSION_NEUTRAL]) @RateLimit({ max: 4 }) photo() {}
    @Get(':id/name') @SkipRateLimit() name() {}
  }
  @Controller()
  class Site {
    @Get(['a', 'b']) page() {}
    @Get('status') @RateLimit({ max: 5 }) status() {}
    @Get('open/:file') open() {}
    @Get('trial') @RateLimit({ dryRun: true }) trial() {}
    @Get('off') @RateLimit({ enabled: false }) off() {}
    @Get('free') @RateLimit({ max: Infinity }) free() {}
  }
  @Controller('logs')
  class Logs {
    @Get() @RateLimit({ max: 6 }) list() {}
  }
  @Module({ controllers: [Logs] })
  class Admin {}

  const { document, statuses } = await describeApp(
    { scope: 'route', skipPaths: '/api/v1/open/**' },
    {
      platform,
      controllers: [Users, Site],
      imports: [Admin, RouterModule.register([{ path: 'admin', module: Admin }])],
      configure: (app) =>
        app
          .setGlobalPrefix('api', { exclude: ['status'] })
          .enableVersioning({ type: VersioningType.URI, defaultVersion: '1' }),
    },
  );
  const expected = {
    'get /api/v1/users/{id}': [2],
    'post /api/v1/users': [3],
    'get /api/v2/users/{id}/photo': [4],
    'get /api/users/{id}/photo': [4],
    'get /api/v1/users/{id}/name': undefined,
    'get /api/v1/a': [1],
    'get /api/v1/b': [1],
    'get /v1/status': [5],
    'get /api/v1/open/{file}': undefined,
    'get /api/v1/trial': undefined,
    'get /api/v1/off': undefined,
    'get /api/v1/free': undefined,
    'get /api/v1/admin/logs': [6],
  };
  expect(maxesOf(document)).toStrictEqual(expected);

  // A handler's second path has spent its budget on the first.
  for (const [name, [max] = []] of Object.entries(expected).filter(
    ([name]) => !/\/b$|api\/users/.test(name),
  )) {
    const [method, path] = name.split(' ');
    const found = await statuses(
      ...Array((max ?? 2) + 1).fill({ method, path: path.replace(/\{\w+\}/, '7') }),
    );
    expect([name, found.indexOf(429)]).toEqual([name, max ?? -1]);
    expect(429 in document.paths[path][method].responses).toBe(max !== undefined);
  }
});

it.each([
  ['express', ['files/*path', 'shop{/:item}', 'from/:a-:b', 'jobs\\:run']],
  ['fastify', ['files/*', 'orders/:id(^\\d+)', 'from/:a-:b', 'jobs::run']],
])(
  "finds wildcards and the other paths of %s, also without the document's prefix",
  async (platform, paths) => {
    @Controller()
    class Paths {
      @All(paths) @RateLimit({ max: 9 }) any() {}
    }
    const { document } = await describeApp(
      {},
      {
        platform,
        controllers: [Paths],
        configure: (app) => app.setGlobalPrefix('api'),
        documentOptions: { ignoreGlobalPrefix: true },
      },
    );
    expect(Object.keys(document.paths)).toHaveLength(4);
    expect(new Set(Object.values(maxesOf(document)).map(String))).toEqual(new Set(['9']));
  },
);

it('tells the handlers of one path apart, when the version is in a header', async () => {
  const moduleOf = (version, operation) => {
    @Controller({ path: 'cats', version })
    class Cats {
      @Get() @RateLimit({ max: version }) @ApiOperation(operation) list() {}
    }
    Object.defineProperty(Cats, 'name', { value: `CatsV${version}` });
    @Module({ controllers: [Cats] })
    class CatsModule {}
    return CatsModule;
  };
  const imports = [moduleOf('1', {}), moduleOf('2', { operationId: 'cats' }), moduleOf('3', {})];
  const configure = (app) => app.enableVersioning({ type: VersioningType.HEADER, header: 'X-Version' });
  const { app } = await describeApp({}, { controllers: [], imports, configure });
  const maxes = imports.map((each) => maxesOf(describeRateLimits(app, documentOf(app, { include: [each] }))));
  expect(maxes).toEqual([1, 2, 3].map((max) => ({ 'get /cats': [max] })));
});

it('follows the guards that the app has placed, with globalGuard: false', async () => {
  const limited = async (decorators, providers) => {
    const { document } = await describeApp(
      { globalGuard: false },
      { controllers: [routeWith(...decorators)], providers },
    );
    return ['/', '/other'].filter((path) => document.paths[path].get.responses[429]);
  };
  expect(await limited([])).toEqual([]);
  expect(await limited([RateLimit({ max: 2 })])).toEqual(['/']);
  expect(await limited([UseGuards(RateLimitGuard)])).toEqual(['/']);
  expect(await limited([], [{ provide: APP_GUARD, useClass: RateLimitGuard }])).toEqual(['/', '/other']);
});

it.each([
  [{}, '1 request per minute'],
  [{ max: 100, windowMs: '90s' }, '100 requests per 90 seconds'],
  [{ max: 3, windowMs: Infinity }, '3 requests in all'],
  [
    { max: 500, period: 'month', timeZone: 'Europe/Berlin' },
    '500 requests per calendar month (Europe/Berlin)',
  ],
  [{ max: () => 5 }, 'a varying number of requests per minute'],
  [{ max: 10, strategy: 'token-bucket', burstCapacity: 30 }, '10 requests per minute, in bursts of up to 30'],
  [{ max: 50, cost: 5 }, '50 units per minute, at 5 a request'],
  [{ max: 50, cost: () => 5 }, '50 units per minute, at a varying cost'],
  [{ skipSuccessfulRequests: true }, '1 request per minute, counting only failed requests'],
  [{ skipFailedRequests: true }, '1 request per minute, counting only successful requests'],
  [{ max: Infinity, maxConcurrent: 2 }, '2 requests at a time'],
  [{ skip: () => false }, '1 request per minute, for some requests'],
  [{ limiter: '*gold*' }, '9 requests per minute (limiter: \\*gold\\*)'],
])('puts %o into words', async (options, words) => {
  const { operation } = await operationWith([RateLimit(options)], { limiters: { '*gold*': { max: 9 } } });
  expect(operation.responses[429].description).toBe(`Too many requests. The limit is ${words}.`);
});

it('lists several limits, and each that a function may choose', async () => {
  const limits = [
    { max: 2, windowMs: '1s' },
    { max: () => 100, period: 'day' },
  ];
  const { operation } = await operationWith(
    [RateLimit({ limits }), RateLimit({ key: 'api-key', limiter: () => 'gold' })],
    { limiters: { gold: { max: 9 } } },
  );
  const window = { windowMs: 60_000, strategy: 'fixed-window', conditional: true };
  expect(operation['x-rate-limits']).toStrictEqual([
    { max: 2, windowMs: 1000, strategy: 'fixed-window' },
    { max: 'varies', period: 'day', timeZone: 'UTC' },
    { max: 1, ...window },
    { max: 9, ...window, limiter: 'gold' },
  ]);
  expect(operation.responses[429].description).toContain(
    'are:\n\n- 2 requests per second\n- a varying number',
  );
});

it.each([
  [undefined, LEGACY],
  ['draft-11', ['RateLimit-Policy', 'RateLimit']],
  [
    ['legacy', 'draft-11'],
    [...LEGACY, 'RateLimit-Policy', 'RateLimit'],
  ],
  [false, []],
])('has the status, body and headers that are sent with headers: %j', async (headers, names) => {
  const { operation, call } = await operationWith([RateLimit({ statusCode: 420 })], { headers });
  expect(Object.keys(operation.responses)).toEqual(['200', '420']);
  expect(Object.keys(operation.responses[200].headers ?? {})).toEqual(names);
  let response;
  for (const status of [200, 420]) {
    response = await call();
    const sent = Object.keys(response.headers).filter((name) => /ratelimit|retry-after/.test(name));
    const described = Object.keys(operation.responses[status].headers ?? {}).map((name) =>
      name.toLowerCase(),
    );
    expect([response.status, sent.sort()]).toEqual([status, described.sort()]);
  }
  const { properties } = operation.responses[420].content['application/json'].schema;
  expect(Object.keys(properties)).toEqual(Object.keys(response.body));
});

it("promises no body that is the app's own", async () => {
  const { operation } = await operationWith([RateLimit({ message: { error: 'slow down' } })]);
  expect(operation.responses[429].content).toBeUndefined();
});

it('keeps what the document says, leaves the original alone, and adds nothing twice', async () => {
  const own = { description: 'Slow down', headers: { 'retry-after': { description: 'Ours' } } };
  const { app, operation, original, document } = await operationWith([
    ApiResponse({ status: 429, ...own, schema: { type: 'string' } }),
  ]);
  expect(operation.responses[429]).toMatchObject(own);
  expect(operation.responses[429].content).toEqual({ 'application/json': { schema: { type: 'string' } } });
  expect(Object.keys(operation.responses[429].headers)).toEqual(['retry-after', ...LEGACY]);
  expect(document).toMatchObject(original);
  expect(original).toEqual(documentOf(app));
  expect(describeRateLimits(app, document)).toEqual(document);

  const responses = { 429: { $ref: '#/components/responses/Slow' } };
  const paths = { '/': { summary: 'Root', parameters: [], get: { responses } }, '/elsewhere': { get: {} } };
  expect(describeRateLimits(app, { paths }).paths).toEqual({
    ...paths,
    '/': { ...paths['/'], get: { responses, 'x-rate-limits': operation['x-rate-limits'] } },
  });
});

it('says what is wrong with its arguments', async () => {
  @Module({})
  class Unlimited {}
  const app = await NestFactory.create(Unlimited, { logger: false });
  cleanUp(() => app.close());
  expect(() => describeRateLimits(app, documentOf(app))).toThrow(/RateLimitModule.*PENSTOCK_NO_MODULE/);
  expect(() => describeRateLimits(app, () => documentOf(app))).toThrow('PENSTOCK_INVALID_ARGUMENT');
  expect(() => describeRateLimits(documentOf(app), app)).toThrow('PENSTOCK_INVALID_ARGUMENT');
});
