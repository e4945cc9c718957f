import type { ExecutionContext } from '@nestjs/common';
import { isRecord } from '../../base/options/check-options.js';
import type { Untyped, IncomingCall } from '../../requests/incoming-call.js';

/** Presents a gateway's message as a request, so that the same keys and callbacks work for HTTP and WebSockets. */
export function socketCall(context: ExecutionContext): IncomingCall {
  const [client, body] = context.getArgs();
  // socket.io keeps the request that opened the connection. ws doesn't, unless the gateway saves it there.
  const upgradeRequest = client.request;
  const request = syntheticRequest(
    upgradeRequest,
    upgradeRequest?.socket ?? client._socket,
    () => [client, client.data, upgradeRequest, client.handshake],
    {
      client,
      body,
      query: client.handshake?.query,
      auth: client.handshake?.auth,
    },
  );
  // With long polling the first request's socket may be closed, and has then forgotten its address.
  if (client.handshake?.address) request.socket = { remoteAddress: (request.ip = client.handshake.address) };
  return { request, socket: client, context };
}

/** A microservice's message. */
export function messageCall(context: ExecutionContext): IncomingCall {
  const [body, transport] = context.getArgs();
  const socket = transport?.getSocketRef?.()?.socket;
  const request = syntheticRequest(undefined, socket, () => [transport, body], { body, context: transport });
  return { request, mayBeAnonymous: true, context };
}

/** A call from another library is a message. Where it names no type, its first argument also stands for the request. */
export function libraryCall(context: ExecutionContext): IncomingCall {
  const call = messageCall(context);
  const [first] = context.getArgs();
  if (context.getType() !== 'http' || !isRecord(first)) return call;
  // Nest's guards may add to it, so it is read through and not copied.
  const request = new Proxy(call.request, {
    get: (message, field) => (field in first ? Reflect.get(first, field) : message[field]),
  });
  return { ...call, request: first.socket ? first : request };
}

/**
 * A request object for a call that has none. `user` is a getter, because a later guard may set it on any of `holders`.
 */
export function syntheticRequest(
  upgradeRequest: Untyped,
  socket: Untyped,
  holders: () => Untyped[],
  fields: object,
): Untyped {
  return {
    ip: socket?.remoteAddress,
    socket,
    headers: upgradeRequest?.headers ?? {},
    url: upgradeRequest?.url,
    ...fields,
    get user(): unknown {
      return holders().find((holder) => holder?.user != null)?.user;
    },
  };
}
