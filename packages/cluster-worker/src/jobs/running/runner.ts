import { ignore, PenstockError, withCode, within, type Logger } from '@penstock/rate-limit/internal-base';
import type { Consumer, Delivery, Engine, Outcome, RunningJob } from '../engine.js';
import { jobLabel } from '../job-errors.js';
import type { JobError } from '../job.js';
import { Attempt, type AttemptHost, type HandlerSettings } from './attempt.js';
import { CrashIsolation } from './crash-isolation.js';

/** A name gets one log line about a failure in this time, so that a failing batch doesn't flood the log. */
const LOG_INTERVAL_MS = 1000;
/** After the drain's deadline, how long the engine has to take the jobs back. */
const HANDOVER_MS = 2000;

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
  readonly #consumers: Consumer[] = [];
  /** Those that haven't ended. */
  readonly #attempts = new Set<Attempt>();
  readonly #isolation: CrashIsolation;
  readonly #listeners = new Set<(report: AttemptReport) => void>();
  readonly #loggedAt = new Map<string, number>();
  #draining = false;

  constructor(
    private readonly engine: Engine,
    private readonly logger: Logger,
    isAwaited: (name: string) => boolean,
  ) {
    this.#isolation = new CrashIsolation(isAwaited);
  }

  get isTimed(): boolean {
    return this.#listeners.size > 0;
  }

  onAttempt(listener: (report: AttemptReport) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  consume(settings: HandlerSettings, concurrency: number): void {
    const { name, timeoutMs } = settings;
    const start = (delivery: Delivery): RunningJob => this.#start(settings, delivery);
    this.#consumers.push(this.engine.consume({ name, concurrency, timeoutMs, mayBlock: false, start }));
  }

  /** Takes no more jobs and waits for the running ones. At the `deadline` it aborts them and gives them back. */
  async drain(deadline: AbortSignal): Promise<void> {
    this.#draining = true;
    const stopped = Promise.all(this.#consumers.map((consumer) => consumer.stop()));
    for (const attempt of this.#attempts) if (!attempt.hasStarted) attempt.release(interrupted());

    await new Promise<unknown>((resolve) => {
      const giveBack = (): void => {
        for (const attempt of this.#attempts) attempt.release(interrupted());
        resolve(within(HANDOVER_MS, stopped, ignore));
      };
      if (deadline.aborted) giveBack();
      else deadline.addEventListener('abort', giveBack, { once: true });
      void stopped.then(resolve);
    });
  }

  ended(attempt: Attempt, outcome: Outcome): void {
    this.#attempts.delete(attempt);
    if (outcome.type === 'failed') this.#logFailure(attempt, outcome.error);
    if (this.#listeners.size > 0 && outcome.type !== 'deferred' && outcome.type !== 'released') {
      const durationMs = attempt.startedAt === 0 ? 0 : performance.now() - attempt.startedAt;
      const waitMs = Math.max(0, Date.now() - durationMs - attempt.delivery.readyAt);
      const report = { name: attempt.name, outcome: outcome.type, durationMs, waitMs };
      for (const listener of this.#listeners) listener(report);
    }
    this.#isolation.leave(attempt);
  }

  #start(settings: HandlerSettings, delivery: Delivery): RunningJob {
    if (this.#draining) {
      delivery.end({ type: 'released' });
      delivery.free();
      return { abort() {}, release() {} };
    }
    const attempt = new Attempt(settings, delivery, this);
    this.#attempts.add(attempt);
    this.#isolation.enter(attempt);
    return attempt;
  }

  #logFailure({ name, delivery }: Attempt, { code, message }: JobError): void {
    const now = performance.now();
    if (code === 'PENSTOCK_JOB_CANCELLED' || now - (this.#loggedAt.get(name) ?? -Infinity) < LOG_INTERVAL_MS)
      return;
    this.#loggedAt.set(name, now);
    const line = `${jobLabel(name, delivery.id)} failed: ${JSON.stringify(message.slice(0, 500))}`;
    this.logger.warn(withCode('PENSTOCK_JOB_FAILED', line));
  }
}

function interrupted(): PenstockError {
  return new PenstockError(
    'PENSTOCK_JOB_INTERRUPTED',
    'This process is stopping, so the job goes back in line.',
  );
}
