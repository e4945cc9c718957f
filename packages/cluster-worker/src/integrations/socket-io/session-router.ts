import { ignore, startTimer } from '@penstock/rate-limit/internal-base';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Server, Socket } from 'node:net';
import type { Server as IoServer } from 'socket.io';
import type { GatewayGroup } from './gateway-group.js';
import { connectTo, listenForRelays, relayRequest, relayUpgrade } from './relay.js';

type Engine = IoServer['engine'];

/** A session's id starts with the id of the member that has the session. */
const OWNER = /[?&]sid=([\da-f]{16})\./;

/**
 * How long connections get at `close`. A relayed upgrade must finish first: if it is cut halfway, the client hangs until
 * its ping timeout. And `ws` would wait 30 seconds for a client that is offline to confirm the close.
 */
const CLOSE_TIMEOUT_MS = 1000;

/**
 * A session lives in the worker that got its first request, but its later polls and its upgrade may arrive at any.
 * This relays them to that worker. It goes by each request, not by its connection or address, which a proxy shares
 * between clients.
 */
export class SessionRouter {
  readonly #listener: Server;
  /** The connections that may never end by themselves: WebSockets, and relays in both directions. */
  readonly #sockets = new Set<Socket>();
  #isClosed = false;

  constructor(
    private readonly engine: Engine,
    private readonly group: GatewayGroup,
  ) {
    const handleRequest = engine.handleRequest.bind(engine);
    const handleUpgrade = engine.handleUpgrade.bind(engine);
    prefixSessionIds(engine, `${group.self.id}.`);

    this.#listener = listenForRelays(group.self.id, {
      accepts: (request) => ownerOf(request) === group.self.id,
      handleRequest,
      handleUpgrade,
    }).on('connection', (socket) => track(this.#sockets, socket));

    engine.handleRequest = (request: IncomingMessage, response: ServerResponse) =>
      this.#route(
        request,
        () => handleRequest(request, response),
        (owner) => relayRequest(request, response, owner),
      );
    engine.handleUpgrade = (request: IncomingMessage, socket: Socket, head: Buffer) => {
      // Node takes its own listener off a socket that it hands over.
      track(this.#sockets, socket.on('error', ignore));
      this.#route(
        request,
        () => handleUpgrade(request, socket, head),
        (owner) => relayUpgrade(request, socket, head, owner),
      );
    };
    // A handshake may still come over a connection that was open before.
    engine.on('connection', (session: { close(discard: boolean): void }) => {
      if (this.#isClosed) session.close(true);
    });
  }

  /** Closes the transport of every client that is served or relayed here. Clients then connect again by themselves. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#listener.close();
    this.engine.close();
    startTimer(CLOSE_TIMEOUT_MS, () => this.#sockets.forEach((socket) => socket.destroy()));
  }

  /** If the session's worker has gone, engine.io tells the client here that the session is unknown. */
  #route(request: IncomingMessage, handleHere: () => void, relay: (owner: Socket) => void): void {
    const ownerId = ownerOf(request);
    if (ownerId === undefined || ownerId === this.group.self.id) return handleHere();

    const isWanted = (): boolean => !this.#isClosed && !request.socket.destroyed;
    this.#connect(ownerId, isWanted)
      .then((owner) => {
        if (owner && isWanted()) return relay(track(this.#sockets, owner));
        owner?.destroy();
        return handleHere();
      })
      // With `insecureHTTPParser`, Node takes requests that it refuses to send on.
      .catch(() => request.socket.destroy());
  }

  /** The id comes from the client, so only the primary's word makes it an address. */
  async #connect(id: string, isWanted: () => boolean): Promise<Socket | undefined> {
    return isWanted() && (await this.group.hasPeer(id)) ? connectTo(id, isWanted) : undefined;
  }
}

function ownerOf({ url = '' }: IncomingMessage): string | undefined {
  return OWNER.exec(url)?.[1];
}

/** Also prefixes the ids of a `generateId` that the app assigns later, which is socket.io's way to customise them. */
function prefixSessionIds(engine: Engine, prefix: string): void {
  type GenerateId = (request: IncomingMessage) => unknown;
  const prefixed =
    (generate: GenerateId): GenerateId =>
    async (request) =>
      `${prefix}${await generate.call(engine, request)}`;
  let generateId = prefixed(engine.generateId);
  Object.defineProperty(engine, 'generateId', {
    get: () => generateId,
    set: (generate: GenerateId) => (generateId = prefixed(generate)),
  });
}

function track(sockets: Set<Socket>, socket: Socket): Socket {
  sockets.add(socket);
  return socket.once('close', () => sockets.delete(socket));
}
