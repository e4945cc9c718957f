import cluster, { type Worker } from 'node:cluster';
import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { ignore } from '../../base/scheduling/promises.js';
import { MemoryStore } from '../memory/memory-store.js';
import { checkStore, type Store } from '../store.js';
import { StoreServer } from './store-server.js';
import { isEnvelope, type Request } from './protocol.js';

/** Holds the primary's pid, so that a worker's own children, who inherit it, aren't misled. */
const SERVED_BY = 'PENSTOCK_STORE_PRIMARY';

/** On `globalThis`, because an app may load both the ESM and the CommonJS build. */
const SERVER = Symbol.for('penstock.store-server');
const shared = globalThis as { [SERVER]?: StoreServer };

/**
 * Lets this process's node:cluster workers share `store` through a `ClusterStore`. Call it in the primary,
 * before it forks; `runCluster` does so itself. `close()` stops serving, and leaves the store open.
 */
export function serveStore(store: Store = new MemoryStore()): { close(): void } {
  checkStore(store, { where: 'serveStore', name: 'store' });
  if (store.reach === 'cluster') {
    const message =
      'serveStore() takes the store that holds the data, not a ClusterStore. Pass none for memory.';
    throw new PenstockError('PENSTOCK_INVALID_ARGUMENT', message);
  }
  if (shared[SERVER]) {
    const message =
      'This process serves a store already. Call serveStore() once, and not beside runCluster().';
    throw new PenstockError('PENSTOCK_ALREADY_SERVING', message);
  }

  const server = new StoreServer(store);
  const listener = (worker: Worker, message: unknown): void => {
    if (!isEnvelope<Request>(message, 'store-request')) return;
    // Without a callback, a reply to a worker that has just exited would be an 'error' event.
    server.answer(message, (reply) => worker.send(reply, ignore));
  };
  cluster.on('message', listener);
  shared[SERVER] = server;
  process.env[SERVED_BY] = String(process.pid);

  return {
    close() {
      if (shared[SERVER] !== server) return;
      cluster.off('message', listener);
      delete shared[SERVER];
      delete process.env[SERVED_BY];
    },
  };
}

/** The server, if this very process is the one that serves. */
export function ownServer(): StoreServer | undefined {
  return shared[SERVER];
}

export function primaryServesStore(): boolean {
  return cluster.isWorker && process.env[SERVED_BY] === parentPid;
}

/** As it was at the start: an orphan gets another parent. */
const parentPid = String(process.ppid);
