import { withCode, type ErrorCode, type Logger } from '@penstock/rate-limit/internal-base';
import { reasonsOf } from '../../messaging/error-data.js';
import { jobLabel } from '../job-errors.js';
import type { JobError } from '../job.js';
import type { Attempt } from './attempt.js';

/** A name gets one line of each kind in this time, so that a failing batch doesn't flood the log. */
const INTERVAL_MS = 1000;
const MAX_QUOTED_LENGTH = 500;

/** The log lines about single jobs. */
export class JobWarnings {
  readonly #loggedAt = new Map<string, number>();

  constructor(private readonly logger: Logger) {}

  failed(attempt: Attempt, error: JobError): void {
    if (error.code === 'PENSTOCK_JOB_CANCELLED') return;
    this.#warn('PENSTOCK_JOB_FAILED', attempt, () => {
      const texts = [error.message, ...reasonsOf(error)];
      const quoted = texts.map((text) => JSON.stringify(text.slice(0, MAX_QUOTED_LENGTH)));
      return `failed: ${quoted.join(', caused by ')}`;
    });
  }

  slotHeld(attempt: Attempt): void {
    const { concurrency, places } = attempt.settings;
    const held = `its slot (concurrency: ${concurrency})${places ? ' and its place (maxConcurrent)' : ''}`;
    this.#warn(
      'PENSTOCK_JOB_SLOT_HELD',
      attempt,
      () =>
        `was aborted, but its handler has not returned. It holds ${held} until it does, so other jobs may wait. Pass job.signal to what the handler awaits.`,
    );
  }

  #warn(code: ErrorCode, { name, delivery }: Attempt, describe: () => string): void {
    const [kind, now] = [`${code} ${name}`, performance.now()];
    if (now - (this.#loggedAt.get(kind) ?? -Infinity) < INTERVAL_MS) return;
    this.#loggedAt.set(kind, now);
    this.logger.warn(withCode(code, `${jobLabel(name, delivery.id)} ${describe()}`));
  }
}
