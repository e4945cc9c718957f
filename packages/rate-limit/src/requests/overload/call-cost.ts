/** How much each call moves the average. */
const WEIGHT = 0.2;

/** The event loop's time that a call to one route takes, on average. */
export class CallCost {
  ms = 0;
  endedInTurn = 0;
  #previousMs = 0;

  /** Takes the mean time of the calls that ended in this turn. */
  endTurn(meanMs: number): void {
    // One turn may have had a pause, so it takes two to raise the average.
    const ms = Math.min(meanMs, this.#previousMs);
    this.ms += (ms - this.ms) * (1 - (1 - WEIGHT) ** this.endedInTurn);
    this.#previousMs = meanMs;
    this.endedInTurn = 0;
  }
}
