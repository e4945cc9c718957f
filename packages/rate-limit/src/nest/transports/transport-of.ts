import type { ExecutionContext } from '@nestjs/common';
import type { Untyped } from '../../requests/incoming-call.js';

/** `'library'` is a call that another library passes through Nest's guards, with arguments of its own. */
export type Transport = 'http' | 'graphql' | 'ws' | 'rpc' | 'library';

export function transportOf(context: ExecutionContext): Transport {
  const type = context.getType<string>();
  // Nest also says "http" where a library names no type.
  if (type === 'http') return takesHeaders(context.getArgs()[1]) ? 'http' : 'library';
  return type === 'graphql' || type === 'ws' || type === 'rpc' ? type : 'library';
}

function takesHeaders(response: Untyped): boolean {
  return typeof response?.setHeader === 'function' || typeof response?.header === 'function';
}
