import type { Sample } from './samples.js';

/**
 * Counts durations in buckets, and is read as plain counters that add up over processes. prom-client's histogram and
 * aggregation can't replace ours: it is an optional peer that the dashboard must work without, and its cluster
 * totals fall when a worker exits.
 */
export class Histogram {
  readonly #bounds: readonly number[];
  readonly #counts: number[];
  #sum = 0;

  /** `bounds` are seconds, in rising order. */
  constructor(bounds: readonly number[]) {
    this.#bounds = [...bounds, Infinity];
    this.#counts = this.#bounds.map(() => 0);
  }

  observe(ms: number): void {
    const seconds = ms / 1000;
    let bucket = 0;
    while (seconds > this.#bounds[bucket]) bucket++;
    this.#counts[bucket]++;
    this.#sum += seconds;
  }

  samples(name: string, labels: Sample['labels']): Sample[] {
    let count = 0;
    const buckets = this.#bounds.map((bound, bucket) => ({
      name: `${name}_bucket`,
      labels: { ...labels, le: bound === Infinity ? '+Inf' : String(bound) },
      value: (count += this.#counts[bucket]),
    }));
    return [
      ...buckets,
      { name: `${name}_sum`, labels, value: this.#sum },
      { name: `${name}_count`, labels, value: count },
    ];
  }
}
