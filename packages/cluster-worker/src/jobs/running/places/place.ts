import type { HeldLease } from '@penstock/rate-limit/internal';

/** The right of one job to run under `maxConcurrent`. */
export class Place {
  readonly takenAt = Date.now();
  #state: 'held' | 'lost' | 'released' = 'held';

  constructor(
    readonly group: string,
    readonly lease: HeldLease,
    private readonly onLost: () => void,
    private readonly onRelease: () => void,
  ) {
    lease.signal.addEventListener('abort', () => this.lose());
  }

  get isHeld(): boolean {
    return this.#state === 'held' && this.lease.isHeld;
  }

  lose(): void {
    if (this.#state !== 'held') return;
    this.#state = 'lost';
    this.onLost();
  }

  /** Call it once the handler has returned, also for a place that was lost. */
  release(): void {
    if (this.#state === 'released') return;
    this.#state = 'released';
    this.onRelease();
  }
}
