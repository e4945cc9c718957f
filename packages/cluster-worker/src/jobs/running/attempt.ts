import { isThenable, PenstockError, startTimer, type Timer } from '@penstock/rate-limit/internal-base';
import { toJson } from '../arguments.js';
import type { Delivery, Outcome, RunningJob } from '../engine.js';
import { describeError, isUnrecoverable, jobLabel } from '../job-errors.js';
import type { JobContext, JobHandler } from '../job.js';
import { MAX_CRASHES, type PendingJob } from './crash-isolation.js';
import type { JobRateLimiter } from './job-rate-limiter.js';

const LONGEST_BACKOFF_MS = 24 * 3_600_000;

/** How the jobs of one name are run, with every default filled in. */
export interface HandlerSettings {
  readonly name: string;
  readonly handler: JobHandler;
  readonly attempts: number;
  readonly backoffMs: number;
  readonly timeoutMs: number;
  readonly rateLimiter: JobRateLimiter | undefined;
}

export interface AttemptHost {
  /** Whether anybody wants to know how long attempts take. */
  readonly isTimed: boolean;
  ended(attempt: Attempt, outcome: Outcome): void;
}

/**
 * Runs one delivery, until its handler returns. In the simple case it makes no timer, signal or promise. It may end
 * before it is freed, because a handler that ignores its signal still uses its slot.
 */
export class Attempt implements PendingJob, RunningJob {
  /** When the handler was called, by `performance.now()`; 0 if it wasn't, or nobody needs to know. */
  startedAt = 0;
  round = 0;
  #stage: 'before' | 'handling' | 'freed' = 'before';
  #ended = false;
  #controller: AbortController | undefined;
  #timeout: Timer | undefined;

  constructor(
    private readonly settings: HandlerSettings,
    readonly delivery: Delivery,
    private readonly host: AttemptHost,
  ) {}

  get name(): string {
    return this.settings.name;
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

  admit(): void {
    if (this.crashCount > 0 || this.settings.rateLimiter) void this.#prepare();
    else this.#handle();
  }

  abort(reason: Error): void {
    this.#interrupt(reason, { type: 'failed', error: describeError(reason) });
  }

  release(reason: Error): void {
    this.#interrupt(reason, { type: 'released' });
  }

  progress(value: unknown): void {
    const json = toJson(value, 'progress', this.name);
    if (!this.#ended) this.delivery.progress(json);
  }

  async #prepare(): Promise<void> {
    const { delivery, crashCount } = this;
    if (crashCount >= MAX_CRASHES) return this.abort(killedWorkers(this.name, delivery.id));
    try {
      const delayMs = await this.settings.rateLimiter?.take(delivery.data, delivery.deferrals);
      if (typeof delayMs === 'number' && delayMs > 0)
        return this.#finish({ type: 'deferred', delayMs: Math.ceil(delayMs) });
      if (crashCount > 0 && !this.#ended) await delivery.markIsolated();
    } catch (error) {
      return this.#finish(this.#failure(error));
    }
    this.#handle();
  }

  #handle(): void {
    if (this.#ended) return;
    const { handler, timeoutMs } = this.settings;
    this.#stage = 'handling';
    if (timeoutMs < Infinity || this.host.isTimed) this.startedAt = performance.now();
    try {
      const result = handler(this.delivery.data, new Context(this));
      if (!isThenable(result)) return this.#complete(result);
      if (timeoutMs < Infinity) {
        this.#timeout = startTimer(this.#timeLeftMs(), () => this.#timeOut(), { ref: true });
      }
      Promise.resolve(result).then(
        (value) => this.#complete(value),
        (error) => this.#finish(this.#failure(error)),
      );
    } catch (error) {
      this.#finish(this.#failure(error));
    }
  }

  #complete(value: unknown): void {
    // A handler that holds the thread keeps its own timer from firing.
    if (this.settings.timeoutMs < Infinity && this.#timeLeftMs() < 0) this.#timeOut();
    let outcome: Outcome;
    try {
      outcome = { type: 'completed', result: toJson(value, 'result', this.name) };
    } catch (error) {
      // Doing the work again wouldn't help.
      outcome = { type: 'failed', error: describeError(error) };
    }
    this.#finish(outcome);
  }

  #timeLeftMs(): number {
    return this.startedAt + this.settings.timeoutMs - performance.now();
  }

  #timeOut(): void {
    const message = `${jobLabel(this.name, this.delivery.id)} ran for more than ${this.settings.timeoutMs} ms (timeoutMs).`;
    const reason = new PenstockError('PENSTOCK_JOB_TIMEOUT', message);
    this.#interrupt(reason, this.#failure(reason));
  }

  #failure(thrown: unknown): Outcome {
    const error = describeError(thrown);
    const made = this.delivery.attempts + 1;
    if (made >= this.settings.attempts || isUnrecoverable(thrown)) return { type: 'failed', error };
    return { type: 'retrying', error, delayMs: backoff(this.settings.backoffMs, made, Math.random()) };
  }

  #interrupt(reason: Error, outcome: Outcome): void {
    if (this.#ended) return;
    if (this.#stage === 'before') return this.#finish(outcome);
    this.#end(outcome);
    (this.#controller ??= new AbortController()).abort(reason);
  }

  #end(outcome: Outcome): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#timeout?.cancel();
    this.delivery.end(outcome);
    this.host.ended(this, outcome);
  }

  #finish(outcome: Outcome): void {
    if (this.#stage === 'freed') return;
    this.#end(outcome);
    this.#stage = 'freed';
    this.delivery.free();
  }
}

/** Keeps the attempt's own methods out of a handler's reach. */
class Context implements JobContext {
  readonly id: string;
  readonly name: string;
  readonly attempt: number;
  readonly #attempt: Attempt;

  constructor(attempt: Attempt) {
    this.id = attempt.delivery.id;
    this.name = attempt.name;
    this.attempt = attempt.delivery.attempts + 1;
    this.#attempt = attempt;
  }

  get signal(): AbortSignal {
    return this.#attempt.signal;
  }

  get progress(): (value: unknown) => void {
    return (value) => this.#attempt.progress(value);
  }
}

/** The wait after `made` attempts. `jitter`, from 0 to 1, adds up to a quarter, so it is never too short. */
export function backoff(backoffMs: number, made: number, jitter: number): number {
  const doubled = backoffMs * 2 ** Math.min(made - 1, 64);
  return Math.round(Math.min(doubled, Math.max(backoffMs, LONGEST_BACKOFF_MS)) * (1 + jitter / 4));
}

function killedWorkers(name: string, id: string): PenstockError {
  const message = `${jobLabel(name, id)} was given up, because ${MAX_CRASHES} processes died while they ran it.`;
  return new PenstockError('PENSTOCK_JOB_KILLED_WORKERS', message);
}
