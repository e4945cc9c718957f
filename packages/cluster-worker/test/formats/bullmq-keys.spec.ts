import { describeWith } from '#support/binaries';
import { startRedis } from '#support/redis';
import { Redis } from 'ioredis';
import { readFileSync } from 'node:fs';
import { useJobSetup } from '../jobs/job-setup.js';

const jobSetup = useJobSetup();

describeWith('redis-server')('BullMQ', () => {
  it('opens queued jobs of format 1 that have keys, their own attempts, logs and causes', async () => {
    const server = await startRedis();
    jobSetup.cleanups.push(() => server.stop());
    const client = new Redis(server.url);
    const sample = readFileSync(new URL('bullmq-jobs-1-keys.jsonl', import.meta.url), 'utf8');
    for (const line of sample.trim().split('\n')) await client.call(...(JSON.parse(line) as [string]));
    client.disconnect();

    const jobs = jobSetup.jobs({ engine: 'bullmq', redisUrl: server.url });
    expect(await jobs.get('save', 'failed')).toMatchObject({
      logs: ['first', 'penstock/1 not a note'],
      error: { message: 'fetch failed', cause: { code: 'ECONNREFUSED' } },
    });
    expect(await jobs.get('save', 'later')).toMatchObject({ state: 'delayed', runAt: Date.UTC(2100, 0) });

    const waiting = await jobs.list('save', 'waiting');
    expect(waiting.map(({ data }) => data)).toEqual(['follower', 'unique']);
    const [follower, unique] = await jobs.addMany('save', [
      { data: 'newer', debounce: { key: 'page', waitMs: 0 } },
      { data: 'dropped', unique: 'user:1' },
    ]);
    expect([follower.id, unique.id]).toEqual(waiting.map(({ id }) => id));

    await jobs.process('save', (data, { attempt }) =>
      data === 'unique' && attempt === 1 ? Promise.reject(new Error('once')) : data,
    );
    await jobs.resume('save');
    expect([await follower.result(), await unique.result()]).toEqual(['newer', 'unique']);
  });
});
