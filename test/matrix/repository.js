import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const PACKAGES = ['rate-limit', 'cluster-worker'];

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Runs a command to its end, and returns its output. If it fails, the error has the output. */
export const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });

/** The files of the work tree that git doesn't ignore, relative to `root`. */
export function repositoryFiles() {
  const paths = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  return paths.filter((path) => path !== '' && existsSync(join(root, path)));
}

/** The test files whose path has one of the strings, or whose text matches one of the expressions. Each must find some. */
export function findSpecs(patterns) {
  const specs = repositoryFiles().filter((path) => /^packages\/.+\.spec\.ts$/.test(path));
  const found = patterns.flatMap((pattern) => {
    const matching = specs.filter((path) =>
      typeof pattern === 'string'
        ? path.includes(pattern)
        : pattern.test(readFileSync(join(root, path), 'utf8')),
    );
    if (matching.length === 0) throw new Error(`No test file matches ${pattern}.`);
    return matching;
  });
  return [...new Set(found)];
}
