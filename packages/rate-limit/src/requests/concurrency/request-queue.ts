import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import type { Limiter } from '../../limiter/limiter.js';
import { storedKey } from '../../limiter/stored-key.js';
import { startTimer } from '../../base/scheduling/timers.js';
import { isOutage } from '../../stores/failover/failover-counters.js';
import { Verdict } from '../../strategies/verdict.js';
import { andThen, type MaybeAsync } from '../../base/scheduling/maybe-async.js';
import type { QueueSettings } from '../options/option-schemas.js';

/** Over all keys and budgets of a process. */
const MAX_WAITING = 10_000;
/** The retry delay for a call that the limit allows, but that may not overtake the queue. */
const RETRY_MS = 1000;

/** How a call may wait. `hangUp` is a function, so that only a waiting call pays to watch its connection. */
export interface QueueTerms extends QueueSettings {
  hangUp(): AbortSignal | undefined;
}

/** Bounds the calls that `queue` holds: for each key, over all keys, and in time. */
export class RequestQueue {
  readonly #sizes = new Map<string, number>();
  readonly #waits = new Set<AbortController>();
  #closed = false;

  /** Spends `cost` as soon as the limiter allows, or gives the refusal. */
  spend(limiter: Limiter, key: string, cost: number, terms: QueueTerms): MaybeAsync<Verdict> {
    const queueKey = JSON.stringify(['budget', limiter.name, storedKey(key)]);
    const wait = async (): Promise<Verdict> => {
      const passed = await this.wait(queueKey, terms, (signal) => limiter.wait(key, { cost, signal }));
      return (passed as Verdict | undefined) ?? refuse(limiter, key, cost, terms);
    };
    if (this.hasWaiters(queueKey)) return wait();
    return andThen(limiter.decide('poll', key, cost), (verdict) => {
      if (verdict.allowed || isOutage(verdict)) return verdict;
      return verdict.retryAfterMs <= terms.maxWaitMs ? wait() : refuse(limiter, key, cost, terms);
    });
  }

  hasWaiters(queueKey: string): boolean {
    return this.#sizes.has(queueKey);
  }

  /** Runs `attempt` with a signal that aborts it. Returns `undefined` if the queue is full or the wait is aborted. */
  async wait<T>(
    queueKey: string,
    terms: QueueTerms,
    attempt: (signal: AbortSignal) => Promise<T>,
  ): Promise<T | undefined> {
    const hangUp = terms.hangUp();
    const isFull = (this.#sizes.get(queueKey) ?? 0) >= terms.maxSize || this.#waits.size >= MAX_WAITING;
    if (isFull || this.#closed || hangUp?.aborted) return undefined;

    const wait = new AbortController();
    const giveUp = (): void => wait.abort();
    const timer = startTimer(terms.maxWaitMs, giveUp);
    hangUp?.addEventListener('abort', giveUp);
    this.#waits.add(wait);
    this.#resize(queueKey, +1);
    try {
      return await attempt(wait.signal);
    } catch (error) {
      if (wait.signal.aborted || (error instanceof PenstockError && error.code === 'PENSTOCK_NEVER_PASSES')) {
        return undefined;
      }
      throw error;
    } finally {
      timer.cancel();
      hangUp?.removeEventListener('abort', giveUp);
      this.#waits.delete(wait);
      this.#resize(queueKey, -1);
    }
  }

  /** Refuses all waiting calls, so that the server can close. */
  close(): void {
    this.#closed = true;
    for (const wait of this.#waits) wait.abort();
  }

  #resize(queueKey: string, change: number): void {
    const size = (this.#sizes.get(queueKey) ?? 0) + change;
    if (size > 0) this.#sizes.set(queueKey, size);
    else this.#sizes.delete(queueKey);
  }
}

/** Refuses a call that can't wait, so that it doesn't overtake the queue. Like any refusal, it may start a block. */
async function refuse(limiter: Limiter, key: string, cost: number, terms: QueueTerms): Promise<Verdict> {
  const verdict = await limiter.decide('check', key, cost);
  if (verdict.allowed)
    return new Verdict(verdict.limit, 0, verdict.resetMs, RETRY_MS, verdict.limitIndex, verdict.at);
  const blocks = limiter.policy.limits.some(({ blockDurationMs }) => blockDurationMs > 0);
  return blocks && !terms.hangUp()?.aborted ? limiter.decide('consume', key, cost) : verdict;
}
