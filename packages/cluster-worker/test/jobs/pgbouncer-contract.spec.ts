import { describeWith } from '#support/binaries';
import { startPgBouncer } from '#support/pgbouncer';
import { startPostgres } from '#support/postgres';
import pg from 'pg';
import { CONNECTION_TOPICS, describeEngine } from './engine-contract.js';

describeWith(
  'initdb',
  'postgres',
  'pgbouncer',
)('through PgBouncer', () => {
  let server;
  let admin: pg.Client;
  beforeAll(async () => {
    server = await startPostgres('fsync=off');
    admin = new pg.Client(server.url);
    await admin.connect();
  });
  afterAll(async () => {
    await admin.end();
    await server.stop();
  });

  beforeEach(async () => {
    const tables = "SELECT tablename FROM pg_tables WHERE schemaname = 'bullmq' AND tablename !~ 'migration'";
    const { rows } = await admin.query(tables);
    await admin.query(rows.map(({ tablename }) => `DELETE FROM bullmq.${tablename};`).join(''));
  });

  describe.each(['transaction', 'session'] as const)('with %s pooling', (mode) => {
    let bouncer;
    beforeAll(async () => void (bouncer = await startPgBouncer(server, mode)));
    afterAll(() => bouncer.stop());

    describeEngine(
      'BullMQ',
      (jobSetup) => (options) => jobSetup.jobs({ engine: 'bullmq', connection: bouncer.url, ...options }),
      CONNECTION_TOPICS,
    );
  });
});
