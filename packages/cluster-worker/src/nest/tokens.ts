import type { Store } from '@penstock/rate-limit/core';
import type { JobRuntime } from '../jobs/job-runtime.js';
import type { LimiterSources } from '../jobs/running/job-rate-limiter.js';
import type { CheckedModuleOptions } from './cluster-worker.options.js';

/** What `forRoot` or `forRootAsync` was given, after its checks. Absent if the module was only imported bare. */
export const GIVEN_OPTIONS = Symbol.for('penstock.cluster-worker.given-options');

/** The checked options that are in force. Durations are milliseconds. */
export const CLUSTER_WORKER_OPTIONS = Symbol.for('penstock.cluster-worker.options');

/** The `Store` that carries the module's leases and job limits. */
export const CLUSTER_WORKER_STORE = Symbol.for('penstock.cluster-worker.store');

/** This app's `Messenger`: its worker's, or one of its own without `runCluster`. */
export const MESSENGER = Symbol.for('penstock.cluster-worker.messenger');

/** The `LeaderElection`. Unlike `LeaderService`, injecting it doesn't make the process a candidate. */
export const ELECTION = Symbol.for('penstock.cluster-worker.election');

/** The `JobRuntime`. */
export const JOB_RUNTIME = Symbol.for('penstock.cluster-worker.job-runtime');

/** The store, as a `ChosenStore`. */
export const CHOSEN_STORE = Symbol.for('penstock.cluster-worker.chosen-store');

export interface ChosenStore {
  readonly store: Store;
  /** Whether the module made it, and so closes it. */
  readonly owned: boolean;
}

/** `ModuleOverrides`. Only `JobTestingModule` provides it. */
export const MODULE_OVERRIDES = Symbol.for('penstock.cluster-worker.overrides');

/** @internal */
export interface ModuleOverrides {
  options(given: CheckedModuleOptions): CheckedModuleOptions;
  runtime(where: string, options: CheckedModuleOptions, sources: LimiterSources): JobRuntime;
}
