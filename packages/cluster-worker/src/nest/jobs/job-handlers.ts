import {
  Inject,
  Injectable,
  Module,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
  type OnModuleInit,
} from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import type { JobRuntime } from '../../jobs/job-runtime.js';
import type { JobHandler } from '../../jobs/job.js';
import { primaryConnection } from '../../messaging/transport/current-connection.js';
import type { CheckedModuleOptions } from '../cluster-worker.options.js';
import { Discovery } from '../discovery.js';
import { JOB, type JobMark } from './job.decorator.js';
import { LeaseCheck } from '../lease-check.js';
import { CLUSTER_WORKER_OPTIONS, JOB_RUNTIME } from '../tokens.js';

/** Finds the `@Job` methods, and runs them from after every bootstrap hook until before any shutdown hook. */
@Injectable()
class JobHandlers implements OnModuleInit, OnApplicationBootstrap, OnModuleDestroy {
  readonly #connection = primaryConnection();
  #starts: (() => void)[] = [];

  constructor(
    @Inject(JOB_RUNTIME) private readonly runtime: JobRuntime,
    @Inject(Discovery) private readonly discovery: Discovery,
    @Inject(LeaseCheck) private readonly leaseCheck: LeaseCheck,
    @Inject(CLUSTER_WORKER_OPTIONS) private readonly options: CheckedModuleOptions,
    @Inject(ModulesContainer) modules: ModulesContainer,
  ) {
    // Nest calls a hook module by module, in the order of `distance`, and has none for "after all" or "before all".
    for (const module of modules.values()) {
      if (module.metatype === JobHandlersModule) module.distance = -Infinity;
      if (module.metatype === EarlyDrainModule) module.distance = Infinity;
    }
  }

  async onModuleInit(): Promise<void> {
    try {
      const methods = this.discovery.find<JobMark>(JOB);
      this.#starts = methods.map(({ label, mark, call }) => {
        const handler: JobHandler = (data, job) => call([data, job], job);
        return this.runtime.prepare(`@Job on ${label}`, mark.name, handler, mark.options);
      });
      if (methods.some(({ mark }) => this.#isScheduledHere(mark))) await this.leaseCheck.verify();
      await this.runtime.engine.opened;
    } catch (error) {
      // Nest calls no shutdown hook of an app that has failed to start.
      await this.runtime.close();
      throw error;
    }
  }

  onApplicationBootstrap(): void {
    for (const start of this.#starts) start();
  }

  onModuleDestroy(): Promise<void> {
    return this.runtime.drain();
  }

  #isScheduledHere({ options: { cron, role = this.options.role } }: JobMark): boolean {
    return cron !== undefined && (role === undefined || !this.#connection || this.#connection.role === role);
  }
}

/** Nest 10 shuts modules down in the order in which it started them, and later versions in reverse. */
@Module({})
class EarlyDrainModule implements OnModuleDestroy {
  constructor(@Inject(JOB_RUNTIME) private readonly runtime: JobRuntime) {}

  onModuleDestroy(): Promise<void> {
    return this.runtime.drain();
  }
}

/** A module of its own, so that its hooks can have their own place in the order. */
@Module({ imports: [EarlyDrainModule], providers: [Discovery, JobHandlers] })
export class JobHandlersModule {}
