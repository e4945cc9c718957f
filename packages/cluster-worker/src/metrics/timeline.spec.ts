import { Timeline } from './timeline.js';

const calls = (budget: string, outcome: string, value: number) => ({
  counters: [{ name: 'penstock_rate_limit_decisions_total', labels: { budget, outcome }, value }],
  refusals: outcome === 'refused' ? [{ budget, key: 'k', count: value }] : [],
});

it('turns reports into calls a second, also where a tick came late', () => {
  const timeline = new Timeline();
  for (const report of [calls('a', 'allowed', 2), calls('a', 'allowed', 3), calls('b', 'refused', 1)])
    timeline.record(report);
  timeline.mark(1000, 1000);
  timeline.record(calls('a', 'refused', 8));
  timeline.mark(3000, 2000);

  expect(timeline.traffic()).toEqual({
    times: [1, 3],
    total: { allowed: [5, 0], refused: [1, 4] },
    budgets: [
      { name: 'a', allowed: [5, 0], refused: [0, 4] },
      { name: 'b', allowed: [0, 0], refused: [1, 0] },
    ],
  });
});

it('forgets budgets and keys after five minutes', () => {
  const timeline = new Timeline();
  timeline.record(calls('a', 'refused', 1));
  for (let second = 1; second < 300; second++) timeline.mark(second * 1000, 1000);
  expect([timeline.traffic().budgets.length, timeline.mostRefused().length]).toEqual([1, 1]);

  for (const second of [300, 301]) timeline.mark(second * 1000, 1000);
  expect([timeline.traffic().budgets, timeline.mostRefused()]).toEqual([[], []]);
  expect(timeline.traffic().times).toHaveLength(300);
});

it('charts only the busiest budgets, and adds up all', () => {
  const timeline = new Timeline();
  for (let n = 1; n <= 100; n++) timeline.record(calls(`b${n}`, 'allowed', n));
  timeline.mark(1000, 1000);
  const { budgets, total } = timeline.traffic();
  expect([budgets.length, budgets[0].name, total.allowed]).toEqual([24, 'b100', [5050]]);
});

it('keeps its times rising when the clock is set back', () => {
  const timeline = new Timeline();
  for (const now of [1000, 5000, 6000, 2000]) timeline.mark(now, 1000);
  expect(timeline.traffic().times).toEqual([1, 2]);
});

it("counts a queue's completed and failed jobs in steps, but no attempt that is retried", () => {
  const timeline = new Timeline();
  const ended = [
    { at: 500, name: 'a', outcome: 'completed', value: 9 },
    { at: 1000, name: 'a', outcome: 'completed', value: 2 },
    { at: 2000, name: 'a', outcome: 'completed', value: 3 },
    { at: 3000, name: 'a', outcome: 'retrying', value: 9 },
    { at: 4000, name: 'b', outcome: 'failed', value: 9 },
    { at: 5000, name: 'a', outcome: 'failed', value: 1 },
    { at: 7000, name: 'a', outcome: 'failed', value: 9 },
  ];
  for (const { at, value, ...labels } of ended) {
    timeline.record({ counters: [{ name: 'penstock_job_attempts_total', labels, value }], refusals: [] });
    timeline.mark(at, 1000);
  }
  expect(timeline.finishedJobs('a', { from: 1000, stepMs: 2000, steps: 3 })).toEqual({
    completed: [5, 0, 0],
    failed: [0, 0, 1],
  });
});
