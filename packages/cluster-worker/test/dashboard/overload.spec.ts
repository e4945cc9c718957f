import { clusterView } from '../../src/dashboard/cluster-view.js';
import { Timeline } from '../../src/metrics/timeline.js';

const shed = (priority, value) => ({ name: 'penstock_overload_shed_total', labels: { priority }, value });
const keepingUp = (value) => ({ name: 'penstock_overload_keeping_up', labels: {}, value });

function overloadViewOf(counters, states) {
  const timeline = new Timeline();
  timeline.record({ counters, refusals: [] });
  timeline.mark(2000, 2000);
  timeline.mark(3000, 1000);
  const snapshot = {
    totals: { counters, states },
    traffic: timeline.traffic(),
    mostRefused: [],
    processes: [],
  };
  return clusterView(snapshot, { workers: [], restarts: {} }).overload;
}

it('shows an overload, and the calls that were shed each second', () => {
  expect(overloadViewOf([shed('low', 6), shed('normal', 4)], [keepingUp(0)])).toEqual({
    isOverloaded: true,
    shed: 10,
    allowed: 0,
    rates: [5, 0],
  });
});

it('has no chart until a call is shed, and nothing without the option', () => {
  expect(overloadViewOf([shed('low', 0)], [keepingUp(1)])).toEqual({
    isOverloaded: false,
    shed: 0,
    allowed: 0,
  });
  expect(overloadViewOf([], [])).toBeUndefined();
});
