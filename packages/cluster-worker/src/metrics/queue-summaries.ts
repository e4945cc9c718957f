import { PenstockError, within } from '@penstock/rate-limit/internal-base';
import type { JobClient } from '../jobs/job-client.js';
import type { JobCounts } from '../jobs/job.js';

const ENGINE_TIMEOUT_MS = 2500;

export interface QueueSummary {
  readonly name: string;
  readonly isPaused: boolean;
  readonly counts: JobCounts;
  /** 0 if none waits. Absent if the engine can't say, as under an older primary. */
  readonly oldestWaitingMs?: number;
}

export function readQueues(jobs: JobClient, names: readonly string[]): Promise<QueueSummary[]> {
  const { engine, clock } = jobs.runtime;
  return Promise.all(
    names.map(async (name) => {
      const [isPaused, counts] = await Promise.all([engine.isPaused(name), jobs.counts(name)]);
      if (counts.waiting === 0) return { name, isPaused, counts, oldestWaitingMs: 0 };
      // A database user who may only count jobs still gets the counts.
      const since = await engine.waitingSince(name).catch(() => undefined);
      const oldestWaitingMs = since === undefined ? undefined : Math.max(0, clock.now() - since);
      return { name, isPaused, counts, oldestWaitingMs };
    }),
  );
}

/** Calls to an engine that is down may hang. So callers share one `read`, and each has a timeout. */
export function sharedWithTimeout<T>(read: () => Promise<T>): () => Promise<T> {
  let reading: Promise<T> | undefined;
  return () => {
    reading ??= read().finally(() => (reading = undefined));
    return fromEngine(reading, ENGINE_TIMEOUT_MS);
  };
}

export function fromEngine<T>(answer: Promise<T>, timeoutMs: number): Promise<T> {
  return within(timeoutMs, answer, () => {
    throw new PenstockError('PENSTOCK_REQUEST_TIMEOUT', 'The job engine is not answering.');
  });
}
