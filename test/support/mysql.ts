import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { findBinary } from './binaries.js';
import { freePort } from './ports.js';
import { TestProcess } from './processes.js';

/** A private MariaDB server on a free loopback port. Needs `mariadb-install-db` and `mariadbd`. */
export async function startMariaDb(...settings: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'penstock-mariadb-'));
  const data = join(folder, 'data');
  // --no-defaults comes first, and keeps the machine's own configuration, socket and data out of it.
  const common = ['--no-defaults', `--datadir=${data}`, `--user=${userInfo().username}`];
  common.push(`--tmpdir=${folder}`, '--innodb-log-file-size=16M', '--innodb-buffer-pool-size=64M');
  const install = [...common, '--auth-root-authentication-method=normal', '--skip-test-db'];
  execFileSync(findBinary('mariadb-install-db'), install, { stdio: 'pipe' });
  mkdirSync(join(data, 'app'));

  const port = await freePort();
  const address = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${join(folder, 'socket')}`];
  const server = {
    port,
    url: `mysql://root@127.0.0.1:${port}/app`,
    process: undefined as TestProcess,
    /** Starts the server again after `kill`, on the same port and data. */
    async start() {
      server.process = new TestProcess(findBinary('mariadbd'), [...common, ...address, ...settings]);
      await server.process.waitForOutput(/ready for connections/);
      return server;
    },
    kill: () => server.process.kill(),
    async stop() {
      await server.process.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  return server.start();
}
