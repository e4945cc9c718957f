import { setMaxListeners, type EventEmitter } from 'node:events';
import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { rawResponse, type IncomingCall } from '../incoming-call.js';

/** The end of a response or a WebSocket. All calls on it share one, and so one listener. */
export class ResponseEnd {
  /** True if the response was completed, and false if the client hung up. */
  readonly answered: Promise<boolean>;
  readonly #hangUp = new AbortController();

  constructor(source: EventEmitter) {
    setMaxListeners(0, this.#hangUp.signal);
    this.answered = new Promise((resolve) => {
      const response = source as ServerResponse;
      const end = (answered: boolean): void => {
        if (!answered) this.#hangUp.abort();
        resolve(answered);
      };
      const endByState = (): void => end(response.writableEnded === true);
      if (isOver(source)) return endByState();
      for (const event of lastEventsOf(source)) source.once(event, endByState);
      if (isPipelined(response)) watchConnection(response, () => end(false));
    });
  }

  /** Aborts when the client hangs up. */
  get signal(): AbortSignal {
    return this.#hangUp.signal;
  }
}

const responseEnds = new WeakMap<EventEmitter, ResponseEnd>();

export function responseEndOf({ response, socket }: IncomingCall): ResponseEnd | undefined {
  const source = response ? rawResponse(response) : socket;
  if (typeof source?.once !== 'function') return undefined;
  let responseEnd = responseEnds.get(source);
  if (!responseEnd) responseEnds.set(source, (responseEnd = new ResponseEnd(source)));
  return responseEnd;
}

/** Such a response waits for the connection behind an earlier one, and Node doesn't tell it if that closes. */
function isPipelined(response: ServerResponse): boolean {
  return response.socket === null && !response.writableFinished && Boolean(response.req?.socket);
}

/** What to call when a connection closes: one listener serves all the responses that wait for it. */
const pipelines = new WeakMap<Socket, Set<() => void>>();

function watchConnection(response: ServerResponse, onClose: () => void): void {
  const { socket } = response.req;
  if (socket.destroyed) return onClose();
  const waiting = pipelines.get(socket) ?? new Set();
  if (!pipelines.has(socket)) socket.once('close', () => waiting.forEach((each) => each()));
  pipelines.set(socket, waiting.add(onClose));
  response.once('socket', () => waiting.delete(onClose));
}

/** On socket.io, "finish" and "close" may be messages of the app's own. */
function lastEventsOf(source: object): string[] {
  return 'handshake' in source ? ['disconnect'] : ['finish', 'close'];
}

const WEB_SOCKET_CLOSED = 3;

/** HTTP/1, HTTP/2, socket.io and ws each have their own property for this. */
function isOver(source: object): boolean {
  const { destroyed, stream, disconnected, readyState } = source as Record<string, unknown>;
  return Boolean(destroyed || Object(stream).destroyed || disconnected || readyState === WEB_SOCKET_CLOSED);
}
