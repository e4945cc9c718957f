import type { Store } from '@penstock/rate-limit/core';
import { PenstockError, show, startTimer, type Logger, type Timer } from '@penstock/rate-limit/internal-base';
import { showAddress, type Address, type Sender } from './address.js';
import type { Channel } from './transport/channel.js';
import { Inbox, type MessageHandler } from './inbox.js';
import { unpackError } from './error-data.js';
import { decode, sizeOf, type Body } from './payload.js';
import type { Command, FromPrimary, Overview, Reply, ToPrimary } from './protocol.js';
import { RedisBroadcasts } from './redis-broadcasts.js';

interface PendingRequest {
  resolve(value: unknown): void;
  reject(error: unknown): void;
  timer?: Timer;
}

/** One process's side of messaging. Its arguments have been checked and encoded by `ClusterClient`. */
export class Messenger {
  readonly inbox: Inbox;
  readonly #redisBroadcasts: RedisBroadcasts;
  readonly #pendingRequests = new Map<number, PendingRequest>();
  #lastId = 0;
  #isOpen = false;
  #closed = false;

  constructor(
    private readonly channel: Channel<ToPrimary, FromPrimary>,
    readonly self: Sender,
    { clusterId, logger, anyRole = false }: { clusterId: string; logger: Logger; anyRole?: boolean },
  ) {
    this.inbox = new Inbox(self, logger, (reply) => channel.send(reply, sizeOf(reply.body)));
    this.#redisBroadcasts = new RedisBroadcasts(clusterId, logger, ({ role, from, topic, body }) => {
      if (role !== undefined && role !== self.role && !anyRole) return;
      this.inbox.deliver({
        type: 'delivery',
        from: { ...from, remote: true },
        topic,
        body,
        isBroadcast: true,
      });
    });
    channel.onMessage((message) => {
      if (message.type === 'reply') this.#settle(message);
      else this.inbox.deliver(message);
    });
  }

  /** Broadcasts cross machines over the first Redis store that is offered. */
  offerStore(store: Store | undefined): void {
    if (store) this.#redisBroadcasts.offer(store);
  }

  /** Says that the process has added the handlers that it starts with. */
  open(): Promise<void> {
    this.#isOpen = true;
    this.inbox.open();
    return this.#listenEverywhere();
  }

  onMessage(topic: string, handler: MessageHandler): () => void {
    const remove = this.inbox.add(topic, handler);
    if (this.#isOpen) void this.#listenEverywhere();
    return remove;
  }

  send(to: Address, topic: string, body: Body): void {
    this.channel.send({ type: 'post', to, topic, body }, sizeOf(body));
  }

  broadcast(topic: string, body: Body, { role, everywhere }: { role?: string; everywhere?: boolean }): void {
    if (everywhere) this.#redisBroadcasts.publish({ role, from: this.self, topic, body });
    this.channel.send({ type: 'broadcast', role, topic, body }, sizeOf(body));
  }

  request<Value>(to: Address, topic: string, body: Body, timeoutMs: number): Promise<Value> {
    return new Promise((resolve, reject) => {
      const id = this.#nextId();
      const timeOut = (): void => {
        this.#pendingRequests.delete(id);
        this.channel.send({ type: 'cancel', id });
        const message = `No reply to ${show(topic)} from ${showAddress(to)} within ${timeoutMs} ms.`;
        reject(new PenstockError('PENSTOCK_REQUEST_TIMEOUT', message));
      };
      const timer = startTimer(timeoutMs, timeOut, { ref: true });
      this.#pendingRequests.set(id, { resolve, reject, timer });
      this.channel.send({ type: 'post', id, to, topic, body }, sizeOf(body));
    });
  }

  /** A command needs no timeout: the supervisor's own deadlines bound it. */
  command<Result>(command: Command): Promise<Result> {
    return new Promise((resolve, reject) => {
      const id = this.#nextId();
      this.#pendingRequests.set(id, { resolve, reject });
      this.channel.send({ type: 'command', id, command });
    });
  }

  overview(): Promise<Overview> {
    return this.command({ name: 'overview' });
  }

  reportLeadership(isLeader: boolean): void {
    this.channel.send({ type: 'leader', isLeader });
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const { reject, timer } of this.#pendingRequests.values()) {
      timer?.cancel();
      reject(closed());
    }
    this.#pendingRequests.clear();
    await this.#redisBroadcasts.close();
  }

  #nextId(): number {
    if (this.#closed) throw closed();
    return ++this.#lastId;
  }

  #settle({ id, body, error }: Reply): void {
    const pending = this.#pendingRequests.get(id);
    this.#pendingRequests.delete(id);
    pending?.timer?.cancel();
    if (error) pending?.reject(unpackError(error));
    else pending?.resolve(decode(body));
  }

  /** Only a worker that has a handler opens a Redis connection to subscribe. */
  async #listenEverywhere(): Promise<void> {
    if (this.inbox.hasHandlers && this.self.role !== undefined) await this.#redisBroadcasts.subscribe();
  }
}

function closed(): PenstockError {
  return new PenstockError('PENSTOCK_CLOSED', 'This process has stopped, so no reply can reach it.');
}
