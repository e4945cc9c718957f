import { inspect } from 'node:util';
import { storable } from '../job-errors.js';
import type { JobContext } from '../job.js';
import type { Attempt } from './attempt.js';

const MAX_LINE_LENGTH = 2000;

/** The `job` that a handler gets. It keeps the attempt's own methods out of the handler's reach. */
export class AttemptContext implements JobContext {
  readonly id: string;
  readonly name: string;
  readonly attempt: number;
  readonly #attempt: Attempt;

  constructor(attempt: Attempt) {
    this.id = attempt.delivery.id;
    this.name = attempt.name;
    this.attempt = attempt.number;
    this.#attempt = attempt;
  }

  get signal(): AbortSignal {
    return this.#attempt.signal;
  }

  get progress(): (value: unknown) => void {
    return (value) => this.#attempt.progress(value);
  }

  get log(): (line: unknown) => void {
    return (line) =>
      this.#attempt.log(storable(typeof line === 'string' ? line : inspect(line), MAX_LINE_LENGTH));
  }
}
