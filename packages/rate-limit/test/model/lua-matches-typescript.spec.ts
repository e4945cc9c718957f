import { jest } from '@jest/globals';
import { Limiter, MemoryStore } from '@penstock/rate-limit/core';
import { describeWith } from '#support/binaries';
import { startRedis } from '#support/redis';
import fc from 'fast-check';
import { clockedRedis, START } from './clocked-redis.js';
import { NaiveModel } from './naive-model.js';

const SEED = Number(process.env.SEED ?? 20_261);
const RUNS = Number(process.env.RUNS ?? 150);

const strategy = fc.constantFrom('fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket');
const upTo = (max: number, min = 0) => fc.integer({ min, max });
const pause = fc.oneof(fc.constant(0), upTo(5), upTo(70));
const blockDurationMs = fc.oneof(fc.constant(0), fc.constant(0), upTo(50));

const plainLimit = fc.record({ strategy, max: upTo(8, 1), windowMs: upTo(30, 1), blockDurationMs });
const plainCall = fc.record({ pause, action: fc.constantFrom('consume', 'consume', 'check'), cost: upTo(4) });

const amount = fc.oneof(upTo(3), upTo(12), fc.constantFrom(0.1, 0.25, 1.5, 1 / 3));
const anyLimit = fc
  .record({
    strategy,
    max: fc.oneof({ weight: 8, arbitrary: upTo(12, 1) }, fc.constantFrom(0, 0.3, 2.5, Infinity)),
    windowMs: upTo(100, 1),
    blockDurationMs,
    shared: fc.constantFrom(false, false, true, (key) => key[0]),
    bucket: fc.record(
      { burstCapacity: upTo(10, 1), fillRate: upTo(7, 1), initialTokens: upTo(15), minTokens: upTo(0, -5) },
      { requiredKeys: [] },
    ),
  })
  .map(({ bucket, ...limit }) => (limit.strategy === 'token-bucket' ? { ...limit, ...bucket } : limit));
const anyCall = fc.record({
  pause,
  key: fc.constantFrom('a1', 'a1', 'a2', 'b1'),
  action: fc.oneof(
    { weight: 3, arbitrary: fc.constant('consume') },
    { weight: 1, arbitrary: fc.constant('refund') },
    { weight: 2, arbitrary: fc.constantFrom('poll', 'check', 'charge', 'block', 'set', 'reset') },
  ),
  amount,
  spentAgo: fc.option(pause, { nil: undefined, freq: 2 }),
});

const periodLimit = fc.record({
  period: fc.constantFrom('hour', 'day', 'week', 'month'),
  timeZone: fc.constantFrom('UTC', 'Europe/Berlin', 'Australia/Lord_Howe', 'Asia/Kathmandu'),
  max: fc.oneof({ weight: 8, arbitrary: upTo(12, 1) }, fc.constantFrom(0, 2.5, Infinity)),
  blockDurationMs,
  shared: fc.constantFrom(false, false, true),
});
/** Whole quarters of an hour land on boundaries, and a millisecond less just before them. */
const longPause = fc.oneof(
  fc.constantFrom(0, 0, 1, 899_999),
  fc.oneof(upTo(8), upTo(200), upTo(4000)).map((quarters) => quarters * 900_000),
);
const callOverWeeks = fc
  .tuple(anyCall, longPause, fc.option(longPause, { nil: undefined }))
  .map(([call, pause, spentAgo]) => ({ ...call, pause, spentAgo }));

const timeline = (limit, call) =>
  fc.tuple(fc.array(limit, { minLength: 1, maxLength: 3 }), fc.array(call, { maxLength: 60, size: 'max' }));

describeWith('redis-server')('the strategies', () => {
  const clock = { now: START };
  let server, redis;
  let runs = 0;

  beforeAll(async () => {
    server = await startRedis();
    redis = clockedRedis(server.url, clock);
  });

  afterAll(async () => {
    redis.client.disconnect();
    await server.stop();
  });

  function bothVersions(limits) {
    const name = `run ${runs++}`;
    const memory = new MemoryStore({ now: () => clock.now });
    return [memory, redis.store].map((store) => new Limiter({ name, limits, store, storeTimeoutMs: '1m' }));
  }

  it('decide in TypeScript and in Lua as the naive model does', async () => {
    const property = fc.asyncProperty(timeline(plainLimit, plainCall), async ([limits, calls]) => {
      const model = new NaiveModel(limits);
      const [typescript, lua] = bothVersions(limits);
      for (const { pause, action, cost } of calls) {
        clock.now += pause;
        const expected = model.decide(action, cost, clock.now);
        expect({ ...(await typescript[action]('a', cost)) }).toEqual(expected);
        expect({ ...(await lua[action]('a', cost)) }).toEqual(expected);
      }
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS });
  });

  it.each([
    ['option', timeline(anyLimit, anyCall), RUNS * 2],
    ['period', timeline(fc.oneof(periodLimit, periodLimit, anyLimit), callOverWeeks), RUNS],
  ])(
    'decide alike in TypeScript and in Lua, for every action and %s, alone or in a batch',
    async (_kind, timelines, numRuns) => {
      const property = fc.asyncProperty(timelines, async ([limits, calls]) => {
        clock.now = Math.ceil(clock.now / 900_000) * 900_000;
        const limiters = bothVersions(limits);
        const answers = [[], []];
        for (const { pause, key, action, amount, spentAgo } of calls) {
          if (pause > 0) await Promise.all(answers[1]);
          clock.now += pause;
          const spent = spentAgo === undefined ? undefined : { at: clock.now - spentAgo };
          const whole = action === 'block' ? Math.round(amount * 5) : amount;
          limiters.forEach((limiter, i) => answers[i].push(limiter.decide(action, key, whole, spent)));
        }
        const figures = (verdicts) => verdicts.map((v) => JSON.stringify([v, v.limitIndex, v.at]));
        expect(figures(await Promise.all(answers[1]))).toEqual(figures(answers[0]));
      });
      await fc.assert(property, { seed: SEED, numRuns });
    },
  );

  // The first row is a machine whose clock is years from Redis's.
  it.each([undefined, -3000, 0, 3000])(
    "turn a period on Redis's clock, for a machine %s ms ahead",
    async (aheadMs) => {
      const midnight = (Math.floor(clock.now / 86_400_000) + 2) * 86_400_000;
      clock.now = midnight - 1;
      const machineClock =
        aheadMs === undefined
          ? undefined
          : jest.spyOn(Date, 'now').mockImplementation(() => clock.now + aheadMs);
      try {
        const [, lua] = bothVersions([{ max: 1, period: 'day' }]);
        expect(await lua.consume('a')).toMatchObject({ allowed: true, resetMs: 1 });
        expect(await lua.consume('a')).toMatchObject({ allowed: false, retryAfterMs: 1 });
        clock.now = midnight;
        expect(await lua.consume('a')).toMatchObject({ allowed: true, resetMs: 86_400_000 });
      } finally {
        machineClock?.mockRestore();
      }
    },
  );

  it.each(['fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'])(
    "give no free allowance when Redis's clock steps back: %s",
    async (strategy) => {
      const [, lua] = bothVersions([{ strategy, max: 2, windowMs: '1m' }]);
      await lua.consume('a');
      clock.now -= 3_600_000;
      expect((await lua.consume('a')).allowed).toBe(true);
      expect((await lua.consume('a')).allowed).toBe(false);
    },
  );
});
