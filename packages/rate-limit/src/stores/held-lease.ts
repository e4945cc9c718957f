import { PenstockError } from '../base/diagnostics/penstock-error.js';
import { startTimer, type Timer } from '../base/scheduling/timers.js';
import type { Leases } from './store.js';

/** The share of its time to live that a holder relies on. The rest covers late timers and unequal clocks. */
const TRUSTED_SHARE = 0.9;
const RENEW_AFTER_SHARE = 1 / 3;
const RETRY_AFTER_SHARE = 1 / 10;

/** Takes one of the name's slots, and keeps it until it is released or lost. `undefined` if all are taken. */
export async function holdLease(
  leases: Leases,
  name: string,
  { ttlMs, slots = 1 }: { ttlMs: number; slots?: number },
): Promise<HeldLease | undefined> {
  const askedAt = performance.now();
  const fence = await leases.acquire(name, ttlMs, slots);
  return fence === undefined ? undefined : new HeldLease(leases, name, fence, ttlMs, askedAt);
}

/** A lease that renews itself. Its time counts from when the store was asked, which is never later than the store's. */
export class HeldLease {
  readonly #lost = new AbortController();
  #over = false;
  #deadline = 0;
  #expiry: Timer | undefined;
  #renewal: Timer | undefined;

  constructor(
    private readonly leases: Leases,
    private readonly name: string,
    readonly fence: number,
    private readonly ttlMs: number,
    askedAt: number,
  ) {
    this.#extend(askedAt);
  }

  /** Aborts when the lease is lost: before it can pass on, unless this process is frozen. Not on release. */
  get signal(): AbortSignal {
    return this.#lost.signal;
  }

  /** Looks at the clock, so it is right even straight after a freeze, before any timer has run. */
  get isHeld(): boolean {
    if (performance.now() >= this.#deadline) this.#lose();
    return !this.#over;
  }

  /** Never rejects, and waits no longer than the lease would have lasted: by then it has expired anyway. */
  release(): Promise<void> {
    this.#end();
    return new Promise((resolve) => {
      const expiry = startTimer(this.#deadline - performance.now(), resolve);
      const done = (): void => {
        expiry.cancel();
        resolve();
      };
      this.leases.release(this.name, this.fence).then(done, done);
    });
  }

  #extend(askedAt: number): void {
    this.#deadline = askedAt + this.ttlMs * TRUSTED_SHARE;
    this.#expiry?.cancel();
    this.#expiry = startTimer(this.#deadline - performance.now(), () => this.#lose());
    this.#renewIn(askedAt + this.ttlMs * RENEW_AFTER_SHARE - performance.now());
  }

  #renewIn(delayMs: number): void {
    this.#renewal = startTimer(delayMs, () => void this.#renew());
  }

  async #renew(): Promise<void> {
    if (!this.isHeld) return;
    const askedAt = performance.now();
    const renewed = await this.leases.renew(this.name, this.fence, this.ttlMs).catch(() => undefined);
    if (!this.isHeld) return;
    if (renewed === undefined) this.#renewIn(this.ttlMs * RETRY_AFTER_SHARE);
    else if (renewed) this.#extend(askedAt);
    else this.#lose();
  }

  #lose(): void {
    if (this.#over) return;
    this.#end();
    this.#lost.abort(new PenstockError('PENSTOCK_LEASE_LOST', 'The lease could not be renewed in time.'));
  }

  #end(): void {
    this.#over = true;
    this.#expiry?.cancel();
    this.#renewal?.cancel();
  }
}
