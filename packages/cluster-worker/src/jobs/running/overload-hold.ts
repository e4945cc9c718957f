import { watchOverload } from '@penstock/rate-limit/internal';
import { startTimer, type Timer } from '@penstock/rate-limit/internal-base';
import type { ResultWaiters } from '../result-waiters.js';
import type { Consumers } from './consumers.js';

const CHECK_MS = 20;

/**
 * Keeps an overloaded process from taking new jobs, so that requests come first. If jobs caused the overload, it ends
 * once they are on hold, and they go on.
 *
 * A name is exempt while this process awaits one of its jobs. Otherwise the request that awaits it would hang.
 */
export class OverloadHold {
  readonly #stopWatching: () => void;
  #timer: Timer | undefined;

  constructor(
    private readonly consumers: Consumers,
    private readonly waiters: ResultWaiters,
  ) {
    this.#stopWatching = watchOverload((isOverloaded) => (isOverloaded ? this.#start() : this.#end()));
  }

  close(): void {
    this.#stopWatching();
    this.#end();
  }

  #start(): void {
    this.#exemptAwaited();
    this.consumers.setOnHold('overload', true);
  }

  #end(): void {
    this.#timer?.cancel();
    this.consumers.setOnHold('overload', false);
    for (const name of this.consumers.names) this.consumers.setExempt(name, false);
  }

  #exemptAwaited(): void {
    for (const name of this.consumers.names) this.consumers.setExempt(name, this.waiters.isAwaited(name));
    this.#timer = startTimer(CHECK_MS, () => this.#exemptAwaited());
  }
}
