import { describeWith } from '#support/binaries';
import { startPgBouncer } from '#support/pgbouncer';
import { CONNECTION_TOPICS, describeEngine } from './engine-contract.js';
import { useJobDatabase } from './job-database.js';

describeWith(
  'initdb',
  'postgres',
  'pgbouncer',
)('through PgBouncer', () => {
  const database = useJobDatabase();

  describe.each(['transaction', 'session'] as const)('with %s pooling', (mode) => {
    let bouncer;
    beforeAll(async () => void (bouncer = await startPgBouncer(database.server, mode)));
    afterAll(() => bouncer.stop());

    describeEngine(
      'BullMQ',
      (jobSetup) => (options) => jobSetup.jobs({ engine: 'bullmq', connection: bouncer.url, ...options }),
      CONNECTION_TOPICS,
    );
  });
});
