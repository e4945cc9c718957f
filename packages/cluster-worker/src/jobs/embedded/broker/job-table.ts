import { PenstockError } from '@penstock/rate-limit/internal-base';
import type { JobState } from '../../job.js';
import type { JobFile } from '../file/job-file.js';
import type { BrokerSettings } from '../protocol.js';
import { JobQueue } from './job-queue.js';
import type { StoredJob } from './stored-job.js';

/** All jobs, within their bounds. Every change goes through here, so the file misses none. */
export class JobTable {
  readonly queues = new Map<string, JobQueue>();
  readonly #maxWaiting: number;
  readonly #maxBytes: number;
  readonly #keepFinished: number;
  /** Waiting and delayed jobs. */
  #waiting = 0;
  #bytes = 0;
  #finishedBytes = 0;
  #order = 0;
  #file: JobFile | undefined;

  constructor({ maxWaiting = 1_000_000, maxBytes = 512 * 1024 * 1024, keepFinished = 1000 }: BrokerSettings) {
    this.#maxWaiting = maxWaiting;
    this.#maxBytes = maxBytes;
    this.#keepFinished = keepFinished;
  }

  /** Takes in what the file holds. A job that was active has lost its process. */
  restore(file: JobFile): void {
    for (const [name, settings] of file.settings()) this.queue(name).settings = settings;
    const interrupted: StoredJob[] = [];
    for (const [job, state] of file.jobs()) {
      const queue = this.queue(job.name);
      this.#order = job.order;
      this.#enter(queue, job);
      this.move(queue, job, state, 'keep order');
      if (state === 'active') interrupted.push(job);
    }
    this.#file = file;
    for (const job of interrupted) {
      job.countCrash();
      this.move(this.queue(job.name), job, 'waiting', 'keep order');
    }
  }

  queue(name: string): JobQueue {
    let queue = this.queues.get(name);
    if (!queue) this.queues.set(name, (queue = new JobQueue(name)));
    return queue;
  }

  /** Throws if there is no room. */
  add(queue: JobQueue, job: StoredJob, state: 'waiting' | 'delayed'): void {
    if (this.#waiting >= this.#maxWaiting) throw full(`${this.#maxWaiting} jobs are waiting (maxWaiting)`);
    if (this.#bytes - this.#finishedBytes + job.measure() > this.#maxBytes) {
      throw full(`its jobs would take more than ${this.#maxBytes} bytes (maxBytes)`);
    }
    this.#enter(queue, job);
    this.move(queue, job, state);
    this.#makeRoom();
  }

  /** Puts the job last in its new state, unless it is to keep its order. No state removes it. */
  move(queue: JobQueue, job: StoredJob, state: JobState | undefined, keepOrder?: 'keep order'): void {
    this.#count(job, -1);
    queue.move(job, state, keepOrder ? job.order : ++this.#order);
    if (state !== 'active') {
      job.consumer = undefined;
      job.isIsolated = false;
      job.bytes = state ? job.measure() : 0;
    }
    this.#count(job, 1);
    if (!state) queue.jobs.delete(job.id);
    this.#file?.changed(job);
  }

  /** Drops the oldest finished jobs beyond the bounds. */
  prune(queue: JobQueue, state: 'completed' | 'failed'): void {
    const kept = queue[state];
    while (kept.size > this.#keepFinished) this.move(queue, kept.first as StoredJob, undefined);
    this.#makeRoom();
  }

  #enter(queue: JobQueue, job: StoredJob): void {
    queue.jobs.set(job.id, job);
    if (job.isTick && (!queue.tick?.state || queue.tick.isFinished)) queue.tick = job;
  }

  #count(job: StoredJob, sign: 1 | -1): void {
    if (!job.state) return;
    this.#bytes += sign * job.bytes;
    if (job.isFinished) this.#finishedBytes += sign * job.bytes;
    else if (job.state !== 'active') this.#waiting += sign;
  }

  /** Completed jobs go before failed ones, which somebody may still want to retry. */
  #makeRoom(): void {
    if (this.#bytes <= this.#maxBytes) return;
    for (const state of ['completed', 'failed'] as const) {
      for (const queue of this.queues.values()) {
        const kept = queue[state];
        while (kept.first && this.#bytes > this.#maxBytes) this.move(queue, kept.first, undefined);
      }
    }
  }
}

function full(reason: string): PenstockError {
  return new PenstockError('PENSTOCK_QUEUE_FULL', `The job queue is full: ${reason}.`);
}
