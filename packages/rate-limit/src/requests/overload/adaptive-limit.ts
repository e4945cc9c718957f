import type { ShedLevel } from './priority.js';
import type { RouteLoad } from './route-load.js';

/** The limit is lifted when no call has reached it for this long. */
const CALM_MS = 1000;
/** If this many cuts in a row leave the delay too high, the delay is not from a queue. */
const MAX_CUTS = 4;
/** Low calls may fill only this much of the limit. */
const LOW_SHARE = 0.5;

/** A limit on the waiting calls of the routes that share a queue. It moves so that their delay stays near a target. */
export class AdaptiveLimit {
  readonly routes = new Set<RouteLoad>();
  #reachedAt: number;
  #lateAt: number;
  #cuts = 0;
  /** The calls that were admitted since the limit last moved, and have ended. */
  #period: { startedAt: number; firstEndedAt?: number; lateCalls: number; totalDelayMs: number };
  #hasFailed = false;

  constructor(
    private limit: number,
    private readonly targetMs: number,
    now: number,
  ) {
    this.#reachedAt = this.#lateAt = now;
    this.#period = { startedAt: now, lateCalls: 0, totalDelayMs: 0 };
  }

  isNeededAt(now: number): boolean {
    return !this.#hasFailed && now - this.#reachedAt < CALM_MS;
  }

  levelFor(route: RouteLoad, now: number): ShedLevel {
    if (!this.routes.has(route)) return 'none';
    const waiting = waitingIn(this.routes);
    if (waiting < this.limit * LOW_SHARE) return 'none';
    this.#reachedAt = now;
    return waiting < this.limit ? 'low' : 'normal';
  }

  record(delayMs: number, startedAt: number, now: number): void {
    const period = this.#period;
    if (delayMs > 0) this.#lateAt = now;
    // While others are late, a call that isn't has gone round the queue, as a cache hit does.
    if (startedAt < period.startedAt || (delayMs === 0 && now - this.#lateAt < this.targetMs)) return;
    if (delayMs > 0) period.lateCalls++;
    period.totalDelayMs += delayMs;
    if (now - (period.firstEndedAt ??= now) < this.targetMs) return;

    this.#adjust(period.totalDelayMs / Math.max(1, period.lateCalls));
    this.#period = { startedAt: now, lateCalls: 0, totalDelayMs: 0 };
  }

  #adjust(delayMs: number): void {
    if (delayMs <= this.targetMs) {
      this.#cuts = 0;
      const wasReached = this.#reachedAt > this.#period.startedAt;
      if (wasReached) this.limit = this.limit * (delayMs < this.targetMs / 2 ? 1.5 : 1.1) + 1;
    } else if (this.#cuts++ < MAX_CUTS) {
      this.limit = Math.max(1, this.limit * Math.max(0.5, (0.8 * this.targetMs) / delayMs));
    } else {
      this.#hasFailed = true;
      for (const route of this.routes) route.raiseNormal(delayMs);
    }
  }
}

export function waitingIn(routes: Iterable<RouteLoad>): number {
  let waiting = 0;
  for (const route of routes) waiting += route.waiting;
  return waiting;
}
