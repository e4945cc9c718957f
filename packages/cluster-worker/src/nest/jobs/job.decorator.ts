import type { Observable } from 'rxjs';
import { checkName } from '../../jobs/arguments.js';
import { checkDecoratorOptions, type CheckedJobOptions, type JobOptions } from '../../jobs/job-options.js';
import type { JobContext, JobName } from '../../jobs/job.js';
import { markMethod } from '../discovery.js';

/** @internal */
export const JOB = Symbol.for('penstock.cluster-worker.job');

/** @internal */
export interface JobMark {
  readonly name: string;
  readonly options: CheckedJobOptions;
}

type Returned<Result> = Result | Observable<Result>;

/** Written as a method, so that a handler may ask for narrower data than an untyped definition promises. */
type HandlerMethod<Data, Result> = {
  handle(
    data: Data,
    job: JobContext,
  ): [Result] extends [void] ? unknown : Returned<Result> | PromiseLike<Returned<Result>>;
}['handle'];

/** The descriptor is optional only so that Nest's `applyDecorators` takes it. */
type JobDecorator<Data, Result> = <Method extends HandlerMethod<Data, Result>>(
  prototype: object,
  method: string | symbol,
  descriptor?: TypedPropertyDescriptor<Method>,
) => void;

/**
 * Makes a method of a provider the handler of a job. It is called with the job's data and a `JobContext`, and the
 * compiler checks it against the types of the job's definition. If it returns an Observable, the last value is the result.
 */
// With a plain name nothing says what the data is, and `rateLimit.key` should still be easy to write.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function Job<Data = any, Result = unknown>(
  job: JobName<Data, Result>,
  options?: JobOptions<Data>,
): JobDecorator<Data, Result> {
  return (prototype, method) => {
    const where = `@Job on ${prototype.constructor.name}.${String(method)}`;
    const mark: JobMark = { name: checkName(where, job), options: checkDecoratorOptions(where, options) };
    markMethod(JOB, mark, prototype, method);
  };
}
