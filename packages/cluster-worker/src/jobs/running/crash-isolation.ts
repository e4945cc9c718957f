import { startTimer, type Timer } from '@penstock/rate-limit/internal-base';

/** A job fails once this many processes have died with it. */
export const MAX_DEATHS = 3;
const MAX_WAIT_MS = 5000;

/** A job that wants to run in this process. */
export interface PendingJob {
  readonly name: string;
  readonly deaths: number;
  /** For `CrashIsolation` to write: the round in which it was admitted. */
  round: number;
  admit(): void;
}

/**
 * Runs a suspect (a job that a process has died with) while nothing else runs here, so that the next death shows
 * whose fault it was. A long job must not stop the process, so when nobody has been admitted for `MAX_WAIT_MS` a
 * new round begins, and the jobs of earlier rounds no longer count. That has one exception: a job on its last
 * chance starts beside no other suspect, and nothing starts beside it.
 */
export class CrashIsolation {
  readonly #line = new Set<PendingJob>();
  readonly #suspects = new Set<PendingJob>();
  #round = 0;
  /** The running jobs of this round. */
  #recent = 0;
  #waitTimer: Timer | undefined;

  /** A job whose result `isAwaited` here may be what a running job waits for, so it is never kept out for good. */
  constructor(private readonly isAwaited: (name: string) => boolean) {}

  enter(job: PendingJob): void {
    if (this.#line.size === 0 && this.#hasRoomFor(job)) {
      this.#count(job);
      job.admit();
    } else {
      this.#line.add(job);
      this.#waitTimer ??= this.#startWaitTimer();
    }
  }

  /** For one who was admitted, and for one who still waits. */
  leave(job: PendingJob): void {
    const wasWaiting = this.#line.size > 0 && this.#line.delete(job);
    if (!wasWaiting && job.round === this.#round) this.#recent--;
    if (job.deaths > 0) this.#suspects.delete(job);
    if (!this.#waitTimer) return;
    const admitted = this.#takeFromFront();
    if (admitted.length > 0 || this.#line.size === 0) this.#admitAll(admitted);
  }

  #hasRoomFor(job: PendingJob): boolean {
    if (this.#suspects.size === 0) return job.deaths === 0 || this.#recent === 0;
    const staysAlone = (suspect: PendingJob): boolean =>
      suspect.round === this.#round || isLastChance(suspect);
    if (isLastChance(job) || [...this.#suspects].some(staysAlone)) return false;
    return job.deaths === 0 || this.#recent === 0;
  }

  #count(job: PendingJob): void {
    job.round = this.#round;
    this.#recent++;
    if (job.deaths > 0) this.#suspects.add(job);
  }

  /** It keeps the process alive, because the running job may be waiting for one in the line. */
  #startWaitTimer(): Timer {
    return startTimer(MAX_WAIT_MS, () => this.#stopWaiting(), { ref: true });
  }

  #stopWaiting(): void {
    this.#round++;
    this.#recent = 0;
    const admitted = this.#takeFromFront();
    const awaited = (job: PendingJob): boolean => this.isAwaited(job.name);
    this.#admitAll(
      admitted.length > 0 ? admitted : [...this.#line].filter(awaited).map((job) => this.#take(job)),
    );
  }

  #takeFromFront(): PendingJob[] {
    const admitted: PendingJob[] = [];
    for (const job of this.#line) {
      if (!this.#hasRoomFor(job)) break;
      admitted.push(this.#take(job));
    }
    return admitted;
  }

  #take(job: PendingJob): PendingJob {
    this.#line.delete(job);
    this.#count(job);
    return job;
  }

  /** The books are done first, because an entrant may leave again before `admit` returns. */
  #admitAll(admitted: PendingJob[]): void {
    this.#waitTimer?.cancel();
    this.#waitTimer = this.#line.size > 0 ? this.#startWaitTimer() : undefined;
    for (const job of admitted) job.admit();
  }
}

function isLastChance({ deaths }: PendingJob): boolean {
  return deaths === MAX_DEATHS - 1;
}
