import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** Stands between a client and a server on loopback, as a load balancer or a host name does. */
export async function startTcpProxy(target: { port: number }) {
  const sockets: Socket[] = [];
  const server = createServer({ allowHalfOpen: true }, (client) => {
    const upstream = connect(proxy.target.port, '127.0.0.1');
    for (const socket of [client, upstream]) socket.setNoDelay().on('error', () => client.destroy());
    client.pipe(upstream).pipe(client);
    sockets.push(client, upstream);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const proxy = {
    port: (server.address() as AddressInfo).port,
    /** Where new connections go. Open ones stay where they are. */
    target,
    /** The connections that are open now stay open, and carry nothing more. */
    silence() {
      for (const socket of sockets) socket.unpipe().pause();
    },
    stop() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
  return proxy;
}
