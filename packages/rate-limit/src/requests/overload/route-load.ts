import { CallCost } from './call-cost.js';
import { CallSampler } from './call-sampler.js';
import { DelayTrend } from './delay-trend.js';

/** What is normal for a route follows its calls over about this time. */
const MEMORY_MS = 20_000;
/** A call is late if it takes this many times the normal, and this much more. */
const LATE = { factor: 1.25, ms: 5 };

/** The calls in flight on one route, and what is normal for it. */
export class RouteLoad {
  inFlight = 0;
  readonly cost = new CallCost();
  readonly sampler = new CallSampler();
  readonly trend = new DelayTrend(() => this.waiting);
  #normalMs = 0;
  #normalInFlight = 0;
  #samples = 0;
  #learnedAt = 0;

  /** The calls in flight beyond the normal number. Open streams and long polls become normal. */
  get waiting(): number {
    return Math.max(0, this.inFlight - this.#normalInFlight);
  }

  /** By how much a call took longer than is normal here, or 0 if it wasn't late. */
  delayOf(latencyMs: number): number {
    const isLate = this.#samples > 0 && latencyMs > this.#normalMs * LATE.factor + LATE.ms;
    return isLate ? latencyMs - this.#normalMs : 0;
  }

  learn(latencyMs: number, now: number): void {
    if (this.#samples++ === 0) this.#normalMs = latencyMs;
    const elapsedMs = this.#samples === 1 ? latencyMs : now - this.#learnedAt;
    const weight = Math.min(1, elapsedMs / MEMORY_MS);
    // The first calls of a cold process are slow, and must not stay the normal for long.
    const latencyWeight = latencyMs < this.#normalMs ? Math.max(weight, 1 / this.#samples) : weight;
    this.#normalMs += (latencyMs - this.#normalMs) * latencyWeight;
    this.#normalInFlight += (this.inFlight - this.#normalInFlight) * weight;
    this.#learnedAt = now;
  }

  /** Lets the time up to `now` pass without learning from it. */
  skip(now: number): void {
    this.#learnedAt = now;
  }

  /** The route has become slower by this much, for good. */
  raiseNormal(delayMs: number): void {
    this.#normalMs += delayMs;
  }
}
