import { detached, messageOf, type Logger, type Timer } from '@penstock/rate-limit/internal-base';
import type { Outcome } from '../../engine.js';
import { cancelled, closed, describeError, gone } from '../../job-errors.js';
import type { JobError } from '../../job.js';
import { startWallClockTimer } from '../../wall-clock-timer.js';
import type { JobFile } from '../file/job-file.js';
import { JobTable } from './job-table.js';
import type { BrokerChannel, FromBroker, RawEvent, BrokerSettings, DeliveryId } from '../protocol.js';
import type { JobQueue } from './job-queue.js';
import type { ConsumerState } from './consumer-state.js';
import type { Caller, StoredJob } from './stored-job.js';

const WRITE_AGAIN_MS = 1000;

/**
 * The embedded queue: what happens to a job from `add` to its end. Messages only change memory. Once per turn of the
 * event loop, `#flush` assigns jobs, commits all changes to the file, and only then sends the replies.
 */
export class Broker {
  readonly table: JobTable;
  readonly subscribers = new Set<Caller>();
  /** The primary's own code may go on after the stop. It can still read jobs, but not change them. */
  isStopped = false;
  /** Held back until the next commit. Both stay empty without a file. */
  #unsaved: { job: StoredJob; caller: Caller | undefined }[] = [];
  #outbox: [channel: BrokerChannel, message: FromBroker, size: number | undefined][] = [];
  #lastDeliveryId = 0;
  #now = 0;
  #flushing: NodeJS.Immediate | undefined;
  #timer: Timer | undefined;
  #timerAt = Infinity;
  #writeFailed = false;

  constructor(
    settings: BrokerSettings,
    readonly file: JobFile | undefined,
    private readonly logger: Logger,
  ) {
    this.table = new JobTable(settings);
    if (file) this.table.restore(file);
  }

  /** Call it for each message. It schedules one `#flush`. */
  wake(): void {
    if (this.#flushing || this.isStopped) return;
    this.#now = Date.now();
    this.#flushing = detached(() => setImmediate(() => this.#flush()));
  }

  send(channel: BrokerChannel, message: FromBroker, size?: number): void {
    if (this.file && !this.isStopped) this.#outbox.push([channel, message, size]);
    else channel.send(message, size);
  }

  /** Replies once the job is safe or, with `untilEnd`, once it has ended. Throws if there is no room. */
  add(fresh: StoredJob, delayMs: number, caller: Caller, untilEnd: boolean): void {
    const queue = this.table.queue(fresh.name);
    const lastTick = fresh.isTick && queue.tick?.state && !queue.tick.isFinished ? queue.tick : undefined;
    const job = queue.jobs.get(fresh.id) ?? lastTick ?? fresh;
    if (job === fresh) {
      job.readyAt = delayMs > 0 ? Date.now() + delayMs : this.#now;
      this.table.add(queue, job, delayMs > 0 ? 'delayed' : 'waiting');
    }
    if (untilEnd) this.watch(job, caller);
    else this.file?.changedDurably(job);
    if (this.file && job.row === 0) this.#unsaved.push({ job, caller: untilEnd ? undefined : caller });
    else if (!untilEnd) this.send(caller.channel, ['ok', caller.ref]);
  }

  watch(job: StoredJob, caller: Caller): void {
    caller.next = job.watchers;
    job.watchers = caller;
    if (job.isFinished) this.#answer(job, job.error);
    else if (this.isStopped) this.#answer(job, describeError(closed()));
  }

  watchId(name: string, id: string, caller: Caller): void {
    const job = this.find(name, id);
    if (job) this.watch(job, caller);
    else this.send(caller.channel, ['error', caller.ref, describeError(gone(name, id))]);
  }

  find(name: string, id: string): StoredJob | undefined {
    return this.table.queues.get(name)?.jobs.get(id);
  }

  cancel(job: StoredJob): void {
    const error = describeError(cancelled(job.name, job.id));
    const { consumer, deliveryId } = job;
    if (!consumer) return this.#discard(job, error);
    consumer.channel.send(['cancel', consumer.ref, deliveryId]);
    this.#apply(job, { type: 'failed', error });
  }

  retry(job: StoredJob): void {
    job.attempts = job.crashCount = job.deferrals = 0;
    job.error = undefined;
    this.#requeue(this.table.queue(job.name), job, 0);
  }

  progress(job: StoredJob, json: string): void {
    job.progress = json;
    if (this.subscribers.size > 0) this.#emit(['progress', job.name, job.id, json], json.length);
  }

  end(consumer: ConsumerState, deliveryId: DeliveryId, outcome: Outcome): void {
    const job = consumer.job(deliveryId);
    consumer.held.delete(deliveryId);
    if (job) this.#apply(job, outcome);
  }

  /** The consumer's jobs go back to the front of the queue. */
  removeConsumer(consumer: ConsumerState, crashed: boolean): void {
    for (const job of consumer.jobs().reverse()) {
      if (crashed) job.countCrash();
      this.#apply(job, { type: 'released' });
    }
    const { consumers } = this.table.queue(consumer.name);
    consumers.splice(consumers.indexOf(consumer), 1);
    consumer.close();
  }

  /** Returns how many unfinished jobs are lost with this process. */
  stop(): number {
    const queues = [...this.table.queues.values()];
    for (const consumer of queues.flatMap(({ consumers }) => consumers)) this.removeConsumer(consumer, false);
    clearImmediate(this.#flushing);
    this.#flush();
    this.isStopped = true;
    this.#timer?.cancel();
    this.file?.close();
    const error = describeError(closed());
    for (const { jobs } of queues) for (const job of jobs.values()) this.#answer(job, error);
    return this.file ? 0 : queues.reduce((sum, { counts }) => sum + counts.waiting + counts.delayed, 0);
  }

  #apply(job: StoredJob, outcome: Outcome): void {
    const queue = this.table.queue(job.name);
    if (outcome.type === 'released') return this.table.move(queue, job, 'waiting', 'keep order');
    if (outcome.type === 'deferred') {
      job.deferrals++;
      return this.#requeue(queue, job, outcome.delayMs);
    }
    job.attempts++;
    job.result = outcome.type === 'completed' ? outcome.result : undefined;
    job.error = outcome.type === 'completed' ? undefined : outcome.error;
    if (outcome.type === 'retrying') this.#requeue(queue, job, outcome.delayMs);
    else this.table.move(queue, job, outcome.type);
    if (this.subscribers.size > 0) this.#announce(queue, job, outcome);
    if (outcome.type === 'retrying') return;
    this.#answer(job, job.error);
    this.table.prune(queue, outcome.type);
  }

  #announce(
    { name, counts }: JobQueue,
    { id }: StoredJob,
    outcome: Exclude<Outcome, { type: 'released' | 'deferred' }>,
  ): void {
    if (outcome.type === 'completed')
      this.#emit([outcome.type, name, id, outcome.result], outcome.result.length);
    else this.#emit([outcome.type, name, id, outcome.error]);
    if (outcome.type !== 'retrying' && counts.waiting + counts.active === 0) this.#emit(['drained', name]);
  }

