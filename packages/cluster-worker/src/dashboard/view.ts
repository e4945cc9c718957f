/** What the server and the page say to each other. It imports nothing, because the page is compiled apart. */

/** Carries an `Action` as percent-encoded JSON. No form can set a header, and it needs no body parser. */
export const ACTION_HEADER = 'x-penstock-action';

/** Carries an `Address`, in a request for the data of any view but the overview. */
export const ADDRESS_HEADER = 'x-penstock-address';

export const STATES = ['waiting', 'delayed', 'active', 'completed', 'failed'] as const;
export type State = (typeof STATES)[number];

export type Action =
  | { type: 'reset'; budget: string; key: string }
  | { type: 'retry' | 'cancel' | 'remove'; name: string; id: string }
  | { type: 'clear'; name: string; state: Exclude<State, 'active'> }
  | { type: 'pause' | 'resume' | 'retryAll'; name: string };

/** Everything that the overview shows. */
export interface View {
  machine: string;
  /** Unix seconds, one for each value of a `RatesView`. */
  times: number[];
  total: RatesView;
  /** The busiest of the last minutes, by name. Counts are since the cluster started. */
  budgets: BudgetView[];
  /** How many more budgets there are. */
  quietBudgets: number;
  mostRefused: { budget: string; key: string; count: number }[];
  /** Absent without the `overload` option. */
  overload?: OverloadView;
  stores: StoreView[];
  workers: WorkerView[];
  /** Absent without `ClusterWorkerModule`. */
  jobs?: JobsView;
}

/** Calls a second. */
export interface RatesView {
  allowed: number[];
  refused: number[];
}

export interface BudgetView {
  name: string;
  allowed: number;
  refused: number;
  rates: RatesView;
}

export interface OverloadView {
  /** Whether any worker is. */
  isOverloaded: boolean;
  /** The calls that were shed since the cluster started, and those that the budgets allowed. */
  shed: number;
  allowed: number;
  /** Shed calls a second. Absent if there were none in the last minutes. */
  rates?: number[];
}

export interface StoreView {
  name: string;
  isUp: boolean;
  /** The cause and the fix, if the store is down because it is set up wrongly. */
  problem?: string;
  errors: number;
  /** Absent for a store in the process's own memory. */
  meanLatencyMs?: number;
}

export interface WorkerView {
  name: string;
  role: string;
  state: 'starting' | 'ready' | 'restarting' | 'draining' | 'stopped' | 'not responding';
  restarts: number;
  isLeader: boolean;
  pid?: number;
  rssBytes?: number;
  loopDelayMs?: number;
}

export interface JobsView {
  engine: 'embedded' | 'bullmq';
  /** Why the lists are empty, if the engine failed. */
  problem?: string;
  /** Whether that is a wrong set-up, which waiting won't mend. */
  isMisconfigured?: boolean;
  queues: QueueView[];
  /** How many more queues there are. */
  hiddenQueues: number;
  failed: FailedJobView[];
}

export interface QueueView {
  name: string;
  isPaused: boolean;
  /** Handlers on this machine that still run after a timeout or a cancel. Absent if there is none. */
  heldSlots?: number;
  counts: Record<State, number>;
  /** 0 if none waits. Absent if the engine can't say. */
  oldestWaitingMs?: number;
}

export interface FailedJobView {
  name: string;
  id: string;
  attempts: number;
  error: string;
  stack: string;
  data: string;
}
