import { messageOf, PenstockError } from './penstock-error.js';

/**
 * What to throw when an optional peer has failed to load: advice if it is missing, or else `cause` itself.
 *
 * Write `await import('name')` directly inside a `try`, and call this in the `catch`. Only in that form do esbuild
 * and webpack build an app that lacks the package.
 */
export function peerError(name: string, feature: string, cause: unknown): unknown {
  const notFound = String(Object(cause).code).endsWith('MODULE_NOT_FOUND');
  if (!notFound || !messageOf(cause).split('\n')[0].includes(name)) return cause;
  return new PenstockError('PENSTOCK_MISSING_PEER', `${feature} needs ${name}. Run: npm install ${name}`, {
    cause,
  });
}
