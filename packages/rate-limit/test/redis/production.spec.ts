import { RedisStore } from '@penstock/rate-limit/core';
import { healthOf, redisOf } from '@penstock/rate-limit/internal';
import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { freePort } from '#support/ports';
import { RedisServer, startRedis } from '#support/redis';
import { Redis } from 'ioredis';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient, createSentinel } from 'redis';
import { watchedLimiter } from './watched-limiter.js';

describeWith('redis-server', 'openssl')('a server with TLS and users', () => {
  const login = `app:${encodeURIComponent('p@ss/word')}`;
  let server: RedisServer, tls, port: number;

  beforeAll(async () => {
    port = await freePort();
    const args = ['--user', 'app', 'on', '>p@ss/word', '~shop:*', '&*', '+@all', '--requirepass', 'another'];
    server = new RedisServer(await freePort(), args);
    const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(server.folder, name));
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test';
    const names = ['-addext', 'subjectAltName=IP:127.0.0.1'];
    execFileSync('openssl', [...request.split(' '), ...names, '-out', cert, '-keyout', key], {
      stdio: 'pipe',
    });
    args.push(
      '--tls-port',
      `${port}`,
      '--tls-cert-file',
      cert,
      '--tls-key-file',
      key,
      '--tls-auth-clients',
      'no',
    );
    tls = { ca: readFileSync(cert) };
    await server.start();
  });
  afterAll(() => server.stop());

  it.each(['a URL', 'node-redis'])('takes the user, password, database and TLS from %s', async (kind) => {
    const url = `rediss://${login}@127.0.0.1:${port}/3`;
    const client =
      kind === 'node-redis' && (await createClient({ url, socket: { tls: true, ...tls } }).connect());
    const store = new RedisStore({
      ...(client ? { client } : { url, options: { tls } }),
      keyPrefix: 'shop:',
    });
    await watchedLimiter(store).limiter.consume(kind);

    const another = (await redisOf(store).connect()) as Redis;
    expect(await another.exists(`shop:c:{api:${kind}}`)).toBe(1);
    expect(await another.client('INFO')).toMatch(/ db=3 .* user=app /);
    another.disconnect();
    await store.close();
    if (client) await client.close();
  });

  it.each([
    [
      'keys that the user may not touch',
      () => ({ url: `redis://${login}@127.0.0.1:${server.port}` }),
      'keyPrefix',
    ],
    ['TLS to a plain port', () => ({ url: `valkeys://127.0.0.1:${server.port}` }), "doesn't use TLS"],
    ['no TLS to a TLS port', () => ({ url: `redis://${login}@127.0.0.1:${port}` }), 'expects TLS'],
    ['a certificate that nobody vouches for', () => ({ url: `rediss://127.0.0.1:${port}` }), 'self-signed'],
    [
      "another host's certificate",
      () => ({ url: `rediss://localhost:${port}`, options: { tls } }),
      'localhost',
    ],
  ])('names the wrong set-up for %s', async (_case, options, cause) => {
    const store = new RedisStore(options());
    const error = await healthOf(store)
      .verify(30_000)
      .catch((error) => error);
    await store.close();
    expect(error).toMatchObject({
      code: 'PENSTOCK_STORE_MISCONFIGURED',
      message: expect.stringContaining(cause),
    });
    expect(error.message).not.toMatch(/p@ss/);
  });

  it("names TLS to a plain port on a user's client too", async () => {
    const client = new Redis(`rediss://127.0.0.1:${server.port}`, { disconnectTimeout: 0 });
    const verified = healthOf(new RedisStore({ client })).verify(30_000);
    await expect(verified.finally(() => client.disconnect())).rejects.toThrow("doesn't use TLS");
  });

  it.each([
    ['a wrong password', 'app:wr0ng@', '', 'shop:', 'WRONGPASS'],
    ['no password', '', '', 'shop:', 'NOAUTH'],
    ['a database that does not exist', `${login}@`, '/99', 'shop:', 'DB index'],
  ])('stops the boot for %s', async (_case, credentials, path, keyPrefix, cause) => {
    const store = new RedisStore({ url: `redis://${credentials}127.0.0.1:${server.port}${path}`, keyPrefix });
    const error = await healthOf(store)
      .verify(30_000)
      .catch((error) => error);
    await store.close();
    expect(error).toMatchObject({
      code: 'PENSTOCK_STORE_CREDENTIALS',
      message: expect.stringContaining(cause),
    });
    expect(error.message).not.toMatch(/wr0ng|p@ss/);
  });
});

describeWith('redis-server')('Sentinel', () => {
  it('follows a failover, and keeps the counts', async () => {
    const primary = await startRedis('--repl-diskless-sync-delay', '0');
    const replica = await startRedis('--replicaof', '127.0.0.1', String(primary.port));
    const admin = new Redis(primary.url);
    await eventually(async () => expect(await admin.info('replication')).toContain('state=online'));

    const args = [];
    const sentinel = new RedisServer(await freePort(), args);
    const config = join(sentinel.folder, 'sentinel.conf');
    const settings = [
      `monitor main 127.0.0.1 ${primary.port} 1`,
      'down-after-milliseconds main 1500',
      'failover-timeout main 3000',
    ];
    writeFileSync(config, settings.map((line) => `sentinel ${line}\n`).join(''));
    args.push(config, '--sentinel');
    await sentinel.start();
    await sentinel.process.waitForOutput(/\+slave/);

    const sentinels = [{ host: '127.0.0.1', port: sentinel.port }];
    const nodeRedis = await createSentinel({ name: 'main', sentinelRootNodes: sentinels }).connect();
    const stores = [
      new RedisStore({ options: { sentinels, name: 'main' } }),
      new RedisStore({ client: nodeRedis }),
    ];
    try {
      const [own, theirs] = stores.map((store) => watchedLimiter(store, { storeTimeoutMs: '1s' }));
      await Promise.all(stores.map((store) => store.clear()));
      await own.limiter.consume('a', 3);
      await theirs.limiter.consume('a', 4);
      await admin.set('replicated', 'so far');
      expect(await admin.wait(1, 20_000)).toBe(1);
      admin.disconnect();

      await primary.kill();
      for (const { limiter } of [own, theirs]) {
        await eventually(async () => expect((await limiter.check('a')).remaining).toBe(3));
        expect((await limiter.consume('b')).allowed).toBe(true);
      }
      expect(sentinel.process.output).toContain('+promoted-slave');
      expect(own.lines).toEqual(['DOWN', 'UP']);
    } finally {
      await Promise.all([...stores.map((store) => store.close()), nodeRedis.destroy()]);
      await Promise.all([sentinel, primary, replica].map((server) => server.stop()));
    }
  });
});
