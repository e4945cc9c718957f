import { describeWith } from '#support/binaries';
import { startRedis } from '#support/redis';
import { describeEngine } from './engine-contract.js';

describeWith('redis-server')('on Redis', () => {
  let server;
  let apps = 0;
  beforeAll(async () => void (server = await startRedis()));
  afterAll(() => server.stop());

  describeEngine('BullMQ', (jobSetup) => {
    const connection = { url: server.url, keyPrefix: `app${++apps}:` };
    return (options) => jobSetup.jobs({ engine: 'bullmq', connection, ...options });
  });
});
