import { arrivals, burst, pool, route, seeded, simulate } from './simulation.js';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 2) }, (_, i) => i + 1);
/** Calls a second, for each of `bottlenecks`. */
const CAPACITY = 250;

const exponential = (random, meanMs) => -Math.log(random()) * meanMs;
/** Each gives a function that makes routes which share it. */
const bottlenecks = {
  '4 ms of CPU': () => () => route({ cpuMs: () => 4 }),
  '4 ms of CPU after a store call': () => () => route({ waitUntil: (now) => now + 1, laterCpuMs: 3.9 }),
  'a pool of ten 40 ms queries': () => routesOn(pool(10, () => 40)),
  'a pool of ten uneven queries': (random) => routesOn(pool(10, () => 20 + exponential(random, 20))),
};
const routesOn = (waitUntil) => () => route({ waitUntil });
const upstream = (latencyMs) => route({ waitUntil: (now) => now + latencyMs(now) });

const shedOf = (calls) => calls.filter(({ shed }) => shed);
const shedShare = (calls) => shedOf(calls).length / calls.length;
const inTime = (calls) => calls.filter(({ shed, tookMs }) => !shed && tookMs <= 1000);
const p99 = (calls) =>
  calls.map(({ tookMs }) => tookMs).sort((a, b) => a - b)[Math.floor(calls.length * 0.99)];
const since = (calls, from) => calls.filter(({ at }) => at >= from);

function expectNothingShed(play) {
  expect(SEEDS.filter((seed) => shedOf(play(seeded(seed))).length > 0)).toEqual([]);
}

describe.each([
  ...Object.keys(bottlenecks).map((name) => [name, 'open']),
  ['4 ms of CPU', 'new'],
  ['4 ms of CPU after a store call', 'new'],
])('a process whose bottleneck is %s, over %s connections,', (name, connections) => {
  const play = (calls, pauses = []) => simulate(calls, { connections, pauses });

  it('sheds nothing at 70% of its capacity, with bursts', () => {
    expectNothingShed((random) => {
      const work = bottlenecks[name](random)();
      const bursts = [1, 3, 5, 7, 9].map((second) => burst(work, 50, second * 1000));
      return play([arrivals(random, work, 0.6 * CAPACITY, 0, 10_000), ...bursts]);
    });
  });

  it('sheds nothing after a pause of 500 ms', () => {
    expectNothingShed((random) => {
      const calls = arrivals(random, bottlenecks[name](random)(), 0.7 * CAPACITY, 0, 6000);
      return play([calls], [{ at: 2000, ms: 500 }]);
    });
  });

  it('keeps answering at three times its capacity, by priority, and stops shedding at half', () => {
    for (const random of SEEDS.map(seeded)) {
      const newRoute = bottlenecks[name](random);
      const [low, normal, critical] = [newRoute(), newRoute(), newRoute()];
      const mix = (load, from, to) => [
        arrivals(random, low, 0.3 * load * CAPACITY, from, to, 'low'),
        arrivals(random, normal, 0.6 * load * CAPACITY, from, to),
        arrivals(random, critical, 0.1 * load * CAPACITY, from, to, 'critical'),
      ];
      const calls = play([...mix(0.5, 0, 2000), ...mix(3, 2000, 12_000), ...mix(0.5, 12_000, 16_000)]);
      const during = calls.filter(({ at }) => at >= 2000 && at < 12_000);
      const on = (target) => during.filter((call) => call.route === target);

      expect(inTime(during).length / 10).toBeGreaterThan((connections === 'open' ? 0.85 : 0.7) * CAPACITY);
      // A pool of uneven queries needs more answers to show its queue.
      expect(p99(inTime(name.includes('uneven') ? since(during, 4000) : during))).toBeLessThan(400);
      expect(during.filter(({ tookMs }) => tookMs > 1000).length / during.length).toBeLessThan(0.01);
      expect(inTime(on(critical)).length / on(critical).length).toBeGreaterThan(0.99);
      expect(shedShare(on(low))).toBeGreaterThan(0.9);
      expect(shedShare(on(normal))).toBeLessThan(connections === 'open' ? 0.7 : 0.8);
      expect(shedOf(since(calls, 14_000))).toHaveLength(0);
    }
  });

  it.each([1.2, 2, 10])('settles at %d times its capacity, from its very first call', (load) => {
    for (const random of SEEDS.map(seeded)) {
      const calls = simulate([arrivals(random, bottlenecks[name](random)(), load * CAPACITY, 0, 15_000)]);
      const answered = inTime(since(calls, 10_000));
      expect(answered.length / 5).toBeGreaterThan(0.6 * CAPACITY);
      expect(p99(answered)).toBeLessThan(600);
    }
  });

  it('sheds next to no normal call while there are low ones to shed', () => {
    for (const random of SEEDS.map(seeded)) {
      const work = bottlenecks[name](random)();
      const normal = arrivals(random, work, 0.5 * CAPACITY, 0, 10_000);
      const calls = play([normal, arrivals(random, work, 2.5 * CAPACITY, 0, 10_000, 'low')]);
      expect(shedShare(since(normal, 2000))).toBeLessThan(0.03);
      expect(inTime(since(calls, 2000)).length / 8).toBeGreaterThan(
        (connections === 'open' ? 0.8 : 0.7) * CAPACITY,
      );
    }
  });
});

