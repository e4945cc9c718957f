import { withMethods } from '../../base/options/checks.js';
import { clusterAggregator, LocalAggregator, type MetricsAggregator } from './metrics-aggregator.js';
import type { Sample } from './samples.js';

/** prom-client's `Registry`, such as its default `register`. */
export interface MetricsRegistry {
  registerMetric(metric: never): void;
  getSingleMetric(name: string): unknown;
}

/** A metric, with all of its series. */
export interface Family {
  readonly name: string;
  readonly type: 'counter' | 'gauge' | 'histogram';
  readonly help: string;
}

const OURS = Symbol.for('penstock.metric');
const HISTOGRAM_SUFFIX = /_(bucket|sum|count)$/;
const localAggregators = new WeakMap<MetricsRegistry, MetricsAggregator>();

export const checkRegistry = withMethods<MetricsRegistry>(
  "a Registry of prom-client's",
  'registerMetric',
  'getSingleMetric',
);

export function aggregatorFor(registry: MetricsRegistry): MetricsAggregator {
  const aggregator = clusterAggregator() ?? localAggregators.get(registry) ?? new LocalAggregator();
  localAggregators.set(registry, aggregator);
  return aggregator;
}

/** Registers families whose values are added up in the aggregator. */
export function registerTotals(registry: MetricsRegistry, families: readonly Family[]): void {
  const aggregator = aggregatorFor(registry);
  register(registry, families, async () => {
    const { counters, states } = await aggregator.totals();
    return [...counters, ...states];
  });
}

/**
 * Registers families whose samples `collect` gives, once a scrape. They are plain objects, since prom-client's own
 * classes can't be set to totals that were counted elsewhere. Registering one again only replaces its `collect`.
 */
export function register(
  registry: MetricsRegistry,
  families: readonly Family[],
  collect: () => Promise<Sample[]>,
): void {
  // A registry asks all of its metrics in one go, so they share one answer and the next scrape gets a new one.
  let scrape: Promise<Sample[]> | undefined;
  const collectOnce = (): Promise<Sample[]> => {
    if (!scrape) queueMicrotask(() => (scrape = undefined));
    return (scrape ??= collect());
  };

  for (const family of families) {
    const known = Object(registry.getSingleMetric(family.name)) as Partial<Metric>;
    if (known[OURS]) known.samples = collectOnce;
    else registry.registerMetric(new Metric(family, collectOnce) as never);
  }
}

class Metric {
  readonly [OURS] = true;
  /** An OpenMetrics registry takes `_total` off it. */
  name: string;
  readonly type: Family['type'];

  constructor(
    private readonly family: Family,
    public samples: () => Promise<Sample[]>,
  ) {
    ({ name: this.name, type: this.type } = family);
  }

  async get(): Promise<object> {
    const isHistogram = this.type === 'histogram';
    const values = (await this.samples())
      .filter(({ name }) => (isHistogram ? name.replace(HISTOGRAM_SUFFIX, '') : name) === this.family.name)
      .map(({ name, labels, value }) => ({ labels, value, ...(isHistogram && { metricName: name }) }));
    // Each worker has the totals already, so prom-client's AggregatorRegistry must not add them up again.
    return { ...this.family, name: this.name, values, aggregator: 'first' };
  }

  /** `registry.resetMetrics()` calls it. The totals are not this registry's to reset. */
  reset(): void {}
}
