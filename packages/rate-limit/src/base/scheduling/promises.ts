import { startTimer } from './timers.js';

/** For a result or an error that nobody needs. */
export function ignore(): void {}

/** A promise with its controls. It may reject with nobody listening. */
export interface Deferred<T> {
  readonly promise: Promise<T>;
  resolve(value: T): void;
  reject(error: unknown): void;
}

export function defer<T = void>(): Deferred<T> {
  let controls!: Omit<Deferred<T>, 'promise'>;
  const promise = new Promise<T>((resolve, reject) => (controls = { resolve, reject }));
  promise.catch(ignore);
  return { promise, ...controls };
}

/** Settles as `work` does, or after `timeoutMs` as `late` does. The work itself goes on. */
export async function within<T, Late>(
  timeoutMs: number,
  work: T,
  late: () => Late,
): Promise<Awaited<T> | Late> {
  const overdue = defer();
  const timer = startTimer(timeoutMs, overdue.resolve, { ref: true });
  try {
    return await Promise.race([work, overdue.promise.then(late)]);
  } finally {
    timer.cancel();
  }
}

/** Counts work in progress, so that a drain can wait for it. */
export class Busy {
  #count = 0;
  #idle: Deferred<void> | undefined;

  async during<T>(work: () => T): Promise<Awaited<T>> {
    this.#count++;
    try {
      return await work();
    } finally {
      if (--this.#count === 0) this.#idle?.resolve();
      if (this.#count === 0) this.#idle = undefined;
    }
  }

  async idle(): Promise<void> {
    if (this.#count > 0) await (this.#idle ??= defer()).promise;
  }
}
