import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { PACKAGES, readManifest, root, run } from './repository.js';

/** The tests need these in the same version as @nestjs/core. */
const NEST_COMPANIONS = [
  'testing',
  'platform-express',
  'platform-fastify',
  'platform-socket.io',
  'platform-ws',
];

/** The newest release of one major version, of each of Nest's packages that the integrations' tests load. */
export function nestPackages(major) {
  const names = ['common', 'core', 'websockets', 'microservices', 'swagger', 'terminus', ...NEST_COMPANIONS];
  return names.map((name) => `@nestjs/${name}@${major}`);
}

/** The oldest published version that each peer's range allows, such as `rxjs@7.1.0`. */
export function oldestPeers() {
  const ranges = PACKAGES.flatMap((name) =>
    Object.entries(readManifest(join(root, 'packages', name)).peerDependencies),
  );
  const peers = new Map(ranges.filter(([name]) => !name.startsWith('@penstock/')));
  for (const name of NEST_COMPANIONS) peers.set(`@nestjs/${name}`, peers.get('@nestjs/core'));

  return [...peers].map(([name, range]) => {
    const versions = [
      JSON.parse(run(root, 'npm', 'view', `${name}@${range}`, 'version', '--json', '--loglevel=error')),
    ].flat();
    return `${name}@${versions.sort(new Intl.Collator('en', { numeric: true }).compare)[0]}`;
  });
}

/** Installs a package such as `nodejs=22.12.0` from conda-forge, once, and returns the path of its `program`. */
export function fromCondaForge(spec, program) {
  const prefix = join(homedir(), '.cache/penstock', spec.replace('=', '-'));
  const path = join(prefix, 'bin', program);
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  if (!existsSync(path))
    run(root, 'micromamba', 'create', '--quiet', '--yes', '--prefix', prefix, ...channel, spec);
  return path;
}
