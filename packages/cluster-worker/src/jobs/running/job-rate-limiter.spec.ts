import { Limiter, MemoryStore } from '@penstock/rate-limit/core';
import { JobRateLimiter } from './job-rate-limiter.js';
import { backoff } from './retry-policy.js';

/** Runs a backlog to its end on a fake clock, in four processes that each come a little late. */
async function drain(limit: object, keys: string[]) {
  let now = 1_000_000;
  const sources = { store: new MemoryStore({ now: () => now }), namedLimiter: undefined };
  const engine = { counts: async () => ({ delayed: queue.filter((job) => job.pickUps).length, active: 1 }) };
  const processes = [0, 1, 2, 3].map(
    () => new JobRateLimiter('here', 'job', { ...limit, key: String }, sources, engine),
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

describe('a backlog of a limiter that two names share', () => {
  async function delayAfter(delayedOfOtherName: number) {
    const limiter = new Limiter({ max: 1, windowMs: 1000, store: new MemoryStore({ now: () => 0 }) });
    const delayed = { mail: Infinity, sms: 0 };
    const engine = {
      names: async () => ['mail', 'sms'],
      counts: async (name) => ({ delayed: delayed[name], active: 0 }),
    };
    const [mail, sms] = ['mail', 'sms'].map(
      (name) => new JobRateLimiter('here', name, { limiter }, {}, engine),
    );
    for (let i = 0; i <= 100; i++) await mail.take({}, 0);
    delayed.mail = delayedOfOtherName;
    return sms.take({}, 0);
  }

  it('holds while the other name has its jobs', async () => expect(await delayAfter(100)).toBe(101_000));
  it('begins afresh once they have been removed', async () => expect(await delayAfter(0)).toBe(1000));
});

const TOKYO_MIDNIGHT = Date.UTC(2028, 1, 29, 15);

function limiterWith(options) {
  const clock = { now: TOKYO_MIDNIGHT - 5000 };
  const warnings = [];
  const sources = {
    store: new MemoryStore({ now: () => clock.now }),
    logger: { log() {}, error() {}, warn: (line) => warnings.push(line) },
  };
  return { clock, warnings, jobs: new JobRateLimiter('@Job', 'sum', options, sources) };
}

it('brings refused jobs back when the period turns', async () => {
  const { clock, jobs } = limiterWith({ max: 1, period: 'month', timeZone: 'Asia/Tokyo' });
  expect([await jobs.take({}, 0), await jobs.take({}, 0), await jobs.take({}, 0)]).toEqual([0, 5000, 5000]);
  clock.now = TOKYO_MIDNIGHT;
  expect([await jobs.take({}, 1), await jobs.take({}, 1)]).toEqual([0, 31 * 86_400_000]);
});

it('settles for what finalCost gives', async () => {
  const finalCost = async (data, result) => data.input + result.output;
  const { jobs } = limiterWith({ max: 10, period: 'hour', cost: 6, finalCost });
  const settle = await jobs.take({ input: 1 }, 0);
  expect(await jobs.take({}, 0)).toBe(5000);
  await settle({ output: 3 });
  expect(await jobs.take({}, 0)).toBeInstanceOf(Function);
});

it('leaves the estimate, with one warning, if finalCost throws or gives no number', async () => {
  const limiter = new Limiter({ max: 100 });
  const { jobs, warnings } = limiterWith({ limiter, cost: 10, finalCost: (_data, result) => result.tokens });
  for (const result of [null, {}, { tokens: -1 }, { tokens: NaN }]) await (await jobs.take({}, 0))(result);
  expect((await limiter.check('jobs')).remaining).toBe(60);
  expect(warnings).toEqual([expect.stringContaining('PENSTOCK_FINAL_COST_FAILED')]);
});
