import {
  Inject,
  Module,
  type DynamicModule,
  type OnApplicationShutdown,
  type Provider,
} from '@nestjs/common';
import type { Limiter, Store } from '@penstock/rate-limit/core';
import {
  chooseStore,
  conflictingOptions,
  optionProviders,
  RATE_LIMIT_SERVICE,
  RATE_LIMIT_STORE,
} from '@penstock/rate-limit/internal';
import { JobRuntime } from '../jobs/job-runtime.js';
import {
  checkModuleOptions,
  type CheckedModuleOptions,
  type ClusterWorkerAsyncOptions,
  type ClusterWorkerOptions,
} from './cluster-worker.options.js';
import { clusterExports, clusterProviders } from './cluster.providers.js';
import { JOB_RUNTIME, JobHandlersModule } from './job-handlers.js';
import { JobService } from './job.service.js';
import { logger } from './logger.js';
import { CLUSTER_WORKER_OPTIONS, CLUSTER_WORKER_STORE } from './tokens.js';

const CHOSEN_STORE = Symbol.for('penstock.cluster-worker.chosen-store');

interface ChosenStore {
  readonly store: Store;
  readonly owned: boolean;
}

interface NamedLimiters {
  limiter(name: string): Limiter;
}

/** Jobs, messages, locks and the leader, for the whole app. Import it once, with `forRoot` or `forRootAsync`. */
@Module({})
export class ClusterWorkerModule implements OnApplicationShutdown {
  /** Sets the module up. Without options, jobs are kept in the primary's memory. */
  static forRoot(options?: ClusterWorkerOptions): DynamicModule {
    const checked = checkModuleOptions('ClusterWorkerModule.forRoot', options);
    // Not `useValue`: Nest would walk through a store or a client to tell modules apart.
    return moduleWith([{ provide: CLUSTER_WORKER_OPTIONS, useFactory: () => checked }]);
  }

  /** The same, with options that come from other providers, such as `ConfigService`. */
  static forRootAsync(options: ClusterWorkerAsyncOptions): DynamicModule {
    const where = 'ClusterWorkerModule.forRootAsync';
    const providers = optionProviders(where, options, {
      provide: CLUSTER_WORKER_OPTIONS,
      method: 'createClusterWorkerOptions',
      check: (made) => checkModuleOptions(where, made),
    });
    return moduleWith(providers, options.imports);
  }

  /** @internal */
  constructor(
    @Inject(JOB_RUNTIME) private readonly runtime: JobRuntime,
    @Inject(CHOSEN_STORE) private readonly chosen: ChosenStore,
  ) {}

  /** Closes the engine, and the store if this module opened it. */
  async onApplicationShutdown(): Promise<void> {
    await this.runtime.close();
    if (this.chosen.owned) await this.chosen.store.close();
  }
}

function moduleWith(options: Provider[], imports: DynamicModule['imports'] = []): DynamicModule {
  return {
    module: ClusterWorkerModule,
    global: true,
    imports: [...imports, JobHandlersModule],
    providers: [
      ...options,
      {
        provide: CHOSEN_STORE,
        inject: [CLUSTER_WORKER_OPTIONS, { token: RATE_LIMIT_STORE, optional: true }],
        useFactory: storeFor,
      },
      {
        provide: CLUSTER_WORKER_STORE,
        inject: [CHOSEN_STORE],
        useFactory: ({ store }: ChosenStore) => store,
      },
      {
        provide: JOB_RUNTIME,
        inject: [CLUSTER_WORKER_OPTIONS, CLUSTER_WORKER_STORE, { token: RATE_LIMIT_SERVICE, optional: true }],
        useFactory: runtimeFor,
      },
      {
        provide: JobService,
        inject: [JOB_RUNTIME],
        useFactory: (runtime: JobRuntime) => new JobService(runtime),
      },
      ...clusterProviders,
    ],
    exports: [JobService, JOB_RUNTIME, CLUSTER_WORKER_OPTIONS, CLUSTER_WORKER_STORE, ...clusterExports],
  };
}

function storeFor(options: CheckedModuleOptions, ofRateLimits: Store | undefined): ChosenStore {
  const namesNone =
    (options.store ?? options.redisUrl ?? options.redisOptions ?? options.clusterMode) === undefined;
  return ofRateLimits && namesNone ? { store: ofRateLimits, owned: false } : chooseStore(options, logger);
}

function runtimeFor(
  options: CheckedModuleOptions,
  store: Store,
  limiters: NamedLimiters | undefined,
): JobRuntime {
  const namedLimiter = (name: string, where: string): Limiter => {
    if (limiters) return limiters.limiter(name);
    const fix = 'Import RateLimitModule.forRoot({ limiters }), or give the job a limit of its own.';
    throw conflictingOptions(
      where,
      `"rateLimit.limiter" is ${JSON.stringify(name)}, but the app has no limiters. ${fix}`,
    );
  };
  return new JobRuntime('ClusterWorkerModule', options, { store, logger, namedLimiter });
}
