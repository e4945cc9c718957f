import { rmSync } from 'node:fs';
import { findBinary } from './binaries.js';
import { causesOutage } from './fallbacks.js';
import { TestProcess } from './processes.js';

/** Starts a server that prints `ready` when it is. `stop` also removes its `folder`. */
export function startServer({
  program,
  args,
  ready,
  folder,
  port,
  url,
  options = {},
  kill = (it: TestProcess) => it.kill(),
}) {
  const server = {
    port,
    url,
    process: undefined as TestProcess,
    /** Starts the server again after `kill`, on the same port and data. */
    async start() {
      server.process = new TestProcess(findBinary(program), args, options);
      await server.process.waitForOutput(ready);
      return server;
    },
    kill() {
      causesOutage();
      return kill(server.process);
    },
    async stop() {
      await kill(server.process);
      rmSync(folder, { recursive: true, force: true });
    },
  };
  return server.start();
}
