import {
  limitFamilies,
  STORE_PROBLEM,
  type Reading,
  type Sample,
} from '@penstock/rate-limit/internal-metrics';
import { hostname } from 'node:os';
import type { Overview } from '../messaging/protocol.js';
import type { MetricsSnapshot } from '../metrics/protocol.js';
import type { OverloadView, StoreView, View, WorkerView } from './view.js';

/** A worker that has not reported for this long has a stuck event loop, or is frozen. */
const UNRESPONSIVE_MS = 3000;
const { decisions, keepingUp, shed, storeErrors, storeLatency, storeUp } = limitFamilies;

/** What the primary knows, as the page shows it. */
export function clusterView(snapshot: MetricsSnapshot, overview: Overview): View {
  const { totals, traffic, mostRefused } = snapshot;
  const decided = totals.counters.filter(({ name }) => name === decisions.name);
  const budgets = traffic.budgets.map(({ name, ...rates }) => ({
    name,
    allowed: valueOf(decided, decisions.name, { budget: name, outcome: 'allowed' }),
    refused: valueOf(decided, decisions.name, { budget: name, outcome: 'refused' }),
    rates,
  }));
  return {
    machine: hostname(),
    times: traffic.times,
    total: traffic.total,
    budgets: budgets.sort((a, b) => a.name.localeCompare(b.name)),
    quietBudgets: new Set(decided.map(({ labels }) => labels.budget)).size - budgets.length,
    mostRefused,
    overload: overloadOf(snapshot),
    stores: storesOf(totals),
    workers: workersOf(overview, snapshot.processes),
  };
}

function overloadOf({ totals: { counters, states }, traffic }: MetricsSnapshot): OverloadView | undefined {
  const state = states.find(({ name }) => name === keepingUp.name);
  if (!state) return undefined;
  const sumOf = (matches: (sample: Sample) => boolean): number =>
    counters.filter(matches).reduce((sum, { value }) => sum + value, 0);
  return {
    isOverloaded: state.value === 0,
    shed: sumOf(({ name }) => name === shed.name),
    allowed: sumOf(({ name, labels }) => name === decisions.name && labels.outcome === 'allowed'),
    rates: traffic.shed,
  };
}

function storesOf({ counters, states }: Reading): StoreView[] {
  return states
    .filter(({ name }) => name === storeUp.name)
    .map(({ labels, value }) => {
      const calls = valueOf(counters, `${storeLatency.name}_count`, labels);
      const seconds = valueOf(counters, `${storeLatency.name}_sum`, labels);
      const problem = states.find(
        (state) => state.name === STORE_PROBLEM && state.labels.store === labels.store,
      );
      return {
        name: labels.store,
        isUp: value === 1,
        problem: problem?.labels.problem,
        errors: valueOf(counters, storeErrors.name, labels),
        meanLatencyMs: calls > 0 ? (seconds / calls) * 1000 : undefined,
      };
    });
}

function workersOf({ workers, leader }: Overview, processes: MetricsSnapshot['processes']): WorkerView[] {
  return workers.map(({ id, name, role, state, restarts, pid }) => {
    const { vitals, silentMs = 0 } = processes.find((process) => process.pid === pid) ?? {};
    const known = { name, role, state, restarts, pid, isLeader: id === leader, ...vitals };
    const isStuck = state === 'ready' && silentMs > UNRESPONSIVE_MS;
    return isStuck ? { ...known, state: 'not responding', loopDelayMs: silentMs } : known;
  });
}

function valueOf(samples: readonly Sample[], name: string, labels: Sample['labels']): number {
  const hasLabels = (sample: Sample): boolean =>
    Object.entries(labels).every(([label, value]) => sample.labels[label] === value);
  return samples.find((sample) => sample.name === name && hasLabels(sample))?.value ?? 0;
}
