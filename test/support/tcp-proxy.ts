import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

type Connection = [client: Socket, upstream: Socket];

/** Stands between a client and a server on loopback, as a load balancer or a host name does. */
export async function startTcpProxy(target: { port: number | string }) {
  const connections: Connection[] = [];
  let requestToLose: RegExp | undefined;

  const server = createServer({ allowHalfOpen: true }, (client) => {
    const upstream = connect(Number(proxy.target.port), '127.0.0.1');
    const connection: Connection = [client, upstream];
    connections.push(connection);
    for (const socket of connection) socket.setNoDelay().on('error', () => client.destroy());
    if (proxy.dropsDataOfNew) return dropData(connection);

    client.pipe(upstream).pipe(client);
    client.on('data', (bytes) => {
      if (!requestToLose?.test(bytes.toString('latin1'))) return;
      requestToLose = undefined;
      upstream.unpipe().resume();
      upstream.once('data', () => close(connection));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const proxy = {
    port: (server.address() as AddressInfo).port,
    /** Where new connections go. Open ones stay where they are. */
    target,
    /** Whether new connections are treated as by `dropData`. */
    dropsDataOfNew: false,
    /** The connections that are open now carry no more data, but either end can still close them. */
    dropData: () => connections.forEach(dropData),
    /** The connections that are open now stay open, and carry nothing more, not even a close. */
    silence: () => connections.flat().forEach((socket) => socket.unpipe().pause()),
    /** The next request that matches reaches the server, but its connection breaks in place of the reply. */
    loseReplyTo: (request: RegExp) => void (requestToLose = request),
    hasLostReply: () => requestToLose === undefined,
    closeConnections: () => connections.forEach(close),
    stop() {
      server.close();
      proxy.closeConnections();
    },
  };
  return proxy;
}

/** A proxy for the server at `serverUrl`. Its `url` is the same, but for the port. */
export async function startProxyFor(serverUrl: string) {
  const proxy = await startTcpProxy(new URL(serverUrl));
  const url = new URL(serverUrl);
  url.port = String(proxy.port);
  // MongoDB's driver would otherwise ask a replica set for its address, and go there.
  if (url.protocol === 'mongodb:') url.searchParams.set('directConnection', 'true');
  return Object.assign(proxy, { url: url.href });
}

function dropData(connection: Connection): void {
  for (const socket of connection) {
    socket.unpipe().resume();
    socket.on('end', () => close(connection)).on('close', () => close(connection));
  }
}

function close(connection: Connection): void {
  for (const socket of connection) socket.destroy();
}
