import { clusterView } from './cluster-view.js';

const NO_RATES = { allowed: [], refused: [] };
const worker = (id: number, pid?: number) => ({
  id,
  name: `web-${id}`,
  role: 'web',
  pid,
  state: pid ? 'ready' : 'restarting',
  restarts: 0,
});

it('gives each worker the vitals of its own process, and names one that is stuck', () => {
  const vitals = (rssBytes: number) => ({ rssBytes, loopDelayMs: 1 });
  const snapshot = {
    totals: { counters: [], states: [] },
    traffic: { times: [], total: NO_RATES, budgets: [] },
    mostRefused: [],
    processes: [
      { pid: 10, vitals: vitals(1), silentMs: 0 },
      { pid: 12, vitals: vitals(3), silentMs: 4000 },
      { pid: 11, vitals: vitals(2), silentMs: 900 },
    ],
  };
  const { workers } = clusterView(snapshot, {
    workers: [worker(1, 11), worker(2, 12), worker(3)],
    restarts: {},
    leader: 2,
  });

  expect(
    workers.map(({ state, rssBytes, loopDelayMs, isLeader }) => [state, rssBytes, loopDelayMs, isLeader]),
  ).toEqual([
    ['ready', 2, 1, false],
    ['not responding', 3, 4000, true],
    ['restarting', undefined, undefined, false],
  ]);
});
