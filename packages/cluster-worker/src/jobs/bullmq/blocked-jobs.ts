import type { Job } from 'bullmq';
import type { BullmqConnection } from './connection/bullmq-connection.js';

/** The jobs that wait for a place under `maxConcurrent`. */
export class BlockedJobs {
  constructor(private readonly connection: BullmqConnection) {}

  /** Moves an active job, whose lock is `token`, among the delayed ones until its group is unblocked. */
  async block(_name: string, _job: Job, _token: string, _group: string): Promise<void> {}
  unblock(_group: string): void {}
  /** Says that this process runs jobs of this name under `maxConcurrent`. */
  start(_name: string): void {}
  async close(): Promise<void> {}
}
