import {
  didYouMean,
  nearest,
  PenstockError,
  startTimer,
  withCode,
  type Logger,
  type Timer,
} from '@penstock/rate-limit/internal-base';
import { checkName } from './arguments.js';
import type { Engine } from './engine.js';
import type { JobName } from './job.js';

const MAX_NAMES = 1000;
/** The process that handles a name may still be starting. */
const GRACE_MS = 3000;

/** The last process with an old handler may stop long after this one has started. */
const LONGEST_INTERVAL_MS = 60_000;

/** Checks job names, and warns once about each name whose jobs no process handles. */
export class JobNameChecker {
  readonly #names = new Set<unknown>();
  /** The names that this app has a handler for, in any role. */
  readonly #declared = new Set<string>();
  readonly #warned = new Set<string>();
  /** For each name without a handler here, the job that was next at the last check, if none was active. */
  readonly #nextIds = new Map<string, string | undefined>();
  #queueTimer: Timer | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly logger: Logger,
    private readonly isHandledHere: (name: string) => boolean,
  ) {}

  check(where: string, job: JobName): string {
    const given = typeof job === 'string' ? job : job?.name;
    if (this.#names.has(given)) return given;

    const name = checkName(where, job);
    if (this.#names.size >= MAX_NAMES) {
      const message = `${where}: this process has used ${MAX_NAMES} job names. Put what varies in the data or the id.`;
      throw new PenstockError('PENSTOCK_TOO_MANY_JOB_NAMES', message);
    }
    this.#names.add(name);
    // An error of the engine can be ignored here, because `add` reports it too.
    startTimer(GRACE_MS, () => void this.#warnIfUnhandled(name).catch(() => {}));
    return name;
  }

  declare(name: string): void {
    this.#declared.add(name);
  }

  /** From now on, looks for jobs that wait under a name which this process never adds, as after a rename. */
  watchQueues(): void {
    if (!this.#queueTimer) this.#checkQueuesLater(0);
  }

  stop(): void {
    this.#queueTimer?.cancel();
  }

  #checkQueuesLater(elapsedMs: number): void {
    const delayMs = Math.min(Math.max(elapsedMs, GRACE_MS), LONGEST_INTERVAL_MS);
    this.#queueTimer = startTimer(delayMs, () => {
      this.#checkQueuesLater(elapsedMs + delayMs);
      this.#checkQueues().catch(() => {});
    });
  }

  async #checkQueues(): Promise<void> {
    for (const name of await this.engine.names()) {
      if (this.#declared.has(name) || this.#warned.has(name)) continue;
      const { waiting, delayed, active } = await this.engine.counts(name);
      if (waiting + delayed === 0 || active > 0 || (await this.engine.isPaused(name)))
        this.#nextIds.delete(name);
      else if ((await this.engine.isUnhandled(name)) || (await this.#standsStill(name)))
        await this.#warn(name);
    }
  }

  /** A shared server is slow to call a name unhandled that had a handler. A queue that doesn't move shows it sooner. */
  async #standsStill(name: string): Promise<boolean> {
    if (this.engine.reach !== 'network') return false;
    const [next] = await this.engine.list(name, 'waiting', 1, 0);
    const id = next && `${next.id} ${next.startedAt}`;
    const before = this.#nextIds.get(name);
    this.#nextIds.set(name, id);
    return id !== undefined && id === before;
  }

  async #warnIfUnhandled(name: string): Promise<void> {
    if (!this.isHandledHere(name) && (await this.engine.isUnhandled(name))) await this.#warn(name);
  }

  async #warn(name: string): Promise<void> {
    if (this.#warned.has(name)) return;
    this.#warned.add(name);
    const others = (await this.engine.names()).filter((other) => other !== name);
    const problem = `No process handles job ${JSON.stringify(name)}, so it waits.`;
    this.logger.warn(withCode('PENSTOCK_JOB_UNHANDLED', problem + didYouMean(nearest(name, others))));
  }
}
