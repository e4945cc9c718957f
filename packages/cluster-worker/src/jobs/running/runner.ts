import {
  defer,
  ignore,
  PenstockError,
  startTimer,
  within,
  type Deferred,
  type Logger,
} from '@penstock/rate-limit/internal-base';
import type { Clock } from '../clock.js';
import type { Delivery, Engine, Outcome, RunningJob } from '../engine.js';
import type { ResultWaiters } from '../result-waiters.js';
import { Attempt, type AttemptHost } from './attempt.js';
import { Consumers, type HoldReason } from './consumers.js';
import { CrashIsolation, MAX_CRASHES } from './crash-isolation.js';
import { Drain } from './drain.js';
import type { HandlerSettings } from './handler-settings.js';
import { JobWarnings } from './job-warnings.js';
import { callOnFailed } from './on-failed.js';
import { OverloadHold } from './overload-hold.js';

/** After the drain's deadline, how long the engine has to take the jobs back. */
const HANDOVER_MS = 2000;
/** How long an aborted handler has to return, before a warning says that it holds its slot. */
const ABORT_GRACE_MS = 1000;

/** An attempt that has ended in this process. */
export interface AttemptReport {
  readonly name: string;
  readonly outcome: 'completed' | 'failed' | 'retrying';
  readonly durationMs: number;
  /** From when the job could have started until it did. */
  readonly waitMs: number;
}

/** Runs this process's handlers, the same way on every engine. */
export class Runner implements AttemptHost {
  readonly #consumers = new Consumers();
  /** Those that haven't ended, or whose `onFailed` still runs. */
  readonly #attempts = new Set<Attempt>();
  /** Those that have ended while their handler still runs. */
  readonly #overrunning = new Set<Attempt>();
  readonly #isolation: CrashIsolation;
  readonly #warnings: JobWarnings;
  readonly #listeners = new Set<(report: AttemptReport) => void>();
  #overloadHold: OverloadHold | undefined;
  #drain: Drain | undefined;
  #idle: Deferred<void> | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly waiters: ResultWaiters,
    private readonly logger: Logger,
    private readonly clock: Clock,
  ) {
    this.#isolation = new CrashIsolation((name) => waiters.isAwaited(name));
    this.#warnings = new JobWarnings(logger);
  }

  get isTimed(): boolean {
    return this.#listeners.size > 0;
  }

  /** Whether no attempt and no `onFailed` is running. A handler that outlives its attempt doesn't count. */
  get isIdle(): boolean {
    return this.#attempts.size === 0;
  }

  async idle(): Promise<void> {
    while (!this.isIdle) await (this.#idle ??= defer()).promise;
  }

  /** By job name, the handlers that still use a slot after a timeout or another abort. */
  heldSlots(): Map<string, number> {
    const counts = new Map<string, number>();
    for (const { name } of this.#overrunning) counts.set(name, (counts.get(name) ?? 0) + 1);
    return counts;
  }

  onAttempt(listener: (report: AttemptReport) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  consume(settings: HandlerSettings): void {
    const { name, concurrency, timeoutMs } = settings;
    const mayBlock = settings.places !== undefined;
    const start = (delivery: Delivery): RunningJob => this.#start(settings, delivery);
    this.#overloadHold ??= new OverloadHold(this.#consumers, this.waiters);
    this.#consumers.add(name, this.engine.consume({ name, concurrency, timeoutMs, mayBlock, start }));
  }

  /** While any reason holds, this process takes no new job, also for handlers that start later. */
  setOnHold(reason: HoldReason, isOnHold: boolean): void {
    this.#consumers.setOnHold(reason, isOnHold);
  }

  /** Takes no more jobs and waits for the running ones. At the `deadline` it aborts them and gives them back. */
  async drain(deadline: AbortSignal): Promise<void> {
    const drain = (this.#drain = new Drain(this.engine, this.#consumers, this.waiters, this.#attempts));
    const stopped = drain.start();
    this.#overloadHold?.close();
    for (const attempt of this.#attempts) if (!attempt.hasStarted) attempt.release(interrupted());

    await new Promise<unknown>((resolve) => {
      const giveBack = (): void => {
        drain.end();
        for (const attempt of this.#attempts) attempt.release(interrupted());
        resolve(within(HANDOVER_MS, stopped, ignore));
      };
      if (deadline.aborted) giveBack();
      else deadline.addEventListener('abort', giveBack, { once: true });
      void stopped.then(() => this.idle()).then(resolve);
    });
    drain.end();
  }

  ended(attempt: Attempt, outcome: Outcome, thrown: unknown): void {
    if (outcome.type === 'failed') this.#warnings.failed(attempt, outcome.error);
    if (this.#listeners.size > 0) this.#report(attempt, outcome);
    // More crashes than the most that a job may cause mean that `onFailed` itself has crashed.
    if (outcome.type === 'failed' && attempt.settings.onFailed && attempt.crashCount <= MAX_CRASHES) {
      void callOnFailed(attempt, thrown, this.logger).finally(() => this.#forget(attempt));
    } else {
      this.#forget(attempt);
    }
    this.#isolation.leave(attempt);
  }

  overran(attempt: Attempt): () => void {
    this.#overrunning.add(attempt);
    const warning = startTimer(ABORT_GRACE_MS, () => this.#drain || this.#warnings.slotHeld(attempt));
    return () => {
      warning.cancel();
      this.#overrunning.delete(attempt);
    };
  }

  #start(settings: HandlerSettings, delivery: Delivery): RunningJob {
    if (this.#drain && !this.#drain.accepts(settings.name, delivery.id)) {
      delivery.end({ type: 'released' });
      delivery.free();
      return { abort() {}, release() {} };
    }
    const attempt = new Attempt(settings, delivery, this, this.waiters.made);
    this.#attempts.add(attempt);
    // The place comes first, so that a job without one neither spends its rate limit nor holds up others by isolation.
    if (settings.places) void attempt.takePlace(settings.places, () => this.#isolation.enter(attempt));
    else this.#isolation.enter(attempt);
    return attempt;
  }

  #forget(attempt: Attempt): void {
    this.#attempts.delete(attempt);
    this.#drain?.finished(attempt);
    if (!this.#idle || !this.isIdle) return;
    this.#idle.resolve();
    this.#idle = undefined;
  }

  #report({ name, startedAt, delivery }: Attempt, { type }: Outcome): void {
    if (type !== 'completed' && type !== 'failed' && type !== 'retrying') return;
    const durationMs = startedAt === 0 ? 0 : performance.now() - startedAt;
    const waitMs = Math.max(0, this.clock.now() - durationMs - delivery.readyAt);
    const report = { name, outcome: type, durationMs, waitMs };
    for (const listener of this.#listeners) listener(report);
  }
}

function interrupted(): PenstockError {
  return new PenstockError(
    'PENSTOCK_JOB_INTERRUPTED',
    'This process is stopping, so the job goes back in line.',
  );
}
