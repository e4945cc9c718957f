import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './support/repository.js';

const manifestOf = (name: string) =>
  JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));

// They share `@penstock/rate-limit/internal`, which any release may change.
it('has cluster-worker ask for exactly the rate-limit of its own release', () => {
  const { version, peerDependencies } = manifestOf('cluster-worker');
  expect(peerDependencies['@penstock/rate-limit']).toBe(version);
  expect(manifestOf('rate-limit').version).toBe(version);
});
