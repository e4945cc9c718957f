import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';

/** Stands for a host name and the network: new connections go to `target`, and open ones stay where they are. */
export async function startRedisProxy(target: number) {
  const pairs = new Set<Socket[]>();
  const listener = createServer((near) => {
    const pair = [near, connect(proxy.target, '127.0.0.1')];
    pairs.add(pair);
    near.pipe(pair[1]).pipe(near);
    for (const socket of pair) {
      socket
        .on('error', () => {})
        .on('close', () => {
          pairs.delete(pair);
          for (const each of pair) each.destroy();
        });
    }
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const { port } = listener.address() as { port: number };
  const proxy = {
    target,
    port,
    url: `redis://127.0.0.1:${port}`,
    /** From now on, the open connections lose all that is sent on them. */
    silence() {
      for (const pair of pairs) for (const socket of pair) socket.unpipe().resume();
    },
    stop() {
      listener.close();
      for (const [near] of pairs) near.destroy();
    },
  };
  return proxy;
}
