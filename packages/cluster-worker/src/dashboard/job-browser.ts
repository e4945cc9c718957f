import { messageOf } from '@penstock/rate-limit/internal-base';
import type { Sample } from '@penstock/rate-limit/internal-metrics';
import type { JobClient } from '../jobs/job-client.js';
import type { MetricsReporter } from '../metrics/metrics-reporter.js';
import { parseSchedule } from '../jobs/schedules/schedule-options.js';
import { readQueues } from '../metrics/queue-summaries.js';
import type { Address } from './address.js';
import type { BrowserView, FinishedView, QueueDetailView, ScheduleRow } from './browser-view.js';
import { cronsOf } from './crons.js';
import { finishedView, recentSteps } from './finished-jobs.js';
import { withHeldSlots } from './held-slots.js';
import { pageOf, pagingOf, readPage } from './paging.js';
import { showJob, showJobRow, showSchedule } from './show-job.js';
import type { QueueView, State } from './view.js';

const QUEUES_PER_PAGE = 100;

type Rows = Pick<QueueDetailView, 'paging'> &
  Partial<Pick<QueueDetailView, 'jobs' | 'schedules' | 'problem'>>;

/** Reads what an address of the job browser shows. It reads one page, however long the queue is. */
export class JobBrowser {
  constructor(
    private readonly jobs: JobClient,
    private readonly reporter: MetricsReporter,
  ) {}

  async view(address: Address): Promise<BrowserView> {
    const { queue, job, page } = address;
    const names = await this.jobs.names();
    if (queue === undefined)
      return address.view === 'schedules' ? this.#allSchedules(names, page) : this.#queues(names, page);
    // On BullMQ, reading an unknown name would open a queue for it.
    if (!names.includes(queue)) {
      const advice = `No process has added or handled a job named “${queue}”.`;
      return { kind: 'missing', title: 'There is no such queue', advice };
    }
    return job === undefined ? this.#queue(queue, address) : this.#job(queue, job, page);
  }

  async #queues(allNames: string[], page: number | undefined): Promise<BrowserView> {
    const [names, paging] = pageOf(allNames, page, QUEUES_PER_PAGE);
    const [queues, states] = await Promise.all([readQueues(this.jobs, names), this.#states()]);
    const engine = this.jobs.runtime.engine.kind;
    return { kind: 'queues', engine, queues: withHeldSlots(queues, states), paging };
  }

  async #queue(name: string, address: Address): Promise<BrowserView> {
    const [summaries, states, finished, stored] = await Promise.all([
      readQueues(this.jobs, [name]),
      this.#states(),
      this.#finished(name),
      this.jobs.runtime.engine.schedules.count(name),
    ]);
    const [queue] = withHeldSlots(summaries, states);
    const crons = cronsOf(name, states);
    const tab = address.view === 'schedules' ? 'schedules' : (address.state ?? 'waiting');
    const rows = await (tab === 'schedules'
      ? this.#scheduleRows(name, crons, stored, address)
      : this.#jobRows(queue, tab, address.page));
    const scheduleCount = crons.length + stored;
    return { kind: 'queue', queue, finished, scheduleCount, tab, jobs: [], schedules: [], ...rows };
  }

  async #jobRows({ name, counts }: QueueView, state: State, page: number | undefined): Promise<Rows> {
    const paging = pagingOf(counts[state], page);
    try {
      return {
        paging,
        jobs: await readPage(paging, (range) => this.jobs.list(name, state, range), showJobRow),
      };
    } catch (error) {
      // An older primary gives only the first page, and the rest of the view still works.
      return { paging, problem: messageOf(error) };
    }
  }

  /** The handler's own `cron` stands above the first page. */
  async #scheduleRows(name: string, crons: ScheduleRow[], stored: number, address: Address): Promise<Rows> {
    if (address.schedule !== undefined) {
      const found = await findById(address.schedule, (id) =>
        this.jobs.runtime.engine.schedules.get(name, id),
      );
      const paging = pagingOf(0);
      if (found) return { paging, schedules: [showSchedule(name, parseSchedule(found))] };
      return { paging, problem: `No schedule has the id “${address.schedule}”.` };
    }
    const paging = pagingOf(stored, address.page);
    if (stored === 0) return { paging, schedules: crons };
    const rows = await readPage(
      paging,
      (range) => this.jobs.schedules(name, range),
      (schedule) => showSchedule(name, schedule),
    );
    return { paging, schedules: paging.page === 1 ? [...crons, ...rows] : rows };
  }

  async #job(queue: string, wanted: string, logPage: number | undefined): Promise<BrowserView> {
    const job = await findById(wanted, (id) => this.jobs.get(queue, id));
    if (job) return showJob(job, logPage);
    const advice = `“${queue}” has no job with the id “${wanted}”. It may have been removed, or is no longer kept.`;
    return { kind: 'missing', title: 'There is no such job', advice, queue };
  }

  /** Each queue's crons, and the soonest of the schedules that it was given at run time. */
  async #allSchedules(names: string[], page: number | undefined): Promise<BrowserView> {
    const soonestOf = async (name: string): Promise<ScheduleRow[]> => {
      const count = await this.jobs.runtime.engine.schedules.count(name);
      const soonest = count > 0 ? await this.jobs.schedules(name, { limit: 1 }) : [];
      return soonest.map((schedule) => ({ ...showSchedule(name, schedule), others: count - 1 }));
    };
    const [states, soonest] = await Promise.all([this.#states(), Promise.all(names.map(soonestOf))]);
    const rows = names.flatMap((name, index) => [...cronsOf(name, states), ...soonest[index]]);
    const [schedules, paging] = pageOf(rows, page, QUEUES_PER_PAGE);
    return { kind: 'schedules', schedules, paging };
  }

  async #finished(name: string): Promise<FinishedView> {
    const steps = recentSteps(Date.now());
    const [counted, kept] = await Promise.all([
      this.reporter.finishedJobs(name, steps),
      this.jobs.runtime.engine.countFinished(name, steps),
    ]);
    return finishedView(steps, counted, kept);
  }

  async #states(): Promise<readonly Sample[]> {
    return (await this.reporter.snapshot()).totals.states;
  }
}

/** An id may begin or end with a space, but more often one was pasted with it. No id has a NUL. */
async function findById<T>(id: string, get: (id: string) => Promise<T | undefined>): Promise<T | undefined> {
  for (const spelling of new Set([id, id.trim()])) {
    const found = spelling === '' || spelling.includes('\0') ? undefined : await get(spelling);
    if (found) return found;
  }
  return undefined;
}
