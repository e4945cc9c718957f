import { describeWith } from '#support/binaries';
import { startMemcached } from '#support/memcached';
import { healthOf, leasesOf } from '@penstock/rate-limit/internal';
import { MemcacheClient } from 'memcache-client';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once } from 'node:events';
import { connect as connectSocket } from 'node:net';
import { connect } from './fixtures/connect.js';
import { bootError, describeServer, limiterOn, misconfigured } from './server-contract.js';

describeWith('memcached')('Memcached', () => {
  const context = describeServer('MemcachedStore', startMemcached, {
    write: /^cas /,
    isSql: false,
    isDurable: false,
  });

  async function secondsToLive(key: string): Promise<number> {
    const socket = connectSocket(context.server.port, '127.0.0.1');
    socket.write(`mg ${key} t\r\n`);
    const [reply] = await once(socket, 'data');
    socket.destroy();
    return Number(/^HD t(-?\d+)/.exec(reply)[1]);
  }

  it('lets an item expire just after its window, and one of over 30 days never', async () => {
    const store = context.database.store();
    await limiterOn(store, { name: 'hour' }).consume('a');
    expect(await secondsToLive('rate-limit:c/hour/a')).toBeGreaterThan(3500);
    expect(await secondsToLive('rate-limit:c/hour/a')).toBeLessThanOrEqual(3602);

    const long = limiterOn(store, { name: 'long', max: 1, windowMs: '31d' });
    await long.consume('a key');
    expect(await long.consume('a key')).toMatchObject({ allowed: false });
    expect(await secondsToLive('rate-limit:c/long/a=20;key')).toBe(-1);
  });

  it('keeps apps apart by keyPrefix, also when one clears', async () => {
    const [first, second] = ['first:', 's'.repeat(50)].map((keyPrefix) =>
      limiterOn(context.database.store({ keyPrefix }), { name: 'n'.repeat(72) }),
    );
    const key = 'k'.repeat(72);
    await first.consume(key);
    expect(await second.consume(key)).toMatchObject({ remaining: 4 });
    await first.store.clear();
    expect(await second.consume(key)).toMatchObject({ remaining: 3 });
  });

  it('keeps an item of an unknown format', async () => {
    const { client } = context.database;
    await client.set('rate-limit:c/api/a', '{"v":2}', { lifetime: 600 });
    const limiter = limiterOn(context.database.store(), { name: 'api' });
    await expect(limiter.consume('a')).rejects.toMatchObject({ code: 'PENSTOCK_UNKNOWN_FORMAT' });
    expect(await client.get('rate-limit:c/api/a')).toMatchObject({ value: '{"v":2}' });
  });

  it('says that it has no leases', () => {
    expect(() => leasesOf(context.database.store(), 'A lock')).toThrow(/memcached.*PENSTOCK_NO_LEASES/);
  });

  it('stops the boot when the server has CAS switched off', async () => {
    const server = await startMemcached('-C');
    const database = await connect(server.url);
    try {
      expect(await bootError(database.store())).toMatchObject(misconfigured(/without -C/));
    } finally {
      await database.end();
      await server.stop();
    }
  });

  it('stops the boot when the client speaks TLS and the server does not', async () => {
    const client = new MemcacheClient({ server: `127.0.0.1:${context.server.port}`, tls: {} });
    const error = await bootError(context.database.store({ client })).finally(() => client.shutdown());
    expect(error).toMatchObject(misconfigured(/TLS/));
  });

  it('stops the boot when the server wants credentials', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'penstock-memcached-'));
    writeFileSync(join(folder, 'users'), 'app:secret\n');
    const server = await startMemcached('-Y', join(folder, 'users'));
    const database = await connect(server.url);
    try {
      const boot = healthOf(database.store()).verify(60_000);
      await expect(boot).rejects.toMatchObject({ code: 'PENSTOCK_STORE_CREDENTIALS' });
    } finally {
      await database.end();
      await server.stop();
      rmSync(folder, { recursive: true });
    }
  });
});
