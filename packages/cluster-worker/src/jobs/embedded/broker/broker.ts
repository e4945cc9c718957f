import { Warnings, type Logger } from '@penstock/rate-limit/internal-base';
import type { Clock } from '../../clock.js';
import type { Outcome } from '../../engine.js';
import { cancelled, closed, describeError, gone } from '../../job-errors.js';
import type { JobError } from '../../job.js';
import type { JobFile } from '../file/job-file.js';
import type { BrokerSettings, DeliveryId } from '../protocol.js';
import { BlockedJobs } from './blocked-jobs.js';
import type { ConsumerState } from './consumer-state.js';
import { Dispatcher } from './dispatcher.js';
import { JobInserter } from './job-inserter.js';
import type { JobQueue } from './job-queue.js';
import { JobTable } from './job-table.js';
import { Notifier, type AttemptOutcome } from './notifier.js';
import { Outbox } from './outbox.js';
import { Scheduler } from './scheduler.js';
import type { Caller, JobLocation, StoredJob } from './stored-job.js';

/**
 * The embedded queue: its parts, and what happens to a job once it has been added. Messages only change memory. The
 * dispatcher then writes the changes of many messages at once.
 */
export class Broker {
  readonly table: JobTable;
  readonly outbox: Outbox;
  readonly notifier: Notifier;
  readonly blocked: BlockedJobs;
  readonly warnings: Warnings;
  readonly inserter = new JobInserter(this);
  readonly scheduler = new Scheduler(this);
  /** The primary's own code may go on after the stop. It can still read jobs, but not change them. */
  isStopped = false;
  readonly #dispatcher = new Dispatcher(this);

  constructor(
    settings: BrokerSettings,
    readonly file: JobFile | undefined,
    readonly logger: Logger,
    readonly clock: Clock,
  ) {
    this.table = new JobTable(settings);
    this.outbox = new Outbox(file, logger);
    this.notifier = new Notifier(this.outbox);
    this.blocked = new BlockedJobs(this.table);
    this.warnings = new Warnings(logger);
    if (!file) return;
    const contents = file.takeContents();
    for (const job of this.table.restore(file, contents).reverse()) this.#giveBack(job, true);
    this.scheduler.restore(contents);
  }

  /** Call it for each message. */
  wake(): void {
    if (!this.isStopped) this.#dispatcher.wake();
  }

  watchId(name: string, id: string, caller: Caller): void {
    const job = this.table.find(name, id);
    if (!job) return this.outbox.send(caller.channel, ['error', caller.ref, describeError(gone(name, id))]);
    this.notifier.watch(job, caller);
    if (this.isStopped) this.notifier.answer(job, describeError(closed()));
  }

  /** Fails an active job, and removes any other. */
  cancel(job: StoredJob): void {
    const { consumer, deliveryId } = job;
    if (!consumer && !job.watchers) return this.withdraw(this.table.queue(job.name), job, undefined);
    const error = describeError(cancelled(job.name, job.id));
    if (!consumer) return this.discard(job, error);
    consumer.channel.send(['cancel', consumer.ref, deliveryId]);
    this.#apply(job, { type: 'failed', error });
  }

  /** Removes the job, and rejects those who watch it. */
  discard(job: StoredJob, error: JobError): void {
    this.withdraw(this.table.queue(job.name), job, undefined);
    this.notifier.answer(job, error);
  }

  /** Moves a job that hasn't started. If a free place was meant for it, the next of its group gets that. */
  withdraw(queue: JobQueue, job: StoredJob, location: JobLocation | undefined): void {
    const group = job.location === 'unblocked' ? job.block?.group : undefined;
    this.table.move(queue, job, location);
    job.block = undefined;
    if (group !== undefined) this.blocked.unblock(group);
  }

