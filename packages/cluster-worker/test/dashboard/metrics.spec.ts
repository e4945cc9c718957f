import { spawnSync } from 'node:child_process';
import { describeWith, findBinary } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startRedis } from '#support/redis';
import { startApp } from './start-app.js';

const decisions = (budget: string, outcome: string) =>
  `penstock_rate_limit_decisions_total{budget="${budget}",outcome="${outcome}"}`;
const REFUSED = decisions('search', 'refused');

describeWith('promtool')('the metrics of an Express cluster', () => {
  let app;
  beforeAll(async () => (app = await startApp('app')));
  afterAll(() => app?.process.kill());

  it('gives the totals from any worker, at once', async () => {
    await app.statuses('/search?user=somebody', 9);
    for (const { values } of await app.scrapeBoth()) {
      expect(values).toMatchObject({
        [decisions('search', 'allowed')]: 2,
        [REFUSED]: 7,
        'penstock_store_up{store="cluster"}': 1,
        'penstock_store_errors_total{store="cluster"}': 0,
        'penstock_workers{role="web",state="ready"}': 2,
        'penstock_workers{role="plain",state="ready"}': 1,
      });
      expect(values['penstock_store_latency_seconds_count{store="cluster"}']).toBeGreaterThanOrEqual(3);
    }
  });

  it('counts and times jobs', async () => {
    for (const id of ['a', 'b', 'c']) await app.addJob({ id });
    await app.addJob({ id: 'd', error: 'No' });
    await eventually(async () =>
      expect((await app.scrape()).values).toMatchObject({
        'penstock_jobs{name="import",state="completed"}': 3,
        'penstock_jobs{name="import",state="failed"}': 1,
        'penstock_jobs_oldest_waiting_seconds{name="import"}': 0,
        'penstock_job_attempts_total{name="import",outcome="completed"}': 3,
        'penstock_job_attempts_total{name="import",outcome="failed"}': 1,
        'penstock_job_duration_seconds_bucket{name="import",le="+Inf"}': 4,
        'penstock_job_wait_seconds_count{name="import"}': 4,
      }),
    );
  });

  it("passes promtool, and holds no client's key", async () => {
    const { text } = await app.scrape();
    const check = (input) =>
      spawnSync(findBinary('promtool'), ['check', 'metrics'], { input, encoding: 'utf8' });
    expect(check(text)).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(check(text.replaceAll('_total', '')).status).not.toBe(0);
    expect(text).not.toMatch(/somebody|127\.0\.0\.1/);
  });

  it('keeps its counters when a worker is killed', async () => {
    const before = await app.scrape();
    process.kill(before.pid, 'SIGKILL');
    await app.process.waitForOutput(/SIGKILL/);
    await eventually(async () =>
      expect((await app.scrape()).values).toMatchObject({
        'penstock_worker_restarts_total{role="web"}': 1,
        'penstock_workers{role="web",state="ready"}': 2,
      }),
    );
    const counters = Object.entries(before.values).filter(([series]) =>
      /decisions|attempts|job_.*_count/.test(series),
    );
    for (const { values } of await app.scrapeBoth())
      expect(values).toMatchObject(Object.fromEntries(counters));
  });

  it('neither falls nor loses a call in a reload', async () => {
    let refused = (await app.scrape()).values[REFUSED];
    app.process.child.kill('SIGHUP');
    await eventually(async () => {
      if ((await app.call('/search?user=somebody')).status === 429) refused++;
      expect(app.process.output).toContain('All reloaded');
    }, 55_000);

    expect(refused).toBeGreaterThan(7);
    for (const { values } of await app.scrapeBoth()) expect(values[REFUSED]).toBe(refused);
  });
});

it("adds up over a cluster that registers only rate-limit's metrics, from the CommonJS build", async () => {
  const app = await startApp('limits-only');
  try {
    await app.statuses('/search', 8);
    for (const { values } of await app.scrapeBoth()) {
      expect(values).toMatchObject({
        [decisions('(module)', 'allowed')]: 3,
        [decisions('(module)', 'refused')]: 5,
      });
    }
  } finally {
    await app.process.kill();
  }
});

it('counts once with fork: false, where roles share a registry, and serves the page from the CommonJS build', async () => {
  const app = await startApp('one-process');
  try {
    await app.statuses('/search', 5);
    expect((await app.scrape()).values).toMatchObject({
      [decisions('(module)', 'allowed')]: 3,
      [decisions('(module)', 'refused')]: 2,
    });
    await eventually(async () => {
      const { budgets, workers } = await app.view();
      expect(budgets).toMatchObject([{ allowed: 3, refused: 2 }]);
      expect(workers.map(({ rssBytes }) => rssBytes > 0)).toEqual([true, true]);
    });
    expect((await app.call('/ops')).text).toMatch(/^<!doctype html>[^]*uPlot/);
  } finally {
    await app.process.kill();
  }
});

describeWith('redis-server')('on Redis and BullMQ', () => {
  let redis, app;
  afterAll(() => Promise.all([app?.process.kill(), redis?.stop()]));

  it('reports the queues, and then an outage, in the metrics and to the dashboard', async () => {
    redis = await startRedis();
    app = await startApp('app', { ALONE: '1', TEST_REDIS: redis.url });
    await app.addJob({ id: 'a', error: 'No' });
    await eventually(async () =>
      expect((await app.view()).jobs.failed).toMatchObject([{ id: 'a', error: 'Error: No' }]),
    );
    expect((await app.scrape()).values).toMatchObject({
      'penstock_jobs{name="import",state="failed"}': 1,
      'penstock_job_engine_up{engine="bullmq"}': 1,
    });

    await redis.stop();
    await app.call('/search?user=somebody');
    const [{ values }, view] = await Promise.all([app.scrape(), app.view()]);
    expect(values).toMatchObject({
      'penstock_store_up{store="redis"}': 0,
      'penstock_job_engine_up{engine="bullmq"}': 0,
    });
    expect(values['penstock_store_errors_total{store="redis"}']).toBeGreaterThan(0);
    expect(view.jobs.problem).toEqual(expect.any(String));
    await eventually(async () =>
      expect((await app.view()).stores).toMatchObject([{ name: 'redis', isUp: false }]),
    );
  });
});
