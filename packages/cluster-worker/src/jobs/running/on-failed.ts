import { withCode, type Logger } from '@penstock/rate-limit/internal-base';
import { types } from 'node:util';
import { inCleanContext } from '../../messaging/clean-context.js';
import { formatError, unpackError } from '../../messaging/error-data.js';
import { describeError, jobLabel } from '../job-errors.js';
import { AttemptContext } from './attempt-context.js';
import type { Attempt } from './attempt.js';

/** Calls the handler's `onFailed`. Never rejects. */
export async function callOnFailed(attempt: Attempt, thrown: unknown, logger: Logger): Promise<void> {
  const { name, delivery, settings } = attempt;
  const { onFailed } = settings;
  const isError = thrown instanceof Error || types.isNativeError(thrown);
  const error = isError ? thrown : unpackError(describeError(thrown));
  // After a timeout or a cancel, the handler's signal is aborted first.
  await Promise.resolve();
  try {
    await inCleanContext(async () => onFailed?.(delivery.data, error, new AttemptContext(attempt)));
  } catch (failure) {
    const line = `${jobLabel(name, delivery.id)} has failed, and so has its onFailed: ${formatError(failure)}`;
    logger.error(withCode('PENSTOCK_CALLBACK_FAILED', line));
  }
}
