import type { Leases, Store } from '@penstock/rate-limit/core';
import { holdLease, type HeldLease } from '@penstock/rate-limit/internal';
import { messageOf, startTimer, withCode, type Logger, type Timer } from '@penstock/rate-limit/internal-base';
import { sharedLeases } from '../../coordination/shared-leases.js';
import { systemClock, type Clock } from '../clock.js';
import type { Engine } from '../engine.js';
import { startWallClockTimer } from '../wall-clock-timer.js';
import type { NextTick } from './cron-expression.js';

/** How long the process that claimed a tick has to add its job, before another one tries. */
const CLAIM_MS = 5000;
/** A tick's lease marks it as done until the next tick, within these bounds. It also covers unequal clocks. */
const MIN_DONE_TTL_MS = 60_000;
const MAX_DONE_TTL_MS = 24 * 3_600_000;
const REACHES = ['process', 'cluster', 'network'];

/**
 * Adds one job for each tick of a cron expression. Every process that handles the job runs a timer, and the one that
 * gets the tick's lease adds it. The schedule is not stored, so it ends with the last such process.
 */
export class CronSchedule {
  readonly #leases: Leases;
  /** Whether others who share the store have queues of their own, in which the last tick may still run. */
  readonly #hasSeparateQueues: boolean;
  #timer: Timer | undefined;
  #running: HeldLease | undefined;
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
    this.#hasSeparateQueues = REACHES.indexOf(store.reach) > REACHES.indexOf(engine.reach);
  }

  start(): void {
    const tick = this.nextTick(Date.now());
    this.#timer = startWallClockTimer(tick, () => {
      void this.#tryTick(tick, 2);
      this.start();
    });
  }

  stop(): void {
    this.#stopped = true;
    this.#timer?.cancel();
  }

  /** Call it once this process runs no more jobs. */
  async release(): Promise<void> {
    await this.#running?.release();
  }

  /** A process that loses the claim tries again, in case the winner crashed before it added the job. */
  async #tryTick(tick: number, triesLeft: number): Promise<void> {
    if (this.#stopped) return;
    const doneTtlMs = Math.min(Math.max(this.nextTick(tick) - tick, MIN_DONE_TTL_MS), MAX_DONE_TTL_MS);
    // Any later, and the store may have forgotten that the tick was done.
    const deadline = tick + doneTtlMs / 2;
    if (Date.now() > deadline) return;
    try {
      if ((await this.#claim(tick, doneTtlMs)) || --triesLeft === 0) return;
    } catch (error) {
      if (Date.now() + 2 * CLAIM_MS > deadline) return this.#warnMissed(tick, error);
    }
    startTimer(CLAIM_MS * 1.2, () => void this.#tryTick(tick, triesLeft));
  }

  async #claim(tick: number, doneTtlMs: number): Promise<boolean> {
    const lease = `tick:${this.name}:${tick}`;
    const fence = await this.#leases.acquire(lease, CLAIM_MS, 1);
    if (fence === undefined) return false;
    await this.#add(tick);
    if (!(await this.#leases.renew(lease, fence, doneTtlMs))) await this.#leases.acquire(lease, doneTtlMs, 1);
    return true;
  }

  /** The id makes a second add of one tick harmless. */
  async #add(tick: number): Promise<void> {
    const { name } = this;
    const id = `tick-${tick}`;
    const job = { name, id, data: 'null', delayMs: 0, priority: 0, isTick: true, mayExist: true };
    if (!this.#hasSeparateQueues) return void (await this.engine.add(job));

    const running = await holdLease(this.#leases, `tick:${name}:running`, { ttlMs: CLAIM_MS * 2 });
    if (!running) return;
    this.#running = running;
    const release = (): void => void running.release();
    await this.engine.add(job).catch((error) => {
      release();
      throw error;
    });
    this.engine.watch(name, id, { resolve: release, reject: release });
  }

  #warnMissed(tick: number, error: unknown): void {
    const problem = `Job ${JSON.stringify(this.name)} missed its tick of ${new Date(tick).toISOString()}`;
    this.logger.warn(withCode('PENSTOCK_TICK_MISSED', `${problem}: ${messageOf(error)}`));
  }
}
