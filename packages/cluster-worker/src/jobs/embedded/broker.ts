import { detached, messageOf, startTimer, type Logger, type Timer } from '@penstock/rate-limit/internal';
import type { Outcome } from '../engine.js';
import { cancelled, closed, describeError, gone } from '../job-errors.js';
import type { JobError } from '../job.js';
import type { JobFile } from './job-file.js';
import { Ledger } from './ledger.js';
import type { BrokerChannel, FromBroker, RawEvent, Settings, Ticket } from './protocol.js';
import type { Queue } from './queue.js';
import type { Seat } from './seat.js';
import type { Caller, StoredJob } from './stored-job.js';

const WRITE_AGAIN_MS = 1000;
/** Timers don't follow the wall clock when it is set or the machine sleeps, so it is read this often. */
const LONGEST_NAP_MS = 30_000;

/**
 * The embedded queue: what happens to a job from `add` to its end. Messages only change memory. Once a turn of
 * the event loop, `#flush` hands out jobs, commits all changes to the file together, and only then lets anything out.
 */
export class Broker {
  readonly ledger: Ledger;
  readonly subscribers = new Set<Caller>();
  /** Held back until the next commit. Both stay empty without a file. */
  #unsaved: { job: StoredJob; caller: Caller | undefined }[] = [];
  #outbox: [channel: BrokerChannel, message: FromBroker, size: number | undefined][] = [];
  #tickets = 0;
  #now = 0;
  #flushing: NodeJS.Immediate | undefined;
  #alarm: Timer | undefined;
  #alarmAt = Infinity;
  #writeFailed = false;
  #stopped = false;

  constructor(
    settings: Settings,
    readonly file: JobFile | undefined,
    private readonly logger: Logger,
  ) {
    this.ledger = new Ledger(settings);
    if (file) this.ledger.restore(file);
  }

  /** The primary's own code may go on after the stop. It can still look at jobs, but change none. */
  get isStopped(): boolean {
    return this.#stopped;
  }

