import { closed } from '../../job-errors.js';
import type { JobState } from '../../job.js';
import type { Broker } from './broker.js';
import type { StoredJob } from './stored-job.js';

/** A step ends after this many changes, or this many jobs looked at. */
const CHANGES_PER_STEP = 1000;
const JOBS_PER_STEP = 20_000;

/**
 * Calls `change` for each job that is in `state` now and still is when its step comes. The event loop turns between
 * steps. Resolves to how often `change` returned true.
 */
export async function changeInSteps(
  broker: Broker,
  name: string,
  state: JobState,
  change: (job: StoredJob) => boolean,
): Promise<number> {
  const queue = broker.table.queues.get(name);
  if (!queue) return 0;
  const { lastOrder } = broker.table;
  const { size } = queue.jobs;
  let [seen, matched, changed] = [0, 0, 0];
  for (const job of queue.jobs.values()) {
    // Jobs that were added meanwhile come last.
    if (++seen > size || queue.counts[state] === 0) break;
    const matches = job.state === state && job.order <= lastOrder;
    if (matches && change(job)) changed++;
    if ((matches && ++matched % CHANGES_PER_STEP === 0) || seen % JOBS_PER_STEP === 0) {
      broker.wake();
      await new Promise<void>((resolve) => broker.clock.soon(resolve));
      if (broker.isStopped) throw closed();
    }
  }
  return changed;
}
