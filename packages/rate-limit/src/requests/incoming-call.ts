import type { EventEmitter } from 'node:events';
import type { ServerResponse } from 'node:http';

/** The framework's own request, response or context. Annotate the parameter with its type to have it checked. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each app adds its own fields, such as `user`
export type Untyped = any;

/** One call, as its transport describes it. */
export interface IncomingCall {
  readonly request: Untyped;
  /** The HTTP response that takes the headers: Node's, Express's or Fastify's. */
  readonly response?: Untyped;
  /** Whether the response answers this call alone. The fields of a GraphQL query share one. */
  readonly ownsResponse?: boolean;
  /** The WebSocket that the call came on. */
  readonly socket?: EventEmitter;
  /** Whether the transport, such as a message broker, may give no address. Country rules then don't apply. */
  readonly mayBeAnonymous?: boolean;
  /** Whether the caller answers a refusal itself, so that `handler` and `message` have no part. */
  readonly wantsDecisionOnly?: boolean;
  /** The second argument of callbacks. */
  readonly context?: unknown;
  /** Gives the key in place of the module's. */
  tracker?: (request: Untyped, context: Untyped) => unknown;
}

/** Node's response, which Fastify wraps. */
export function rawResponse(response: Untyped): ServerResponse {
  return response.raw ?? response;
}

/** The path that the client asked for, without the origin, the query or a slash at its end. */
export function pathOf(request: Untyped): string {
  const url = String(request.originalUrl ?? request.url ?? '');
  const path = url.split(/[?#]/, 1)[0].replace(/^https?:\/\/[^/]*/i, '');
  return path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path;
}

/** Whether this is a CORS preflight request. A real one never has a body. */
export function isPreflight(request: Untyped): boolean {
  if (request.method !== 'OPTIONS') return false;
  const { headers = {} } = request;
  const hasBody = Number(headers['content-length']) > 0 || headers['transfer-encoding'] !== undefined;
  return headers['access-control-request-method'] !== undefined && !hasBody;
}

/** V8 keeps a whole header alive for as long as a slice of it lives. This copy holds only itself. */
export function ownCopy(text: string): string {
  return ` ${text}`.slice(1);
}
