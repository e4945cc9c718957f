import { once } from 'node:events';
import { connect } from 'node:net';
import { userInfo } from 'node:os';
import { findBinary } from './binaries.js';
import { eventually } from './eventually.js';
import { causesOutage } from './fallbacks.js';
import { freePort } from './ports.js';
import { TestProcess } from './processes.js';

/** A private Memcached server on a free loopback port. Needs `memcached`. */
export async function startMemcached(...settings: string[]) {
  const port = await freePort();
  const args = ['-l', '127.0.0.1', '-p', String(port), '-U', '0', '-u', userInfo().username, ...settings];
  const server = {
    port,
    url: `memcached://127.0.0.1:${port}`,
    process: undefined as TestProcess,
    /** Starts the server again, empty, after `kill`. */
    async start() {
      server.process = new TestProcess(findBinary('memcached'), args);
      // It prints nothing when it is ready.
      await eventually(async () => {
        const socket = connect(port, '127.0.0.1');
        await once(socket, 'connect');
        socket.destroy();
      });
      return server;
    },
    kill() {
      causesOutage();
      return server.process.kill();
    },
    stop: () => server.process.kill(),
  };
  return server.start();
}
