import { lowest, seriesOf, Sums, type Reading, type Sample } from './samples.js';

/** Measures one thing in this process. Its counters may start at any value. */
export interface Meter {
  read(): Reading;
  stop?(): void;
}

/** Adds up the meters of all who share it: one process, or every process of a cluster. */
export interface MetricsAggregator {
  /** A source has one meter, however many watch it. Returns the function that stops watching. */
  watch(source: object, createMeter: () => Meter): () => void;
  /** Counters never fall, also when a meter or its process has gone. */
  totals(): Promise<Reading>;
}

/** On `globalThis`: @penstock/cluster-worker puts it there, and an app may load both builds of either package. */
const CLUSTER_AGGREGATOR = Symbol.for('penstock.cluster.metrics-pool');
const shared = globalThis as { [CLUSTER_AGGREGATOR]?: MetricsAggregator };

/** The aggregator of the cluster, or `undefined` without `runCluster`. */
export function clusterAggregator(): MetricsAggregator | undefined {
  return shared[CLUSTER_AGGREGATOR];
}

export function provideClusterAggregator(aggregator: MetricsAggregator): void {
  shared[CLUSTER_AGGREGATOR] = aggregator;
}

interface Watched {
  readonly meter: Meter;
  /** Each series' value when it was last taken. */
  readonly taken: Map<string, number>;
  watchers: number;
}

/** The meters of this process. */
export class Meters {
  readonly #watched = new Map<object, Watched>();
  /** The last counts of meters that have stopped. */
  #leftOver = new Sums();

  watch(source: object, createMeter: () => Meter): () => void {
    const watched = this.#watched.get(source) ?? { meter: createMeter(), taken: new Map(), watchers: 0 };
    this.#watched.set(source, watched);
    watched.watchers++;

    let isWatching = true;
    return () => {
      if (!isWatching) return;
      isWatching = false;
      if (--watched.watchers > 0) return;
      this.#leftOver.add(takeFrom(watched).counters);
      this.#watched.delete(source);
      watched.meter.stop?.();
    };
  }

  /** The states, and by how much each counter has grown since the last call. */
  take(): Reading {
    const readings = [...this.#watched.values()].map(takeFrom);
    const counters = [...this.#leftOver.list(), ...readings.flatMap((reading) => reading.counters)];
    this.#leftOver = new Sums();
    return { counters, states: lowest(readings.flatMap((reading) => reading.states)) };
  }
}

/** A series that is new is given even at 0, so that a scrape has it before its first event. */
function takeFrom({ meter, taken }: Watched): Reading {
  const { counters, states } = meter.read();
  const grown: Sample[] = [];
  for (const sample of counters) {
    const series = seriesOf(sample);
    const before = taken.get(series);
    if (before !== undefined && sample.value <= before) continue;
    taken.set(series, sample.value);
    grown.push({ ...sample, value: sample.value - (before ?? 0) });
  }
  return { counters: grown, states };
}

/** The aggregator of a process that is in no cluster. */
export class LocalAggregator extends Meters implements MetricsAggregator {
  readonly #sums = new Sums();

  async totals(): Promise<Reading> {
    const { counters, states } = this.take();
    this.#sums.add(counters);
    return { counters: this.#sums.list(), states };
  }
}
