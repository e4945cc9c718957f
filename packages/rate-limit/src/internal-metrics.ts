/** What the metrics and the dashboard of @penstock/cluster-worker build on. No API: any release may change it. */
export { Histogram } from './adapters/prometheus/histogram.js';
export { limitFamilies, STORE_PROBLEM, watchLimits, watchStore } from './adapters/prometheus/limit-meters.js';
export {
  clusterAggregator,
  Meters,
  provideClusterAggregator,
  type Meter,
  type MetricsAggregator,
} from './adapters/prometheus/metrics-aggregator.js';
export {
  checkRegistry,
  aggregatorFor,
  register,
  registerTotals,
  type Family,
} from './adapters/prometheus/registry.js';
export { lowest, Sums, type Reading, type Sample } from './adapters/prometheus/samples.js';
