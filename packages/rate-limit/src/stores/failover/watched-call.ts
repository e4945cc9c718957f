import type { QueueEntry } from '../../base/scheduling/linked-queue.js';
import type { SilenceDetector, Watched } from '../../base/scheduling/silence-detector.js';

/** Is told how each call to a store ends. */
export interface Observer {
  readonly silenceDetector: SilenceDetector;
  succeeded(startedAt: number | undefined): void;
  /** Returns whether the error means an outage. */
  failed(error: unknown): boolean;
  gaveUp(): void;
}

/** A call to a store. `promise` settles as the store answers, or with what `instead` gives if it is down. */
export class WatchedCall<T, Instead> implements Watched {
  readonly promise: Promise<T | Instead>;
  #resolve!: (value: T | Instead) => void;
  #reject!: (error: unknown) => void;
  readonly #queueEntry: QueueEntry<Watched>;

  constructor(
    private readonly observer: Observer,
    timeoutMs: number,
    private readonly instead: (cause: unknown) => Instead,
    private readonly startedAt: number | undefined,
    private readonly onAnswer?: (value: T) => void,
  ) {
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.#queueEntry = observer.silenceDetector.add(timeoutMs, this);
  }

  follow(answer: Promise<T>): void {
    answer.then(
      (value) => this.resolve(value),
      (error) => this.reject(error),
    );
  }

  resolve(value: T): void {
    if (!this.observer.silenceDetector.answered(this.#queueEntry)) return;
    this.observer.succeeded(this.startedAt);
    this.onAnswer?.(value);
    this.#resolve(value);
  }

  reject(error: unknown): void {
    if (!this.observer.silenceDetector.answered(this.#queueEntry)) return;
    if (this.observer.failed(error)) this.giveUp(error);
    else this.#reject(error);
  }

  giveUp(cause: unknown): void {
    this.observer.gaveUp();
    try {
      this.#resolve(this.instead(cause));
    } catch (error) {
      this.#reject(error);
    }
  }
}
