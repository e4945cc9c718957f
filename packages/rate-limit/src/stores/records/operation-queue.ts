import type { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { LinkedQueue, type QueueEntry } from '../../base/scheduling/linked-queue.js';
import { defer, type Deferred } from '../../base/scheduling/promises.js';
import { detached, startTimer } from '../../base/scheduling/timers.js';
import { SilenceDetector, type Watched } from '../../base/scheduling/silence-detector.js';
import { unavailable } from '../store.js';
import { LOCK_POLL_MS, LockedRecords } from './sql/locked-records.js';
import type { RecordAdapter } from './record-adapter.js';
import { BatchAttempt, type Operation, type OperationResult } from './batch-attempt.js';

const RECORDS_PER_BATCH = 256;
const OPERATIONS_PER_BATCH = 10_000;
const MAX_WAITING = 100_000;
const MAX_ATTEMPTS = 500;
/** A connection that hangs must not hold up the calls behind it forever. */
const ATTEMPT_TIMEOUT_MS = 10_000;

interface Owner {
  /** Turns an error of the driver into the one that callers get. */
  explain(error: unknown): unknown;
  /** The database has answered an attempt, even if all of its writes met a conflict. */
  onAnswer(): void;
}

interface Task {
  readonly operation: Operation;
  attempts: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/**
 * Takes operations to the database, one batch at a time. What arrives meanwhile joins the next
 * batch, and so does an operation whose write met a conflict. However hot a key is, the database therefore sees one read
 * and one write at a time from each process, and no lock is held while this process decides.
 */
export class OperationQueue {
  readonly #waiting = new LinkedQueue<Task>();
  readonly #silenceDetector = new SilenceDetector((error) => this.abandon(error));
  readonly #locked: LockedRecords;
  /** The current tasks. An attempt that finds another array here has been abandoned. */
  #batch: Task[] | undefined;
  #watched: QueueEntry<Watched> | undefined;
  #idle: Deferred<void> | undefined;

  constructor(
    private readonly adapter: RecordAdapter,
    private readonly owner: Owner,
  ) {
    this.#locked = new LockedRecords(adapter);
  }

  add<Result>(operation: Operation<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.#waiting.size >= MAX_WAITING) throw this.#overloaded(`${MAX_WAITING} calls are waiting`);
      this.#waiting.join({ operation, attempts: 0, resolve, reject });
      if (!this.#batch) this.#continueWith([]);
    });
  }

  /** Rejects everything. What has not been sent yet never will be. */
  abandon(error: unknown): void {
    for (const task of this.#batch ?? []) task.reject(error);
    for (let task = this.#waiting.shift(); task; task = this.#waiting.shift()) task.reject(error);
    this.#goIdle();
  }

  /** Resolves once every operation has been answered. */
  async drained(): Promise<void> {
    if (this.#batch) await (this.#idle ??= defer()).promise;
  }

  #goIdle(): void {
    if (this.#watched) this.#silenceDetector.answered(this.#watched);
    this.#batch = undefined;
    this.#idle?.resolve();
    this.#idle = undefined;
  }

  /** It waits for the end of this turn of the event loop, in which more calls may come. */
  #continueWith(batch: Task[], delayMs = 0): void {
    this.#batch = batch;
    const attempt = (): void => void this.#attempt(batch);
    if (delayMs > 0) startTimer(delayMs, attempt, { ref: true });
    else detached(() => setImmediate(attempt));
  }

  async #attempt(batch: Task[]): Promise<void> {
    if (this.#batch !== batch) return;
    const ids = this.#fill(batch);
    if (batch.length === 0) return this.#goIdle();

    this.#watched = this.#silenceDetector.add(ATTEMPT_TIMEOUT_MS, { giveUp() {} });
    try {
      const startedAt = performance.now();
      const snapshot = await this.adapter.read(ids);
      if (this.#locked.suspected) await this.#locked.update(snapshot, ids);
      if (this.#batch !== batch) return;
      const { free, blocked } = this.#splitByLocks(batch);
      const outcomes = await new BatchAttempt(this.adapter, snapshot).run(free.map((task) => task.operation));
      if (this.#batch !== batch) return;
      this.#silenceDetector.answered(this.#watched);
      this.owner.onAnswer();
      const again = free.filter((task, i) => !this.#finish(task, outcomes[i]));
      const unwritten = again.flatMap((task) => task.operation.ids);
      this.#locked.noteUnwritten(unwritten, snapshot, startedAt);
      const next = [...outcomes.flatMap(undoTasks), ...again, ...blocked];
      const onlyWaits = free.length === 0 && blocked.length > 0 && this.#waiting.size === 0;
      this.#continueWith(next, onlyWaits ? LOCK_POLL_MS : 0);
    } catch (error) {
      if (this.#batch === batch) this.abandon(this.owner.explain(error));
    }
  }

  /** Adds waiting tasks to the batch, and returns the ids of its records. */
  #fill(batch: Task[]): string[] {
    const ids = new Set(batch.flatMap((task) => task.operation.ids));
    while (ids.size < RECORDS_PER_BATCH && batch.length < OPERATIONS_PER_BATCH) {
      const task = this.#waiting.shift();
      if (!task) break;
      batch.push(task);
      for (const id of task.operation.ids) ids.add(id);
    }
    return [...ids];
  }

  /** A task that has waited too long for a lock is rejected, and is in neither list. */
  #splitByLocks(batch: Task[]): { free: Task[]; blocked: Task[] } {
    const free: Task[] = [];
    const blocked: Task[] = [];
    for (const task of batch) {
      const { ids } = task.operation;
      const isBlocked = this.#locked.includesAny(ids);
      const error = isBlocked && this.#locked.errorFor(ids);
      if (error) task.reject(error);
      else (isBlocked ? blocked : free).push(task);
    }
    return { free, blocked };
  }

  /** False if the task must run again. */
  #finish(task: Task, outcome: OperationResult): boolean {
    if (outcome.status === 'done') task.resolve(outcome.result);
    else if (outcome.status === 'failed') task.reject(outcome.error);
    else if (++task.attempts < MAX_ATTEMPTS) return false;
    else task.reject(this.#overloaded(`other processes wrote first ${MAX_ATTEMPTS} times in a row`));
    return true;
  }

  #overloaded(reason: string): PenstockError {
    return unavailable(`The ${this.adapter.name} store can't keep up: ${reason}.`);
  }
}

/** Nobody waits for these. One that fails leaves a shared counter as a process that died would have. */
function undoTasks(outcome: OperationResult): Task[] {
  if (outcome.status !== 'conflict') return [];
  return outcome.undos.map((operation) => ({ operation, attempts: 0, resolve() {}, reject() {} }));
}
