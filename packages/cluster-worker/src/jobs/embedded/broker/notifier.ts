import type { Outcome } from '../../engine.js';
import type { JobError } from '../../job.js';
import { sizeInMessage } from '../memory.js';
import type { RawEvent } from '../protocol.js';
import type { JobQueue } from './job-queue.js';
import type { Outbox } from './outbox.js';
import type { Caller, StoredJob } from './stored-job.js';

/** The outcomes that use an attempt. */
export type AttemptOutcome = Extract<Outcome, { type: 'completed' | 'failed' | 'retrying' }>;

/** Tells those who watch one job how it ended, and subscribers what happens to all jobs. */
export class Notifier {
  readonly subscribers = new Set<Caller>();

  constructor(private readonly outbox: Outbox) {}

  watch(job: StoredJob, caller: Caller): void {
    caller.next = job.watchers;
    job.watchers = caller;
    if (job.isFinished) this.answer(job, job.error);
  }

  unwatch(job: StoredJob | undefined, { channel, ref }: Caller): void {
    let before: Caller | undefined;
    for (let caller = job?.watchers; job && caller; before = caller, caller = caller.next) {
      if (caller.channel !== channel || caller.ref !== ref) continue;
      if (before) before.next = caller.next;
      else job.watchers = caller.next;
    }
  }

  moveWatchers(from: StoredJob, to: StoredJob): void {
    while (from.watchers) {
      const caller = from.watchers;
      from.watchers = caller.next;
      this.watch(to, caller);
    }
  }

  answer(job: StoredJob, error: JobError | undefined): void {
    const { result = 'null' } = job;
    const type = job.state === 'failed' ? 'failed' : 'error';
    for (let caller = job.watchers; caller; caller = caller.next) {
      if (error) this.outbox.send(caller.channel, [type, caller.ref, error], sizeInMessage(error));
      else this.outbox.send(caller.channel, ['result', caller.ref, result], result.length);
    }
    job.watchers = undefined;
  }

  progressed({ name, id }: StoredJob, json: string): void {
    if (this.subscribers.size > 0) this.#emit(['progress', name, id, json], json.length);
  }

  attemptEnded({ name, counts, blocked }: JobQueue, { id }: StoredJob, outcome: AttemptOutcome): void {
    if (this.subscribers.size === 0) return;
    if (outcome.type === 'completed')
      this.#emit([outcome.type, name, id, outcome.result], outcome.result.length);
    else this.#emit([outcome.type, name, id, outcome.error], sizeInMessage(outcome.error));
    const isDrained = counts.waiting + counts.active + blocked.size === 0;
    if (outcome.type !== 'retrying' && isDrained) this.#emit(['drained', name]);
  }

  #emit(event: RawEvent, size?: number): void {
    for (const { channel, ref } of this.subscribers) this.outbox.send(channel, ['event', ref, event], size);
  }
}
