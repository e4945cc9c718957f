import type { Queue } from 'bullmq';
import type { Watcher } from '../../engine.js';
import { cancelled, gone, jobFailure } from '../../job-errors.js';
import type { JobError, JobEvent } from '../../job.js';
import { EventReader, type EventListener, type Fields } from './event-reader.js';
import { errorOf } from '../job-metadata.js';
import type { BullmqConnection } from '../connection/bullmq-connection.js';
import { unescapeId } from '../escape-names.js';
import { withoutEarlyDrains } from './early-drains.js';

/** The stream is trimmed, so it can lose an event. This many watched jobs are looked up each round. */
const CHECKS_PER_ROUND = 32;
/** The reader stops after this many rounds without a listener. */
const IDLE_ROUNDS = 60;

interface Watched {
  readonly watchers: Set<Watcher>;
  /** False until its `add` has been answered. Until then, a job that can't be found is not gone. */
  isAdded: boolean;
}

/** Follows one queue, for those who wait for a result and for `events$`. Ids are as stored. */
export class ResultListener implements EventListener {
  readonly reader: EventReader;
  readonly #watched = new Map<string, Watched>();
  #unchecked: Iterator<string> | undefined;
  /** Not found in the last round. Their events may have been on the way. */
  #missing: string[] = [];
  #idleRounds = 0;
  /** Adds that haven't been answered, and whose jobs will be watched under ids that aren't known yet. */
  readonly #expected = new Set<Promise<unknown>>();

  constructor(
    private readonly connection: BullmqConnection,
    private readonly name: string,
    private readonly listeners: Set<(event: JobEvent) => void>,
  ) {
    this.reader = new EventReader(connection, name, this);
  }

  get isWatching(): boolean {
    return this.#watched.size + this.#expected.size > 0;
  }

