import type { Duration } from '@penstock/rate-limit/core';
import { checks } from '@penstock/rate-limit/internal-base';

const checkDelay = checks.duration({ min: 0 });

/** Throw it from a handler to run the job again after `delayMs`. It uses no attempt. */
export class RetryLaterError extends Error {
  override readonly name: string = 'RetryLaterError';
  readonly delayMs: number;

  constructor(delayMs: Duration) {
    const checked = checkDelay(delayMs, { where: 'RetryLaterError', name: 'delayMs' });
    super(`The job runs again in ${checked} ms.`);
    this.delayMs = checked;
  }
}

/** @internal The delay, if it is a `RetryLaterError`. Also checks the name, for this package's other build. */
export function retryDelayOf(thrown: unknown): number | undefined {
  const { name, delayMs } = Object(thrown) as Partial<RetryLaterError>;
  const isOurs = thrown instanceof RetryLaterError || name === 'RetryLaterError';
  return isOurs && Number.isFinite(delayMs) ? Math.max(0, delayMs as number) : undefined;
}
