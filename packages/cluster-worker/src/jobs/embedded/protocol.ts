import type { Channel } from '../../messaging/transport/channel.js';
import type { FinishedCounts, NewJob, Outcome, TimeSteps } from '../engine.js';
import type { JobCounts, JobError, JobInfo, JobState } from '../job.js';
import type { StoredSchedule } from '../schedules/schedule-options.js';

export const CHANNEL = 'jobs';
/** A reload runs new workers against an old primary. `hello` and its reply keep their form in every version. */
export const PROTOCOL_VERSION = 1;
/**
 * Counts the additions to a version. A process sends its revision with `hello`, and the reply has the broker's. Revision
 * 1 sends none. Neither side sends what the other's revision lacks: see older-primary.ts.
 */
export const PROTOCOL_REVISION = 2;

/** Names a call, a consumer or a subscription, within its process. */
export type Ref = number;
/** Names one delivery of one job. */
export type DeliveryId = number;

export interface BrokerSettings {
  readonly file?: string;
  readonly maxWaiting?: number;
  readonly maxBytes?: number;
  readonly keepFinished?: number;
  readonly keepFinishedMs?: number;
}

/** A job with its JSON still as text: the broker never parses what users put in. */
export type Snapshot = Omit<JobInfo<string, string>, 'name' | 'progress'> & { readonly progress?: string };

/** The calls that are too rare to need a message of their own. */
export interface Operations {
  get(name: string, id: string): Snapshot | null;
  counts(name: string): JobCounts;
  /** `maxBytes` is how large an answer the caller has memory for. */
  list(name: string, state: JobState, limit: number, offset?: number, maxBytes?: number): Snapshot[];
  waitingSince(name: string): number | undefined;
  countFinished(name: string, steps: TimeSteps): FinishedCounts;
  cancel(name: string, id: string): boolean;
  retry(name: string, id: string): boolean;
  remove(name: string, id: string): boolean;
  clear(name: string, state: Exclude<JobState, 'active'>): Promise<number>;
  retryAll(name: string): Promise<number>;
  setSchedule(name: string, schedule: StoredSchedule): Promise<void>;
  removeSchedule(name: string, id: string): Promise<boolean>;
  listSchedules(name: string, limit: number, offset: number, maxBytes: number): StoredSchedule[];
  getSchedule(name: string, id: string): StoredSchedule | undefined;
  countSchedules(name: string): number;
  swapLastTick(name: string, at: number): number | undefined;
  pause(name: string): Promise<void>;
  resume(name: string): void;
  isPaused(name: string): boolean;
  setConcurrency(name: string, concurrency: number): void;
  names(): string[];
  isUnhandled(name: string): boolean;
  /** Does nothing: its reply shows that all messages before it have been dealt with. */
  sync(): void;
}

export type AddedJob = [
  id: string,
  data: string,
  delayMs?: number,
  priority?: number,
  isTick?: boolean,
  details?: Pick<NewJob, 'runAt' | 'unique' | 'debounce' | 'extras'>,
];

/** An item of `addMany`, and the job that stands for it. */
export type Replacement = [index: number, id: string];

export type ToBroker =
  | [type: 'hello', ref: Ref, version: number, settings: BrokerSettings, revision?: number]
  /** The reply to `add` has an id if another job stands for this one. */
  | [type: 'add' | 'run', ref: Ref, name: string, ...AddedJob]
  /** Nothing is added before the last part has come. The reply is a list of `Replacement`. */
  | [type: 'addMany', ref: Ref, name: string, jobs: AddedJob[], isLast: boolean]
  | [type: 'unblock', ref: 0, group: string]
  /** The answer to `sent`. */
  | [type: 'received', ref: 0, total: number]
  | [type: 'watch' | 'unwatch', ref: Ref, name: string, id: string]
  | [type: 'call', ref: Ref, method: keyof Operations, args: unknown[]]
  | [type: 'subscribe' | 'unsubscribe', ref: Ref]
  | [type: 'consume', consumer: Ref, name: string, concurrency: number]
  | [type: 'room', consumer: Ref, slots: number, prefetch: number]
  | [type: 'recalled' | 'leave', consumer: Ref]
  /** The job runs alone from now on, so a crash counts against it. */
  | [type: 'suspect', consumer: Ref, deliveryId: DeliveryId]
  | [type: 'progress' | 'log', consumer: Ref, deliveryId: DeliveryId, text: string]
  /** A completed job's outcome is just its result. */
  | [type: 'end', consumer: Ref, deliveryId: DeliveryId, outcome: string | Outcome]
  /** Several ends in one, with a line of `results` for each. */
  | [type: 'completed', consumer: Ref, deliveryIds: DeliveryId[], results: string];

/** The messages to the broker of one type. */
export type Message<Type, M = ToBroker> = M extends ToBroker ? (Type extends M[0] ? M : never) : never;

export type DeliveredJob = [
  deliveryId: DeliveryId,
  id: string,
  data: string,
  waitedMs: number,
  attempts?: number,
  crashCount?: number,
  deferrals?: number,
  extras?: string,
];

export type RawEvent =
  | [type: 'completed' | 'progress', name: string, id: string, json: string]
  | [type: 'failed' | 'retrying', name: string, id: string, error: JobError]
  | [type: 'drained', name: string];

export type ToConsumer =
  | [type: 'jobs', consumer: Ref, jobs: DeliveredJob[]]
  | [type: 'concurrency', consumer: Ref, concurrency: number]
  | [type: 'cancel', consumer: Ref, deliveryId: DeliveryId]
  | [type: 'recall', consumer: Ref];

export type FromBroker =
  | [type: 'ok', ref: Ref, value?: unknown]
  /** The start of a long list, whose end comes with `ok`. */
  | [type: 'part', ref: Ref, items: unknown[]]
  /** Asks the process to say when it has read this far. `total` counts characters. */
  | [type: 'sent', ref: 0, total: number]
  | [type: 'result', ref: Ref, json: string]
  /** `failed` is a job's own error, and `error` the broker's. */
  | [type: 'failed' | 'error', ref: Ref, error: JobError]
  | [type: 'event', ref: Ref, event: RawEvent]
  | ToConsumer;

export type ClientChannel = Channel<ToBroker, FromBroker>;
export type BrokerChannel = Channel<FromBroker, ToBroker>;

/** A process's connection to the broker, as its consumers use it. */
export interface BrokerConnection {
  send(message: ToBroker, size?: number): void;
  flush(): void;
  /** Resolves once the broker has dealt with all that was sent, and its file has it. */
  sync(): Promise<void>;
}
