import { ClusterStore, serveStore } from '@penstock/rate-limit/core';
import { MySqlStore } from '@penstock/rate-limit/mysql';
import { PostgresStore } from '@penstock/rate-limit/postgres';
import mysql from 'mysql2';
import cluster from 'node:cluster';
import { once } from 'node:events';
import pg from 'pg';
import flexibles from 'rate-limiter-flexible';
import { flexible, penstock } from '../limiters.js';
import { limitAsync, type AsyncLimiter, type Traffic } from '../load.js';
import type { Contender, Row } from '../row.js';

/** In each, one call in six is refused. */
const manyKeys = (keys: number): Traffic => ({ keys, callsPerKey: 12, max: 10 });
const hotKey: Traffic = { keys: 1, callsPerKey: 6000, max: 5000 };

const under =
  <T>(
    traffic: Traffic,
    inFlight: number,
    open: (url: string) => AsyncLimiter<T> | Promise<AsyncLimiter<T>>,
  ): Contender =>
  async (url) => {
    const limiter = await open(url);
    return () => limitAsync(traffic, inFlight, limiter);
  };

/** The contender's process is the primary, and has one worker make the calls. */
function inWorker(serve: () => unknown, contender: Contender): Contender {
  return async (url) => {
    if (cluster.isWorker) {
      const round = await contender(url);
      process.on(
        'message',
        async (message) => message === 'round' && process.send?.({ figures: await round() }),
      );
      process.send?.('ready');
      return new Promise(() => {});
    }
    serve();
    const worker = cluster.fork().on('exit', () => process.exit(1));
    await new Promise((resolve) =>
      worker.on('message', (message) => message === 'ready' && resolve(message)),
    );
    let report: (figures: never) => void;
    worker.on('message', (message) => message.figures && report(message.figures as never));
    return () => new Promise((resolve) => void ((report = resolve), worker.send('round')));
  };
}

const ipc = manyKeys(20_000);

export const clusterStore: Row = {
  title: 'ClusterStore, 128 in flight',
  contenders: {
    Penstock: inWorker(
      serveStore,
      under(ipc, 128, () => penstock({ max: ipc.max, store: new ClusterStore() })),
    ),
    'rate-limiter-flexible': inWorker(
      () => new flexibles.RateLimiterClusterMaster(),
      under(ipc, 128, async () => {
        const limiter = new flexibles.RateLimiterCluster({ ...flexible(ipc.max), keyPrefix: 'api' });
        await once(process, 'message'); // The primary's answer to the new limiter.
        return limiter;
      }),
    ),
  },
  targets: [{ contender: 'Penstock', over: ['rate-limiter-flexible'], atLeast: 10 }],
};

type OpenSql = (url: string, max: number) => AsyncLimiter<unknown> | Promise<AsyncLimiter<unknown>>;

/** rate-limiter-flexible calls back once it has made its table. */
function withTable(
  open: (ready: (error?: Error) => void) => AsyncLimiter<unknown>,
): Promise<AsyncLimiter<unknown>> {
  return new Promise((resolve, reject) => {
    const limiter = open((error) => (error ? reject(error) : resolve(limiter)));
  });
}

function sqlRow(name: string, server: Row['server'], ours: OpenSql, theirs: OpenSql): Row {
  const loads = Object.entries({ 'one hot key': hotKey, '500 keys': manyKeys(500) });
  return {
    title: `${name}, 128 in flight, pools of 10`,
    server,
    contenders: Object.fromEntries(
      loads.flatMap(([load, traffic]) => [
        [`Penstock, ${load}`, under(traffic, 128, (url) => ours(url, traffic.max))],
        [`rate-limiter-flexible, ${load}`, under(traffic, 128, (url) => theirs(url, traffic.max))],
      ]),
    ),
    targets: loads.map(([load]) => ({
      contender: `Penstock, ${load}`,
      over: [`rate-limiter-flexible, ${load}`],
      atLeast: 3,
    })),
  };
}

export const postgres = sqlRow(
  'PostgreSQL',
  'postgres',
  (url, max) => penstock({ max, store: new PostgresStore({ pool: new pg.Pool({ connectionString: url }) }) }),
  (url, max) => {
    const options = {
      ...flexible(max),
      storeClient: new pg.Pool({ connectionString: url }),
      keyPrefix: `max${max}`,
    };
    return withTable((ready) => new flexibles.RateLimiterPostgres(options, ready));
  },
);

export const mariadb = sqlRow(
  'MariaDB',
  'mariadb',
  (url, max) => penstock({ max, store: new MySqlStore({ pool: mysql.createPool(url).promise() }) }),
  (url, max) => {
    const options = {
      ...flexible(max),
      storeClient: mysql.createPool(url),
      dbName: 'app',
      keyPrefix: `max${max}`,
    };
    return withTable((ready) => new flexibles.RateLimiterMySQL(options, ready));
  },
);
