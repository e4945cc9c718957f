import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf, PenstockError } from '../../base/diagnostics/penstock-error.js';
import { LinkedQueue, type QueueEntry } from '../../base/scheduling/linked-queue.js';
import { defer, ignore, within, type Deferred } from '../../base/scheduling/promises.js';
import { detached } from '../../base/scheduling/timers.js';
import { SilenceDetector, type Watched } from '../../base/scheduling/silence-detector.js';
import { misconfigured, storeClosed, unavailable, type Receiver } from '../store.js';
import { wholeKey, type Client, type ConnectionFault, type Send } from './clients/client.js';
import { enforcesSlots } from './clients/cluster-mode.js';
import { SILENCE_MS } from './clients/watch-connection.js';
import { explain } from './redis-errors.js';

const CLOSE_WAIT_MS = 1000;

export interface Script {
  readonly source: string;
  readonly sha: string;
}

const scripts = new Map<string, Script>();

export function scriptOf(source: string): Script {
  let script = scripts.get(source);
  if (!script)
    scripts.set(source, (script = { source, sha: createHash('sha1').update(source).digest('hex') }));
  return script;
}

export interface ConnectionObserver {
  fault(fault: ConnectionFault): void;
  /** Redis has replied to a step of connecting, so it is not silent. */
  heard(): void;
}

/** A command that has no reply yet. */
interface PendingCommand<T = unknown> extends Watched {
  readonly receiver: Receiver<T>;
  /** A script's calls. With a first byte of 0 the script does nothing, should the client send it again. */
  readonly calls: Buffer | undefined;
  readonly script: Script | undefined;
  /** Tries again in another way, if Redis doesn't know the script. */
  readonly retry: (() => Promise<T>) | undefined;
  readonly silenceDetector: SilenceDetector;
  watchEntry?: QueueEntry<Watched>;
  pendingEntry?: QueueEntry<PendingCommand>;
  sent: boolean;
}

/**
 * Sends each command at most once, and with a timeout. A call made without a connection waits for one
 * attempt to connect, so there is no backlog to replay.
 */
export class RedisConnection {
  /** Whether the keys of one command must lie in one slot. Unknown until Redis has first answered. */
  hasSlots: boolean | undefined;
  readonly #pending = new LinkedQueue<PendingCommand>();
  readonly #loaded = new Set<Script>();
  readonly #silenceDetector = new SilenceDetector(() => this.observer.fault('silent'));
  #sharedDetector: SilenceDetector | undefined;
  #connecting: Promise<void> | undefined;
  #idle: Deferred<void> | undefined;
  #closed = false;

