import { rateLimit } from '@penstock/rate-limit/middleware';
import { cleanUp, onePerMinute, platforms, startApp } from './app.js';

// These addresses appear only in headers: nothing connects to them.
const [ANN, BOB, FORGED] = ['192.0.2.1', '192.0.2.2', '198.51.100.9'];

describe.each(platforms)('a proxy with a header of its own, on %s', (platform) => {
  it.each([
    ['CF-Connecting-IP', ''],
    ['X-Real-IP', ''],
    ['Forwarded', 'for='],
  ])('gets one warning for %s, and with addressHeader a budget for each client', async (name, start) => {
    const calls = [ANN, BOB, ANN].map((address) => ({ headers: { [name]: start + address } }));
    for (const trustProxy of [undefined, 1]) {
      const { statuses, logged } = await startApp(platform, { trustProxy });
      expect(await statuses(calls)).toEqual([200, 429, 429]);
      expect(logged(/^warn/)).toEqual([expect.stringContaining(`addressHeader: "${name.toLowerCase()}"`)]);
    }
    const { statuses, logged } = await startApp(platform, { trustProxy: 1, addressHeader: name });
    expect(await statuses(calls)).toEqual([200, 200, 429]);
    expect(logged(/^warn/)).toEqual([]);
  });

  it("isn't believed from a peer that isn't trusted", async () => {
    const { statuses } = await startApp(platform, { trustProxy: '10.0.0.0/8', addressHeader: 'X-Real-IP' });
    expect(await statuses([ANN, BOB].map((ip) => ({ headers: { 'x-real-ip': ip } })))).toEqual([200, 429]);
  });

  it("doesn't fall back to X-Forwarded-For, and warns when only that comes", async () => {
    const { statuses, logged } = await startApp(platform, { trustProxy: 1, addressHeader: 'X-Real-IP' });
    expect(await statuses({ from: ANN }, { from: BOB })).toEqual([200, 429]);
    expect(logged(/^warn/)).toEqual([expect.stringContaining('but no "x-real-ip"')]);
  });

  it('is read by the middleware, as the environment says', async () => {
    Object.assign(process.env, { RATE_LIMIT_TRUST_PROXY: '1', RATE_LIMIT_ADDRESS_HEADER: 'X-Real-IP' });
    cleanUp(() => delete process.env.RATE_LIMIT_TRUST_PROXY && delete process.env.RATE_LIMIT_ADDRESS_HEADER);
    const configure = (app) => app.use(rateLimit(onePerMinute));
    const { statuses } = await startApp(platform, { enabled: false }, { configure });
    expect(await statuses([ANN, BOB, ANN].map((ip) => ({ headers: { 'x-real-ip': ip } })))).toEqual([
      200, 200, 429,
    ]);
  });

  it('lets a private client in, but takes no public one for private', async () => {
    const geoLocation = { customProvider: { lookup: () => null }, allowedCountries: 'US' };
    const { statuses } = await startApp(platform, {
      max: 9,
      trustProxy: 1,
      addressHeader: 'Forwarded',
      geoLocation,
    });
    const calls = ['for=10.0.0.1', `for=${ANN}, for=10.0.0.1`, 'for=unknown'].map((forwarded) => ({
      headers: { forwarded },
    }));
    expect(await statuses(calls, { from: ANN })).toEqual([200, 403, 403, 403]);
  });
});

it.each([
  ['Forwarded', 1, `proto=https;For="${ANN}:4711";by=10.0.0.1`, ANN],
  ['Forwarded', 1, 'for="[2001:db8::1]:_port"', '2001:db8::/56'],
  ['Forwarded', 1, `for=${FORGED}, for=${ANN}`, ANN],
  ['Forwarded', 1, `for="${FORGED}, for=${ANN}`, ANN],
  ['Forwarded', 1, `for=${FORGED};x="\\, for="${ANN}"`, ANN],
  ['Forwarded', 1, `for=${ANN};host="a\\", for=${FORGED};b=\\\\"`, ANN],
  ['Forwarded', 1, [`for=${FORGED}`, `for=${ANN}`], ANN],
  ['Forwarded', 1, `for=${FORGED}, for=_hidden`, '(address) unknown'],
  ['Forwarded', 1, `for=${FORGED}, proto=https`, '(address) unknown'],
  ['Forwarded', 1, `for=${ANN};host=a;for=${FORGED}`, '(address) unknown'],
  ['Forwarded', 2, `for=${FORGED}, for=${ANN},, for=10.0.0.1`, ANN],
  ['Forwarded', 'loopback, 10.0.0.0/8', `for=${FORGED}, for=${ANN}, for=10.0.0.2, for=10.0.0.1`, ANN],
  ['X-Forwarded-For', 2, `${FORGED}, ${ANN}, 10.0.0.1`, ANN],
  ['X-Real-IP', 2, [FORGED, ANN], ANN],
  ['CloudFront-Viewer-Address', 1, '2001:db8:0:0:0:0:0:1:46532', '2001:db8::/56'],
])('reads %s, with trustProxy %j, from %j', async (addressHeader, trustProxy, value, key) => {
  const { call, service } = await startApp('express', { max: 0, trustProxy, addressHeader });
  const keys = [];
  service.events$.subscribe((event) => keys.push(event.key));
  await call({ headers: { [addressHeader]: value } });
  expect(keys).toEqual([key]);
});

it('needs trustProxy', async () => {
  await expect(startApp('express', { addressHeader: 'X-Real-IP' })).rejects.toThrow('needs "trustProxy"');
  expect(() => rateLimit({ addressHeader: 'X-Real-IP' })).toThrow('needs "trustProxy"');
});
