import { Inject, Injectable, Optional, type OnModuleDestroy } from '@nestjs/common';
import * as terminus from '@nestjs/terminus';
import type { Duration, Store } from '@penstock/rate-limit/core';
import { healthOf, RATE_LIMIT_STORE, tryWrite } from '@penstock/rate-limit/internal';
import { checkOptions, checks, PenstockError, within } from '@penstock/rate-limit/internal-base';
import type { JobRuntime } from '../jobs/job-runtime.js';
import { primaryConnection } from '../messaging/transport/current-connection.js';
import { CLUSTER_WORKER_STORE, JOB_RUNTIME } from '../nest/tokens.js';

/** The options of a check that asks a server. */
export interface HealthCheckOptions {
  /** How long to wait for the answer. Default `'1s'`. */
  timeoutMs?: Duration;
}

const optionsSchema = { timeoutMs: checks.duration() };

/**
 * Health checks for @nestjs/terminus. Add it to the `providers` of the module that has your health controller.
 * Each method takes the key that its result gets in the report.
 */
@Injectable()
export class PenstockHealthIndicator implements OnModuleDestroy {
  readonly #connection = primaryConnection();
  #isClosing = false;

  /** @internal */
  constructor(
    @Optional() @Inject(RATE_LIMIT_STORE) private readonly limitStore?: Store,
    @Optional() @Inject(CLUSTER_WORKER_STORE) private readonly leaseStore?: Store,
    @Optional() @Inject(JOB_RUNTIME) private readonly runtime?: JobRuntime,
  ) {}

  /** Down while the store of `RateLimitModule` or of `ClusterWorkerModule` takes no write. */
  async checkStore(key = 'store', options?: HealthCheckOptions): Promise<terminus.HealthIndicatorResult> {
    const timeoutMs = timeoutOf('checkStore', options);
    const stores = [...new Set([this.limitStore, this.leaseStore])].filter((store) => store !== undefined);
    if (stores.length === 0) throw noModule('checkStore', 'RateLimitModule or ClusterWorkerModule');
    const codes = await Promise.all(stores.map((store) => this.#problemOfStore(store, timeoutMs)));
    const failed = codes.findIndex(Boolean);
    return report(key, failed < 0, { store: stores[Math.max(failed, 0)].name, code: codes[failed] });
  }

  /** Down while the job engine doesn't answer. */
  async checkJobs(key = 'jobs', options?: HealthCheckOptions): Promise<terminus.HealthIndicatorResult> {
    const timeoutMs = timeoutOf('checkJobs', options);
    if (!this.runtime) throw noModule('checkJobs', 'ClusterWorkerModule');
    const { engine } = this.runtime;
    const code = await problemOf(() => engine.names(), timeoutMs, 'PENSTOCK_JOBS_UNAVAILABLE');
    return report(key, !code, { engine: engine.kind, code });
  }

  /** Down once this worker drains, or the app closes. */
  async checkWorker(key = 'worker'): Promise<terminus.HealthIndicatorResult> {
    const draining = this.#isClosing || this.#connection?.draining.aborted === true;
    return report(key, !draining, { draining });
  }

  /** @internal */
  onModuleDestroy(): void {
    this.#isClosing = true;
  }

  /** An idle app wouldn't notice an outage, so the store is asked. A slow answer here starts no failover. */
  async #problemOfStore(store: Store, timeoutMs: number): Promise<string | undefined> {
    const { state, problem } = healthOf(store);
    if (state === 'down') return problem?.code ?? 'PENSTOCK_STORE_UNAVAILABLE';
    const kind = store === this.limitStore ? 'counter' : 'lease';
    return problemOf(() => tryWrite(store, kind), timeoutMs, 'PENSTOCK_STORE_UNAVAILABLE');
  }
}

function timeoutOf(method: string, options: HealthCheckOptions | undefined): number {
  return checkOptions(`PenstockHealthIndicator.${method}`, options, optionsSchema).timeoutMs ?? 1000;
}

/** Only a code, since a health route is often public, and a driver's message may name a host or a user. */
async function problemOf(ask: () => unknown, timeoutMs: number, outage: string): Promise<string | undefined> {
  try {
    const answered = Promise.resolve(ask()).then(() => undefined);
    return await within(timeoutMs, answered, () => outage);
  } catch (error) {
    return error instanceof PenstockError ? error.code : outage;
  }
}

function report(key: string, isUp: boolean, details: object): terminus.HealthIndicatorResult {
  const result = { [key]: { status: isUp ? ('up' as const) : ('down' as const), ...details } };
  // Terminus 10 takes any result as healthy, unless it is thrown. Terminus 12 no longer has the class for that.
  const { HealthCheckError } = { ...terminus } as {
    HealthCheckError?: new (message: string, causes: object) => Error;
  };
  if (!isUp && HealthCheckError) throw new HealthCheckError(`${key} is down`, result);
  return result;
}

function noModule(method: string, modules: string): PenstockError {
  const message = `PenstockHealthIndicator.${method} needs ${modules}. Import it in the root module.`;
  return new PenstockError('PENSTOCK_NO_MODULE', message);
}
