import { Injectable } from '@nestjs/common';
import { Job, JobService, UnrecoverableError, type JobContext } from '@penstock/cluster-worker';
import { setTimeout as sleep } from 'node:timers/promises';
import { orderLastMonth, renderReport, type Report, type ReportOrder } from './report.js';

@Injectable()
export class ReportsJobs {
  constructor(private readonly jobs: JobService) {}

  /** Each tenant gets five reports a second and three at once, and one tenant's backlog never holds up another's. */
  @Job(renderReport, {
    concurrency: 4,
    attempts: 3,
    timeoutMs: '30s',
    maxConcurrent: { max: 3, key: ({ tenant }) => tenant },
    rateLimit: { strategy: 'token-bucket', max: 5, windowMs: '1s', key: ({ tenant }) => tenant },
  })
  async render({ tenant, month }: ReportOrder, job: JobContext): Promise<Report> {
    const day = new Date(month);
    if (day > new Date()) throw new UnrecoverableError(`${month} has not begun yet.`);

    const lines = ['tenant,day,weekday'];
    for (; day.toISOString().startsWith(month); day.setUTCDate(day.getUTCDate() + 1)) {
      await sleep(5, undefined, { signal: job.signal }); // Where a real report would ask its database.
      lines.push(`${tenant},${day.toISOString().slice(0, 10)},${day.toUTCString().slice(0, 3)}`);
      void job.progress({ days: lines.length - 1 });
    }
    job.log(`Rendered ${lines.length - 1} days`);
    return { csv: lines.join('\n'), renderedBy: process.pid };
  }

  /** A subscription's tick. */
  @Job(orderLastMonth)
  async orderLastMonth({ tenant }: { tenant: string }): Promise<void> {
    const lastDay = new Date(new Date().setUTCDate(0));
    const month = lastDay.toISOString().slice(0, 7);
    await this.jobs.add(renderReport, { tenant, month }, { id: `${tenant}-${month}` });
  }

  /** Once a minute, however many workers and machines there are. */
  @Job('summarise-reports', { cron: '* * * * *' })
  async summarise(): Promise<void> {
    const { completed, failed, waiting, delayed } = await this.jobs.counts(renderReport);
    console.log(`Reports: ${completed} rendered, ${failed} failed, ${waiting + delayed} waiting.`);
  }
}
