import type { Channel } from './channel.js';

/** A service that runs in the primary and serves the processes of the cluster, such as the embedded job queue. */
export interface Extension<Out = unknown, In = unknown> {
  /** The name that processes pass to `PrimaryConnection.channel`. */
  readonly channel: string;
  /**
   * Called once for each process, before any of its messages. The primary itself is the first. `backlog` is the
   * characters, of all channels, that the process has yet to read.
   */
  attach(channel: Channel<Out, In>, transport: { readonly backlog: number }): Attachment;
  /** Called once, after the last worker has exited. The primary waits for it, up to `stopTimeoutMs`. */
  stop(): Promise<void> | void;
}

export interface ClusterTiming {
  /** How long an extension may wait at boot for a resource that the previous primary still holds. */
  readonly restartWaitMs: number;
  isStopping(): boolean;
}

/** What an extension keeps for one process. */
export interface Attachment {
  /**
   * Called once, after the process's last message; never for the primary. `crashed` is false if the process
   * was told to stop and did so in time.
   */
  exited(outcome: { crashed: boolean }): void;
}
