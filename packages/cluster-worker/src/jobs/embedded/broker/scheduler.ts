import { messageOf, withCode } from '@penstock/rate-limit/internal-base';
import { nextTickOf, tickJobId, type StoredSchedule } from '../../schedules/schedule-options.js';
import type { Contents } from '../file/job-file-reader.js';
import { bytesOf } from '../memory.js';
import type { Broker } from './broker.js';
import { Heap } from './heap.js';
import { toStoredJob } from './job-inserter.js';
import type { JobQueue } from './job-queue.js';

/** What a schedule takes beside its texts, roughly. */
const OVERHEAD_BYTES = 384;
/** The work of one turn of the event loop: a tick costs 1, and reading a cron expression far more. */
const WORK_PER_TURN = 2000;
const CRON_WORK = 100;
const MAX_CACHED_TICKS = 10_000;

/** A schedule in the broker's memory. */
export interface Schedule {
  readonly name: string;
  stored: StoredSchedule;
  isRemoved: boolean;
  position: number;
}

class NameSchedules {
  readonly byId = new Map<string, Schedule>();
  readonly byTime = new Heap<Schedule>(
    ({ stored: a }, { stored: b }) => a.nextAt - b.nextAt || (a.id < b.id ? -1 : 1),
  );
}

/** Keeps the schedules that were made at run time, and adds their jobs. */
export class Scheduler {
  readonly #byName = new Map<string, NameSchedules>();
  /** By zone and expression, because many schedules share one: no tick lies between `after` and `next`. */
  readonly #cronTicks = new Map<string, { after: number; next: number }>();
  /** For `swapLastTick`. Its names need not be those of jobs. */
  readonly #lastTicks = new Map<string, number>();
  #workLeft = 0;

  constructor(private readonly broker: Broker) {}

  restore({ schedules, lastTicks }: Contents): void {
    for (const [name, at] of lastTicks) this.#lastTicks.set(name, at);
    for (const schedule of schedules) this.#enter(schedule);
  }

  /** Throws if there is no room. */
  set(name: string, given: StoredSchedule): void {
    const old = this.#byName.get(name)?.byId.get(given.id);
    this.broker.table.checkRoom(0, measure(given) - (old ? measure(old.stored) : 0));
    const kept = old && hasSameTiming(old.stored, given) ? old : undefined;
    const stored = kept ? { ...given, nextAt: kept.stored.nextAt } : given;
    this.#change(old, { name, stored, isRemoved: false, position: 0 });
  }

  remove(name: string, id: string): boolean {
    const old = this.#byName.get(name)?.byId.get(id);
    if (old) this.#change(old, undefined);
    return old !== undefined;
  }

  list(name: string, limit: number, offset: number): StoredSchedule[] {
    const soonest = this.#byName.get(name)?.byTime.slice(offset, offset + limit) ?? [];
    return soonest.map(({ stored }) => stored);
  }

  get(name: string, id: string): StoredSchedule | undefined {
    return this.#byName.get(name)?.byId.get(id)?.stored;
  }

  count(name: string): number {
    return this.#byName.get(name)?.byId.size ?? 0;
  }

  swapLastTick(name: string, at: number): number | undefined {
    const before = this.#lastTicks.get(name);
    if (at <= (before ?? 0)) return before;
    this.#lastTicks.set(name, at);
    this.broker.file?.ticked(name, at);
    return before;
  }

  /** Deals with some of the ticks that are due, and returns when to call it again. */
  fireDue(now: number): number {
    let dueAt = Infinity;
    this.#workLeft = WORK_PER_TURN;
    for (const [name, { byTime }] of this.#byName) {
      const queue = this.broker.table.queue(name);
      if (queue.consumers.length === 0) continue;
      while (byTime.first && byTime.first.stored.nextAt <= now && this.#workLeft-- > 0) {
        this.#tick(queue, byTime, byTime.first, now);
      }
      dueAt = Math.min(dueAt, byTime.first?.stored.nextAt ?? Infinity);
    }
    return dueAt;
  }

  #tick(queue: JobQueue, byTime: Heap<Schedule>, schedule: Schedule, now: number): void {
    const { stored } = schedule;
    const wasMissed = stored.nextAt < queue.consumedSince;
    if (!wasMissed || stored.catchUp) this.#addJob(queue, stored, now);
    // A tick that has come due since the consumer came is not missed.
    const nextAt = this.#nextTick(stored, wasMissed ? Math.min(now, queue.consumedSince) : now);
    if (nextAt === Infinity) {
      this.#leave(schedule);
    } else {
      byTime.remove(schedule);
      schedule.stored = { ...stored, nextAt };
      byTime.add(schedule);
    }
    this.broker.file?.scheduleChanged(schedule);
  }

  #addJob(queue: JobQueue, { id, data, nextAt }: StoredSchedule, now: number): void {
    const { table, warnings } = this.broker;
    const job = toStoredJob(queue.name, [tickJobId(id, nextAt), data], now);
    job.key = `schedule:${id}`;
    if (queue.holders.has(job.key) || queue.jobs.has(job.id)) return;
    try {
      table.checkRoom(1, job.measure());
      table.add(queue, job, 'waiting');
      warnings.given.delete('PENSTOCK_TICK_MISSED');
    } catch (error) {
      const problem = `Schedule ${JSON.stringify(id)} of job ${JSON.stringify(queue.name)} missed its tick`;
      warnings.once('PENSTOCK_TICK_MISSED', `${problem}, and others may too: ${messageOf(error)}`);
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
    this.broker.table.reserve(measure(schedule.stored));
  }

  #leave(schedule: Schedule): void {
    const { byId, byTime } = this.#byName.get(schedule.name) as NameSchedules;
    schedule.isRemoved = true;
    byId.delete(schedule.stored.id);
    byTime.remove(schedule);
    this.broker.table.reserve(-measure(schedule.stored));
  }
}

function hasSameTiming(a: StoredSchedule, b: StoredSchedule): boolean {
  return a.cron === b.cron && a.timeZone === b.timeZone && a.everyMs === b.everyMs;
}

function measure({ id, data, cron }: StoredSchedule): number {
  return OVERHEAD_BYTES + bytesOf(id) + bytesOf(data) + bytesOf(cron);
}
