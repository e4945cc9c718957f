import { checks, type Check } from '@penstock/rate-limit/internal-base';
import type { JobContext } from './job.js';

/** Wraps every add and every attempt, such as to carry a request's context into its job. */
export interface JobHook<Captured = unknown> {
  /** Ties what `capture` gave to this hook, in every process. Each hook has its own. */
  readonly name: string;
  /** Wraps an `add`, a `run` or an `addMany`. Call `next` once, and return what it gives. */
  aroundAdd?(job: { readonly name: string }, next: () => Promise<unknown>): unknown;
  /** Runs inside `aroundAdd`, in the caller's async context. Its JSON travels with the job, beside the data. */
  capture?(job: { readonly name: string }): Captured;
  /** Wraps each attempt. `next` promises the handler's result: return it. `captured` is absent if nothing was. */
  around?(job: JobContext, next: () => Promise<unknown>, captured: Captured | undefined): unknown;
}

/** @internal */
export const checkHooks: Check<JobHook[]> = checks.list((hook) => hook as JobHook);
