import { Limiter, type Decision, type Key, type Store } from '@penstock/rate-limit/core';
import { createLimiter, decide, limitsOf } from '@penstock/rate-limit/internal';
import { messageOf, PenstockError, show, withCode, type Logger } from '@penstock/rate-limit/internal-base';
import type { CheckedRateLimit } from '../job-options.js';

/** A key that is spent or blocked for good may yet be reset, so its jobs ask again this often. */
const BLOCKED_RETRY_MS = 60_000;

/** A sliding window can't catch up after a late job, so jobs are spaced a little wider than its exact rate. */
const SLIDING_SLACK = 1.03;

/** Replaces a job's estimate with what `finalCost` gives for its result. Never rejects. */
export type Settle = (result: unknown) => Promise<void>;

export interface LimiterSources {
  readonly store: Store;
  readonly logger: Logger;
  /** Finds one of `RateLimitModule`'s limiters, or throws. */
  namedLimiter(name: string, where: string): Limiter;
}

/**
 * A job's `rateLimit`. Each refused job is delayed until its own start time, so it is fetched about once more, not
 * once per window. A second counter in the store measures the backlog: each refused job adds the milliseconds that
 * it needs under the limit, and the counter drains in real time.
 */
export class JobRateLimiter {
  readonly #limiter: Limiter;
  readonly #backlog: Limiter;
  readonly #key: NonNullable<CheckedRateLimit['key']>;
  readonly #cost: (data: unknown) => number | Promise<number>;
  readonly #finalCost: CheckedRateLimit['finalCost'];
  readonly #logger: Logger;
  #hasWarned = false;

  constructor(
    private readonly where: string,
    job: string,
    options: CheckedRateLimit,
    sources: LimiterSources,
  ) {
    const { key = () => 'jobs', cost = 1 } = options;
    const limiter = limiterFor(where, job, options, sources);
    this.#limiter = limiter;
    const { name, store } = limiter;
    this.#backlog = new Limiter({
      strategy: 'token-bucket',
      max: 1,
      windowMs: 1,
      name: `turns:${name}`,
      store,
    });
    this.#key = key;
    this.#cost = typeof cost === 'function' ? cost : () => cost;
    this.#finalCost = options.finalCost;
    this.#logger = sources.logger;
  }

  /**
   * Spends the job's cost and returns 0, or with `finalCost` the function that settles it. For a refused job, it returns
   * the milliseconds until the job should come back.
   */
  async take(data: unknown, deferrals: number): Promise<number | Settle> {
    const key = await this.#key(data);
    const cost = await this.#cost(data);
    const answer = await decide(this.#limiter, 'poll', key, cost);
    if (answer.allowed) return this.#finalCost ? (result) => this.#settle(key, answer, data, result) : 0;
    if (answer.retryAfterMs === Infinity) return this.#blockedDelayMs(cost);
    // A job that comes back just before the window opens keeps its place in the backlog, once.
    if (deferrals % 2 === 1) return answer.retryAfterMs;
    return answer.retryAfterMs + (await this.#joinBacklog(key, cost, answer.limitIndex));
  }

  async #settle(key: Key, decision: Decision, data: unknown, result: unknown): Promise<void> {
    try {
      const cost = await this.#finalCost?.(data, result);
      if (cost !== undefined && Number.isFinite(cost) && cost >= 0)
        await this.#limiter.settle(key, decision, cost);
      else this.#warnOnce(`gave ${show(cost)}, which is no finite number of 0 or more`);
    } catch (error) {
      this.#warnOnce(`failed with ${JSON.stringify(messageOf(error))}`);
    }
  }

  #warnOnce(problem: string): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const line = `${this.where}: "rateLimit.finalCost" ${problem}. The estimate stays charged.`;
    this.#logger.warn(withCode('PENSTOCK_FINAL_COST_FAILED', line));
  }

  /** Adds the job to the backlog, and returns the milliseconds that the jobs before it need. */
  async #joinBacklog(key: Key, cost: number, limitIndex: number): Promise<number> {
    const { id, strategy, windowMs, rate, shared } = limitsOf(this.#limiter)[limitIndex];
    const ownMs = ((cost * windowMs) / rate) * (strategy.startsWith('sliding') ? SLIDING_SLACK : 1);
    // A period has no fixed length, so all of its jobs come back when it turns.
    if (!Number.isFinite(ownMs)) return 0;
    const { resetMs } = await decide(this.#backlog, 'charge', shared ? id : `${id}:${key}`, ownMs);
    const aheadMs = Math.max(0, resetMs - ownMs);
    // A fixed window lets a whole allowance through as it opens.
    return strategy === 'fixed-window' ? Math.floor((aheadMs + ownMs / 2) / windowMs) * windowMs : aheadMs;
  }

  #blockedDelayMs(cost: number): number {
    const tooSmall = limitsOf(this.#limiter).find(({ capacity }) => capacity > 0 && cost > capacity);
    if (!tooSmall) return BLOCKED_RETRY_MS;
    const message = `The job costs ${cost}, and its "rateLimit" never allows more than ${tooSmall.capacity}.`;
    throw new PenstockError('PENSTOCK_NEVER_PASSES', message);
  }
}

function limiterFor(where: string, job: string, options: CheckedRateLimit, sources: LimiterSources): Limiter {
  const { limiter, key, cost, finalCost, ...limit } = options;
  if (typeof limiter === 'string') return sources.namedLimiter(limiter, where);
  return (
    limiter ??
    createLimiter(where, { ...limit, name: `job:${job}`, store: sources.store, logger: sources.logger })
  );
}
