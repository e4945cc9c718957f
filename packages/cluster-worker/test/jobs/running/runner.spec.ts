import { eventually } from '#support/eventually';
import { jest } from '@jest/globals';
import { defer } from '@penstock/rate-limit/internal-base';
import { AsyncLocalStorage } from 'node:async_hooks';
import { join } from 'node:path';
import { aborted, range, useJobSetup } from '../job-setup.js';

const jobSetup = useJobSetup();
const linesWith = (code: string) => jobSetup.lines.filter((line) => line.includes(code));
const fakeTimers = () =>
  jest.useFakeTimers({ doNotFake: ['setImmediate', 'clearImmediate', 'nextTick', 'queueMicrotask'] });
afterEach(() => jest.useRealTimers());

describe('async context', () => {
  const tenant = new AsyncLocalStorage();
  afterEach(() => tenant.disable());

  it('is clean in every callback, whatever the others have entered', async () => {
    const jobs = jobSetup.jobs();
    const seen = new Set();
    const enter = (place: string) => () => {
      seen.add(`${place}: ${tenant.getStore()}`);
      tenant.enterWith(place);
      return 1;
    };
    jobs.events$.subscribe(enter('listener'));
    const handler = (_data, job) => {
      enter('handler')();
      job.signal.addEventListener('abort', enter('abort'));
      return aborted(job.signal);
    };
    await jobs.process('a', handler, {
      timeoutMs: 1,
      maxConcurrent: { max: 1, key: enter('key') },
      rateLimit: { max: 100, windowMs: 1000, cost: enter('cost') },
      onFailed: enter('onFailed'),
    });
    await Promise.allSettled(range(3).map(() => tenant.run('caller', () => jobs.run('a'))));
    const places = ['abort', 'cost', 'handler', 'key', 'listener', 'onFailed'];
    expect([...seen].sort()).toEqual(places.map((place) => `${place}: undefined`));
  });

  it("is the handler's own in the `then` of what it returns", async () => {
    const jobs = jobSetup.jobs();
    await jobs.process('a', (name) => {
      tenant.enterWith(name);
      return { then: (resolve) => resolve(tenant.getStore()) };
    });
    expect(await Promise.all([jobs.run('a', 'A'), jobs.run('a', 'B')])).toEqual(['A', 'B']);
  });
});

describe('onFailed', () => {
  it('is called for a cancelled active job, after its signal, and the close waits for it', async () => {
    const jobs = jobSetup.jobs();
    const [started, called, cleanUp] = [defer(), defer<unknown[]>(), defer()];
    const order = [];
    await jobs.process('a', (_data, job) => (started.resolve(), aborted(job.signal)), {
      async onFailed(data, error, job) {
        called.resolve([data, (error as { code?: string }).code, job.signal.aborted]);
        await cleanUp.promise;
        order.push('cleaned up');
      },
    });
    const { id } = await jobs.add('a', 7);
    await started.promise;
    await jobs.cancel('a', id);
    expect(await called.promise).toEqual([7, 'PENSTOCK_JOB_CANCELLED', true]);
    const closing = jobs.close().then(() => order.push('closed'));
    for (let turn = 0; turn < 20; turn++) await new Promise(setImmediate);
    cleanUp.resolve();
    await closing;
    expect(order).toEqual(['cleaned up', 'closed']);
  });
});

it("fails a job by its handler's error, though a hook doesn't wait for `next`", async () => {
  const jobs = jobSetup.jobs({ hooks: [{ name: 'careless', around: (_job, next) => void next() }] });
  await jobs.process('a', () => new Promise((_, reject) => setImmediate(reject, new Error('late'))));
  await expect(jobs.run('a')).rejects.toThrow('late');
});

it('warns about a handler that holds its slot after a timeout, and not about one that returns', async () => {
  fakeTimers();
  const jobs = jobSetup.jobs();
  const stuck = defer();
  await jobs.process('stuck', () => stuck.promise, { timeoutMs: 100 });
  await jobs.process('polite', (_data, job) => aborted(job.signal), { timeoutMs: 100 });
  const results = Promise.allSettled([jobs.run('stuck'), jobs.run('polite')]);
  while ((await jobs.counts('polite')).active === 0);
  await jest.advanceTimersByTimeAsync(1200);
  await results;
  expect(linesWith('PENSTOCK_JOB_SLOT_HELD')).toEqual([expect.stringContaining('Job "stuck"')]);
  stuck.resolve();
});

