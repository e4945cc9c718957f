import type { Logger } from '../base/diagnostics/logger.js';
import { failureSchema, limiterSchema, type StoreFailureOptions } from '../limiter/limiter-options.js';
import { Limiter } from '../limiter/limiter.js';
import { checkOptions, invalidOption } from '../base/options/check-options.js';
import { RecentMap } from '../base/recent-map.js';
import { ignore } from '../base/scheduling/promises.js';
import { isOutage } from '../stores/failover/failover-counters.js';
import { checkStore, type Store } from '../stores/store.js';
import type { StrategyName } from '../strategies/policy.js';
import type { Verdict } from '../strategies/verdict.js';

/** Options of `throttlerStorage`. */
export interface ThrottlerStorageOptions extends StoreFailureOptions {
  /** Default `'sliding-window'`, which is how the throttler's own storage counts. */
  strategy?: StrategyName;
  /** Gets the lines that say the store is down and back. Default: the console. */
  logger?: Logger;
}

/** The `ThrottlerStorage` of @nestjs/throttler 6. It is given milliseconds, and returns seconds. */
export interface ThrottlerStorage {
  increment(
    key: string,
    ttl: number,
    limit: number,
    blockDuration: number,
    throttlerName: string,
  ): Promise<{ totalHits: number; timeToExpire: number; isBlocked: boolean; timeToBlockExpire: number }>;
}

type Hits = Awaited<ReturnType<ThrottlerStorage['increment']>>;

const WHERE = 'throttlerStorage';
/** The throttler's limits may be functions of the request, so there is no telling how many there will be. */
const MAX_LIMITERS = 1000;

const schema = { ...failureSchema, strategy: limiterSchema.strategy, logger: limiterSchema.logger };

const toSeconds = (ms: number): number => Math.ceil(ms / 1000);

/**
 * Lets an app on @nestjs/throttler keep its counts in any Penstock store. The app closes the store.
 *
 * @example
 * ThrottlerModule.forRoot({ throttlers: [{ ttl: 60_000, limit: 10 }], storage: throttlerStorage(store) });
 */
export function throttlerStorage(store: Store, options?: ThrottlerStorageOptions): ThrottlerStorage {
  checkStore(store, { where: WHERE, name: 'store' });
  const common = { store, strategy: 'sliding-window' as const, ...checkOptions(WHERE, options, schema) };
  const limiters = new RecentMap<Limiter>(MAX_LIMITERS);

  function limiterFor(throttlerName: string, ttl: number, max: number, blockDuration: number): Limiter {
    const id = `${ttl} ${max} ${blockDuration} ${throttlerName}`;
    const known = limiters.get(id);
    if (known) return known;
    // With a limit of 0, a window of one call only times the wait that the client is told of.
    const limit = max > 0 ? { max, blockDurationMs: blockDuration } : { max: 1 };
    const strategy = max > 0 && ttl < Infinity ? common.strategy : 'fixed-window';
    const name = `throttler:${throttlerName}`;
    return limiters.add(
      id,
      new Limiter({ ...common, ...limit, windowMs: Math.max(1, ttl), strategy, name }, WHERE),
    );
  }

  /** A limit of 0: every call is refused, and the wait counts down and starts again. */
  async function refuse(
    key: string,
    throttlerName: string,
    ttl: number,
    blockDuration: number,
  ): Promise<Hits> {
    const periodMs = blockDuration || ttl;
    const waitMs = periodMs && (await limiterFor(throttlerName, periodMs, 0, 0).consume(key)).resetMs;
    const timeToBlockExpire = toSeconds(waitMs || periodMs);
    return { totalHits: 1, timeToExpire: toSeconds(ttl), isBlocked: true, timeToBlockExpire };
  }

  return {
    async increment(key, givenTtl, givenLimit, givenBlockDuration, throttlerName) {
      const ttl = toNumber(givenTtl, 'ttl', throttlerName);
      const blockDuration = toNumber(givenBlockDuration ?? ttl, 'blockDuration', throttlerName);
      // The throttler's own storage rounds a limit down where it blocks, and up where it doesn't.
      const limit = (blockDuration > 0 ? Math.floor : Math.ceil)(
        toNumber(givenLimit, 'limit', throttlerName),
      );
      if (limit === 0) return refuse(key, throttlerName, ttl, blockDuration);
      // Each hit has expired before the next one comes.
      if (ttl === 0) return { totalHits: 1, timeToExpire: 0, isBlocked: false, timeToBlockExpire: 0 };

      const limiter = limiterFor(throttlerName, ttl, limit, blockDuration);
      const verdict = (await limiter.consume(key)) as Verdict;
      const timeToExpire = toSeconds(Math.min(verdict.resetMs, Math.max(ttl, blockDuration)));
      if (verdict.allowed) {
        const totalHits = limit === Infinity ? 0 : limit - verdict.remaining;
        return { totalHits, timeToExpire, isBlocked: false, timeToBlockExpire: 0 };
      }

      // The throttler starts afresh after a block. One that is shorter than the window must wipe the count.
      let waitMs = verdict.retryAfterMs === Infinity ? Math.max(ttl, blockDuration) : verdict.retryAfterMs;
      if (blockDuration > 0 && blockDuration < ttl && waitMs >= blockDuration && !isOutage(verdict)) {
        // If the store is down, the refusal still stands.
        await limiter.setRemaining(key, limit).then(() => (waitMs = blockDuration), ignore);
      }
      return { totalHits: limit + 1, timeToExpire, isBlocked: true, timeToBlockExpire: toSeconds(waitMs) };
    },
  };
}

/** The throttler passes on whatever it was given, which from ConfigService is text. Below 0 acts as 0. */
function toNumber(given: unknown, name: string, throttlerName: string): number {
  const value = typeof given === 'string' && given.trim() !== '' ? Number(given) : given;
  if (typeof value !== 'number' || Number.isNaN(value))
    throw invalidOption({ where: `The throttler ${JSON.stringify(throttlerName)}`, name }, given, 'a number');
  return value > Number.MAX_SAFE_INTEGER ? Infinity : Math.max(0, value);
}
