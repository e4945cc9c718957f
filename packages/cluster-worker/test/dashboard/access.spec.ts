import { Module, UnauthorizedException, VersioningType } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { ClusterWorkerModule, JobService } from '@penstock/cluster-worker';
import { DashboardModule } from '@penstock/cluster-worker/dashboard';
import { RateLimitModule, RateLimitService } from '@penstock/rate-limit';
import { map } from 'rxjs';
import supertest from 'supertest';

const header = (action: object) => ({ 'x-penstock-action': encodeURIComponent(JSON.stringify(action)) });
const PAUSE = header({ type: 'pause', name: 'mail' });
const CLEAR = header({ type: 'clear', name: 'mail', state: 'waiting' });
const QUEUE = { 'x-penstock-address': 'queue=mail' };

async function listen(imports, adapter, setUp = (_app) => {}) {
  @Module({ imports })
  class AppModule {}
  const app = await NestFactory.create(AppModule, adapter, {
    logger: false,
    abortOnError: false,
    bodyParser: false,
  });
  setUp(app);
  await app.listen(0, '127.0.0.1');
  return app;
}

describe.each([
  ['Express', ExpressAdapter],
  ['Fastify', FastifyAdapter],
])('the dashboard on %s', (_, Adapter) => {
  let app, http, authorize;
  const isPaused = () => app.get(JobService).runtime.engine.isPaused('mail');
  const waiting = async () => (await app.get(JobService).counts('mail')).waiting;
  const post = (headers) => http.post('/api/admin/ops/actions').set(headers);

  beforeAll(async () => {
    const dashboard = DashboardModule.forRoot({
      path: '/admin/ops/',
      authorize: (request) => authorize(request),
    });
    const imports = [RateLimitModule.forRoot({ max: 1 }), ClusterWorkerModule.forRoot(), dashboard];
    app = await listen(imports, new Adapter(), (app) => {
      app.setGlobalPrefix('api').enableVersioning({ type: VersioningType.URI, defaultVersion: '1' });
      app.useGlobalInterceptors({ intercept: (_, next) => next.handle().pipe(map((data) => ({ data }))) });
    });
    http = supertest(await app.getUrl());
    await app.get(JobService).add('mail');
  });
  beforeEach(async () => {
    authorize = async () => true;
    await app.get(JobService).resume('mail');
  });
  afterAll(() => app?.close());

  it.each([
    ['false', () => false, 403],
    ['nothing', () => {}, 403],
    ['something truthy', () => 'no', 403],
    ['a promise of false', async () => false, 403],
    ['an HttpException', () => Promise.reject(new UnauthorizedException()), 401],
    ['an error', () => JSON.parse('{'), expect.any(Number)],
  ])('is closed when authorize gives %s', async (_, given, status) => {
    authorize = given;
    const answers = [
      await http.get('/api/admin/ops'),
      await http.get('/api/admin/ops/data'),
      await http.get('/api/admin/ops/data').set(QUEUE),
      await post(PAUSE),
      await post(CLEAR),
    ];
    for (const answer of answers) {
      expect(answer).toMatchObject({ ok: false, status, text: expect.not.stringMatching(/mail|<html/) });
    }
    expect([await isPaused(), await waiting()]).toEqual([false, 1]);
  });

  it("answers in its own shape and with strict headers, whatever the app's settings", async () => {
    const { body, headers } = await http.get('/api/admin/ops/data').expect(200);
    expect(body).toMatchObject({ workers: [{ pid: process.pid }], jobs: { queues: [{ name: 'mail' }] } });
    expect(headers).toMatchObject({
      'cache-control': 'no-store',
      'referrer-policy': 'no-referrer',
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringMatching(/default-src 'none'.*frame-ancestors 'none'/),
    });
  });

  it.each([
    ['its own page', { 'sec-fetch-site': 'same-origin', origin: 'https://app.example' }],
    ['its own page over plain HTTP', { host: 'app.example:8080', origin: 'http://app.example:8080' }],
    ['a script that is no browser', {}],
  ])('takes an action from %s', async (_, headers) => {
    await post({ ...PAUSE, ...headers }).expect(200);
    expect(await isPaused()).toBe(true);
  });

  it.each([
    ['another site', { 'sec-fetch-site': 'cross-site' }],
    ['a sibling domain', { 'sec-fetch-site': 'same-site' }],
    [
      'another origin over plain HTTP',
      { origin: 'http://other.example', 'x-forwarded-host': 'other.example' },
    ],
    ['a sandboxed frame', { origin: 'null' }],
  ])('gives no data and no action to %s', async (_, headers) => {
    await post({ ...PAUSE, ...headers }).expect(403);
    await post({ ...CLEAR, ...headers }).expect(403);
    await http.get('/api/admin/ops/data').set(headers).expect(403);
    await http
      .get('/api/admin/ops/data')
      .set({ ...QUEUE, ...headers })
      .expect(403);
    expect([await isPaused(), await waiting()]).toEqual([false, 1]);
  });

  it('takes no action from a link or a form', async () => {
    await http.get('/api/admin/ops/actions').set(PAUSE).expect(404);
    await post({}).type('text/plain').send('{"type":"pause","name":"mail"}').expect(400);
    expect(await isPaused()).toBe(false);
  });

  it.each([
    [{ type: 'pause', name: 'male' }, 'There is no such queue.'],
    [{ type: 'retry', name: 'mail', id: 'gone' }, 'That job is no longer among the failed ones.'],
    [{ type: 'cancel', name: 'mail', id: 'gone' }, 'That job has finished, or is gone.'],
    [{ type: 'remove', name: 'mail', id: 'gone' }, 'That job is running, or is gone.'],
    [{ type: 'clear', name: 'male', state: 'failed' }, 'There is no such queue.'],
    [{ type: 'reset', budget: 'gone', key: 'k' }, 'There is no such budget.'],
  ])('says why it cannot do %j', (action, reason) => post(header(action)).expect(409, reason));

  it.each([
    ['queue=mail&page=99', { kind: 'queue', paging: { page: 1 }, jobs: [{ state: 'waiting' }] }],
    ['queue=male', { kind: 'missing', title: 'There is no such queue' }],
    ['queue=mail&job=%00', { kind: 'missing', title: 'There is no such job' }],
    ['queue=mail&job=+', { kind: 'missing', title: 'There is no such job' }],
    ['queue=mail&view=schedules&schedule=a', { problem: 'No schedule has the id “a”.' }],
  ])('answers the address %s', async (address, view) => {
    const { body } = await http.get('/api/admin/ops/data').set('x-penstock-address', address).expect(200);
    expect(body).toMatchObject(view);
  });

  it('spends no budget', async () => {
    for (let n = 0; n < 3; n++) await http.get('/api/admin/ops/data').expect(200);
    expect(app.get(RateLimitService).stats().budgets).toEqual({ '(module)': { allowed: 0, refused: 0 } });
  });
});