  /** False if another job has taken its `unique` or `debounce` key: that one stands for it, and it stays failed. */
  retry(job: StoredJob): boolean {
    const queue = this.table.queue(job.name);
    const { key } = job;
    if (key !== undefined && queue.holders.has(key) && !key.startsWith('schedule:')) return false;
    job.resetAttempts();
    this.#requeue(queue, job, 0);
    return true;
  }

  progress(job: StoredJob, json: string): void {
    job.progress = json;
    this.notifier.progressed(job, json);
  }

  end(consumer: ConsumerState, deliveryId: DeliveryId, outcome: Outcome, now: number): void {
    const job = consumer.job(deliveryId);
    consumer.held.delete(deliveryId);
    if (job) this.#apply(job, outcome, now);
  }

  addConsumer(consumer: ConsumerState): void {
    const queue = this.table.queue(consumer.name);
    queue.wasReportedUnhandled = false;
    if (queue.consumers.push(consumer) > 1) return;
    queue.consumedSince = this.clock.now();
    this.blocked.probe(queue.blocked.keys());
  }

  /** The consumer's jobs go back to the front of the queue. */
  removeConsumer(consumer: ConsumerState, crashed: boolean): void {
    for (const job of consumer.jobs().reverse()) this.#giveBack(job, crashed);
    const queue = this.table.queue(consumer.name);
    queue.consumers.splice(queue.consumers.indexOf(consumer), 1);
    if (queue.consumers.length === 0) queue.consumedSince = Infinity;
    consumer.close();
  }

  /** Returns how many unfinished jobs are lost with this process. */
  stop(): number {
    const queues = [...this.table.queues.values()];
    for (const consumer of queues.flatMap(({ consumers }) => consumers)) this.removeConsumer(consumer, false);
    this.#dispatcher.stop();
    this.isStopped = true;
    this.outbox.close();
    const error = describeError(closed());
    for (const { jobs } of queues) for (const job of jobs.values()) this.notifier.answer(job, error);
    return this.file ? 0 : queues.reduce((sum, { counts }) => sum + counts.waiting + counts.delayed, 0);
  }

  #giveBack(job: StoredJob, crashed: boolean): void {
    if (crashed) job.countCrash();
    this.#apply(job, { type: 'released' });
  }

  #apply(job: StoredJob, outcome: Outcome, now = this.clock.now()): void {
    const queue = this.table.queue(job.name);
    if (outcome.type === 'released') {
      this.table.move(queue, job, job.block ? 'unblocked' : 'waiting', 'keep order');
    } else if (outcome.type === 'blocked') {
      this.blocked.block(queue, job, outcome.group);
    } else if (outcome.type === 'deferred') {
      job.deferrals++;
      this.blocked.forget(job);
      this.#requeue(queue, job, outcome.delayMs);
    } else {
      this.blocked.forget(job);
      this.#endAttempt(queue, job, outcome, now);
    }
    if (job.key !== undefined) this.inserter.settleFollower(queue, job);
    if (outcome.type === 'completed' || outcome.type === 'failed') this.table.prune(queue, outcome.type);
  }

  #endAttempt(queue: JobQueue, job: StoredJob, outcome: AttemptOutcome, now: number): void {
    job.attempts++;
    job.startedAt = job.deliveredAt;
    job.result = outcome.type === 'completed' ? outcome.result : undefined;
    job.error = outcome.type === 'completed' ? undefined : outcome.error;
    if (outcome.type === 'retrying') {
      this.#requeue(queue, job, outcome.delayMs);
    } else {
      job.finishedAt = now;
      this.table.move(queue, job, outcome.type);
    }
    this.notifier.attemptEnded(queue, job, outcome);
    if (job.isFinished) this.notifier.answer(job, job.error);
  }

  #requeue(queue: JobQueue, job: StoredJob, delayMs: number): void {
    job.readyAt = this.clock.now() + delayMs;
    this.table.move(queue, job, delayMs > 0 ? 'delayed' : 'waiting');
  }
}
