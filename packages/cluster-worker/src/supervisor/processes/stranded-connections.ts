import type { ChildProcess } from 'node:child_process';

/** The part of node:cluster's own messages that matters here. If Node changes them, this file does nothing. */
interface ClusterMessage {
  act?: string;
  /** Names an address that workers listen on. */
  key?: string;
  errno?: number | null;
  seq?: number;
  ack?: number;
  accepted?: boolean;
}

interface Handoff {
  connection: { close?(): void } | undefined;
  /** The workers that could take it. */
  listeners: ReadonlySet<ChildProcess> | undefined;
}

const listenersByKey = new Map<string | undefined, Set<ChildProcess>>();

/**
 * node:cluster keeps a connection open in the primary until a worker confirms that it has taken it. The client
 * would wait for ever, and the descriptor leak, if that worker dies first, or hands the connection back as the last
 * one to stop listening. This closes such connections, so that the client can try again.
 */
export function closeStrandedConnections(child: ChildProcess): void {
  const unconfirmed = new Map<number | undefined, Handoff>();
  const send = child.send as ((this: ChildProcess, ...args: unknown[]) => boolean) | undefined;
  if (!send) return;

  child.send = (...args: unknown[]): boolean => {
    const { act, key, errno, seq, ack } = (args[0] ?? {}) as ClusterMessage;
    const connection = args[1] as Handoff['connection'];
    if (act === 'newconn') unconfirmed.set(seq, { connection, listeners: listenersByKey.get(key) });
    else if (ack !== undefined && key !== undefined && !errno) addListener(key, child);
    return send.apply(child, args);
  };

  child.on('internalMessage', ({ act, key, ack, accepted }: ClusterMessage) => {
    if (act === 'close') listenersByKey.get(key)?.delete(child);
    const { connection, listeners } = unconfirmed.get(ack) ?? {};
    unconfirmed.delete(ack);
    if (!accepted && listeners && !someoneListens(listeners)) connection?.close?.();
  });

  child.once('close', () => {
    for (const listeners of listenersByKey.values()) listeners.delete(child);
    for (const { connection } of unconfirmed.values()) connection?.close?.();
  });
}

/** Once the last listener has left, node:cluster makes a new queue for the address, and forgets the old one. */
function addListener(key: string, child: ChildProcess): void {
  const listeners = listenersByKey.get(key);
  if (listeners && someoneListens(listeners)) listeners.add(child);
  else listenersByKey.set(key, new Set([child]));
}

function someoneListens(listeners: ReadonlySet<ChildProcess>): boolean {
  return [...listeners].some(({ connected }) => connected);
}
