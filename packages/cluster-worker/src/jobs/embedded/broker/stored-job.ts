import type { JobError, JobState } from '../../job.js';
import { bytesOf } from '../memory.js';
import type { BrokerChannel, Ref, Snapshot, DeliveryId } from '../protocol.js';

/** What a job takes beside its texts, roughly, so that `maxBytes` also bounds many small ones. */
const OVERHEAD_BYTES = 256;
const LINE_OVERHEAD_BYTES = 32;
const KEY_OVERHEAD_BYTES = 96;

/**
 * Where a job is kept: in its state's own list, or in one of these. `blocked` and `following` (a debounced job that
 * waits for the running one with its key) count as delayed. `unblocked` counts as waiting, and goes first.
 */
export type JobLocation = JobState | 'blocked' | 'following' | 'unblocked';

/** A job's position among those that wait for one `maxConcurrent` group. */
export interface Block {
  readonly group: string;
  readonly order: number;
  /** Whether it was unblocked on the chance of a free place, and not because one came free. */
  isProbe: boolean;
}

/** A call that waits for a reply. Those who watch one job are chained by `next`. */
export interface Caller {
  readonly channel: BrokerChannel;
  readonly ref: Ref;
  next?: Caller;
}

/** A job in the broker's memory. */
export class StoredJob {
  /** `undefined` before it has joined its queue, and after it has been removed. */
  state: JobState | undefined;
  location: JobLocation | undefined;
  /** Grows with each change of state, so it restores the order of every list from the file. */
  order = 0;
  /** When it may start, in Unix milliseconds. */
  readyAt = 0;
  /** The times of `JobInfo`; 0 if there is none. */
  addedAt = 0;
  runAt = 0;
  startedAt = 0;
  finishedAt = 0;
  /** It becomes `startedAt` once the delivery has proved to be an attempt. */
  deliveredAt = 0;
  extras: string | undefined;
  /** `unique:`, `debounce:` or `schedule:`, and the user's key. One unfinished job of a name holds each. */
  key: string | undefined;
  /** The ids of the debounced jobs that were merged into this one. */
  aliases: string[] | undefined;
  /** It stays while the job is unblocked and tried again, so that the job keeps its position. */
  block: Block | undefined;
  logs: string[] | undefined;
  attempts = 0;
  crashCount = 0;
  deferrals = 0;
  /** Whether it runs alone, so that a crash of its process counts against it. */
  isIsolated = false;
  progress: string | undefined;
  result: string | undefined;
  error: JobError | undefined;
  /** Its share of `maxBytes`, as last counted. */
  bytes = 0;
  watchers: Caller | undefined;

  /** While active: which consumer has it, and as which delivery. */
  consumer: Pick<Caller, 'channel' | 'ref'> | undefined;
  deliveryId: DeliveryId = 0;
  /** Its position in a `JobList`, or in the heap of delayed jobs. */
  before: StoredJob | undefined;
  after: StoredJob | undefined;
  position = 0;
  /** Its row in the file; 0 until it has been written. */
  row = 0;
  /** Whether that row has its status too. */
  hasOwnStatus = false;

  constructor(
    readonly name: string,
    readonly id: string,
    public data: string,
    public priority: number,
    readonly isTick: boolean,
  ) {}

  get isFinished(): boolean {
    return this.state === 'completed' || this.state === 'failed';
  }

  get isDebounced(): boolean {
    return this.key?.startsWith('debounce:') === true;
  }

  measure(): number {
    const { extras, key, progress, error, logs, aliases } = this;
    const usual = OVERHEAD_BYTES + bytesOf(this.id) + bytesOf(this.data) + bytesOf(this.result);
    if ((extras ?? key ?? progress ?? error ?? logs ?? aliases) === undefined) return usual;
    const keyBytes = key === undefined ? 0 : KEY_OVERHEAD_BYTES + bytesOf(key);
    const texts = bytesOf(extras) + keyBytes + bytesOf(progress);
    return usual + texts + bytesOfError(error) + bytesOfLines(logs) + bytesOfLines(aliases);
  }

  /** How often a process has died with it. The first death counts; a later one only if the job ran alone. */
  countCrash(): void {
    if (this.crashCount === 0 || this.isIsolated) this.crashCount++;
  }

  /** It gets all its attempts again. */
  resetAttempts(): void {
    this.attempts = this.crashCount = this.deferrals = this.finishedAt = 0;
    this.error = undefined;
  }

  snapshot(): Snapshot {
    const { id, data, progress, result, error } = this;
    const state = this.state as JobState;
    const isActive = state === 'active';
    return {
      id,
      state,
      data,
      attempts: this.attempts + Number(isActive),
      progress,
      result,
      error,
      addedAt: this.addedAt || undefined,
      runAt: this.runAt || undefined,
      startedAt: (isActive ? this.deliveredAt : this.startedAt) || undefined,
      finishedAt: this.finishedAt || undefined,
    };
  }
}

export function bytesOfLine(line: string): number {
  return LINE_OVERHEAD_BYTES + bytesOf(line);
}

function bytesOfError(error: JobError | undefined): number {
  if (!error) return 0;
  const inner = (error.errors ?? []).reduce((sum, one) => sum + bytesOfError(one), bytesOfError(error.cause));
  return bytesOf(error.name) + bytesOf(error.message) + bytesOf(error.stack) + inner;
}

function bytesOfLines(lines: string[] | undefined): number {
  return lines ? lines.reduce((sum, line) => sum + bytesOfLine(line), 0) : 0;
}
