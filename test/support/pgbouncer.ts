import { chmodSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './ports.js';
import { startServer } from './server.js';

/** A private PgBouncer before the database `postgres` of a server from `startPostgres`. Needs `pgbouncer`. */
export async function startPgBouncer(
  postgres: { port: number },
  mode: 'session' | 'transaction' | 'statement',
) {
  const folder = mkdtempSync(join(tmpdir(), 'penstock-pgbouncer-'));
  chmodSync(folder, 0o755);
  const port = await freePort();
  const config = join(folder, 'pgbouncer.ini');
  const users = join(folder, 'users.txt');
  writeFileSync(users, '"postgres" ""\n');
  const lines = [
    '[databases]',
    `postgres = host=127.0.0.1 port=${postgres.port}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = trust',
    `auth_file = ${users}`,
    `pool_mode = ${mode}`,
    `default_pool_size = ${mode === 'session' ? 80 : 5}`,
    'log_connections = 0',
    'log_disconnections = 0',
  ];
  writeFileSync(config, `${lines.join('\n')}\n`);
  // PgBouncer won't run as root.
  const args = process.getuid?.() === 0 ? ['-u', 'nobody', config] : [config];
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`;
  return startServer({ program: 'pgbouncer', args, ready: /process up/, folder, port, url });
}
