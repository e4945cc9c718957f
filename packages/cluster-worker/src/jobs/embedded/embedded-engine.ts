import { detached, type Logger } from '@penstock/rate-limit/internal-base';
import { resolve as absolute } from 'node:path';
import { unpackError } from '../../messaging/error-data.js';
import type { PrimaryConnection } from '../../messaging/transport/primary-connection.js';
import { systemClock, type Clock } from '../clock.js';
import type { Consumer, Engine, Handler, NewJob, Watcher } from '../engine.js';
import { closed, jobFailure } from '../job-errors.js';
import type { JobCounts, JobEvent, JobInfo, JobState } from '../job.js';
import { EmbeddedConsumer } from './embedded-consumer.js';
import { localChannel } from './local-channel.js';
import {
  CHANNEL,
  PROTOCOL_VERSION,
  type BrokerConnection,
  type Operations,
  type ClientChannel,
  type FromBroker,
  type RawEvent,
  type Ref,
  type BrokerSettings,
  type Snapshot,
  type ToBroker,
} from './protocol.js';
import { JobServer } from './broker/job-server.js';

/** All the engines of a process share one channel, also those of this package's other build. */
const REFS = Symbol.for('penstock.jobs.refs');
const refs = ((globalThis as { [REFS]?: { last: Ref } })[REFS] ??= { last: 0 });

/** Talks to the broker in the primary or, without a cluster, to one of its own. */
export class EmbeddedEngine implements Engine, BrokerConnection {
  readonly kind = 'embedded';
  readonly reach: 'process' | 'cluster';
  readonly opened: Promise<void>;

  readonly #channel: ClientChannel;
  readonly #ownServer: JobServer | undefined;
  readonly #stopListening: () => void;
  readonly #pending = new Map<Ref, Watcher>();
  readonly #consumers = new Map<Ref, EmbeddedConsumer>();
  readonly #listeners = new Map<Ref, (event: JobEvent) => void>();
  /** Messages that wait until the broker has answered `hello`. */
  #unsent: [ToBroker, number | undefined][] | undefined = [];
  #failure: Error | undefined;

  constructor(
    { file, maxWaiting, maxBytes, keepFinished }: BrokerSettings,
    connection: PrimaryConnection | undefined,
    logger: Logger,
    _clock: Clock = systemClock,
  ) {
    this.reach = connection ? 'cluster' : 'process';
    if (connection) {
      this.#channel = connection.channel(CHANNEL);
    } else {
      const [ours, theirs] = localChannel<ToBroker, FromBroker>();
      this.#channel = ours;
      this.#ownServer = new JobServer(logger);
      this.#ownServer.attach(theirs);
    }
    this.#stopListening = this.#channel.onMessage((message) => this.#receive(message));
    this.opened = this.#handshake({ file: file && absolute(file), maxWaiting, maxBytes, keepFinished });
  }

  add(job: NewJob): Promise<string> {
    return new Promise((resolve, reject) =>
      this.#sendJob('add', job, { resolve: () => resolve(job.id), reject }),
    );
  }

  run(job: NewJob, watcher: Watcher): void {
    this.#sendJob('run', job, watcher);
  }

