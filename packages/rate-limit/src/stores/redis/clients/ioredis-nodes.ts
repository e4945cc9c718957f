import type { Cluster, Redis } from 'ioredis';
import type { Socket } from 'node:net';
import type { Connection, Send } from './client.js';

export type SenderFor = (node: Redis) => Send;

const usualSender: SenderFor = (node) => (command, args) => node.callBuffer(command, args);

interface Shard {
  readonly node: Redis;
  readonly send: Send;
}

/** By address, which is how a Cluster's `slots` name the nodes. */
const knownShards = new WeakMap<Cluster, Map<string, Shard>>();

export function primariesOf(connection: Connection): Send[] {
  return primaryNodes(connection).map(usualSender);
}

export function socketsOf(connection: Connection): Socket[] {
  return primaryNodes(connection)
    .filter(isReady)
    .map(({ stream }) => stream);
}

/** It is the same function for as long as the node stays connected. */
export function shardAt(cluster: Cluster, slot: number, senderFor = usualSender): Send | undefined {
  const address = cluster.slots[slot]?.[0];
  const shard = knownShards.get(cluster)?.get(address);
  return (shard && isReady(shard.node) ? shard : findShards(cluster, senderFor).get(address))?.send;
}

function findShards(cluster: Cluster, senderFor: SenderFor): Map<string, Shard> {
  const known = knownShards.get(cluster);
  const found = new Map<string, Shard>();
  for (const node of primaryNodes(cluster).filter(isReady)) {
    const address = `${node.options.host}:${node.options.port}`;
    const shard = known?.get(address);
    found.set(address, shard?.node === node ? shard : { node, send: senderFor(node) });
  }
  knownShards.set(cluster, found);
  return found;
}

function primaryNodes(connection: Connection): Redis[] {
  return connection.isCluster ? (connection as Cluster).nodes('master') : [connection as Redis];
}

function isReady({ status }: Redis): boolean {
  return status === 'ready';
}
