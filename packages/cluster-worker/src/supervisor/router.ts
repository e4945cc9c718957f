import { PenstockError, show, type Logger } from '@penstock/rate-limit/internal';
import { showAddress, type Address } from '../messaging/address.js';
import { DroppedMessages } from '../messaging/dropped-messages.js';
import type { Broadcast, Command, ToPrimary } from '../messaging/protocol.js';
import type { Wire } from '../messaging/wire.js';
import { Endpoint, type Letter } from './endpoint.js';
import { Mailbox } from './mailbox.js';
import type { ManagedWorker } from './managed-worker.js';
import type { Roster } from './roster.js';
import type { Run } from './run.js';
import type { Role } from './settings.js';

type Perform = (command: Command, caller: Endpoint) => Promise<unknown>;

/** Carries messages between processes, and holds those that can't be delivered yet. */
export class Router {
  /** The process that last said that it leads. */
  leader: Endpoint | undefined;

  readonly #primary: Endpoint;
  readonly #endpoints = new Map<Run | undefined, Endpoint>();
  readonly #mailboxes = new Map<ManagedWorker | Role, Mailbox>();
  readonly #dropped: DroppedMessages;
  #turns = 0;

  constructor(
    primaryWire: Wire,
    private readonly roster: Roster,
    logger: Logger,
    private readonly perform: Perform,
  ) {
    this.#dropped = new DroppedMessages(logger);
    this.#primary = this.#listenTo(new Endpoint(primaryWire));
  }

  launched(worker: ManagedWorker, run: Run): void {
    this.#endpoints.set(run, this.#listenTo(new Endpoint(run.host.wire, worker, run)));
  }

  exited(worker: ManagedWorker, run: Run): void {
    const endpoint = this.#endpoints.get(run);
    this.#endpoints.delete(run);
    endpoint?.exited();
    if (this.leader === endpoint) this.leader = undefined;
    // These were copies of broadcasts, for a replacement that has failed.
    if (worker.serving && !worker.next) this.#mailboxes.delete(worker);
  }

  changed(worker: ManagedWorker): void {
    const serving = this.#endpoints.get(worker.serving);
    const mailbox = this.#mailboxes.get(worker);
    if (mailbox && (serving || worker.isEnding)) {
      this.#mailboxes.delete(worker);
      for (let letter; (letter = mailbox.take());) {
        if (serving) this.#deliver(letter, serving);
        else if (letter.id !== undefined)
          this.#bounce(letter, noWorker(`Worker ${worker.name} has stopped.`));
      }
    }
    this.#serveQueue(worker.role);
  }

  /** The worker that an address means, or `undefined` for the primary. */
  workerAt(to: Address, sender: Endpoint): ManagedWorker | undefined {
    if (typeof to === 'string') return to === 'parent' ? sender.worker?.spawned?.parent : undefined;
    if (!('role' in to)) return this.roster.find(to);
    const role = this.roster.role(to.role);
    const worker = this.#leastLoaded(role)?.worker ?? this.#living(role).at(-1);
    if (worker) return worker;
    throw noWorkerOf(role);
  }

  #listenTo(endpoint: Endpoint): Endpoint {
    endpoint.channel.onMessage((message) => this.#receive(message, endpoint));
    return endpoint;
  }

