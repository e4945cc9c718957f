import { PenstockError } from '@penstock/rate-limit/internal-base';
import { packError, unpackError, type ErrorData } from '../messaging/error-data.js';
import type { JobError } from './job.js';

const MAX_TEXT_LENGTH = 16_384;

/** Throw it from a handler to fail the job at once, whatever attempts are left. */
export class UnrecoverableError extends Error {
  override readonly name: string = 'UnrecoverableError';
}

/** Also checks the name, to accept BullMQ's class and the one from this package's other build (ESM or CJS). */
export function isUnrecoverable(thrown: unknown): boolean {
  return thrown instanceof UnrecoverableError || Object(thrown).name === 'UnrecoverableError';
}

/** Whatever was thrown, as data of a bounded size that every engine can store. */
export function describeError(thrown: unknown): JobError {
  return makeStorable(packError(thrown));
}

function makeStorable(error: ErrorData): ErrorData {
  for (const field of ['name', 'message', 'stack', 'code'] as const) {
    const value = error[field];
    if (typeof value === 'string') error[field] = storable(value, MAX_TEXT_LENGTH);
  }
  if (error.cause) makeStorable(error.cause);
  error.errors?.forEach(makeStorable);
  return error;
}

const failures = new WeakSet<Error>();

/** What those who wait for a job are given when it has failed. */
export function jobFailure(data: JobError): Error {
  const error = unpackError(data);
  failures.add(error);
  return error;
}

/** A handler may pass on an error of ours, so the code doesn't tell a job's failure from the engine's. */
export function isJobFailure(error: Error): boolean {
  return failures.has(error);
}

export function cancelled(name: string, id: string): PenstockError {
  return new PenstockError('PENSTOCK_JOB_CANCELLED', `${jobLabel(name, id)} was cancelled.`);
}

export function gone(name: string, id: string): PenstockError {
  const advice = 'Ask for its result sooner, use run(), or raise "keepFinished".';
  return new PenstockError(
    'PENSTOCK_JOB_GONE',
    `${jobLabel(name, id)} was cancelled, or has finished and is no longer kept. ${advice}`,
  );
}

export function closed(): PenstockError {
  return new PenstockError('PENSTOCK_CLOSED', 'The job service of this process has stopped.');
}

/** How a message begins that is about one job. */
export function jobLabel(name: string, id: string): string {
  return `Job ${JSON.stringify(name)} with id ${JSON.stringify(id)}`;
}

/** PostgreSQL keeps neither a NUL nor half a surrogate pair. */
export function storable(text: string, maxLength: number): string {
  return text.slice(0, maxLength).toWellFormed().replaceAll('\0', '\uFFFD');
}
