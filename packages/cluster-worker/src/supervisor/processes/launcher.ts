import cluster from 'node:cluster';
import { IpcTransport } from '../../messaging/transport/ipc-transport.js';
import { closeStrandedConnections } from './stranded-connections.js';
import type { Role } from '../options/cluster-settings.js';

/** Holds the primary's pid, and tells a worker of ours from one of pm2's. */
export const PRIMARY_PID_VARIABLE = 'PENSTOCK_PRIMARY_PID';

/** A launched worker: a child process, or code in this process with `fork: false`. */
export interface ProcessHandle {
  readonly pid: number | undefined;
  readonly transport: IpcTransport;
  kill(): void;
}

/** Neither is called during `Launch`. */
export interface ProcessListener {
  failed(error: unknown): void;
  /** Called once, after the last message. */
  ended(code: number | null, signal: string | null): void;
}

export type Launch = (role: Role, listener: ProcessListener) => ProcessHandle;

/** Runs each worker in a process of node:cluster, so that they can share ports. */
export function forkingLauncher(): Launch {
  const { exec = process.argv[1], execArgv = process.execArgv } = cluster.settings;

  return (role, listener) => {
    cluster.setupPrimary({ exec: role.exec ?? exec, execArgv: role.execArgv ?? execArgv });
    try {
      return fork(role, listener);
    } catch (error) {
      // Out of memory or of processes. That is a failed start like any other, not the end of the primary.
      setImmediate(() => {
        listener.failed(error);
        listener.ended(null, null);
      });
      return { pid: undefined, transport: new IpcTransport((_, done) => done()), kill() {} };
    } finally {
      cluster.setupPrimary({ exec, execArgv });
    }
  };
}

function fork(role: Role, listener: ProcessListener): ProcessHandle {
  const worker = cluster.fork({ ...Object.fromEntries(role.env ?? []), [PRIMARY_PID_VARIABLE]: process.pid });
  const child = worker.process;
  closeStrandedConnections(child);
  // With a callback, a write to a process that has gone is no 'error' event.
  const transport = new IpcTransport((envelope, done) =>
    child.connected ? child.send(envelope, done) : done(),
  );

  worker.on('message', (message) => {
    try {
      transport.receive(message);
    } catch (error) {
      listener.failed(error);
    }
  });
  // node:cluster's own writes fail when a process is dying, and its exit is reported anyway.
  worker.on('error', (error) => child.pid === undefined && listener.failed(error));
  // Unlike 'exit', 'close' waits until all that the process sent has been read.
  child.once('close', (code, signal) => setImmediate(() => listener.ended(code, signal)));
  return { pid: child.pid, transport, kill: () => child.kill('SIGKILL') };
}
