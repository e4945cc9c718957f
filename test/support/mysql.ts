import { execFileSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { findBinary } from './binaries.js';
import { freePort } from './ports.js';
import { startServer } from './server.js';

/** A private MariaDB server on a free loopback port. Needs `mariadb-install-db` and `mariadbd`. */
export function startMariaDb(...settings: string[]) {
  const logSize = '--innodb-log-file-size=16M';
  return installAndStart(
    ['mariadb-install-db', logSize, '--auth-root-authentication-method=normal', '--skip-test-db'],
    ['mariadbd', logSize, ...settings],
  );
}

/** A private MySQL server on a free loopback port. Needs `mysqld`. */
export function startMySql(...settings: string[]) {
  const logSize = '--innodb-redo-log-capacity=16M';
  return installAndStart(
    ['mysqld', logSize, '--initialize-insecure'],
    ['mysqld', logSize, '--mysqlx=OFF', '--skip-log-bin', ...settings],
  );
}

async function installAndStart([installer, ...installArgs]: string[], [program, ...settings]: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'penstock-mysql-'));
  // --no-defaults comes first, and keeps the machine's own configuration, socket and data out of it.
  const common = ['--no-defaults', `--datadir=${join(folder, 'data')}`, `--user=${userInfo().username}`];
  common.push(`--tmpdir=${folder}`, '--innodb-buffer-pool-size=64M');
  execFileSync(findBinary(installer), [...common, ...installArgs], { stdio: 'pipe' });
  const atStart = join(folder, 'start.sql');
  writeFileSync(atStart, 'CREATE DATABASE IF NOT EXISTS app;\n');

  const port = await freePort();
  const address = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${join(folder, 'socket')}`];
  const args = [...common, ...address, `--init-file=${atStart}`, ...settings];
  // Without TLS, mysql2 needs this to give MySQL a password.
  const url = `mysql://root@127.0.0.1:${port}/app?allowPublicKeyRetrieval=true`;
  return startServer({ program, args, ready: /ready for connections/, folder, port, url });
}
