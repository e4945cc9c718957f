import { conflictingOptions, show } from '@penstock/rate-limit/internal-base';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { PrimaryConnection } from '../messaging/transport/primary-connection.js';
import { IpcTransport } from '../messaging/transport/ipc-transport.js';
import type { Launch } from '../supervisor/processes/launcher.js';
import type { ClusterSettings } from '../supervisor/options/cluster-settings.js';
import { runWorker, type WithConnection } from './run-worker.js';

/** Runs the workers inside the primary, for `fork: false`. They use an in-memory transport in place of IPC. */
export class InlineWorkers {
  readonly #starting = new AsyncLocalStorage<PrimaryConnection>();
  #startingCount = 0;

  constructor(private readonly settings: ClusterSettings) {
    const withoutStart = [...settings.roles.values()].find((role) => !role.start);
    if (withoutStart) {
      throw conflictingOptions(
        'runCluster',
        `the role ${show(withoutStart.name)} has only "exec", and so needs a process of its own. It gets none with "fork": false or in pm2's cluster mode.`,
      );
    }
  }

  /** The connection of the worker whose `start` the caller is inside. */
  get connection(): PrimaryConnection | undefined {
    return this.#starting.getStore();
  }

  readonly launch: Launch = (_role, listener) => {
    const [transport, workerEnd] = IpcTransport.pair();
    const end = (code: number | null, signal: string | null): void => {
      workerEnd.close();
      listener.ended(code, signal);
    };
    void runWorker(workerEnd, this.settings, this.#withConnection).then((code) => end(code, null));
    // Code in this process can't be killed, only disconnected.
    return { pid: process.pid, transport, kill: () => void setImmediate(end, null, 'SIGKILL') };
  };

  readonly #withConnection: WithConnection = async (connection, start) => {
    this.#startingCount++;
    try {
      return await this.#starting.run(connection, start);
    } finally {
      // While it is enabled, it slows every promise of the process.
      if (--this.#startingCount === 0) this.#starting.disable();
    }
  };
}
