import type { AddedJob, Replacement } from '../protocol.js';
import type { Broker } from './broker.js';
import type { JobQueue } from './job-queue.js';
import { StoredJob, type Caller } from './stored-job.js';

/** A debounced job answers to this many ids of jobs that were merged into it. */
const MAX_ALIASES = 1000;

/** Adds jobs, or finds the job that stands for a new one: by id, by key, or as an unfinished tick. */
export class JobInserter {
  constructor(private readonly broker: Broker) {}

  /** Replies once the job is safe or, with `untilEnd`, once it has ended. Throws if there is no room. */
  add(name: string, added: AddedJob, caller: Caller, untilEnd: boolean): void {
    const { table, outbox, file, notifier, clock } = this.broker;
    const queue = table.queue(name);
    // The queue's own copy of the name, so that a million jobs share one.
    const fresh = toStoredJob(queue.name, added, clock.now());
    const existing = existingFor(queue, fresh);
    if (!existing) table.checkRoom(1, fresh.measure());
    else if (takesData(existing, fresh)) table.checkRoom(0, fresh.measure() - existing.bytes);
    const job = this.#accept(queue, fresh, existing);
    if (untilEnd) return notifier.watch(job, caller);
    file?.changedDurably(job);
    const { ref } = caller;
    if (job === fresh) outbox.confirm(caller, ['ok', ref]);
    else if (job.row === 0 || takesData(job, fresh)) outbox.confirm(caller, ['ok', ref, job.id]);
    else outbox.send(caller.channel, ['ok', ref, job.id]);
  }

  /** Throws, and adds none, unless there is room for all. */
  addMany(name: string, added: AddedJob[]): Replacement[] {
    const { table, file, clock } = this.broker;
    const queue = table.queue(name);
    const now = clock.now();
    const jobs = added.map((one) => toStoredJob(queue.name, one, now));
    table.checkRoom(...roomFor(queue, jobs));
    const replacements: Replacement[] = [];
    for (const [index, fresh] of jobs.entries()) {
      const job = this.#accept(queue, fresh, existingFor(queue, fresh));
      file?.changedDurably(job);
      if (job.id !== fresh.id) replacements.push([index, job.id]);
    }
    return replacements;
  }

  /**
   * Call it when a job with a key has stopped being active. Its follower is free to start if it has finished. If it
   * is to run again, it does so with the follower's data, and that is the follower's run too.
   */
  settleFollower(queue: JobQueue, job: StoredJob): void {
    const { table, notifier } = this.broker;
    const follower = queue.followers.get(job.key as string);
    if (!follower) return;
    if (job.isFinished) return table.move(queue, follower, 'delayed');
    notifier.moveWatchers(follower, job);
    table.move(queue, follower, undefined);
    const aliases = (job.aliases ??= []);
    if (aliases.push(follower.id) > MAX_ALIASES) queue.aliases.delete(aliases.shift() as string);
    queue.aliases.set(follower.id, job);
    this.#takeOver(queue, job, follower);
  }

  #accept(queue: JobQueue, fresh: StoredJob, existing: StoredJob | undefined): StoredJob {
    const { broker } = this;
    if (!existing) {
      const follows = fresh.key !== undefined && queue.holders.has(fresh.key);
      broker.table.add(
        queue,
        fresh,
        follows ? 'following' : fresh.runAt > fresh.addedAt ? 'delayed' : 'waiting',
      );
      if (broker.file)
        broker.outbox.undoIfUnsaved((failure) => fresh.state && broker.discard(fresh, failure));
      return fresh;
    }
    if (takesData(existing, fresh)) {
      const { data, extras } = existing;
      broker.outbox.undoIfUnsaved(() => Object.assign(existing, { data, extras }));
      this.#takeOver(queue, existing, fresh);
    }
    return existing;
  }

  #takeOver(queue: JobQueue, job: StoredJob, later: StoredJob): void {
    const { table, file } = this.broker;
    const location = job.location === 'following' ? 'following' : 'delayed';
    const wasDeferred = job.deferrals > 0;
    // Lists are sorted by the fields that change, and an active job is in none.
    this.broker.withdraw(queue, job, 'active');
    job.data = later.data;
    job.extras = later.extras;
    job.priority = later.priority;
    job.readyAt = job.runAt = later.runAt;
    job.resetAttempts();
    // With none, it would take a new turn of its rate limit after every add.
    if (wasDeferred) job.deferrals = 1;
    table.move(queue, job, location);
    table.makeRoom();
    file?.replaced(job);
  }
}

export function toStoredJob(name: string, added: AddedJob, now: number): StoredJob {
  const [id, data, delayMs = 0, priority = 0, isTick = false, details] = added;
  const job = new StoredJob(name, id, data, priority, isTick);
  job.addedAt = now;
  job.readyAt = job.runAt = details?.runAt ?? now + delayMs;
  job.extras = details?.extras;
  if (details?.unique !== undefined) job.key = `unique:${details.unique}`;
  else if (details?.debounce !== undefined) job.key = `debounce:${details.debounce}`;
  return job;
}

function existingFor(queue: JobQueue, fresh: StoredJob): StoredJob | undefined {
  const same = queue.jobs.get(fresh.id);
  if (same) return same;
  if (fresh.isTick) return queue.tick?.state && !queue.tick.isFinished ? queue.tick : undefined;
  if (fresh.key === undefined) return undefined;
  const holder = queue.holders.get(fresh.key);
  return fresh.isDebounced && holder?.state === 'active' ? queue.followers.get(fresh.key) : holder;
}

function takesData(existing: StoredJob, fresh: StoredJob): boolean {
  return fresh.isDebounced && existing.id !== fresh.id;
}

/** What the jobs need, counting once those that share an id or a key. */
function roomFor(queue: JobQueue, jobs: StoredJob[]): [count: number, bytes: number] {
  const ids = new Set<string>();
  const bytesByKey = new Map<string, number>();
  let [count, bytes] = [0, 0];
  for (const job of jobs) {
    if (ids.has(job.id)) continue;
    ids.add(job.id);
    const { key } = job;
    const counted = (key === undefined ? undefined : bytesByKey.get(key)) ?? existingFor(queue, job)?.bytes;
    if (counted === undefined) count++;
    else if (!job.isDebounced) continue;
    const size = job.measure();
    bytes += size - (counted ?? 0);
    if (key !== undefined) bytesByKey.set(key, size);
  }
  return [count, bytes];
}
