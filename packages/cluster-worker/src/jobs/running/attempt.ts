import { isThenable, PenstockError, startTimer, type Timer } from '@penstock/rate-limit/internal-base';
import { inCleanContext } from '../../messaging/clean-context.js';
import { toJson } from '../arguments.js';
import type { Delivery, JobExtras, Outcome, RunningJob } from '../engine.js';
import { describeError, jobLabel } from '../job-errors.js';
import { runAround } from './around-hooks.js';
import { AttemptContext } from './attempt-context.js';
import { MAX_CRASHES, NOT_ADMITTED, type PendingJob } from './crash-isolation.js';
import type { HandlerSettings } from './handler-settings.js';
import type { Settle } from './job-rate-limiter.js';
import type { Place } from './places/place.js';
import type { JobPlaces } from './places/places.js';
import { outcomeOfError } from './retry-policy.js';

const RELEASED: Outcome = { type: 'released' };

export interface AttemptHost {
  /** Whether anybody wants to know how long attempts take. */
  readonly isTimed: boolean;
  /** The engine has been given the outcome. `thrown` is what caused it, if it is a failure. */
  ended(attempt: Attempt, outcome: Outcome, thrown: unknown): void;
  /** The attempt has ended while its handler still runs. Returns what to call once the handler has returned. */
  overran(attempt: Attempt): () => void;
}

/**
 * Runs one delivery, until its handler returns. In the simple case it makes no timer, signal or promise. It may end
 * before it is freed, because a handler that ignores its signal still uses its slot and its place.
 */
export class Attempt implements PendingJob, RunningJob {
  /** When the handler was called, by `performance.now()`; 0 if it wasn't, or nobody needs to know. */
  startedAt = 0;
  round = NOT_ADMITTED;
  /** Set by a drain that may have caused the handler to throw. The job then goes back, and uses no attempt. */
  releasesOnError = false;
  #stage: 'before' | 'handling' | 'freed' = 'before';
  #ended = false;
  #controller: AbortController | undefined;
  #timeout: Timer | undefined;
  #place: Place | undefined;
  #settleCost: Settle | undefined;
  #onReturn: (() => void) | undefined;

  /** `waitsBefore` is `ResultWaiters.made` as it is now: the handler can only be behind later waits. */
  constructor(
    readonly settings: HandlerSettings,
    readonly delivery: Delivery,
    private readonly host: AttemptHost,
    readonly waitsBefore: number,
  ) {}

  get name(): string {
    return this.settings.name;
  }

  /** 1 for the first. */
  get number(): number {
    return this.delivery.attempts + 1;
  }

  get crashCount(): number {
    return this.delivery.crashCount;
  }