  /** Holds events back until `watching` has settled, so that the job that it watches can't end unseen. */
  expect(watching: Promise<unknown>): void {
    this.#expected.add(watching);
    this.#idleRounds = 0;
    void watching.then(() => this.#expected.delete(watching));
  }

  watch(id: string, watcher: Watcher, isAdded: boolean): void {
    const watched = this.#watched.get(id);
    if (watched) watched.watchers.add(watcher);
    else this.#watched.set(id, { watchers: new Set([watcher]), isAdded });
    this.#idleRounds = 0;
  }

  added(id: string): void {
    const watched = this.#watched.get(id);
    if (watched) watched.isAdded = true;
  }

  /** False if it has had its answer. */
  unwatch(id: string, watcher: Watcher): boolean {
    const watchers = this.#watched.get(id)?.watchers;
    const removed = watchers?.delete(watcher) ?? false;
    if (watchers?.size === 0) this.#watched.delete(id);
    return removed;
  }

  /** Answers the job's watchers if it has ended. Returns false if there is no such job. */
  async check(queue: Queue, id: string): Promise<boolean> {
    const [status, value] = (await queue.getBackend().isFinished(id, true)) as [number, string];
    if (status === 1) this.#resolve(id, value);
    if (status !== 2) return status !== -1;
    const job = await queue.getJob(id);
    if (job?.finishedOn !== undefined || !job)
      this.reject(id, jobFailure(errorOf(job ?? withoutDetails(value))));
    return true;
  }

  reject(id: string, error: Error): void {
    for (const watcher of this.#take(id)) watcher.reject(error);
  }

  async events(published: Fields[]): Promise<void> {
    if (this.#expected.size > 0) await Promise.all(this.#expected);
    const events = published.flatMap<Fields>(oneForEachJob);
    const wanted = this.listeners.size > 0 ? events : events.filter(({ jobId }) => this.#watched.has(jobId));
    const lookups = wanted.map((fields) => this.#settle(fields));
    const errors = lookups.some(Boolean) ? await Promise.all(lookups) : [];
    if (this.listeners.size === 0) return;
    const told = wanted.flatMap((fields, index) => eventOf(this.name, fields, errors[index]) ?? []);
    for (const event of await withoutEarlyDrains(this.connection, this.name, told))
      for (const listener of this.listeners) listener(event);
  }

  async caughtUp(): Promise<void> {
    if (this.isWatching || this.listeners.size > 0) this.#idleRounds = 0;
    else if (++this.#idleRounds >= IDLE_ROUNDS) this.reader.stop();

    const missedBefore = this.#missing.filter((id) => this.#watched.get(id)?.isAdded);
    const ids = [...new Set([...missedBefore, ...this.#nextToCheck()])];
    if (ids.length === 0) return;
    const found = await this.connection.call(this.name, (queue) =>
      Promise.all(ids.map((id) => this.check(queue, id))),
    );
    this.#missing = ids.filter((_, index) => !found[index]);
    for (const id of this.#missing)
      if (missedBefore.includes(id)) this.reject(id, gone(this.name, unescapeId(id)));
  }

  /** An event may be older than its watcher, as after `retry`, so a failure is verified. Resolves to the error. */
  #settle({ event, jobId, returnvalue, failedReason }: Fields): Promise<JobError | undefined> | undefined {
    if (event === 'completed') this.#resolve(jobId, returnvalue);
    if (event !== 'failed' && (event !== 'penstock-removed' || !this.#watched.has(jobId))) return undefined;
    const lookup = this.connection.call(this.name, async (queue) => {
      const watched = this.#watched.get(jobId);
      const job = await queue.getJob(jobId);
      const error = errorOf(job?.finishedOn ? job : withoutDetails(failedReason));
      if (!watched || this.#watched.get(jobId) !== watched) return error;
      if (event === 'failed' && (!job || job.finishedOn)) this.reject(jobId, jobFailure(error));
      if (event === 'penstock-removed' && !job && watched.isAdded)
        this.reject(jobId, cancelled(this.name, unescapeId(jobId)));
      return error;
    });
    return lookup.catch(() => undefined);
  }

  #nextToCheck(): string[] {
    const ids: string[] = [];
    this.#unchecked ??= this.#watched.keys();
    while (this.#unchecked && ids.length < CHECKS_PER_ROUND) {
      const next = this.#unchecked.next();
      if (next.done) this.#unchecked = undefined;
      else if (this.#watched.get(next.value)?.isAdded) ids.push(next.value);
    }
    return ids;
  }

  #resolve(id: string, json: string): void {
    for (const watcher of this.#take(id)) watcher.resolve(parse(json));
  }

  #take(id: string): Iterable<Watcher> {
    const watchers = this.#watched.get(id)?.watchers ?? [];
    this.#watched.delete(id);
    return watchers;
  }
}

function oneForEachJob(fields: Fields): Fields | Fields[] {
  if (fields.event !== 'penstock-cleared') return fields;
  return (JSON.parse(fields.jobIds) as string[]).map((jobId) => ({ event: 'penstock-removed', jobId }));
}

function eventOf(name: string, fields: Fields, error: JobError | undefined): JobEvent | undefined {
  const id = unescapeId(fields.jobId ?? '');
  switch (fields.event) {
    case 'completed':
      return { type: 'completed', name, id, result: parse(fields.returnvalue) };
    case 'failed':
      return { type: 'failed', name, id, error: error ?? errorOf(withoutDetails(fields.failedReason)) };
    case 'penstock-retrying':
      return { type: 'retrying', name, id, error: JSON.parse(fields.error) };
    case 'progress':
      return { type: 'progress', name, id, progress: parse(fields.data) };
    case 'drained':
      return { type: 'drained', name };
    default:
      return undefined;
  }
}

function withoutDetails(failedReason: string): { failedReason: string; stacktrace: null } {
  return { failedReason, stacktrace: null };
}

/** A plain worker's `undefined` arrives as nothing. */
function parse(json: string | undefined): unknown {
  return json ? JSON.parse(json) : null;
}
