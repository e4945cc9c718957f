import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { freePort } from '#support/ports';
import { RedisServer, startRedis } from '#support/redis';
import { startRedisCluster } from '#support/redis-cluster';
import { root } from '#support/repository';
import { Cluster, Redis } from 'ioredis';
import { Redis as Redis5 } from 'ioredis5';
import { defer } from '@penstock/rate-limit/internal-base';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient, RESP_TYPES } from 'redis';
import { createClient as createClient4 } from 'redis4';
import { expectHeard, expectShared, redisApp, twoApps } from './redis-features.js';
import { aborted, range, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
const STRATEGIES = ['fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'];
const SHARED = { limits: [{ strategy: 'sliding-window' }, { shared: true }] };
const DOCUMENTED_RULE = /ACL SETUSER app on >secret ([^`]+)/
  .exec(readFileSync(join(root, 'docs/reference/stores.md'), 'utf8'))[1]
  .trim()
  .split(/\s+/);

function disconnecting<T extends { disconnect(): unknown }>(client: T): T {
  jobSetup.cleanups.push(() => client.disconnect());
  return client;
}

describeWith('redis-server').each([
  ['one node', 1, []],
  ['one node that announces its address', 1, ['--cluster-announce-ip', '127.0.0.1']],
  ['one node behind NAT', 1, ['--cluster-announce-ip', '127.0.0.1', '--cluster-announce-port', '1']],
  ['three shards', 3, []],
])('a URL to a Redis in cluster mode, with %s', (_, shards, args) => {
  let cluster;
  beforeAll(async () => void (cluster = await startRedisCluster(shards, ...args)));
  beforeEach(() => Promise.all(cluster.clients.map((client) => client.flushall())));
  afterAll(() => cluster.stop());
  const keys = async () => (await Promise.all(cluster.clients.map((client) => client.keys('*')))).flat();

  it('lets 200 clients pass at once, and shares limits, locks, broadcasts and jobs', async () => {
    const [one, other] = await twoApps(jobSetup, { url: cluster.url });
    for (const limiter of [one.limiter(), one.limiter(SHARED)]) {
      const decisions = await Promise.all(range(200).map((client) => limiter.consume(client)));
      expect(decisions.filter(({ allowed }) => allowed)).toHaveLength(200);
    }
    await expectShared(one, other);
    await one.store.clear();
    expect((await keys()).filter((key) => !/jobs|lease/.test(key))).toEqual([]);
    expect(jobSetup.lines).toEqual([]);
  });

  it("takes it as the jobs' own connection", async () => {
    const jobs = jobSetup.jobs({ engine: 'bullmq', connection: cluster.url });
    await jobs.process('double', (n: number) => n * 2);
    expect(await jobs.run('double', 4)).toBe(8);
  });

  it('keeps the names of keys and queues under a prefix with a hash tag', async () => {
    const { limiter, jobs } = await redisApp(jobSetup, { url: cluster.url, keyPrefix: '{app}:' });
    await limiter(SHARED).consume('ann');
    await jobs.add('mail');
    expect(await keys()).toEqual(expect.arrayContaining(['{app}:c:{api:ann}', '{app}:jobs:mail:wait']));
  });

  it('works with the ACL rule of the manual', async () => {
    for (const client of cluster.clients)
      await client.acl('SETUSER', 'app', 'on', '>secret', ...DOCUMENTED_RULE);
    await expectShared(...(await twoApps(jobSetup, { url: cluster.url.replace('//', '//app:secret@') })));
    expect(jobSetup.lines).toEqual([]);
  });

  if (shards === 1) {
    it("works on a user's client for a single server", async () => {
      const [one, other] = await twoApps(
        jobSetup,
        { client: disconnecting(new Redis(cluster.url)) },
        { url: cluster.url },
      );
      expect(await one.limiter(SHARED).consume('ann')).toMatchObject({ allowed: true });
      await expectShared(one, other);
    });
    return;
  }

  it("shares all with a user's Cluster client, whatever its options", async () => {
    const redisOptions = { replyMapping: 'resp3', stringNumbers: true } as const;
    const client = disconnecting(new Cluster(cluster.nodes, { scaleReads: 'all', redisOptions }));
    await expectShared(...(await twoApps(jobSetup, { client }, { url: cluster.url })));
  });

  it("says so if a user's client is for a single server", async () => {
    const { store } = await redisApp(jobSetup, { client: disconnecting(new Redis(cluster.url)) });
    await expect(Promise.all(range(20).map((n) => store.leases.acquire(`${n}`, 1, 1)))).rejects.toMatchObject(
      {
        code: 'PENSTOCK_STORE_MISCONFIGURED',
        message: expect.stringContaining('Cluster client'),
      },
    );
  });

  it('finds out that it is a cluster when it was away at the start', async () => {
    cluster.servers[0].freeze();
    const starting = twoApps(jobSetup, { url: cluster.url }).finally(() => cluster.servers[0].thaw());
    await expectShared(...(await starting), eventually);
  });
});

describeWith('redis-server')('a single Redis', () => {
  let server: RedisServer, admin: Redis;
  beforeAll(async () => {
    server = await startRedis();
    admin = new Redis(server.url);
  });
  beforeEach(() => admin.flushall());
  afterAll(() => (admin.disconnect(), server.stop()));

  const everything = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.NUMBER]: String, [RESP_TYPES.MAP]: Map };
  const connected = async (client) => (await client.connect(), disconnecting(client));
  it.each([
    ['ioredis with RESP3 replies', (url) => disconnecting(new Redis(url, { replyMapping: 'resp3' }))],
    [
      'ioredis with stringNumbers',
      (url) => disconnecting(new Redis(url, { stringNumbers: true, protocol: 2 })),
    ],
    [
      'ioredis with short timeouts',
      (url) => disconnecting(new Redis(url, { socketTimeout: 900, blockingTimeout: 1 })),
    ],
    ['ioredis 5 with stringNumbers', (url) => disconnecting(new Redis5(url, { stringNumbers: true }))],
    ['node-redis 4', (url) => connected(createClient4({ url }))],
    ['node-redis 4 with legacyMode', (url) => connected(createClient4({ url, legacyMode: true }))],
    ['node-redis with RESP2', (url) => connected(createClient({ url, RESP: 2 }))],
    [
      'node-redis with RESP3 and type mappings',
      (url) => connected(createClient({ url, RESP: 3, commandOptions: { typeMapping: everything } })),
    ],
  ])('gives the same answers on %s', async (_, open) => {
    const [one, other] = await twoApps(jobSetup, { client: await open(server.url) });
    await one.store.verify({ strategies: new Set(STRATEGIES), leases: true } as never);
    await expectShared(one, other);
    await one.jobs.add('unhandled', null, { priority: 1 });
    expect(await one.jobs.counts('unhandled')).toMatchObject({ waiting: 1, active: 0 });
    await one.store.clear();
    expect(await admin.keys('rate-limit:c:*')).toEqual([]);
  });

  it('takes valkey:// for redis://', async () => {
    await expectShared(
      ...(await twoApps(jobSetup, { url: server.url.replace('redis', 'valkey') }, { url: server.url })),
    );
  });

  it("keeps each database's broadcasts to itself, and database 0 its channel", async () => {
    const [zero, one, two, alsoTwo] = await Promise.all(
      [0, 1, 2, 2].map((db) => redisApp(jobSetup, { url: `${server.url}/${db}` })),
    );
    const alsoOne = await redisApp(jobSetup, { client: disconnecting(new Redis(server.url, { db: 1 })) });
    await expectHeard(one, alsoOne);
    await expectHeard(two, alsoTwo);
    expect(new Set(alsoTwo.heard).size).toBe(1);
    expect(zero.heard).toEqual([]);
    expect(await admin.pubsub('CHANNELS')).toContain('rate-limit:broadcast');
  });

  it('needs no more than the ACL rule of the manual', async () => {
    await admin.acl('SETUSER', 'app', 'on', '>secret', ...DOCUMENTED_RULE);
    const [one, other] = await twoApps(jobSetup, { url: `${server.url.replace('//', '//app:secret@')}/1` });
    await one.store.verify({ strategies: new Set(STRATEGIES), leases: true } as never);
    await expectShared(one, other);

    const { jobs } = one;
    await other.jobs.process('chatty', (_, job) => range(1000).forEach((n) => job.log(`${n}`)));
    for (const options of [{ unique: 1 }, { debounce: { key: 1, waitMs: 1 } }, { id: 'a' }])
      await jobs.run('chatty', null, options);
    expect((await jobs.get('chatty', 'a')).logs).toHaveLength(1000);
    expect([await jobs.remove('chatty', 'a'), await jobs.clear('chatty', 'completed')]).toEqual([true, 2]);

    const started = defer();
    await other.jobs.process('long', (_, { signal }) => (started.resolve(), aborted(signal)));
    const { id } = await jobs.add('long', null, { delayMs: 1, priority: 2 });
    await started.promise;
    await jobs.pause('long');
    await jobs.cancel('long', id);
    await eventually(async () => expect(await jobs.list('long', 'failed')).toHaveLength(1));
    expect(await jobs.retry('long', id)).toBe(true);
    expect(await jobs.counts('long')).toMatchObject({ failed: 0 });
    await one.store.clear();
    const denied = ((await admin.acl('LOG')) as string[][]).map(
      (entry) => entry[entry.indexOf('object') + 1],
    );
    // Redis 6.2 lacks the CLIENT SETINFO that ioredis tries, and logs it under this name.
    expect(denied.filter((command) => command !== 'client')).toEqual([]);
  });

  it('delivers broadcasts and jobs if it was away at the start', async () => {
    const late = new RedisServer(await freePort());
    jobSetup.cleanups.push(() => late.stop());
    const apps = await Promise.all([1, 2].map(() => redisApp(jobSetup, { url: late.url })));
    await apps[1].jobs.process('double', (n: number) => n * 2);
    apps[0].broadcast('lost');
    await late.start();
    await expectShared(apps[0], apps[1], eventually);
  });
});
