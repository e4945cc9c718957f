import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repositoryFiles, root } from '../support/repository.js';
import { run } from './run.js';

export const PACKAGES = ['rate-limit', 'cluster-worker'];

/** Whether to run the slowest checks too, as before a release. */
export const ALL_INSTALLS = process.env.ALL_INSTALLS === 'true';

const manifestOf = (name: string) =>
  JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));

/** Such as `@penstock/rate-limit/core`. */
export const entryPoints: string[] = PACKAGES.map(manifestOf).flatMap(({ name, exports }) =>
  Object.keys(exports)
    .filter((path) => path !== './package.json')
    .map((path) => name + path.slice(1)),
);

/** The optional peers that are not part of every Nest app. */
export const optionalPeers: string[] = PACKAGES.map(manifestOf)
  .flatMap(({ peerDependenciesMeta }) => Object.keys(peerDependenciesMeta))
  .filter((name) => !['@nestjs/common', '@nestjs/core', 'reflect-metadata', 'rxjs'].includes(name));

/** Packs the packages as docs/install.md says, and returns the tarballs' paths. It builds, so only one file at a time may call it. */
export async function pack(folder: string): Promise<string[]> {
  await run(root, 'pnpm', 'pack:packages', '--pack-destination', folder);
  return PACKAGES.map((name) => join(folder, `penstock-${name}-${manifestOf(name).version}.tgz`));
}

/** Commits the work tree, as it is now, to a new repository, and returns the packages' git URLs. */
export async function commit(folder: string): Promise<string[]> {
  mkdirSync(folder);
  for (const file of repositoryFiles()) cpSync(join(root, file), join(folder, file));
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  await run(folder, 'git', 'init', '--quiet');
  await run(folder, 'git', 'add', '--all');
  await run(
    folder,
    'git',
    ...settings.flatMap((each) => ['-c', each]),
    'commit',
    '--quiet',
    '-m',
    'Snapshot',
  );
  const hash = (await run(folder, 'git', 'rev-parse', 'HEAD')).trim();
  return PACKAGES.map((name) => `git+${pathToFileURL(folder)}#${hash}&path:/packages/${name}`);
}
