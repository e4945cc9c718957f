import { ignore, startTimer, type Timer } from '@penstock/rate-limit/internal-base';
import { CONTROL, type BullmqConnection } from '../connection/bullmq-connection.js';

export const FLAG_POLL_MS = 2000;

/** Marks the job names that use a feature. One read covers all names, so those that don't use it cost nothing more. */
export class NameFlags {
  readonly #waiting = new Map<string, () => void>();
  #timer: Timer | undefined;

  constructor(
    private readonly connection: BullmqConnection,
    private readonly feature: 'blocks' | 'schedules',
  ) {}

  async set(name: string): Promise<void> {
    const meta = { [this.#fieldOf(name)]: 1 };
    await this.connection.call(CONTROL, (queue) => queue.getBackend().setQueueMeta(meta));
  }

  async isSet(name: string): Promise<boolean> {
    return Boolean((await this.#read([name]))[0]);
  }

  /** Calls `onSet` once, when any process has set the name's flag. */
  watch(name: string, onSet: () => void): void {
    this.#waiting.set(name, onSet);
    this.#pollAfter(0);
  }

  unwatch(name: string): void {
    this.#waiting.delete(name);
    if (this.#waiting.size === 0) this.#timer?.cancel();
  }

  #pollAfter(delayMs: number): void {
    this.#timer?.cancel();
    if (this.#waiting.size > 0) this.#timer = startTimer(delayMs, () => void this.#poll());
  }

  async #poll(): Promise<void> {
    const timer = this.#timer;
    const names = [...this.#waiting.keys()];
    // The workers meet a failure too, and report it.
    const flags = await this.#read(names).catch(ignore);
    for (const name of names.filter((_, index) => flags?.[index])) {
      const onSet = this.#waiting.get(name);
      this.#waiting.delete(name);
      onSet?.();
    }
    if (timer === this.#timer) this.#pollAfter(FLAG_POLL_MS);
  }

  #read(names: string[]): Promise<(string | null)[]> {
    const fields = names.map((name) => this.#fieldOf(name));
    return this.connection.call(CONTROL, (queue) => queue.getBackend().getQueueMetaFields(fields));
  }

  #fieldOf(name: string): string {
    return `${this.feature}:${name}`;
  }
}
