import type { Leases } from '../store.js';
import type { MonotonicClock } from './monotonic-clock.js';

const SMALLEST_SWEEP = 1024;

export class MemoryLeases implements Leases {
  /** For each name, when each fence's lease ends. */
  readonly #names = new Map<string, Map<number, number>>();
  #lastFence = 0;
  #sweepAtSize = SMALLEST_SWEEP;

  constructor(private readonly clock: MonotonicClock) {}

  async acquire(name: string, ttlMs: number, slots: number): Promise<number | undefined> {
    const now = this.clock.now();
    if (this.#names.size >= this.#sweepAtSize) this.#sweep(now);
    const holders = this.#names.get(name) ?? new Map<number, number>();
    if (holders.size >= slots) dropExpired(holders, now);
    if (holders.size >= slots) return undefined;

    // Starting from the clock, at a thousand a millisecond, fences keep growing across a restart.
    this.#lastFence = Math.max(this.#lastFence + 1, now * 1000);
    this.#names.set(name, holders.set(this.#lastFence, now + ttlMs));
    return this.#lastFence;
  }

  async renew(name: string, fence: number, ttlMs: number): Promise<boolean> {
    const now = this.clock.now();
    const holders = this.#names.get(name);
    if (!holders || (holders.get(fence) ?? now) <= now) return false;
    holders.set(fence, now + ttlMs);
    return true;
  }

  async release(name: string, fence: number): Promise<void> {
    const holders = this.#names.get(name);
    holders?.delete(fence);
    if (holders?.size === 0) this.#names.delete(name);
  }

  /** Forgets leases that nobody released. It runs each time the names have doubled, and so needs no timer. */
  #sweep(now: number): void {
    for (const [name, holders] of this.#names) {
      dropExpired(holders, now);
      if (holders.size === 0) this.#names.delete(name);
    }
    this.#sweepAtSize = Math.max(SMALLEST_SWEEP, this.#names.size * 2);
  }
}

function dropExpired(holders: Map<number, number>, now: number): void {
  for (const [fence, expiresAt] of holders) if (expiresAt <= now) holders.delete(fence);
}
