import { messageOf, startTimer, type Timer } from '@penstock/rate-limit/internal-base';
import type { BullmqConnection } from '../connection/bullmq-connection.js';

const RETRY_MS = 1000;

/** Runs `round` again and again, one at a time, through outages. Each round gives the pause before the next. */
export class RepeatedTask {
  #timer: Timer | undefined;
  #running: Promise<void> | undefined;
  #isWantedAgain = false;
  #isStopped = false;
  #reported: string | undefined;

  constructor(
    private readonly connection: BullmqConnection,
    private readonly round: () => Promise<number>,
  ) {}

  /** Starts the task, or cuts its pause short. */
  runNow(): void {
    if (this.#running) this.#isWantedAgain = true;
    else this.#runAfter(0);
  }

  /** Resolves once the last round has ended. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    this.#timer?.cancel();
    await this.#running;
  }

  #runAfter(pauseMs: number): void {
    this.#timer?.cancel();
    if (!this.#isStopped) this.#timer = startTimer(pauseMs, () => void (this.#running = this.#run()));
  }

  async #run(): Promise<void> {
    let pauseMs = RETRY_MS;
    try {
      pauseMs = await this.round();
      this.#reported = undefined;
    } catch (error) {
      if (messageOf(error) !== this.#reported) this.connection.report(error);
      this.#reported = messageOf(error);
    }
    this.#running = undefined;
    this.#runAfter(this.#isWantedAgain ? 0 : pauseMs);
    this.#isWantedAgain = false;
  }
}
