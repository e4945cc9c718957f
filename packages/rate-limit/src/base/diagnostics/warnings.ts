import type { Logger } from './logger.js';
import { withCode, type ErrorCode } from './penstock-error.js';

/** Logs each warning once, so that a fault that repeats can't flood the log. */
export class Warnings {
  /** `delete` lets a warning come again, once its fault is over. */
  readonly given = new Set<string>();

  constructor(private readonly logger: Logger) {}

  /** Warnings with the same `key` count as one. */
  once(code: ErrorCode, message: string, key: string = code): void {
    if (this.given.has(key)) return;
    this.given.add(key);
    this.logger.warn(withCode(code, message));
  }
}
