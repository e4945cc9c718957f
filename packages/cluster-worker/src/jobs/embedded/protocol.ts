import type { Channel } from '../../messaging/transport/channel.js';
import type { Outcome } from '../engine.js';
import type { JobCounts, JobError, JobState } from '../job.js';

export const CHANNEL = 'jobs';
/** A reload runs new workers against an old primary. `hello` and its reply keep their form in every version. */
export const PROTOCOL_VERSION = 1;

/** Names a call, a consumer or a subscription, within its process. */
export type Ref = number;
/** Names one delivery of one job. */
export type DeliveryId = number;

export interface BrokerSettings {
  readonly file?: string;
  readonly maxWaiting?: number;
  readonly maxBytes?: number;
  readonly keepFinished?: number;
}

/** A job with its JSON still as text: the broker never parses what users put in. */
export interface Snapshot {
  readonly id: string;
  readonly state: JobState;
  readonly data: string;
  readonly attempts: number;
  readonly progress?: string;
  readonly result?: string;
  readonly error?: JobError;
}

/** The calls that are too rare to need a message of their own. */
export interface Operations {
  get(name: string, id: string): Snapshot | null;
  counts(name: string): JobCounts;
  list(name: string, state: JobState, limit: number): Snapshot[];
  cancel(name: string, id: string): boolean;
  retry(name: string, id: string): boolean;
  pause(name: string): Promise<void>;
  resume(name: string): void;
  isPaused(name: string): boolean;
  setConcurrency(name: string, concurrency: number): void;
  names(): string[];
  isUnhandled(name: string): boolean;
  /** Does nothing: its reply shows that all messages before it have been dealt with. */
  sync(): void;
}

type Added = [
  ref: Ref,
  name: string,
  id: string,
  data: string,
  delayMs?: number,
  priority?: number,
  isTick?: boolean,
];

export type ToBroker =
  | [type: 'hello', ref: Ref, version: number, settings: BrokerSettings]
  | [type: 'add' | 'run', ...Added]
  | [type: 'watch' | 'unwatch', ref: Ref, name: string, id: string]
  | [type: 'call', ref: Ref, method: keyof Operations, args: unknown[]]
  | [type: 'subscribe' | 'unsubscribe', ref: Ref]
  | [type: 'consume', consumer: Ref, name: string, concurrency: number]
  | [type: 'room', consumer: Ref, slots: number, prefetch: number]
  | [type: 'recalled' | 'leave', consumer: Ref]
  /** The job runs alone from now on, so a crash counts against it. */
  | [type: 'suspect', consumer: Ref, deliveryId: DeliveryId]
  | [type: 'progress', consumer: Ref, deliveryId: DeliveryId, json: string]
  /** A completed job's outcome is just its result. */
  | [type: 'end', consumer: Ref, deliveryId: DeliveryId, outcome: string | Outcome];

export type DeliveredJob = [
  deliveryId: DeliveryId,
  id: string,
  data: string,
  waitedMs: number,
  attempts?: number,
  crashCount?: number,
  deferrals?: number,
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
