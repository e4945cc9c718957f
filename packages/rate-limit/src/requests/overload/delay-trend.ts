/** Growth is looked for over each of these numbers of samples. A slow or uneven rise shows only over a longer time. */
const SPANS = [21, 33, 48, 96, 192, 384];
const KEPT = Math.max(...SPANS);
/** At most this many calls in this time become samples, so that the spans of a busy route still last a while. */
const SAMPLED = { calls: 12, ms: 25 };

// In multiples of `maxDelayMs`.
/** A growing queue is overload once a new call would wait this much more. Bursts stay below it. */
const LONG_QUEUE = 3;
/** The shortest span counts only if it took no longer than this. */
const BRIEF = 1.5;
/** A smaller rise of the delay may be chance. */
const MIN_RISE = 0.2;

/** A call that ended late. */
interface Sample {
  readonly startedAt: number;
  readonly endedAt: number;
  readonly delayMs: number;
  /** The late calls so far, sampled or not. */
  readonly calls: number;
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
 * Tells a growing queue from a service that has become slower. A queue lets calls out in order and at a steady pace,
 * each later than the last, while ever more of them wait. A slower service is one step.
 */
export class DelayTrend {
  /** Since no call was waiting, oldest first. */
  #samples: Sample[] = [];
  #calls = 0;
  #sampled = 0;

  constructor(private readonly countWaiting: (now: number) => number) {}

  /** Takes a call that ended late. Returns the queue that it waited in, if that is long and growing. */
  record(delayMs: number, startedAt: number, now: number, maxDelayMs: number): Growth | undefined {
    const calls = ++this.#calls;
    const earlier = this.#samples.at(-SAMPLED.calls);
    if (earlier && now - earlier.endedAt < SAMPLED.ms) return undefined;
    const waiting = this.countWaiting(now);
    if (waiting === 0) this.clear();
    if (this.#samples.push({ startedAt, endedAt: now, delayMs, calls, waiting }) > KEPT)
      this.#samples.shift();
    this.#sampled++;
    for (const span of SPANS) {
      // One more sample hardly changes a long span.
      if (this.#sampled % Math.floor(span / SPANS[0]) !== 0) continue;
      const growth = this.#growthOver(span, maxDelayMs);
      if (growth) return growth;
    }
    return undefined;
  }

  clear(): void {
    this.#samples = [];
  }

  #growthOver(span: number, maxDelayMs: number): Growth | undefined {
    const all = this.#samples;
    if (all.length < span) return undefined;
    const [oldest, middle, newest] = [span - 1, span >> 1, 0].map((back) => all[all.length - 1 - back]);
    // So few calls prove little. Over a longer time, they may be the last fast calls and the first slow ones of a step.
    const isShortest = span === SPANS[0];
    if (isShortest && newest.endedAt - oldest.endedAt > BRIEF * maxDelayMs) return undefined;
    // Of n calls at random times, a few times √n more than usual are chance.
    const chance = 3 * Math.sqrt(newest.calls - oldest.calls);
    if (newest.waiting - oldest.waiting < chance) return undefined;
    // While a queue is short, not all the calls that leave it are late, and its rate seems lower than it is.
    const rate = Math.max(rateBetween(oldest, newest), rateBetween(middle, newest));
    if (newest.waiting / rate - oldest.delayMs < LONG_QUEUE * maxDelayMs) return undefined;

    const samples = all.slice(-span);
    const isGrowing =
      // Calls of random length, and long polls, also end later and later, but not in the order in which they came.
      ascends(samples, 'startedAt') &&
      // A pool lets calls out in groups of equal delay, which the thirds of the shortest span would cut through.
      (isShortest || ascends(samples, 'delayMs')) &&
      risesEvenly(samples, 'endedAt', 0) &&
      risesEvenly(samples, 'waiting', (2 / 3) * chance) &&
      risesEvenly(samples, 'delayMs', MIN_RISE * maxDelayMs);
    return isGrowing ? { rate, delayMs: mediansOf(samples, 'delayMs')[2] } : undefined;
  }
}

function rateBetween(earlier: Sample, later: Sample): number {
  return (later.calls - earlier.calls) / (later.endedAt - earlier.endedAt);
}

/** Whether each third lies above the one before, but for a few strays. The shortest span may have none. */
function ascends(samples: Sample[], field: keyof Sample): boolean {
  const [first, middle, last] = thirdsOf(samples, field);
  const strays = first.length === SPANS[0] / 3 ? 0 : first.length >> 3;
  const highest = first.length - 1 - strays;
  return middle[strays] > first[highest] && last[strays] > middle[highest];
}

/** Whether a field rises by more than `least`, and not in one step. */
function risesEvenly(samples: Sample[], field: keyof Sample, least: number): boolean {
  const [first, middle, last] = mediansOf(samples, field);
  return last - first > least && Math.min(middle - first, last - middle) > (last - first) / 4;
}

function mediansOf(samples: Sample[], field: keyof Sample): number[] {
  return thirdsOf(samples, field).map((third) => third[third.length >> 1]);
}

/** A field's values in each third of the samples, sorted. */
function thirdsOf(samples: Sample[], field: keyof Sample): number[][] {
  const values = samples.map((sample) => sample[field]);
  const size = values.length / 3;
  return [0, size, 2 * size].map((from) => values.slice(from, from + size).sort((a, b) => a - b));
}
