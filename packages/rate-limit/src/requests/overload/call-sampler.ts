/** A route is very quick after this many calls in a row that each took less than this. */
const QUICK = { calls: 100, ms: 0.5 };
/** Its calls are then watched about this often. The bounds give periods of 19 and 101, which follow no pattern of calls. */
const SAMPLE = { everyMs: 20, minSkipped: 18, maxSkipped: 100 };

/** Chooses which calls of a route are watched: all of them, or a sample if the route is very quick. */
export class CallSampler {
  #quickCalls = 0;
  #toSkip = 0;
  #arrivals = 0;
  #countedSince = 0;

  /** Whether a call that arrives now is left out of the sample. */
  skipsCall(): boolean {
    return ++this.#arrivals <= this.#toSkip;
  }

  /** Takes a watched call. No call is skipped until the last of them has ended. */
  callEnded(startedAt: number, now: number, isLast: boolean): void {
    this.#quickCalls = now - startedAt < QUICK.ms ? this.#quickCalls + 1 : 0;
    this.#toSkip = 0;
    if (!isLast) return;
    if (this.#quickCalls >= QUICK.calls) {
      const expected = (this.#arrivals * SAMPLE.everyMs) / (now - this.#countedSince);
      this.#toSkip = Math.min(Math.max(expected, SAMPLE.minSkipped), SAMPLE.maxSkipped);
    }
    this.#arrivals = 0;
    this.#countedSince = now;
  }
}
