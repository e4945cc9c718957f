import { PenstockError, show, type Logger } from '@penstock/rate-limit/internal-base';
import { showAddress, type Address } from '../../messaging/address.js';
import { DroppedMessages } from '../../messaging/dropped-messages.js';
import type { Broadcast, Command, ToPrimary } from '../../messaging/protocol.js';
import type { IpcTransport } from '../../messaging/transport/ipc-transport.js';
import { Endpoint, type RoutedMessage } from './endpoint.js';
import { MessageQueue } from './message-queue.js';
import type { ManagedWorker } from '../workers/managed-worker.js';
import type { WorkerRegistry } from '../workers/worker-registry.js';
import type { WorkerProcess } from '../processes/worker-process.js';
import type { Role } from '../options/cluster-settings.js';

type Perform = (command: Command, caller: Endpoint) => Promise<unknown>;

/** Carries messages between processes, and holds those that can't be delivered yet. */
export class Router {
  /** The process that last said that it leads. */
  leader: Endpoint | undefined;

  readonly #primary: Endpoint;
  readonly #endpoints = new Map<WorkerProcess | undefined, Endpoint>();
  readonly #queues = new Map<ManagedWorker | Role, MessageQueue>();
  readonly #dropped: DroppedMessages;
  #turns = 0;

  constructor(
    primaryTransport: IpcTransport,
    private readonly registry: WorkerRegistry,
    logger: Logger,
    private readonly perform: Perform,
  ) {
    this.#dropped = new DroppedMessages(logger);
    this.#primary = this.#listenTo(new Endpoint(primaryTransport));
  }

  launched(worker: ManagedWorker, workerProcess: WorkerProcess): void {
    this.#endpoints.set(
      workerProcess,
      this.#listenTo(new Endpoint(workerProcess.handle.transport, worker, workerProcess)),
    );
  }

  exited(worker: ManagedWorker, workerProcess: WorkerProcess): void {
    const endpoint = this.#endpoints.get(workerProcess);
    this.#endpoints.delete(workerProcess);
    endpoint?.exited();
    if (this.leader === endpoint) this.leader = undefined;
    // These were copies of broadcasts, for a replacement that has failed.
    if (worker.serving && !worker.next) this.#queues.delete(worker);
  }

  changed(worker: ManagedWorker): void {
    const serving = this.#endpoints.get(worker.serving);
    const queue = this.#queues.get(worker);
    if (queue && (serving || worker.isStopping)) {
      this.#queues.delete(worker);
      for (let routed; (routed = queue.take());) {
        if (serving) this.#deliver(routed, serving);
        else if (routed.id !== undefined)
          this.#reject(routed, noWorker(`Worker ${worker.name} has stopped.`));
      }
    }
    this.#deliverQueued(worker.role);
  }

  /** The worker that an address means, or `undefined` for the primary. */
  workerAt(to: Address, sender: Endpoint): ManagedWorker | undefined {
    if (typeof to === 'string') return to === 'parent' ? sender.worker?.spawned?.parent : undefined;
    if (!('role' in to)) return this.registry.find(to);
    const role = this.registry.role(to.role);
    const worker = this.#leastLoaded(role)?.worker ?? this.#activeWorkers(role).at(-1);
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
        return sender.worker && this.#deliverQueued(sender.worker.role);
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

  #post(routed: RoutedMessage, to: Address): void {
    try {
      if (typeof to === 'object' && 'role' in to)
        return this.#postToRole(routed, this.registry.role(to.role));
      const worker = this.workerAt(to, routed.sender);
      if (!worker) return this.#primary.deliver(routed);
      // A worker that is stopping still answers: others may need it to finish their own work.
      const endpoint = this.#endpoints.get(worker.isStopping ? [...worker.processes].at(-1) : worker.serving);
      if (endpoint) endpoint.deliver(routed);
      else if (worker.isStopping) throw noWorker(`Worker ${worker.name} has stopped.`);
      else this.#queueOf(worker).add(routed);
    } catch (error) {
      this.#reject(routed, error);
    }
  }

  #postToRole(routed: RoutedMessage, role: Role): void {
    const queue = this.#queueOf(role);
    const free = queue.first ? undefined : this.#pickWorker(role, routed);
    if (free) free.deliver(routed);
    else if (this.#activeWorkers(role).length === 0) throw noWorkerOf(role);
    else queue.add(routed);
  }

  #deliverQueued(role: Role): void {
    const queue = this.#queues.get(role);
    for (let routed; (routed = queue?.first); queue?.take()) {
      const free = this.#pickWorker(role, routed);
      if (free) this.#deliver(routed, free);
      else if (this.#activeWorkers(role).length === 0) this.#reject(routed, noWorkerOf(role));
      else return;
    }
  }

  /** Every process gets it, since each may have a cache to clear. One that is starting gets it once it is ready. */
  #broadcast({ role, topic, body }: Broadcast, sender: Endpoint): void {
    const routed = { sender, topic, body, isBroadcast: true };
    for (const worker of this.#recipients(role, routed)) {
      for (const workerProcess of worker.processes) {
        if (workerProcess !== worker.next && workerProcess !== sender.workerProcess)
          this.#deliver(routed, this.#endpoints.get(workerProcess));
      }
      const awaitsProcess = worker.next
        ? worker.next !== sender.workerProcess
        : !worker.serving && !worker.isStopping;
      try {
        if (awaitsProcess) this.#queueOf(worker).add(routed);
      } catch (error) {
        this.#reject(routed, error);
      }
    }
  }

  #recipients(role: string | undefined, routed: RoutedMessage): ManagedWorker[] {
    try {
      return this.registry.all(role);
    } catch (error) {
      this.#reject(routed, error);
      return [];
    }
  }

  #pickWorker(role: Role, routed: RoutedMessage): Endpoint | undefined {
    const endpoint = this.#leastLoaded(role);
    if (!endpoint || (routed.id !== undefined && endpoint.load >= role.maxInFlight)) return undefined;
    endpoint.lastTurn = ++this.#turns;
    return endpoint;
  }

  #leastLoaded(role: Role): Endpoint | undefined {
    let best: Endpoint | undefined;
    for (const endpoint of this.#endpoints.values()) {
      if (endpoint.worker?.role !== role || endpoint.workerProcess !== endpoint.worker.serving) continue;
      if (!best || (endpoint.load - best.load || endpoint.lastTurn - best.lastTurn) < 0) best = endpoint;
    }
    return best;
  }

  #activeWorkers(role: Role): ManagedWorker[] {
    return this.registry.all(role.name).filter((worker) => !worker.isStopping);
  }

  #queueOf(owner: ManagedWorker | Role): MessageQueue {
    let queue = this.#queues.get(owner);
    if (!queue) {
      queue =
        'role' in owner
          ? new MessageQueue(showAddress({ name: owner.name }), owner.role.maxQueued)
          : new MessageQueue(showAddress({ role: owner.name }), owner.maxQueued);
      this.#queues.set(owner, queue);
    }
    return queue;
  }

  #deliver(routed: RoutedMessage, endpoint: Endpoint | undefined): void {
    try {
      endpoint?.deliver(routed);
    } catch (error) {
      this.#reject(routed, error);
    }
  }

  #reject({ sender, id, topic }: RoutedMessage, error: unknown): void {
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
