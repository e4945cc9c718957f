import { performance } from 'node:perf_hooks';
import type { Logger } from '../../base/diagnostics/logger.js';
import { messageOf, withCode, withoutCode } from '../../base/diagnostics/penstock-error.js';
import { andThen, isThenable, type MaybeAsync } from '../../base/scheduling/maybe-async.js';
import { startTimer, type Timer } from '../../base/scheduling/timers.js';
import type { RateLimitEvents } from '../events/rate-limit-events.js';
import type { Warnings } from '../../base/diagnostics/warnings.js';
import { pathOf, rawResponse, type IncomingCall } from '../incoming-call.js';
import { overloadRefusal, type Refusal } from '../responses/refusal.js';
import { responseEndOf } from '../responses/response-end.js';
import { EventLoopMonitor } from './event-loop-monitor.js';
import { OverloadController, RECOVERY_MS } from './overload-controller.js';
import type { OverloadSettings } from './overload-options.js';
import type { OverloadStats } from './overload-stats.js';
import { checkPriority, type PriorityLevel } from './priority.js';
import { setOverloaded } from './process-state.js';
import type { RouteLoad } from './route-load.js';

const DEFAULT_MAX_DELAY_MS = 100;
const CAUSES = {
  'event-loop': 'the event loop is not keeping up',
  latency: 'calls are queueing for something, such as a database',
};

/** What the shedder needs to know of a route. */
export interface SheddableRoute {
  readonly load: RouteLoad;
  /** `undefined` leaves it to each call. */
  readonly priority: PriorityLevel | undefined;
  /** Whether a limit's `queue` may hold its calls. Their latency then says nothing about overload. */
  readonly isQueued: boolean;
}

/** Refuses calls while the process is overloaded, and reports it. `OverloadController` decides when. */
export class LoadShedder {
  readonly #controller: OverloadController;
  readonly #monitor: EventLoopMonitor;
  readonly #shed = { low: 0, normal: 0 };
  /** The overload that is going on. */
  #episode: { startedAt: number; shed: number; timer: Timer } | undefined;
  #isClosed = false;

