import { defer, PenstockError, startTimer, type Timer } from '@penstock/rate-limit/internal-base';
import type { Engine } from '../engine.js';
import { jobLabel } from '../job-errors.js';
import type { ResultWaiter, ResultWaiters } from '../result-waiters.js';
import type { Attempt } from './attempt.js';
import type { Consumers } from './consumers.js';

const TICK_MS = 20;
/** A wait is given up if nobody runs jobs of its name at two checks in a row. */
const TICKS_PER_CHECK = 20;

/**
 * Stops the consumers of a process, without leaving a running job to wait for a job that will never start.
 *
 * While the jobs that ran at the start go on, this process still runs the jobs that they may be awaiting. If neither it
 * nor another process does, the wait is rejected, and the waiting job goes back to its queue.
 *
 * Knowing who awaits what would take an `AsyncLocalStorage`, which slows every promise before Node 24. So any wait that
 * began after a running job did counts as that job's.
 */
export class Drain {
  readonly #stopped = defer();
  /** The attempts that were running at the start, and still are. */
  readonly #original: Set<Attempt>;
  /** The names of which a job was started since the last check. */
  readonly #served = new Set<string>();
  #stalled = new Set<ResultWaiter>();
  #ticks = 0;
  #timer: Timer | undefined;

  /** `attempts` is the runner's live set, oldest first. */
  constructor(
    private readonly engine: Engine,
    private readonly consumers: Consumers,
    private readonly waiters: ResultWaiters,
    private readonly attempts: ReadonlySet<Attempt>,
  ) {
    this.#original = new Set([...attempts].filter((attempt) => attempt.hasStarted));
  }

  /** Resolves once all consumers have stopped. */
  start(): Promise<void> {
    if (this.#original.size === 0) return this.consumers.stop();
    this.consumers.setOnHold('drain', true);
    this.#tickLater();
    return this.#stopped.promise;
  }

  /** Whether to run a job that was delivered during the drain. */
  accepts(name: string, id: string): boolean {
    const isAwaited = this.#waitsOf(this.#original).some((wait) => mayAwait(wait, name, id));
    if (isAwaited) this.#served.add(name);
    // The engine would deliver it again at once. The next tick tries again, as its wait may not have begun yet.
    else this.consumers.setExempt(name, false);
    return isAwaited;
  }

  finished(attempt: Attempt): void {
    if (this.#original.delete(attempt) && this.#original.size === 0) this.#stopConsumers();
  }

  /** Stops watching for waits, and stops the consumers if they still run. */
  end(): void {
    this.#timer?.cancel();
    this.#stopConsumers();
  }

  #stopConsumers(): void {
    this.#original.clear();
    this.consumers.stop().then(this.#stopped.resolve, this.#stopped.reject);
  }

  #waitsOf(attempts: ReadonlySet<Attempt>): ResultWaiter[] {
    const [oldest] = attempts;
    return oldest ? this.waiters.madeAfter(oldest.waitsBefore) : [];
  }

  #tickLater(): void {
    this.#timer = startTimer(TICK_MS, () => {
      this.#tickLater();
      for (const { name } of this.#waitsOf(this.#original)) this.consumers.setExempt(name, true);
      // If the engine is down, it couldn't take a job back either.
      if (++this.#ticks % TICKS_PER_CHECK === 0) this.#rejectStalledWaits().catch(() => {});
    });
  }

  async #rejectStalledWaits(): Promise<void> {
    const waits = this.#waitsOf(this.attempts);
    const stalledNames = new Set<string>();
    for (const name of new Set(waits.map((wait) => wait.name))) {
      if (!(await this.#isMoving(name, waits))) stalledNames.add(name);
    }
    const stalledBefore = this.#stalled;
    this.#stalled = new Set(waits.filter((wait) => stalledNames.has(wait.name)));
    for (const wait of this.#stalled) if (stalledBefore.has(wait)) this.#reject(wait);
  }

  async #isMoving(name: string, waits: ResultWaiter[]): Promise<boolean> {
    const here = [...this.attempts].filter((attempt) => attempt.name === name);
    if (this.#served.delete(name)) return true;
    if (here.some(({ delivery }) => waits.some((wait) => mayAwait(wait, name, delivery.id)))) return true;
    return (await this.engine.counts(name)).active > here.length;
  }

  #reject(wait: ResultWaiter): void {
    // The job that goes back may be awaited itself, and must not start here again.
    this.#stopConsumers();
    for (const attempt of this.attempts) attempt.releasesOnError ||= attempt.waitsBefore < wait.number;
    const job = wait.id === undefined ? `Job ${JSON.stringify(wait.name)}` : jobLabel(wait.name, wait.id);
    const problem = `${job} has not started, and this process is stopping.`;
    wait.reject(new PenstockError('PENSTOCK_CLOSED', `${problem} The job stays in its queue.`));
  }
}

function mayAwait(wait: ResultWaiter, name: string, id: string): boolean {
  return wait.name === name && (wait.id ?? id) === id;
}
