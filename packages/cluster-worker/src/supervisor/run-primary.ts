import { ignore, PenstockError, withCode, within } from '@penstock/rate-limit/internal-base';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { formatError } from '../messaging/error-data.js';
import { ClusterHandle } from './cluster-handle.js';
import { exitAfterOutput } from './processes/output.js';
import type { Cluster } from './cluster-api.js';
import type { ClusterSettings } from './options/cluster-settings.js';
import { handleSignals } from './processes/signals.js';
import type { Supervisor } from './supervisor.js';

/** npm and the Nest CLI forward a Ctrl-C that the terminal has already delivered. That copy is not a second signal. */
const DUPLICATE_SIGNAL_MS = 1000;
const LONGEST_INTERVAL_MS = 2 ** 31 - 1;

/** Runs this process as the primary: handles signals, calls the app's `primary`, and exits after the stop. */
export function runPrimary(
  supervisor: Supervisor,
  settings: ClusterSettings,
  cleanUp: () => unknown,
): Cluster {
  const cluster = new ClusterHandle(supervisor);
  // Keeps the primary alive while it has no worker, in a backoff or at a scale of 0.
  setInterval(ignore, LONGEST_INTERVAL_MS);
  listenToSignals(supervisor, settings);
  const script = boot(supervisor, cluster, settings);

  void supervisor.stopped.then(async (cause) => {
    // A batch script goes on after its `await cluster.stop()`, to write its results.
    if (cause === 'primary') await within(settings.stopTimeoutMs, script, ignore);
    await within(settings.drainTimeoutMs, supervisor.connection.messenger.inbox.busy.idle(), ignore);
    await nextTurn();
    await Promise.allSettled([supervisor.connection.messenger.close(), cleanUp()]);
    await exitAfterOutput(supervisor.hasFailed ? 1 : (process.exitCode ?? 0));
  });
  return cluster;
}

async function boot(supervisor: Supervisor, cluster: Cluster, settings: ClusterSettings): Promise<void> {
  // By then the caller of `runCluster` has added its listeners.
  await Promise.resolve();
  if (!(await supervisor.start())) return;
  const names = supervisor.overview().workers.map(({ name }) => name);
  settings.logger.log(`Primary ${process.pid} is ready, with ${names.join(', ') || 'no worker yet'}.`);
  // pm2's `wait_ready` waits for this.
  if (process.env.pm_id !== undefined && process.connected) process.send?.('ready');
  try {
    const script = settings.primary?.(cluster);
    void supervisor.connection.messenger.open();
    await script;
  } catch (error) {
    const wasInterrupted = cluster.signal.aborted && isCausedByStop(error, cluster.signal);
    if (!wasInterrupted)
      supervisor.fail(withCode('PENSTOCK_CALLBACK_FAILED', `primary failed: ${formatError(error)}`));
  }
}

function isCausedByStop(error: unknown, stopping: AbortSignal): boolean {
  if (error === stopping.reason || Object(error).cause === stopping.reason) return true;
  const codes = ['PENSTOCK_CLOSED', 'PENSTOCK_NO_WORKER', 'PENSTOCK_WORKER_EXITED'];
  return error instanceof PenstockError && codes.includes(error.code);
}

/** As PID 1 a process gets no default action for a signal, so each that matters has a listener. */
function listenToSignals(supervisor: Supervisor, { logger, fork }: ClusterSettings): void {
  let firstAt: number | undefined;
  const stop = (signal: NodeJS.Signals): void => {
    if (firstAt === undefined) {
      firstAt = performance.now();
      logger.log(`${signal}: draining. Send it again to kill.`);
      supervisor.stop('asked');
    } else if (performance.now() - firstAt > DUPLICATE_SIGNAL_MS) {
      supervisor.fail(withCode('PENSTOCK_KILLED', `${signal} again: killing the workers.`));
      void within(DUPLICATE_SIGNAL_MS, supervisor.kill(), ignore).then(() => exitAfterOutput(1));
    }
  };
  // A reload logs its own failure.
  const reload = (): void => void supervisor.manager.reload().catch(ignore);
  handleSignals({ SIGTERM: stop, SIGINT: stop, SIGHUP: reload }, { exclusive: !fork });
}
