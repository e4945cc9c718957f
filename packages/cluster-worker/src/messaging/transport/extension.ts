import type { Logger } from '@penstock/rate-limit/internal-base';
import type { Channel } from './channel.js';

/** A part that lives in the primary and serves the processes of the cluster, such as the embedded job queue. */
export interface Extension<Out = unknown, In = unknown> {
  /** The name that processes pass to `PrimaryConnection.channel`. */
  readonly channel: string;
  /** Called once for each process, before any of its messages. The primary itself is the first. */
  attach(channel: Channel<Out, In>): Attachment;
  /** Called once, after the last worker has exited. The primary waits for it, up to `stopTimeoutMs`. */
  stop(): Promise<void> | void;
}

/** Makes an extension. `runCluster` calls it once, in the primary, before it forks. */
export type ExtensionFactory = (context: { logger: Logger; timing?: ClusterTiming }) => Extension;

export interface ClusterTiming {
  /** How long a part may wait at boot for a resource that the previous run of this cluster still holds. */
  readonly restartWaitMs: number;
  isStopping(): boolean;
}

export interface Attachment {
  /**
   * Called once, after the process's last message; never for the primary. `crashed` is false if the process
   * was told to stop and did so in time.
   */
  exited(outcome: { crashed: boolean }): void;
}
