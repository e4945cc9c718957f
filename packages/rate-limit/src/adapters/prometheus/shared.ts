/** What the metrics and the dashboard of @penstock/cluster-worker build on. */
export { Histogram } from './histogram.js';
export { limitFamilies, STORE_PROBLEM, watchLimits, watchStore } from './limit-meters.js';
export { clusterPool, Meters, provideClusterPool, type Meter, type Pool } from './pool.js';
export { checkRegistry, poolFor, register, registerTotals, type Family } from './registry.js';
export { lowest, Sums, type Reading, type Sample } from './samples.js';
