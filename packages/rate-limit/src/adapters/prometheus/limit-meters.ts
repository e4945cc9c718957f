import type { OverloadStats } from '../../requests/overload/overload-stats.js';
import { healthOf } from '../../stores/failover/store-health.js';
import type { Store } from '../../stores/store.js';
import { Histogram } from './histogram.js';
import type { Meter, MetricsAggregator } from './metrics-aggregator.js';
import type { Family } from './registry.js';
import type { Reading } from './samples.js';

const LATENCY_BOUNDS = [0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1];

export const limitFamilies = {
  decisions: {
    name: 'penstock_rate_limit_decisions_total',
    type: 'counter',
    help: 'Calls that a budget allowed or refused.',
  },
  shed: {
    name: 'penstock_overload_shed_total',
    type: 'counter',
    help: 'Calls that were refused because their process was overloaded.',
  },
  keepingUp: {
    name: 'penstock_overload_keeping_up',
    type: 'gauge',
    help: '1 if no process is overloaded, else 0.',
  },
  storeLatency: {
    name: 'penstock_store_latency_seconds',
    type: 'histogram',
    help: 'Time that a store outside the process took to answer a limiter.',
  },
  storeErrors: {
    name: 'penstock_store_errors_total',
    type: 'counter',
    help: 'Calls to a store that failed or went unanswered.',
  },
  storeUp: {
    name: 'penstock_store_up',
    type: 'gauge',
    help: '1 if every process finds the store working, else 0.',
  },
} as const satisfies Record<string, Family>;

/** Only for the dashboard, not for Prometheus. Its label `problem` says what is wrong with a store's set-up. */
export const STORE_PROBLEM = 'penstock_store_problem';

/** `RateLimitService`. */
export interface MeasuredLimits {
  readonly stores: readonly Store[];
  stats(): { budgets: Record<string, { allowed: number; refused: number }>; overload?: OverloadStats };
}

/** Counts the service's decisions and its stores' calls in the aggregator. Returns the function that stops it. */
export function watchLimits(aggregator: MetricsAggregator, limits: MeasuredLimits): () => void {
  const stops = [
    aggregator.watch(limits, () => decisionMeter(limits)),
    ...limits.stores.map((store) => watchStore(aggregator, store)),
  ];
  return () => stops.forEach((stop) => stop());
}

export function watchStore(aggregator: MetricsAggregator, store: Store): () => void {
  return aggregator.watch(healthOf(store), () => storeMeter(store));
}

/** Budgets count their calls anyway, so this adds nothing to a request. */
function decisionMeter(limits: MeasuredLimits): Meter {
  const { name } = limitFamilies.decisions;
  return {
    read() {
      const { budgets, overload } = limits.stats();
      const decisions = Object.entries(budgets).flatMap(([budget, { allowed, refused }]) => [
        { name, labels: { budget, outcome: 'allowed' }, value: allowed },
        { name, labels: { budget, outcome: 'refused' }, value: refused },
      ]);
      const { counters = [], states = [] } = overload ? overloadReading(overload) : {};
      return { counters: [...decisions, ...counters], states };
    },
  };
}

function overloadReading({ overloaded, shed }: OverloadStats): Reading {
  const { name } = limitFamilies.shed;
  return {
    counters: Object.entries(shed).map(([priority, value]) => ({ name, labels: { priority }, value })),
    states: [{ name: limitFamilies.keepingUp.name, labels: {}, value: overloaded ? 0 : 1 }],
  };
}

function storeMeter(store: Store): Meter {
  const { storeErrors, storeLatency, storeUp } = limitFamilies;
  const health = healthOf(store);
  const labels = { store: store.name };
  const latency = new Histogram(LATENCY_BOUNDS);
  return {
    stop: health.onLatency((ms) => latency.observe(ms)),
    read: () => ({
      counters: [
        { name: storeErrors.name, labels, value: health.errors },
        ...latency.samples(storeLatency.name, labels),
      ],
      states: [
        { name: storeUp.name, labels, value: health.state === 'up' ? 1 : 0 },
        ...(health.problem
          ? [{ name: STORE_PROBLEM, labels: { ...labels, problem: health.problem.message }, value: 1 }]
          : []),
      ],
    }),
  };
}
