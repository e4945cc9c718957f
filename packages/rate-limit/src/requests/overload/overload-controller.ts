import type { OverloadedEvent } from '../events/event-types.js';
import { EventLoopSignal, type LoopTime } from './event-loop-signal.js';
import { LatencySignal } from './latency-signal.js';
import type { ShedLevel } from './priority.js';
import type { RouteLoad } from './route-load.js';

/** After a normal call had to be refused, no low call gets in for this long. */
const LOW_WAITS_MS = 200;
/** The process has recovered when nothing had to be refused for this long. */
export const RECOVERY_MS = 1000;

/** Decides which calls a process must refuse. It reads no clock and starts no timer: time is an argument. */
export class OverloadController {
  /** Why calls last had to be refused. */
  cause: OverloadedEvent['cause'] = 'event-loop';
  readonly #loop: EventLoopSignal;
  readonly #latency: LatencySignal;
  #overloadedAt = -Infinity;
  #normalShedAt = -Infinity;

  constructor(maxDelayMs: number) {
    this.#loop = new EventLoopSignal(maxDelayMs);
    this.#latency = new LatencySignal(maxDelayMs);
  }

  isOverloadedAt(now: number): boolean {
    return now - this.#overloadedAt < RECOVERY_MS;
  }

  /**
   * Whether a call that arrives now may pass without being judged or watched. That would add 5% to a route that does next
   * to nothing, and such a route causes no overload.
   */
  letsPass(route: RouteLoad): boolean {
    if (!route.sampler.skipsCall()) return false;
    this.#loop.callPassed();
    return true;
  }

  /** Judges a call that arrives now. */
  levelFor(route: RouteLoad, now: number, time: LoopTime): ShedLevel {
    const byLoop = this.#loop.levelFor(time);
    const byLatency = this.#latency.levelFor(route, now);
    if (byLoop === 'none' && byLatency === 'none')
      return now - this.#normalShedAt < LOW_WAITS_MS ? 'low' : 'none';

    this.cause = byLoop === 'none' ? 'latency' : 'event-loop';
    this.#overloadedAt = now;
    if (byLoop !== 'normal' && byLatency !== 'normal') return 'low';
    this.#normalShedAt = now;
    return 'normal';
  }

  /** A call waits for the next turn, and will be judged then. */
  callHeld(route: RouteLoad): void {
    this.#loop.callHeld(route.cost);
  }

  callStarted(route: RouteLoad): void {
    route.inFlight++;
    this.#loop.callStarted(route.cost);
  }

  callResumed(time: LoopTime): void {
    this.#loop.recordProgress(time);
  }

  /** Only a call that `succeeded` tells how long the route takes. A refusal or a hang-up doesn't. */
  callEnded(route: RouteLoad, startedAt: number, succeeded: boolean, now: number, time: LoopTime): void {
    route.inFlight--;
    route.sampler.callEnded(startedAt, now, route.inFlight === 0);
    this.#loop.callEnded(route.cost, time);
    if (succeeded) this.#latency.record(route, startedAt, now);
  }

  /** Returns whether to hold the next turn's calls until all of them are read. */
  turnEnded(time: LoopTime, wasHolding: boolean): boolean {
    return this.#loop.endTurn(time, wasHolding);
  }
}
