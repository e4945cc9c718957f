import type { Leases } from '@penstock/rate-limit/core';
import { holdLease, type HeldLease } from '@penstock/rate-limit/internal';
import { ignore } from '@penstock/rate-limit/internal-base';
import type { Engine, NewJob } from '../engine.js';
import { isJobFailure } from '../job-errors.js';

/** How long ticks pause after a whole machine has died during one. */
const TTL_MS = 10_000;

export function tickJob(name: string, tick: number): NewJob {
  return { name, id: `tick-${tick}`, data: 'null', delayMs: 0, priority: 0, isTick: true, mayExist: true };
}

/** The engine lists the keys of a `RunningTick` among its names. No job's name has a tab. */
export function isRunningTickKey(name: string): boolean {
  return name.includes('\t');
}

/**
 * Keeps ticks from overlapping among machines that share a store but not a queue: a lease lasts until the tick's job
 * has ended. The job may outlive the process that took the lease. So the lease's fence and its tick are kept in the
 * engine, where the queue's other processes find them, and whichever sees the job end releases the lease.
 */
export class RunningTick {
  readonly #leaseName: string;
  /** Both numbers only grow, as `swapLastTick` needs. */
  readonly #keys: { tick: string; fence: string };
  #held: HeldLease | undefined;
  #watched = { fence: 0, hasEnded: true };

  constructor(
    private readonly name: string,
    private readonly leases: Leases,
    private readonly engine: Engine,
  ) {
    this.#leaseName = `tick:${name}:running`;
    this.#keys = { tick: `${name}\trunning`, fence: `${name}\tfence` };
  }

  /** Adds the tick's job, unless an earlier one is unfinished on any machine. */
  async add(tick: number): Promise<void> {
    const held = await holdLease(this.leases, this.#leaseName, { ttlMs: TTL_MS });
    if (!held) return;
    this.#held = held;
    const { engine } = this;
    const added = engine.add(tickJob(this.name, tick));
    // Sent with the job, which may kill this process. The fence goes last, so that its reader finds its tick.
    // An older primary keeps neither, and the lease then only expires.
    engine.schedules.swapLastTick(this.#keys.tick, tick).catch(ignore);
    engine.schedules.swapLastTick(this.#keys.fence, held.fence).catch(ignore);
    try {
      await added;
    } catch (error) {
      void held.release();
      throw error;
    }
    this.#watch(tick, held.fence, () => held.release());
  }

  /** Looks after the lease of this queue's last tick, in case its holder has died. Never rejects. */
  async adopt(): Promise<void> {
    const { leases, engine } = this;
    try {
      const fence = await engine.schedules.swapLastTick(this.#keys.fence, 0);
      const tick = await engine.schedules.swapLastTick(this.#keys.tick, 0);
      if (!fence || !tick) return;
      if (fence > this.#watched.fence) this.#watch(tick, fence, () => leases.release(this.#leaseName, fence));
      else if (!this.#watched.hasEnded) await leases.renew(this.#leaseName, fence, TTL_MS);
    } catch {
      // The lease expires by itself.
    }
  }

  /** Call it once this process runs no more jobs. */
  async release(): Promise<void> {
    await this.#held?.release();
  }

  #watch(tick: number, fence: number, release: () => Promise<void>): void {
    const watched = { fence, hasEnded: false };
    this.#watched = watched;
    const end = (): void => {
      watched.hasEnded = true;
      release().catch(ignore);
    };
    // This process closing is not the end of a job that another one runs.
    const reject = (error: Error): void => {
      if (isJobFailure(error) || Object(error).code !== 'PENSTOCK_CLOSED') end();
    };
    this.engine.watch(this.name, tickJob(this.name, tick).id, { resolve: end, reject });
  }
}