it('warns once about jobs that wait under a name which has lost its handler', async () => {
  fakeTimers();
  const connect = jobSetup.primary();
  const old = connect();
  await Promise.all(['send-mail', 'emptied', 'paused'].map((name) => old.process(name, () => {})));
  await old.pause('paused');
  await Promise.all([old.add('send-mail', 1, { delayMs: '1h' }), old.add('paused')]);
  await jest.advanceTimersByTimeAsync(4000);

  const renamed = connect();
  await renamed.process('sendMail', () => {});
  await jest.advanceTimersByTimeAsync(4000);
  expect(jobSetup.lines).toEqual([]);
  await old.close();
  await jest.advanceTimersByTimeAsync(200_000);
  await eventually(() => expect(jobSetup.lines).toEqual([expect.stringMatching(/"send-mail".*UNHANDLED/)]));
});

describe('a job that awaits another while its process stops', () => {
  /** Starts a parent, which goes on once the service has begun to close. */
  async function closeDuring(jobs, parent: () => Promise<unknown>) {
    const [started, closing] = [defer(), defer()];
    await jobs.process('parent', () => (started.resolve(), closing.promise.then(parent)));
    await jobs.add('parent', null, { id: 'p' });
    await started.promise;
    const closed = jobs.close();
    closing.resolve();
    await closed;
  }

  it('finishes, with its children and theirs', async () => {
    const jobs = jobSetup.jobs();
    const results = [];
    await jobs.process('grandchild', (n: number) => n * 2);
    await jobs.process('child', async (n) => (await jobs.add('grandchild', n)).result());
    await closeDuring(jobs, async () => results.push(await jobs.run('child', 1), await jobs.run('child', 2)));
    expect(results).toEqual([2, 4]);
  });

  it('finishes if `unique` gives it a child that was added earlier', async () => {
    const jobs = jobSetup.jobs();
    const results = [];
    await jobs.process('child', (data) => data);
    await jobs.add('child', 'earlier', { unique: 'key', delayMs: 100 });
    await closeDuring(jobs, async () => results.push(await jobs.run('child', 'later', { unique: 'key' })));
    expect(results).toEqual(['earlier']);
  });

  it('goes back without using an attempt if nobody runs the child, also if it throws an error of its own', async () => {
    const file = join(jobSetup.folder(), 'jobs.db');
    const jobs = jobSetup.jobs({ file });
    await closeDuring(jobs, () => jobs.run('child').catch(() => Promise.reject(new Error('No child'))));
    const next = jobSetup.jobs({ file });
    expect(await next.get('parent', 'p')).toMatchObject({ state: 'waiting', attempts: 0 });
    expect(await next.counts('child')).toMatchObject({ waiting: 1 });
  });

  it('goes back together with its child if nobody runs the grandchild', async () => {
    const connect = jobSetup.primary();
    const jobs = connect();
    await jobs.process('child', () => jobs.run('grandchild'));
    await closeDuring(jobs, () => jobs.run('child'));
    const other = connect();
    for (const name of ['parent', 'child', 'grandchild']) {
      expect(await other.counts(name)).toMatchObject({ waiting: 1, failed: 0 });
    }
  });

  it('runs no other job that is ahead of the child', async () => {
    const connect = jobSetup.primary();
    const [jobs, other] = [connect(), connect()];
    const ran = [];
    await jobs.process('child', (data) => ran.push(data));
    await closeDuring(jobs, () => other.add('child', 'ahead').then(() => jobs.run('child', 'own')));
    expect(ran).toEqual([]);
    expect(await other.counts('child')).toMatchObject({ waiting: 2 });
    expect(await other.get('parent', 'p')).toMatchObject({ state: 'waiting', attempts: 0 });
  });
});
