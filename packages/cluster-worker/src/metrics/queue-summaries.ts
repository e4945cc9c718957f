import { PenstockError, within } from '@penstock/rate-limit/internal-base';
import type { JobClient } from '../jobs/job-client.js';
import type { JobCounts } from '../jobs/job.js';

const ENGINE_TIMEOUT_MS = 2500;

export interface QueueSummary {
  readonly name: string;
  readonly isPaused: boolean;
  readonly counts: JobCounts;
}

export function readQueues(jobs: JobClient, names: readonly string[]): Promise<QueueSummary[]> {
  return Promise.all(
    names.map(async (name) => {
      const [isPaused, counts] = await Promise.all([jobs.inspector.isPaused(name), jobs.counts(name)]);
      return { name, isPaused, counts };
    }),
  );
}

/** Calls to an engine that is down may hang. So callers share one `read`, and each has a timeout. */
export function sharedWithTimeout<T>(read: () => Promise<T>): () => Promise<T> {
  let reading: Promise<T> | undefined;
  return () => {
    reading ??= read().finally(() => (reading = undefined));
    return within(ENGINE_TIMEOUT_MS, reading, () => {
      throw new PenstockError('PENSTOCK_REQUEST_TIMEOUT', 'The job engine is not answering.');
    });
  };
}
