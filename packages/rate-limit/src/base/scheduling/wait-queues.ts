import { LinkedQueue } from './linked-queue.js';
import { startTimer } from './timers.js';

/** A call in a wait queue. A wake-up that comes while it is awake cuts its next sleep short. */
export class Waiter {
  #wakeNow: (() => void) | undefined;
  #wasWoken = false;

  constructor(private readonly queue: LinkedQueue<Waiter>) {}

  get isFirst(): boolean {
    return this.queue.first === this;
  }

  async sleep(delayMs: number): Promise<void> {
    if (!this.#wasWoken) {
      await new Promise<void>((resolve) => {
        const timer = delayMs < Infinity ? startTimer(delayMs, resolve, { ref: true }) : undefined;
        this.#wakeNow = () => {
          timer?.cancel();
          resolve();
        };
      });
    }
    this.#wasWoken = false;
  }

  readonly wake = (): void => {
    this.#wasWoken = true;
    this.#wakeNow?.();
  };
}

/** The calls of this process that wait for something in a store, first in, first out, with a queue for each key. */
export class WaitQueues {
  readonly #queues = new Map<string, LinkedQueue<Waiter>>();

  size(key: string): number {
    return this.#queues.get(key)?.size ?? 0;
  }

  /** Keeps a place in the key's queue until `wait` ends, and then wakes the next call if it was the first. */
  async join<T>(key: string, wait: (waiter: Waiter) => Promise<T>): Promise<T> {
    const queue = this.#queues.get(key) ?? new LinkedQueue<Waiter>();
    const entry = queue.join(new Waiter(queue));
    this.#queues.set(key, queue);
    try {
      return await wait(entry.item);
    } finally {
      const wasFirst = entry.item.isFirst;
      queue.leave(entry);
      if (queue.size === 0) this.#queues.delete(key);
      else if (wasFirst) queue.first?.wake();
    }
  }

  /** Wakes the first call of this key's queue, or of every queue. */
  wake(key?: string): void {
    if (key !== undefined) this.#queues.get(key)?.first?.wake();
    else for (const queue of this.#queues.values()) queue.first?.wake();
  }
}
