import { storedKey } from '../../limiter/stored-key.js';
import { ignore } from '../../base/scheduling/promises.js';
import { WaitQueues, type Waiter } from '../../base/scheduling/wait-queues.js';
import { healthOf, STORE_TIMEOUT_MS } from '../../stores/failover/store-health.js';
import { holdLease } from '../../stores/held-lease.js';
import type { Leases, Store } from '../../stores/store.js';
import type { StoreSettings } from '../options/option-schemas.js';
import type { QueueTerms, RequestQueue } from './request-queue.js';

/** The slots of a process that died are free again after this long. */
const TTL_MS = 15_000;
/** Other processes don't announce a free slot, so the first waiting call polls at this interval. */
const POLL_MS = 100;

export interface Slot {
  release(): void;
}

/** A slot, or why there is none. */
export type Claim = Slot | 'full' | 'outage';

/** The slots of one `maxConcurrent`, as leases in the store. */
export class ConcurrencyLimit {
  /** The calls in flight in this process, by lease. It stands in for the store during an outage. */
  readonly #inFlight = new Map<string, number>();
  readonly #waiters = new WaitQueues();

  constructor(
    private readonly name: string,
    readonly size: number,
    private readonly store: Store,
    private readonly leases: Leases,
    private readonly failure: StoreSettings,
  ) {
    healthOf(store).needLeases();
  }

  async claim(key: string, requestQueue: RequestQueue, terms: QueueTerms | undefined): Promise<Claim> {
    const lease = `slots:${storedKey(JSON.stringify([this.name, key]))}`;
    const claim = terms && requestQueue.hasWaiters(lease) ? 'full' : await this.#tryAcquire(lease);
    if (claim !== 'full' || !terms) return claim;
    const wait = (signal: AbortSignal): Promise<Claim> =>
      this.#waiters.join(lease, (waiter) => this.#waitForSlot(lease, waiter, signal));
    return (await requestQueue.wait(lease, terms, wait)) ?? 'full';
  }

  async #waitForSlot(lease: string, waiter: Waiter, signal: AbortSignal): Promise<Claim> {
    signal.addEventListener('abort', waiter.wake);
    while (!signal.aborted) {
      const claim = waiter.isFirst ? await this.#tryAcquire(lease) : 'full';
      if (claim !== 'full') return claim;
      await waiter.sleep(waiter.isFirst ? POLL_MS : Infinity);
    }
    return 'full';
  }

  async #tryAcquire(lease: string): Promise<Claim> {
    const health = healthOf(this.store);
    if (health.state === 'down') return this.#withoutStore(lease);
    const acquiring = holdLease(this.leases, lease, { ttlMs: TTL_MS, slots: this.size });
    const held = await health.watch<Awaited<typeof acquiring> | 'down'>(
      acquiring,
      this.failure.storeTimeoutMs ?? STORE_TIMEOUT_MS,
      () => 'down',
    );
    if (held !== 'down') return held ? this.#occupy(lease, () => held.release()) : 'full';
    // Release a lease that arrives after the timeout, or it would be renewed forever.
    acquiring.then((lateLease) => lateLease?.release(), ignore);
    return this.#withoutStore(lease);
  }

  #withoutStore(lease: string): Claim {
    const { onStoreError = 'fallback' } = this.failure;
    if (onStoreError === 'deny') return 'outage';
    const isFull = onStoreError === 'fallback' && (this.#inFlight.get(lease) ?? 0) >= this.size;
    return isFull ? 'full' : this.#occupy(lease, async () => {});
  }

  #occupy(lease: string, free: () => Promise<void>): Slot {
    this.#inFlight.set(lease, (this.#inFlight.get(lease) ?? 0) + 1);
    return {
      release: () => {
        const left = (this.#inFlight.get(lease) ?? 1) - 1;
        if (left > 0) this.#inFlight.set(lease, left);
        else this.#inFlight.delete(lease);
        void free().then(() => this.#waiters.wake(lease));
      },
    };
  }
}
