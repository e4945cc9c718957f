import type { Decision, Key, Limiter, Store } from '@penstock/rate-limit/core';
import { createLimiter, decide, limitsOf } from '@penstock/rate-limit/internal';
import { messageOf, PenstockError, show, Warnings, type Logger } from '@penstock/rate-limit/internal-base';
import type { Engine } from '../engine.js';
import type { CheckedRateLimit } from '../job-options.js';
import { RateLimitBacklog } from './rate-limit-backlog.js';

/** A key that is spent or blocked for good may yet be reset, so its jobs ask again this often. */
const BLOCKED_RETRY_MS = 60_000;

/** Replaces a job's estimate with what `finalCost` gives for its result. Never rejects. */
export type Settle = (result: unknown) => Promise<void>;

type JobCounter = Pick<Engine, 'names' | 'counts'>;

export interface LimiterSources {
  readonly store: Store;
  readonly logger: Logger;
  /** Finds one of `RateLimitModule`'s limiters, or throws. */
  namedLimiter(name: string, where: string): Limiter;
}

/** A job's `rateLimit`: it spends the cost, or says when to come back. */
export class JobRateLimiter {
  readonly #limiter: Limiter;
  readonly #backlog: RateLimitBacklog;
  readonly #key: NonNullable<CheckedRateLimit['key']>;
  readonly #cost: (data: unknown) => number | Promise<number>;
  readonly #finalCost: CheckedRateLimit['finalCost'];
  readonly #warnings: Warnings;

  constructor(
    private readonly where: string,
    job: string,
    options: CheckedRateLimit,
    sources: LimiterSources,
    engine: JobCounter,
  ) {
    const { key = () => 'jobs', cost = 1 } = options;
    this.#limiter = limiterFor(where, job, options, sources);
    const onlyName = options.limiter === undefined ? job : undefined;
    this.#backlog = new RateLimitBacklog(this.#limiter, () => countJobs(engine, onlyName));
    this.#key = key;
    this.#cost = typeof cost === 'function' ? cost : () => cost;
    this.#finalCost = options.finalCost;
    this.#warnings = new Warnings(sources.logger);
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
    return answer.retryAfterMs + (await this.#backlog.join(key, cost, answer.limitIndex));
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
    const line = `${this.where}: "rateLimit.finalCost" ${problem}. The estimate stays charged.`;
    this.#warnings.once('PENSTOCK_FINAL_COST_FAILED', line);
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

/** The jobs that are delayed or may be about to be. A limiter that isn't the job's own may delay jobs of any name. */
async function countJobs(engine: JobCounter, onlyName: string | undefined): Promise<number> {
  const names = onlyName === undefined ? await engine.names() : [onlyName];
  const counts = await Promise.all(names.map((name) => engine.counts(name)));
  return counts.reduce((sum, { delayed, active }) => sum + delayed + active, 0);
}
