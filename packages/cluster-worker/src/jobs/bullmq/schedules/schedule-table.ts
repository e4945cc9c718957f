import type { StoredSchedule } from '../../schedules/schedule-options.js';

/** The tick that was dealt with, and the one after it. */
export interface Advance {
  readonly id: string;
  readonly from: number;
  readonly to: number;
}

/**
 * The schedules of one name. BullMQ's own job schedulers don't serve: they keep each next tick as a delayed job, fire
 * at once and however late, let runs overlap, and read cron in their own way.
 *
 * A process claims a schedule while it adds the tick's job. The claim is kept apart, so it outlasts a removal.
 */
export interface ScheduleTable {
  /** Each id at most once. A schedule whose timing is unchanged keeps its `nextAt`. */
  write(schedules: readonly StoredSchedule[]): Promise<void>;
  remove(id: string): Promise<boolean>;
  count(): Promise<number>;
  /** The soonest first. */
  ids(limit: number, offset: number): Promise<string[]>;
  /** Those that exist, in any order. */
  read(ids: readonly string[]): Promise<StoredSchedule[]>;
  /** Claims the due schedules that nobody has claimed. `soonestAt` is the first tick that is not yet due. */
  claim(now: number, until: number, limit: number): Promise<{ ids: string[]; soonestAt: number }>;
  /** Moves those schedules on that are still at `from`, and ends the claims that last `until` then. */
  release(ids: readonly string[], until: number, advances: readonly Advance[]): Promise<void>;
  /** When the schedule's claim ends, or 0. It removes one that has ended. */
  claimedUntil(id: string): Promise<number>;
  /** `Schedules.swapLastTick`, on the control queue's table. */
  swapLastTick(name: string, at: number): Promise<number | undefined>;
}

/** As JSON. The field names are part of the stored format. */
export function timingOf({ cron, timeZone, everyMs }: StoredSchedule): string {
  return JSON.stringify({ cron, timeZone, everyMs });
}
