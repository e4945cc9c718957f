import { limitFamilies } from '@penstock/rate-limit/internal-metrics';
import type { FinishedCounts, TimeSteps } from '../jobs/engine.js';
import { attemptFamilies } from './job-meter.js';
import { MostRefused } from './most-refused.js';
import type { Rates, Refusals, RefusedKey, MetricsReport, Traffic } from './protocol.js';

/** Five minutes, at one a second. */
const KEPT_POINTS = 300;
/** Refused keys are kept in slices of this many points, and forgotten a slice at a time. */
const SLICE_POINTS = 30;
const SHOWN_BUDGETS = 24;
const SHOWN_KEYS = 10;

type Counts = { allowed: number; refused: number };
type JobOutcome = keyof FinishedCounts;

interface Point {
  /** Unix seconds. */
  readonly time: number;
  readonly seconds: number;
  /** Only the budgets that had a call. */
  readonly budgets: Map<string, Counts>;
  /** The calls that were refused under overload. They reach no budget. */
  readonly shed: number;
  /** By name, only where a job ended. */
  readonly jobs: Map<string, Record<JobOutcome, number>>;
}

/** The cluster's last five minutes: calls by budget, who was refused, and the jobs that ended. */
export class Timeline {
  readonly #points: Point[] = [];
  readonly #slices = [new MostRefused()];
  #open = new Map<string, Counts>();
  #openShed = 0;
  #openJobs: Point['jobs'] = new Map();
  #pointCount = 0;

  record({ counters, refusals }: Pick<MetricsReport, 'counters' | 'refusals'>): void {
    for (const { name, labels, value } of counters) {
      if (name === limitFamilies.shed.name) this.#openShed += value;
      if (name === attemptFamilies.attempts.name) this.#recordJobs(labels.name, labels.outcome, value);
      if (name !== limitFamilies.decisions.name || value === 0) continue;
      const counts = this.#open.get(labels.budget) ?? { allowed: 0, refused: 0 };
      counts[labels.outcome as keyof Counts] += value;
      this.#open.set(labels.budget, counts);
    }
    for (const refused of refusals) this.#slices[0].add(refused, refused.count);
  }

  /** Makes a point of what was recorded in the `elapsedMs` up to `nowMs`. */
  mark(nowMs: number, elapsedMs: number): void {
    const time = nowMs / 1000;
    // A chart needs rising times, and the clock may have been set back.
    while ((this.#points.at(-1)?.time ?? 0) >= time) this.#points.pop();
    this.#points.push({
      time,
      seconds: elapsedMs / 1000,
      budgets: this.#open,
      shed: this.#openShed,
      jobs: this.#openJobs,
    });
    this.#openJobs = new Map();
    this.#openShed = 0;
    this.#open = new Map();
    if (this.#points.length > KEPT_POINTS) this.#points.shift();
    if (++this.#pointCount % SLICE_POINTS === 0) this.#slices.unshift(new MostRefused());
    this.#slices.splice(KEPT_POINTS / SLICE_POINTS);
  }

  forget(key: RefusedKey): void {
    for (const slice of this.#slices) slice.forget(key);
  }

  mostRefused(): Refusals[] {
    const all = new MostRefused();
    for (const refused of this.#slices.flatMap((slice) => slice.list())) all.add(refused, refused.count);
    return all.list().slice(0, SHOWN_KEYS);
  }

  traffic(): Traffic {
    const shed = this.#points.map(({ shed, seconds }) => rateOf(shed, seconds));
    return {
      times: this.#points.map(({ time }) => time),
      total: this.#rates((budgets) => [...budgets.values()]),
      ...(shed.some((rate) => rate > 0) && { shed }),
      budgets: this.#busiest().map((name) => ({ name, ...this.#rates((budgets) => [budgets.get(name)]) })),
    };
  }

  finishedJobs(name: string, { from, stepMs, steps }: TimeSteps): FinishedCounts {
    const countsOf = (outcome: JobOutcome): number[] => {
      const counts = Array<number>(steps).fill(0);
      for (const { time, jobs } of this.#points) {
        const step = Math.floor((time * 1000 - from) / stepMs);
        if (step >= 0 && step < steps) counts[step] += jobs.get(name)?.[outcome] ?? 0;
      }
      return counts;
    };
    return { completed: countsOf('completed'), failed: countsOf('failed') };
  }

  #recordJobs(name: string, outcome: string, count: number): void {
    if (outcome !== 'completed' && outcome !== 'failed') return;
    const counts = this.#openJobs.get(name) ?? { completed: 0, failed: 0 };
    counts[outcome] += count;
    this.#openJobs.set(name, counts);
  }

  #busiest(): string[] {
    const calls = new Map<string, number>();
    for (const { budgets } of this.#points) {
      for (const [name, { allowed, refused }] of budgets)
        calls.set(name, (calls.get(name) ?? 0) + allowed + refused);
    }
    const busiestFirst = [...calls].sort(([, a], [, b]) => b - a);
    return busiestFirst.slice(0, SHOWN_BUDGETS).map(([name]) => name);
  }

  #rates(pick: (budgets: Point['budgets']) => (Counts | undefined)[]): Rates {
    const ratesOf = (outcome: keyof Counts): number[] =>
      this.#points.map(({ budgets, seconds }) => {
        const calls = pick(budgets).reduce((sum, counts) => sum + (counts?.[outcome] ?? 0), 0);
        return rateOf(calls, seconds);
      });
    return { allowed: ratesOf('allowed'), refused: ratesOf('refused') };
  }
}

function rateOf(calls: number, seconds: number): number {
  return Math.round((calls / seconds) * 10) / 10;
}
