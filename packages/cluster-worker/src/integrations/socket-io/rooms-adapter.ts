import { messageOf, startTimer, withCode, type Timer } from '@penstock/rate-limit/internal-base';
import type { Namespace } from 'socket.io';
import {
  Adapter,
  ClusterAdapter,
  MessageType,
  type BroadcastOptions,
  type ClusterMessage,
  type ClusterResponse,
  type Room,
} from 'socket.io-adapter';
import { logger } from '../../nest/logger.js';
import type { GatewayGroup } from './gateway-group.js';

/** How long socket.io waits for other servers by default. */
const DEFAULT_TIMEOUT_MS = 5000;

type Message = ClusterMessage | ClusterResponse;
/** What the messages of all types may have. */
type Data = { requestId?: string; opts?: Pick<BroadcastOptions, 'flags'> };

/** The class that socket.io makes an instance of for each namespace of one server. */
export function roomsAdapterFor(group: GatewayGroup): typeof Adapter {
  const adapters = new Map<string, RoomsAdapter>();
  group.onMessage = (received, from) => {
    const message = received as Message;
    const adapter = adapters.get(message.nsp);
    if (adapter) return adapter.receive(message, from);
    // A dynamic namespace exists only in the workers where a client has asked for it.
    const response = emptyResponseTo(message);
    if (response) group.send(response, [from]);
  };
  group.onPeerLeft = (id) => adapters.forEach((adapter) => adapter.stopWaitingFor(id));

  return class extends RoomsAdapter {
    constructor(namespace: Namespace) {
      super(namespace, group);
      adapters.set(namespace.name, this);
    }

    override close(): void {
      if (adapters.get(this.nsp.name) === this) adapters.delete(this.nsp.name);
    }
  };
}

/** Carries one namespace's broadcasts, room changes and questions to the other workers. */
class RoomsAdapter extends ClusterAdapter {
  /** This server's requests, by their id, with the peers that have yet to respond. */
  readonly #openRequests = new Map<string, { request: Message; peers: Set<string>; timer: Timer }>();

  constructor(
    namespace: Namespace,
    private readonly group: GatewayGroup,
  ) {
    super(namespace);
    // A response is addressed to this. The namespace's name tells the adapters of one server apart.
    Object.assign(this, { uid: group.self.id });
  }

  override async serverCount(): Promise<number> {
    return 1 + this.group.peers.size;
  }

  // `ClusterAdapter` applies these four to its own sockets only after an `await`. An `emit` followed by a `leave` or
  // a `disconnect` would then be lost, though it works with socket.io's default adapter.

  override broadcast(packet: unknown, opts: BroadcastOptions): Promise<void> {
    this.#tellPeers(MessageType.BROADCAST, opts, { packet });
    return Promise.resolve(Adapter.prototype.broadcast.call(this, packet, opts));
  }

  override addSockets(opts: BroadcastOptions, rooms: Room[]): Promise<void> {
    this.#tellPeers(MessageType.SOCKETS_JOIN, opts, { rooms });
    return Promise.resolve(Adapter.prototype.addSockets.call(this, opts, rooms));
  }

  override delSockets(opts: BroadcastOptions, rooms: Room[]): Promise<void> {
    this.#tellPeers(MessageType.SOCKETS_LEAVE, opts, { rooms });
    return Promise.resolve(Adapter.prototype.delSockets.call(this, opts, rooms));
  }

  override disconnectSockets(opts: BroadcastOptions, close: boolean): Promise<void> {
    this.#tellPeers(MessageType.DISCONNECT_SOCKETS, opts, { close });
    return Promise.resolve(Adapter.prototype.disconnectSockets.call(this, opts, close));
  }

  receive(message: Message, from: string): void {
    const { requestId = '' } = dataOf(message);
    const open = this.#openRequests.get(requestId);
    if (open?.peers.delete(from) && open.peers.size === 0) {
      open.timer.cancel();
      this.#openRequests.delete(requestId);
    }
    this.onMessage(message as ClusterMessage);
  }

  /** Responds in the place of a peer that has gone, so that a reload or a crash fails no request. */
  stopWaitingFor(peer: string): void {
    for (const { request, peers } of this.#openRequests.values()) {
      if (peers.has(peer)) this.receive(emptyResponseTo(request) as Message, peer);
    }
  }

  protected doPublish(message: ClusterMessage): Promise<string> {
    const { requestId, opts } = dataOf(message);
    if (requestId === undefined) {
      this.group.send(message);
    } else if (this.group.peers.size > 0) {
      // Only the peers that `serverCount` has counted may respond.
      const peers = new Set(this.group.peers);
      this.group.send(message, [...peers]);
      const forget = (): boolean => this.#openRequests.delete(requestId);
      const timer = startTimer(opts?.flags?.timeout ?? DEFAULT_TIMEOUT_MS, forget);
      this.#openRequests.set(requestId, { request: message, peers, timer });
    }
    return Promise.resolve('');
  }

  protected async doPublishResponse(requester: string, response: ClusterResponse): Promise<void> {
    try {
      this.group.send(response, [requester]);
    } catch (error) {
      // socket.io would drop the error, and the requester would only see a timeout.
      const problem = `socket.io can't answer another worker, since socket.data or an ack is not JSON`;
      logger.error(withCode('PENSTOCK_NOT_JSON', `${problem}: ${messageOf(error).split('\n')[0]}.`));
    }
  }

  #tellPeers(type: MessageType, { rooms, except = new Set(), flags }: BroadcastOptions, data: object): void {
    if (flags?.local) return;
    const opts = { rooms: [...rooms], except: [...except], flags };
    this.publish({ type, data: { ...data, opts } } as ClusterMessage);
  }
}

function dataOf(message: Message): Data {
  return 'data' in message ? (message.data as Data) : {};
}

/** What a server without clients responds, if `message` is a request. */
function emptyResponseTo(message: Message): ClusterResponse | undefined {
  const { requestId } = dataOf(message);
  if (requestId === undefined) return undefined;
  const sender = { uid: '', nsp: message.nsp };
  switch (message.type) {
    case MessageType.BROADCAST:
      return { ...sender, type: MessageType.BROADCAST_CLIENT_COUNT, data: { requestId, clientCount: 0 } };
    case MessageType.FETCH_SOCKETS:
      return { ...sender, type: MessageType.FETCH_SOCKETS_RESPONSE, data: { requestId, sockets: [] } };
    case MessageType.SERVER_SIDE_EMIT:
      return {
        ...sender,
        type: MessageType.SERVER_SIDE_EMIT_RESPONSE,
        data: { requestId, packet: undefined },
      };
    default:
      return undefined;
  }
}
