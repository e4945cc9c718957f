import { PenstockError, withoutCode } from '@penstock/rate-limit/internal-base';
import { PRIMARY, type Sender } from '../../messaging/address.js';
import type { Channel } from '../../messaging/transport/channel.js';
import { packError } from '../../messaging/error-data.js';
import { sizeOf, type Body } from '../../messaging/payload.js';
import { MESSAGES, type FromPrimary, type Reply, type ToPrimary } from '../../messaging/protocol.js';
import type { IpcTransport } from '../../messaging/transport/ipc-transport.js';
import type { ManagedWorker } from '../workers/managed-worker.js';
import type { WorkerProcess } from '../processes/worker-process.js';

/** Characters that may wait in one queue, or on the way to one process that isn't reading. */
export const MAX_WAITING_SIZE = 64 * 1024 * 1024;

/** A message that the primary is routing. `id` is the sender's, and makes it a request. */
export interface RoutedMessage {
  readonly sender: Endpoint;
  readonly id?: number;
  readonly topic: string;
  readonly body: Body;
  readonly isBroadcast?: boolean;
}

/** One process, as the router sees it. The primary's own has no `worker` and no `workerProcess`. */
export class Endpoint {
  readonly channel: Channel<FromPrimary, ToPrimary>;
  /** For each of its requests that is in a queue, the function that takes it out. */
  readonly queued = new Map<number, () => void>();
  /** When it was last chosen for its role, so that equally loaded workers take turns. */
  lastTurn = 0;

  readonly #sender: Sender;
  /** The requests that it is handling. One stays here until its handler ends, even if the sender has given up. */
  readonly #handling = new Map<number, { sender: Endpoint; id: number }>();
  #lastId = 0;

  constructor(
    private readonly transport: IpcTransport,
    readonly worker?: ManagedWorker,
    readonly workerProcess?: WorkerProcess,
  ) {
    this.channel = transport.channel(MESSAGES);
    this.#sender = worker ? { id: worker.id, name: worker.name, role: worker.role.name } : PRIMARY;
  }

  get load(): number {
    return this.#handling.size;
  }

  deliver({ sender, id, topic, body, isBroadcast }: RoutedMessage): void {
    if (this.transport.backlog > MAX_WAITING_SIZE) throw queueFull(this.#sender.name);
    const ownId = id === undefined ? undefined : ++this.#lastId;
    if (id !== undefined) this.#handling.set(this.#lastId, { sender, id });
    const from = sender.#sender;
    this.channel.send({ type: 'delivery', id: ownId, from, topic, body, isBroadcast }, sizeOf(body));
  }

  /** Passes a reply of this process on to whoever asked. */
  replied(reply: Reply): void {
    const request = this.#handling.get(reply.id);
    this.#handling.delete(reply.id);
    request?.sender.channel.send({ ...reply, id: request.id }, sizeOf(reply.body));
  }

  /** Fails a request of this process. */
  refuse(id: number, error: unknown): void {
    this.channel.send({ type: 'reply', id, error: packError(error) });
  }

  exited(): void {
    const cause = this.workerProcess?.failure?.message ?? `Worker ${this.#sender.name} has stopped.`;
    const error = new PenstockError('PENSTOCK_WORKER_EXITED', `No reply will come. ${withoutCode(cause)}`);
    for (const { sender, id } of this.#handling.values()) sender.refuse(id, error);
    this.#handling.clear();
    for (const withdraw of this.queued.values()) withdraw();
  }
}

export function queueFull(owner: string): PenstockError {
  return new PenstockError('PENSTOCK_QUEUE_FULL', `Too many messages are waiting for ${owner}.`);
}
