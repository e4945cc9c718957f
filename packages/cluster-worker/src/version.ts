import { PenstockError, VERSION as RATE_LIMIT_VERSION } from '@penstock/rate-limit/internal-base';

/** The version in package.json, which a bundled app doesn't have on disk. A test keeps the two equal. */
export const VERSION: string = '0.1.0';

/** The two packages share internals that any release may change, and a package manager can be told to ignore that. */
export function checkVersions(): void {
  if (RATE_LIMIT_VERSION === VERSION) return;
  const problem = `@penstock/cluster-worker is ${VERSION}, but @penstock/rate-limit is ${RATE_LIMIT_VERSION}.`;
  const fix = `Install the same version of both, such as @penstock/rate-limit@${VERSION}, and build the app again.`;
  throw new PenstockError('PENSTOCK_VERSION_MISMATCH', `${problem} ${fix}`);
}
