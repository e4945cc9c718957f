import { closed, describeError } from '../job-errors.js';
import type { Broker } from './broker.js';
import { callsOf, configure } from './calls.js';
import type { BrokerChannel, Calls, Ref, ToBroker } from './protocol.js';
import { Seat } from './seat.js';
import { StoredJob, type Caller } from './stored-job.js';

type Message<Type> = ToBroker extends infer M
  ? M extends ToBroker
    ? Type extends M[0]
      ? M
      : never
    : never
  : never;

const LOOKS = new Set<keyof Calls>(['get', 'counts', 'list', 'isPaused', 'names', 'sync']);

/** The broker's side of one process: it turns messages into calls, and cleans up when the process has gone. */
export class Session {
  readonly #seats = new Map<Ref, Seat>();
  readonly #subscriptions = new Map<Ref, Caller>();
  readonly #calls: Calls;

  constructor(
    private readonly broker: Broker,
    private readonly channel: BrokerChannel,
  ) {
    this.#calls = callsOf(broker);
  }

  receive(message: ToBroker): void {
    const { broker, channel } = this;
    const ref = message[1];
    if (broker.isStopped && !onlyLooks(message)) return channel.send(['error', ref, describeError(closed())]);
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
        return this.#fromConsumer(message, this.#seats.get(ref));
    }
  }

  close(crashed: boolean): void {
    for (const seat of this.#seats.values()) this.broker.unseat(seat, crashed);
    for (const ref of this.#subscriptions.keys()) this.#unsubscribe(ref);
    this.#seats.clear();
    this.broker.wake();
  }

  #add([type, ref, name, id, data, delayMs = 0, priority = 0, isTick = false]: Message<'add'>): void {
    const { broker, channel } = this;
    try {
      // The queue's own copy of the name, so that a million jobs share one.
      const job = new StoredJob(broker.ledger.queue(name).name, id, data, priority, isTick);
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
    const queue = this.broker.ledger.queue(name);
    const { declared: before = declared, concurrency } = queue.settings;
    configure(this.broker, name, { declared, concurrency: before === declared ? concurrency : undefined });
    const seat = new Seat(name, this.channel, ref);
    seat.slots = queue.settings.concurrency ?? declared;
    if (seat.slots !== declared) this.channel.send(['concurrency', ref, seat.slots]);
    queue.seats.push(seat);
    queue.needsNoWarning = true;
    this.#seats.set(ref, seat);
  }

  #fromConsumer(message: ToBroker, seat: Seat | undefined): void {
    if (!seat) return;
    if (message[0] === 'end') {
      const [, , ticket, outcome] = message;
      this.broker.end(
        seat,
        ticket,
        typeof outcome === 'string' ? { type: 'completed', result: outcome } : outcome,
      );
    } else if (message[0] === 'room') {
      [, , seat.slots, seat.prefetch] = message;
    } else if (message[0] === 'progress') {
      const job = seat.job(message[2]);
      if (job) this.broker.progress(job, message[3]);
    } else if (message[0] === 'suspect') {
      const job = seat.job(message[2]);
      if (!job) return;
      job.isSuspect = true;
      this.broker.file?.changed(job);
    } else if (message[0] === 'recalled') {
      seat.recalled();
    } else if (message[0] === 'leave') {
      this.#seats.delete(seat.ref);
      this.broker.unseat(seat, false);
    }
  }
}

function onlyLooks(message: ToBroker): boolean {
  return message[0] === 'watch' || (message[0] === 'call' && LOOKS.has(message[2]));
}
