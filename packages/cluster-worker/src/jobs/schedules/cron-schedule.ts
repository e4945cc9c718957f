import type { Leases, Store } from '@penstock/rate-limit/core';
import { holdLease, type HeldLease } from '@penstock/rate-limit/internal';
import { messageOf, startTimer, withCode, type Logger, type Timer } from '@penstock/rate-limit/internal-base';
import { sharedLeases } from '../../coordination/shared-leases.js';
import type { Engine } from '../engine.js';
import type { NextTick } from './ticks.js';

/** How long the process that claimed a tick has to add its job, before another one tries. */
const CLAIM_MS = 5000;
/** A tick's lease marks it as done until the next tick, within these bounds. It also covers unequal clocks. */
const SHORTEST_MEMORY_MS = 60_000;
const LONGEST_MEMORY_MS = 24 * 3_600_000;
/** Timers don't follow the wall clock when it is set or the machine sleeps, so it is read this often. */
const LONGEST_SLEEP_MS = 30_000;
const REACHES = ['process', 'cluster', 'network'];

/**
 * Adds a job once a tick. Every process that handles the job keeps the time, and a lease on the tick picks one.
 * The schedule itself is stored nowhere, so it ends with the last process that runs this code.
 */
export class CronSchedule {
  readonly #leases: Leases;
  /** Whether others who share the store have queues of their own, in which the last tick may still run. */
  readonly #queuesAreApart: boolean;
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
  ) {
    this.#leases = sharedLeases(store, `${where}: "cron"`);
    this.#queuesAreApart = REACHES.indexOf(store.reach) > REACHES.indexOf(engine.reach);
  }

  start(): void {
    this.#waitFor(this.nextTick(Date.now()));
  }

  stop(): void {
    this.#stopped = true;
    this.#timer?.cancel();
  }

  /** Call it once this process runs no more jobs. */
  async release(): Promise<void> {
    await this.#running?.release();
  }

  #waitFor(tick: number): void {
    const now = Date.now();
    if (now < tick) {
      this.#timer = startTimer(Math.min(tick - now, LONGEST_SLEEP_MS), () => this.#waitFor(tick), {
        ref: true,
      });
    } else {
      void this.#offer(tick, 2);
      this.#waitFor(this.nextTick(now));
    }
  }

  /** One who loses the claim looks again, in case the winner has died before it added the job. */
  async #offer(tick: number, looks: number): Promise<void> {
    if (this.#stopped) return;
    const memoryMs = Math.min(Math.max(this.nextTick(tick) - tick, SHORTEST_MEMORY_MS), LONGEST_MEMORY_MS);
    // Any later, and the store may have forgotten that the tick was done.
    const lastChance = tick + memoryMs / 2;
    if (Date.now() > lastChance) return;
    try {
      if ((await this.#claim(tick, memoryMs)) || --looks === 0) return;
    } catch (error) {
      if (Date.now() + 2 * CLAIM_MS > lastChance) return this.#warnMissed(tick, error);
    }
    startTimer(CLAIM_MS * 1.2, () => void this.#offer(tick, looks));
  }

  async #claim(tick: number, memoryMs: number): Promise<boolean> {
    const lease = `tick:${this.name}:${tick}`;
    const fence = await this.#leases.acquire(lease, CLAIM_MS, 1);
    if (fence === undefined) return false;
    await this.#add(tick);
    if (!(await this.#leases.renew(lease, fence, memoryMs))) await this.#leases.acquire(lease, memoryMs, 1);
    return true;
  }

  /** The id makes a second add of one tick harmless. */
  async #add(tick: number): Promise<void> {
    const { name } = this;
    const job = {
      name,
      id: `tick-${tick}`,
      data: 'null',
      delayMs: 0,
      priority: 0,
      isTick: true,
      mayExist: true,
    };
    if (!this.#queuesAreApart) return this.engine.add(job);

    const running = await holdLease(this.#leases, `tick:${name}:running`, { ttlMs: CLAIM_MS * 2 });
    if (!running) return;
    this.#running = running;
    const release = (): void => void running.release();
    await this.engine.add(job).catch((error) => {
      release();
      throw error;
    });
    this.engine.watch(name, job.id, { resolve: release, reject: release });
  }

  #warnMissed(tick: number, error: unknown): void {
    const problem = `Job ${JSON.stringify(this.name)} missed its tick of ${new Date(tick).toISOString()}`;
    this.logger.warn(withCode('PENSTOCK_TICK_MISSED', `${problem}: ${messageOf(error)}`));
  }
}
