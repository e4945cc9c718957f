import { invalidArgument, isRecord, PenstockError, show } from '@penstock/rate-limit/internal-base';

/**
 * Who a message is for. A role means its least-loaded worker. A `WorkerInfo`, and the `from` that a handler is
 * given, are addresses too.
 */
export type Address = 'primary' | 'parent' | { id: number } | { name: string } | { role: string };

/** Where a worker is in its life. It stays `'ready'` through a reload. */
export type WorkerState = 'starting' | 'ready' | 'restarting' | 'draining' | 'stopped';

/** A worker, as the primary sees it. */
export interface WorkerInfo {
  /** Counts from 1, and survives a restart or reload. */
  id: number;
  /** Such as `'web-2'`. It survives a restart or reload. */
  name: string;
  role: string;
  /** Absent while the worker has no process. */
  pid?: number;
  state: WorkerState;
  /** How often it was started again after a crash, a hang, `maxMemoryMb` or a SIGTERM of its own. */
  restarts: number;
  /** The id of the worker that spawned it. */
  parent?: number;
}

/** Who sent a message. The primary has the id 0 and no role. */
export interface Sender {
  id: number;
  name: string;
  role?: string;
  /** Set if it came from another cluster, by `everywhere`. Such a sender can't be addressed. */
  remote?: true;
}

export const PRIMARY: Sender = { id: 0, name: 'primary' };

/** The address with nothing but the field that counts. */
export function checkAddress(to: unknown): Address {
  if (to === 'primary' || to === 'parent') return to;
  if (isRecord(to)) {
    if (to.remote) {
      throw new PenstockError(
        'PENSTOCK_INVALID_ARGUMENT',
        'Only a broadcast reaches a worker of another cluster.',
      );
    }
    if (Number.isSafeInteger(to.id)) return to.id === PRIMARY.id ? 'primary' : { id: to.id as number };
    if (to.id === undefined && typeof to.name === 'string') {
      return to.name === PRIMARY.name ? 'primary' : { name: to.name };
    }
    if (to.id === undefined && to.name === undefined && typeof to.role === 'string') return { role: to.role };
  }
  throw invalidArgument(
    'An address',
    '"primary", "parent", { id: number }, { name: string } or { role: string }',
    to,
  );
}

export function checkTopic(topic: unknown): string {
  if (typeof topic === 'string' && topic !== '' && topic.length <= 256) return topic;
  throw invalidArgument('A topic', 'text of 1 to 256 characters', topic);
}

export function showAddress(to: Address): string {
  if (typeof to === 'string') return `the ${to}`;
  if ('id' in to) return `worker ${to.id}`;
  return 'name' in to ? `worker ${show(to.name)}` : `the role ${show(to.role)}`;
}
