import type { Duration, Logger, Store } from '@penstock/rate-limit/core';
import type { WorkerInfo } from '../../messaging/address.js';
import type { Cluster, Worker, WorkerConfig } from '../cluster-api.js';

/**
 * Boots one worker, which is ready when this resolves. Return the app, or anything else with a `close()`, to
 * have it closed after the drain.
 */
export type StartWorker = (worker: Worker) => unknown;

/** One kind of worker. */
export interface RoleOptions {
  /** How many to start, from 0 up. Default `'auto'`: `WEB_CONCURRENCY`, else the CPUs this process may use. */
  workers?: number | 'auto' | (string & {});
  /** Needed unless the role has `exec`. */
  start?: StartWorker;
  /** JSON for `worker.config`. */
  config?: object;
  /** Joins the primary's environment. */
  env?: Record<string, string | number | boolean | undefined>;
  /** Node's flags, in place of the primary's. */
  execArgv?: string[];
  /** An entry file of the role's own, which calls `runCluster({ start })`. */
  exec?: string | URL;
  /** Requests to the role that each worker handles at once. Further ones wait their turn. Default: no limit. */
  maxInFlight?: number;
  /** Messages that may wait for the role, or for one of its workers. Default 10,000. */
  maxQueued?: number;
}

/** When a worker that has crashed is started again. A minute of health resets the count. */
export interface RestartOptions {
  /** Restarts in a row before the worker is given up. Default 10. */
  maxAttempts?: number;
  /** The first wait, which doubles each time. Default 100. */
  backoffMs?: Duration;
  /** Default `'30s'`. */
  maxBackoffMs?: Duration;
}

/** The options of `runCluster`. Give either `start` or `roles`. */
export interface ClusterOptions extends Pick<RoleOptions, 'workers'> {
  /** Boots a worker of the role `'worker'`. */
  start?: StartWorker;
  roles?: Record<string, RoleOptions>;
  /** Runs once, in the primary, when the first workers are all ready. If it throws, the cluster stops. */
  primary?: (cluster: Cluster) => unknown;
  /** `false` runs one worker of each role in this process, for a debugger. So does pm2's cluster mode. */
  fork?: boolean;
  /** Runs in the primary before a worker's first start. What it returns joins `worker.config`. */
  beforeEach?: (worker: WorkerInfo & { config: WorkerConfig }) => unknown;
  /** Runs in the primary after a worker's final stop, or when it is given up. */
  afterEach?: (worker: WorkerInfo & { config: WorkerConfig }) => unknown;
  restart?: RestartOptions;
  /** A worker that isn't ready by then is killed. Default `'60s'`. */
  startTimeoutMs?: Duration;
  /** Work that is still open by then is aborted, so that `close()` still runs. Default `'15s'`. */
  drainTimeoutMs?: Duration;
  /** A worker that hasn't ended by then, counted from the start of its drain, is killed. Default `'25s'`. */
  stopTimeoutMs?: Duration;
  /** Kills a worker whose event loop is stuck for this long. Off by default. */
  hangTimeoutMs?: Duration;
  /** Replaces a worker whose resident memory passes this many MiB, without dropping a request. Off by default. */
  maxMemoryMb?: number;
  /** What the primary serves to the workers. Default: a `MemoryStore`. */
  store?: Store;
  /** Default: the console. `false` is silent. */
  logger?: Logger | false;
}
