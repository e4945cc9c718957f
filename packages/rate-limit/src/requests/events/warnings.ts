import type { Logger } from '../../base/diagnostics/logger.js';
import { withCode, type ErrorCode } from '../../base/diagnostics/penstock-error.js';

/** Warnings caused by requests. Each code is logged once, so that no client can flood the log. */
export class Warnings {
  readonly #given = new Set<ErrorCode>();

  constructor(private readonly logger: Logger) {}

  once(code: ErrorCode, message: string): void {
    if (this.#given.has(code)) return;
    this.#given.add(code);
    this.logger.warn(withCode(code, message));
  }
}
