import type { IQueueBackend, Job, Queue, Worker, WorkerOptions } from 'bullmq';
import type { JobCommands } from './job-commands.js';

export type Bullmq = typeof import('bullmq');
export type Processor = (job: Job, token?: string) => Promise<unknown>;

/** What differs between BullMQ on Redis and on PostgreSQL. Names are given escaped. */
export interface Server {
  readonly bullmq: Bullmq;
  /** Whether an event can become visible after a later one has. */
  readonly reordersEvents: boolean;
  /** Rejects at once while the server is known to be down. Call the rest only after it has resolved once. */
  ready(): Promise<void>;
  /** Its calls fail while the server is down. */
  queue(name: string): Queue;
  /** For a queue that is ready. */
  commands(queue: Queue): Promise<JobCommands>;
  /** Its calls wait for the server to come back. */
  worker(name: string, processor: Processor, options: Omit<WorkerOptions, 'connection'>): Worker;
  /** For blocking reads of a queue's events. */
  reader(name: string): { backend: IQueueBackend; close(): void };
  /** How often an idle process checks whether the server has lost its data. Default: never. */
  readonly idleCheckMs?: number;
  /** Rejects if a right is missing, or if the server takes no writes. It changes no job. */
  verify(control: Queue, runsJobs: boolean): Promise<void>;
  /** For a failure that happens outside any call. */
  onError?(listener: (error: unknown) => void): void;
  /** Closes the connections without waiting for the server's replies. */
  close(): Promise<void>;
}