  /** `probeKeys` are two of the store's keys that a cluster would keep apart. */
  constructor(
    private readonly client: Client,
    private readonly probeKeys: string[],
    private readonly observer: ConnectionObserver,
  ) {
    if (client.isCluster) this.hasSlots = true;
    // ioredis sends unanswered commands again on its next connection, though they may have been applied.
    client.onLoss = () => {
      for (const { sent, calls } of this.#pending.toArray()) if (sent && calls) calls[0] = 0;
    };
  }

  /** Calls either `start`, which may call `run`, or `reject`. */
  whenConnected(start: () => void, reject: (error: unknown) => void): void {
    if (this.#closed) return reject(storeClosed({ name: 'redis' }));
    if (this.#isReady) return start();
    const receiver = { resolve: ignore, reject };
    this.#start(async () => {
      // From here on, the calls that `start` makes report their own failures.
      receiver.reject = ignore;
      start();
    }, receiver);
  }

  /**
   * The first byte of `calls` is set here: 1 means run the calls, and 0 that they were cancelled. A script that goes
   * straight to a `shard` gets its keys undeclared, after the calls.
   */
  run(script: Script, keys: string[], calls: Buffer, receiver: Receiver<Buffer>, shard?: Send): void {
    calls[0] = 1;
    const send = (command: string, body: string): Promise<Buffer> =>
      (shard
        ? shard(command, [body, '0', calls, ...keys.map((key) => wholeKey(this.client, key))])
        : this.client.send(command, [body, String(keys.length), ...keys, calls], keys[0])) as Promise<Buffer>;
    const bySource = (): Promise<Buffer> => {
      this.#loaded.add(script);
      return send('eval', script.source);
    };
    const request = (): Promise<Buffer> =>
      this.#loaded.has(script) ? send('evalsha', script.sha) : bySource();
    this.#start(request, receiver, calls, script, bySource);
  }

  /** The commands that `start` makes leave in one write for each node, and share a timer. */
  together(start: () => void): void {
    const sockets = this.client.sockets?.() ?? [];
    for (const socket of sockets) socket.cork();
    this.#sharedDetector = new SilenceDetector(ignore);
    try {
      start();
    } finally {
      this.#sharedDetector = undefined;
      for (const socket of sockets) socket.uncork();
    }
  }

  /** Starts `request` once the client is connected. */
  ask<T>(request: () => Promise<T>): Promise<T> {
    if (this.#closed) return Promise.reject(storeClosed({ name: 'redis' }));
    return new Promise((resolve, reject) => this.#start(request, { resolve, reject }));
  }

  /** Calls that wait for a connection have followed `onStoreError` already, so they must not be sent. */
  abandonUnsent(): void {
    for (const pending of this.#pending.toArray())
      if (!pending.sent) this.#fail(pending, unavailable('There is no connection.'));
  }

  /** Waits up to `CLOSE_WAIT_MS` for the pending commands. */
  async close(): Promise<void> {
    await nextTurn();
    if (this.#closed) return;
    this.#closed = true;
    if (this.#pending.size > 0) await within(CLOSE_WAIT_MS, (this.#idle = defer()).promise, ignore);
    for (const pending of this.#pending.toArray()) this.#fail(pending, storeClosed({ name: 'redis' }));
    this.client.close();
  }

  get #isReady(): boolean {
    return this.client.isReady && !this.#connecting && this.hasSlots !== undefined;
  }

  #start<T>(
    request: () => Promise<T>,
    receiver: Receiver<T>,
    calls?: Buffer,
    script?: Script,
    retry?: () => Promise<T>,
  ): void {
    // One shard's answers say nothing about another's, so on a Cluster no later command may restart the timeout.
    const silenceDetector = this.client.isCluster
      ? (this.#sharedDetector ?? new SilenceDetector(ignore))
      : this.#silenceDetector;
    const giveUp = (error: unknown): void => this.#fail(pending, error);
    const pending: PendingCommand<T> = {
      receiver,
      calls,
      script,
      retry,
      silenceDetector,
      giveUp,
      watchEntry: undefined,
      pendingEntry: undefined,
      sent: false,
    };
    pending.watchEntry = silenceDetector.add(SILENCE_MS, pending);
    const entry = (pending.pendingEntry = this.#pending.join(pending));

    if (this.#pending.size === 1) this.client.holdProcess?.(true);
    if (this.#isReady) this.#send(pending, request);
    else this.#connect().then(() => !entry.left && this.#send(pending, request), giveUp);
  }

  #send<T>(pending: PendingCommand<T>, request: () => Promise<T>): void {
    pending.sent = true;
    request().then(
      (reply) => {
        if (reply === null)
          this.#fail(pending, unavailable('The connection was lost before the reply came.'));
        else if (this.#finish(pending)) pending.receiver.resolve(reply);
      },
      (error: unknown) => {
        const message = messageOf(error);
        if (message.startsWith('NOSCRIPT') && pending.retry) return this.#send(pending, pending.retry);
        if (message.includes('READONLY')) this.observer.fault('replica');
        if (message.startsWith('CROSSSLOT')) this.hasSlots = true;
        this.#fail(pending, message.startsWith('MOVED') && !this.client.followsKeys ? otherNode() : error);
      },
    );
  }

  #connect(): Promise<void> {
    return (this.#connecting ??= detached(() => this.#reachServer()).finally(() => {
      this.#connecting = undefined;
      this.#loaded.clear();
      this.client.holdProcess?.(this.#pending.size > 0);
    }));
  }

  /** Each step is reported, so that the first call to a distant server doesn't time out over their sum. */
  async #reachServer(): Promise<void> {
    if (!this.client.isReady) {
      await this.client.connect();
      this.observer.heard();
    }
    if (this.hasSlots !== undefined || (this.#closed && this.#pending.size === 0)) return;
    this.hasSlots = await enforcesSlots(this.client.send, this.probeKeys);
    this.observer.heard();
  }

  #fail(pending: PendingCommand, error: unknown): void {
    if (pending.calls) pending.calls[0] = 0;
    if (this.#finish(pending)) pending.receiver.reject(explain(error, pending.script?.source));
  }

  /** False if it has finished already. */
  #finish(pending: PendingCommand): boolean {
    if (!this.#pending.leave(pending.pendingEntry as QueueEntry<PendingCommand>)) return false;
    pending.silenceDetector.answered(pending.watchEntry as QueueEntry<Watched>);
    if (this.#pending.size === 0) {
      this.client.holdProcess?.(false);
      this.#idle?.resolve();
    }
    return true;
  }
}

function otherNode(): PenstockError {
  const fix = 'Give the RedisStore a Cluster client, or a "url" whose user has the right "+cluster|slots".';
  return misconfigured(`Redis is in cluster mode, and keeps keys on other nodes than this one. ${fix}`);
}
