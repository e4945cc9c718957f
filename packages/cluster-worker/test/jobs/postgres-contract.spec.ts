import { describeWith } from '#support/binaries';
import { startPostgres } from '#support/postgres';
import pg from 'pg';
import { describeEngine } from './engine-contract.js';

describeWith('initdb', 'postgres')('on PostgreSQL', () => {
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

  // Creating the schema takes much longer than emptying it.
  beforeEach(async () => {
    const tables = "SELECT tablename FROM pg_tables WHERE schemaname = 'bullmq' AND tablename !~ 'migration'";
    const { rows } = await admin.query(tables);
    await admin.query(rows.map(({ tablename }) => `DELETE FROM bullmq.${tablename};`).join(''));
  });

  describeEngine(
    'BullMQ',
    (jobSetup) => (options) => jobSetup.jobs({ engine: 'bullmq', connection: server.url, ...options }),
  );
});
