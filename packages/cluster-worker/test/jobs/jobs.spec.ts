import { eventually } from '#support/eventually';
import { jest } from '@jest/globals';
import { createJobs } from '@penstock/cluster-worker/core';
import { defer } from '@penstock/rate-limit/internal-base';
import { AsyncLocalStorage } from 'node:async_hooks';
import { firstValueFrom, from, toArray } from 'rxjs';
import { aborted, collect, range, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
afterEach(() => jest.useRealTimers());
const fakeTimers = () =>
  jest.useFakeTimers({ doNotFake: ['setImmediate', 'clearImmediate', 'nextTick', 'queueMicrotask'] });

describe('bad input', () => {
  it.each([
    [{ engine: 'bull' }, /"engine" must be one of "embedded", "bullmq"/],
    [{ engine: 'bullmq' }, /needs a server, but the store is memory/],
    [{ engine: 'bullmq', file: 'jobs.db' }, /"file" is for engine: "embedded"/],
    [{ connection: 'redis://127.0.0.1:1' }, /"connection" is for engine: "bullmq"/],
    [{ engine: 'bullmq', connection: 'mysql://user:secret@host' }, /"connection" must be.*\/\/\*\*\*@host/],
    [{ keepFinshed: 5 }, /Did you mean "keepFinished"/],
  ])('refuses createJobs(%j)', (options, message) => {
    expect(() => createJobs(options as never)).toThrow(message);
  });

  it.each([
    [{ concurrency: 0 }, /jobs.process\("a"\): "concurrency" must be a whole number, at least 1/],
    [{ timeout: 5 }, /Did you mean "timeoutMs"/],
    [{ timeZone: 'UTC' }, /"timeZone" is for "cron"/],
    [{ rateLimit: {} }, /"rateLimit" needs a limit/],
    [{ rateLimit: { max: 5, ttl: 1000 } }, /"rateLimit.ttl". Did you mean "windowMs"/],
    [{ rateLimit: { max: 5, limiter: 'api' } }, /both "limiter" and "max"/],
    [{ rateLimit: { limiter: 'api' } }, /"rateLimit.limiter" must be a Limiter/],
    [{ rateLimit: { max: 5, burstCapacity: 9 } }, /jobs.process\("a"\).*token-bucket/],
  ])("refuses a handler's %j", (options, message) => {
    expect(() => jobSetup.jobs().process('a', () => {}, options as never)).toThrow(message);
  });

  it('refuses bad arguments, and a second handler', async () => {
    const jobs = jobSetup.jobs();
    await expect(jobs.add('')).rejects.toThrow("jobs.add: a job's name must be text");
    await expect(jobs.run(undefined)).rejects.toThrow("jobs.run: a job's name must be text");
    await expect(jobs.add('a', 1, { id: 'a\nb' })).rejects.toThrow("a job's id must be");
    await expect(jobs.add('a', 1, { priority: -1 })).rejects.toThrow('"priority" must be');
    await expect(jobs.add('a', 1, { delay: 1 } as never)).rejects.toThrow('Did you mean "delayMs"?');
    await expect(jobs.add('a', 'x'.repeat(8 * 1024 * 1024))).rejects.toThrow('the most is 8 MiB');
    for (const lossy of [NaN, { n: NaN }, { run() {} }, new Map(), { deep: [new Set()] }]) {
      await expect(jobs.add('a', lossy)).rejects.toMatchObject({ code: 'PENSTOCK_NOT_JSON' });
    }
    await expect(jobs.list('a', 'faild' as never)).rejects.toThrow('Did you mean "failed"?');
    await expect(jobs.setConcurrency('a', 0)).rejects.toThrow('"concurrency" must be');
    await expect(collect(jobs.map('a', 5 as never))).rejects.toThrow('the inputs must be iterable');
    await jobs.process('a', () => {});
    expect(() => jobs.process('a', () => {})).toThrow('has a handler already');
  });

  it('fails a job whose rateLimit key throws or is missing, instead of running it unlimited', async () => {
    const jobs = jobSetup.jobs();
    await jobs.process('a', () => 'ran', {
      rateLimit: { max: 1, key: (data: { tenant: string }) => data.tenant },
    });
    await expect(jobs.run('a', null)).rejects.toMatchObject({ name: 'TypeError' });
    await expect(jobs.run('a', {})).rejects.toThrow(/key/);
  });
});

describe('bounds', () => {
  it('rejects beyond maxWaiting, over all names, until there is room again', async () => {
    const jobs = jobSetup.jobs({ maxWaiting: 2 });
    const [first] = await Promise.all([jobs.add('a'), jobs.add('b', null, { delayMs: '1h' })]);
    await expect(jobs.run('c')).rejects.toThrow('2 jobs are waiting (maxWaiting)');
    await jobs.add('a', null, { id: first.id });
    await jobs.cancel('a', first.id);
    await jobs.add('c');
  });

  it('drops finished jobs to stay within maxBytes, and only then rejects', async () => {
    const jobs = jobSetup.jobs({ maxBytes: 35_000 });
    const data = 'é'.repeat(5000);
    await jobs.process('done', () => {});
    for (const id of range(5)) await jobs.run('done', data, { id });
    expect((await jobs.list('done', 'completed')).map(({ id }) => id)).toEqual(['4', '3', '2']);
    await Promise.all(range(3).map(() => jobs.add('waits', data)));
    await expect(jobs.add('waits', data)).rejects.toThrow('(maxBytes)');
    expect((await jobs.counts('done')).completed).toBe(0);
  });

  it('rejects a thousand-and-first name', async () => {
    const jobs = jobSetup.jobs();
    await Promise.all(range(1000).map((n) => jobs.add(`job${n}`)));
    await expect(jobs.add('more')).rejects.toMatchObject({ code: 'PENSTOCK_TOO_MANY_JOB_NAMES' });
  });
});

describe('log lines', () => {
  it('warns once in the cluster about a name that no process handles, with the nearest known one', async () => {
    fakeTimers();
    const connect = jobSetup.primary();
    const [one, other, worker] = [connect(), connect(), connect()];
    await worker.process('render', () => {});
    await Promise.all([one.add('rendr'), one.add('rendr'), other.add('rendr'), other.run('render')]);
    jest.advanceTimersByTime(3000);
    jest.useRealTimers();
    await eventually(() => expect(jobSetup.lines).not.toEqual([]));
    expect((await other.counts('rendr')).waiting).toBe(3);
    expect(jobSetup.lines).toEqual([
      'No process handles job "rendr", so it waits. Did you mean "render"? [PENSTOCK_JOB_UNHANDLED]',
    ]);
  });

  it('says how many jobs a stop has dropped, and logs a run of failures once, on one line', async () => {
    fakeTimers();
    const jobs = jobSetup.jobs();
    await jobs.process('bad', () => Promise.reject(new Error('two\nlines')));
    await Promise.allSettled(range(50).map((id) => jobs.run('bad', null, { id })));
    await Promise.all([jobs.add('idle'), jobs.add('idle', null, { delayMs: 5 })]);
    await jobs.close();
    expect(jobSetup.lines).toEqual([
      'Job "bad" with id "0" failed: "two\\nlines" [PENSTOCK_JOB_FAILED]',
      expect.stringMatching(/^Dropped 2 unfinished jobs/),
    ]);
  });
});

describe('quick jobs, which are fetched ahead', () => {
  /** A worker that has seen enough quick jobs, and whose handler then waits where the data says so. */
  async function warmedUp() {
    const connect = jobSetup.primary();
    const [jobs, worker, ran, hold] = [connect(), connect(), [], defer()];
    jobSetup.cleanups.push(hold.resolve);
    fakeTimers();
    await worker.process('q', (data) => (ran.push(data), data === 'hold' ? hold.promise : undefined));
    await Promise.all(range(100).map(() => jobs.run('q')));
    ran.length = 0;
    await Promise.all(['hold', 'a', 'b'].map((id) => jobs.add('q', id, { id })));
    expect(await jobs.counts('q')).toMatchObject({ active: 1, waiting: 2 });
    expect((await jobs.get('q', 'a')).state).toBe('active');
    return { connect, jobs, ran, hold };
  }

  it('do not start once pause has resolved', async () => {
    const { jobs, ran, hold } = await warmedUp();
    await jobs.pause('q');
    hold.resolve();
    await jobs.run('q', null, { id: 'hold' });
    expect([ran, (await jobs.list('q', 'waiting')).map(({ id }) => id)]).toEqual([['hold'], ['a', 'b']]);
  });

  it('do not start once they are cancelled', async () => {
    const { jobs, ran, hold } = await warmedUp();
    await jobs.cancel('q', 'a');
    hold.resolve();
    await jobs.run('q', 'c');
    expect(ran).toEqual(['hold', 'b', 'c']);
  });

  it('go to an idle worker when a slow one is in their way', async () => {
    const { connect, jobs } = await warmedUp();
    await connect().process('q', () => 'elsewhere');
    jest.advanceTimersByTime(100);
    expect(await jobs.run('q', null, { id: 'b' })).toBe('elsewhere');
  });
});

describe('map', () => {
  it('pulls no more than `concurrency` ahead of the loop, and reports progress', async () => {
    const jobs = jobSetup.jobs();
    await jobs.process('same', (n) => n, { concurrency: 100 });
    let [pulled, taken, furthest, last] = [0, 0, 0, undefined];
    function* inputs() {
      while (pulled < 5000) yield pulled++ === 9 ? 9n : pulled;
    }
    for await (const result of jobs.map('same', inputs(), {
      concurrency: 16,
      onProgress: (progress) => (last = progress),
    })) {
      furthest = Math.max(furthest, pulled - taken++);
      if (result.error) expect(result.input).toBe(9n);
    }
    expect([furthest, last]).toEqual([16, { done: 5000, failed: 1, total: 5000 }]);
  });

  it("yields while its source waits, and throws the source's error after the results before it", async () => {
    const jobs = jobSetup.jobs();
    await jobs.process('same', (n) => n);
    const [more, values] = [defer(), []];
    async function* inputs() {
      yield 1;
      await more.promise;
      yield 2;
      throw new Error('source broke');
    }
    const loop = async () => {
      for await (const { value } of jobs.map('same', inputs())) more.resolve(void values.push(value));
    };
    await expect(loop()).rejects.toThrow('source broke');
    expect(values).toEqual([1, 2]);
  });

  it('closes its source when the loop is left, and ends when the service closes', async () => {
    const jobs = jobSetup.jobs();
    await jobs.process('same', (n) => n);
    let closed = 0;
    function* endless() {
      try {
        for (;;) yield 1;
      } finally {
        closed++;
      }
    }
    for await (const { value } of jobs.map('same', endless())) if (value) break;
    const cutShort = collect(jobs.map('same', endless())).catch((error) => error.code);
    await jobs.close();
    expect([await cutShort, closed]).toEqual(['PENSTOCK_CLOSED', 2]);
  });
});

it("serves events$ to rxjs's from and to for await, until it closes", async () => {
  const jobs = jobSetup.jobs();
  const streams = Promise.all([firstValueFrom(from(jobs.events$).pipe(toArray())), collect(jobs.events$)]);
  await jobs.process('a', () => 1);
  await jobs.run('a');
  await jobs.close();
  expect((await streams).map((events) => events.map(({ type }) => type).join())).toEqual([
    'completed,drained',
    'completed,drained',
  ]);
});

it('tells a listener of each attempt in this process', async () => {
  fakeTimers();
  const [jobs, reports] = [jobSetup.jobs(), []];
  const stop = jobs.runtime.runner.onAttempt((report) => reports.push(report));
  const job = await jobs.add('a');
  jest.advanceTimersByTime(70);
  const handler = (_, { attempt }) => {
    jest.advanceTimersByTime(30);
    if (attempt === 1) throw new Error('once');
  };
  await jobs.process('a', handler, { attempts: 2, backoffMs: 0 });
  await job.result();
  stop();
  await jobs.run('a');
  expect(reports).toEqual([
    { name: 'a', outcome: 'retrying', durationMs: 30, waitMs: 70 },
    { name: 'a', outcome: 'completed', durationMs: 30, waitMs: 0 },
  ]);
});

it('fails a handler that has held the thread beyond its timeoutMs', async () => {
  fakeTimers();
  const jobs = jobSetup.jobs();
  await jobs.process('a', () => jest.advanceTimersByTime(11), { timeoutMs: 10 });
  await expect(jobs.run('a')).rejects.toMatchObject({ code: 'PENSTOCK_JOB_TIMEOUT' });
});

it('aborts a job that outlasts the close, and gives it back without using an attempt', async () => {
  const connect = jobSetup.primary();
  const [jobs, worker, started] = [connect(), connect(), defer<AbortSignal>()];
  await worker.process('a', (_, { signal }) => (started.resolve(signal), aborted(signal)));
  const job = await jobs.add('a');
  const signal = await started.promise;
  fakeTimers();
  const closing = worker.close();
  jest.advanceTimersByTime(15_000);
  await closing;
  expect(signal.reason).toMatchObject({ code: 'PENSTOCK_JOB_INTERRUPTED' });
  expect(await jobs.get('a', job.id)).toMatchObject({ state: 'waiting', attempts: 0 });
});

it("runs a handler outside the adder's async context", async () => {
  const [jobs, storage] = [jobSetup.jobs(), new AsyncLocalStorage()];
  await storage.run('boot', () => jobs.process('a', () => storage.getStore() ?? 'none'));
  expect(await storage.run('request', () => jobs.run('a'))).toBe('none');
  storage.disable();
});

it("runs a job only in its role, which is the service's unless it names its own", async () => {
  const connect = jobSetup.primary();
  for (const role of ['web', 'jobs']) {
    const worker = connect({ role: 'jobs' }, role);
    await Promise.all([worker.process('a', () => role), worker.process('b', () => role, { role: 'web' })]);
  }
  const [jobs, alone] = [connect(), jobSetup.jobs({ role: 'jobs' })];
  await alone.process('a', () => 'no cluster');
  const results = await Promise.all([...'aabb'].map((name) => jobs.run(name)));
  expect([...results, await alone.run('a')]).toEqual(['jobs', 'jobs', 'web', 'web', 'no cluster']);
});
