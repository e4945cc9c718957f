import { closed, describeError } from '../../job-errors.js';
import type { Broker } from './broker.js';
import { operationsOf, configure } from './operations.js';
import type { BrokerChannel, Operations, Ref, ToBroker } from '../protocol.js';
import { ConsumerState } from './consumer-state.js';
import { StoredJob, type Caller } from './stored-job.js';

type Message<Type, M = ToBroker> = M extends ToBroker ? (Type extends M[0] ? M : never) : never;

const READS = new Set<keyof Operations>(['get', 'counts', 'list', 'isPaused', 'names', 'sync']);

/** The broker's side of one process: it turns messages into calls, and cleans up when the process has gone. */
export class ClientSession {
  readonly #consumers = new Map<Ref, ConsumerState>();
  readonly #subscriptions = new Map<Ref, Caller>();
  readonly #calls: Operations;

  constructor(
    private readonly broker: Broker,
    private readonly channel: BrokerChannel,
  ) {
    this.#calls = operationsOf(broker);
  }

  receive(message: ToBroker): void {
    const { broker, channel } = this;
    const ref = message[1];
    if (broker.isStopped && !onlyReads(message)) return channel.send(['error', ref, describeError(closed())]);
    broker.wake();
    switch (message[0]) {
      case 'add':
      case 'run':
        return this.#add(message);
      case 'watch':
        return broker.watchId(message[2], message[3], { channel, ref });
      case 'unwatch':
        return this.#unwatch(ref, broker.find(message[2], message[3]));
      case 'call':
        return this.#call(message);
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
    this.broker.wake();
  }

  #add([type, ref, name, id, data, delayMs = 0, priority = 0, isTick = false]: Message<'add'>): void {
    const { broker, channel } = this;
    try {
      // The queue's own copy of the name, so that a million jobs share one.
      const job = new StoredJob(broker.table.queue(name).name, id, data, priority, isTick);
      broker.add(job, delayMs, { channel, ref, next: undefined }, type === 'run');
    } catch (error) {
      channel.send(['error', ref, describeError(error)]);
    }
  }

  #unwatch(ref: Ref, job: StoredJob | undefined): void {
    let before: Caller | undefined;
    for (let caller = job?.watchers; job && caller; before = caller, caller = caller.next) {
      if (caller.channel !== this.channel || caller.ref !== ref) continue;
      if (before) before.next = caller.next;
      else job.watchers = caller.next;
    }
  }

  #call([, ref, method, args]: Message<'call'>): void {
    const reply = (value: unknown): void => {
      this.broker.send(this.channel, value === undefined ? ['ok', ref] : ['ok', ref, value]);
      this.broker.wake();
    };
    const value = (this.#calls[method] as (...args: unknown[]) => unknown)(...args);
    if (value instanceof Promise) void value.then(reply);
    else reply(value);
  }

  #subscribe(subscriber: Caller): void {
    this.#subscriptions.set(subscriber.ref, subscriber);
    this.broker.subscribers.add(subscriber);
  }

  #unsubscribe(ref: Ref): void {
    this.broker.subscribers.delete(this.#subscriptions.get(ref) as Caller);
    this.#subscriptions.delete(ref);
  }

  #consume([, ref, name, declared]: Message<'consume'>): void {
    const queue = this.broker.table.queue(name);
    const { declared: before = declared, concurrency } = queue.settings;
    configure(this.broker, name, { declared, concurrency: before === declared ? concurrency : undefined });
    const consumer = new ConsumerState(name, this.channel, ref);
    consumer.slots = queue.settings.concurrency ?? declared;
    if (consumer.slots !== declared) this.channel.send(['concurrency', ref, consumer.slots]);
    queue.consumers.push(consumer);
    queue.needsNoWarning = true;
    this.#consumers.set(ref, consumer);
  }

  #fromConsumer(message: ToBroker, consumer: ConsumerState | undefined): void {
    if (!consumer) return;
    if (message[0] === 'end') {
      const [, , deliveryId, outcome] = message;
      this.broker.end(
        consumer,
        deliveryId,
        typeof outcome === 'string' ? { type: 'completed', result: outcome } : outcome,
      );
    } else if (message[0] === 'room') {
      [, , consumer.slots, consumer.prefetch] = message;
    } else if (message[0] === 'progress') {
      const job = consumer.job(message[2]);
      if (job) this.broker.progress(job, message[3]);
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
