import { storedKey } from '../../limiter/stored-key.js';
import { LinkedQueue } from '../../base/scheduling/linked-queue.js';
import { startTimer } from '../../base/scheduling/timers.js';
import { healthOf, STORE_TIMEOUT_MS } from '../../stores/failover/store-health.js';
import { holdLease } from '../../stores/held-lease.js';
import type { Leases, Store } from '../../stores/store.js';
import type { StoreSettings } from '../options/option-schemas.js';
import type { QueueTerms, RequestQueue } from './request-queue.js';

/** The slots of a process that died are free again after this long. */
const TTL_MS = 15_000;
/** Another process frees a slot without telling us, so the first in line asks this often. */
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
  /** Each entry wakes a waiting call. */
  readonly #lines = new Map<string, LinkedQueue<() => void>>();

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
    const claim = terms && requestQueue.hasWaiters(lease) ? 'full' : await this.#try(lease);
    if (claim !== 'full' || !terms) return claim;
    return (await requestQueue.wait(lease, terms, (signal) => this.#waitInLine(lease, signal))) ?? 'full';
  }

  async #waitInLine(lease: string, signal: AbortSignal): Promise<Claim> {
    const line = this.#lines.get(lease) ?? new LinkedQueue<() => void>();
    let endNap = (): void => {};
    const wake = (): void => endNap();
    const queueEntry = line.join(wake);
    this.#lines.set(lease, line);
    signal.addEventListener('abort', wake);
    try {
      while (!signal.aborted) {
        const woken = new Promise<void>((resolve) => (endNap = resolve));
        const isFirst = line.first === wake;
        const claim = isFirst ? await this.#try(lease) : 'full';
        if (claim !== 'full') return claim;
        const timer = isFirst ? startTimer(POLL_MS, wake, { ref: true }) : undefined;
        await woken;
        timer?.cancel();
      }
      return 'full';
    } finally {
      line.leave(queueEntry);
      if (line.first) line.first();
      else this.#lines.delete(lease);
    }
  }

  async #try(lease: string): Promise<Claim> {
    const health = healthOf(this.store);
    if (health.state === 'down') return this.#withoutStore(lease);
    const asked = holdLease(this.leases, lease, { ttlMs: TTL_MS, slots: this.size });
    const held = await health.watch<Awaited<typeof asked> | 'down'>(
      asked,
      this.failure.storeTimeoutMs ?? STORE_TIMEOUT_MS,
      () => 'down',
    );
    if (held !== 'down') return held ? this.#occupy(lease, () => held.release()) : 'full';
    // An answer that comes late would otherwise renew itself for good.
    asked.then(
      (late) => late?.release(),
      () => {},
    );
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
        void free().then(() => this.#lines.get(lease)?.first?.());
      },
    };
  }
}
