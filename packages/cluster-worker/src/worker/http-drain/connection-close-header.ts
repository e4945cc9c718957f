import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Server, Socket } from 'node:net';

/** Node has no public way to ask about one connection. It clears `parser` at an upgrade, as to a WebSocket. */
export type HttpSocket = Socket & {
  parser?: { incoming?: IncomingMessage | null } | null;
  _httpMessage?: ServerResponse | null;
};

/** How many more reads may add requests to a connection, so that a client that never pauses can't hold up a drain. */
const MAX_READS = 100;

interface LastResponse {
  response: ServerResponse;
  /** The socket's `bytesRead` when the request came. Requests of one read share it. */
  bytesRead: number;
  reads: number;
}

/**
 * Puts `Connection: close` on the last response of each HTTP/1 connection, and on no other. A client may pipeline
 * its requests, and Node sends no response after one that has this header.
 */
export class ConnectionCloseHeader {
  readonly #lastResponses = new WeakMap<Socket, LastResponse>();

  /** From now on, the server's handlers get a request only after the other requests of its read have been parsed. */
  constructor(server: Server) {
    const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean;
    server.emit = (event: string, ...args: unknown[]): boolean => {
      const [request, response] = args as [IncomingMessage, ServerResponse];
      if (event !== 'request' || request.httpVersionMajor !== 1) return emit(event, ...args);
      // A request that can get no response must not run: its client will send it again (RFC 9112, section 9.6).
      if (this.#makeLast(request.socket, response)) setImmediate(emit, event, ...args);
      else request.resume();
      return true;
    };
  }

  /** For the requests that came before the drain. Node shows only the response whose turn it is. */
  markOpen(socket: HttpSocket): void {
    const response = socket._httpMessage;
    if (!response || this.#lastResponses.has(socket)) return;
    if (response.req !== socket.parser?.incoming) response.once('finish', () => this.markOpen(socket));
    else if (!response.headersSent) this.#makeLast(socket, response);
  }

  /** False if an earlier response stays the last. */
  #makeLast(socket: Socket, response: ServerResponse): boolean {
    const { bytesRead } = socket;
    const earlier = this.#lastResponses.get(socket);
    const reads = (earlier?.reads ?? 0) + Number(bytesRead !== earlier?.bytesRead);
    // An app may have replaced the header, as for an event stream.
    if (earlier?.response.getHeader('Connection') === 'close') {
      if (earlier.response.headersSent || reads > MAX_READS) return false;
      earlier.response.setHeader('Connection', 'keep-alive');
    }
    response.setHeader('Connection', 'close');
    this.#lastResponses.set(socket, { response, bytesRead, reads });
    return true;
  }
}
