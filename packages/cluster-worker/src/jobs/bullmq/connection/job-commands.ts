import type { JobJson } from 'bullmq';
import type { JobState } from '../../job.js';
import type { DebounceKeys } from '../stored-options.js';

export type ClearedState = Exclude<JobState, 'active'>;
/** What a job was when it was removed. It may have run since it was looked up. */
export type Removed = 'finished' | 'unfinished';

/** The steps on one queue that BullMQ lacks, or doesn't make atomic on both servers. Ids are as stored. */
export interface JobCommands {
  /** Throws for JSON that the server can't store. */
  checkData?(json: string): void;
  /**
   * Puts the delayed jobs that are due in the queue, ahead of whatever is sent after this call.
   * It is not to be waited for, and never throws.
   */
  promoteDue?(): void;
  /**
   * Gives the data and options to the job that holds one of the keys and isn't running, a follower first. If there is
   * none, adds the job under a free key, as a follower if a running job holds the other. Resolves to the id.
   */
  debounce(job: JobJson, keys: DebounceKeys): Promise<string>;
  /**
   * Makes a follower an ordinary job, if it is due and no other job holds a key. False if it must wait. If the other job
   * is delayed, as between two attempts, its data is stale: it becomes a copy of this one, and follows it.
   */
  startFollower(id: string, keys: DebounceKeys): Promise<boolean>;
  /** Whether an unfinished job holds one of the deduplication keys. */
  isAnyKeyTaken(keys: readonly string[]): Promise<boolean>;
  /** Gives an unfinished job its deduplication key again, if all of `keys` are free. */
  retakeKey(id: string, key: string, keys: readonly string[]): Promise<void>;
  /** Frees those of the deduplication keys that a finished job holds. */
  freeStaleKeys?(keys: string[]): Promise<void>;
  /** Appends rows to a job's log, and drops what comes before the last `keep`, except the latest note. */
  appendLog(id: string, rows: string[], keep: number): Promise<void>;
  readLog(id: string): Promise<string[]>;
  /** Makes a job of a plain BullMQ scheduler an ordinary one, which can be removed. */
  detachFromScheduler(id: string): Promise<void>;
  /** `undefined` if the job is unknown or running, or if `withChildren` and one of those is running. */
  remove(id: string, withChildren: boolean): Promise<Removed | undefined>;
  /** Removes up to `limit` jobs, and resolves to their ids. A plain scheduler's next job stays. */
  clear(state: ClearedState, limit: number, finishedBy?: number): Promise<string[]>;
}
