import { startPostgres } from '#support/postgres';
import pg from 'pg';

/** One PostgreSQL server for a suite, with BullMQ's tables emptied before each test. */
export function useJobDatabase() {
  const database = { server: undefined };
  let admin: pg.Client;
  beforeAll(async () => {
    database.server = await startPostgres('fsync=off');
    admin = new pg.Client(database.server.url);
    await admin.connect();
  });
  afterAll(async () => {
    await admin.end();
    await database.server.stop();
  });

  // Creating the schema takes much longer than emptying it.
  beforeEach(async () => {
    const tables = "SELECT tablename FROM pg_tables WHERE schemaname = 'bullmq' AND tablename !~ 'migration'";
    const { rows } = await admin.query(tables);
    await admin.query(rows.map(({ tablename }) => `DELETE FROM bullmq.${tablename};`).join(''));
  });
  return database;
}