describe('a healthy process sheds nothing', () => {
  it.each(['open', 'new'])('in a cold start, over %s connections', (connections) => {
    expectNothingShed((random) => {
      let calls = 0;
      const work = route({ cpuMs: () => (calls++ === 0 ? 400 : 4 + 8 * Math.exp(-calls / 15)) });
      return simulate([arrivals(random, work, 0.5 * CAPACITY, 0, 5000)], { connections });
    });
  });

  it('with a route that always takes 5 s, and 1,000 long polls, beside a fast route', () => {
    expectNothingShed((random) => {
      const [fast, slow, poll] = [upstream(() => 5), upstream(() => 5000), upstream(() => random() * 20_000)];
      return simulate([
        arrivals(random, fast, 100, 0, 20_000),
        arrivals(random, slow, 100, 2000, 20_000),
        burst(poll, 1000, 3000),
        arrivals(random, poll, 100, 3000, 20_000),
      ]);
    });
  });

  it('with 1,000 long polls at once, beside a costly route', () => {
    expectNothingShed((random) => {
      const costly = arrivals(random, route({ cpuMs: () => 4 }), 0.5 * CAPACITY, 0, 3000);
      return simulate([
        costly,
        burst(
          upstream(() => 10_000),
          1000,
          1000,
        ),
      ]);
    });
  });

  it('with 300 calls at once to a route that does no work', () => {
    expectNothingShed(() => simulate([burst(route({ cpuMs: () => 1 }), 300, 0)]));
  });

  it.each([
    ['400 ms', () => 400],
    ['2 s', () => 2000],
    ['270 to 330 ms', (random) => 270 + 60 * random()],
    ['200 to 800 ms', (random) => 200 + 600 * random()],
    ['about 2 s', (random) => 1000 + 500 * (random() + random() + random() + random())],
    ['500 ms on average', (random) => exponential(random, 500)],
  ])('when an upstream service with room goes from 40 ms to %s', (_, slower) => {
    for (const perSecond of [20, 175, 1000]) {
      expectNothingShed((random) => {
        const work = upstream((now) => (now < 2000 ? 30 + 20 * random() : slower(random)));
        return simulate([arrivals(random, work, perSecond, 0, 10_000)]);
      });
    }
  });

  it('when the last slow calls of an uneven service lead up to a step', () => {
    for (const slower of [
      () => 400,
      (random) => 200 + 600 * random(),
      (random) => exponential(random, 500),
    ]) {
      for (const random of [1, 2, 3, 4, 5, 6, 7, 8].map(seeded)) {
        const work = upstream((now) => (now < 700 ? 10 + exponential(random, 30) : slower(random)));
        expect(shedOf(simulate([arrivals(random, work, 175, 0, 2000)]))).toHaveLength(0);
      }
    }
  });

  it('but low calls, while jobs block the loop for 150 ms at a time', () => {
    expectNothingShed((random) => {
      const pauses = Array.from({ length: 60 }, () => ({ at: 0, ms: 150 }));
      return simulate([arrivals(random, route(), 100, 0, 10_000)], { pauses });
    });
  });
});

