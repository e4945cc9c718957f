import { HttpException, ServiceUnavailableException, type ExecutionContext } from '@nestjs/common';
import { peerError } from '../../base/diagnostics/optional-peer.js';
import type { Refusal } from '../../requests/responses/refusal.js';
import { isThenable } from '../../base/scheduling/maybe-async.js';
import type { CheckResult } from '../../requests/request-check.js';
import type { Untyped } from '../../requests/incoming-call.js';
import { RateLimitException } from '../rate-limit.exception.js';

const GRAPHQL_CODES = {
  limit: 'TOO_MANY_REQUESTS',
  outage: 'SERVICE_UNAVAILABLE',
  overload: 'SERVICE_UNAVAILABLE',
  accessRule: 'FORBIDDEN',
  cost: 'BAD_REQUEST',
};

const socketRefusals = new WeakSet<object>();

/** Turns a check's result into a guard's answer: returns true, or throws the transport's own kind of error. */
export function enforce(
  context: ExecutionContext,
  checkResult: CheckResult,
  onPass?: () => void,
): true | Promise<true> {
  if (isThenable(checkResult))
    return Promise.resolve(checkResult).then((refusal) => enforce(context, refusal, onPass));
  if (checkResult) return refuse(context, checkResult);
  onPass?.();
  return true;
}

function refuse(context: ExecutionContext, refusal: Refusal): Promise<never> {
  const transport = context.getType<string>();
  // Any error would reach the app's filters, and they would answer again. Nothing holds this promise once
  // the request is over.
  if (refusal.answered) return new Promise(() => {});
  if (transport === 'ws') return refuseSocket(context.getArgByIndex(0), refusal);
  if (transport === 'rpc') return refuseMessage(refusal);

  const { reason, statusCode, retryAfter } = refusal;
  const error = exceptionFor(refusal);
  if (transport !== 'graphql') throw error;
  throw Object.assign(error, { extensions: { code: GRAPHQL_CODES[reason], statusCode, retryAfter } });
}

function exceptionFor({ reason, decision, body, statusCode }: Refusal): HttpException {
  if (reason === 'limit') return new RateLimitException(decision, body, statusCode);
  if (reason !== 'overload') return new HttpException(body, statusCode);
  // Most calls may be shed, and a stack trace is the costliest part of a refusal. `Error` may be frozen.
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', 0);
  const exception = new ServiceUnavailableException(body);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return exception;
}

async function refuseSocket(client: Untyped, refusal: Refusal): Promise<never> {
  const { WsException } = await loadWebsockets();
  const payload = payloadOf(refusal);
  socketRefusals.add(payload);
  forwardRefusals(client);
  throw new WsException(payload);
}

/** Before Nest 12, an exception on a `ws` socket is emitted on the server's side, and never sent. */
function forwardRefusals(client: Untyped): void {
  if (typeof client.readyState !== 'number' || client.listenerCount?.('exception') !== 0) return;
  client.on('exception', (data: object) => {
    if (socketRefusals.has(data)) client.send(JSON.stringify({ event: 'exception', data }));
  });
}

async function refuseMessage(refusal: Refusal): Promise<never> {
  const { RpcException } = await loadMicroservices();
  throw new RpcException(payloadOf(refusal));
}

/** A message has no status line and no headers, so its payload says it all. */
function payloadOf({ statusCode, retryAfter, body }: Refusal): object {
  return { status: 'error', statusCode, retryAfter, ...body };
}

async function loadWebsockets(): Promise<typeof import('@nestjs/websockets')> {
  try {
    return await import('@nestjs/websockets');
  } catch (error) {
    throw peerError('@nestjs/websockets', 'A gateway', error);
  }
}

async function loadMicroservices(): Promise<typeof import('@nestjs/microservices')> {
  try {
    return await import('@nestjs/microservices');
  } catch (error) {
    throw peerError('@nestjs/microservices', 'A microservice', error);
  }
}
