import { IoAdapter } from '@nestjs/platform-socket.io';
import { primaryConnection } from '../../messaging/transport/current-connection.js';
import { GatewayGroup } from './gateway-group.js';
import { roomsAdapterFor } from './rooms-adapter.js';
import { SessionRouter } from './session-router.js';

// These differ between versions of Nest.
type Server = ReturnType<IoAdapter['createIOServer']>;
type Options = Parameters<IoAdapter['createIOServer']>[1];

/**
 * Makes socket.io gateways work in several workers: each request of a client gets to the worker that has its session,
 * and rooms and broadcasts reach every worker. Without `runCluster` it is Nest's `IoAdapter`.
 *
 * @example
 * app.useWebSocketAdapter(new ClusterIoAdapter(app));
 */
export class ClusterIoAdapter extends IoAdapter {
  readonly #connection = primaryConnection();
  readonly #cleanUps = new Map<unknown, () => void>();

  /** To reach other machines, override it, and give the server that it returns another `adapter`. */
  override createIOServer(port: number | undefined, options?: Options): Server {
    const connection = this.#connection;
    if (!connection) return super.createIOServer(port, options);

    const group = new GatewayGroup(connection, `${port ?? 0} ${options?.path ?? '/socket.io'}`);
    const adapter = options?.adapter ?? roomsAdapterFor(group);
    const server = super.createIOServer(port, { ...options, adapter } as Options);
    // In a microservice without a port, the server has no engine, and only broadcasts.
    const router = server.engine ? new SessionRouter(server.engine, group) : undefined;
    group.join();

    // Clients never leave by themselves, so the drain would wait for them until its timeout.
    const removeDrainHook = connection.onDrain(() => router?.close());
    this.#cleanUps.set(server, () => {
      removeDrainHook();
      router?.close();
      group.leave();
    });
    return server;
  }

  override async close(server: Server): Promise<void> {
    // Nest's `close` waits for the HTTP server's connections, and so for those that are relayed.
    this.#cleanUps.get(server)?.();
    this.#cleanUps.delete(server);
    await super.close(server);
  }
}
