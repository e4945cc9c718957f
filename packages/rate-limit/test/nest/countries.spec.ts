import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { RateLimit, SkipRateLimit } from '@penstock/rate-limit';
import { AddressParser } from '../../src/requests/addresses/ip-address.js';
import { IpApiSource } from '../../src/requests/geo/ip-api-source.js';
import { cleanUp, platforms, routeWith, startApp } from './app.js';

// These addresses appear only in headers and in look-ups on this machine: nothing connects to them.
const [US, DE, NOWHERE] = ['192.0.2.1', '192.0.2.2', '192.0.2.3'];
const COUNTRIES = { [US]: 'US', [DE]: 'de' };
const customProvider = { lookup: async (ip) => (COUNTRIES[ip] ? { countryCode: COUNTRIES[ip] } : null) };
const API_KEY = 'madeUpKey123';
const FROM_US = JSON.stringify({ status: 'success', countryCode: 'US' });
const from = (...addresses) => addresses.map((address) => ({ from: address }));

/** Keeps the limits and headers of ip-api.com's free service. Its minute passes when the test says so. */
async function mockIpApi({ quota = 45, answer } = {}) {
  const mock = { asked: [], left: quota, newMinute: () => (mock.left = quota) };
  const server = createServer((request, response) => {
    mock.asked.push(request.url);
    if (answer) return answer(response);
    const status = mock.left-- > 0 ? 200 : 429;
    const countryCode = COUNTRIES[request.url.match(/^\/json\/([^?]+)/)[1]];
    response.writeHead(status, { 'X-Rl': Math.max(0, mock.left), 'X-Ttl': 40 });
    response.end(
      JSON.stringify(
        countryCode ? { status: 'success', countryCode } : { status: 'fail', message: 'reserved range' },
      ),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  cleanUp(() => server.close().closeAllConnections());
  return Object.assign(mock, { baseUrl: `http://127.0.0.1:${server.address().port}` });
}

describe.each(platforms)('countries, on %s', (platform) => {
  const start = (geoLocation, options, setup) =>
    startApp(platform, { max: 100, trustProxy: 1, geoLocation, ...options }, setup);

  it.each([
    [{ allowedCountries: ['us'] }, [200, 403, 403]],
    [{ allowedCountries: 'US, CA,', unknown: 'allow' }, [200, 403, 200]],
    [{ blockedCountries: ['DE'] }, [200, 403, 200]],
    [{ blockedCountries: ['DE'], unknown: 'block' }, [200, 403, 403]],
    [{ allowedCountries: ['US', 'DE'], blockedCountries: ['DE'] }, [200, 403, 403]],
  ])('follows %j', async (rule, expected) => {
    const { statuses } = await start({ provider: 'custom', customProvider, ...rule });
    expect(await statuses(from(US, DE, NOWHERE))).toEqual(expected);
  });

  it('answers, reports and spends nothing when it blocks', async () => {
    const seen = [];
    const onGeoBlock = (ip, country, request) => seen.push([ip, country, request.url]);
    const { call, service } = await start({
      customProvider,
      blockedCountries: 'DE',
      onGeoBlock,
      message: 'Not here',
      statusCode: 451,
    });
    service.events$.subscribe((event) => seen.push(event));
    expect(await call({ from: `::ffff:${DE}` })).toMatchObject({
      status: 451,
      body: { statusCode: 451, message: 'Not here' },
    });
    expect(seen).toEqual([{ type: 'geo-blocked', ip: DE, country: 'DE', dryRun: false }, [DE, 'DE', '/']]);
    expect(service.stats().budgets['(module)']).toEqual({ allowed: 0, refused: 0 });
  });

  it('lets a private address pass, unless it may hide somebody', async () => {
    const rule = { customProvider, allowedCountries: ['US'] };
    const trusting = await start(rule);
    expect(
      await trusting.statuses(1, from('10.0.0.5', `${DE}, 10.0.0.5`, `10.0.0.5, ${DE}, 10.0.0.5`, 'junk')),
    ).toEqual([200, 200, 403, 403, 403]);
    const forgetful = await start(rule, { trustProxy: undefined });
    expect(await forgetful.statuses(1, from(US, '127.0.0.1'), { headers: { 'x-real-ip': US } })).toEqual([
      200, 403, 403, 403,
    ]);
  });

  it('is lifted by the allow list, and by no skip', async () => {
    const controllers = [routeWith(SkipRateLimit())];
    const { statuses } = await start(
      { customProvider, allowedCountries: ['US'] },
      { allowList: [NOWHERE], skip: () => true },
      { controllers },
    );
    expect(await statuses(from(DE, NOWHERE), { path: '/other', from: DE })).toEqual([403, 200, 403]);
  });

  it("adds a route's rule to the module's, with one look-up from the inherited provider", async () => {
    const asked = [];
    const counting = { lookup: (ip) => (asked.push(ip), customProvider.lookup(ip)) };
    const controllers = [routeWith(RateLimit({ max: 5, geoLocation: { blockedCountries: ['US'] } }))];
    const { statuses } = await start(
      { customProvider: counting, blockedCountries: ['DE'] },
      {},
      { controllers },
    );
    expect(await statuses(from(US, DE, NOWHERE), { path: '/other', from: US })).toEqual([403, 403, 200, 200]);
    expect(asked).toEqual([US, DE, NOWHERE, US]);
  });

  it.each([
    [
      'throws',
      () => {
        throw new Error('broken');
      },
    ],
    ['never answers', () => new Promise(() => {})],
  ])('takes a provider that %s for unknown, and warns once', async (_, lookup) => {
    const { statuses, logged } = await start({
      customProvider: { lookup },
      timeoutMs: 10,
      allowedCountries: ['US'],
    });
    expect(await statuses(from(US, US))).toEqual([403, 403]);
    expect(logged(/^(warn|error)/)).toEqual([expect.stringContaining('PENSTOCK_GEO_LOOKUP_FAILED')]);
  });

  it("believes a CDN's header only from a trusted proxy", async () => {
    const rule = { provider: 'header', header: 'CF-IPCountry', allowedCountries: ['US'] };
    const calls = ['US', 'DE', 'XX', 'T1'].map((country) => ({
      from: NOWHERE,
      headers: { 'cf-ipcountry': country },
    }));
    expect(await (await start(rule)).statuses(calls, from(NOWHERE))).toEqual([200, 403, 403, 403, 403]);
    expect(await (await start(rule, { trustProxy: '10.0.0.0/8' })).statuses(calls[0])).toEqual([403]);
  });

  it('reads the data package by default, for IPv4 and IPv6', async () => {
    const { statuses } = await start({ allowedCountries: ['DE'] });
    // The ranges of Germany's research network, and of MIT.
    expect(
      await statuses(from('141.20.0.1', '2001:638::1', '::ffff:141.20.0.1', '18.9.0.1', '2603:4000::1')),
    ).toEqual([200, 200, 200, 403, 403]);
  });

  it('reads a database of its own, and finds no IPv6 address in one for IPv4', async () => {
    const database = createRequire(import.meta.url).resolve(
      '@ip-location-db/geo-whois-asn-country-mmdb/geo-whois-asn-country-ipv4.mmdb',
    );
    const { statuses } = await start({ database, allowedCountries: ['DE'] });
    // The second starts with the same 32 bits as the first.
    expect(await statuses(from('141.20.0.1', '8d14:1::'))).toEqual([200, 403]);
  });

  it("sends the paid service's key, and isn't held to the free quota", async () => {
    const held = [];
    const answer = (response) => held.push(response) === 60 && held.forEach((each) => each.end(FROM_US));
    const { baseUrl, asked } = await mockIpApi({ answer });
    const { call } = await start({ apiKey: ' k&y ', baseUrl, timeoutMs: '30s', allowedCountries: 'US' });
    const answers = await Promise.all(
      Array.from({ length: 60 }, (_, i) => call({ from: `192.0.2.${i + 1}` })),
    );
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(60);
    expect(new URL(asked[0], baseUrl).searchParams.get('key')).toBe('k&y');
  });

  it.each([
    ['is refused', (response) => response.writeHead(403).end(API_KEY), '', /Check .*geoLocation.apiKey/],
    ['comes back in place of JSON', (response) => response.end(API_KEY), '', /gave no JSON/],
    ['is in a URL that fetch quotes', undefined, 'ann:pw@', /credentials/],
  ])('never shows a key that %s', async (_, answer, credentials, warning) => {
    const baseUrl = (await mockIpApi({ answer })).baseUrl.replace('//', `//${credentials}`);
    const { statuses, logs, logged } = await start({
      apiKey: API_KEY,
      baseUrl,
      timeoutMs: '30s',
      allowedCountries: 'US',
    });
    expect(await statuses(from(US))).toEqual([403]);
    expect(logged(/^warn/)).toEqual([expect.stringMatching(warning)]);
    expect(logs.join()).not.toContain(API_KEY.slice(0, 6));
  });

  it.each([{ apiKey: `${API_KEY} x` }, { baseUrl: `http://127.0.0.1:1/?key=${API_KEY}` }, { key: API_KEY }])(
    'points to apiKey without showing the key in %j',
    async (mistake) => {
      const { message } = await start(mistake).catch((error) => error);
      expect(message).toContain('apiKey');
      expect(message).not.toContain(API_KEY);
    },
  );

  it('asks ip-api once for each client', async () => {
    const { baseUrl, asked } = await mockIpApi();
    const { call, statuses } = await start({
      provider: 'ip-api',
      baseUrl,
      timeoutMs: '30s',
      allowedCountries: ['US'],
    });
    await Promise.all(from(US, US, US).map(call));
    expect(await statuses(from(US, DE, NOWHERE, NOWHERE, '10.0.0.1', '2001:db8::1', '2001:db8::2'))).toEqual([
      200, 403, 403, 403, 200, 403, 403,
    ]);
    expect(asked).toEqual(
      [US, DE, NOWHERE, '2001:db8::1'].map((ip) => `/json/${ip}?fields=status,message,countryCode`),
    );
  });
});

describe('the quota of ip-api', () => {
  const parser = new AddressParser(56);
  async function start(options, timeoutMs = 30_000) {
    const mock = Object.assign(await mockIpApi(options), { now: 0 });
    const source = new IpApiSource(mock.baseUrl, timeoutMs, () => mock.now);
    const lookup = async (ip) => source.lookup(parser.parse(ip));
    return Object.assign(mock, { lookup: (ip) => lookup(ip).catch(() => 'failed') });
  }

  it.each([
    ['X-Rl is 0', 1, undefined],
    ['a 429', 0, 'failed'],
  ])('sends nothing for X-Ttl seconds after %s', async (_, left, first) => {
    const mock = Object.assign(await start(), { left });
    expect(await mock.lookup(NOWHERE)).toBe(first);
    mock.now = 39_999;
    expect([await mock.lookup(US), mock.asked.length]).toEqual(['failed', 1]);
    mock.now = 40_000;
    mock.newMinute();
    expect(await mock.lookup(US)).toBe('US');
  });

  it('stays within the quota under a burst of new addresses', async () => {
    const mock = await start();
    for (const subnet of [1, 2])
      await Promise.all(Array.from({ length: 100 }, (_, i) => mock.lookup(`198.18.${subnet}.${i}`)));
    expect(mock.asked).toHaveLength(45);
  });

  it('asks again after an hour', async () => {
    const mock = await start();
    for (mock.now of [0, 3_599_999, 3_600_000]) await mock.lookup(US);
    expect(mock.asked).toHaveLength(2);
  });

  it.each([
    ['an error', (response) => response.writeHead(500).end()],
    ['something else than JSON', (response) => response.end('<html>')],
    ['a redirect', (response) => response.writeHead(302, { location: '/elsewhere' }).end()],
  ])('pauses after %s, and remembers no failure', async (_, answer) => {
    const mock = await start({ answer });
    expect([await mock.lookup(US), await mock.lookup(DE), mock.asked.length]).toEqual([
      'failed',
      'failed',
      1,
    ]);
    mock.now = 5000;
    await mock.lookup(US);
    expect(mock.asked).toHaveLength(2);
  });

  it('gives up on a service that never answers', async () => {
    expect(await (await start({ answer: () => {} }, 20)).lookup(US)).toBe('failed');
  });
});