  #receive(message: ToPrimary, sender: Endpoint): void {
    switch (message.type) {
      case 'post':
        return this.#post({ sender, id: message.id, topic: message.topic, body: message.body }, message.to);
      case 'broadcast':
        return this.#broadcast(message, sender);
      case 'reply':
        sender.replied(message);
        return sender.worker && this.#serveQueue(sender.worker.role);
      case 'cancel':
        return sender.queued.get(message.id)?.();
      case 'leader':
        if (message.isLeader) this.leader = sender;
        else if (this.leader === sender) this.leader = undefined;
        return;
      case 'command':
        return void this.perform(message.command, sender).then(
          (result) => sender.channel.send({ type: 'reply', id: message.id, body: JSON.stringify(result) }),
          (error: unknown) => sender.refuse(message.id, error),
        );
    }
  }

  #post(letter: Letter, to: Address): void {
    try {
      if (typeof to === 'object' && 'role' in to) return this.#postToRole(letter, this.roster.role(to.role));
      const worker = this.workerAt(to, letter.sender);
      if (!worker) return this.#primary.deliver(letter);
      // A worker that is stopping still answers: others may need it to finish their own work.
      const endpoint = this.#endpoints.get(worker.isEnding ? [...worker.runs].at(-1) : worker.serving);
      if (endpoint) endpoint.deliver(letter);
      else if (worker.isEnding) throw noWorker(`Worker ${worker.name} has stopped.`);
      else this.#mailboxOf(worker).add(letter);
    } catch (error) {
      this.#bounce(letter, error);
    }
  }

  #postToRole(letter: Letter, role: Role): void {
    const mailbox = this.#mailboxOf(role);
    const free = mailbox.first ? undefined : this.#takeTurn(role, letter);
    if (free) free.deliver(letter);
    else if (this.#living(role).length === 0) throw noWorkerOf(role);
    else mailbox.add(letter);
  }

  #serveQueue(role: Role): void {
    const mailbox = this.#mailboxes.get(role);
    for (let letter; (letter = mailbox?.first); mailbox?.take()) {
      const free = this.#takeTurn(role, letter);
      if (free) this.#deliver(letter, free);
      else if (this.#living(role).length === 0) this.#bounce(letter, noWorkerOf(role));
      else return;
    }
  }

  /** Every run gets it, since each may have a cache to clear: one that is starting does once it is ready. */
  #broadcast({ role, topic, body }: Broadcast, sender: Endpoint): void {
    const letter = { sender, topic, body, isBroadcast: true };
    for (const worker of this.#audience(role, letter)) {
      for (const run of worker.runs) {
        if (run !== worker.next && run !== sender.run) this.#deliver(letter, this.#endpoints.get(run));
      }
      const awaitsRun = worker.next ? worker.next !== sender.run : !worker.serving && !worker.isEnding;
      try {
        if (awaitsRun) this.#mailboxOf(worker).add(letter);
      } catch (error) {
        this.#bounce(letter, error);
      }
    }
  }

  #audience(role: string | undefined, letter: Letter): ManagedWorker[] {
    try {
      return this.roster.all(role);
    } catch (error) {
      this.#bounce(letter, error);
      return [];
    }
  }

  #takeTurn(role: Role, letter: Letter): Endpoint | undefined {
    const endpoint = this.#leastLoaded(role);
    if (!endpoint || (letter.id !== undefined && endpoint.load >= role.maxInFlight)) return undefined;
    endpoint.lastTurn = ++this.#turns;
    return endpoint;
  }

  #leastLoaded(role: Role): Endpoint | undefined {
    let best: Endpoint | undefined;
    for (const endpoint of this.#endpoints.values()) {
      if (endpoint.worker?.role !== role || endpoint.run !== endpoint.worker.serving) continue;
      if (!best || (endpoint.load - best.load || endpoint.lastTurn - best.lastTurn) < 0) best = endpoint;
    }
    return best;
  }

  #living(role: Role): ManagedWorker[] {
    return this.roster.all(role.name).filter((worker) => !worker.isEnding);
  }

  #mailboxOf(owner: ManagedWorker | Role): Mailbox {
    let mailbox = this.#mailboxes.get(owner);
    if (!mailbox) {
      mailbox =
        'role' in owner
          ? new Mailbox(showAddress({ name: owner.name }), owner.role.maxQueued)
          : new Mailbox(showAddress({ role: owner.name }), owner.maxQueued);
      this.#mailboxes.set(owner, mailbox);
    }
    return mailbox;
  }

  #deliver(letter: Letter, endpoint: Endpoint | undefined): void {
    try {
      endpoint?.deliver(letter);
    } catch (error) {
      this.#bounce(letter, error);
    }
  }

  #bounce({ sender, id, topic }: Letter, error: unknown): void {
    if (id === undefined) this.#dropped.report(topic, () => error);
    else sender.refuse(id, error);
  }
}

function noWorker(message: string): PenstockError {
  return new PenstockError('PENSTOCK_NO_WORKER', message);
}

function noWorkerOf(role: Role): PenstockError {
  return noWorker(`The role ${show(role.name)} has no worker.`);
}
