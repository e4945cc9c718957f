import { LAST_TIME } from '../../clock.js';
import { nextTickOf, type StoredSchedule } from '../../schedules/schedule-options.js';
import { timingOf } from './schedule-table.js';

/** As for a handler's `cron`, a tick may be late by half the time to the next, within these bounds. */
const LATENESS_MS = { least: 30_000, most: 12 * 3_600_000 };
/** An expression may run out of ticks, and the servers store no `Infinity`. */
const NEVER = LAST_TIME;

export interface Plan {
  /** The tick to add, which stands for all that are due. There is none if they all came while no process ran. */
  readonly tick: number | undefined;
  /** Whether the tick is dropped after all, as after a long outage. */
  readonly isTooLate: boolean;
  readonly nextAt: number;
}

/** Decides what becomes of the schedules that are due at `now`, when processes have run since `since`. */
export class TickPlanner {
  /** Reading a cron expression is slow, and schedules that are due together often share one. */
  readonly #cronTicks = new Map<string, number>();

  constructor(
    private readonly since: number,
    private readonly now: number,
  ) {}

  plan(schedule: StoredSchedule): Plan {
    const { since, now } = this;
    const nextAt = this.#tickAfter(schedule, now);
    if (schedule.catchUp) return { tick: schedule.nextAt, isTooLate: false, nextAt };
    const tick = schedule.nextAt >= since ? schedule.nextAt : this.#tickAfter(schedule, since - 1);
    if (tick > now) return { tick: undefined, isTooLate: false, nextAt };
    if (now - tick <= allowedLatenessMs(nextAt - tick)) return { tick, isTooLate: false, nextAt };
    // An outage may have ended just after a later tick.
    const intervalMs = this.#tickAfter(schedule, nextAt) - nextAt;
    const recent = this.#tickAfter(schedule, Math.max(tick, now - allowedLatenessMs(intervalMs)));
    return recent <= now ? { tick: recent, isTooLate: false, nextAt } : { tick, isTooLate: true, nextAt };
  }

  #tickAfter(schedule: StoredSchedule, after: number): number {
    if (schedule.cron === undefined) return Math.min(nextTickOf(schedule, after), NEVER);
    const key = `${after} ${timingOf(schedule)}`;
    const tick = this.#cronTicks.get(key) ?? Math.min(nextTickOf(schedule, after), NEVER);
    this.#cronTicks.set(key, tick);
    return tick;
  }
}

function allowedLatenessMs(intervalMs: number): number {
  return Math.min(Math.max(intervalMs / 2, LATENESS_MS.least), LATENESS_MS.most);
}
