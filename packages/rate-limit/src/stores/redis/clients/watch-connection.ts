// Not the globals, which an app's tests may replace: time that a fake clock skips is no silence.
import { clearInterval, setInterval } from 'node:timers';
import type { Cluster, Redis } from 'ioredis';
import { ignore } from '../../../base/scheduling/promises.js';
import { detached } from '../../../base/scheduling/timers.js';
import type { Connection } from './client.js';

/** A connection with a pending command and no reply for this long is replaced. */
export const SILENCE_MS = 5000;
const TICK_MS = 500;
const TICKS_PER_HEARTBEAT = 6;
/** A large command gets time to travel at this speed. */
const SLOWEST_BYTES_PER_MS = 250;

/** The server is no longer the primary for the key. It has applied nothing of the command. */
const NOT_PRIMARY = /\bREADONLY\b|^MOVED |^UNBLOCKED /;

/**
 * Ends a connection whose server has gone silent or has become a replica, so that the next one finds the
 * primary. It does the same for each duplicate, and for each node of a Cluster.
 *
 * With `heartbeat`, it also asks the server for its role every 3 seconds. That is for connections that would
 * otherwise not notice: idle ones, subscribers, and publishers, which a replica doesn't refuse.
 */
export function watchConnection<T extends Connection>(
  connection: T,
  { heartbeat }: { heartbeat: boolean },
): T {
  const duplicate = connection.duplicate.bind(connection) as (...args: unknown[]) => T;
  connection.duplicate = ((...args: unknown[]) =>
    watchConnection(duplicate(...args), { heartbeat })) as never;
  if (!connection.isCluster) {
    const { options } = connection as Redis;
    // 2 sends the command again on the next connection, which suits those that wait through an outage.
    options.reconnectOnError = ({ message }) =>
      NOT_PRIMARY.test(message) && (options.maxRetriesPerRequest === null ? 2 : 1);
  }

  let timer: NodeJS.Timeout | undefined;
  let ticks = 0;
  const tick = (): void => {
    if (!isOpen(connection)) return void (timer = void clearInterval(timer));
    const beats = heartbeat && ++ticks % TICKS_PER_HEARTBEAT === 0;
    for (const node of nodesOf(connection).filter(isOpen)) {
      endIfSilent(node);
      if (!beats || node.status !== 'ready') continue;
      // A Cluster follows its primaries by itself, and a RESP2 subscriber may send nothing else.
      if (connection.isCluster || node.mode === 'subscriber') node.ping().catch(ignore);
      else endIfReplica(node).catch(ignore);
    }
  };
  connection.on('connect', () => (timer ??= detached(() => setInterval(tick, TICK_MS).unref())));
  return connection;
}

function isOpen({ status }: Connection): boolean {
  return status === 'connect' || status === 'ready';
}

function nodesOf(connection: Connection): Redis[] {
  if (!connection.isCluster) return [connection as Redis];
  // ioredis has no public way to the connection on which a Cluster subscribes.
  const { subscriber } = connection as unknown as { subscriber?: { getInstance(): Redis | null } };
  return [...(connection as Cluster).nodes(), subscriber?.getInstance()].filter((node) => !!node);
}

/** By socket. It counts ticks instead of reading the clock, so that a stall of this process is no silence. */
const silences = new WeakMap<object, { bytesRead: number; ms: number }>();

function endIfSilent({ stream, commandQueue }: Redis): void {
  const { bytesRead, writableLength } = stream;
  const awaited = commandQueue.peekFront()?.command;
  const silence = silences.get(stream);
  if (!awaited) return void silences.delete(stream);
  if (silence?.bytesRead !== bytesRead) return void silences.set(stream, { bytesRead, ms: 0 });
  silence.ms += TICK_MS;
  if (silence.ms < Math.max(SILENCE_MS, blocksMs(awaited) + 2000) + writableLength / SLOWEST_BYTES_PER_MS)
    return;
  const error = new Error(`Connection timeout: Redis has answered nothing for ${silence.ms} ms.`);
  stream.destroy(Object.assign(error, { code: 'ETIMEDOUT' }));
}

/** How long Redis may hold back the answer, for the two blocking commands that BullMQ uses. */
function blocksMs({ name, args }: { name: string; args: unknown[] }): number {
  if (name === 'bzpopmin') return Number(args.at(-1)) * 1000;
  return name === 'xread' && args[0] === 'BLOCK' ? Number(args[1]) : 0;
}

/** HELLO needs no right, unlike ROLE. */
async function endIfReplica(node: Redis): Promise<void> {
  const { stream } = node;
  const fields = (await node.call('hello')) as unknown[];
  if (fields[fields.indexOf('role') + 1] !== 'replica') return;
  const takesWrites = (await node.info('replication').catch(() => '')).includes('slave_read_only:0');
  if (!takesWrites) stream.destroy();
}
