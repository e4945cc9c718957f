import type { Meter, Sample } from '@penstock/rate-limit/internal-metrics';
import type { JobClient } from '../jobs/job-client.js';
import type { QueueView } from './view.js';

const HELD_SLOTS = 'penstock_job_held_slots';

/** Reports the handlers that still run after a timeout or a cancel. By process, since states are not added up. */
export function heldSlotsMeter(jobs: JobClient): Meter {
  const pid = String(process.pid);
  return {
    read: () => ({
      counters: [],
      states: [...jobs.runtime.runner.heldSlots()].map(([name, value]) => ({
        name: HELD_SLOTS,
        labels: { name, pid },
        value,
      })),
    }),
  };
}

/** Gives each queue the slots that are held in all processes of this machine. */
export function withHeldSlots(queues: readonly QueueView[], states: readonly Sample[]): QueueView[] {
  const held = new Map<string, number>();
  for (const { name, labels, value } of states) {
    if (name === HELD_SLOTS) held.set(labels.name, (held.get(labels.name) ?? 0) + value);
  }
  return queues.map((queue) => ({ ...queue, heldSlots: held.get(queue.name) }));
}
