import { eventually } from '#support/eventually';
import { Limiter, RedisStore } from '@penstock/rate-limit/core';
import { RedisBroadcasts } from '../../src/messaging/redis-broadcasts.js';
import type { JobSetup } from './job-setup.js';

let apps = 0;

/** All that an app does on Redis: limits, leases, jobs and broadcasts. */
export async function redisApp(jobSetup: JobSetup, options, jobOptions = {}) {
  const store = new RedisStore(options);
  const heard: string[] = [];
  const broadcasts = new RedisBroadcasts(`app ${apps++}`, jobSetup.logger, ({ topic }) => heard.push(topic));
  jobSetup.cleanups.push(() => Promise.all([store.close(), broadcasts.close()]));
  broadcasts.offer(store);
  await broadcasts.subscribe();
  const limiter = (limits = {}) =>
    new Limiter({
      name: 'api',
      max: 1000,
      windowMs: '1h',
      onStoreError: 'deny',
      storeTimeoutMs: '4s',
      logger: jobSetup.logger,
      store,
      ...limits,
    });
  return {
    store,
    heard,
    limiter,
    jobs: jobSetup.jobs({ engine: 'bullmq', store, ...jobOptions }),
    broadcast: (topic: string) =>
      broadcasts.publish({ topic, from: { name: 'test' }, body: undefined } as never),
  };
}

type App = Awaited<ReturnType<typeof redisApp>>;
let rounds = 0;

/** Each feature works from one app to the other, which handles the job `double`. `attempt` may try again. */
export async function expectShared(one: App, other: App, attempt = (check) => check()) {
  const name = () => `round ${rounds++}`;
  const [limiter, otherLimiter] = [one.limiter(), other.limiter()];
  await Promise.all([
    attempt(async () => {
      const key = name();
      await limiter.consume(key);
      expect(await otherLimiter.consume(key)).toMatchObject({ allowed: true, remaining: 998 });
    }),
    attempt(async () => {
      const lock = name();
      expect(await one.store.leases.acquire(lock, 60_000, 1)).toBeGreaterThan(0);
      expect(await other.store.leases.acquire(lock, 60_000, 1)).toBeUndefined();
    }),
    attempt(async () => expect(await one.jobs.run('double', 21)).toBe(42)),
    expectHeard(one, other),
  ]);
}

export async function expectHeard(one: App, other: App) {
  const topic = `topic ${rounds++}`;
  await eventually(() => {
    if (!other.heard.includes(topic)) one.broadcast(topic);
    expect(other.heard).toContain(topic);
  });
}

export async function twoApps(jobSetup: JobSetup, options, otherOptions = options) {
  const [one, other] = [await redisApp(jobSetup, options), await redisApp(jobSetup, otherOptions)];
  await other.jobs.process('double', (n: number) => n * 2);
  return [one, other] as const;
}
