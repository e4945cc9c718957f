import { Inject, Injectable, Optional, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type { RateLimitService, Store } from '@penstock/rate-limit';
import { RATE_LIMIT_SERVICE } from '@penstock/rate-limit/internal';
import { watchLimits, watchStore } from '@penstock/rate-limit/internal-metrics';
import type { Messenger } from '../messaging/messenger.js';
import { processMessenger } from '../messaging/single-process.js';
import { openReporter } from '../metrics/connect-reporter.js';
import { fromPrimary } from '../metrics/metrics-reporter.js';
import { JobService } from '../nest/jobs/job.service.js';
import { logger } from '../nest/logger.js';
import { CLUSTER_WORKER_STORE, MESSENGER } from '../nest/tokens.js';
import { clusterView } from './cluster-view.js';
import { heldSlotsMeter, withHeldSlots } from './held-slots.js';
import { JobsPanel } from './jobs-panel.js';
import type { Action, View } from './view.js';

/** Reports this app's calls to the primary, and gathers what the page shows. Either module may be missing. */
@Injectable()
export class DashboardService implements OnModuleInit, OnApplicationShutdown {
  readonly #reporting = openReporter();
  readonly #messenger: Messenger;
  readonly #jobs: JobsPanel | undefined;
  readonly #stops: (() => void)[] = [];

  constructor(
    @Optional() @Inject(RATE_LIMIT_SERVICE) private readonly limits?: RateLimitService,
    @Optional() @Inject(CLUSTER_WORKER_STORE) private readonly store?: Store,
    @Optional() @Inject(JobService) private readonly jobs?: JobService,
    @Optional() @Inject(MESSENGER) messenger?: Messenger,
  ) {
    this.#messenger = messenger ?? processMessenger(logger);
    this.#jobs = jobs && new JobsPanel(jobs);
  }

  onModuleInit(): void {
    const { reporter } = this.#reporting;
    reporter.start();
    if (this.limits)
      this.#stops.push(watchLimits(reporter, this.limits), reporter.watchRefusals(this.limits));
    if (this.store) this.#stops.push(watchStore(reporter, this.store));
    const { jobs } = this;
    // Watched under the panel, since `registerClusterMetrics` may watch the service itself.
    if (jobs && this.#jobs) this.#stops.push(reporter.watch(this.#jobs, () => heldSlotsMeter(jobs)));
  }

  onApplicationShutdown(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#reporting.close();
  }

  async view(): Promise<View> {
    const [snapshot, overview, jobs] = await Promise.all([
      this.#reporting.reporter.snapshot(),
      fromPrimary(this.#messenger.overview()),
      this.#jobs?.view(),
    ]);
    return { ...clusterView(snapshot, overview), jobs: jobs && withHeldSlots(jobs, snapshot.totals.states) };
  }

  /** Resolves with the reason if it can't be done. */
  async perform(action: Action): Promise<string | undefined> {
    if (action.type !== 'reset') return this.#jobs ? this.#jobs.perform(action) : 'This app has no jobs.';
    const isKnown = await this.#reporting.reporter.reset({ budget: action.budget, key: action.key });
    return isKnown ? undefined : 'There is no such budget.';
  }
}
