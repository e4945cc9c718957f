import { MemoryStore, RateLimit, RateLimitService } from '@penstock/rate-limit';
import { compile, frozenStore, routeWith, startApp } from './app.js';

const serviceWith = async (options, metadata) => (await compile(options, metadata)).get(RateLimitService);

describe('RateLimitService', () => {
  const request = { ip: '192.0.2.1', method: 'GET', url: '/' };
  const allowed = async (service, ...args) => (await service.checkRateLimit(...args)).allowed;

  it('spends and decides straight after compile(), without running the handler', async () => {
    const handler = () => Promise.reject(new Error('not for the service'));
    const service = await serviceWith({ store: frozenStore().store, trustProxy: 1, handler });
    const decision = { limit: 1, remaining: 0, resetMs: 60_000 };
    expect(await service.checkRateLimit(request)).toEqual({ ...decision, allowed: true, retryAfterMs: 0 });
    expect(await service.checkRateLimit(request)).toEqual({
      ...decision,
      allowed: false,
      retryAfterMs: 60_000,
    });
    expect(await allowed(service, { ...request, ip: '192.0.2.2' })).toBe(true);
  });

  it('gives equal options one budget', async () => {
    const service = await serviceWith({ limiters: { login: {} } });
    const answers = [];
    for (const options of [
      { max: 1, windowMs: '1h' },
      { windowMs: '60m', max: 1 },
      { max: 2 },
      'login',
      { limiter: 'login' },
      undefined,
    ]) {
      answers.push(await allowed(service, request, options));
    }
    expect(answers).toEqual([true, false, true, true, false, true]);
  });

  it('tells key functions apart by their code, so user 7 is not team 7', async () => {
    const service = await serviceWith();
    const seven = { ...request, user: { id: 7, team: 7 } };
    const byUser = () => allowed(service, seven, { max: 1, keyGenerator: ({ user }) => user.id });
    const byTeam = () => allowed(service, seven, { max: 1, keyGenerator: ({ user }) => user.team });
    expect([await byUser(), await byTeam(), await byUser(), await byTeam()]).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it('lists a bounded number of budgets, however many options it is given', async () => {
    const service = await serviceWith();
    for (let max = 2; max < 1200; max++) await service.checkRateLimit(request, { max });
    expect(Object.keys(service.stats().budgets)).toHaveLength(1001);
    expect([
      await allowed(service, request, { max: 1 }),
      await allowed(service, request, { max: 1 }),
    ]).toEqual([true, false]);
  });

  it('follows the lists, skipPaths and dryRun', async () => {
    const service = await serviceWith({ max: 0, denyList: '192.0.2.9', skipPaths: '/health' });
    expect(await service.checkRateLimit({ ip: '192.0.2.9' })).toMatchObject({
      allowed: false,
      retryAfterMs: Infinity,
    });
    expect(await service.checkRateLimit({ ...request, url: '/health' })).toMatchObject({
      allowed: true,
      remaining: Infinity,
    });
    expect(await service.checkRateLimit(request, { dryRun: true })).toMatchObject({
      allowed: true,
      remaining: 0,
    });
  });

  it("finds the route's copy under scope: route", async () => {
    const { service, statuses } = await startApp('express', { scope: 'route' });
    expect(await allowed(service, { ip: '127.0.0.1', method: 'GET', url: '/other?x=1' })).toBe(true);
    expect(await statuses('/other', '/')).toEqual([429, 200]);
  });

  it.each([
    ['an address', {}, { ip: '::ffff:192.0.2.1' }, '192.0.2.1'],
    ['an address of the same subnet', {}, { ip: '2001:db8::1' }, '2001:DB8::2'],
    ['an address that stands in', { key: 'user' }, request, '192.0.2.1'],
    ['a user', { key: 'user' }, { user: { sub: 42 } }, 42],
    ['an API key', { key: 'api-key' }, { headers: { 'x-api-key': 'secret' } }, 'secret'],
    ['a long key', { keyGenerator: () => 'k'.repeat(500) }, request, 'k'.repeat(500)],
    ['a key with a max of its own', { max: () => 1, strategy: 'token-bucket' }, request, '192.0.2.1'],
  ])('resets %s in every budget', async (_, options, client, key) => {
    const service = await serviceWith({ ...options, limiters: { login: {} } });
    const both = async () => [await allowed(service, client), await allowed(service, client, 'login')];
    await both();
    await service.resetKey('somebody else');
    expect(await both()).toEqual([false, false]);
    await service.resetKey(key);
    expect(await both()).toEqual([true, true]);
  });

  it("resets all, in a named limiter's own store too", async () => {
    const store = new MemoryStore();
    const service = await serviceWith({ limiters: { login: { store } } });
    const both = async () => [await allowed(service, request), await allowed(service, request, 'login')];
    await both();
    expect([store.size, service.stores.length]).toEqual([1, 2]);
    await service.resetAll();
    expect(await both()).toEqual([true, true]);
  });

  it('hands out a named limiter that shares its counts with routes', async () => {
    const controllers = [routeWith(RateLimit({ limiter: 'partner', key: 'query.tenant' }))];
    const { service, statuses } = await startApp('express', { limiters: { partner: {} } }, { controllers });
    await service.limiter('partner').consume('a');
    expect(await statuses('/?tenant=a', '/?tenant=b')).toEqual([429, 200]);
    expect(() => service.limiter('partnr')).toThrow(/Did you mean "partner"\? \[PENSTOCK_UNKNOWN_LIMITER]/);
  });

  it('refuses what is no request and no key', async () => {
    const service = await serviceWith();
    await expect(service.checkRateLimit('192.0.2.1')).rejects.toThrow('PENSTOCK_INVALID_ARGUMENT');
    await expect(service.resetKey(undefined)).rejects.toThrow('PENSTOCK_INVALID_KEY');
  });

  it('has stats for every budget from the start', async () => {
    const service = await serviceWith(
      { limiters: { login: {} } },
      { controllers: [routeWith(RateLimit({ max: 1 }), RateLimit({ max: 2 }))] },
    );
    for (let i = 0; i < 3; i++) await service.checkRateLimit(request, 'login');
    const none = { allowed: 0, refused: 0 };
    expect(service.stats()).toEqual({
      budgets: { login: { allowed: 1, refused: 2 }, '(module)': none, 'ALL /': none, 'ALL / #2': none },
      storeErrors: 0,
      store: { name: 'memory', state: 'up' },
    });
  });

  describe('events$', () => {
    const secret = 'sk_live_0123456789';
    const client = {
      ...request,
      headers: { 'x-api-key': secret, authorization: `Bearer ${secret}` },
      cookies: { id: secret },
      query: { api_key: secret },
      body: { email: 'ann@a.test' },
    };
    const hash = expect.stringMatching(/^sha256:[\w-]{43}$/);

    async function refusedEvent(service) {
      const events = [];
      const subscription = service.events$.subscribe((event) => events.push(event));
      await service.checkRateLimit(client);
      await service.checkRateLimit(client);
      subscription.unsubscribe();
      await service.checkRateLimit(client);
      expect(events).toHaveLength(1);
      return events[0];
    }

    it.each([
      ['ip', '192.0.2.1'],
      ['body.email', 'ann@a.test'],
      ['user', '(address) 192.0.2.1'],
      ['api-key', hash],
      ['headers.authorization', hash],
      ['cookies.id', hash],
      ['query.api_key', hash],
    ])('shows a safe key for %s, which any process can reset', async (key, shown) => {
      const options = { key, store: new MemoryStore() };
      const [here, elsewhere] = [await serviceWith(options), await serviceWith(options)];
      const event = await refusedEvent(here);
      expect(event).toMatchObject({
        type: 'refused',
        budget: '(module)',
        key: shown,
        dryRun: false,
        decision: { allowed: false },
      });
      expect(await elsewhere.resetRefused(event)).toBe(true);
      expect(await allowed(here, client)).toBe(true);
      expect(await here.resetRefused({ ...event, budget: 'unknown' })).toBe(false);
    });

    it.each([
      ({ headers }) => headers['x-api-key'],
      ({ headers }) => `token:${headers.authorization.slice(7)}`,
      ({ headers }) => headers.authorization.slice(7, 20),
    ])(
      'hides what a key function took from a header, which this process can reset (%#)',
      async (keyGenerator) => {
        const service = await serviceWith({ keyGenerator });
        const event = await refusedEvent(service);
        expect(event.key).toEqual(hash);
        await service.resetRefused(event);
        expect(await allowed(service, client)).toBe(true);
      },
    );

    it('completes at shutdown', async () => {
      const { service, close } = await startApp('express');
      const completed = new Promise((complete) =>
        service.events$.subscribe({ complete: () => complete(true) }),
      );
      await close();
      expect(await completed).toBe(true);
    });
  });
});
