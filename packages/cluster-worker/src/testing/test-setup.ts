import { MemoryStore } from '@penstock/rate-limit/core';
import type { Logger } from '@penstock/rate-limit/internal-base';
import { EmbeddedEngine } from '../jobs/embedded/embedded-engine.js';
import type { NewJob, Watcher } from '../jobs/engine.js';
import { JobRuntime } from '../jobs/job-runtime.js';
import type { LimiterSources } from '../jobs/running/job-rate-limiter.js';
import type { CheckedModuleOptions } from '../nest/cluster-worker.options.js';
import type { ModuleOverrides } from '../nest/tokens.js';
import { HandlerTracker } from './handler-tracker.js';
import { ManualClock } from './manual-clock.js';

/** Puts `ClusterWorkerModule` in this process's memory and on a manual clock, with its jobs held. */
export class TestSetup implements ModuleOverrides {
  readonly clock: ManualClock;
  readonly handlers = new HandlerTracker();

  constructor(now: number) {
    this.clock = new ManualClock(now);
  }

  options(given: CheckedModuleOptions): CheckedModuleOptions {
    const { engine, file, connection, lockMs, redisUrl, redisOptions, clusterMode, ...kept } = given;
    const store = new TestStore({ now: () => this.clock.now() });
    return { ...kept, store, runJobs: true, hooks: [this.handlers, ...(given.hooks ?? [])] };
  }

  runtime(where: string, options: CheckedModuleOptions, sources: LimiterSources): JobRuntime {
    const engine = new TestEngine(options, sources.logger, this);
    const runtime = new JobRuntime(where, options, sources, this.clock, engine);
    runtime.runner.setOnHold('testing', true);
    return runtime;
  }
}

/** Its limits follow the test's clock. Its leases don't, or moving the clock would take locks from their holders. */
class TestStore extends MemoryStore {
  override readonly leases = new MemoryStore().leases;
}

class TestEngine extends EmbeddedEngine {
  readonly #handlers: HandlerTracker;

  constructor(options: CheckedModuleOptions, logger: Logger, { clock, handlers }: TestSetup) {
    super(options, undefined, logger, clock);
    this.#handlers = handlers;
  }

  override run(job: NewJob, watcher: Watcher): void {
    super.run(job, this.#handlers.track(watcher));
  }

  override watch(name: string, id: string, watcher: Watcher): () => void {
    const tracked = this.#handlers.track(watcher);
    const unwatch = super.watch(name, id, tracked);
    return () => {
      tracked.stop();
      unwatch();
    };
  }
}
