import { MemoryStore } from '@penstock/rate-limit/core';
import { JobRateLimiter } from './job-rate-limiter.js';
import { backoff } from './retry-policy.js';

/** Runs a backlog to its end on a fake clock, in four processes that each come a little late. */
async function drain(limit: object, keys: string[]) {
  let now = 1_000_000;
  const sources = { store: new MemoryStore({ now: () => now }), namedLimiter: undefined };
  const processes = [0, 1, 2, 3].map(
    () => new JobRateLimiter('here', 'job', { ...limit, key: String }, sources),
  );
  const queue = keys.map((key, index) => ({ key, at: now + index / 10, pickUps: 0 }));
  const jobs = [...queue];
  for (let step = 0; queue.length > 0; step++) {
    const job = queue.shift();
    now = Math.max(now, Math.ceil(job.at));
    const delayMs = await processes[step % 4].take(job.key, job.pickUps++);
    if (delayMs === 0) continue;
    job.at = now + delayMs + ((step * 7) % 5);
    queue.splice(queue.findLastIndex((other) => other.at <= job.at) + 1, 0, job);
  }
  const pickUps = jobs.map((job) => job.pickUps);
  return {
    most: Math.max(...pickUps),
    mean: pickUps.reduce((a, b) => a + b) / jobs.length,
    tookMs: now - 1_000_000,
  };
}

it.each(['fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'])(
  'works off 1,000 jobs at 50 a second with a few pick-ups each, and wastes little of the limit: %s',
  async (strategy) => {
    const { most, mean, tookMs } = await drain({ max: 50, windowMs: 1000, strategy }, Array(1000).fill('A'));
    expect(mean).toBeLessThan(3.2);
    expect(most).toBeLessThanOrEqual(7);
    expect(tookMs).toBeGreaterThanOrEqual(19_000);
    expect(tookMs).toBeLessThan(23_000);
  },
);

it('has one backlog for a limit that all keys share', async () => {
  const keys = Array.from({ length: 1000 }, (_, index) => `tenant${index}`);
  const { mean } = await drain(
    {
      limits: [
        { max: 5, windowMs: 1000 },
        { max: 50, windowMs: 1000, shared: true },
      ],
    },
    keys,
  );
  expect(mean).toBeLessThan(3.2);
});

it('lets a whole allowance through as a fixed window opens', async () => {
  const { tookMs } = await drain({ max: 3, windowMs: 3_600_000 }, Array(6).fill('A'));
  expect(Math.round(tookMs / 1000)).toBe(3600);
});

it('doubles the backoff, adds up to a quarter, and stops at a day', () => {
  expect([1, 2, 3].map((made) => backoff(1000, made, 0))).toEqual([1000, 2000, 4000]);
  expect([backoff(1000, 1, 1), backoff(1000, 5000, 0), backoff(0, 5000, 1)]).toEqual([1250, 86_400_000, 0]);
});
