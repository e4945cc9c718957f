import { Limiter, MemoryStore } from '@penstock/rate-limit/core';
import { JobRateLimiter } from './job-rate-limiter.js';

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
