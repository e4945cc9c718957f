/** A window closes when it has this many calls and has lasted this long. */
const WINDOW = { calls: 8, ms: 20 };
/** A queue grows if the delay has risen from each of this many windows to the next. */
const COMPARED = 4;
/** The compared windows may be this far apart. A slow or uneven rise shows only over a longer time. */
const STRIDES = [1, 2, 4, 8, 16];
const KEPT = (COMPARED - 1) * Math.max(...STRIDES) + 1;

interface Window {
  readonly endedAt: number;
  readonly calls: number;
  /** The delay of the second fastest call, so that one stray call hides nothing. */
  readonly lowMs: number;
  /** The delay that three in four calls stayed under. */
  readonly highMs: number;
  /** When the second earliest call started, and when the middle one did. */
  readonly earlyStart: number;
  readonly middleStart: number;
  /** The calls that were waiting when it ended. */
  readonly waiting: number;
}

/** A queue that keeps growing. */
export interface Growth {
  /** The calls that leave it each millisecond. */
  readonly rate: number;
  /** The delay of those that leave it now. */
  readonly delayMs: number;
}

/**
 * Tells a growing queue from a service that has become slower. Behind a growing queue, even the fast calls are later
 * than the slow ones were a moment ago, again and again, and ever more calls wait. A slower service is one step.
 */
export class DelayTrend {
  /** Newest first. */
  #windows: Window[] = [];
  #delays: number[] = [];
  #starts: number[] = [];
  #openedAt = 0;

  constructor(private readonly countWaiting: (now: number) => number) {}

  /** Takes a call that ended late. Returns a growing queue if one would make a new call wait `minWaitMs` more. */
  record(delayMs: number, startedAt: number, now: number, minWaitMs: number): Growth | undefined {
    if (this.#delays.length === 0) this.#openedAt = now;
    this.#delays.push(delayMs);
    this.#starts.push(startedAt);
    if (this.#delays.length < WINDOW.calls || now - this.#openedAt < WINDOW.ms) return undefined;
    this.#closeWindow(now);
    for (const stride of STRIDES) {
      const growth = this.#growthOver(stride, minWaitMs);
      if (growth) return growth;
    }
    return undefined;
  }

  clear(): void {
    this.#windows = [];
    this.#starts = [];
    this.#delays = [];
  }

  #closeWindow(now: number): void {
    const delays = this.#delays.sort((a, b) => a - b);
    const starts = this.#starts.sort((a, b) => a - b);
    const calls = delays.length;
    this.#windows.unshift({
      endedAt: now,
      calls,
      lowMs: delays[1],
      highMs: delays[Math.floor(calls * 0.75)],
      earlyStart: starts[1],
      middleStart: starts[Math.floor(calls / 2)],
      waiting: this.countWaiting(now),
    });
    this.#windows.splice(KEPT);
    this.#starts = [];
    this.#delays = [];
  }

  #growthOver(stride: number, minWaitMs: number): Growth | undefined {
    const windows = this.#windows;
    const span = (COMPARED - 1) * stride;
    if (span >= windows.length) return undefined;
    for (let i = 0; i < span; i += stride) {
      if (!hasGrown(windows[i + stride], windows[i])) return undefined;
    }
    const [newest, oldest] = [windows[0], windows[span]];
    const calls = windows.slice(0, span).reduce((sum, window) => sum + window.calls, 0);
    // Of n calls at random times, a few times √n more than usual are chance.
    if (newest.waiting - oldest.waiting < 3 * Math.sqrt(calls)) return undefined;
    const rate = calls / (newest.endedAt - oldest.endedAt);
    const isLong = newest.waiting / rate - oldest.lowMs > minWaitMs;
    return isLong ? { rate, delayMs: newest.highMs } : undefined;
  }
}

function hasGrown(earlier: Window, later: Window): boolean {
  // Long polls that began together also end later and later, but not in the order in which they came.
  const isInOrder = later.earlyStart > earlier.middleStart;
  return isInOrder && later.lowMs > earlier.highMs && later.waiting > earlier.waiting;
}
