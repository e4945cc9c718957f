import { defer } from '@penstock/rate-limit/internal-base';
import { once } from 'node:events';
import type { Http2Session } from 'node:http2';
import { Server, type Socket } from 'node:net';
import { ConnectionCloseHeader, type HttpSocket } from './connection-close-header.js';

const SWEEP_MS = 100;
/** A second's worth. Sweeps are counted, not time, so that input is always read between two of them. */
const QUIET_SWEEPS = 10;

/**
 * Drains an HTTP server without failing a request. `server.close()` won't do: it shuts idle connections at once,
 * while a client's next request may be on its way. So this stops only the listener, answers with
 * `Connection: close`, and shuts a connection only after a second of silence.
 */
export class ServerDrain {
  readonly #sockets = new Map<HttpSocket, { bytesRead: number; quietSweeps: number }>();
  readonly #sessions = new Set<Http2Session>();
  #onEmpty: (() => void) | undefined;

  constructor(private readonly server: Server) {
    server.on('connection', this.#track).on('secureConnection', this.#track);
    server.on('session', (session: Http2Session) => {
      this.#sessions.add(session.once('close', () => this.#sessions.delete(session)));
      if (this.#onEmpty) session.close();
    });
  }

  /** Resolves when the last connection has ended. At `deadline`, those that are left are destroyed. */
  async drain(deadline: AbortSignal): Promise<void> {
    const empty = defer();
    this.#onEmpty = empty.resolve;
    if (this.server.listening) Server.prototype.close.call(this.server);
    const closeHeader = new ConnectionCloseHeader(this.server);
    for (const socket of this.#sockets.keys()) closeHeader.markOpen(socket);
    for (const session of this.#sessions) session.close();
    if (this.#sockets.size === 0) return;

    const sweeper = setInterval(() => this.#sweep(), SWEEP_MS);
    if (!deadline.aborted) await Promise.race([empty.promise, once(deadline, 'abort')]);
    clearInterval(sweeper);
    for (const socket of this.#sockets.keys()) socket.destroy();
  }

  readonly #track = (socket: Socket): void => {
    this.#sockets.set(socket, { bytesRead: 0, quietSweeps: 0 });
    socket.on('close', () => {
      this.#sockets.delete(socket);
      if (this.#sockets.size === 0) this.#onEmpty?.();
    });
  };

  #sweep(): void {
    for (const [socket, seen] of this.#sockets) {
      const isQuiet = socket.parser && !socket._httpMessage && socket.bytesRead === seen.bytesRead;
      seen.bytesRead = socket.bytesRead;
      seen.quietSweeps = isQuiet ? seen.quietSweeps + 1 : 0;
      if (seen.quietSweeps >= QUIET_SWEEPS) socket.destroy();
    }
  }
}
