import { messageOf, withCode } from '@penstock/rate-limit/internal-base';
import { createHash } from 'node:crypto';
import { nextTickOf, type StoredSchedule } from '../../schedules/schedule-options.js';
import { bytesOf } from '../memory.js';
import type { Broker } from './broker.js';
import { Heap } from './heap.js';
import { toStoredJob } from './job-adder.js';
import type { JobQueue } from './job-queue.js';

/** What a schedule takes beside its texts, roughly. */
const OVERHEAD_BYTES = 384;
/** The work of one turn of the event loop: a tick costs 1, and reading a cron expression far more. */
const WORK_PER_TURN = 2000;
const CRON_WORK = 100;
const MAX_CACHED_TICKS = 10_000;
/** A longer id is hashed, so that the id of a tick's job has at most the 200 characters that `get` takes. */
const MAX_PLAIN_ID_LENGTH = 170;

/** A schedule in the broker's memory. */
export interface Schedule {
  readonly name: string;
  stored: StoredSchedule;
  /** With `catchUp`: a tick that passed while no process handled the name. */
  missedAt: number | undefined;
  isRemoved: boolean;
  position: number;
}

class NameSchedules {
  readonly byId = new Map<string, Schedule>();
  readonly byTime = new Heap<Schedule>(
    ({ stored: a }, { stored: b }) => a.nextAt - b.nextAt || (a.id < b.id ? -1 : 1),
  );
  readonly missed = new Set<Schedule>();
}

/** Keeps the schedules that were made at run time, and adds their jobs. */
export class Scheduler {
  readonly #byName = new Map<string, NameSchedules>();
  /** By zone and expression, because many schedules share one: no tick lies between `after` and `next`. */
  readonly #cronTicks = new Map<string, { after: number; next: number }>();
  #workLeft = 0;
  #hasWarned = false;

  constructor(private readonly broker: Broker) {}

  restore(schedules: readonly Schedule[]): void {
    for (const schedule of schedules) this.#enter(schedule);
  }

  /** Throws if there is no room. */
  set(name: string, given: StoredSchedule): void {
    const old = this.#byName.get(name)?.byId.get(given.id);
    this.broker.table.checkRoom(0, measure(given) - (old ? measure(old.stored) : 0));
    const kept = old && hasSameTiming(old.stored, given) ? old : undefined;
    const stored = kept ? { ...given, nextAt: kept.stored.nextAt } : given;
    const missedAt = given.catchUp ? kept?.missedAt : undefined;
    this.#change(old, { name, stored, missedAt, isRemoved: false, position: 0 });
  }

  remove(name: string, id: string): boolean {
    const old = this.#byName.get(name)?.byId.get(id);
    if (old) this.#change(old, undefined);
    return old !== undefined;
  }

  list(name: string, limit: number, offset: number): StoredSchedule[] {
    // Without a consumer no timer runs, so `nextAt` may have passed.
    this.fireDue(this.broker.clock.now());
    const soonest = this.#byName.get(name)?.byTime.peek(offset + limit) ?? [];
    return soonest.slice(offset).map(({ stored }) => stored);
  }

  /** Deals with some of the ticks that are due, and returns when to call it again. */
  fireDue(now: number): number {
    if (this.broker.isStopped) return Infinity;
    let dueAt = Infinity;
    this.#workLeft = WORK_PER_TURN;
    for (const [name, schedules] of this.#byName) {
      const queue = this.broker.table.queue(name);
      const isConsumed = queue.consumers.length > 0;
      const { byTime, missed } = schedules;
      while (byTime.first && byTime.first.stored.nextAt <= now && this.#workLeft-- > 0) {
        this.#tick(queue, schedules, byTime.first, now);
      }
      if (isConsumed && missed.size > 0) this.#catchUp(queue, missed, now);
      const nextAt = isConsumed && missed.size > 0 ? now : (byTime.first?.stored.nextAt ?? Infinity);
      if (isConsumed || nextAt <= now) dueAt = Math.min(dueAt, nextAt);
    }
    return dueAt;
  }

