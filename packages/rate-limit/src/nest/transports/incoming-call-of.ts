import type { ExecutionContext } from '@nestjs/common';
import type { IncomingCall } from '../../requests/incoming-call.js';
import { graphqlCall } from './graphql.js';
import { libraryVisit, messageCall, socketCall } from './messages.js';
import { transportOf } from './transport-of.js';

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
      return libraryVisit(context);
  }
}
