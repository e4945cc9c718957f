import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startPgBouncer } from '#support/pgbouncer';
import { startPostgres } from '#support/postgres';
import { startRedisCluster } from '#support/redis-cluster';
import { root } from '#support/repository';
import { Cluster } from 'ioredis';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { useJobSetup } from './job-setup.js';
import { describeBlockedJobs } from './records/blocked-jobs.js';
import { recordContext, type RecordContext } from './records/context.js';
import { describeSchedules } from './records/schedules.js';

const jobSetup = useJobSetup();
const sample = () =>
  JSON.parse(readFileSync(join(root, 'packages/cluster-worker/test/formats/job-records-1.json'), 'utf8'));

function describeRecords(context: RecordContext, loadSample: () => Promise<void>) {
  afterEach(() => expect(jobSetup.lines).toEqual([]));
  describeBlockedJobs(context);
  describeSchedules(context);

  it('opens the records of format 1', async () => {
    const jobs = context.engine();
    await jobs.opened;
    await loadSample();
    expect(await jobs.schedules.list('sample', 10, 0)).toEqual([
      { id: 'often', everyMs: 60_000, nextAt: 4102444860000, data: '7', catchUp: false },
      { id: 'user:1', cron: '0 8 * * *', timeZone: 'UTC', nextAt: 4102473600000, data: '[1]', catchUp: true },
    ]);
    expect(await jobs.schedules.swapLastTick('sample', 0)).toBe(4102444800000);
    const { ran } = context.consume(jobs, 'sample');
    jobs.unblock('sample group');
    await eventually(() => expect(ran).toEqual(['blocked']));
  });
}

describeWith('redis-server')('records on Redis Cluster', () => {
  let cluster;
  beforeAll(async () => void (cluster = await startRedisCluster(3)));
  afterAll(() => cluster.stop());

  describeRecords(
    recordContext(jobSetup, () => cluster.url),
    async () => {
      const client = new Cluster(cluster.nodes);
      jobSetup.cleanups.push(() => client.disconnect());
      for (const [command, ...args] of sample().redis) await client.call(command, ...args);
    },
  );
});

describeWith(
  'initdb',
  'postgres',
  'pgbouncer',
)('records through PgBouncer', () => {
  let server;
  let bouncer;
  beforeAll(async () => {
    server = await startPostgres('fsync=off');
    bouncer = await startPgBouncer(server, 'transaction');
  });
  afterAll(async () => {
    await bouncer.stop();
    await server.stop();
  });

  describeRecords(
    recordContext(jobSetup, () => bouncer.url),
    async () => {
      const client = new pg.Client(server.url);
      await client.connect();
      jobSetup.cleanups.push(() => client.end());
      for (const [table, rows] of Object.entries<object[]>(sample().postgres)) {
        for (const row of rows) {
          const columns = Object.keys(row).join();
          const values = `SELECT ${columns} FROM jsonb_populate_record(NULL::bullmq.${table}, $1)`;
          await client.query(`INSERT INTO bullmq.${table} (${columns}) ${values}`, [row]);
        }
      }
    },
  );
});
