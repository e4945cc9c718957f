import { ignore, messageOf, sleep, withCode } from '@penstock/rate-limit/internal-base';
import { once } from 'node:events';
import * as http from 'node:http';
import { connect, createServer, type Server, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { logger } from '../../nest/logger.js';

/** Carries the client's address, for the app's engine.io middleware. */
const ADDRESS_HEADER = 'x-penstock-address';
/** These describe one connection, or are HTTP/2's own. */
const NOT_RELAYED = /^(:|(connection|keep-alive|transfer-encoding|expect)$)/;
/** The public server has applied the app's own bound already. */
const MAX_HEADER_BYTES = 1024 * 1024;
const BUSY_RETRY_MS = 20;

interface RelayHandlers {
  accepts(request: http.IncomingMessage): boolean;
  handleRequest(request: http.IncomingMessage, response: http.ServerResponse): void;
  handleUpgrade(request: http.IncomingMessage, socket: Socket, head: Buffer): void;
}

/** Serves the requests that other workers relay to the member `id`, on a local socket. */
export function listenForRelays(id: string, handlers: RelayHandlers): Server {
  const admit = (request: http.IncomingMessage): boolean => {
    if (!handlers.accepts(request)) request.socket.destroy();
    else
      Object.defineProperty(request.socket, 'remoteAddress', {
        value: request.headers[ADDRESS_HEADER],
        configurable: true,
      });
    delete request.headers[ADDRESS_HEADER];
    return !request.socket.destroyed;
  };
  const server = http
    .createServer({ maxHeaderSize: MAX_HEADER_BYTES })
    .on('request', (request, response) => admit(request) && handlers.handleRequest(request, response))
    .on(
      'upgrade',
      (request, socket, head) => admit(request) && handlers.handleUpgrade(request, socket as Socket, head),
    );

  // The HTTP server doesn't listen itself, or it would become part of the worker's drain.
  return createServer((socket) => server.emit('connection', socket.on('error', ignore)))
    .on('error', reportFailure)
    .listen({ path: addressOf(id), exclusive: true })
    .unref();
}

/** A new connection to the member `id`, or `undefined` if that has gone. Never rejects. */
export async function connectTo(id: string, isWanted: () => boolean): Promise<Socket | undefined> {
  while (isWanted()) {
    const socket = connect(addressOf(id)).on('error', ignore);
    try {
      await once(socket, 'connect');
      return socket;
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      // A local socket whose queue is full refuses at once, where TCP would wait.
      if (code === 'EAGAIN') await sleep(BUSY_RETRY_MS);
      else
        return ['ECONNREFUSED', 'ECONNRESET', 'ENOENT'].includes(code)
          ? undefined
          : void reportFailure(error);
    }
  }
  return undefined;
}

export function relayRequest(
  request: http.IncomingMessage,
  response: http.ServerResponse,
  owner: Socket,
): void {
  // That is how the owner learns of a poll that the client has given up.
  response.once('close', () => owner.destroy());
  const { method, url: path } = request;
  const relayed = http.request({
    method,
    path,
    headers: headersFor(request),
    maxHeaderSize: MAX_HEADER_BYTES,
    createConnection: () => owner,
  });
  relayed.on('response', (answer) => {
    response.writeHead(answer.statusCode as number, endToEnd(answer.headers));
    pipeline(answer, response, ignore);
  });
  relayed.on('error', () => {
    // Unlike a reset, an answer leaves a proxy's connection fit for its other clients.
    if (!response.headersSent) response.writeHead(502).end();
    request.resume();
  });
  request.pipe(relayed);
}

export function relayUpgrade(
  request: http.IncomingMessage,
  client: Socket,
  head: Buffer,
  owner: Socket,
): void {
  const headers = Object.entries({ ...headersFor(request), connection: 'Upgrade' });
  const lines = [
    `${request.method} ${request.url} HTTP/1.1`,
    ...headers.map(([name, value]) => `${name}: ${value}`),
  ];
  owner.write(`${lines.join('\r\n')}\r\n\r\n`, 'latin1');
  owner.write(head);
  client.setTimeout(0).setNoDelay(true);
  client.pipe(owner).pipe(client);
  client.once('close', () => owner.destroySoon());
  owner.once('close', () => client.destroySoon());
}

function headersFor({ headers, socket }: http.IncomingMessage): http.OutgoingHttpHeaders {
  return {
    host: String(headers[':authority'] ?? 'localhost'),
    ...endToEnd(headers),
    [ADDRESS_HEADER]: socket.remoteAddress ?? '',
  };
}

function endToEnd(headers: http.IncomingHttpHeaders): http.OutgoingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !NOT_RELAYED.test(name)));
}

/** On Linux and Windows it is no file, so it works on a read-only disk, and a crash leaves nothing behind. */
function addressOf(id: string): string {
  const name = `penstock-${id}`;
  if (process.platform === 'linux') return `\0${name}`;
  return process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : join(tmpdir(), `${name}.sock`);
}

let hasReported = false;

/** Once, since a cause such as too many open files fails every request. */
function reportFailure(error: unknown): void {
  if (hasReported) return;
  hasReported = true;
  const line = `socket.io requests can't be relayed between workers: ${JSON.stringify(messageOf(error))}`;
  logger.error(withCode('PENSTOCK_RELAY_FAILED', line));
}
