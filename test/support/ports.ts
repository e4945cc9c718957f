import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

const handedOut = new Set<number>();

/**
 * A free loopback port for a server in another process. It lies below the range that the system gives to
 * outgoing connections, and in a band of this Jest worker's own, so nothing takes it in the meantime. The same holds for
 * the port + 10,000, which Redis 6 takes for a Cluster's bus.
 */
export async function freePort(): Promise<number> {
  const band = 12_000 + (Number(process.env.JEST_WORKER_ID ?? 0) % 4) * 2500;
  for (;;) {
    const port = band + randomInt(2500);
    if (handedOut.has(port)) continue;
    handedOut.add(port);
    const server = createServer().listen(port, '127.0.0.1');
    try {
      await once(server, 'listening');
    } catch {
      continue;
    }
    await once(server.close(), 'close');
    return port;
  }
}
