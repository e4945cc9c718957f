import { Histogram, type Family, type Meter, type Sample } from '@penstock/rate-limit/internal-metrics';
import type { JobClient } from '../jobs/job-client.js';

const BOUNDS = [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 900, 3600];

export const attemptFamilies = {
  attempts: {
    name: 'penstock_job_attempts_total',
    type: 'counter',
    help: 'Attempts at jobs that have ended, by outcome.',
  },
  duration: {
    name: 'penstock_job_duration_seconds',
    type: 'histogram',
    help: "Time that an attempt's handler ran.",
  },
  wait: {
    name: 'penstock_job_wait_seconds',
    type: 'histogram',
    help: 'Time from when an attempt could have started until it did.',
  },
} as const satisfies Record<string, Family>;

class Attempts {
  readonly outcomes = { completed: 0, retrying: 0, failed: 0 };
  readonly duration = new Histogram(BOUNDS);
  readonly wait = new Histogram(BOUNDS);

  samples(name: string): Sample[] {
    const { attempts, duration, wait } = attemptFamilies;
    return [
      ...Object.entries(this.outcomes).map(([outcome, value]) => ({
        name: attempts.name,
        labels: { name, outcome },
        value,
      })),
      ...this.duration.samples(duration.name, { name }),
      ...this.wait.samples(wait.name, { name }),
    ];
  }
}

/** Counts and times the attempts that end in this process. */
export function jobMeter(jobs: JobClient): Meter {
  const byName = new Map<string, Attempts>();
  return {
    stop: jobs.runtime.runner.onAttempt(({ name, outcome, durationMs, waitMs }) => {
      let attempts = byName.get(name);
      if (!attempts) byName.set(name, (attempts = new Attempts()));
      attempts.outcomes[outcome]++;
      attempts.duration.observe(durationMs);
      attempts.wait.observe(waitMs);
    }),
    read: () => ({ counters: [...byName].flatMap(([name, attempts]) => attempts.samples(name)), states: [] }),
  };
}
