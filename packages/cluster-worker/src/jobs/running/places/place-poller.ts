import { startTimer } from '@penstock/rate-limit/internal-base';
import { UNBLOCK_INTERVAL_MS } from '../../engine.js';

/** Each wait is between half of this and all of it. */
export const POLL_MS = 50;
/** The engine retries a blocked job more often than this, so a group without a refusal has none left. */
const FORGET_MS = 2 * UNBLOCK_INTERVAL_MS;

/** Polls for places that machines with other queues hold, since those can't unblock the jobs of this one. */
export class PlacePoller {
  /** When a job of each polled group was last refused. */
  readonly #refusedAt = new Map<string, number>();

  /** Calls `tryToUnblock` until it gives true. */
  refused(group: string, tryToUnblock: () => Promise<boolean>): void {
    if (!this.#refusedAt.has(group)) this.#pollLater(group, tryToUnblock);
    this.#refusedAt.set(group, performance.now());
  }

  stop(): void {
    this.#refusedAt.clear();
  }

  #pollLater(group: string, tryToUnblock: () => Promise<boolean>): void {
    const poll = async (): Promise<void> => {
      const isWanted = performance.now() - (this.#refusedAt.get(group) ?? -Infinity) < FORGET_MS;
      if (isWanted && !(await tryToUnblock())) this.#pollLater(group, tryToUnblock);
      else this.#refusedAt.delete(group);
    };
    startTimer((POLL_MS * (1 + Math.random())) / 2, () => void poll());
  }
}
