import { AdaptiveLimit, waitingIn } from './adaptive-limit.js';
import { DelayTrend, type Growth } from './delay-trend.js';
import type { ShedLevel } from './priority.js';
import type { RouteLoad } from './route-load.js';

/** A route counts as late for this long after a late call. */
const LATE_FOR_MS = 1000;

/**
 * Tells from the calls' latency whether something behind the process, such as a database, is overloaded. There is no
 * limit until a queue grows. Then the routes that wait in it share an `AdaptiveLimit`.
 */
export class LatencySignal {
  /** All routes together show a shared queue sooner than each does. A route's own trend can't be hidden by others. */
  readonly #trend = new DelayTrend((now) => waitingIn(this.#lateRoutes(now)));
  /** Each late route's latest late call. */
  readonly #late = new Map<RouteLoad, { delayMs: number; at: number }>();
  #limit: AdaptiveLimit | undefined;

  constructor(private readonly maxDelayMs: number) {}

  /** Judges a call that arrives now. */
  levelFor(route: RouteLoad, now: number): ShedLevel {
    return this.#limitAt(now)?.levelFor(route, now) ?? 'none';
  }

  /** Takes a call that was answered. */
  record(route: RouteLoad, startedAt: number, now: number): void {
    const delayMs = route.delayOf(now - startedAt);
    const limit = this.#limitAt(now);
    if (limit && isAbout(delayMs, this.maxDelayMs)) limit.routes.add(route);
    if (limit?.routes.has(route)) {
      route.skip(now);
      return limit.record(delayMs, startedAt, now);
    }
    route.learn(now - startedAt, now);
    if (delayMs === 0) return;

    this.#late.set(route, { delayMs, at: now });
    const shared = this.#trend.record(delayMs, startedAt, now, this.maxDelayMs);
    const own = route.trend.record(delayMs, startedAt, now, this.maxDelayMs);
    const growth = shared ?? own;
    if (growth) this.#startLimiting(growth, route, now);
  }

  #startLimiting({ rate, delayMs }: Growth, route: RouteLoad, now: number): void {
    const limit = (this.#limit ??= new AdaptiveLimit(
      Math.max(2, rate * this.maxDelayMs),
      this.maxDelayMs,
      now,
    ));
    for (const [each, late] of this.#late) {
      if (each === route || isAbout(late.delayMs, delayMs)) limit.routes.add(each);
      each.trend.clear();
    }
    this.#trend.clear();
    this.#late.clear();
  }

  #lateRoutes(now: number): Iterable<RouteLoad> {
    for (const [route, { at }] of this.#late) if (now - at > LATE_FOR_MS) this.#late.delete(route);
    return this.#late.keys();
  }

  #limitAt(now: number): AdaptiveLimit | undefined {
    if (this.#limit?.isNeededAt(now) === false) this.#limit = undefined;
    return this.#limit;
  }
}

/** Routes that wait in one queue have about the same delay. */
function isAbout(delayMs: number, otherMs: number): boolean {
  return delayMs > otherMs / 2 && delayMs < otherMs * 2;
}