  constructor(
    private readonly settings: OverloadSettings & { skipPaths?: (path: string) => boolean },
    private readonly events: RateLimitEvents,
    private readonly warnings: Warnings,
    private readonly logger: Logger,
  ) {
    const { maxDelayMs = DEFAULT_MAX_DELAY_MS } = settings;
    this.#controller = new OverloadController(maxDelayMs);
    this.#monitor = new EventLoopMonitor(2 * maxDelayMs, (time, wasHolding) =>
      this.#controller.turnEnded(time, wasHolding),
    );
  }

  /** Whether a call may go on without `check`, as most calls of a very quick route may. Ask once for each call. */
  letsPass(route: SheddableRoute): boolean {
    return !this.#episode && this.#controller.letsPass(route.load);
  }

  /** `undefined` lets the call go on. */
  check(route: SheddableRoute, call: IncomingCall): MaybeAsync<Refusal | undefined> {
    if (this.#isClosed) return undefined;
    const held = route.priority === 'critical' ? undefined : this.#monitor.hold();
    if (!held) return this.#decide(route, call);
    this.#controller.callHeld(route.load);
    return held.then(() => (this.#isClosed ? overloadRefusal(call) : this.#decide(route, call)));
  }

  /** Notes when a call goes on after it has waited for its limits, so that its work isn't taken for a pause. */
  watchLimits(result: MaybeAsync<unknown>): void {
    if (isThenable(result)) result.then(this.#resumed, this.#resumed);
  }

  readonly #resumed = (): void => this.#controller.callResumed(this.#monitor.timeAt(performance.now()));

  stats(): OverloadStats {
    return { overloaded: this.#episode !== undefined, shed: { ...this.#shed } };
  }

  close(): void {
    this.#isClosed = true;
    this.#monitor.close();
    this.#episode?.timer.cancel();
    this.#episode = undefined;
    setOverloaded(this, false);
  }

  #decide(route: SheddableRoute, call: IncomingCall): MaybeAsync<Refusal | undefined> {
    const now = performance.now();
    const level = this.#controller.levelFor(route.load, now, this.#monitor.timeAt(now));
    if (level === 'none' || this.#isClosed) return this.#admit(route, call, now);

    if (!this.#episode) this.#startEpisode(now);
    return andThen(route.priority ?? this.#priorityOf(call), (priority) => {
      if (priority !== 'low' && priority !== level) return this.#admit(route, call, now);
      this.#shed[priority]++;
      if (this.#episode) this.#episode.shed++;
      return this.settings.dryRun ? this.#admit(route, call, now) : overloadRefusal(call);
    });
  }

  #admit({ load, isQueued }: SheddableRoute, call: IncomingCall, startedAt: number): undefined {
    if (!call.response) return;
    const response = rawResponse(call.response);
    if (response.destroyed) return;
    this.#controller.callStarted(load);
    const ended = (): void => {
      const now = performance.now();
      const succeeded = !isQueued && response.writableEnded && response.statusCode < 400;
      this.#controller.callEnded(load, startedAt, succeeded, now, this.#monitor.timeAt(now));
    };
    if (call.ownsResponse) response.on('close', ended);
    // A listener for each field of a GraphQL query would make Node warn of a leak.
    else void responseEndOf(call)?.answered.then(ended);
  }

  /** A callback that fails must not turn an overload into errors, so its call counts as normal. */
  #priorityOf({ request, context }: IncomingCall): MaybeAsync<PriorityLevel> {
    const { priority, skipPaths } = this.settings;
    if (skipPaths?.(pathOf(request))) return 'critical';
    if (!priority) return 'normal';
    const check = (level: unknown): PriorityLevel =>
      checkPriority(level ?? 'normal', { where: 'overload', name: 'priority()' });
    const warn = (error: unknown): PriorityLevel => {
      const problem = JSON.stringify(withoutCode(messageOf(error)));
      this.warnings.once('PENSTOCK_PRIORITY_FAILED', `A call's priority counts as normal: ${problem}`);
      return 'normal';
    };
    try {
      const level = andThen(priority(request, context), check);
      return isThenable(level) ? level.then(undefined, warn) : level;
    } catch (error) {
      return warn(error);
    }
  }

  #startEpisode(now: number): void {
    const { dryRun = false } = this.settings;
    const { cause } = this.#controller;
    this.#episode = { startedAt: now, shed: 0, timer: this.#checkRecoveryLater() };
    setOverloaded(this, !dryRun);
    const outcome = dryRun ? 'This is a dry run, so no call is refused.' : 'Some calls may get 503.';
    this.logger.warn(withCode('PENSTOCK_OVERLOADED', `Overloaded: ${CAUSES[cause]}. ${outcome}`));
    this.events.emit({ type: 'overloaded', cause, dryRun });
  }

  #checkRecoveryLater(): Timer {
    return startTimer(RECOVERY_MS / 4, () => {
      const now = performance.now();
      if (!this.#episode) return;
      if (this.#controller.isOverloadedAt(now)) this.#episode.timer = this.#checkRecoveryLater();
      else this.#endEpisode(Math.round(now - this.#episode.startedAt), this.#episode.shed);
    });
  }

  #endEpisode(durationMs: number, shed: number): void {
    const { dryRun = false } = this.settings;
    this.#episode = undefined;
    setOverloaded(this, false);
    const calls = `Calls ${dryRun ? 'that would have been ' : ''}refused: ${shed}.`;
    this.logger.log(`Recovered from overload after ${(durationMs / 1000).toFixed(1)} s. ${calls}`);
    this.events.emit({ type: 'recovered', durationMs, shed, dryRun });
  }
}
