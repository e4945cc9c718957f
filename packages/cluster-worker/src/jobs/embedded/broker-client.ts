import { detached, type Logger } from '@penstock/rate-limit/internal-base';
import { unpackError } from '../../messaging/error-data.js';
import type { Watcher } from '../engine.js';
import { closed, jobFailure } from '../job-errors.js';
import { mergeEnds } from './merge-ends.js';
import { forOlderPrimary, isOptionalCall, newFeatureOf, primaryTooOld } from './older-primary.js';
import {
  PROTOCOL_REVISION,
  PROTOCOL_VERSION,
  type BrokerConnection,
  type BrokerSettings,
  type ClientChannel,
  type FromBroker,
  type Operations,
  type RawEvent,
  type Ref,
  type ToBroker,
  type ToConsumer,
} from './protocol.js';
import { RenewedMap } from './renewed-map.js';

/** All the engines of a process share one channel, also those of this package's other build. */
const REFS = Symbol.for('penstock.jobs.refs');
const refs = ((globalThis as { [REFS]?: { last: Ref } })[REFS] ??= { last: 0 });

export function newRef(): Ref {
  return ++refs.last;
}

/** An engine's end of the channel: it greets the broker, and brings each message to whoever waits for it. */
export class BrokerClient implements BrokerConnection {
  readonly consumers = new Map<Ref, { receive(message: ToConsumer): void }>();
  readonly #pending = new RenewedMap<Ref, Watcher>();
  readonly #parts = new Map<Ref, unknown[][]>();
  readonly #listeners = new Map<Ref, (event: RawEvent) => void>();
  readonly #stopListening: () => void;
  /** Messages that wait until the broker has answered `hello`. */
  #unsent: [ToBroker, number | undefined][] | undefined = [];
  #failure: Error | undefined;
  #isPrimaryOlder = false;
  #hasWarnedOfLogs = false;

  constructor(
    private readonly channel: ClientChannel,
    private readonly logger: Logger,
  ) {
    this.#stopListening = channel.onMessage((message) => this.#receive(message));
  }

  async open(settings: BrokerSettings): Promise<void> {
    try {
      const revision = await new Promise((resolve, reject) => {
        this.channel.send([
          'hello',
          this.expect({ resolve, reject }),
          PROTOCOL_VERSION,
          settings,
          PROTOCOL_REVISION,
        ]);
      });
      this.#isPrimaryOlder = revision === undefined;
      if (this.#isPrimaryOlder && settings.keepFinishedMs !== undefined)
        throw primaryTooOld('"keepFinishedMs"');
    } catch (error) {
      this.#fail(error as Error);
      throw error;
    }
    const unsent = this.#unsent ?? [];
    this.#unsent = undefined;
    for (const [message, size] of unsent) this.send(message, size);
  }

  async close(): Promise<void> {
    await this.sync();
    for (const ref of this.#listeners.keys()) this.send(['unsubscribe', ref]);
    this.#fail(closed());
    this.#stopListening();
  }

  send(message: ToBroker, size?: number): void {
    if (this.#failure) return;
    if (this.#unsent) this.#unsent.push([message, size]);
    else if (this.#isPrimaryOlder) this.#sendToOlderPrimary(message, size);
    else this.channel.send(message, size, mergeEnds);
  }

  flush(): void {
    this.channel.flush();
  }

  /** An engine that has failed has nothing left to wait for. */
  sync(): Promise<void> {
    return this.call('sync').catch(() => {});
  }

  call<Method extends keyof Operations>(
    method: Method,
    ...args: Parameters<Operations[Method]>
  ): Promise<Awaited<ReturnType<Operations[Method]>>> {
    return new Promise((resolve, reject) => {
      this.send(['call', this.expect({ resolve, reject } as Watcher), method, args]);
    });
  }

  subscribe(listener: (event: RawEvent) => void): () => void {
    const ref = newRef();
    this.#listeners.set(ref, listener);
    this.send(['subscribe', ref]);
    return () => {
      if (this.#listeners.delete(ref)) this.send(['unsubscribe', ref]);
    };
  }

  /** Gives the ref for a message whose reply goes to `watcher`. */
  expect(watcher: Watcher): Ref {
    const ref = newRef();
    if (this.#failure) watcher.reject(this.#failure);
    else this.#pending.set(ref, watcher);
    return ref;
  }

  /** Ends the wait for a reply, and gives who waited. */
  take(ref: Ref): Watcher | undefined {
    const watcher = this.#pending.get(ref);
    this.#pending.delete(ref);
    return watcher;
  }

  #sendToOlderPrimary(message: ToBroker, size: number | undefined): void {
    const feature = newFeatureOf(message);
    if (feature === undefined) {
      const older = forOlderPrimary(message);
      if (older) this.channel.send(older, size);
    } else if (isOptionalCall(message)) {
      this.take(message[1])?.resolve(undefined);
    } else if (message[0] !== 'log') {
      this.take(message[1])?.reject(primaryTooOld(feature));
    } else if (!this.#hasWarnedOfLogs) {
      // A lost line is no reason to fail a job.
      this.#hasWarnedOfLogs = true;
      this.logger.warn(primaryTooOld(feature).message);
    }
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    this.#unsent = undefined;
    for (const watcher of this.#pending.values()) watcher.reject(error);
    this.#pending.clear();
    this.#parts.clear();
  }

  #receive(message: FromBroker): void {
    const ref = message[1];
    switch (message[0]) {
      case 'result':
        return this.take(ref)?.resolve(JSON.parse(message[2]));
      case 'ok':
        return this.take(ref)?.resolve(this.#parts.size > 0 ? this.#joinParts(ref, message[2]) : message[2]);
      case 'part':
        if (this.#pending.has(ref)) this.#parts.set(ref, [...(this.#parts.get(ref) ?? []), message[2]]);
        return;
      case 'failed':
        return this.take(ref)?.reject(jobFailure(message[2]));
      case 'error':
        return this.take(ref)?.reject(unpackError(message[2]));
      case 'event':
        return this.#listeners.get(ref)?.(message[2]);
      case 'sent':
        return this.channel.send(['received', 0, message[2]]);
      default:
        // A handler must not inherit the async context of whichever request happened to begin the batch.
        return detached(() => this.consumers.get(ref)?.receive(message));
    }
  }

  #joinParts(ref: Ref, last: unknown): unknown {
    const parts = this.#parts.get(ref);
    this.#parts.delete(ref);
    return parts ? [...parts, last].flat() : last;
  }
}
