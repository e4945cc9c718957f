import { ignore } from '@penstock/rate-limit/internal-base';
import type { IQueueBackend, PostgresConnection, QueueBaseOptions } from 'bullmq';
import { isTemporary, reasonOf } from '../connection/server-errors.js';
import type { Bullmq, Server } from '../connection/server.js';
import { Connections } from './connections.js';
import type { Queryable } from './driver.js';
import { listen, Poller, type Notifications } from './notifications.js';
import { poolsFor } from './pools.js';
import { PostgresCommands, type LockingQuery } from './postgres-commands.js';
import { checkRights, prepareSchema } from './schema.js';

/**
 * `createPostgresBackend` would open a pool for each queue, worker and reader, and a few job names in a few
 * processes would use up the server's connections. Here they all share one pool and one listening client.
 */
export function postgresServer(bullmq: Bullmq, given: string | object): Server {
  const { pool, listenPool, isOurs, schemaOptions } = poolsFor(bullmq, given);
  const connections = new Connections(pool);
  let prepared: Promise<void> | undefined;
  let schema: string | undefined;
  const prepare = async (): Promise<void> => {
    try {
      schema = await prepareSchema(bullmq, connections, schemaOptions);
    } catch (error) {
      prepared = undefined;
      throw error;
    }
  };

  const database: Queryable = { query: (text, values) => connections.query({ text, values, schema }) };
  const lockingQuery: LockingQuery = (text, values, lock) =>
    connections.query({ text, values, schema, lock });
  /** The queues that a worker or reader of this process has waited on. */
  const followed = new Set<string>();
  const shared = shareConnection(bullmq, database, async () => {
    const listener = listenPool && (await listen(connections, listenPool));
    return listener ?? new Poller(database, followed);
  });
  const backendOf = (name: string, options: QueueBaseOptions): IQueueBackend =>
    new bullmq.PostgresQueueBackend(shared.connection, name, options as never);
  const workerBackendOf = (name: string, options: QueueBaseOptions): IQueueBackend =>
    retryInOutages(bullmq, backendOf(name, options), (error) => report(error));
  let report: (error: unknown) => void = ignore;

  return {
    bullmq,
    reordersEvents: true,
    ready: () => (prepared ??= prepare()),
    queue: (name) => new bullmq.Queue(name, { connection: {}, skipMetasUpdate: true }, backendOf as never),
    commands: async (queue) => new PostgresCommands(queue.name, lockingQuery),
    worker(name, processor, options) {
      followed.add(name);
      return new bullmq.Worker(name, processor, { ...options, connection: {} }, workerBackendOf as never);
    },
    reader(name) {
      followed.add(name);
      const backend = backendOf(name, { connection: {} }).on('error', ignore);
      return { backend, close: () => void backend.close().then(() => backend.disconnect()) };
    },
    async verify(_control, runsJobs) {
      if (await checkRights(database, runsJobs)) return connections.verified();
      const error = Object.assign(new Error('PostgreSQL is read-only'), { code: '25006' });
      connections.replace(error);
      throw error;
    },
    onError(listener) {
      report = listener;
      connections.on('replaced', listener);
    },
    async close() {
      await shared.close();
      if (isOurs) await Promise.all([connections.end(), listenPool?.end()]).catch(ignore);
      else connections.detach();
    },
  };
}

/** One connection object for all backends. Each can make it listen again after an outage, but not close it. */
function shareConnection(
  bullmq: Bullmq,
  { query }: Queryable,
  connect: () => Promise<Notifications>,
): { connection: PostgresConnection; close(): Promise<void> } {
  // BullMQ takes a client from this pool only to listen on it, once its own check of the schema is left out.
  const connection = new bullmq.PostgresConnection({ query, connect, end: ignore, on: ignore } as never);
  const close = connection.close.bind(connection);
  connection.setMaxListeners(0);
  connection.waitUntilReady = connection.close = async () => {};
  return { connection, close: () => close().catch(ignore) };
}

/** BullMQ's worker retries a step, such as completing a job, only after its own `ConnectionClosedError`. */
function retryInOutages(
  bullmq: Bullmq,
  backend: IQueueBackend,
  report: (error: unknown) => void,
): IQueueBackend {
  const statements = backend as unknown as Queryable;
  const query = statements.query.bind(backend);
  statements.query = <Row>(text: string, values?: readonly unknown[]) =>
    query<Row>(text, values).catch((error) => {
      if (!isTemporary(error)) throw error;
      report(error);
      throw new bullmq.ConnectionClosedError(`Connection is closed: ${reasonOf(error)}`);
    });
  return backend;
}
