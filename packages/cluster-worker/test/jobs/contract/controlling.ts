import { eventually } from '#support/eventually';
import { type Jobs } from '@penstock/cluster-worker/core';
import { Limiter, MemoryStore, PenstockError } from '@penstock/rate-limit/core';
import { defer } from '@penstock/rate-limit/internal-base';
import { aborted, collect, range } from '../job-setup.js';
import { NONE, reaches, withCode, type ContractContext } from './context.js';

/** What callers, limits and schedules do to a queue. */
export function describeControlling({ jobSetup, connect, pair }: ContractContext) {
  describe('control', () => {
    it('cancels a waiting job and a delayed one', async () => {
      const { jobs, worker } = pair();
      const results = [0, '1h'].map((delayMs) =>
        jobs.run('idle', null, { id: delayMs, delayMs }).catch((error) => error),
      );
      await reaches(jobs, 'idle', { waiting: 1, delayed: 1 });
      expect([await worker.cancel('idle', 0), await worker.cancel('idle', '1h')]).toEqual([true, true]);
      expect(await Promise.all(results)).toMatchObject([
        withCode('JOB_CANCELLED'),
        withCode('JOB_CANCELLED'),
      ]);
      expect(await jobs.counts('idle')).toEqual(NONE);
      expect(await jobs.cancel('idle', 0)).toBe(false);
    });

    it('cancels a job that runs in another service, and does not try it again', async () => {
      const { jobs, worker } = pair();
      const started = defer<AbortSignal>();
      await worker.process('long', (_, { signal }) => (started.resolve(signal), aborted(signal)), {
        attempts: 3,
        backoffMs: 0,
      });
      const job = await jobs.add('long');
      const signal = await started.promise;
      expect(await jobs.list('long', 'active')).toMatchObject([{ id: job.id, state: 'active', attempts: 1 }]);
      expect(await jobs.cancel('long', job.id)).toBe(true);
      await expect(job.result()).rejects.toMatchObject(withCode('JOB_CANCELLED'));
      await eventually(() => expect(signal.reason).toMatchObject(withCode('JOB_CANCELLED')));
      expect(await jobs.get('long', job.id)).toMatchObject({ state: 'failed', attempts: 1 });
      expect(await jobs.cancel('long', job.id)).toBe(false);
    });

    it('pauses a name in every service, and leaves the others running', async () => {
      const { jobs, worker } = pair();
      await Promise.all([worker.process('held', () => 'ran'), worker.process('free', () => 'ran')]);
      await jobs.run('held');
      await jobs.pause('held');
      const job = await jobs.add('held');
      await jobs.run('free', null, { delayMs: 50 });
      expect(await jobs.counts('held')).toEqual({ ...NONE, waiting: 1, completed: 1 });
      expect([
        await worker.runtime.engine.isPaused('held'),
        await worker.runtime.engine.isPaused('free'),
      ]).toEqual([true, false]);
      expect(await jobs.names()).toEqual(['free', 'held']);
      await worker.resume('held');
      expect(await job.result()).toBe('ran');
    });

    it('runs `concurrency` jobs in each service, and changes that live', async () => {
      const { jobs, worker } = pair();
      const finish = defer();
      jobSetup.cleanups.push(finish.resolve);
      const join = (service: Jobs, concurrency: number) => {
        const running = [];
        void service.process('wide', (n) => (running.push(n), finish.promise), { concurrency });
        jobSetup.cleanups.push(finish.resolve);
        return (count: number) => eventually(() => expect(running).toHaveLength(count));
      };
      const first = join(worker, 2);
      await Promise.all(range(20).map((n) => jobs.add('wide', n)));
      await first(2);
      await jobs.setConcurrency('wide', 4);
      await first(4);
      await join(connect(), 2)(4);
      await join(connect(), 3)(3);
      expect(await jobs.counts('wide')).toEqual({ ...NONE, active: 11, waiting: 9 });
    });

    it('finishes running jobs on close, and leaves the rest to others', async () => {
      const { jobs, worker } = pair();
      const [started, finish] = [defer(), defer<string>()];
      await worker.process('drain', () => (started.resolve(), finish.promise));
      const [first, second] = await Promise.all([jobs.add('drain'), jobs.add('drain')]);
      await started.promise;
      const closing = worker.close();
      finish.resolve('old');
      await closing;
      expect(await jobs.get('drain', first.id)).toMatchObject({ state: 'completed', result: 'old' });
      await jobs.process('drain', (_, { attempt }) => `new ${attempt}`);
      expect(await second.result()).toBe('new 1');
    });
  });

  describe('events and map', () => {
    it('tells every subscriber what happens, in order', async () => {
      const { jobs, worker } = pair();
      const events = [];
      jobs.events$.subscribe((event) => events.push(event));
      const handler = (succeeds, { attempt, progress }) => {
        progress({ attempt });
        if (attempt === 1 || !succeeds) throw new TypeError('not yet');
        return 'done';
      };
      await worker.process('told', handler, { attempts: 2, backoffMs: 0 });
      await jobs.run('told', true, { id: 1 });
      await jobs.run('told', false, { id: 2 }).catch(() => {});

      const error = expect.objectContaining({ name: 'TypeError', message: 'not yet' });
      const story = (id: string, ending: object) => [
        { type: 'progress', name: 'told', id, progress: { attempt: 1 } },
        { type: 'retrying', name: 'told', id, error },
        { type: 'progress', name: 'told', id, progress: { attempt: 2 } },
        { name: 'told', id, ...ending },
        { type: 'drained', name: 'told' },
      ];
      const expected = [
        ...story('1', { type: 'completed', result: 'done' }),
        ...story('2', { type: 'failed', error }),
      ];
      await eventually(() => expect(events).toEqual(expected));
      expect((await jobs.get('told', 1)).progress).toEqual({ attempt: 2 });
    });

    it('maps inputs to values and errors, and cancels the rest when the loop is left', async () => {
      const { jobs, worker } = pair();
      await worker.process('half', (n: number) => (n === 7 ? Promise.reject(new Error('seven')) : n / 2), {
        concurrency: 4,
      });
      const results = await collect(jobs.map<number, number>('half', range(40), { concurrency: 10 }));
      results.sort((a, b) => a.input - b.input);
      expect(results.map(({ value, error }) => error?.message ?? value)).toEqual(
        range(40).map((n) => (n === 7 ? 'seven' : n / 2)),
      );

      await worker.process('first', (n, { signal }) => (n === 0 ? 'found' : aborted(signal)));
      for await (const { value } of jobs.map('first', range(100), { concurrency: 5 })) if (value) break;
      await reaches(jobs, 'first', { waiting: 0, active: 0, completed: 1 });
    });

    it("goes on mapping when a handler's own error is one that would end a map", async () => {
      const { jobs, worker } = pair();
      const codes = ['PENSTOCK_CLOSED', 'PENSTOCK_JOBS_UNAVAILABLE'] as const;
      await worker.process('nested', (code: never) => Promise.reject(new PenstockError(code, 'Not here.')));
      const results = await collect(jobs.map('nested', codes, { concurrency: 1 }));
      expect(results).toMatchObject(codes.map((code) => ({ input: code, error: { code } })));
    });
  });

  describe('limits and schedules', () => {
    it("lets tenant B pass tenant A's backlog, and picks each of A's jobs up only a few times", async () => {
      const store = new MemoryStore();
      const jobs = connect();
      const pickUps = new Map<number, number>();
      const ran = [];
      const key = ({ tenant, n }) => (pickUps.set(n, (pickUps.get(n) ?? 0) + 1), tenant);
      await Promise.all(range(400).map((n) => jobs.add('call', { tenant: 'A', n })));
      const b = await jobs.add('call', { tenant: 'B', n: -1 });
      const startedAt = Date.now();
      for (const worker of [connect({ store }), connect({ store })]) {
        const call = (_, { attempt }) => ran.push(attempt);
        // A machine that hands out jobs more slowly than this limit would never build a backlog.
        void worker.process('call', call, { concurrency: 8, rateLimit: { max: 10, windowMs: '1s', key } });
      }
      expect(await b.result()).toBeLessThan(360);
      expect(pickUps.get(-1)).toBe(1);

      await eventually(() => expect(ran.length).toBeGreaterThan(30));
      const windows = Math.floor((Date.now() - startedAt) / 1000) + 1;
      expect(ran.length).toBeLessThanOrEqual(10 * windows + 1);
      expect(new Set(ran)).toEqual(new Set([1]));
      // Asking again each window would have picked every waiting job up twice more by now.
      const total = [...pickUps.values()].reduce((sum, count) => sum + count);
      expect(total - 401).toBeLessThan(ran.length * 3);
    });

    it('shares a quota with other callers, by cost, and fails a job that could never pass', async () => {
      const limiter = new Limiter({ max: 10, windowMs: '30d' });
      const { jobs, worker } = pair();
      await worker.process('paid', () => 'ran', {
        rateLimit: { limiter, key: () => 'partner', cost: (n: number) => n },
      });
      await limiter.consume('partner', 5);
      await jobs.run('paid', 4);
      const over = await jobs.add('paid', 2);
      await expect(jobs.run('paid', 11)).rejects.toMatchObject(withCode('NEVER_PASSES'));
      expect(await jobs.get('paid', over.id)).toMatchObject({ state: 'delayed', attempts: 0 });
      expect((await limiter.check('partner', 0)).remaining).toBe(1);
    });

    it('runs a tick once among services, and skips ticks while the last one runs', async () => {
      const store = new MemoryStore();
      const finish = defer();
      const ticks = [];
      const tick = (_, { id }) =>
        ticks.push(Number(id.slice('tick-'.length))) === 1 ? finish.promise : undefined;
      for (const service of [connect({ store }), connect({ store }), connect({ store })]) {
        await service.process('beat', tick, { cron: '* * * * * *' });
      }
      await eventually(() => expect(Date.now()).toBeGreaterThan(ticks[0] + 1600));
      const whileRunning = [...ticks];
      finish.resolve();
      await eventually(() => expect(ticks.length).toBeGreaterThan(1));
      expect(whileRunning).toHaveLength(1);
      expect(new Set(ticks).size).toBe(ticks.length);
    });
  });
}
