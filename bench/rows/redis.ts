import { ThrottlerStorageRedisService } from '@nest-lab/throttler-storage-redis';
import { RedisStore, type StrategyName } from '@penstock/rate-limit/core';
import { Cluster, Redis } from 'ioredis';
import { once } from 'node:events';
import flexibles from 'rate-limiter-flexible';
import { createClient, createCluster } from 'redis';
import { flexible, penstock, STRATEGIES, throttler } from '../limiters.js';
import { freshKeys, limitAsync, type AsyncLimiter, type Traffic } from '../load.js';
import { check, type Contender, type Row } from '../row.js';

interface Load extends Traffic {
  inFlight: number;
  isCluster?: boolean;
}

type Open = (url: string, load: Load) => AsyncLimiter<unknown> | Promise<AsyncLimiter<unknown>>;

/** Auto-pipelining helps with many calls in flight, and slows a lone one. */
function ioredis(url: string, { inFlight, isCluster }: Load): Redis | Cluster {
  const options = { enableAutoPipelining: inFlight > 1 };
  return isCluster ? new Cluster([url], options) : new Redis(url, options);
}

const PEERS: Record<string, Open> = {
  'rate-limiter-flexible': (url, load) =>
    new flexibles.RateLimiterRedis({ ...flexible(load.max), storeClient: ioredis(url, load) }),
  'rate-limiter-flexible on node-redis': async (url, { max, isCluster }) => {
    const client = isCluster ? createCluster({ rootNodes: [{ url }] }) : createClient({ url });
    const options = { storeClient: await client.connect(), useRedisPackage: true, keyPrefix: 'node' };
    return new flexibles.RateLimiterRedis({ ...flexible(max), ...options });
  },
  '@nest-lab/throttler-storage-redis': (url, load) =>
    throttler(new ThrottlerStorageRedisService(ioredis(url, load) as Redis), load.max),
};

/** The processor time that the servers have used, in microseconds. */
async function serverMicros(servers: Redis[]): Promise<number> {
  const reports = await Promise.all(servers.map((server) => server.info('cpu')));
  const seconds = [...reports.join('').matchAll(/^used_cpu_(?:sys|user):([\d.]+)/gm)];
  return seconds.reduce((sum, [, each]) => sum + Number(each) * 1e6, 0);
}

/** Each side's processor time shows which of them bounds the speed, and so what another machine would give. */
const contender =
  (load: Load, open: Open): Contender =>
  async (url) => {
    const admin = ioredis(url, { ...load, inFlight: 1 });
    await once(admin, 'ready');
    const servers = admin instanceof Cluster ? admin.nodes('master') : [admin];
    const limiter = await open(url, load);
    const calls = load.keys * load.callsPerKey;
    return async () => {
      // Otherwise each contender would meet a fuller Redis than the one before it.
      await Promise.all(servers.map((server) => server.flushall()));
      const [serversBefore, ownBefore] = [await serverMicros(servers), process.cpuUsage()];
      const figures = await limitAsync(load, load.inFlight, limiter);
      const { user, system } = process.cpuUsage(ownBefore);
      const inRedis = (await serverMicros(servers)) - serversBefore;
      return { ...figures, 'µs in Node': (user + system) / calls, 'µs in Redis': inRedis / calls };
    };
  };

/** `targets` has the strategies to measure, each with the least ratio to the fastest peer. */
function redisRow(title: string, load: Load, targets: Partial<Record<StrategyName, number>>): Row {
  const strategies = Object.keys(targets) as StrategyName[];
  const ours = strategies.map((strategy): [string, Open] => [
    `Penstock ${strategy}`,
    (url) => penstock({ strategy, max: load.max, store: new RedisStore({ url }) }),
  ]);
  return {
    title,
    server: load.isCluster ? 'redis-cluster' : 'redis',
    contenders: Object.fromEntries(
      [...ours, ...Object.entries(PEERS)].map(([name, open]) => [name, contender(load, open)]),
    ),
    targets: strategies.map((strategy) => ({
      contender: `Penstock ${strategy}`,
      over: Object.keys(PEERS),
      atLeast: targets[strategy],
    })),
  };
}

/** Every call passes, as most do in production. */
const busy: Load = { keys: 10_000, callsPerKey: 5, max: 100, inFlight: 128 };

export const redis = redisRow('Redis, 128 in flight, 10,000 keys', busy, {
  'fixed-window': 5,
  'token-bucket': 3,
  'sliding-window-counter': 3,
  'sliding-window': 3,
});

export const redisLone = redisRow(
  'Redis, 1 in flight',
  { ...busy, keys: 1500, inFlight: 1 },
  { 'fixed-window': 1 },
);

export const redisCluster = redisRow(
  'Redis Cluster, 3 shards, 128 in flight, 10,000 keys',
  { ...busy, isCluster: true },
  { 'fixed-window': 2 },
);

const bytesInRedis =
  (strategy: StrategyName): Contender =>
  (url) => {
    const admin = new Redis(url);
    const used = async (): Promise<number> =>
      Number((await admin.info('memory')).match(/used_memory:(\d+)/)?.[1]);
    const limiter = penstock({ name: 'api', strategy, max: 100, store: new RedisStore({ url }) });
    return async () => {
      await admin.flushall();
      const before = await used();
      const keys = freshKeys(100_000);
      for (let i = 0; i < keys.length; i += 1000)
        await Promise.all(keys.slice(i, i + 1000).map(limiter.consume));
      check(
        'the number of keys',
        await admin.dbsize(),
        keys.length * (strategy === 'sliding-window' ? 2 : 1),
      );
      return { 'bytes a client': ((await used()) - before) / keys.length };
    };
  };

export const redisMemory: Row = {
  title: "Redis's memory, 100,000 clients with one call each",
  server: 'redis',
  maxRounds: 1,
  contenders: Object.fromEntries(
    STRATEGIES.map((strategy) => [`Penstock ${strategy}`, bytesInRedis(strategy)]),
  ),
  targets: [],
};
