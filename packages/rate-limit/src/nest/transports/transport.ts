import type { ExecutionContext } from '@nestjs/common';
import type { IncomingCall, Untyped } from '../../requests/incoming-call.js';
import { graphqlCall } from './graphql.js';
import { libraryCall, messageCall, socketCall } from './messages.js';

/** `'library'` is a call that another library passes through Nest's guards, with arguments of its own. */
export type Transport = 'http' | 'graphql' | 'ws' | 'rpc' | 'library';

export function transportOf(context: ExecutionContext): Transport {
  const type = context.getType<string>();
  // Nest also says "http" where a library names no type.
  if (type === 'http') return takesHeaders(context.getArgs()[1]) ? 'http' : 'library';
  return type === 'graphql' || type === 'ws' || type === 'rpc' ? type : 'library';
}

/** Finds the request and the response in whichever transport the call came by. */
export function incomingCallOf(context: ExecutionContext): IncomingCall {
  switch (transportOf(context)) {
    case 'http': {
      const [request, response] = context.getArgs();
      return { request, response, ownsResponse: true, context, tracker: undefined };
    }
    case 'graphql':
      return graphqlCall(context);
    case 'ws':
      return socketCall(context);
    case 'rpc':
      return messageCall(context);
    case 'library':
      return libraryCall(context);
  }
}

function takesHeaders(response: Untyped): boolean {
  return typeof response?.setHeader === 'function' || typeof response?.header === 'function';
}
