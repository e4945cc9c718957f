import { Redis } from 'ioredis';
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { findBinary } from './binaries.js';
import { eventually } from './eventually.js';
import { freePort } from './ports.js';
import { startRedis } from './redis.js';

const SLOTS = 16_384;

/** A private Redis Cluster of this many primaries. `clients[i]` talks to `servers[i]` alone. */
export async function startRedisCluster(shards = 3, ...args: string[]) {
  // Before Redis 7, the bus is always on the port + 10,000.
  const choosesBusPort = !/ v=6\./.test(String(execFileSync(findBinary('redis-server'), ['--version'])));
  const busPorts = await Promise.all(Array.from({ length: shards }, freePort));
  const bus = (port: number) => (choosesBusPort ? ['--cluster-port', String(port)] : []);
  const servers = await Promise.all(
    busPorts.map((port) => startRedis('--cluster-enabled', 'yes', ...bus(port), ...args)),
  );
  const clients = servers.map((server) => new Redis(server.url));
  const firstSlot = (node: number) => Math.floor((SLOTS * node) / servers.length);

  for (const [node, client] of clients.entries()) {
    const slots = Array.from(
      { length: firstSlot(node + 1) - firstSlot(node) },
      (_, i) => firstSlot(node) + i,
    );
    await client.call('CLUSTER', ['ADDSLOTS', ...slots]);
    await client.call('CLUSTER', 'SET-CONFIG-EPOCH', node + 1);
  }
  const meetFirst = (client: Redis) =>
    client.call('CLUSTER', 'MEET', '127.0.0.1', servers[0].port, ...bus(busPorts[0]).slice(1));
  for (const client of clients.slice(1)) await meetFirst(client);
  for (const client of clients) {
    await eventually(async () => assert.match(await client.cluster('INFO'), /cluster_state:ok/));
  }

  return {
    servers,
    clients,
    url: servers[0].url,
    nodes: servers.map(({ port }) => ({ host: '127.0.0.1', port })),
    /** Adds a replica of the first primary, and resolves with a client for it once it is in sync. */
    async addReplica(): Promise<Redis> {
      const server = await startRedis('--cluster-enabled', 'yes', ...bus(await freePort()), ...args);
      const client = new Redis(server.url);
      servers.push(server);
      clients.push(client);
      await meetFirst(client);
      const primary = await clients[0].cluster('MYID');
      await eventually(() => client.cluster('REPLICATE', primary));
      await eventually(async () => expect(await client.info()).toContain('master_link_status:up'));
      await eventually(async () =>
        expect((await clients[0].cluster('SLOTS')).some(({ length }) => length === 4)).toBe(true),
      );
      return client;
    },
    async stop() {
      for (const client of clients) client.disconnect();
      await Promise.all(servers.map((server) => server.stop()));
    },
  };
}
