import { ignore } from '@penstock/rate-limit/internal-base';
import cluster from 'node:cluster';
import { Worker as Thread } from 'node:worker_threads';
import { providePrimaryConnection } from '../messaging/transport/current-connection.js';
import { CONTROL, type StatusMessage } from '../messaging/protocol.js';
import { IpcTransport } from '../messaging/transport/ipc-transport.js';
import { exitAfterOutput } from '../supervisor/processes/output.js';
import { PRIMARY_PID_VARIABLE } from '../supervisor/processes/launcher.js';
import type { ClusterSettings } from '../supervisor/options/cluster-settings.js';
import { handleSignals } from '../supervisor/processes/signals.js';
import { runWorker } from './run-worker.js';

/** Whether a primary of ours forked this process. */
export function isForkedWorker(): boolean {
  return cluster.isWorker && process.env[PRIMARY_PID_VARIABLE] !== undefined;
}

/** Runs this process as a worker, until the primary tells it to exit. */
export async function runForkedWorker(settings: ClusterSettings): Promise<never> {
  // With a callback, a write to a primary that has gone is no 'error' event.
  const transport = new IpcTransport((envelope, done) =>
    process.send?.(envelope, undefined, undefined, done),
  );
  process.on('message', (message) => transport.receive(message));
  // What was sent just before a `process.exit()` or an uncaught error still leaves.
  process.on('exit', () => transport.flush());
  // A terminal signals the whole process group, and only the primary must act on that.
  const report = (): void => transport.channel<StatusMessage, never>(CONTROL).send({ type: 'terminated' });
  handleSignals({ SIGTERM: report, SIGINT: ignore, SIGHUP: ignore }, { exclusive: true });
  dieWithPrimary(Number(process.env[PRIMARY_PID_VARIABLE]));

  const code = await runWorker(transport, settings, (connection, start) => {
    providePrimaryConnection(() => connection);
    return start();
  });
  return exitAfterOutput(code);
}

/** The parent pid changes when the primary dies. The worker then has a second to exit and run its 'exit' listeners. */
const ORPHAN_WATCH = `
  const { workerData: primaryPid } = require('node:worker_threads');
  let wasOrphan = false;
  setInterval(() => {
    if (wasOrphan) process.kill(process.pid, 'SIGKILL');
    wasOrphan = process.ppid !== primaryPid;
  }, 1000);
`;

/** node:cluster ends a worker whose primary has died, but only if its event loop turns. A thread works even then. */
function dieWithPrimary(primaryPid: number): void {
  try {
    const thread = new Thread(ORPHAN_WATCH, { eval: true, workerData: primaryPid, execArgv: [], env: {} });
    thread.on('error', ignore).unref();
  } catch {
    // Node's permission model may forbid threads. Only node:cluster's own check remains then.
  }
}
