/** What the server gives the job browser. Users' texts are already short, and without their secrets. */
import type { JobsView, QueueView, State } from './view.js';

export type BrowserView = QueuesView | QueueDetailView | JobDetailView | SchedulesView | MissingView;

/** `now` is the server's time, since the browser's clock may be off. All times are Unix milliseconds. */
export type BrowserAnswer = BrowserView & { machine: string; now: number };

export interface Paging {
  /** From 1, and never beyond `pages`. */
  page: number;
  pages: number;
  /** The items before this page, and on all pages. */
  offset: number;
  size: number;
  total: number;
}

export interface QueuesView {
  kind: 'queues';
  engine: JobsView['engine'];
  queues: QueueView[];
  paging: Paging;
}

export interface QueueDetailView {
  kind: 'queue';
  queue: QueueView;
  finished: FinishedView;
  scheduleCount: number;
  tab: State | 'schedules';
  paging: Paging;
  /** Only the one of the `tab` has rows. */
  jobs: JobRow[];
  schedules: ScheduleRow[];
  /** Why there are no rows, if they can't be read or the id is unknown. */
  problem?: string;
}

/** The jobs that ended in each step of the last minutes. */
export interface FinishedView {
  /** `counted` by this machine's workers, or from the finished jobs that the engine has `kept`. An older primary gives `none`. */
  source: 'counted' | 'kept' | 'none';
  from: number;
  stepMs: number;
  completed: number[];
  failed: number[];
}

export interface JobFacts {
  name: string;
  id: string;
  state: State;
  attempts: number;
  addedAt?: number;
  runAt?: number;
  startedAt?: number;
  finishedAt?: number;
}

export interface JobRow extends JobFacts {
  /** One line each. */
  data: string;
  error?: string;
}

export interface JobDetailView extends JobFacts {
  kind: 'job';
  data: string;
  result?: string;
  /** Absent until the handler has reported any. */
  progress?: string;
  /** The error, and then its causes, each after the one that it caused. */
  errors: { depth: number; title: string; stack: string }[];
  /** Absent if the engine doesn't give them. */
  logs?: string[];
  paging: Paging;
}

export interface SchedulesView {
  kind: 'schedules';
  schedules: ScheduleRow[];
  paging: Paging;
}

export interface ScheduleRow {
  name: string;
  /** Absent for a handler's own `cron`. */
  id?: string;
  cron?: string;
  timeZone?: string;
  everyMs?: number;
  /** Absent if no tick is left. */
  nextAt?: number;
  data?: string;
  /** How many later schedules of this queue the row stands for. */
  others?: number;
}

export interface MissingView {
  kind: 'missing';
  title: string;
  advice: string;
  /** Where to go on from here. */
  queue?: string;
}
