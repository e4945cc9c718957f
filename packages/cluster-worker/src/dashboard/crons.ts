import type { Meter, Sample } from '@penstock/rate-limit/internal-metrics';
import type { JobClient } from '../jobs/job-client.js';
import { ticksOf } from '../jobs/schedules/cron-expression.js';
import type { ScheduleRow } from './browser-view.js';

const CRON = 'penstock_job_cron';

/** Reports the handlers' own schedules. No engine stores them, and the worker that serves the page may not know them. */
export function cronMeter(jobs: JobClient): Meter {
  return {
    read: () => ({
      counters: [],
      states: jobs.runtime.crons.map(({ name, cron, timeZone = '' }) => ({
        name: CRON,
        labels: { name, cron, timeZone },
        value: 1,
      })),
    }),
  };
}

/** The crons that this machine's processes have reported for a queue. */
export function cronsOf(name: string, states: readonly Sample[]): ScheduleRow[] {
  return states
    .filter((state) => state.name === CRON && state.labels.name === name)
    .map(({ labels: { cron, timeZone } }) => {
      const nextAt = ticksOf(cron, timeZone || undefined)(Date.now());
      return {
        name,
        cron,
        timeZone: timeZone || Intl.DateTimeFormat().resolvedOptions().timeZone,
        nextAt: nextAt === Infinity ? undefined : nextAt,
      };
    });
}
