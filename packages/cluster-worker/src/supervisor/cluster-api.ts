import type { WorkerInfo } from '../messaging/address.js';
import type { ClusterClient } from '../messaging/cluster-client.js';

/** A worker's `config`: JSON from its role, from `spawn` and from `beforeEach`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the app knows what it put there
export type WorkerConfig = Record<string, any>;

/** What `start` is given. */
export interface Worker extends ClusterClient {
  /** Counts from 1, and survives a restart or reload. */
  readonly id: number;
  /** Such as `'web-2'`. It survives a restart or reload. */
  readonly name: string;
  readonly role: string;
  readonly config: WorkerConfig;
  /** Aborts when draining begins. */
  readonly signal: AbortSignal;
  /** Writes a line through the primary's logger, after this worker's name. `'info'` is `'log'`. */
  log(level: 'log' | 'info' | 'warn' | 'error', message: string): void;
}

/** How a worker's process ended. */
export interface WorkerExit {
  code: number | null;
  signal: string | null;
  /** False if it was told to stop and did so in time. */
  crashed: boolean;
}

/** The events of a cluster, and what their listeners are given. */
export interface ClusterEvents {
  /** A process has loaded, and is about to call `start`. */
  online: [worker: WorkerInfo];
  /** Its `start` has resolved. */
  ready: [worker: WorkerInfo];
  /** A process has ended, for any reason. */
  exit: [worker: WorkerInfo, exit: WorkerExit];
  /** A worker will be started again after `delayMs`. */
  restart: [worker: WorkerInfo, restart: { attempt: number; delayMs: number }];
  /** A worker has used up `restart.maxAttempts`. */
  'gave-up': [worker: WorkerInfo];
  reloaded: [];
  /** The cluster has stopped, and the primary is about to exit. `stopWorker` and `scale` never stop the cluster. */
  stopped: [];
}

export type ClusterListener<Event extends keyof ClusterEvents> = (...args: ClusterEvents[Event]) => unknown;

/** What the primary uses to control the cluster. */
export interface Cluster extends ClusterClient {
  /** Aborts when the cluster begins to stop. */
  readonly signal: AbortSignal;
  /** Calls `listener` at each such event. What it throws is logged. */
  on<Event extends keyof ClusterEvents>(event: Event, listener: ClusterListener<Event>): this;
  off<Event extends keyof ClusterEvents>(event: Event, listener: ClusterListener<Event>): this;
}
