import { LinkedQueue, PenstockError, startTimer, type QueueEntry } from '@penstock/rate-limit/internal-base';
import type { Engine, NewJob, Watcher } from './engine.js';
import { closed, jobLabel } from './job-errors.js';

/** One call that waits for a job to end. */
export interface ResultWaiter extends Watcher {
  readonly name: string;
  /** `undefined` if `unique` or `debounce` may have found another job, whose id only the engine knows. */
  readonly id: string | undefined;
  /** 1 for the first wait of this process. */
  readonly number: number;
}

/** The calls in this process that wait for a job to end. None is left hanging when the process stops. */
export class ResultWaiters {
  readonly #waiters = new LinkedQueue<Waiter>();
  #made = 0;
  #abandoned = false;

  constructor(private readonly engine: Engine) {}

  /** How many waits have begun so far. */
  get made(): number {
    return this.#made;
  }

  run(job: NewJob, watcher: Watcher): void {
    if (this.#abandoned) return watcher.reject(closed());
    const id = (job.unique ?? job.debounce) === undefined ? job.id : undefined;
    this.engine.run(job, new Waiter(job.name, id, ++this.#made, watcher, this.#waiters));
  }

  waitFor(name: string, id: string, timeoutMs: number): Promise<unknown> {
    let cleanUp = (): void => {};
    return new Promise((resolve, reject) => {
      if (this.#abandoned) throw closed();
      const waiter = new Waiter(name, id, ++this.#made, { resolve, reject }, this.#waiters);
      const unwatch = this.engine.watch(name, id, waiter);
      if (timeoutMs === Infinity) return;
      const giveUp = (): void => {
        unwatch();
        waiter.reject(timedOut(name, id, timeoutMs));
      };
      cleanUp = startTimer(timeoutMs, giveUp, { ref: true }).cancel;
    }).finally(() => cleanUp());
  }

  isAwaited(name: string): boolean {
    return this.#waiters.toArray().some((waiter) => waiter.name === name);
  }

  /** The open waits that began after `made` had this value. */
  madeAfter(made: number): ResultWaiter[] {
    return this.#waiters.toArray().filter((waiter) => waiter.number > made);
  }

  /** Rejects every waiting call, and all later ones. */
  abandon(): void {
    this.#abandoned = true;
    for (const waiter of this.#waiters.toArray()) waiter.reject(closed());
  }
}

class Waiter implements ResultWaiter {
  readonly #queueEntry: QueueEntry<Waiter>;

  constructor(
    readonly name: string,
    readonly id: string | undefined,
    readonly number: number,
    private readonly watcher: Watcher,
    private readonly all: LinkedQueue<Waiter>,
  ) {
    this.#queueEntry = all.join(this);
  }

  resolve(result: unknown): void {
    if (this.all.leave(this.#queueEntry)) this.watcher.resolve(result);
  }

  reject(error: Error): void {
    if (this.all.leave(this.#queueEntry)) this.watcher.reject(error);
  }
}

function timedOut(name: string, id: string, timeoutMs: number): PenstockError {
  const message = `${jobLabel(name, id)} had not ended after ${timeoutMs} ms (timeoutMs). It goes on.`;
  return new PenstockError('PENSTOCK_RESULT_TIMEOUT', message);
}
