import { ignore, startTimer, type Timer } from '@penstock/rate-limit/internal-base';
import type { BullmqConnection } from './connection/bullmq-connection.js';
import { CLEAR_STEP } from './operations/remove.js';

const MIN_INTERVAL_MS = 1000;
const MAX_INTERVAL_MS = 60_000;

/** Applies `keepFinishedMs`. BullMQ does that only in whole seconds, and only when another job ends. */
export class Retention {
  readonly #timers = new Map<string, Timer>();

  constructor(
    private readonly connection: BullmqConnection,
    private readonly keepMs: number,
  ) {}

  /** Removes the jobs that have been kept too long. It never rejects, because a user may have no right to remove. */
  async expire(name: string): Promise<void> {
    const finishedBy = Date.now() - this.keepMs;
    const expire = async (state: 'completed' | 'failed'): Promise<void> => {
      const step = (): Promise<string[]> =>
        this.connection.call(name, (_, commands) =>
          commands.clear(state, CLEAR_STEP, finishedBy).catch(() => []),
        );
      while ((await step()).length === CLEAR_STEP);
    };
    if (finishedBy > 0) await Promise.all([expire('completed'), expire('failed')]).catch(ignore);
  }

  /** Expires this name's jobs from time to time, until `close`. */
  start(name: string): void {
    this.#timers.get(name)?.cancel();
    const timer = startTimer(Math.min(Math.max(this.keepMs, MIN_INTERVAL_MS), MAX_INTERVAL_MS), () => {
      void this.expire(name).then(() => this.#timers.has(name) && this.start(name));
    });
    this.#timers.set(name, timer);
  }

  close(): void {
    for (const timer of this.#timers.values()) timer.cancel();
    this.#timers.clear();
  }
}