  /** Call it for each message: it sees to the flush. */
  wake(): void {
    if (this.#flushing || this.#stopped) return;
    this.#now = Date.now();
    this.#flushing = detached(() => setImmediate(() => this.#flush()));
  }

  send(channel: BrokerChannel, message: FromBroker, size?: number): void {
    if (this.file && !this.#stopped) this.#outbox.push([channel, message, size]);
    else channel.send(message, size);
  }

  /** Replies once the job is safe or, with `untilEnd`, once it has ended. Throws if there is no room. */
  add(fresh: StoredJob, delayMs: number, caller: Caller, untilEnd: boolean): void {
    const queue = this.ledger.queue(fresh.name);
    const lastTick = fresh.isTick && queue.tick?.state && !queue.tick.isFinished ? queue.tick : undefined;
    const job = queue.jobs.get(fresh.id) ?? lastTick ?? fresh;
    if (job === fresh) {
      job.readyAt = delayMs > 0 ? Date.now() + delayMs : this.#now;
      this.ledger.add(queue, job, delayMs > 0 ? 'delayed' : 'waiting');
    }
    if (untilEnd) this.watch(job, caller);
    else this.file?.promised(job);
    if (this.file && job.row === 0) this.#unsaved.push({ job, caller: untilEnd ? undefined : caller });
    else if (!untilEnd) this.send(caller.channel, ['ok', caller.ref]);
  }

  watch(job: StoredJob, caller: Caller): void {
    caller.next = job.watchers;
    job.watchers = caller;
    if (job.isFinished) this.#answer(job, job.error);
    else if (this.#stopped) this.#answer(job, describeError(closed()));
  }

  watchId(name: string, id: string, caller: Caller): void {
    const job = this.find(name, id);
    if (job) this.watch(job, caller);
    else this.send(caller.channel, ['error', caller.ref, describeError(gone(name, id))]);
  }

  find(name: string, id: string): StoredJob | undefined {
    return this.ledger.queues.get(name)?.jobs.get(id);
  }

  cancel(job: StoredJob): void {
    const error = describeError(cancelled(job.name, job.id));
    const { seat, ticket } = job;
    if (!seat) return this.#discard(job, error);
    seat.channel.send(['cancel', seat.ref, ticket]);
    this.#apply(job, { type: 'failed', error });
  }

  retry(job: StoredJob): void {
    job.attempts = job.deaths = job.deferrals = 0;
    job.error = undefined;
    this.#requeue(this.ledger.queue(job.name), job, 0);
  }

  progress(job: StoredJob, json: string): void {
    job.progress = json;
    if (this.subscribers.size > 0) this.#emit(['progress', job.name, job.id, json], json.length);
  }

  end(seat: Seat, ticket: Ticket, outcome: Outcome): void {
    const job = seat.job(ticket);
    seat.held.delete(ticket);
    if (job) this.#apply(job, outcome);
  }

  /** The seat's jobs go back to the front of the line. */
  unseat(seat: Seat, crashed: boolean): void {
    for (const job of seat.jobs().reverse()) {
      if (crashed) job.blame();
      this.#apply(job, { type: 'released' });
    }
    const { seats } = this.ledger.queue(seat.name);
    seats.splice(seats.indexOf(seat), 1);
    seat.close();
  }

  /** Returns how many unfinished jobs are lost with this process. */
  stop(): number {
    const queues = [...this.ledger.queues.values()];
    for (const seat of queues.flatMap(({ seats }) => seats)) this.unseat(seat, false);
    clearImmediate(this.#flushing);
    this.#flush();
    this.#stopped = true;
    this.#alarm?.cancel();
    this.file?.close();
    const error = describeError(closed());
    for (const { jobs } of queues) for (const job of jobs.values()) this.#answer(job, error);
    return this.file ? 0 : queues.reduce((sum, { counts }) => sum + counts.waiting + counts.delayed, 0);
  }

  #apply(job: StoredJob, outcome: Outcome): void {
    const queue = this.ledger.queue(job.name);
    if (outcome.type === 'released') return this.ledger.move(queue, job, 'waiting', 'keep order');
    if (outcome.type === 'deferred') {
      job.deferrals++;
      return this.#requeue(queue, job, outcome.delayMs);
    }
    job.attempts++;
    job.result = outcome.type === 'completed' ? outcome.result : undefined;
    job.error = outcome.type === 'completed' ? undefined : outcome.error;
    if (outcome.type === 'retrying') this.#requeue(queue, job, outcome.delayMs);
    else this.ledger.move(queue, job, outcome.type);
    if (this.subscribers.size > 0) this.#announce(queue, job, outcome);
    if (outcome.type === 'retrying') return;
    this.#answer(job, job.error);
    this.ledger.prune(queue, outcome.type);
  }

  #announce(
    { name, counts }: Queue,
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

  #requeue(queue: Queue, job: StoredJob, delayMs: number): void {
    job.readyAt = Date.now() + delayMs;
    this.ledger.move(queue, job, delayMs > 0 ? 'delayed' : 'waiting');
  }

  #discard(job: StoredJob, error: JobError): void {
    this.ledger.move(this.ledger.queue(job.name), job, undefined);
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
    for (const queue of this.ledger.queues.values()) {
      const { delayed } = queue;
      while (delayed.first && delayed.first.readyAt <= now) this.ledger.move(queue, delayed.first, 'waiting');
      dueAt = Math.min(dueAt, delayed.first?.readyAt ?? Infinity);
      if (!queue.settings.paused) this.#handOut(queue);
    }
    if (this.file) this.#commit(this.file);
    for (const { seats } of this.ledger.queues.values()) for (const seat of seats) seat.send(now);
    this.#setAlarm(this.file?.hasChanges ? Math.min(dueAt, now + WRITE_AGAIN_MS) : dueAt, now);
  }

  /** Each job goes to the seat with the fewest, and equals take turns. */
  #handOut(queue: Queue): void {
    const { seats } = queue;
    for (let job = queue.next; job; job = queue.next) {
      let best: Seat | undefined;
      for (let i = 0; i < seats.length; i++) {
        const seat = seats[(this.#tickets + i) % seats.length];
        if (seat.hasRoomFor(job) && (!best || seat.held.size < best.held.size)) best = seat;
      }
      if (!best) return;
      this.ledger.move(queue, job, 'active', 'keep order');
      best.take(job, ++this.#tickets);
    }
  }

  /** If the disk refuses, new jobs are refused too. Those it has go on, and their changes are written later. */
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

  #setAlarm(at: number, now: number): void {
    if (at === this.#alarmAt) return;
    const ring = (): void => {
      this.#alarmAt = Infinity;
      this.wake();
    };
    this.#alarm?.cancel();
    this.#alarmAt = at;
    if (at < Infinity) this.#alarm = startTimer(Math.min(at - now, LONGEST_NAP_MS), ring, { ref: true });
  }
}