describe('a very quick route', () => {
  it('is watched by a sample of its calls, and a slower route by all', () => {
    const [quick, slower] = [0.1, 1].map((ms) => route({ cpuMs: () => ms }));
    const calls = simulate([quick, slower].map((each) => arrivals(seeded(1), each, 200, 0, 10_000)));
    const unwatched = (target) => calls.filter((call) => call.route === target && call.isUnwatched).length;
    expect([unwatched(quick) > 1600, unwatched(slower)]).toEqual([true, 0]);
  });

  it.each([
    ['takes 4 ms of CPU', () => route({ cpuMs: (now) => (now < 3000 ? 0.1 : 4) })],
    [
      'waits for a pool, as when a cache is lost',
      (waitUntil = pool(10, () => 40)) => route({ waitUntil: (now) => (now < 3000 ? now : waitUntil(now)) }),
    ],
  ])('is protected once it %s', (_, newRoute) => {
    for (const random of SEEDS.map(seeded)) {
      const calls = simulate([arrivals(random, newRoute(), 3 * CAPACITY, 0, 11_000)]);
      const during = since(calls, 3000);
      expect(calls.filter(({ at, isUnwatched }) => at < 3000 && isUnwatched).length).toBeGreaterThan(1000);
      expect(inTime(during).length / 8).toBeGreaterThan(0.85 * CAPACITY);
      expect(p99(inTime(during))).toBeLessThan(400);
    }
  });

  it('is watched by a smaller sample when it is busy, and is still protected once it is slower', () => {
    for (const random of SEEDS.map(seeded)) {
      const busy = route({ cpuMs: (now) => (now < 1000 ? 0.05 : 1) });
      const calls = simulate([arrivals(random, busy, 4000, 0, 5000)]);
      const before = calls.filter(({ at }) => at > 100 && at < 1000);
      expect(before.filter(({ isUnwatched }) => !isUnwatched).length / before.length).toBeLessThan(1 / 30);
      const during = inTime(since(calls, 1000));
      // The refusals take half of the CPU.
      expect(during.length / 4).toBeGreaterThan(450);
      expect(p99(during)).toBeLessThan(400);
    }
  });
});

describe('an overloaded pool', () => {
  it('does not affect the routes that never wait for it', () => {
    for (const random of SEEDS.map(seeded)) {
      const others = [
        arrivals(random, route(), 200, 0, 10_000),
        arrivals(
          random,
          upstream(() => 5000),
          50,
          0,
          10_000,
        ),
      ];
      const queries = arrivals(random, route({ waitUntil: pool(10, () => 40) }), 3 * CAPACITY, 2000, 10_000);
      simulate([queries, ...others]);
      expect(shedOf(others.flat())).toHaveLength(0);
      expect(inTime(queries).length / 8).toBeGreaterThan(0.9 * CAPACITY);
    }
  });

  it.each([
    ['shared by 20 routes', 20, 0, () => 40, 3],
    ['behind a cache that answers most calls', 1, 0.75, () => 40, 12],
    ['whose queries become three times slower', 1, 0, (now) => (now < 2000 ? 40 / 3 : 40), 2],
  ])('is noticed when it is one %s', (_, routes, hitShare, queryMs, load) => {
    for (const random of SEEDS.map(seeded)) {
      const query = pool(10, queryMs);
      const newRoute = routesOn((now) => (random() < hitShare ? now : query(now)));
      const perRoute = (load * CAPACITY) / routes;
      const calls = simulate(
        Array.from({ length: routes }, () => arrivals(random, newRoute(), perRoute, 0, 10_000)),
      );
      const answered = since(calls, 5000).filter(({ shed }) => !shed);
      expect(answered.length / 5).toBeGreaterThan(0.9 * CAPACITY);
      expect(p99(answered)).toBeLessThan(400);
    }
  });

  it('is noticed within 50 answers when it serves only 20 calls a second', () => {
    for (const random of SEEDS.map(seeded)) {
      const work = route({ waitUntil: pool(2, () => 90 + 20 * random()) });
      expect(shedOf(simulate([arrivals(random, work, 60, 0, 3000)]))[0].at).toBeLessThan(2500);
    }
  });

  it('is no longer limited once it has room, although its queries stay slow', () => {
    for (const random of SEEDS.map(seeded)) {
      const query = pool(10, () => 40);
      const work = route({ waitUntil: (now) => (now < 3000 ? query(now) : now + 400) });
      const calls = simulate([arrivals(random, work, 3 * CAPACITY, 0, 12_000)]);
      expect(shedOf(calls).length).toBeGreaterThan(0);
      expect(shedOf(since(calls, 8000))).toHaveLength(0);
    }
  });
});
