import { LinkedQueue, startTimer } from '@penstock/rate-limit/internal-base';

/** Every so often a release wakes nobody, so that a busy process can't keep a lock from the others for ever. */
const RELEASES_PER_PAUSE = 8;

/** A call that waits for a lock. A wake-up that comes while it is awake cuts its next sleep short. */
export class Waiter {
  #wakeNow: (() => void) | undefined;
  #wasWoken = false;

  async sleep(delayMs: number): Promise<void> {
    if (!this.#wasWoken) {
      await new Promise<void>((resolve) => {
        const timer = startTimer(delayMs, resolve, { ref: true });
        this.#wakeNow = () => {
          timer.cancel();
          resolve();
        };
      });
    }
    this.#wasWoken = false;
  }

  wake(): void {
    this.#wasWoken = true;
    this.#wakeNow?.();
  }
}

/** The calls of this process that wait for one lock. Only the first asks the store. */
export class LockLine extends LinkedQueue<Waiter> {
  #releases = 0;

  released(): void {
    if (++this.#releases % RELEASES_PER_PAUSE !== 0) this.first?.wake();
  }
}
