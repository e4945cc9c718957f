// A cluster whose workers write the start and end of each job in a diary, which the soak's other cluster shares.
import { createJobs, runCluster, type JobContext } from '@penstock/cluster-worker/core';
import { appendFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const [redisUrl, diary, max] = process.argv.slice(2);

async function recorded({ key }: { key: string }, { id, name, signal }: JobContext): Promise<void> {
  const note = (event: string): void =>
    appendFileSync(diary, `${JSON.stringify({ event, name, id, key, pid: process.pid, at: Date.now() })}\n`);
  note('start');
  await sleep(150, undefined, { signal }).finally(() => note('end'));
}

void runCluster({
  workers: 2,
  restart: { maxAttempts: 1000 },
  async start() {
    const jobs = createJobs({ engine: 'bullmq', redisUrl, keepFinished: 100_000 });
    const concurrency = 16;
    await jobs.process('limited', recorded, { concurrency, maxConcurrent: { max, key: ({ key }) => key } });
    await jobs.process('unique', recorded, { concurrency });
    await jobs.process('scheduled', recorded, { concurrency });
    return jobs;
  },
  primary: () => console.log('The job cluster is ready.'),
});
