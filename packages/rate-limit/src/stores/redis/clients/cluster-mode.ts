import { checkServerIdentity, type ConnectionOptions } from 'node:tls';
import type { Cluster, ClusterNode, ClusterOptions, Redis, RedisOptions } from 'ioredis';
import { messageOf } from '../../../base/diagnostics/penstock-error.js';
import { isRefusal } from '../redis-errors.js';
import type { Send } from './client.js';
import { refuseSentinel } from './first-connection.js';

type SlotRange = [first: number, last: number, ...nodes: [host: string, port: number][]];

/**
 * Whether the server refuses these keys in one command. Asking it so, and not for its mode, leaves the key
 * names alone wherever they work: under a prefix such as `{app}:`, or on a server that only poses as a cluster.
 */
export async function enforcesSlots(send: Send, keys: string[]): Promise<boolean> {
  return (await tryKeys(send, keys)) === 'CROSSSLOT';
}

/**
 * How to reach all keys from this connection. `'unknown'` is `'direct'` for a user who may not ask.
 *
 * A node that holds all our keys is used directly unless it announces the address that we reached it at: behind
 * NAT the announced one is out of reach, and a lone node announces none.
 */
export async function chooseRoute(redis: Redis, keys: string[]): Promise<'direct' | 'cluster' | 'unknown'> {
  const send: Send = (command, args) => redis.call(command, args);
  // The ready check is switched off for proxies that hang up on any command without a key.
  if (!redis.options.enableReadyCheck && !(await tryKeys(send, keys))) return 'direct';

  let ranges: SlotRange[];
  try {
    ranges = (await redis.call('cluster', 'slots')) as SlotRange[];
  } catch (error) {
    if (isRefusal(error)) return refuseSentinel(redis).then(() => 'unknown');
    if (Object(error).name === 'ReplyError' && !/^(LOADING|BUSY|NOAUTH)/.test(messageOf(error)))
      return 'direct';
    throw error;
  }
  const hosts = [redis.options.host, redis.stream.remoteAddress];
  const nodes = ranges.flatMap(([, , ...nodes]) => nodes);
  if (nodes.some(([host, port]) => hosts.includes(host) && Number(port) === redis.options.port))
    return 'cluster';

  const hasShards = new Set(ranges.map(([, , [host, port]]) => `${host}:${port}`)).size > 1;
  if (hasShards && (await enforcesSlots(send, keys))) return 'cluster';
  return (await tryKeys(send, [keys[0]])) === 'MOVED' ? 'cluster' : 'direct';
}

/**
 * A Cluster client that starts from the server of `seed`, and connects when it is told to. It keeps `knownNodes`
 * up to date, so that it and others can connect again while that server is down.
 */
export async function clusterAt(
  seed: RedisOptions,
  options: ClusterOptions,
  knownNodes: ClusterNode[] = [],
): Promise<Cluster> {
  const { Cluster } = await import('ioredis');
  const { host = 'localhost', port, tls, ...redisOptions } = seed;
  knownNodes[0] = { host, port };
  const cluster = new Cluster(knownNodes, {
    lazyConnect: true,
    // The check would need one more right, and a cluster that is down says so to each command.
    enableReadyCheck: false,
    // A certificate is for the name, not for its address.
    dnsLookup: (name, found) => found(null, name),
    slotsRefreshTimeout: 3000,
    ...options,
    redisOptions: {
      ...redisOptions,
      lazyConnect: true,
      reconnectOnError: null,
      tls: tls && { checkServerIdentity: forNodeOr(host), ...(tls as ConnectionOptions) },
    },
  });
  return cluster.on('refresh', () => {
    const nodes = cluster.nodes().map(({ options: { host, port } }) => ({ host, port }));
    knownNodes.splice(1, Infinity, ...nodes);
  });
}

/** Managed clusters announce their nodes by address, with a certificate for the cluster's name. */
function forNodeOr(clusterName: string): ConnectionOptions['checkServerIdentity'] {
  return (node, certificate) =>
    checkServerIdentity(clusterName, certificate) && checkServerIdentity(node, certificate);
}

/** Runs an empty script on the keys. A missing right is left for a real call to report. */
async function tryKeys(send: Send, keys: string[]): Promise<string | undefined> {
  try {
    await send('eval', ['return 1', String(keys.length), ...keys], keys[0]);
  } catch (error) {
    const answer = /^(?:ERR )?(CROSSSLOT|MOVED)/.exec(messageOf(error))?.[1];
    if (answer || isRefusal(error)) return answer;
    throw error;
  }
  return undefined;
}
