import type { JobError, JobState } from '../../job.js';
import type { BrokerChannel, Ref, Snapshot, DeliveryId } from '../protocol.js';

/** What a job takes beside its texts, roughly, so that `maxBytes` also bounds many small ones. */
const OVERHEAD_BYTES = 256;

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
  /** Grows with each change of state, so it restores the order of every list from the file. */
  order = 0;
  /** When it may start, in Unix milliseconds. */
  readyAt = 0;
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
  /** Its place in a `JobList`, or in the heap of delayed jobs. */
  before: StoredJob | undefined;
  after: StoredJob | undefined;
  position = 0;
  /** Its row in the file; 0 until it has been written. */
  row = 0;

  constructor(
    readonly name: string,
    readonly id: string,
    readonly data: string,
    readonly priority: number,
    readonly isTick: boolean,
  ) {}

  get isFinished(): boolean {
    return this.state === 'completed' || this.state === 'failed';
  }

  measure(): number {
    const { id, data, progress, result, error } = this;
    const errorBytes = error ? bytesOf(error.message) + bytesOf(error.stack) : 0;
    return OVERHEAD_BYTES + id.length + bytesOf(data) + bytesOf(progress) + bytesOf(result) + errorBytes;
  }

  /** Its process has crashed. After the first crash, only those count in which it ran alone. */
  countCrash(): void {
    if (this.crashCount === 0 || this.isIsolated) this.crashCount++;
  }

  snapshot(): Snapshot {
    const { id, data, progress, result, error } = this;
    const state = this.state as JobState;
    return { id, state, data, attempts: this.attempts + Number(state === 'active'), progress, result, error };
  }
}

function bytesOf(text: string | undefined): number {
  if (text === undefined) return 0;
  // Counting costs more than a short text could be off by.
  return text.length < 64 ? text.length : Buffer.byteLength(text);
}
