import { subscribe } from 'node:diagnostics_channel';
import type { Server } from 'node:net';
import { primaryConnection } from '../../messaging/transport/current-connection.js';
import { ServerDrain } from './server-drain.js';

/** Makes every HTTP server that listens in this process part of its worker's drain, whichever framework made it. */
export function watchServers(): void {
  const watched = new WeakSet<Server>();
  subscribe('tracing:net.server.listen:asyncStart', (message) => {
    const { server } = message as { server: Server };
    if (watched.has(server) || !isHttpServer(server)) return;
    watched.add(server);
    const drain = new ServerDrain(server);
    const removeHook = primaryConnection()?.onDrain((deadline) => drain.drain(deadline));
    server.once('close', () => {
      watched.delete(server);
      removeHook?.();
    });
  });
}

/** The servers of node:http, node:https and node:http2 have this. Only the app knows when other protocols are idle. */
function isHttpServer(server: Server): boolean {
  return 'setTimeout' in server;
}
