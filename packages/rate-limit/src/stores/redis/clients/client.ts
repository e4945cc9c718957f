import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';
import type { Cluster, Redis } from 'ioredis';

export type Connection = Redis | Cluster;

/** Sends one command. Strings in the reply are Buffers. */
export type Send = (
  command: string,
  args: (string | Buffer)[],
  firstKey?: string | Buffer,
) => Promise<unknown>;

/** Why a connection that is still open is of no more use. */
export type ConnectionFault = 'replica' | 'silent';

/** What the store needs of a Redis client, the user's or its own. */
export interface Client {
  readonly isCluster: boolean;
  /** Whether it can reach a key that lies on another node of a cluster, if need be on its next connection. */
  readonly followsKeys: boolean;
  /** The client's own `keyPrefix`, and whether `send` puts it before keys. */
  readonly keyPrefix: string;
  readonly addsKeyPrefix: boolean;
  readonly isReady: boolean;
  /** Set by `RedisConnection`, and called when a connection ends. */
  onLoss?: () => void;
  /** Settles as the next attempt to connect does. */
  connect(): Promise<void>;
  send: Send;
  /** One `Send` for each server that holds keys. */
  primaries(): Promise<Send[]>;
  /** The primary that a Cluster client believes to have this slot, if it is connected. It follows no redirection. */
  shardAt(slot: number): Send | undefined;
  /** The sockets to the primaries, for a client that writes each command at once. */
  sockets?(): Socket[];
  /** An ioredis client with the same address and credentials, to copy them from. */
  template(): Promise<Connection>;
  /** Lets go of the client, and closes it only if the store opened it. */
  close(): void;
  /** A user's client only: what to set so that it replaces such a connection, unless that is set. */
  adviceFor?(fault: ConnectionFault): string | undefined;
  /** The store's own connection only: it keeps the process alive while calls wait, and not otherwise. */
  holdProcess?(held: boolean): void;
}

/** The key as Redis sees it, given the key as `send` takes it. */
export function wholeKey({ addsKeyPrefix, keyPrefix }: Client, key: string): string {
  return addsKeyPrefix ? keyPrefix + key : key;
}

/** Listens to a user's client, and can remove all of those listeners again. */
export class Listeners {
  readonly #added: [event: string, listener: (error: unknown) => void][] = [];

  constructor(private readonly emitter: EventEmitter) {}

  on(events: string[], listener: (error: unknown) => void): this {
    for (const event of events) {
      this.emitter.on(event, listener);
      this.#added.push([event, listener]);
    }
    return this;
  }

  stop(): void {
    for (const [event, listener] of this.#added.splice(0)) this.emitter.off(event, listener);
  }
}

/** Resolves on `'ready'`; rejects on one of the `failureEvents`, with the last error before it. */
export function nextAttempt(emitter: EventEmitter, failureEvents: string[]): Promise<void> {
  const listeners = new Listeners(emitter);
  let cause: unknown = new Error('Connection is closed.');
  return new Promise<void>((resolve, reject) => {
    listeners
      .on(['error'], (error) => (cause = (error as { lastNodeError?: Error }).lastNodeError ?? error))
      .on(['ready'], () => resolve())
      .on(failureEvents, () => reject(cause));
  }).finally(() => listeners.stop());
}
