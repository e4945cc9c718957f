import { PenstockError } from '../base/diagnostics/penstock-error.js';
import { LinkedQueue, type QueueEntry } from '../base/scheduling/linked-queue.js';
import { sleep, startTimer } from '../base/scheduling/timers.js';
import type { Action } from '../strategies/policy.js';
import type { Verdict } from '../strategies/verdict.js';

/** Another process may refund or reset a key, so the first in line asks again at least this often. */
const LONGEST_SLEEP_MS = 1000;

type Ask = (action: Action, key: string, cost: number, spent?: Verdict) => Verdict | Promise<Verdict>;

interface Waiter {
  readonly cost: number;
  refused?: boolean;
  overdue?: PenstockError;
  /** These take the waiter out of the line, and return false if it had left already. */
  pass(verdict: Verdict): boolean;
  fail(error: unknown): boolean;
}

interface KeyQueue {
  readonly line: LinkedQueue<Waiter>;
  /** Cuts the current nap short. */
  wakeUp?: AbortController;
}

/** Holds calls until they may pass, first come, first served. Only the first in a key's line asks the store. */
export class Waiters {
  readonly #queues = new Map<string, KeyQueue>();

  constructor(
    private readonly ask: Ask,
    private readonly maxWaiters: number,
  ) {}

  wait(key: string, cost: number, timeoutMs: number, signal: AbortSignal | undefined): Promise<Verdict> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const queue: KeyQueue = this.#queues.get(key) ?? { line: new LinkedQueue() };
      if (queue.line.size >= this.maxWaiters) throw tooManyWaiters(this.maxWaiters);

      const leave = (settle: () => void): boolean => {
        if (queue.line.first === waiter) queue.wakeUp?.abort();
        if (!queue.line.leave(queueEntry)) return false;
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
      const queueEntry: QueueEntry<Waiter> = queue.line.join(waiter);
      const abort = (): boolean => waiter.fail(signal?.reason);
      const expire = (): void => {
        // The first in line hears the answer to its first question, so a short timeout can pass a remote store.
        if (queue.line.first === waiter && !waiter.refused) waiter.overdue = timedOut(timeoutMs);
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
    for (let waiter = queue.line.first; waiter; waiter = queue.line.first) {
      try {
        await this.#offerTurn(key, queue, waiter);
      } catch (error) {
        waiter.fail(error);
      }
    }
    this.#queues.delete(key);
  }

  async #offerTurn(key: string, queue: KeyQueue, waiter: Waiter): Promise<void> {
    const verdict = await this.ask('poll', key, waiter.cost);
    if (verdict.allowed) {
      // One who gave up while the store was deciding spends nothing.
      if (!waiter.pass(verdict)) await this.ask('refund', key, waiter.cost, verdict);
    } else if (verdict.retryAfterMs === Infinity) {
      waiter.fail(neverPasses(waiter.cost));
    } else if (waiter.overdue) {
      waiter.fail(waiter.overdue);
    } else if (queue.line.first === waiter) {
      waiter.refused = true;
      queue.wakeUp = new AbortController();
      await sleep(Math.min(verdict.retryAfterMs, LONGEST_SLEEP_MS), queue.wakeUp.signal).catch(() => {});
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