describe('DashboardModule', () => {
  it('works without the other modules, and with an authorize that needs a provider', async () => {
    @Module({ providers: [{ provide: 'SECRET', useValue: 'open' }], exports: ['SECRET'] })
    class SecretModule {}
    const dashboard = DashboardModule.forRootAsync({
      imports: [SecretModule],
      inject: ['SECRET'],
      useFactory: async (secret) => ({ authorize: ({ headers }) => headers.authorization === secret }),
    });
    const app = await listen([dashboard], new ExpressAdapter());
    try {
      const http = supertest(await app.getUrl());
      await http.get('/penstock/data').expect(403);
      const { body } = await http.get('/penstock/data').set('authorization', 'open').expect(200);
      expect(body).toMatchObject({ budgets: [], stores: [], workers: [{ name: 'worker-1' }] });
      await http
        .get('/penstock/data')
        .set({ ...QUEUE, authorization: 'open' })
        .expect(200, /This app has no jobs/);
      await http
        .post('/penstock/actions')
        .set({ ...PAUSE, authorization: 'open' })
        .expect(409);
    } finally {
      await app.close();
    }
  });

  it.each([
    [undefined, '"authorize" must be a function'],
    [{ authorize: true }, '"authorize" must be a function'],
    [{ authorise: () => true }, 'Did you mean "authorize"?'],
    [{ path: 'ops/*', authorize: () => true }, '"path" must be a plain path'],
    [{ path: '../ops', authorize: () => true }, '"path" must be a plain path'],
  ])('refuses the options %j', (options, message) => {
    expect(() => DashboardModule.forRoot(options)).toThrow(message);
  });

  it('stops the boot if the factory gives no authorize', async () => {
    const booting = listen([DashboardModule.forRootAsync({ useFactory: () => ({}) })], new ExpressAdapter());
    await expect(booting).rejects.toThrow('"authorize" must be a function');
  });
});
