import { Global, Inject, Module, type OnApplicationShutdown } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import type { Limiter, Store } from '@penstock/rate-limit/core';
import { chooseStore, RATE_LIMIT_SERVICE, RATE_LIMIT_STORE } from '@penstock/rate-limit/internal';
import { checkConfiguredOnce, checks, conflictingOptions } from '@penstock/rate-limit/internal-base';
import { LeaderElection } from '../coordination/leader-election.js';
import { JobRuntime } from '../jobs/job-runtime.js';
import type { Messenger } from '../messaging/messenger.js';
import { processMessenger } from '../messaging/single-process.js';
import { checkModuleOptions, type CheckedModuleOptions } from './cluster-worker.options.js';
import { Discovery } from './discovery.js';
import { JobHandlersModule } from './jobs/job-handlers.js';
import { JobService } from './jobs/job.service.js';
import { LeaderElectionProvider } from './leader/leader-election.provider.js';
import { LeaderService } from './leader/leader.service.js';
import { LeaseCheck } from './lease-check.js';
import { LockService } from './lock.service.js';
import { logger } from './logger.js';
import { ClusterService } from './messages/cluster.service.js';
import { MessageHandlers } from './messages/message-handlers.js';
import {
  CHOSEN_STORE,
  CLUSTER_WORKER_OPTIONS,
  CLUSTER_WORKER_STORE,
  ELECTION,
  GIVEN_OPTIONS,
  JOB_RUNTIME,
  MESSENGER,
  MODULE_OVERRIDES,
  type ChosenStore,
  type ModuleOverrides,
} from './tokens.js';

const WHERE = 'ClusterWorkerModule';

interface NamedLimiters {
  limiterForJob(name: string, where: string): Limiter;
}

/** Holds the providers. Nest makes a static module once, however often `ClusterWorkerModule` is imported. */
@Global()
@Module({
  imports: [JobHandlersModule],
  providers: [
    {
      provide: CLUSTER_WORKER_OPTIONS,
      inject: [
        { token: GIVEN_OPTIONS, optional: true },
        ModulesContainer,
        { token: MODULE_OVERRIDES, optional: true },
      ],
      useFactory: optionsFor,
    },
    {
      provide: CHOSEN_STORE,
      inject: [CLUSTER_WORKER_OPTIONS, { token: RATE_LIMIT_STORE, optional: true }],
      useFactory: storeFor,
    },
    { provide: CLUSTER_WORKER_STORE, inject: [CHOSEN_STORE], useFactory: ({ store }: ChosenStore) => store },
    {
      provide: JOB_RUNTIME,
      inject: [
        CLUSTER_WORKER_OPTIONS,
        CLUSTER_WORKER_STORE,
        { token: RATE_LIMIT_SERVICE, optional: true },
        { token: MODULE_OVERRIDES, optional: true },
      ],
      useFactory: runtimeFor,
    },
    {
      provide: JobService,
      inject: [JOB_RUNTIME],
      useFactory: (runtime: JobRuntime) => new JobService(runtime),
    },
    LeaseCheck,
    Discovery,
    { provide: MESSENGER, inject: [CLUSTER_WORKER_STORE], useFactory: messengerFor },
    {
      provide: ELECTION,
      inject: [CLUSTER_WORKER_STORE, CLUSTER_WORKER_OPTIONS],
      useFactory: (store: Store, options: CheckedModuleOptions) =>
        new LeaderElection(store, options.leaderTtlMs, logger),
    },
    MessageHandlers,
    LeaderElectionProvider,
    ClusterService,
    LockService,
    LeaderService,
  ],
  exports: [
    JobService,
    JOB_RUNTIME,
    LeaseCheck,
    CLUSTER_WORKER_OPTIONS,
    CLUSTER_WORKER_STORE,
    ClusterService,
    LockService,
    LeaderService,
    MESSENGER,
    ELECTION,
  ],
})
export class ClusterWorkerCoreModule implements OnApplicationShutdown {
  constructor(
    @Inject(JOB_RUNTIME) private readonly runtime: JobRuntime,
    @Inject(CHOSEN_STORE) private readonly chosen: ChosenStore,
  ) {}

  /** The store stays open until now, because locks and the leader release their leases in `beforeApplicationShutdown`. */
  async onApplicationShutdown(): Promise<void> {
    await this.runtime.close();
    if (this.chosen.owned) await this.chosen.store.close();
  }
}

function optionsFor(
  given: CheckedModuleOptions | undefined,
  modules: ModulesContainer,
  overrides: ModuleOverrides | undefined,
): CheckedModuleOptions {
  checkConfiguredOnce(WHERE, modules.values(), GIVEN_OPTIONS);
  const options = given ?? checkModuleOptions(WHERE, undefined);
  if (overrides) return overrides.options(options);
  return environmentAllowsJobs() ? options : { ...options, runJobs: false };
}

/** A script that boots the app's own module can't change that module's options. */
function environmentAllowsJobs(): boolean {
  const value = process.env.PENSTOCK_RUN_JOBS?.trim();
  return !value || checks.boolean(value, { where: 'The environment', name: 'PENSTOCK_RUN_JOBS' });
}

function storeFor(options: CheckedModuleOptions, ofRateLimits: Store | undefined): ChosenStore {
  const hasNoStore =
    (options.store ?? options.redisUrl ?? options.redisOptions ?? options.clusterMode) === undefined;
  return ofRateLimits && hasNoStore ? { store: ofRateLimits, owned: false } : chooseStore(options, logger);
}

function runtimeFor(
  options: CheckedModuleOptions,
  store: Store,
  limiters: NamedLimiters | undefined,
  overrides: ModuleOverrides | undefined,
): JobRuntime {
  const namedLimiter = (name: string, where: string): Limiter => {
    if (limiters) return limiters.limiterForJob(name, where);
    const fix = 'Import RateLimitModule.forRoot({ limiters }), or give the job a limit of its own.';
    throw conflictingOptions(
      where,
      `"rateLimit.limiter" is ${JSON.stringify(name)}, but the app has no limiters. ${fix}`,
    );
  };
  const sources = { store, logger, namedLimiter };
  return overrides?.runtime(WHERE, options, sources) ?? new JobRuntime(WHERE, options, sources);
}

function messengerFor(store: Store): Messenger {
  const messenger = processMessenger(logger);
  messenger.offerStore(store);
  return messenger;
}
