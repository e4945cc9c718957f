import { Limiter, type Key } from '@penstock/rate-limit/core';
import { decide, limitsOf } from '@penstock/rate-limit/internal';

/** A sliding window can't catch up after a late job, so jobs are spaced a little wider than its exact rate. */
const SLIDING_SLACK = 1.03;
/** A shorter wait isn't worth a count of the jobs. */
const COUNT_FROM_MS = 1000;
/** Counting may take time for each job, so the next count is put off by this much for each. */
const RECOUNT_MS_PER_JOB = 0.01;

/**
 * Gives each job that a limiter has refused a start time of its own, so that it is fetched about once more, not once
 * per window. A counter in the store measures the backlog: each refused job adds the milliseconds that it needs under
 * the limit, and the counter drains in real time.
 */
export class RateLimitBacklog {
  readonly #counter: Limiter;
  /** The most that one job has added. */
  #longestMs = 0;
  #counting: Promise<number> | undefined;
  #recountAt = 0;

  /** `countJobs` gives at least the number of jobs that wait for this limiter. */
  constructor(
    private readonly limiter: Limiter,
    private readonly countJobs: () => Promise<number>,
  ) {
    const { name, store } = limiter;
    this.#counter = new Limiter({
      strategy: 'token-bucket',
      max: 1,
      windowMs: 1,
      name: `turns:${name}`,
      store,
    });
  }

  /** Adds a job, and returns the milliseconds that the jobs before it need. */
  async join(key: Key, cost: number, limitIndex: number): Promise<number> {
    const { id, strategy, windowMs, rate, shared } = limitsOf(this.limiter)[limitIndex];
    const ownMs = ((cost * windowMs) / rate) * (strategy.startsWith('sliding') ? SLIDING_SLACK : 1);
    // A period has no fixed length, so all of its jobs come back when it turns.
    if (!Number.isFinite(ownMs)) return 0;
    this.#longestMs = Math.max(this.#longestMs, ownMs);
    const counterKey = shared ? id : `${id}:${key}`;
    let aheadMs = await this.#add(counterKey, ownMs);
    if (await this.#countsRemovedJobs(aheadMs)) {
      await this.#counter.reset(counterKey);
      aheadMs = await this.#add(counterKey, ownMs);
    }
    // A fixed window lets a whole allowance through as it opens.
    return strategy === 'fixed-window' ? Math.floor((aheadMs + ownMs / 2) / windowMs) * windowMs : aheadMs;
  }

  async #add(counterKey: string, ownMs: number): Promise<number> {
    const { resetMs } = await decide(this.#counter, 'charge', counterKey, ownMs);
    return Math.max(0, resetMs - ownMs);
  }

  /** Whether the backlog is far longer than the jobs that exist could need, as after `clear`. */
  async #countsRemovedJobs(aheadMs: number): Promise<boolean> {
    if (aheadMs < COUNT_FROM_MS || performance.now() < this.#recountAt) return false;
    return aheadMs > 2 * this.#longestMs * (await (this.#counting ??= this.#count()));
  }

  async #count(): Promise<number> {
    const count = await this.countJobs().catch(() => undefined);
    this.#counting = undefined;
    this.#recountAt = performance.now() + (count ?? 0) * RECOUNT_MS_PER_JOB;
    return count ?? Infinity;
  }
}
