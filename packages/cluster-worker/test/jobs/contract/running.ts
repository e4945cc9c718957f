import { defineJob, UnrecoverableError } from '@penstock/cluster-worker/core';
import { defer } from '@penstock/rate-limit/internal-base';
import { range } from '../job-setup.js';
import { NONE, reaches, withCode, type ContractContext } from './context.js';

/** What happens to a job between `add` and its result. */
export function describeRunning({ pair }: ContractContext) {
  describe('results', () => {
    it('runs a job in another service and keeps its result', async () => {
      const { jobs, worker } = pair();
      const render = defineJob<{ tenant: string }, string>('render');
      const job = await jobs.add(render, { tenant: 'a' });
      const waiting = {
        id: job.id,
        name: 'render',
        state: 'waiting',
        data: { tenant: 'a' },
        attempts: 0,
        progress: 0,
        logs: [],
        addedAt: expect.any(Number),
        runAt: expect.any(Number),
      };
      expect(await jobs.get(render, job.id)).toEqual(waiting);

      await worker.process(
        render,
        ({ tenant }, { id, name, attempt }) => `${tenant} ${id} ${name} ${attempt}`,
      );
      const result = `a ${job.id} render 1`;
      expect(await job.result()).toBe(result);
      expect(await job.result()).toBe(result);
      expect(await jobs.get(render, job.id)).toEqual({
        ...waiting,
        state: 'completed',
        attempts: 1,
        result,
        startedAt: expect.any(Number),
        finishedAt: expect.any(Number),
      });
      expect(await jobs.counts(render)).toEqual({ ...NONE, completed: 1 });
      expect(await jobs.get(render, 'unknown')).toBeUndefined();
      expect(await jobs.counts('unknown')).toEqual(NONE);
    });

    it('passes data and results through JSON', async () => {
      const { jobs, worker } = pair();
      await worker.process('echo', async (data) => data);
      await worker.process('date', () => new Date(0));
      await worker.process('nothing', () => {});
      const values = [null, 0, false, '', '"\\\n🙂', [], {}, 1.5, 'x'.repeat(300_000)];
      expect(await Promise.all(values.map((value) => jobs.run('echo', value)))).toEqual(values);
      expect(await jobs.run('echo', { at: new Date(0), gone: undefined })).toEqual({
        at: new Date(0).toJSON(),
      });
      expect([await jobs.run('echo'), await jobs.run('nothing')]).toEqual([null, null]);
      expect(await jobs.run('date')).toBe(new Date(0).toJSON());
    });

    it('rejects data with a BigInt or a cycle, and fails a job that returns one', async () => {
      const { jobs, worker } = pair();
      const cycle = { self: undefined };
      cycle.self = cycle;
      await expect(jobs.add('big', { n: 1n })).rejects.toThrow(
        /data of job "big" is not JSON: "n" is a bigint/,
      );
      await expect(jobs.run('big', cycle)).rejects.toThrow(/is not JSON.*circular/);
      await worker.process('big', () => 1n, { attempts: 3 });
      await expect(jobs.run('big', 0, { id: 'x' })).rejects.toMatchObject(withCode('NOT_JSON'));
      expect(await jobs.get('big', 'x')).toMatchObject({ state: 'failed', attempts: 1 });
    });

    it("carries an error's name, message, code and stack, and the text of a thrown string", async () => {
      const { jobs, worker } = pair();
      await worker.process('throw', (data) => {
        throw data ?? Object.assign(new RangeError('too \0 far'), { code: 'E_FAR' });
      });
      const error = {
        name: 'RangeError',
        message: 'too \uFFFD far',
        code: 'E_FAR',
        stack: expect.stringContaining('contract'),
      };
      await expect(jobs.run('throw', null, { id: 'a' })).rejects.toMatchObject(error);
      expect((await jobs.get('throw', 'a')).error).toEqual(error);
      await expect(jobs.run('throw', 'just text')).rejects.toThrow(/^just text$/);
    });

    it.each(['42', '0', 'order:42', 'wait', 'a%3Ab', '{x}', '__proto__', '🙂 b'])(
      'takes %j as an id and as a name',
      async (text) => {
        const { jobs, worker } = pair();
        await worker.process(text, (_, job) => job.id);
        expect(await jobs.run(text, null, { id: text })).toBe(text);
        expect(await jobs.get(text, text)).toMatchObject({ id: text, name: text, state: 'completed' });
      },
    );

    it('returns the same job for an id that is unfinished or kept', async () => {
      const { jobs, worker } = pair();
      const seen = [];
      const added = await Promise.all([
        jobs.add('once', 'first', { id: 42 }),
        jobs.add('once', 'second', { id: '42' }),
      ]);
      await worker.process('once', (data) => seen.push(data));
      expect(await Promise.all(added.map((job) => job.result()))).toEqual([1, 1]);
      expect(await jobs.run('once', 'third', { id: 42 })).toBe(1);
      expect(seen).toEqual(['first']);
    });

    it('keeps only keepFinished jobs, and says so of a result that is gone', async () => {
      const { jobs, worker } = pair({ keepFinished: 2 });
      await worker.process('few', (n: number) => (n % 2 ? Promise.reject(new Error('odd')) : n));
      const first = await jobs.add('few', 0, { id: 'a' });
      for (const n of range(8)) await jobs.run('few', n).catch(() => {});
      expect(await jobs.counts('few')).toEqual({ ...NONE, completed: 2, failed: 2 });
      await expect(first.result()).rejects.toMatchObject(withCode('JOB_GONE'));
    });

    it('gives run its result even when nothing is kept', async () => {
      const { jobs, worker } = pair({ keepFinished: 0 });
      await worker.process('none', (n: number) => (n < 0 ? Promise.reject(new Error('below')) : n), {
        concurrency: 8,
      });
      expect(await Promise.all(range(100).map((n) => jobs.run('none', n)))).toEqual(range(100));
      await expect(jobs.run('none', -1)).rejects.toThrow('below');
    });

    it('ends a wait on timeoutMs and on close, and leaves the job', async () => {
      const { jobs, worker } = pair();
      const job = await jobs.add('slow');
      await expect(job.result({ timeoutMs: 5 })).rejects.toMatchObject(withCode('RESULT_TIMEOUT'));
      const waiting = job.result().catch((error) => error);
      await jobs.close();
      expect(await waiting).toMatchObject(withCode('CLOSED'));
      await expect(jobs.add('slow')).rejects.toMatchObject(withCode('CLOSED'));
      expect(await worker.counts('slow')).toEqual({ ...NONE, waiting: 1 });
    });
  });

  describe('order', () => {
    it('runs and lists lower priorities first, and equals in order', async () => {
      const { jobs, worker } = pair();
      const priorities = [5, 0, 1, 5, 0, 2_097_151, 1];
      await Promise.all(priorities.map((priority, index) => jobs.add('line', index, { priority })));
      const order = [1, 4, 2, 6, 0, 3, 5];
      const listed = async (state, limit?) =>
        (await jobs.list('line', state, { limit })).map((job) => job.data);
      expect(await listed('waiting')).toEqual(order);
      expect(await listed('waiting', 3)).toEqual(order.slice(0, 3));

      const ran = [];
      await worker.process(
        'line',
        (index) => new Promise((resolve) => setTimeout(resolve, 3, ran.push(index))),
      );
      await reaches(jobs, 'line', { completed: 7 });
      expect(ran).toEqual(order);
      expect(await listed('completed', 2)).toEqual([5, 3]);
    });

    it('keeps many quick jobs in order', async () => {
      const { jobs, worker } = pair();
      const ran = [];
      await worker.process('quick', (n) => void ran.push(n));
      await Promise.all(range(300).map((n) => jobs.run('quick', n)));
      expect(ran).toEqual(range(300));
    });

    it('holds a job for its delay, also one of 30 days', async () => {
      const { jobs, worker } = pair();
      await worker.process('later', () => Date.now());
      await jobs.add('later', 'far', { delayMs: '30d' });
      await jobs.add('later', 'near', { delayMs: '1d' });
      const addedAt = Date.now();
      expect(await jobs.run('later', null, { delayMs: 150 })).toBeGreaterThanOrEqual(addedAt + 150);
      expect(await jobs.counts('later')).toEqual({ ...NONE, delayed: 2, completed: 1 });
      expect((await jobs.list('later', 'delayed')).map((job) => job.data)).toEqual(['near', 'far']);
    });
  });

  describe('attempts', () => {
    it('tries again after a wait that doubles', async () => {
      const { jobs, worker } = pair();
      const times = [];
      const flaky = (_, { attempt }) =>
        times.push(Date.now()) < 3 ? Promise.reject(new Error('no')) : attempt;
      await worker.process('flaky', flaky, { attempts: 5, backoffMs: 40 });
      expect(await jobs.run('flaky', null, { id: 'a' })).toBe(3);
      expect(times[1] - times[0]).toBeGreaterThanOrEqual(40);
      expect(times[2] - times[1]).toBeGreaterThanOrEqual(80);
      expect(await jobs.get('flaky', 'a')).toEqual({
        id: 'a',
        name: 'flaky',
        state: 'completed',
        data: null,
        attempts: 3,
        progress: 0,
        result: 3,
        logs: [],
        addedAt: expect.any(Number),
        runAt: expect.any(Number),
        startedAt: expect.any(Number),
        finishedAt: expect.any(Number),
      });
    });

    it('fails after the last attempt or on UnrecoverableError, and retry starts afresh', async () => {
      const { jobs, worker } = pair();
      let mended = false;
      const broken = (forGood, { attempt }) => {
        if (mended) return attempt;
        throw forGood ? new UnrecoverableError('never') : new Error(`attempt ${attempt}`);
      };
      await worker.process('broken', broken, { attempts: 3, backoffMs: 0 });
      const job = await jobs.add('broken', false);
      await expect(job.result()).rejects.toThrow('attempt 3');
      await expect(jobs.run('broken', true, { id: 'b' })).rejects.toMatchObject({
        name: 'UnrecoverableError',
      });
      expect(await jobs.get('broken', 'b')).toMatchObject({ state: 'failed', attempts: 1 });

      mended = true;
      expect(await jobs.retry('broken', job.id)).toBe(true);
      expect(await job.result()).toBe(1);
      expect([await jobs.retry('broken', job.id), await jobs.retry('broken', 'unknown')]).toEqual([
        false,
        false,
      ]);
    });

    it('fails an attempt on timeoutMs, and keeps the slot until the handler returns', async () => {
      const { jobs, worker } = pair();
      const stuck = defer();
      const signals = [];
      const deaf = (hangs, { signal }) => (hangs ? (signals.push(signal), stuck.promise) : 'done');
      await worker.process('deaf', deaf, { timeoutMs: 200 });
      const [first, second] = await Promise.all([jobs.add('deaf', true), jobs.add('deaf', false)]);
      await expect(first.result()).rejects.toMatchObject(withCode('JOB_TIMEOUT'));
      expect(signals[0].reason).toMatchObject(withCode('JOB_TIMEOUT'));
      await expect(second.result({ timeoutMs: 100 })).rejects.toMatchObject(withCode('RESULT_TIMEOUT'));
      expect(await jobs.counts('deaf')).toEqual({ ...NONE, waiting: 1, failed: 1 });

      stuck.resolve();
      expect(await second.result()).toBe('done');
      expect((await jobs.get('deaf', first.id)).state).toBe('failed');
    });
  });
}
