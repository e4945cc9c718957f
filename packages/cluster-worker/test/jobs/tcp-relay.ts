import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import type { JobSetup } from './job-setup.js';

/** Stands between a client and a server on loopback, as a load balancer or a host name does. */
export async function startRelay(jobSetup: JobSetup, target: { port: number }) {
  const pairs = new Set<[Socket, Socket]>();
  const server = createServer({ allowHalfOpen: true }, (client) => {
    const upstream = connect(relay.target.port, '127.0.0.1');
    for (const socket of [client, upstream]) socket.setNoDelay().on('error', () => client.destroy());
    client.pipe(upstream).pipe(client);
    pairs.add([client, upstream]);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  jobSetup.cleanups.push(() => {
    server.close();
    for (const pair of pairs) for (const socket of pair) socket.destroy();
  });

  const relay = {
    port: (server.address() as AddressInfo).port,
    /** Where new connections go. */
    target,
    /** The connections that are open now stay open, and carry nothing more. */
    silence() {
      for (const pair of pairs) for (const socket of pair) socket.unpipe().pause();
    },
  };
  return relay;
}
