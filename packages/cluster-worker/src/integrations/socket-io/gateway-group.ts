import { ignore, withCode } from '@penstock/rate-limit/internal-base';
import { randomBytes } from 'node:crypto';
import { inCleanContext } from '../../messaging/clean-context.js';
import { formatError } from '../../messaging/error-data.js';
import { sizeOf } from '../../messaging/payload.js';
import type { Channel } from '../../messaging/transport/channel.js';
import type { PrimaryConnection } from '../../messaging/transport/primary-connection.js';
import { logger } from '../../nest/logger.js';
import { GATEWAYS, type FromHub, type Member, type ToHub } from '../../supervisor/gateways/protocol.js';
import { fromPayload, toPayload } from './binary-json.js';

/** One socket.io server's view of its peers: the servers of the same gateways in the cluster's other workers. */
export class GatewayGroup {
  readonly self: Member;
  peers: ReadonlySet<string> = new Set();
  onMessage: (message: unknown, from: string) => void = ignore;
  onPeerLeft: (id: string) => void = ignore;

  readonly #channel: Channel<ToHub, FromHub>;
  #stopListening: () => void = ignore;

  constructor(
    private readonly connection: PrimaryConnection,
    name: string,
  ) {
    this.self = { id: randomBytes(8).toString('hex'), group: name };
    this.#channel = connection.channel(GATEWAYS);
  }

  join(): void {
    this.#stopListening = this.#channel.onMessage((message) => {
      if (message.to === this.self.id) this.#receive(message);
    });
    this.#channel.send({ type: 'join', ...this.self });
    // The primary must know of this server before a client does.
    this.#channel.flush();
  }

  leave(): void {
    this.#channel.send({ type: 'leave', id: this.self.id });
    this.#stopListening();
    this.#setPeers([]);
  }

  /** Sends to all peers, or to those named. Throws if JSON can't hold the message. */
  send(message: unknown, to?: string[]): void {
    const payload = toPayload(message);
    this.#channel.send({ type: 'publish', from: this.self, to, payload }, sizeOf(payload.json));
  }

  /** Also true for a peer that joined just now: the primary answers a command after what it has sent before. */
  async hasPeer(id: string): Promise<boolean> {
    if (!this.peers.has(id)) await this.connection.messenger.command({ name: 'workers' }).catch(ignore);
    return this.peers.has(id);
  }

  #receive(message: FromHub): void {
    try {
      if (message.type === 'members') this.#setPeers(message.ids);
      else inCleanContext(() => this.onMessage(fromPayload(message.payload), message.from));
    } catch (error) {
      const line = `A socket.io message from another worker failed: ${formatError(error)}`;
      logger.error(withCode('PENSTOCK_CALLBACK_FAILED', line));
    }
  }

  #setPeers(ids: string[]): void {
    const before = this.peers;
    this.peers = new Set(ids.filter((id) => id !== this.self.id));
    for (const id of before) if (!this.peers.has(id)) this.onPeerLeft(id);
  }
}
