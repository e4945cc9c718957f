import cluster from 'node:cluster';
import { Worker as Thread } from 'node:worker_threads';
import { providePrimaryConnection } from '../messaging/transport/current-connection.js';
import { CONTROL, type StatusMessage } from '../messaging/protocol.js';
import { IpcTransport } from '../messaging/transport/ipc-transport.js';
import { exitAfterOutput } from '../supervisor/processes/exit.js';
import { PRIMARY_PID_VARIABLE } from '../supervisor/processes/launcher.js';
import type { ClusterSettings } from '../supervisor/options/cluster-settings.js';
import { handleSignals } from '../supervisor/processes/signals.js';
import { runWorker } from './run-worker.js';

/** Whether a primary of ours forked this process. */
export function isForkedWorker(): boolean {
  return cluster.isWorker && process.env[PRIMARY_PID_VARIABLE] !== undefined;
}

/** Gives this process to its primary. */
export async function runForkedWorker(settings: ClusterSettings): Promise<never> {
  // With a callback, a write to a primary that has gone is no 'error' event.
  const transport = new IpcTransport((envelope, done) =>
    process.send?.(envelope, undefined, undefined, done),
  );
  process.on('message', (message) => transport.receive(message));
  // What was sent just before a `process.exit()` or an uncaught error still leaves.
  process.on('exit', () => transport.flush());
  // A terminal signals the whole process group, and only the primary must act on that.
  const ignore = (): void => undefined;
  const report = (): void => transport.channel<StatusMessage, never>(CONTROL).send({ type: 'terminated' });
  handleSignals({ SIGTERM: report, SIGINT: ignore, SIGHUP: ignore }, { exclusive: true });
  dieWithPrimary(Number(process.env[PRIMARY_PID_VARIABLE]));

  const code = await runWorker(transport, settings, (connection, start) => {
    providePrimaryConnection(() => connection);
    return start();
  });
  return exitAfterOutput(code);
}

/** An orphan is given another parent. It has one more second, to exit by itself and run its 'exit' listeners. */
const ORPHAN_WATCH = `
  const { workerData: primaryPid } = require('node:worker_threads');
  let wasOrphan = false;
  setInterval(() => {
    if (wasOrphan) process.kill(process.pid, 'SIGKILL');
    wasOrphan = process.ppid !== primaryPid;
  }, 1000);
`;

/** node:cluster ends a worker whose primary has died, but only if its event loop turns. A thread needs no such luck. */
function dieWithPrimary(primaryPid: number): void {
  try {
    const thread = new Thread(ORPHAN_WATCH, { eval: true, workerData: primaryPid, execArgv: [], env: {} });
    thread.on('error', () => undefined).unref();
  } catch {
    // Node's permission model may forbid threads. The worker then has node:cluster's own guard.
  }
}
