import { defer, PenstockError, show, withCode, type Logger } from '@penstock/rate-limit/internal-base';
import type { Channel } from '../messaging/transport/channel.js';
import { PrimaryConnection } from '../messaging/transport/primary-connection.js';
import { formatError, packError } from '../messaging/error-data.js';
import { CONTROL, type Assignment, type ControlMessage, type StatusMessage } from '../messaging/protocol.js';
import type { IpcTransport } from '../messaging/transport/ipc-transport.js';
import type { Worker } from '../supervisor/cluster-api.js';
import type { ClusterSettings } from '../supervisor/options/cluster-settings.js';
import { reportUnsharedGateways } from './unshared-gateways.js';
import { WorkerHandle } from './worker-handle.js';

/** Calls `start` so that `primaryConnection()` gives `connection` inside it. */
export type WithConnection = (
  connection: PrimaryConnection,
  start: () => Promise<unknown>,
) => Promise<unknown>;

/** The life of a worker's process: start, serve, drain, close. Resolves with the exit code. */
export async function runWorker(
  transport: IpcTransport,
  settings: ClusterSettings,
  withConnection: WithConnection,
): Promise<number> {
  const control = transport.channel<StatusMessage, ControlMessage>(CONTROL);
  const received = listenToPrimary(control);
  const logger = loggerToPrimary(control);
  control.send({ type: 'hello' });

  const assignment = await received.start;
  const { id, name, role, clusterId, drainTimeoutMs } = assignment;
  const connection = new PrimaryConnection(transport, { id, name, role }, { clusterId, logger });
  connection.messenger.offerStore(settings.store);

  let app: unknown;
  const failed = defer();
  const booting = withConnection(connection, async () =>
    startOf(role, settings)(new WorkerHandle(connection, assignment, logger)),
  ).then(
    async (started) => {
      app = started;
      reportUnsharedGateways(app, connection);
      await connection.messenger.open();
      control.send({ type: 'ready' });
    },
    (error: unknown) => {
      if (!connection.draining.aborted) control.send({ type: 'failed', error: packError(error) });
      failed.resolve();
    },
  );

  const code = await Promise.race([received.drain.then(() => 0), failed.promise.then(() => 1)]);
  await connection.drain(drainTimeoutMs, booting);
  connection.messenger.inbox.close();
  await close(app, logger);
  await connection.messenger.close();
  control.send({ type: 'closed' });
  await received.exit;
  await transport.sent();
  return code;
}

function listenToPrimary(control: Channel<StatusMessage, ControlMessage>): {
  start: Promise<Assignment>;
  drain: Promise<void>;
  exit: Promise<void>;
} {
  const received = { start: defer<Assignment>(), drain: defer(), exit: defer() };
  control.onMessage((message) => {
    if (message.type === 'start') received.start.resolve(message.assignment);
    else if (message.type === 'ping') control.send({ type: 'pong', rssBytes: process.memoryUsage.rss() });
    else received[message.type].resolve();
  });
  return { start: received.start.promise, drain: received.drain.promise, exit: received.exit.promise };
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
    logger.error(withCode('PENSTOCK_CALLBACK_FAILED', `close() failed: ${formatError(error)}`));
  }
}

/** A line leaves at once, since the process may be about to crash. */
function loggerToPrimary(control: Channel<StatusMessage, ControlMessage>): Logger {
  const at = (level: keyof Logger) => (message: string) => {
    control.send({ type: 'log', level, message }, message.length);
    control.flush();
  };
  return { log: at('log'), warn: at('warn'), error: at('error') };
}