  watch(name: string, id: string, watcher: Watcher): () => void {
    const ref = this.#expect(watcher);
    this.send(['watch', ref, name, id]);
    return () => {
      if (this.#pending.delete(ref)) this.send(['unwatch', ref, name, id]);
    };
  }

  async get(name: string, id: string): Promise<JobInfo | undefined> {
    const snapshot = await this.#call('get', name, id);
    return snapshot ? infoOf(name, snapshot) : undefined;
  }

  counts(name: string): Promise<JobCounts> {
    return this.#call('counts', name);
  }

  async list(name: string, state: JobState, limit: number): Promise<JobInfo[]> {
    return (await this.#call('list', name, state, limit)).map((snapshot) => infoOf(name, snapshot));
  }

  cancel(name: string, id: string): Promise<boolean> {
    return this.#call('cancel', name, id);
  }

  retry(name: string, id: string): Promise<boolean> {
    return this.#call('retry', name, id);
  }

  setPaused(name: string, paused: boolean): Promise<void> {
    return this.#call(paused ? 'pause' : 'resume', name);
  }

  isPaused(name: string): Promise<boolean> {
    return this.#call('isPaused', name);
  }

  setConcurrency(name: string, concurrency: number): Promise<void> {
    return this.#call('setConcurrency', name, concurrency);
  }

  names(): Promise<string[]> {
    return this.#call('names');
  }

  isUnhandled(name: string): Promise<boolean> {
    return this.#call('isUnhandled', name);
  }

  subscribe(listener: (event: JobEvent) => void): () => void {
    const ref = ++refs.last;
    this.#listeners.set(ref, listener);
    this.send(['subscribe', ref]);
    return () => {
      if (this.#listeners.delete(ref)) this.send(['unsubscribe', ref]);
    };
  }

  consume(handler: Handler): Consumer {
    const consumer = new EmbeddedConsumer(++refs.last, handler, this);
    this.#consumers.set(consumer.ref, consumer);
    return consumer;
  }

  async close(): Promise<void> {
    await this.sync();
    for (const ref of this.#listeners.keys()) this.send(['unsubscribe', ref]);
    this.#fail(closed());
    this.#stopListening();
    await this.#ownServer?.stop();
  }

  send(message: ToBroker, size?: number): void {
    if (this.#unsent) this.#unsent.push([message, size]);
    else if (!this.#failure) this.#channel.send(message, size);
  }

  flush(): void {
    this.#channel.flush();
  }

  /** An engine that has failed has nothing left to wait for. */
  sync(): Promise<void> {
    return this.#call('sync').catch(() => {});
  }

  async #handshake(settings: BrokerSettings): Promise<void> {
    try {
      await new Promise((resolve, reject) => {
        this.#channel.send(['hello', this.#expect({ resolve, reject }), PROTOCOL_VERSION, settings]);
      });
    } catch (error) {
      this.#fail(error as Error);
      throw error;
    }
    const unsent = this.#unsent ?? [];
    this.#unsent = undefined;
    for (const [message, size] of unsent) this.send(message, size);
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    this.#unsent = undefined;
    for (const watcher of this.#pending.values()) watcher.reject(error);
    this.#pending.clear();
  }

  #expect(watcher: Watcher): Ref {
    const ref = ++refs.last;
    if (this.#failure) watcher.reject(this.#failure);
    else this.#pending.set(ref, watcher);
    return ref;
  }

  #sendJob(
    type: 'add' | 'run',
    { name, id, data, delayMs, priority, isTick }: NewJob,
    watcher: Watcher,
  ): void {
    const ref = this.#expect(watcher);
    if (delayMs === 0 && priority === 0 && !isTick) this.send([type, ref, name, id, data], data.length);
    else this.send([type, ref, name, id, data, delayMs, priority, isTick], data.length);
  }

  #call<Method extends keyof Operations>(
    method: Method,
    ...args: Parameters<Operations[Method]>
  ): Promise<Awaited<ReturnType<Operations[Method]>>> {
    return new Promise((resolve, reject) => {
      this.send(['call', this.#expect({ resolve, reject } as Watcher), method, args]);
    });
  }

  #receive(message: FromBroker): void {
    const ref = message[1];
    switch (message[0]) {
      case 'result':
        return this.#take(ref)?.resolve(JSON.parse(message[2]));
      case 'ok':
        return this.#take(ref)?.resolve(message[2]);
      case 'failed':
        return this.#take(ref)?.reject(jobFailure(message[2]));
      case 'error':
        return this.#take(ref)?.reject(unpackError(message[2]));
      case 'event':
        return this.#listeners.get(ref)?.(eventOf(message[2]));
      default:
        // A handler must not inherit the async context of whichever request happened to begin the batch.
        return detached(() => this.#consumers.get(ref)?.receive(message));
    }
  }

  #take(ref: Ref): Watcher | undefined {
    const watcher = this.#pending.get(ref);
    this.#pending.delete(ref);
    return watcher;
  }
}

function infoOf(
  name: string,
  { id, state, data, attempts, progress = '0', result, error }: Snapshot,
): JobInfo {
  return {
    ...{ id, name, state, data: JSON.parse(data), attempts, progress: JSON.parse(progress) },
    ...(result !== undefined && { result: JSON.parse(result) }),
    ...(error && { error: { ...error } }),
  };
}

function eventOf(event: RawEvent): JobEvent {
  switch (event[0]) {
    case 'completed':
      return { type: 'completed', name: event[1], id: event[2], result: JSON.parse(event[3]) };
    case 'progress':
      return { type: 'progress', name: event[1], id: event[2], progress: JSON.parse(event[3]) };
    case 'drained':
      return { type: 'drained', name: event[1] };
    default:
      return { type: event[0], name: event[1], id: event[2], error: { ...event[3] } };
  }
}
