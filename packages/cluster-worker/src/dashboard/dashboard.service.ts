import { Inject, Injectable, Optional, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type { RateLimitService, Store } from '@penstock/rate-limit';
import { RATE_LIMIT_SERVICE } from '@penstock/rate-limit/internal';
import { watchLimits, watchStore } from '@penstock/rate-limit/internal-metrics';
import { hostname } from 'node:os';
import type { Messenger } from '../messaging/messenger.js';
import { processMessenger } from '../messaging/single-process.js';
import { openReporter } from '../metrics/connect-reporter.js';
import { jobMeter } from '../metrics/job-meter.js';
import { fromPrimary } from '../metrics/metrics-reporter.js';
import { fromEngine } from '../metrics/queue-summaries.js';
import { JobService } from '../nest/jobs/job.service.js';
import { logger } from '../nest/logger.js';
import { CLUSTER_WORKER_STORE, MESSENGER } from '../nest/tokens.js';
import { done, refused, type ActionResult } from './actions.js';
import type { Address } from './address.js';
import type { BrowserAnswer, MissingView } from './browser-view.js';
import { clusterView } from './cluster-view.js';
import { cronMeter } from './crons.js';
import { heldSlotsMeter, withHeldSlots } from './held-slots.js';
import { JobBrowser } from './job-browser.js';
import { JobsPanel } from './jobs-panel.js';
import type { Action, View } from './view.js';

/** Less than the page waits, so that it can say what is wrong. */
const BROWSE_TIMEOUT_MS = 9000;
const NO_JOBS: MissingView = {
  kind: 'missing',
  title: 'This app has no jobs',
  advice: 'Import ClusterWorkerModule to run some.',
};

/** Reports this app's calls and jobs to the primary, and gathers what the page shows. Either module may be missing. */
@Injectable()
export class DashboardService implements OnModuleInit, OnApplicationShutdown {
  readonly #reporting = openReporter();
  readonly #messenger: Messenger;
  readonly #jobs: JobsPanel | undefined;
  readonly #browser: JobBrowser | undefined;
  readonly #stops: (() => void)[] = [];

  constructor(
    @Optional() @Inject(RATE_LIMIT_SERVICE) private readonly limits?: RateLimitService,
    @Optional() @Inject(CLUSTER_WORKER_STORE) private readonly store?: Store,
    @Optional() @Inject(JobService) private readonly jobs?: JobService,
    @Optional() @Inject(MESSENGER) messenger?: Messenger,
  ) {
    this.#messenger = messenger ?? processMessenger(logger);
    this.#jobs = jobs && new JobsPanel(jobs);
    this.#browser = jobs && new JobBrowser(jobs, this.#reporting.reporter);
  }

  onModuleInit(): void {
    const { reporter } = this.#reporting;
    reporter.start();
    if (this.limits)
      this.#stops.push(watchLimits(reporter, this.limits), reporter.watchRefusals(this.limits));
    if (this.store) this.#stops.push(watchStore(reporter, this.store));
    const { jobs } = this;
    if (!jobs) return;
    // A source has one meter. The first is shared with `registerClusterMetrics`, so that no attempt counts twice.
    this.#stops.push(
      reporter.watch(jobs, () => jobMeter(jobs)),
      reporter.watch({}, () => heldSlotsMeter(jobs)),
      reporter.watch({}, () => cronMeter(jobs)),
    );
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
    return {
      ...clusterView(snapshot, overview),
      jobs: jobs && { ...jobs, queues: withHeldSlots(jobs.queues, snapshot.totals.states) },
    };
  }

  async browse(address: Address): Promise<BrowserAnswer> {
    const view = this.#browser ? await fromEngine(this.#browser.view(address), BROWSE_TIMEOUT_MS) : NO_JOBS;
    return { ...view, machine: hostname(), now: Date.now() };
  }

  async perform(action: Action): Promise<ActionResult> {
    if (action.type !== 'reset') return this.#jobs?.perform(action) ?? refused('This app has no jobs.');
    const isKnown = await this.#reporting.reporter.reset({ budget: action.budget, key: action.key });
    return isKnown ? done() : refused('There is no such budget.');
  }
}
