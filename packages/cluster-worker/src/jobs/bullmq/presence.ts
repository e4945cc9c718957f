import { ignore } from '@penstock/rate-limit/internal-base';
import type { Queue } from 'bullmq';

/** Fields of a queue's meta data: the `concurrency` in its handler's code, and when a handler was last there. */
export const DECLARED = 'penstock.declared';
const SEEN_AT = 'penstock.seenAt';

/** Locks are extended by the longest `timeoutMs`, up to this. A crashed process's jobs wait as long. */
export const LONGEST_HOLD_MS = 10 * 60_000;
export const PRESENCE_INTERVAL_MS = 5000;
/** How long a name may be without a handler, as during a restart, before it counts as unhandled. */
const RESTART_MS = 30_000;

export function markPresence(queue: Queue): Promise<unknown> {
  return queue.getBackend().setQueueMeta({ [SEEN_AT]: Date.now() });
}

/** Whether no handler of Penstock's has been there lately, and there is no sign of another worker. */
export async function isUnhandled(queue: Queue): Promise<boolean> {
  const since = Date.now() - RESTART_MS;
  const [declared, seenAt] = await queue.getBackend().getQueueMetaFields([DECLARED, SEEN_AT]);
  if (Number(seenAt) > since) return false;
  // Counting needs CLIENT LIST on Redis, which jobs can do without.
  const workers = await queue.getWorkersCount().catch(ignore);
  if (declared === null) return workers === 0;
  return !workers && (await hasStoodStill(queue, since));
}

/** Workers of an earlier release mark no presence, and one that holds its thread can't. Their jobs show them. */
async function hasStoodStill(queue: Queue, since: number): Promise<boolean> {
  const lately = await queue.getJobs(['active', 'completed', 'failed'], 0, 0);
  const workedUntil = lately.map((job) => job.finishedOn ?? (job.processedOn ?? 0) + LONGEST_HOLD_MS);
  return workedUntil.every((time) => time <= since);
}
