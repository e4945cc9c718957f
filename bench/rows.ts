import type { Row } from './row.js';

/** A contender's process loads only its own row's libraries. */
export const rows: Record<string, () => Promise<Row>> = {
  sync: async () => (await import('./rows/memory.js')).sync,
  await: async () => (await import('./rows/memory.js')).promises,
  sliding: async () => (await import('./rows/memory.js')).sliding,
  keys: async () => (await import('./rows/size.js')).keys,
  redis: async () => (await import('./rows/redis.js')).redis,
  'redis-lone': async () => (await import('./rows/redis.js')).redisLone,
  'redis-cluster': async () => (await import('./rows/redis.js')).redisCluster,
  'redis-memory': async () => (await import('./rows/redis.js')).redisMemory,
  cluster: async () => (await import('./rows/stores.js')).clusterStore,
  postgres: async () => (await import('./rows/stores.js')).postgres,
  mariadb: async () => (await import('./rows/stores.js')).mariadb,
  'local-first': async () => (await import('./rows/memory.js')).localFirst,
  http: async () => (await import('./rows/http.js')).http,
  'http-cluster': async () => (await import('./rows/http.js')).httpCluster,
  'http-redis': async () => (await import('./rows/http.js')).httpRedis,
  jobs: async () => (await import('./rows/jobs.js')).embedded,
  'durable-jobs': async () => (await import('./rows/jobs.js')).durable,
  'one-key': async () => (await import('./rows/job-features.js')).oneKey('redis'),
  'one-key-postgres': async () => (await import('./rows/job-features.js')).oneKey('postgres'),
  backlog: async () => (await import('./rows/job-features.js')).backlog('redis'),
  'backlog-postgres': async () => (await import('./rows/job-features.js')).backlog('postgres'),
  'add-many': async () => (await import('./rows/job-features.js')).addMany,
  growth: async () => (await import('./rows/size.js')).growth,
};
