import { UNBLOCK_INTERVAL_MS } from '../../engine.js';

/**
 * A blocked job is a delayed job with this delay. It comes due only if nothing wakes it, as after a return to a
 * release without `maxConcurrent`. The odd number tells it from a job that has since been delayed for another reason.
 */
export const BLOCKED_DELAY_MS = 3_600_017;
/** A wake-up puts its group's check off, up to this long after the last one: some holders may still be dead. */
export const LONGEST_UNCHECKED_MS = 5 * UNBLOCK_INTERVAL_MS;
/** The most jobs that one call wakes or looks at. */
export const MAX_STEP = 256;
/** The most free places that a group remembers. */
export const MAX_FREE_PLACES = 64;
/** How long a group that has no blocked job remembers its free places. */
export const FREE_PLACE_TTL_MS = 10_000;

export interface BlockedJob {
  /** As BullMQ stores it. */
  readonly id: string;
  readonly token: string;
  /** Its position in the group, in Unix microseconds. A job that was blocked before keeps its first. */
  readonly position: number;
}

/**
 * Why jobs are woken:
 * - `freed`: a place has come free. One job goes to the front of the queue.
 * - `offered`: the same, unless the job woken last is still waiting, as when its name has no worker or no slot.
 * - `check`: a holder may have died. Nothing is woken while the job woken last is still waiting. Otherwise one is, and
 *   twice as many at each check until a job is blocked in the group again, so that many free places are soon found.
 * - `unlimited`: the handler has no `maxConcurrent` any more. `MAX_STEP` jobs go to the back of the queue.
 */
export type WakeReason = 'freed' | 'offered' | 'check' | 'unlimited';

/**
 * The blocked jobs of one name, by group. A job and its entry change in one atomic step. An entry is stale if
 * something else has removed or moved its job. While the queue is paused, it looks empty.
 */
export interface BlockedList {
  /** Does nothing if the job's lock is lost. */
  add(group: string, job: BlockedJob): Promise<void>;
  /** Drops the stale ones among the first `scan` entries, and gives the position of the first that is left of those. */
  first(group: string, scan: number): Promise<{ position?: number; dropped: number }>;
  wake(group: string, reason: WakeReason): Promise<{ woken: number; dropped: number }>;
  /** The groups whose check is due, which no other process then gets. It forgets those that are empty. */
  takeDueGroups(limit: number): Promise<{ groups: string[]; hasMore: boolean }>;
}

/** What all names share of a group. On Redis Cluster it can't change in one step with their lists. */
export interface Groups {
  /**
   * Notes that the name has blocked jobs, and takes a free place if there is one. Places that came free before
   * `takenAt`, when the job was taken from its queue, count as one: the job was refused in spite of them.
   */
  join(group: string, name: string, takenAt: number): Promise<boolean>;
  /** The names that may have blocked jobs. Notes a free place if there is no such name, or with `isUnused`. */
  free(group: string, isUnused: boolean): Promise<string[]>;
  removeExpired?(): Promise<void>;
}
