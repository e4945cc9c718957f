import type { AddressInfo, Server } from 'node:net';
import type { PrimaryConnection } from '../messaging/transport/primary-connection.js';
import { GATEWAYS, type ToHub } from '../supervisor/gateways/protocol.js';

/** Nest has no public way to list the servers of its gateways. If it moves them, the warning is all that is lost. */
interface NestApp {
  socketModule?: { socketsContainer?: { getAll?(): Map<unknown, { server?: IoServer }> } };
}

/** A socket.io server has all of these. A namespace, or a server of another library, doesn't. */
interface IoServer {
  httpServer?: Server;
  sockets?: { adapter?: object };
  path(): string;
}

/** The adapters that socket.io comes with. */
const SINGLE_PROCESS_ADAPTERS: unknown[] = ['Adapter', 'SessionAwareAdapter'];

/** Tells the primary of each socket.io server in `app` that reaches no other process. Only it knows if that matters. */
export function reportUnsharedGateways(app: unknown, connection: PrimaryConnection): void {
  const hosts = (app as NestApp | undefined)?.socketModule?.socketsContainer?.getAll?.();
  for (const { server } of hosts?.values() ?? []) {
    if (!server || !SINGLE_PROCESS_ADAPTERS.includes(server.sockets?.adapter?.constructor.name)) continue;
    const port = (server.httpServer?.address() as AddressInfo | null | undefined)?.port;
    if (port === undefined) continue;
    const workerId = connection.messenger.self.id;
    connection
      .channel<ToHub, never>(GATEWAYS)
      .send({ type: 'unshared', workerId, port, path: server.path() });
  }
}
