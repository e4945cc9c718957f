import type { Reading } from '@penstock/rate-limit/internal-metrics';
import type { FinishedCounts, TimeSteps } from '../jobs/engine.js';

/** The channel between each process's `MetricsReporter` and the primary's `PrimaryAggregator`. `IpcTransport` has its version. */
export const METRICS = 'metrics';

/** A client in one budget. `key` is as `events$` shows it, so never a secret. */
export interface RefusedKey {
  readonly budget: string;
  readonly key: string;
}

export interface Refusals extends RefusedKey {
  readonly count: number;
}

export interface ProcessStats {
  readonly rssBytes: number;
  /** The longest since the last report. */
  readonly loopDelayMs: number;
}

/** What has happened in a process since its last report. */
export interface MetricsReport extends Reading {
  readonly refusals: readonly Refusals[];
  readonly vitals: ProcessStats;
}

/** Calls a second, one value for each of the timeline's `times`. */
export interface Rates {
  readonly allowed: number[];
  readonly refused: number[];
}

export interface Traffic {
  /** Unix seconds, oldest first. */
  readonly times: number[];
  readonly total: Rates;
  /** Calls a second that were refused under overload. Absent if there were none in that time. */
  readonly shed?: number[];
  /** The busiest budgets of that time. */
  readonly budgets: (Rates & { readonly name: string })[];
}

/** What the primary knows, for the dashboard. */
export interface MetricsSnapshot {
  readonly totals: Reading;
  readonly traffic: Traffic;
  readonly mostRefused: Refusals[];
  /** `silentMs` is how long the process has left a request for a report unanswered. */
  readonly processes: { pid: number; vitals?: ProcessStats; silentMs: number }[];
}

/** What a process may ask of the primary. */
export interface AggregatorCalls {
  /** From now on the process answers. */
  join(pid: number): void;
  /** Something is being watched, so the primary asks for reports from now on. */
  start(): void;
  /** A process that is about to exit can't wait to be asked. */
  lastReport(report: MetricsReport): void;
  totals(): Promise<Reading>;
  /** Gives a snapshot. The name is part of the message format. */
  picture(): MetricsSnapshot;
  finishedJobs(name: string, steps: TimeSteps): FinishedCounts;
  reset(key: RefusedKey): Promise<boolean>;
}

/** What the primary may ask of a process. */
export interface ReporterCalls {
  report(): MetricsReport;
  /** False if the process has no such budget. */
  reset(key: RefusedKey): Promise<boolean>;
}
