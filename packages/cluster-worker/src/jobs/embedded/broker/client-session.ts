import { PenstockError } from '@penstock/rate-limit/internal-base';
import type { Outcome } from '../../engine.js';
import { closed, describeError } from '../../job-errors.js';
import { sizeInMessage } from '../memory.js';
import { inParts } from '../parts.js';
import type { AddedJob, BrokerChannel, FromBroker, Message, Operations, Ref, ToBroker } from '../protocol.js';
import type { Broker } from './broker.js';
import { ConsumerState } from './consumer-state.js';
import { configure, operationsOf } from './operations.js';
import { PacedChannel } from './paced-channel.js';
import { StagedJobs } from './staged-jobs.js';
import type { Caller } from './stored-job.js';

const READS = new Set<keyof Operations>([
  'get',
  'counts',
  'list',
  'waitingSince',
  'countFinished',
  'listSchedules',
  'getSchedule',
  'countSchedules',
  'isPaused',
  'names',
  'sync',
]);

/** The broker's side of one process: it turns messages into calls, and cleans up when the process has gone. */
export class ClientSession {
  readonly #consumers = new Map<Ref, ConsumerState>();
  readonly #subscriptions = new Map<Ref, Caller>();
  readonly #staged: StagedJobs;
  readonly #calls: Operations;
  readonly #channel: BrokerChannel;
  readonly #paced: PacedChannel | undefined;

  constructor(
    private readonly broker: Broker,
    channel: BrokerChannel,
    private readonly revision: number,
  ) {
    this.#calls = operationsOf(broker);
    this.#staged = new StagedJobs(broker.table);
    this.#paced = revision > 1 ? new PacedChannel(channel, broker.logger) : undefined;
    this.#channel = this.#paced ?? channel;
  }

  /** Call it for each `hello`. An engine that has closed left the last `sent` unanswered. */
  greeted(): void {
    this.#paced?.received(Infinity);
  }

  receive(message: ToBroker): void {
    const { broker } = this;
    const channel = this.#channel;
    const ref = message[1];
    if (message[0] === 'received') return this.#paced?.received(message[2]);
    if (broker.isStopped && !onlyReads(message)) return this.#refuse(ref, closed());
    broker.wake();
    switch (message[0]) {
      case 'add':
      case 'run':
        return this.#add(message);
      case 'addMany':
        return this.#addMany(message);
      case 'watch':
        return broker.watchId(message[2], message[3], { channel, ref });
      case 'unwatch':
        return broker.notifier.unwatch(broker.table.find(message[2], message[3]), { channel, ref });
      case 'call':
        return this.#call(message);
      case 'unblock':
        return broker.blocked.unblock(message[2]);
      case 'subscribe':
        return this.#subscribe({ channel, ref });
      case 'unsubscribe':
        return this.#unsubscribe(ref);
      case 'consume':
        return this.#consume(message);
      default:
        return this.#fromConsumer(message, this.#consumers.get(ref));
    }
  }

