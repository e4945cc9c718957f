import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBinary } from './binaries.js';
import { freePort } from './ports.js';
import { TestProcess } from './processes.js';

/** A private MongoDB server on a free loopback port. Needs `mongod`. */
export async function startMongo(...settings: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'penstock-mongo-'));
  const port = await freePort();
  const address = ['--bind_ip=127.0.0.1', `--port=${port}`, '--nounixsocket'];
  const args = [...address, `--dbpath=${folder}`, '--wiredTigerCacheSizeGB=0.25', ...settings];
  const server = {
    port,
    // The driver would look for a server that has come back only every ten seconds.
    url: `mongodb://127.0.0.1:${port}/app?directConnection=true&heartbeatFrequencyMS=500`,
    process: undefined as TestProcess,
    /** Starts the server again after `kill`, on the same port and data. */
    async start() {
      server.process = new TestProcess(findBinary('mongod'), args);
      await server.process.waitForOutput(/Waiting for connections/i);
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
