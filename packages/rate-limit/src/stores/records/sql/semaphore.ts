import { withReplyTimeout } from '../reply-timeout.js';

/** Lets a few callers in at a time, in the order they came. One that waits too long is rejected. */
export class Semaphore {
  readonly #waiting = new Set<() => void>();

  constructor(private free: number) {}

  async acquire(): Promise<void> {
    if (this.free > 0) return void this.free--;
    let admit: () => void;
    const admitted = new Promise<void>((resolve) => this.#waiting.add((admit = resolve)));
    await withReplyTimeout(admitted, () => this.#waiting.delete(admit));
  }

  release(): void {
    const [admit] = this.#waiting;
    if (!admit) return void this.free++;
    this.#waiting.delete(admit);
    admit();
  }
}