  #emit(event: RawEvent, size?: number): void {
    for (const { channel, ref } of this.subscribers) this.send(channel, ['event', ref, event], size);
  }

  #requeue(queue: JobQueue, job: StoredJob, delayMs: number): void {
    job.readyAt = Date.now() + delayMs;
    this.table.move(queue, job, delayMs > 0 ? 'delayed' : 'waiting');
  }

  #discard(job: StoredJob, error: JobError): void {
    this.table.move(this.table.queue(job.name), job, undefined);
    this.#answer(job, error);
  }

  #answer(job: StoredJob, error: JobError | undefined): void {
    const { result = 'null' } = job;
    const type = job.state === 'failed' ? 'failed' : 'error';
    for (let caller = job.watchers; caller; caller = caller.next) {
      if (error) this.send(caller.channel, [type, caller.ref, error]);
      else this.send(caller.channel, ['result', caller.ref, result], result.length);
    }
    job.watchers = undefined;
  }

  #flush(): void {
    this.#flushing = undefined;
    const now = Date.now();
    let dueAt = Infinity;
    for (const queue of this.table.queues.values()) {
      const { delayed } = queue;
      while (delayed.first && delayed.first.readyAt <= now) this.table.move(queue, delayed.first, 'waiting');
      dueAt = Math.min(dueAt, delayed.first?.readyAt ?? Infinity);
      if (!queue.settings.paused) this.#handOut(queue);
    }
    if (this.file) this.#commit(this.file);
    for (const { consumers } of this.table.queues.values())
      for (const consumer of consumers) consumer.send(now);
    this.#setTimer(this.file?.hasChanges ? Math.min(dueAt, now + WRITE_AGAIN_MS) : dueAt);
  }

  /** Each job goes to the consumer that has the fewest. Ties are broken round-robin. */
  #handOut(queue: JobQueue): void {
    const { consumers } = queue;
    for (let job = queue.next; job; job = queue.next) {
      let best: ConsumerState | undefined;
      for (let i = 0; i < consumers.length; i++) {
        const consumer = consumers[(this.#lastDeliveryId + i) % consumers.length];
        if (consumer.hasRoomFor(job) && (!best || consumer.held.size < best.held.size)) best = consumer;
      }
      if (!best) return;
      this.table.move(queue, job, 'active', 'keep order');
      best.take(job, ++this.#lastDeliveryId);
    }
  }

  /** If the write fails, the new jobs are refused. Older jobs go on, and their changes are written later. */
  #commit(file: JobFile): void {
    const failure = file.hasChanges ? this.#write(file) : undefined;
    for (const { job, caller } of this.#unsaved) {
      if (failure && job.state) this.#discard(job, failure);
      caller?.channel.send(failure ? ['error', caller.ref, failure] : ['ok', caller.ref]);
    }
    for (const [channel, message, size] of this.#outbox) channel.send(message, size);
    this.#unsaved = [];
    this.#outbox = [];
  }

  #write(file: JobFile): JobError | undefined {
    const failedBefore = this.#writeFailed;
    try {
      file.commit();
    } catch (error) {
      if (!failedBefore) this.logger.error(messageOf(error));
      this.#writeFailed = true;
      return describeError(error);
    }
    if (failedBefore) this.logger.log(`The job file ${JSON.stringify(file.path)} can be written again.`);
    this.#writeFailed = false;
    return undefined;
  }

  #setTimer(at: number): void {
    if (at === this.#timerAt) return;
    this.#timer?.cancel();
    this.#timerAt = at;
    if (at === Infinity) return;
    this.#timer = startWallClockTimer(at, () => {
      this.#timerAt = Infinity;
      this.wake();
    });
  }
}
