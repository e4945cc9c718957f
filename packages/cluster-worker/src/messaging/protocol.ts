import type { Address, Sender, WorkerInfo } from './address.js';
import type { ErrorData } from './error-data.js';
import type { Body } from './payload.js';

/** The channel that starts, watches and stops a worker's process. */
export const CONTROL = 'control';

/** What a worker is told before its `start`. */
export interface Assignment {
  /** Tells this cluster's broadcasts from those of others. */
  clusterId: string;
  id: number;
  name: string;
  role: string;
  config: Body;
  drainTimeoutMs: number;
}

export type ControlMessage =
  { type: 'start'; assignment: Assignment } | { type: 'ping' } | { type: 'drain' } | { type: 'exit' };

export type StatusMessage =
  | { type: 'hello' }
  | { type: 'ready' }
  | { type: 'failed'; error: ErrorData }
  | { type: 'pong'; rssBytes: number }
  | { type: 'terminated' }
  | { type: 'log'; level: 'log' | 'warn' | 'error'; message: string }
  | { type: 'closed' };

/** The channel for the app's own messages, and for what it asks of the supervisor. */
export const MESSAGES = 'messages';

export type Command =
  | { name: 'workers'; role?: string }
  | { name: 'overview' }
  | { name: 'spawn'; role: string; workerName?: string; config: Body }
  | { name: 'scale'; role: string; count: number }
  | { name: 'stopWorker'; to: Address }
  | { name: 'reload' }
  | { name: 'stop' };

/** The answer to the `overview` command. */
export interface Overview {
  workers: WorkerInfo[];
  /** By role. A count never falls, also when workers are stopped. */
  restarts: Record<string, number>;
  /** The id of the leader, if that is a worker of this cluster. */
  leader?: number;
}

/** An `id` asks for a reply, and means something only to the side that chose it. */
export type Post = { type: 'post'; id?: number; to: Address; topic: string; body: Body };
export type MessageDelivery = {
  type: 'delivery';
  id?: number;
  from: Sender;
  topic: string;
  body: Body;
  /** Not every worker has a use for a broadcast, so it needs no handler. */
  isBroadcast?: boolean;
};
export type Broadcast = { type: 'broadcast'; role?: string; topic: string; body: Body };
export type Reply = { type: 'reply'; id: number; body?: Body; error?: ErrorData };

export type ToPrimary =
  | Post
  | Broadcast
  | Reply
  | { type: 'command'; id: number; command: Command }
  | { type: 'cancel'; id: number }
  | { type: 'leader'; isLeader: boolean };

export type FromPrimary = MessageDelivery | Reply;
