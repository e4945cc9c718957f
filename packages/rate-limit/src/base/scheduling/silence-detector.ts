import { PenstockError } from '../diagnostics/penstock-error.js';
import { LinkedQueue, type QueueEntry } from './linked-queue.js';
import { startTimer, type Timer } from './timers.js';

const TICKS_PER_TIMEOUT = 8;

export interface Watched {
  giveUp(cause: unknown): void;
}

/**
 * Notices that a store has answered nothing for a whole timeout while calls were waiting. It counts its own
 * ticks instead of reading the clock, so a stall of this process, however long, counts as a single tick.
 */
export class SilenceDetector {
  readonly #waiting = new LinkedQueue<Watched>();
  /** The shortest timeout that a call has brought since the detector was last idle. */
  #timeoutMs = Infinity;
  #silentTicks = 0;
  #ticker: Timer | undefined;

  constructor(private readonly onSilence: (error: PenstockError) => void) {}

  add(timeoutMs: number, call: Watched): QueueEntry<Watched> {
    // The tick in progress began before this call did, so it doesn't count.
    if (this.#waiting.size === 0) this.#silentTicks = -1;
    if (timeoutMs < this.#timeoutMs) {
      this.#timeoutMs = timeoutMs;
      this.#silentTicks = 0;
      this.#arm();
    }
    return this.#waiting.join(call);
  }

  /** False if the call had been given up. */
  answered(call: QueueEntry<Watched>): boolean {
    this.#silentTicks = -1;
    return this.#waiting.leave(call);
  }

  /** The store has replied, though no call is finished by it. */
  heard(): void {
    this.#silentTicks = -1;
  }

  giveUpAll(cause: unknown): void {
    for (let call = this.#waiting.shift(); call; call = this.#waiting.shift()) call.giveUp(cause);
  }

  #arm(): void {
    this.#ticker?.cancel();
    this.#ticker = startTimer(Math.ceil(this.#timeoutMs / TICKS_PER_TIMEOUT), () => this.#tick());
  }

  #tick(): void {
    if (this.#waiting.size === 0) {
      this.#timeoutMs = Infinity;
      return;
    }
    this.#arm();
    // Timers run before sockets are read, and the answer may be waiting in one.
    if (++this.#silentTicks >= TICKS_PER_TIMEOUT) setImmediate(() => this.#giveUpIfSilent());
  }

  #giveUpIfSilent(): void {
    if (this.#silentTicks < TICKS_PER_TIMEOUT) return;
    const error = new PenstockError('PENSTOCK_STORE_UNAVAILABLE', `No answer for ${this.#timeoutMs} ms.`);
    this.onSilence(error);
    this.giveUpAll(error);
  }
}
