import type { Leases } from '@penstock/rate-limit/core';
import { ignore } from '@penstock/rate-limit/internal-base';

const NAME = 'place-marker';
const TTL_MS = 24 * 3_600_000;

/** Notices that a store has forgotten its leases, even if no call failed: it keeps a lease there as a marker. */
export class DataLossDetector {
  #fence: Promise<number | undefined> | undefined;

  constructor(private readonly leases: Leases) {}

  /** Writes a new marker. What was lost before now no longer counts. */
  mark(): void {
    this.removeMarker();
    this.#fence = this.leases.acquire(NAME, TTL_MS, Number.MAX_SAFE_INTEGER).catch(() => undefined);
  }

  /** Also true if the marker couldn't be written, or has expired after a day without a call. */
  async mayHaveLostData(): Promise<boolean> {
    const fence = await this.#fence;
    return fence === undefined || !(await this.leases.renew(NAME, fence, TTL_MS));
  }

  /** Nobody waits for it, since a marker that stays does no harm. */
  removeMarker(): void {
    this.#fence?.then((fence) => (fence ? this.leases.release(NAME, fence) : undefined)).catch(ignore);
  }
}
