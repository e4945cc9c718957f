import { createJobs, defineJob } from '@penstock/cluster-worker/core';
import { RedisStore } from '@penstock/rate-limit/core';
import { rateLimit } from '@penstock/rate-limit/middleware';
import { createServer } from 'node:http';

const getPid = defineJob<null, number>('get-pid');

let release: () => void;
const released = new Promise<void>((resolve) => (release = resolve));

async function main() {
  const store = new RedisStore({ url: process.env.REDIS_URL });
  const limit = rateLimit({ max: 5, windowMs: '1h', store, storeTimeoutMs: '30s' });
  const jobs = createJobs({ engine: 'bullmq', store });
  await jobs.process(getPid, async () => {
    console.log('Job started.');
    await released;
    return process.pid;
  });

  createServer(async (request, response) => {
    if (request.url === '/job') response.end(String(await jobs.run(getPid, null)));
    else if (request.url === '/release') response.end(release);
    else limit(request, response, () => response.end());
  }).listen(Number(process.env.PORT), '127.0.0.1', () => console.log('Listening.'));
}
void main();
