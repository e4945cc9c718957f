import { describeWith } from '#support/binaries';
import { describeEngine } from './engine-contract.js';
import { useJobDatabase } from './job-database.js';

describeWith('initdb', 'postgres')('on PostgreSQL', () => {
  const database = useJobDatabase();

  describeEngine(
    'BullMQ',
    (jobSetup) => (options) =>
      jobSetup.jobs({ engine: 'bullmq', connection: database.server.url, ...options }),
  );
});
