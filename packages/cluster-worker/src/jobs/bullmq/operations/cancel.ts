import { sleep } from '@penstock/rate-limit/internal-base';
import type { Queue } from 'bullmq';
import type { JobState } from '../../job.js';
import type { JobCommands } from '../connection/job-commands.js';
import { succeeds } from '../connection/server-errors.js';
import { errorOf, writeCrashRecord } from '../job-metadata.js';
import { DECLARED } from '../presence.js';
import { find, stateOf } from './read.js';
import { removeJob } from './remove.js';

/** How long `cancel` watches an active job, which may go back to the queue just as its worker is told. */
const CANCEL_POLLS = 40;
const CANCEL_POLL_MS = 25;
/** If a job ends sooner than this, `cancel` is still polling and sees how it ended. */
export const CANCEL_WATCHES_MS = (CANCEL_POLLS * CANCEL_POLL_MS) / 2;

/** `signal` tells the workers, since BullMQ's `cancelJob` reaches only one of this process. */
export async function cancel(
  queue: Queue,
  commands: JobCommands,
  id: string,
  signal: (stored: string) => Promise<unknown>,
): Promise<boolean> {
  const found = await find(queue, id, ['waiting', 'delayed', 'active']);
  if (!found) return false;
  const { job } = found;
  const stored = job.id as string;
  let state: JobState | undefined = found.state;
  let signalled = false;
  for (let poll = 0; poll < CANCEL_POLLS; poll++) {
    const removed = state !== 'active' && (await removeJob(queue, commands, job));
    if (removed) return removed === 'unfinished';
    const record = { deaths: 0, stalls: job.stalledCounter, isCancelled: true };
    if (!signalled && !(await succeeds(writeCrashRecord(job, record)))) return false;
    // Again and again, because the job may have been on its way to the worker the first time.
    if (poll % 8 === 0) await signal(stored);
    signalled = true;
    await sleep(CANCEL_POLL_MS);
    state = await stateOf(queue, stored);
    if (state === 'completed') return false;
    if (state === 'failed')
      return errorOf((await queue.getJob(stored)) ?? job).code === 'PENSTOCK_JOB_CANCELLED';
    if (state === undefined) break;
  }
  if (state !== undefined && state !== 'active')
    return (await removeJob(queue, commands, job)) === 'unfinished';
  // A worker of Penstock's finds the record later. A plain worker knows nothing of it.
  if (!(await queue.getBackend().hasQueueMetaField(DECLARED))) return false;
  // Until then, a new add must not join the cancelled job.
  await job.removeDeduplicationKey();
  return true;
}
