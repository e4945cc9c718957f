import type { ExecutionContext } from '@nestjs/common';
import type { HttpAdapterHost } from '@nestjs/core';
import type { Untyped, IncomingCall } from '../../requests/incoming-call.js';
import { syntheticRequest } from './messages.js';

const REPLY = Symbol.for('penstock.rate-limit.reply');

/** Apollo's context holds only the request, and Fastify's request doesn't lead to its reply. */
export function linkReplies({ httpAdapter }: HttpAdapterHost): void {
  if (httpAdapter?.getType() !== 'fastify') return;
  httpAdapter.getInstance().addHook('onRequest', (request: Untyped, reply: unknown, done: () => void) => {
    request[REPLY] = reply;
    done();
  });
}

/** Apollo and Mercurius, over HTTP or a WebSocket, each keep the request in another place. */
export function graphqlCall(context: ExecutionContext): IncomingCall {
  const args = context.getArgs();
  // A federation reference resolver has no field arguments, so the context is counted from the end.
  const shared: Untyped = args.at(-2) ?? {};
  const { req, reply, res } = shared;

  const extra = req?.extra ?? shared.extra;
  if (extra?.socket) {
    const holders = (): Untyped[] => [shared, req, extra, extra.request];
    const fields = { connectionParams: req?.connectionParams ?? shared.connectionParams };
    return {
      request: syntheticRequest(extra.request, extra.request?.socket, holders, fields),
      socket: extra.socket,
      context,
    };
  }

  const request = [req, shared.request, reply?.request].find((each) => each?.socket ?? each?.ip);
  if (!request) return { request: req ?? shared, context };
  const response = [res, reply, request.res, request[REPLY]].find(isResponse);
  return { request, response, context };
}

export function isRootField(context: ExecutionContext): boolean {
  return context.getArgs().at(-1)?.path?.prev === undefined;
}

/** For a subscription, Mercurius makes up a reply that has nothing to write to. */
function isResponse(candidate: Untyped): boolean {
  return typeof (candidate?.raw ?? candidate)?.setHeader === 'function';
}
