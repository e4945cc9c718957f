import {
  Inject,
  Injectable,
  Module,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
  type OnModuleInit,
} from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { conflictingOptions, didYouMean, nearest } from '@penstock/rate-limit/internal-base';
import type { ProcessOptions } from '../../jobs/job-options.js';
import type { JobRuntime } from '../../jobs/job-runtime.js';
import type { JobHandler } from '../../jobs/job.js';
import { primaryConnection } from '../../messaging/transport/current-connection.js';
import type { CheckedModuleOptions } from '../cluster-worker.options.js';
import { Discovery, type MarkedMethod } from '../discovery.js';
import { JOB, type JobMark } from './job.decorator.js';
import { ON_JOB_FAILED } from './on-job-failed.decorator.js';
import { lastValue } from '../last-value.js';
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
      const methods = this.discovery.findHandlers<JobMark>(JOB);
      const listeners = this.discovery.findHandlers<string>(ON_JOB_FAILED);
      if (this.options.runJobs !== false) checkEachHasJob(listeners, methods);
      this.#starts = methods.map(({ label, mark: { name, options }, call }) => {
        const handler: JobHandler = (data, job) => lastValue(call([data, job], job), job);
        const onFailed = callingAll(listeners.filter(({ mark }) => mark === name));
        return this.runtime.prepare(`@Job on ${label}`, name, handler, { ...options, onFailed });
      });
      if (methods.some(({ mark }) => this.#isScheduledHere(mark))) await this.leaseCheck.verify();
      await this.runtime.opened();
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
    if (this.options.runJobs === false || cron === undefined) return false;
    return role === undefined || !this.#connection || this.#connection.role === role;
  }
}

function checkEachHasJob(listeners: MarkedMethod<string>[], methods: MarkedMethod<JobMark>[]): void {
  const names = methods.map(({ mark }) => mark.name);
  const stray = listeners.find(({ mark }) => !names.includes(mark));
  if (!stray) return;
  const problem = `no @Job in this app handles ${JSON.stringify(stray.mark)}, so it would never be called.`;
  throw conflictingOptions(
    `@OnJobFailed on ${stray.label}`,
    problem + didYouMean(nearest(stray.mark, names)),
  );
}

/** A method that throws doesn't keep the others from their clean-up. */
function callingAll(listeners: MarkedMethod<string>[]): ProcessOptions['onFailed'] {
  if (listeners.length === 0) return undefined;
  return async (data, error, job) => {
    const calls = listeners.map(async ({ call }) => lastValue(call([data, error, job], job)));
    await Promise.allSettled(calls);
    await Promise.all(calls);
  };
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
