import { messageOf, show, type Logger } from '@penstock/rate-limit/internal-base';

const WARN_INTERVAL_MS = 10_000;

/** Logs a lost `send` or broadcast, since no caller waits for those. At most one warning in 10 seconds. */
export class DroppedMessages {
  #warnedAt = -Infinity;

  constructor(private readonly logger: Logger) {}

  /** `cause` is called only for a message that is logged. */
  report(topic: string, cause: () => unknown): void {
    if (performance.now() - this.#warnedAt < WARN_INTERVAL_MS) return;
    this.#warnedAt = performance.now();
    this.logger.warn(`A message on ${show(topic)} was dropped. ${messageOf(cause())}`);
  }
}
