import { startTimer, type Timer } from '@penstock/rate-limit/internal-base';

/** A job fails once this many processes have crashed while they had it. */
export const MAX_CRASHES = 3;
/** The `round` of a job that has not been admitted. */
export const NOT_ADMITTED = -1;
const MAX_WAIT_MS = 5000;

/** A job that wants to run in this process. */
export interface PendingJob {
  readonly name: string;
  readonly crashCount: number;
  /** For `CrashIsolation` to write: the round in which it was admitted. */
  round: number;
  admit(): void;
}

/**
 * After a crash, runs each job of the crashed process alone, to find the one that caused the crash.
 *
 * A long job must not block the process. So when no job has started for `MAX_WAIT_MS`, a new round begins, and jobs
 * of earlier rounds no longer block others. The exception is a job that one more crash would fail: it waits for all
 * other crashed jobs to end, and no job starts while it runs.
 */
export class CrashIsolation {
  readonly #waiting = new Set<PendingJob>();
  /** The running jobs that have been in a crash. */
  readonly #crashedJobs = new Set<PendingJob>();
  #round = 0;
  #runningInRound = 0;
  #waitTimer: Timer | undefined;

  /** A running job may be waiting for the result of a job that `isAwaited`, so that one never waits forever. */
  constructor(private readonly isAwaited: (name: string) => boolean) {}

  enter(job: PendingJob): void {
    if (this.#waiting.size === 0 && this.#hasRoomFor(job)) {
      this.#count(job);
      job.admit();
    } else {
      this.#waiting.add(job);
      this.#waitTimer ??= this.#startWaitTimer();
    }
  }

  /** Call it for every job that ends, whether it was admitted, still waits or never entered. */
  leave(job: PendingJob): void {
    const wasWaiting = this.#waiting.size > 0 && this.#waiting.delete(job);
    if (!wasWaiting && job.round === this.#round) this.#runningInRound--;
    if (job.crashCount > 0) this.#crashedJobs.delete(job);
    if (!this.#waitTimer) return;
    const admitted = this.#takeFromFront();
    if (admitted.length > 0 || this.#waiting.size === 0) this.#admitAll(admitted);
  }

  #hasRoomFor(job: PendingJob): boolean {
    if (this.#crashedJobs.size > 0) {
      const staysAlone = (other: PendingJob): boolean =>
        other.round === this.#round || failsOnNextCrash(other);
      if (failsOnNextCrash(job) || [...this.#crashedJobs].some(staysAlone)) return false;
    }
    return job.crashCount === 0 || this.#runningInRound === 0;
  }

  #count(job: PendingJob): void {
    job.round = this.#round;
    this.#runningInRound++;
    if (job.crashCount > 0) this.#crashedJobs.add(job);
  }

  /** It keeps the process alive, because the running job may be waiting for a waiting one. */
  #startWaitTimer(): Timer {
    return startTimer(MAX_WAIT_MS, () => this.#stopWaiting(), { ref: true });
  }

  #stopWaiting(): void {
    this.#round++;
    this.#runningInRound = 0;
    const admitted = this.#takeFromFront();
    const awaited = (job: PendingJob): boolean => this.isAwaited(job.name);
    this.#admitAll(
      admitted.length > 0 ? admitted : [...this.#waiting].filter(awaited).map((job) => this.#take(job)),
    );
  }

  #takeFromFront(): PendingJob[] {
    const admitted: PendingJob[] = [];
    for (const job of this.#waiting) {
      if (!this.#hasRoomFor(job)) break;
      admitted.push(this.#take(job));
    }
    return admitted;
  }

  #take(job: PendingJob): PendingJob {
    this.#waiting.delete(job);
    this.#count(job);
    return job;
  }

  /** The state is updated first, because a job may call `leave` before `admit` returns. */
  #admitAll(admitted: PendingJob[]): void {
    this.#waitTimer?.cancel();
    this.#waitTimer = this.#waiting.size > 0 ? this.#startWaitTimer() : undefined;
    for (const job of admitted) job.admit();
  }
}

function failsOnNextCrash({ crashCount }: PendingJob): boolean {
  return crashCount === MAX_CRASHES - 1;
}