  close(crashed: boolean): void {
    for (const consumer of this.#consumers.values()) this.broker.removeConsumer(consumer, crashed);
    for (const ref of this.#subscriptions.keys()) this.#unsubscribe(ref);
    this.#consumers.clear();
    this.#staged.clear();
    this.#paced?.close();
    this.broker.wake();
  }

  #add(message: Message<'add'>): void {
    const [type, ref, name] = message;
    const added = message.slice(3) as AddedJob;
    try {
      this.broker.inserter.add(name, added, { channel: this.#channel, ref, next: undefined }, type === 'run');
    } catch (error) {
      this.#refuse(ref, error);
    }
  }

  #addMany([, ref, name, part, isLast]: Message<'addMany'>): void {
    try {
      if (!isLast) return this.#staged.keep(ref, part);
      const replacements = this.broker.inserter.addMany(name, this.#staged.take(ref, part));
      this.#replyLater(ref, this.broker.outbox.saved(replacements));
    } catch (error) {
      this.#refuse(ref, error);
    }
  }

  #call([, ref, method, args]: Message<'call'>): void {
    try {
      if (!Object.hasOwn(this.#calls, method)) throw unknownCall(method);
      const value = (this.#calls[method] as (...args: unknown[]) => unknown)(...args);
      if (value instanceof Promise) this.#replyLater(ref, value);
      else this.#reply(ref, value, 'after commit');
    } catch (error) {
      this.#refuse(ref, error);
    }
  }

  #replyLater(ref: Ref, promise: Promise<unknown>): void {
    promise.then(
      // What has just been committed must not wait for another turn, or a later `sync` would overtake it.
      (value) => this.#reply(ref, value, this.broker.file?.hasChanges ? 'after commit' : 'now'),
      (error) => this.#refuse(ref, error),
    );
  }

  #reply(ref: Ref, value: unknown, when: 'now' | 'after commit'): void {
    const send = (message: FromBroker, size: number): void =>
      when === 'now'
        ? this.#channel.send(message, size)
        : this.broker.outbox.send(this.#channel, message, size);
    if (Array.isArray(value) && this.revision > 1) {
      for (const { items, size, isLast } of inParts(value, sizeInMessage))
        send([isLast ? 'ok' : 'part', ref, items], size);
    } else {
      send(value === undefined ? ['ok', ref] : ['ok', ref, value], sizeInMessage(value));
    }
    this.broker.wake();
  }

  #refuse(ref: Ref, error: unknown): void {
    this.#channel.send(['error', ref, describeError(error)]);
  }

  #subscribe(subscriber: Caller): void {
    this.#subscriptions.set(subscriber.ref, subscriber);
    this.broker.notifier.subscribers.add(subscriber);
  }

  #unsubscribe(ref: Ref): void {
    this.broker.notifier.subscribers.delete(this.#subscriptions.get(ref) as Caller);
    this.#subscriptions.delete(ref);
  }

  #consume([, ref, name, declared]: Message<'consume'>): void {
    const queue = this.broker.table.queue(name);
    const { declared: before = declared, concurrency } = queue.settings;
    configure(this.broker, name, { declared, concurrency: before === declared ? concurrency : undefined });
    const consumer = new ConsumerState(name, this.#channel, ref, this.revision > 1);
    consumer.slots = queue.settings.concurrency ?? declared;
    if (consumer.slots !== declared) this.#channel.send(['concurrency', ref, consumer.slots]);
    this.broker.addConsumer(consumer);
    this.#consumers.set(ref, consumer);
  }

  #fromConsumer(message: ToBroker, consumer: ConsumerState | undefined): void {
    if (!consumer) return;
    if (message[0] === 'completed') {
      const results = message[3].split('\n');
      const now = this.broker.clock.now();
      for (const [index, deliveryId] of message[2].entries())
        this.broker.end(consumer, deliveryId, { type: 'completed', result: results[index] }, now);
    } else if (message[0] === 'end') {
      const [, , deliveryId, outcome] = message;
      const whole: Outcome = typeof outcome === 'string' ? { type: 'completed', result: outcome } : outcome;
      this.broker.end(consumer, deliveryId, whole, this.broker.clock.now());
    } else if (message[0] === 'room') {
      [, , consumer.slots, consumer.prefetch] = message;
    } else if (message[0] === 'progress') {
      const job = consumer.job(message[2]);
      if (job) this.broker.progress(job, message[3]);
    } else if (message[0] === 'log') {
      const job = consumer.job(message[2]);
      if (job) this.broker.table.log(job, message[3]);
    } else if (message[0] === 'suspect') {
      const job = consumer.job(message[2]);
      if (!job) return;
      job.isIsolated = true;
      this.broker.file?.changed(job);
    } else if (message[0] === 'recalled') {
      consumer.recalled();
    } else if (message[0] === 'leave') {
      this.#consumers.delete(consumer.ref);
      this.broker.removeConsumer(consumer, false);
    }
  }
}

function onlyReads(message: ToBroker): boolean {
  return message[0] === 'watch' || (message[0] === 'call' && READS.has(message[2]));
}

function unknownCall(method: string): PenstockError {
  const problem = `The primary doesn't know the job call ${JSON.stringify(method)}.`;
  return new PenstockError(
    'PENSTOCK_UNKNOWN_FORMAT',
    `${problem} Restart the cluster instead of reloading it.`,
  );
}
