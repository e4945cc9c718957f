import { LinkedQueue, PenstockError } from '@penstock/rate-limit/internal-base';
import { inCleanContext } from '../messaging/clean-context.js';
import type { JobEvent } from './job.js';

const MAX_UNREAD = 100_000;

/** Gets the events of a subscription. `complete` is called when the service closes. */
export interface JobEventObserver {
  next?(event: JobEvent): void;
  complete?(): void;
}

/** The events of all jobs, without rxjs. Subscribe, loop with `for await`, or pass it to rxjs's `from`. */
export interface JobEvents extends AsyncIterable<JobEvent> {
  /** Gets the events from now on. */
  subscribe(observer: JobEventObserver | ((event: JobEvent) => void)): { unsubscribe(): void };
}

/** Listens to the engine only while somebody subscribes, because events cross processes. */
export class JobEventEmitter implements JobEvents {
  readonly #observers = new Set<JobEventObserver>();
  #stopListening: (() => void) | undefined;
  #completed = false;

  constructor(private readonly listen: (listener: (event: JobEvent) => void) => () => void) {
    // The key by which rxjs and its relatives know an observable.
    const key = (Symbol as { observable?: symbol }).observable ?? '@@observable';
    Object.defineProperty(this, key, { value: () => this });
  }

  subscribe(given: JobEventObserver | ((event: JobEvent) => void)): { unsubscribe(): void } {
    const observer = typeof given === 'function' ? { next: given } : given;
    if (this.#completed) {
      observer.complete?.();
    } else {
      this.#observers.add(observer);
      this.#stopListening ??= this.listen((event) => this.#emit(event));
    }
    return { unsubscribe: () => this.#remove(observer) };
  }

  async *[Symbol.asyncIterator](): AsyncIterator<JobEvent> {
    const unread = new LinkedQueue<JobEvent>();
    let wake = (): void => {};
    let overflowed = false;
    const next = (event: JobEvent): void => {
      overflowed ||= unread.size >= MAX_UNREAD;
      if (!overflowed) unread.join(event);
      wake();
    };
    const subscription = this.subscribe({ next, complete: () => wake() });
    try {
      while (unread.size > 0 || !this.#completed) {
        if (unread.size > 0) yield unread.shift() as JobEvent;
        else if (overflowed) throw tooManyUnread();
        else await new Promise<void>((resolve) => (wake = resolve));
      }
    } finally {
      subscription.unsubscribe();
    }
  }

  complete(): void {
    this.#completed = true;
    for (const observer of this.#observers) {
      this.#remove(observer);
      observer.complete?.();
    }
  }

  #remove(observer: JobEventObserver): void {
    if (!this.#observers.delete(observer) || this.#observers.size > 0) return;
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  /** As with rxjs, an observer's error is uncaught, but it disturbs neither the engine nor other observers. */
  #emit(event: JobEvent): void {
    for (const observer of this.#observers) {
      try {
        inCleanContext(() => observer.next?.(event));
      } catch (error) {
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  }
}

function tooManyUnread(): PenstockError {
  const message = `A loop over events$ fell ${MAX_UNREAD} events behind. Use subscribe(), or do less in the loop.`;
  return new PenstockError('PENSTOCK_EVENTS_UNREAD', message);
}
