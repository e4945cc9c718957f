import { checkName } from '../../jobs/arguments.js';
import type { JobContext, JobName } from '../../jobs/job.js';
import { markMethod } from '../discovery.js';

/** @internal */
export const ON_JOB_FAILED = Symbol.for('penstock.cluster-worker.on-job-failed');

/** Written as a method, so that it may ask for narrower data than an untyped definition promises. */
type FailureMethod<Data> = { handle(data: Data, error: Error, job: JobContext): unknown }['handle'];

/** The descriptor is optional only so that Nest's `applyDecorators` takes it. */
type FailureDecorator<Data> = <Method extends FailureMethod<Data>>(
  prototype: object,
  method: string | symbol,
  descriptor?: TypedPropertyDescriptor<Method>,
) => void;

/**
 * Calls a method of a provider with `(data, error, job)` once a job has failed for good, for clean-up. It runs in the
 * worker where the job failed, so the app needs that job's `@Job` too. What it throws is logged.
 */
export function OnJobFailed<Data = unknown>(job: JobName<Data>): FailureDecorator<Data> {
  return (prototype, method) => {
    const name = checkName(`@OnJobFailed on ${prototype.constructor.name}.${String(method)}`, job);
    markMethod(ON_JOB_FAILED, name, prototype, method);
  };
}
