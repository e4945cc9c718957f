import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, join } from 'node:path';

// Debian keeps servers off an ordinary user's PATH.
const postgresRoot = '/usr/lib/postgresql';
const postgresFolders = existsSync(postgresRoot)
  ? readdirSync(postgresRoot).map((version) => join(postgresRoot, version, 'bin'))
  : [];
const folders = [...postgresFolders, ...process.env.PATH.split(delimiter), '/usr/sbin'];

export function findBinary(name: string): string | undefined {
  const installedByCi = join(homedir(), '.cache/penstock', name, 'bin');
  return [installedByCi, ...folders]
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path) && !posesAsMySql(path));
}

const posesAsMySql = (path: string) =>
  basename(path) === 'mysqld' && basename(realpathSync(path)) === 'mariadbd';

/** `describe`, if these programs are installed. Otherwise the suite is skipped, and says so. */
export function describeWith(...binaries: string[]) {
  const missing = binaries.filter((name) => !findBinary(name));
  if (missing.length === 0) return describe;
  process.stderr.write(`\nSKIPPING tests that need ${missing.join(' and ')}: not installed.\n\n`);
  return describe.skip;
}
