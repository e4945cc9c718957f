import { PenstockError } from '@penstock/rate-limit/internal-base';
import { MAX_LOG_LINES } from '../../engine.js';
import type { Contents } from '../file/job-file-reader.js';
import type { JobFile } from '../file/job-file.js';
import { DEFAULT_MAX_BYTES, LARGEST_MAX_BYTES } from '../memory.js';
import type { BrokerSettings } from '../protocol.js';
import { JobQueue } from './job-queue.js';
import { bytesOfLine, type JobLocation, type StoredJob } from './stored-job.js';

const FINISHED = ['completed', 'failed'] as const;
const EXPIRED_PER_TURN = 2000;
/** Logs and progress come after a job was accepted, so they may take unfinished jobs this far beyond `maxBytes`. */
const SPARE_BYTES = 32 * 1024 * 1024;

/** All jobs, within their bounds. Every change goes through here, so the file misses none. */
export class JobTable {
  readonly queues = new Map<string, JobQueue>();
  /** The highest `order` that any job has had. */
  lastOrder = 0;
  readonly #maxBytes: number;
  /** Waiting and delayed jobs. */
  #waiting = 0;
  #bytes = 0;
  #finishedBytes = 0;
  #file: JobFile | undefined;

  constructor(private readonly settings: BrokerSettings) {
    this.#maxBytes = Math.min(settings.maxBytes ?? DEFAULT_MAX_BYTES, LARGEST_MAX_BYTES);
  }

  /** Takes in what the file holds. Returns the jobs that were active, which have lost their process. */
  restore(file: JobFile, { settings, jobs }: Contents): StoredJob[] {
    for (const [name, queueSettings] of settings) this.queue(name).settings = queueSettings;
    for (const [job, location] of jobs) {
      const queue = this.queue(job.name);
      this.lastOrder = job.order;
      this.#enter(queue, job);
      for (const alias of job.aliases ?? []) queue.aliases.set(alias, job);
      if (location === 'active') job.bytes = job.measure();
      this.move(queue, job, location, 'keep order');
    }
    this.#file = file;
    return jobs.filter(([, location]) => location === 'active').map(([job]) => job);
  }

  queue(name: string): JobQueue {
    let queue = this.queues.get(name);
    if (!queue) this.queues.set(name, (queue = new JobQueue(name)));
    return queue;
  }

  find(name: string, id: string): StoredJob | undefined {
    return this.queues.get(name)?.find(id);
  }

  /** Throws unless there is room for this many more waiting jobs, and bytes. */
  checkRoom(count: number, bytes: number): void {
    const { maxWaiting = 1_000_000, maxBytes = 512 * 1024 * 1024 } = this.settings;
    if (count > 0 && this.#waiting + count > maxWaiting) {
      throw full(
        count === 1
          ? `${maxWaiting} jobs are waiting (maxWaiting)`
          : `more than ${maxWaiting} jobs would be waiting (maxWaiting)`,
      );
    }
    if (bytes > 0 && this.#unfinishedBytes + bytes > this.#maxBytes) {
      const bound =
        this.#maxBytes < maxBytes
          ? 'maxBytes, lowered to fit the heap: see --max-old-space-size'
          : 'maxBytes';
      throw full(`its jobs would take more than ${this.#maxBytes} bytes (${bound})`);
    }
  }

  /** Counts what isn't a job against `maxBytes`. A negative number gives it back. */
  reserve(bytes: number): void {
    this.#bytes += bytes;
    if (bytes > 0) this.makeRoom();
  }

  /** Call `checkRoom` first. */
  add(queue: JobQueue, job: StoredJob, location: JobLocation): void {
    this.#enter(queue, job);
    this.move(queue, job, location);
    this.makeRoom();
  }

  /** Puts the job last in its new location, unless it is to keep its order. `undefined` removes it. */
  move(queue: JobQueue, job: StoredJob, location: JobLocation | undefined, keepOrder?: 'keep order'): void {
    this.#count(job, -1);
    queue.move(job, location, keepOrder ? job.order : ++this.lastOrder);
    if (location !== 'active') {
      job.consumer = undefined;
      job.isIsolated = false;
      if (job.progress !== undefined && !job.isFinished && this.#isOverfull) job.progress = undefined;
      job.bytes = location ? job.measure() : 0;
    }
    this.#count(job, 1);
    if (!location) this.#forget(queue, job);
    this.#file?.changed(job);
  }

  /** The line reaches the file with the job's next change of state. */
  log(job: StoredJob, line: string): void {
    const logs = (job.logs ??= []);
    let bytes = bytesOfLine(line);
    if (logs.push(line) > MAX_LOG_LINES || this.#isOverfull) bytes -= bytesOfLine(logs.shift() as string);
    job.bytes += bytes;
    this.reserve(bytes);
  }

  /** Drops the oldest finished jobs beyond the bounds. */
  prune(queue: JobQueue, state: 'completed' | 'failed'): void {
    const kept = queue[state];
    const { keepFinished = 1000 } = this.settings;
    while (kept.size > keepFinished) this.move(queue, kept.first as StoredJob, undefined);
    this.makeRoom();
  }

  /** Drops some of the jobs that are older than `keepFinishedMs`, and returns when the next one is. */
  expire(now: number): number {
    const { keepFinishedMs } = this.settings;
    if (keepFinishedMs === undefined) return Infinity;
    // A job from a file of format 1 has no `finishedAt`.
    const expiryOf = (job?: StoredJob): number =>
      job ? (job.finishedAt || job.readyAt) + keepFinishedMs : Infinity;
    let [nextAt, left] = [Infinity, EXPIRED_PER_TURN];
    for (const queue of this.queues.values()) {
      for (const state of FINISHED) {
        const kept = queue[state];
        while (expiryOf(kept.first) <= now && left-- > 0)
          this.move(queue, kept.first as StoredJob, undefined);
        nextAt = Math.min(nextAt, expiryOf(kept.first));
      }
    }
    return nextAt;
  }

  /** Completed jobs go before failed ones, which somebody may still want to retry. */
  makeRoom(): void {
    if (this.#bytes <= this.#maxBytes) return;
    for (const state of FINISHED) {
      for (const queue of this.queues.values()) {
        const kept = queue[state];
        while (kept.first && this.#bytes > this.#maxBytes) this.move(queue, kept.first, undefined);
      }
    }
  }

  get #unfinishedBytes(): number {
    return this.#bytes - this.#finishedBytes;
  }

  get #isOverfull(): boolean {
    return this.#unfinishedBytes > this.#maxBytes + SPARE_BYTES;
  }

  #enter(queue: JobQueue, job: StoredJob): void {
    queue.jobs.set(job.id, job);
    if (job.isTick && (!queue.tick?.state || queue.tick.isFinished)) queue.tick = job;
  }

  #forget(queue: JobQueue, job: StoredJob): void {
    queue.jobs.delete(job.id);
    if (job.aliases) for (const alias of job.aliases) queue.aliases.delete(alias);
  }

  #count(job: StoredJob, sign: 1 | -1): void {
    if (!job.state) return;
    this.#bytes += sign * job.bytes;
    if (job.isFinished) this.#finishedBytes += sign * job.bytes;
    else if (job.state !== 'active') this.#waiting += sign;
  }
}

function full(reason: string): PenstockError {
  return new PenstockError('PENSTOCK_QUEUE_FULL', `The job queue is full: ${reason}.`);
}
