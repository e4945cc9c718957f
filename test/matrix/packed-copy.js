import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGES, readManifest, repositoryFiles, root, run } from './repository.js';

const isSource = (path) => /^packages\/[^/]+\/src\//.test(path) && !path.endsWith('.spec.ts');

/**
 * Copies the repository to `folder`, with the CommonJS build from the tarballs in place of the packages' source.
 * The copy has no source and no ES-module build, so neither a test nor a process that it starts can run those.
 * `dependencies`, such as `bullmq@6.5.0`, replace the versions that the repository has installed.
 */
export function makePackedCopy(folder, dependencies = []) {
  mkdirSync(folder);
  if (dependencies.length > 0) {
    const flags = ['--no-save', '--no-audit', '--no-fund', '--legacy-peer-deps', '--loglevel=error'];
    run(folder, 'npm', 'install', '--prefix', folder, ...flags, ...dependencies);
  }
  for (const path of repositoryFiles()) if (!isSource(path)) cpSync(join(root, path), join(folder, path));

  run(root, 'pnpm', 'pack:packages', '--pack-destination', folder);
  for (const name of PACKAGES) {
    const target = join(folder, 'packages', name);
    const tarball = `penstock-${name}-${readManifest(target).version}.tgz`;
    run(folder, 'tar', '--extract', '--file', tarball, '--directory', target, '--strip-components=1');
    keepOnlyCommonJs(target);
    link(target, join(folder, 'node_modules/@penstock', name));
    linkDependencies(join(root, 'packages', name), target);
  }
  linkDependencies(root, folder);
}

function keepOnlyCommonJs(folder) {
  rmSync(join(folder, 'dist/esm'), { recursive: true });
  const manifest = readManifest(folder);
  for (const [path, targets] of Object.entries(manifest.exports)) {
    manifest.exports[path] = targets.require ?? targets;
  }
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));

  // Some tests import a file of src/ by its path.
  for (const file of readdirSync(join(folder, 'dist/cjs'), { recursive: true })) {
    if (file.endsWith('.js')) link(join(folder, 'dist/cjs', file), join(folder, 'src', file));
  }
}

/** Gives `to` each dependency of `from` that it lacks. */
function linkDependencies(from, to) {
  const { dependencies, devDependencies } = readManifest(from);
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const path = join(to, 'node_modules', name);
    if (!name.startsWith('@penstock/') && !existsSync(path)) link(join(from, 'node_modules', name), path);
  }
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}
