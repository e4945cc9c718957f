import { checkOptions, checks, invalidArgument, LinkedQueue } from '@penstock/rate-limit/internal-base';
import type { Watcher } from './engine.js';
import { isJobFailure } from './job-errors.js';
import { positiveCount } from './job-options.js';

/** How `map` feeds the workers. */
export interface MapOptions {
  /** The most inputs that have been pulled and not yet yielded. Default 128. */
  concurrency?: number | string;
  /** Called before each result is yielded. */
  onProgress?: (progress: MapProgress) => void;
}

/** How far a `map` has come. */
export interface MapProgress {
  /** The jobs that have ended, failed ones included. */
  readonly done: number;
  readonly failed: number;
  /** Known from the start for an array or a set, and otherwise once the inputs have run out. */
  readonly total: number | undefined;
}

/** One input of a `map`, with its job's result or error. */
export type MapResult<Data, Result> =
  | { readonly input: Data; readonly value: Result; readonly error?: undefined }
  | { readonly input: Data; readonly value?: undefined; readonly error: Error };

export interface MapJobs<Data> {
  /** Gives the job's id, once it can be cancelled. What it throws is that input's error. */
  start(input: Data, watcher: Watcher): string | Promise<string>;
  cancel(id: string): Promise<unknown>;
}

const mapSchema = { concurrency: positiveCount, onProgress: checks.func<(progress: MapProgress) => void>() };

export async function* mapJobs<Data, Result>(
  jobs: MapJobs<Data>,
  inputs: Iterable<Data> | AsyncIterable<Data>,
  options: MapOptions | undefined,
): AsyncGenerator<MapResult<Data, Result>, void, undefined> {
  const { concurrency = 128, onProgress } = checkOptions('jobs.map', options, mapSchema);
  const run = new MapRun<Data, Result>(jobs, inputs, concurrency);
  let done = 0;
  let failed = 0;
  try {
    while (run.fill()) {
      const result = run.ended.shift();
      if (!result) {
        await run.change();
        continue;
      }
      if (result.error && endsTheMap(result.error)) throw result.error;
      done++;
      if (result.error) failed++;
      onProgress?.({ done, failed, total: run.total });
      yield result;
    }
  } finally {
    await run.close();
  }
}

/** Whether every further input would meet this error as well. */
function endsTheMap(error: Error): boolean {
  const { code } = error as { code?: unknown };
  return (code === 'PENSTOCK_CLOSED' || code === 'PENSTOCK_JOBS_UNAVAILABLE') && !isJobFailure(error);
}

/** Turns inputs into jobs while there is room. A slow source never holds back a result. */
class MapRun<Data, Result> {
  readonly ended = new LinkedQueue<MapResult<Data, Result>>();
  total: number | undefined;
  readonly #source: Iterator<Data> | AsyncIterator<Data>;
  readonly #running = new Set<{ id: string | Promise<string> }>();
  #state: 'open' | 'pulling' | 'over' = 'open';
  #failure: { error: unknown } | undefined;
  #pulled = 0;
  #wake: (() => void) | undefined;

  constructor(
    private readonly jobs: MapJobs<Data>,
    inputs: Iterable<Data> | AsyncIterable<Data>,
    private readonly concurrency: number,
  ) {
    const source = Object(inputs);
    const iterate = source[Symbol.asyncIterator] ?? source[Symbol.iterator];
    if (typeof iterate !== 'function') throw invalidArgument('jobs.map: the inputs', 'iterable', inputs);
    this.#source = iterate.call(inputs);
    const size = Array.isArray(inputs) ? inputs.length : source.size;
    if (typeof size === 'number') this.total = size;
  }

  /** False once nothing more will come. The source's own error is thrown then, after the results before it. */
  fill(): boolean {
    while (this.#state === 'open' && this.#running.size + this.ended.size < this.concurrency) this.#pull();
    if (this.#state !== 'over' || this.#running.size + this.ended.size > 0) return true;
    if (this.#failure) throw this.#failure.error;
    return false;
  }

  change(): Promise<void> {
    return new Promise((resolve) => (this.#wake = resolve));
  }

  /** When the loop is left early, nobody wants the jobs that have not ended. */
  async close(): Promise<void> {
    const state = this.#state;
    this.#state = 'over';
    await Promise.allSettled([...this.#running].map(async ({ id }) => this.jobs.cancel(await id)));
    if (state === 'open') await this.#source.return?.();
    // A source that is being pulled answers only after its next item, which may never come.
    if (state === 'pulling') Promise.resolve(this.#source.return?.()).catch(() => {});
  }

  #pull(): void {
    try {
      const next = this.#source.next();
      if (!('then' in next)) return this.#take(next);
      this.#state = 'pulling';
      next.then(
        (item) => this.#takeLate(item),
        (error) => this.#fail(error),
      );
    } catch (error) {
      this.#fail(error);
    }
  }

  #takeLate(item: IteratorResult<Data>): void {
    if (this.#state === 'over') return;
    this.#state = 'open';
    this.#take(item);
    this.#wake?.();
  }

  #take(item: IteratorResult<Data>): void {
    if (item.done) {
      this.#state = 'over';
      this.total = this.#pulled;
    } else {
      this.#pulled++;
      this.#start(item.value);
    }
  }

  #fail(error: unknown): void {
    this.#state = 'over';
    this.#failure = { error };
    this.#wake?.();
  }

  #start(input: Data): void {
    const end = (result: MapResult<Data, Result>): void => {
      this.#running.delete(job);
      this.ended.join(result);
      this.#wake?.();
      this.#wake = undefined;
    };
    const job = {
      id: '' as string | Promise<string>,
      resolve: (value: unknown) => end({ input, value: value as Result }),
      reject: (error: Error) => end({ input, error }),
    };
    this.#running.add(job);
    try {
      job.id = this.jobs.start(input, job);
    } catch (error) {
      job.reject(error as Error);
    }
  }
}
