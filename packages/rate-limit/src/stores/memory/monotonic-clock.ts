/** A clock in whole milliseconds that never goes back: when its source does, it carries on from where it was. */
export class MonotonicClock {
  #latest = -Infinity;
  #offset = 0;

  /** `Date.now` is looked up on each read, so that fake timers take effect whenever they are installed. */
  constructor(private readonly source?: () => number) {}

  now(): number {
    const now = (this.source ? Math.floor(this.source()) : Date.now()) + this.#offset;
    if (now < this.#latest) this.#offset += this.#latest - now;
    else this.#latest = now;
    return this.#latest;
  }
}