  get hasStarted(): boolean {
    return this.#stage !== 'before';
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  /** Calls `proceed` once the job has a place of `maxConcurrent`. Otherwise the attempt ends. */
  async takePlace(places: JobPlaces, proceed: () => void): Promise<void> {
    try {
      const group = await inCleanContext(() => places.groupOf(this.delivery.data));
      this.#place = await places.take(group, () => this.#losePlace());
      if (!this.#place) return this.#endAndFree({ type: 'blocked', group });
    } catch (error) {
      return this.#fail(error);
    }
    if (this.#ended) this.#place.release();
    else proceed();
  }

  admit(): void {
    if (this.crashCount > 0 || this.settings.rateLimiter) void inCleanContext(() => this.#prepare());
    else this.#handle();
  }

  abort(reason: Error): void {
    this.#interrupt(reason, { type: 'failed', error: describeError(reason) });
  }

  release(reason: Error): void {
    this.#interrupt(reason, RELEASED);
  }

  progress(value: unknown): void {
    const json = toJson(value, 'progress', this.name);
    if (!this.#ended) this.delivery.progress(json);
  }

  log(line: string): void {
    if (!this.#ended) this.delivery.log(line);
  }

  async #prepare(): Promise<void> {
    const { delivery, crashCount, settings } = this;
    try {
      if (crashCount >= MAX_CRASHES) {
        // The same data may crash `onFailed`. That crash must count too, or the job would never end.
        if (settings.onFailed) await delivery.markIsolated();
        return this.abort(killedWorkers(this.name, delivery.id));
      }
      const taken = await settings.rateLimiter?.take(delivery.data, delivery.deferrals);
      if (typeof taken === 'function') this.#settleCost = taken;
      else if (taken) return this.#endAndFree({ type: 'deferred', delayMs: Math.ceil(taken) });
      if (crashCount > 0 && !this.#ended) await delivery.markIsolated();
    } catch (error) {
      return this.#fail(error);
    }
    this.#handle();
  }

  #handle(): void {
    if (this.#place?.isHeld === false) this.#losePlace();
    if (this.#ended) return;
    const { timeoutMs } = this.settings;
    this.#stage = 'handling';
    if (timeoutMs < Infinity || this.host.isTimed) this.startedAt = performance.now();
    try {
      const result = inCleanContext(() => this.#callHandler());
      if (!isThenable(result)) return this.#returned(result);
      if (timeoutMs < Infinity) {
        this.#timeout = startTimer(this.#timeLeftMs(), () => this.#timeOut(), { ref: true });
      }
      result.then(
        (value) => this.#returned(value),
        (error) => this.#fail(error),
      );
    } catch (error) {
      this.#fail(error);
    }
  }

  #callHandler(): unknown {
    const { handler, hooks } = this.settings;
    const { data } = this.delivery;
    const job = new AttemptContext(this);
    if (hooks.length > 0) return runAround(hooks, job, this.#extras().captured, () => handler(data, job));
    const result = handler(data, job);
    // A query builder starts its work in `then`, which must see the handler's async context.
    return isThenable(result) ? Promise.resolve(result) : result;
  }

  #returned(value: unknown): void {
    // A handler that holds the thread keeps its own timer from firing.
    if (this.settings.timeoutMs < Infinity && this.#timeLeftMs() < 0) this.#timeOut();
    const settleCost = this.#settleCost;
    if (!settleCost) return this.#complete(value);
    // The work is done, so a slow store must not time it out.
    this.#timeout?.cancel();
    void inCleanContext(() => settleCost(value)).then(() => this.#complete(value));
  }

  #complete(value: unknown): void {
    let result: string;
    try {
      result = toJson(value, 'result', this.name);
    } catch (error) {
      // Doing the work again wouldn't help.
      return this.#endAndFree({ type: 'failed', error: describeError(error) }, error);
    }
    this.#endAndFree({ type: 'completed', result });
  }

  #fail(thrown: unknown): void {
    this.#endAndFree(this.releasesOnError ? RELEASED : this.#outcomeOf(thrown), thrown);
  }

  #timeLeftMs(): number {
    return this.startedAt + this.settings.timeoutMs - performance.now();
  }

  #timeOut(): void {
    const reason = timedOut(this.name, this.delivery.id, this.settings.timeoutMs);
    this.#interrupt(reason, this.#outcomeOf(reason));
  }

  #losePlace(): void {
    this.release(placeLost(this.name, this.delivery.id));
  }

  #outcomeOf(thrown: unknown): Outcome {
    const { attempts = this.settings.attempts, backoffMs = this.settings.backoffMs } = this.#extras();
    return outcomeOfError(thrown, this.number, attempts, backoffMs);
  }

  #extras(): JobExtras {
    try {
      return Object(JSON.parse(this.delivery.extras ?? '{}'));
    } catch {
      // Other programs can write to a BullMQ queue.
      return {};
    }
  }

  #interrupt(reason: Error, outcome: Outcome): void {
    if (this.#ended) return;
    if (this.#stage === 'before') return this.#endAndFree(outcome, reason);
    this.#onReturn = this.host.overran(this);
    this.#end(outcome, reason);
    inCleanContext(() => (this.#controller ??= new AbortController()).abort(reason));
  }

  #end(outcome: Outcome, thrown: unknown): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#timeout?.cancel();
    this.delivery.end(outcome);
    this.host.ended(this, outcome, thrown);
  }

  #endAndFree(outcome: Outcome, thrown?: unknown): void {
    if (this.#stage === 'freed') return;
    this.#place?.release();
    this.#end(outcome, thrown);
    this.#stage = 'freed';
    this.#onReturn?.();
    this.delivery.free();
  }
}

function timedOut(name: string, id: string, timeoutMs: number): PenstockError {
  const message = `${jobLabel(name, id)} ran for more than ${timeoutMs} ms (timeoutMs).`;
  return new PenstockError('PENSTOCK_JOB_TIMEOUT', message);
}

function placeLost(name: string, id: string): PenstockError {
  const message = `${jobLabel(name, id)} lost its place (maxConcurrent), so it goes back in line.`;
  return new PenstockError('PENSTOCK_LEASE_LOST', message);
}

function killedWorkers(name: string, id: string): PenstockError {
  const message = `${jobLabel(name, id)} was given up, because ${MAX_CRASHES} processes died while they ran it.`;
  return new PenstockError('PENSTOCK_JOB_KILLED_WORKERS', message);
}
