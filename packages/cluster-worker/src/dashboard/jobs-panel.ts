import { isSetupError } from '@penstock/rate-limit/internal';
import { messageOf } from '@penstock/rate-limit/internal-base';
import type { JobClient } from '../jobs/job-client.js';
import { sharedWithTimeout, readQueues, type QueueSummary } from '../metrics/queue-summaries.js';
import type { ActionResult } from './actions.js';
import { performOnJobs, type JobAction } from './job-actions.js';
import { showFailedJob } from './show-job.js';
import type { FailedJobView, JobsView } from './view.js';

const SHOWN_QUEUES = 100;
const SHOWN_FAILED = 20;
/** Failed jobs come with all their data, so they are read one by one, and only until the answer is this late. */
const FAILED_READ_MS = 500;
/** They are read again when their count changes, or after this. */
const FAILED_FRESH_MS = 5000;
/** After a slow read, the next one waits this many times as long, whatever changes. */
const SLOW_READ_PAUSE = 30;

/** The queues and failed jobs of the overview, and what can be done to them. */
export class JobsPanel {
  readonly #read = sharedWithTimeout(() => this.#readNow());
  #failed: { counts: string; readAt: number; tookMs: number; jobs: FailedJobView[] } | undefined;

  constructor(private readonly jobs: JobClient) {}

  /** Never rejects: the rest of the page matters most while the engine is down. */
  async view(): Promise<JobsView> {
    const engine = this.jobs.runtime.engine.kind;
    try {
      return { engine, ...(await this.#read()) };
    } catch (error) {
      const isMisconfigured = isSetupError(error);
      return { engine, problem: messageOf(error), isMisconfigured, queues: [], hiddenQueues: 0, failed: [] };
    }
  }

  async perform(action: JobAction): Promise<ActionResult> {
    const result = await performOnJobs(this.jobs, action);
    this.#failed = undefined;
    return result;
  }

  async #readNow(): Promise<Omit<JobsView, 'engine'>> {
    const names = await this.jobs.names();
    const queues = await readQueues(this.jobs, names.slice(0, SHOWN_QUEUES));
    const failed = await this.#failedOf(
      queues.filter(({ counts }) => counts.failed > 0).slice(0, SHOWN_FAILED),
    );
    return { queues, hiddenQueues: names.length - queues.length, failed };
  }

  /** The newest of each queue, in equal shares. */
  async #failedOf(queues: QueueSummary[]): Promise<FailedJobView[]> {
    const counts = JSON.stringify(queues.map(({ name, counts }) => [name, counts.failed]));
    const readAt = performance.now();
    const last = this.#failed;
    if (last) {
      const pauseMs = last.tookMs > FAILED_READ_MS ? last.tookMs * SLOW_READ_PAUSE : 0;
      const freshMs = Math.max(pauseMs, last.counts === counts ? FAILED_FRESH_MS : 0);
      if (readAt - last.readAt < freshMs && queues.length > 0) return last.jobs;
    }
    const jobs = await this.#readFailed(queues, readAt + FAILED_READ_MS);
    this.#failed = { counts, readAt, tookMs: performance.now() - readAt, jobs };
    return jobs;
  }

  async #readFailed(queues: QueueSummary[], deadline: number): Promise<FailedJobView[]> {
    // By id, since a job that fails meanwhile moves the others down.
    const shown = queues.map(() => new Map<string, FailedJobView>());
    for (let offset = 0; offset < Math.floor(SHOWN_FAILED / queues.length); offset++) {
      const unread = [...queues.entries()].filter(([, { counts }]) => offset < counts.failed);
      if (unread.length === 0) break;
      for (const [index, { name }] of unread) {
        if (performance.now() > deadline) break;
        const [job] = await this.jobs.list(name, 'failed', { limit: 1, offset });
        if (job) shown[index].set(job.id, showFailedJob(job));
      }
    }
    return shown.flatMap((byId) => [...byId.values()]);
  }
}
