import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { causesOutage } from '#support/fallbacks';
import { freePort } from '#support/ports';
import { startRedis, startSentinel } from '#support/redis';
import { startRedisCluster } from '#support/redis-cluster';
import { Redis } from 'ioredis';
import { expectHeard, expectShared, redisApp, twoApps } from './redis-features.js';
import { startProxy, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
const urlOf = ({ port }: { port: number }) => `redis://127.0.0.1:${port}`;

function stopping<T extends { stop(): unknown }>(thing: T): T {
  jobSetup.cleanups.push(() => thing.stop());
  return thing;
}

function connect(url: string): Redis {
  const client = new Redis(url);
  jobSetup.cleanups.push(() => client.disconnect());
  return client;
}

describeWith('redis-server')('limits, leases, jobs and broadcasts', () => {
  it("follow a host name to the new primary, and say what a user's client needs to", async () => {
    const [before, after] = (await Promise.all([startRedis(), startRedis()])).map(stopping);
    const name = await startProxy(jobSetup, before);
    const [one, other] = await twoApps(jobSetup, { url: urlOf(name) });
    const theirs = await redisApp(jobSetup, { client: connect(urlOf(name)) });
    const direct = await redisApp(jobSetup, { url: after.url });
    await expectShared(one, other);
    await expectShared(theirs, other);

    causesOutage();
    name.target = after;
    await connect(before.url).replicaof('127.0.0.1', after.port);
    await Promise.all([
      expectShared(one, other, eventually),
      expectHeard(one, direct),
      expectHeard(theirs, direct),
      eventually(async () => expect(await theirs.jobs.run('double', 2)).toBe(4)),
    ]);

    for (const lock of ['a', 'b'])
      await expect(theirs.store.leases.acquire(lock, 1, 1)).rejects.toThrow('READONLY');
    expect(jobSetup.lines.filter((line) => line.includes('PENSTOCK_STORE_RECONNECT'))).toEqual([
      expect.stringContaining('reconnectOnError'),
    ]);
  });

  it.each(['a single server', 'a Cluster'])(
    'replace silent connections to %s, idle ones too',
    async (kind) => {
      const proxy = await startProxy(jobSetup, { port: await freePort() });
      const announce = ['--cluster-announce-ip', '127.0.0.1', '--cluster-announce-port', `${proxy.port}`];
      const server = stopping(
        kind === 'a Cluster' ? await startRedisCluster(1, ...announce) : await startRedis(),
      );
      proxy.target = { port: Number(new URL(server.url).port) };
      const [one, other] = await twoApps(jobSetup, { url: urlOf(proxy) });
      await expectShared(one, other);

      causesOutage();
      proxy.silence();
      await expectShared(one, other, eventually);
    },
  );

  it("follow a Cluster's failover, when the node that the URL names has died", async () => {
    const cluster = stopping(await startRedisCluster(1, '--repl-diskless-sync-delay', '0'));
    const replica = await cluster.addReplica();
    const [one, other] = await twoApps(jobSetup, { url: cluster.url });
    await expectShared(one, other);

    cluster.clients[0].disconnect();
    await cluster.servers[0].kill();
    await replica.cluster('FAILOVER', 'TAKEOVER');
    await expectShared(one, other, eventually);
  });

  it('pass over a frozen Sentinel', async () => {
    const primary = stopping(await startRedis());
    const both = (await Promise.all([1, 2].map(() => startSentinel(primary.port)))).map(stopping);
    both[0].freeze();
    const sentinels = both.map(({ port }) => ({ host: '127.0.0.1', port }));
    await expectShared(...(await twoApps(jobSetup, { options: { sentinels, name: 'main' } })), eventually);
  });
});
