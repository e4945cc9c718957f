import type { Leases, Store } from '@penstock/rate-limit/core';
import { ignore, messageOf, withCode, type Logger, type Timer } from '@penstock/rate-limit/internal-base';
import { sharedLeases } from '../../coordination/shared-leases.js';
import { systemClock, type Clock } from '../clock.js';
import type { Engine } from '../engine.js';
import { lastTickBetween, type NextTick } from './cron-expression.js';
import { RunningTick, tickJob } from './running-tick.js';

/** How long the process that claimed a tick has to add its job, before another one tries. */
const CLAIM_MS = 5000;
const RETRY_MS = CLAIM_MS * 1.2;
/** A tick's lease marks it as done until the next tick, within these bounds. It also covers unequal clocks. */
const MIN_DONE_TTL_MS = 60_000;
const MAX_DONE_TTL_MS = 24 * 3_600_000;
const REACHES = ['process', 'cluster', 'network'];

/**
 * Adds one job for each tick of a cron expression. Every process that handles the job runs a timer, and the one that
 * gets the tick's lease adds it. The schedule is not stored, so it ends with the last such process. For `catchUp`,
 * the engine keeps the time up to which ticks are done.
 */
export class CronSchedule {
  readonly #leases: Leases;
  /** Only if others who share the store have queues of their own, in which the last tick may still run. */
  readonly #running: RunningTick | undefined;
  readonly #timers = new Set<Timer>();
  #stopped = false;

  constructor(
    where: string,
    private readonly name: string,
    private readonly nextTick: NextTick,
    store: Store,
    private readonly engine: Engine,
    private readonly logger: Logger,
    private readonly settings: { clock: Clock; catchUp: boolean } = { clock: systemClock, catchUp: false },
  ) {
    this.#leases = sharedLeases(store, `${where}: "cron"`);
    const hasSeparateQueues = REACHES.indexOf(store.reach) > REACHES.indexOf(engine.reach);
    this.#running = hasSeparateQueues ? new RunningTick(name, this.#leases, engine) : undefined;
  }

  start(): void {
    const now = this.settings.clock.now();
    void this.#running?.adopt();
    if (this.settings.catchUp) void this.#catchUp(now);
    this.#awaitTickAfter(now);
  }

  stop(): void {
    this.#stopped = true;
    for (const timer of this.#timers) timer.cancel();
  }

  /** Call it once this process runs no more jobs. */
  async release(): Promise<void> {
    await this.#running?.release();
  }

  #awaitTickAfter(time: number): void {
    const tick = this.nextTick(time);
    this.#at(tick, () => {
      void this.#running?.adopt();
      void this.#tryTick(tick, tick, 2);
      this.#awaitTickAfter(this.settings.clock.now());
    });
  }

  /** The run is the last missed tick itself, so its lease and its id keep it to one among all processes. */
  async #catchUp(startedAt: number, isRetry = false): Promise<void> {
    const { clock } = this.settings;
    try {
      // This only reads. The time moves on once the job is added, so a crash in between loses nothing.
      const doneUntil = await this.engine.schedules.swapLastTick(this.name, 0);
      if (!doneUntil) return await this.#recordDone(startedAt);
      const missed = lastTickBetween(this.nextTick, doneUntil, startedAt);
      if (missed !== undefined) await this.#tryTick(missed, clock.now(), 2);
    } catch (error) {
      if (!isRetry) this.#warn(`can't catch up yet, and will try again`, error);
      this.#at(clock.now() + RETRY_MS, () => void this.#catchUp(startedAt, true));
    }
  }

  /** A process that loses the claim tries again, in case the winner crashed before it added the job. */
  async #tryTick(tick: number, dueAt: number, triesLeft: number): Promise<void> {
    if (this.#stopped) return;
    const { clock } = this.settings;
    const doneTtlMs = this.#doneTtlMs(tick);
    // Any later, and the store may have forgotten that the tick was done.
    const deadline = dueAt + doneTtlMs / 2;
    if (clock.now() > deadline) return;
    try {
      if ((await this.#claim(tick, doneTtlMs)) || --triesLeft <= 0) return await this.#recordDone(tick);
    } catch (error) {
      if (clock.now() + 2 * CLAIM_MS > deadline) {
        return this.#warn(`missed its tick of ${new Date(tick).toISOString()}`, error);
      }
    }
    this.#at(clock.now() + RETRY_MS, () => void this.#tryTick(tick, dueAt, triesLeft));
  }

  #doneTtlMs(tick: number): number {
    const untilNextMs = Math.max(this.nextTick(tick) - tick, MIN_DONE_TTL_MS);
    // A machine with its own queue, which was down for this tick, has only the lease to tell that it needn't catch up.
    const mustLast = this.settings.catchUp && this.#running && untilNextMs < Infinity;
    return mustLast ? untilNextMs : Math.min(untilNextMs, MAX_DONE_TTL_MS);
  }

  async #claim(tick: number, doneTtlMs: number): Promise<boolean> {
    const lease = `tick:${this.name}:${tick}`;
    const fence = await this.#leases.acquire(lease, CLAIM_MS, 1);
    if (fence === undefined) return false;
    // The id makes a second add of one tick harmless.
    await (this.#running?.add(tick) ?? this.engine.add(tickJob(this.name, tick)));
    if (!(await this.#leases.renew(lease, fence, doneTtlMs))) await this.#leases.acquire(lease, doneTtlMs, 1);
    return true;
  }

  async #recordDone(until: number): Promise<void> {
    // If this fails, the worst outcome is one more run at the next start.
    if (this.settings.catchUp) await this.engine.schedules.swapLastTick(this.name, until).catch(ignore);
  }

  #at(time: number, fire: () => void): void {
    if (this.#stopped) return;
    const timer = this.settings.clock.at(time, () => {
      this.#timers.delete(timer);
      fire();
    });
    this.#timers.add(timer);
  }

  #warn(problem: string, error: unknown): void {
    if (this.#stopped) return;
    const line = `Job ${JSON.stringify(this.name)} ${problem}: ${messageOf(error)}`;
    this.logger.warn(withCode('PENSTOCK_TICK_MISSED', line));
  }
}
