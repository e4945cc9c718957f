import { checkOptions } from '@penstock/rate-limit/internal-base';
import { resultSchema } from './job-options.js';
import type { JobHandle } from './job.js';
import type { ResultWaiters } from './result-waiters.js';

/** What `add` gives. As JSON it is its id alone, so a controller can return it. */
export class Handle<Result> implements JobHandle<Result> {
  readonly #name: string;
  readonly #results: ResultWaiters;

  constructor(
    readonly id: string,
    name: string,
    results: ResultWaiters,
  ) {
    this.#name = name;
    this.#results = results;
  }

  async result(options?: unknown): Promise<Result> {
    const { timeoutMs = Infinity } = checkOptions('job.result', options, resultSchema);
    return this.#results.waitFor(this.#name, this.id, timeoutMs) as Promise<Result>;
  }
}
