import { checks, consoleLogger } from '@penstock/rate-limit/internal-base';
import {
  checkRegistry,
  aggregatorFor,
  register,
  registerTotals,
  type Family,
  type Sample,
} from '@penstock/rate-limit/internal-metrics';
import type { MetricsRegistry } from '@penstock/rate-limit/prometheus';
import type { JobClient } from '../jobs/job-client.js';
import type { WorkerState } from '../messaging/address.js';
import type { Overview } from '../messaging/protocol.js';
import { processMessenger } from '../messaging/single-process.js';
import { attemptFamilies, jobMeter } from './job-meter.js';
import { sharedWithTimeout, readQueues } from './queue-summaries.js';
import { fromPrimary } from './metrics-reporter.js';

const where = 'registerClusterMetrics';
const checkJobs = checks.withMethods('the JobService, or what createJobs returned', 'counts', 'pause');
const WORKER_STATES: WorkerState[] = ['starting', 'ready', 'restarting', 'draining'];

const WORKERS: Family = { name: 'penstock_workers', type: 'gauge', help: 'Workers by role and state.' };
const RESTARTS: Family = {
  name: 'penstock_worker_restarts_total',
  type: 'counter',
  help: 'Times that a worker was started again, reloads aside.',
};
const JOBS: Family = {
  name: 'penstock_jobs',
  type: 'gauge',
  help: 'Jobs by name and state. Finished ones count while they are kept.',
};
const OLDEST_WAITING: Family = {
  name: 'penstock_jobs_oldest_waiting_seconds',
  type: 'gauge',
  help: 'Time for which the oldest waiting job has been due, or 0 if none waits.',
};
const PAUSED: Family = {
  name: 'penstock_jobs_paused',
  type: 'gauge',
  help: '1 if jobs of this name are paused, else 0.',
};
const ENGINE_UP: Family = {
  name: 'penstock_job_engine_up',
  type: 'gauge',
  help: '1 if the job engine answered this scrape, else 0.',
};

/**
 * Adds workers and restarts to a prom-client registry and, given the job service, jobs with their duration and wait.
 * Under `runCluster`, call it in every worker that runs jobs or is scraped: each then gives the cluster's totals.
 *
 * @returns the function that stops counting this service's jobs. What it has counted stays in the totals.
 *
 * @example
 * registerClusterMetrics(register, app.get(JobService));
 */
export function registerClusterMetrics(registry: MetricsRegistry, jobs?: JobClient): () => void {
  checkRegistry(registry, { where, name: 'registry' });
  if (jobs !== undefined) checkJobs(jobs, { where, name: 'jobs' });

  const messenger = processMessenger(consoleLogger);
  register(registry, [WORKERS, RESTARTS], async () => workerSamples(await fromPrimary(messenger.overview())));
  registerTotals(registry, Object.values(attemptFamilies));
  if (!jobs) return () => {};

  const readSamples = sharedWithTimeout(() => queueSamples(jobs));
  // The other metrics matter most while the engine is down, so that doesn't fail the scrape.
  register(registry, [JOBS, OLDEST_WAITING, PAUSED, ENGINE_UP], () =>
    readSamples().catch(() => [engineUp(jobs, 0)]),
  );
  return aggregatorFor(registry).watch(jobs, () => jobMeter(jobs));
}

function workerSamples({ workers, restarts }: Overview): Sample[] {
  const roles = new Set([...Object.keys(restarts), ...workers.map(({ role }) => role)]);
  return [...roles].flatMap((role) => [
    { name: RESTARTS.name, labels: { role }, value: restarts[role] ?? 0 },
    ...WORKER_STATES.map((state) => ({
      name: WORKERS.name,
      labels: { role, state },
      value: workers.filter((worker) => worker.role === role && worker.state === state).length,
    })),
  ]);
}

async function queueSamples(jobs: JobClient): Promise<Sample[]> {
  const queues = await readQueues(jobs, await jobs.names());
  const samples = queues.flatMap(({ name, isPaused, counts, oldestWaitingMs }) => [
    { name: PAUSED.name, labels: { name }, value: Number(isPaused) },
    ...(oldestWaitingMs === undefined
      ? []
      : [{ name: OLDEST_WAITING.name, labels: { name }, value: oldestWaitingMs / 1000 }]),
    ...Object.entries(counts).map(([state, value]) => ({ name: JOBS.name, labels: { name, state }, value })),
  ]);
  return [...samples, engineUp(jobs, 1)];
}

function engineUp(jobs: JobClient, value: number): Sample {
  return { name: ENGINE_UP.name, labels: { engine: jobs.runtime.engine.kind }, value };
}
