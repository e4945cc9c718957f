import { execFileSync } from 'node:child_process';
import { chownSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBinary } from './binaries.js';
import { freePort } from './ports.js';
import type { TestProcess } from './processes.js';
import { startServer } from './server.js';

/** PostgreSQL won't run as root. */
function unprivileged(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

/** A private PostgreSQL server on a free loopback port. Needs `initdb` and `postgres`. */
export async function startPostgres(...settings: string[]) {
  const user = unprivileged();
  const folder = mkdtempSync(join(tmpdir(), 'penstock-postgres-'));
  if (user.uid !== undefined) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder };

  const init = ['-D', folder, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
  execFileSync(findBinary('initdb'), init, options);

  const port = await freePort();
  const args = ['-D', folder, '-h', '127.0.0.1', '-p', String(port), '-k', folder];
  args.push(...settings.flatMap((setting) => ['-c', setting]));
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`;
  const ready = /ready to accept connections/;
  return startServer({ program: 'postgres', args, ready, folder, port, url, options, kill });
}

/** As in a crash, except that no child process is left behind. */
async function kill(postgres: TestProcess): Promise<void> {
  postgres.child.kill('SIGQUIT');
  await postgres.exited;
}
