import { PenstockError } from '../base/diagnostics/penstock-error.js';
import { LinkedQueue, type QueueEntry } from '../base/scheduling/linked-queue.js';
import { ignore } from '../base/scheduling/promises.js';
import { sleep, startTimer } from '../base/scheduling/timers.js';
import type { Action } from '../strategies/policy.js';
import type { Verdict } from '../strategies/verdict.js';

/** Another process may refund or reset a key, so the first waiter asks again at least this often. */
const LONGEST_SLEEP_MS = 1000;

type Decide = (action: Action, key: string, cost: number, spent?: Verdict) => Verdict | Promise<Verdict>;

interface Waiter {
  readonly cost: number;
  refused?: boolean;
  overdue?: PenstockError;
  /** These take the waiter out of the queue, and return false if it had left already. */
  pass(verdict: Verdict): boolean;
  fail(error: unknown): boolean;
}

interface KeyQueue {
  readonly waiters: LinkedQueue<Waiter>;
  /** Ends the first waiter's sleep early. */
  wakeUp?: AbortController;
}

/** Holds calls until they may pass, first come, first served. Only the first in a key's queue asks the store. */
export class Waiters {
  readonly #queues = new Map<string, KeyQueue>();

  constructor(
    private readonly decide: Decide,
    private readonly maxWaiters: number,
  ) {}

  wait(key: string, cost: number, timeoutMs: number, signal: AbortSignal | undefined): Promise<Verdict> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const queue: KeyQueue = this.#queues.get(key) ?? { waiters: new LinkedQueue() };
      if (queue.waiters.size >= this.maxWaiters) throw tooManyWaiters(this.maxWaiters);

      const leave = (settle: () => void): boolean => {
        if (queue.waiters.first === waiter) queue.wakeUp?.abort();
        if (!queue.waiters.leave(queueEntry)) return false;
        timer?.cancel();
        signal?.removeEventListener('abort', abort);
        settle();
        return true;
      };
      const waiter: Waiter = {
        cost,
        pass: (verdict) => leave(() => resolve(verdict)),
        fail: (error) => leave(() => reject(error)),
      };
      const queueEntry: QueueEntry<Waiter> = queue.waiters.join(waiter);
      const abort = (): boolean => waiter.fail(signal?.reason);
      const expire = (): void => {
        // The first waiter always gets the store's first answer, so a short timeout works with a remote store.
        if (queue.waiters.first === waiter && !waiter.refused) waiter.overdue = timedOut(timeoutMs);
        else waiter.fail(timedOut(timeoutMs));
      };
      const timer = timeoutMs < Infinity ? startTimer(timeoutMs, expire) : undefined;
      signal?.addEventListener('abort', abort);

      if (!this.#queues.has(key)) void this.#serve(key, queue);
    });
  }

  /** The key may have room sooner than its first waiter was told. Without a key, any may. */
  wake(key?: string): void {
    if (key !== undefined) this.#queues.get(key)?.wakeUp?.abort();
    else for (const queue of this.#queues.values()) queue.wakeUp?.abort();
  }

  async #serve(key: string, queue: KeyQueue): Promise<void> {
    this.#queues.set(key, queue);
    for (let waiter = queue.waiters.first; waiter; waiter = queue.waiters.first) {
      try {
        await this.#poll(key, queue, waiter);
      } catch (error) {
        waiter.fail(error);
      }
    }
    this.#queues.delete(key);
  }

  async #poll(key: string, queue: KeyQueue, waiter: Waiter): Promise<void> {
    const verdict = await this.decide('poll', key, waiter.cost);
    if (verdict.allowed) {
      // A caller that gave up while the store was deciding spends nothing.
      if (!waiter.pass(verdict)) await this.decide('refund', key, waiter.cost, verdict);
    } else if (verdict.retryAfterMs === Infinity) {
      waiter.fail(neverPasses(waiter.cost));
    } else if (waiter.overdue) {
      waiter.fail(waiter.overdue);
    } else if (queue.waiters.first === waiter) {
      waiter.refused = true;
      queue.wakeUp = new AbortController();
      await sleep(Math.min(verdict.retryAfterMs, LONGEST_SLEEP_MS), queue.wakeUp.signal).catch(ignore);
      queue.wakeUp = undefined;
    }
  }
}

export function neverPasses(cost: number): PenstockError {
  const causes = 'it is above the limit, or the key is blocked or spent for good';
  return new PenstockError('PENSTOCK_NEVER_PASSES', `No wait lets a cost of ${cost} pass: ${causes}.`);
}

function tooManyWaiters(maxWaiters: number): PenstockError {
  return new PenstockError(
    'PENSTOCK_TOO_MANY_WAITERS',
    `${maxWaiters} calls wait for this key already (maxWaiters).`,
  );
}

function timedOut(timeoutMs: number): PenstockError {
  return new PenstockError(
    'PENSTOCK_WAIT_TIMEOUT',
    `The limit had no room within ${timeoutMs} ms (timeoutMs).`,
  );
}
