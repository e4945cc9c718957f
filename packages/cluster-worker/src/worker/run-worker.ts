import { defer, PenstockError, show, withCode, type Logger } from '@penstock/rate-limit/internal-base';
import type { Channel } from '../messaging/transport/channel.js';
import { ProcessConnection } from '../messaging/transport/primary-connection.js';
import { explain, packError } from '../messaging/error-data.js';
import { CONTROL, type Assignment, type ControlMessage, type StatusMessage } from '../messaging/protocol.js';
import type { IpcTransport } from '../messaging/transport/ipc-transport.js';
import type { Worker } from '../supervisor/cluster-api.js';
import type { ClusterSettings } from '../supervisor/options/cluster-settings.js';
import { WorkerHandle } from './worker-handle.js';

/** Calls `start` so that `primaryConnection()` gives `connection` inside it. */
export type Enter = (connection: ProcessConnection, start: () => Promise<unknown>) => Promise<unknown>;

/** A worker's side of one run: start, serve, drain, close. Resolves with the exit code. */
export async function runWorker(
  transport: IpcTransport,
  settings: ClusterSettings,
  enter: Enter,
): Promise<number> {
  const control = transport.channel<StatusMessage, ControlMessage>(CONTROL);
  const orders = listenForOrders(control);
  const logger = loggerOver(control);
  control.send({ type: 'hello' });

  const assignment = await orders.start;
  const { id, name, role, clusterId, drainTimeoutMs } = assignment;
  const connection = new ProcessConnection(transport, { id, name, role }, { clusterId, logger });
  connection.messenger.offerStore(settings.store);

  let app: unknown;
  const failed = defer();
  const booting = enter(connection, async () =>
    startOf(role, settings)(new WorkerHandle(connection, assignment, logger)),
  ).then(
    async (started) => {
      app = started;
      await connection.messenger.open();
      control.send({ type: 'ready' });
    },
    (error: unknown) => {
      if (!connection.draining.aborted) control.send({ type: 'failed', error: packError(error) });
      failed.resolve();
    },
  );

  const code = await Promise.race([orders.drain.then(() => 0), failed.promise.then(() => 1)]);
  await connection.drain(drainTimeoutMs, booting);
  connection.messenger.inbox.close();
  await close(app, logger);
  await connection.messenger.close();
  control.send({ type: 'closed' });
  await orders.exit;
  await transport.sent();
  return code;
}

function listenForOrders(control: Channel<StatusMessage, ControlMessage>): {
  start: Promise<Assignment>;
  drain: Promise<void>;
  exit: Promise<void>;
} {
  const orders = { start: defer<Assignment>(), drain: defer(), exit: defer() };
  control.onMessage((order) => {
    if (order.type === 'start') orders.start.resolve(order.assignment);
    else if (order.type === 'ping') control.send({ type: 'pong', rssBytes: process.memoryUsage.rss() });
    else orders[order.type].resolve();
  });
  return { start: orders.start.promise, drain: orders.drain.promise, exit: orders.exit.promise };
}

/** A role's own entry file has a plain `start`. */
function startOf(role: string, settings: ClusterSettings): (worker: Worker) => unknown {
  const start = settings.roles.get(role)?.start ?? settings.start;
  if (start) return start;
  throw new PenstockError(
    'PENSTOCK_UNKNOWN_ROLE',
    `The entry file has no "start" for the role ${show(role)}.`,
  );
}

async function close(app: unknown, logger: Logger): Promise<void> {
  try {
    const closable = Object(app) as { close?: unknown };
    if (typeof closable.close === 'function') await closable.close();
  } catch (error) {
    logger.error(withCode('PENSTOCK_CALLBACK_FAILED', `close() failed: ${explain(error)}`));
  }
}

/** A line leaves at once, since the process may be about to crash. */
function loggerOver(control: Channel<StatusMessage, ControlMessage>): Logger {
  const at = (level: keyof Logger) => (message: string) => {
    control.send({ type: 'log', level, message }, message.length);
    control.flush();
  };
  return { log: at('log'), warn: at('warn'), error: at('error') };
}
