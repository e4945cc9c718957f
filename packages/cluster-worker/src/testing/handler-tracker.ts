import { defer, type Deferred } from '@penstock/rate-limit/internal-base';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Watcher } from '../jobs/engine.js';
import type { JobHook } from '../jobs/hooks.js';

interface RunningHandler {
  /** One entry for each job whose result it is waiting for. */
  readonly waits: Set<object>;
}

/**
 * Knows which handlers are waiting for another job's result. If that job is delayed, they can't end until the clock
 * moves, so a test must not wait for them.
 */
export class HandlerTracker implements JobHook {
  readonly name = 'penstock:testing';
  /** Called as each attempt starts. */
  onStart: (() => void) | undefined;
  readonly #current = new AsyncLocalStorage<RunningHandler>();
  readonly #running = new Set<RunningHandler>();
  #change: Deferred<void> | undefined;

  /** Whether handlers are running, and all of them wait for jobs. */
  get areAllWaiting(): boolean {
    return this.#running.size > 0 && [...this.#running].every(({ waits }) => waits.size > 0);
  }

  /** Resolves when `areAllWaiting` may have become true. */
  change(): Promise<void> {
    return (this.#change ??= defer()).promise;
  }

  async around({ signal }: { signal: AbortSignal }, next: () => Promise<unknown>): Promise<unknown> {
    const handler = { waits: new Set<object>() };
    const end = (): void => {
      this.#running.delete(handler);
      this.#changed();
    };
    this.#running.add(handler);
    this.onStart?.();
    signal.addEventListener('abort', end);
    try {
      return await this.#current.run(handler, next);
    } finally {
      end();
    }
  }

  /** Counts the calling handler, if there is one, as waiting until the watcher is told or `stop` is called. */
  track(watcher: Watcher): Watcher & { stop(): void } {
    const waits = this.#current.getStore()?.waits;
    const stop = (): void => void waits?.delete(watcher);
    waits?.add(watcher);
    this.#changed();
    return {
      stop,
      resolve(result) {
        stop();
        watcher.resolve(result);
      },
      reject(error) {
        stop();
        watcher.reject(error);
      },
    };
  }

  #changed(): void {
    this.#change?.resolve();
    this.#change = undefined;
  }
}
