import { PenstockError, startTimer, withCode, type Logger } from '@penstock/rate-limit/internal-base';
import type { Consumer, Delivery, Engine, Outcome, RunningJob } from '../engine.js';
import { jobLabel } from '../job-errors.js';
import type { JobError } from '../job.js';
import { Attempt, type AttemptHost, type HandlerSettings } from './attempt.js';
import { CrashIsolation } from './crash-isolation.js';

/** A name gets one log line about a failure in this time, so that a failing batch doesn't flood the log. */
const QUIET_MS = 1000;
/** After the cut, how long the engine has to take the jobs back. */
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

  consume(plan: HandlerSettings, concurrency: number): void {
    const { name, timeoutMs } = plan;
    const start = (delivery: Delivery): RunningJob => this.#start(plan, delivery);
    this.#consumers.push(this.engine.consume({ name, concurrency, timeoutMs, start }));
  }

  /** Takes no more jobs and waits for the running ones. On `cut` it aborts them and gives them back. */
  async drain(cut: AbortSignal): Promise<void> {
    this.#draining = true;
    const stopped = Promise.all(this.#consumers.map((consumer) => consumer.stop()));
    for (const attempt of this.#attempts) if (!attempt.hasStarted) attempt.release(interrupted());

    await new Promise<unknown>((resolve) => {
      const giveBack = (): void => {
        for (const attempt of this.#attempts) attempt.release(interrupted());
        const limit = startTimer(HANDOVER_MS, () => resolve(undefined), { ref: true });
        void stopped.finally(() => limit.cancel());
      };
      if (cut.aborted) giveBack();
      else cut.addEventListener('abort', giveBack, { once: true });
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

  #start(plan: HandlerSettings, delivery: Delivery): RunningJob {
    if (this.#draining) {
      delivery.end({ type: 'released' });
      delivery.free();
      return { abort() {}, release() {} };
    }
    const attempt = new Attempt(plan, delivery, this);
    this.#attempts.add(attempt);
    this.#isolation.enter(attempt);
    return attempt;
  }

  #logFailure({ name, delivery }: Attempt, { code, message }: JobError): void {
    const now = performance.now();
    if (code === 'PENSTOCK_JOB_CANCELLED' || now - (this.#loggedAt.get(name) ?? -Infinity) < QUIET_MS) return;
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
