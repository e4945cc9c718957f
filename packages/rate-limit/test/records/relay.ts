import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** Stands between a client and a test's server, to lose a reply, go silent or lead to another server. */
export async function startRelay(url: string) {
  let target = new URL(url);
  const sockets = new Set<Socket>();
  const silent = new WeakSet<Socket>();
  let silencesNew = false;
  let doomed: RegExp | undefined;

  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ port: Number(target.port), host: '127.0.0.1', noDelay: true });
    let losing = false;
    if (silencesNew) silent.add(client);
    client.on('data', (bytes) => {
      if (silent.has(client)) return;
      if (doomed?.test(bytes.toString('latin1'))) [losing, doomed] = [true, undefined];
      upstream.write(bytes);
    });
    upstream.on('data', (bytes) => (losing ? client.destroy() : silent.has(client) || client.write(bytes)));
    for (const socket of [client, upstream]) {
      sockets.add(socket.on('error', () => {}));
      socket.on('close', () => [client, upstream].forEach((end) => end.destroy()));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const relayed = new URL(url);
  relayed.port = String((server.address() as AddressInfo).port);
  // MongoDB's driver would otherwise ask a replica set for its address, and go there.
  if (relayed.protocol === 'mongodb:') relayed.searchParams.set('directConnection', 'true');

  return {
    url: relayed.href,
    /** The next request that matches reaches the server, but its connection breaks in place of the reply. */
    loseReplyTo: (request: RegExp) => void (doomed = request),
    hasLostIt: () => doomed === undefined,
    /** The open connections pass nothing from now on, and stay open. */
    silenceOpen: () => sockets.forEach((socket) => silent.add(socket)),
    closeOpen: () => sockets.forEach((socket) => socket.destroy()),
    silenceNew: (on: boolean) => void (silencesNew = on),
    /** As when a host name moves: only new connections go there. */
    moveTo: (url: string) => void (target = new URL(url)),
    async stop() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
}
