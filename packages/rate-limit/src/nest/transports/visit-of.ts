import type { ExecutionContext } from '@nestjs/common';
import type { Visit } from '../../requests/visit.js';
import { graphqlVisit } from './graphql.js';
import { libraryVisit, messageVisit, socketVisit } from './messages.js';
import { transportOf } from './transport-of.js';

/** Finds the request and the response in whichever transport the call came by. */
export function visitOf(context: ExecutionContext): Visit {
  switch (transportOf(context)) {
    case 'http': {
      const [request, response] = context.getArgs();
      return { request, response, ownsResponse: true, context, tracker: undefined };
    }
    case 'graphql':
      return graphqlVisit(context);
    case 'ws':
      return socketVisit(context);
    case 'rpc':
      return messageVisit(context);
    case 'library':
      return libraryVisit(context);
  }
}