  #tick(queue: JobQueue, { byTime, missed }: NameSchedules, schedule: Schedule, now: number): void {
    const { stored } = schedule;
    if (stored.nextAt >= queue.consumedSince) {
      this.#addJob(queue, stored, stored.nextAt, now);
    } else if (stored.catchUp) {
      schedule.missedAt = stored.nextAt;
      missed.add(schedule);
    }
    // A tick between the consumer's coming and now is still to fire.
    const nextAt = this.#nextTick(
      stored,
      stored.nextAt < queue.consumedSince ? Math.min(now, queue.consumedSince) : now,
    );
    if (nextAt === Infinity) {
      this.#leave(schedule);
    } else {
      byTime.remove(schedule);
      schedule.stored = { ...stored, nextAt };
      byTime.add(schedule);
    }
    this.broker.file?.scheduleChanged(schedule);
  }

  #catchUp(queue: JobQueue, missed: Set<Schedule>, now: number): void {
    for (const schedule of missed) {
      if (this.#workLeft-- <= 0) return;
      this.#addJob(queue, schedule.stored, schedule.missedAt as number, now);
      schedule.missedAt = undefined;
      missed.delete(schedule);
      this.broker.file?.scheduleChanged(schedule);
    }
  }

  #addJob(queue: JobQueue, { id, data }: StoredSchedule, tick: number, now: number): void {
    const { table, logger } = this.broker;
    const label = id.length > MAX_PLAIN_ID_LENGTH ? createHash('sha256').update(id).digest('base64url') : id;
    const job = toStoredJob(queue.name, [`tick-${tick}-${label}`, data], now);
    job.key = `schedule:${id}`;
    if (queue.holders.has(job.key) || queue.jobs.has(job.id)) return;
    try {
      table.checkRoom(1, job.measure());
      table.add(queue, job, 'waiting');
      this.#hasWarned = false;
    } catch (error) {
      if (this.#hasWarned) return;
      this.#hasWarned = true;
      const problem = `Schedule ${JSON.stringify(id)} of job ${JSON.stringify(queue.name)} missed its tick`;
      logger.warn(withCode('PENSTOCK_TICK_MISSED', `${problem}, and others may too: ${messageOf(error)}`));
    }
  }

  #nextTick(stored: StoredSchedule, after: number): number {
    if (stored.cron === undefined) return nextTickOf(stored, after);
    const key = `${stored.timeZone} ${stored.cron}`;
    const cached = this.#cronTicks.get(key);
    if (cached && cached.after <= after && after < cached.next) return cached.next;
    this.#workLeft -= CRON_WORK;
    if (this.#cronTicks.size >= MAX_CACHED_TICKS) this.#cronTicks.clear();
    const next = this.#readCron(stored, after);
    this.#cronTicks.set(key, { after, next });
    return next;
  }

  /** A newer process may take an expression or a zone that this one can't read. It is tried again in an hour. */
  #readCron(stored: StoredSchedule, after: number): number {
    try {
      return nextTickOf(stored, after);
    } catch (error) {
      const problem = `The primary can't read the schedule ${JSON.stringify(stored.id)}: ${messageOf(error)}`;
      this.broker.logger.warn(withCode('PENSTOCK_TICK_MISSED', problem));
      return after + 3_600_000;
    }
  }

  #change(old: Schedule | undefined, fresh: Schedule | undefined): void {
    this.#swap(old, fresh);
    this.broker.outbox.undoIfUnsaved(() => this.#swap(fresh, old));
  }

  #swap(from: Schedule | undefined, to: Schedule | undefined): void {
    if (from && !from.isRemoved) this.#leave(from);
    if (to) this.#enter(to);
    for (const schedule of [from, to]) if (schedule) this.broker.file?.scheduleChanged(schedule, 'durably');
  }

  #enter(schedule: Schedule): void {
    const { name } = this.broker.table.queue(schedule.name);
    let schedules = this.#byName.get(name);
    if (!schedules) this.#byName.set(name, (schedules = new NameSchedules()));
    schedule.isRemoved = false;
    schedules.byId.set(schedule.stored.id, schedule);
    schedules.byTime.add(schedule);
    if (schedule.missedAt !== undefined) schedules.missed.add(schedule);
    this.broker.table.reserve(measure(schedule.stored));
  }

  #leave(schedule: Schedule): void {
    const { byId, byTime, missed } = this.#byName.get(schedule.name) as NameSchedules;
    schedule.isRemoved = true;
    byId.delete(schedule.stored.id);
    byTime.remove(schedule);
    missed.delete(schedule);
    this.broker.table.reserve(-measure(schedule.stored));
  }
}

function hasSameTiming(a: StoredSchedule, b: StoredSchedule): boolean {
  return a.cron === b.cron && a.timeZone === b.timeZone && a.everyMs === b.everyMs;
}

function measure({ id, data, cron }: StoredSchedule): number {
  return OVERHEAD_BYTES + bytesOf(id) + bytesOf(data) + bytesOf(cron);
}
