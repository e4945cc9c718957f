import { eventually } from '#support/eventually';
import type { JobHook } from '@penstock/cluster-worker/core';
import { AsyncLocalStorage } from 'node:async_hooks';
import { range } from '../job-setup.js';
import { NONE, type ContractContext } from './context.js';

/** `hooks`, and the async context that a job runs in. */
export function describeHooks({ connect, pair }: ContractContext) {
  const tenants = new AsyncLocalStorage<string>();
  afterAll(() => tenants.disable());
  const carryTenant: JobHook<string> = {
    name: 'tenant',
    capture: () => tenants.getStore(),
    around: (_, next, tenant) => (tenant === undefined ? next() : tenants.run(tenant, next)),
  };

  describe('hooks', () => {
    it('wraps the add and each attempt, the first hook outermost', async () => {
      const calls = [];
      const hookNamed = (name: string): JobHook => ({
        name,
        aroundAdd: (job, next) => (calls.push(`${name} adds ${job.name}`), next()),
        capture: (job) => (calls.push(`${name} captures`), { by: name, of: job.name }),
        async around(job, next, captured) {
          calls.push([name, job.attempt, captured]);
          return `${name}(${await next()})`;
        },
      });
      const { jobs, worker } = pair({ hooks: [hookNamed('outer'), hookNamed('inner')] });
      const flaky = (data, { attempt }) => (attempt === 1 ? Promise.reject(new Error('no')) : data);
      await worker.process('wrapped', flaky, { attempts: 2, backoffMs: 0 });
      expect(await jobs.run('wrapped', 'data')).toBe('outer(inner(data))');

      expect(calls.slice(0, 4).filter((call) => call.includes('adds'))).toEqual([
        'outer adds wrapped',
        'inner adds wrapped',
      ]);
      expect(calls.indexOf('inner captures')).toBeGreaterThan(calls.indexOf('inner adds wrapped'));
      expect(calls.slice(4)).toEqual(
        [1, 2].flatMap((attempt) => ['outer', 'inner'].map((by) => [by, attempt, { by, of: 'wrapped' }])),
      );
    });

    it("carries each caller's context beside the data, through every way to add", async () => {
      const { jobs, worker } = pair({ hooks: [carryTenant] });
      const debounce = (waitMs) => ({ debounce: { key: 'page', waitMs } });
      const handles = await Promise.all([
        tenants.run('a', () => jobs.add('who', { n: 1 })),
        tenants.run('b', async () => (await jobs.addMany('who', [{}, {}]))[1]),
        jobs.add('who', { captured: { tenant: 'forged' } }),
        tenants.run('superseded', () => jobs.add('who', null, debounce('1h'))),
      ]);
      await tenants.run('c', () => jobs.add('who', null, debounce(0)));
      await worker.process('who', () => tenants.getStore() ?? 'nobody', { concurrency: 3 });
      expect(await Promise.all(handles.map((handle) => handle.result()))).toEqual(['a', 'b', 'nobody', 'c']);
      expect(await tenants.run('d', () => jobs.run('who'))).toBe('d');
      expect((await jobs.get('who', handles[0].id)).data).toEqual({ n: 1 });
    });

    it('adds nothing if a hook throws or captures what is not JSON, and fails the attempt if `around` throws', async () => {
      const failOn = (step: string, { name }) => {
        if (name === step) throw new Error(`No ${step}`);
      };
      const hook: JobHook = {
        name: 'strict',
        aroundAdd: (job, next) => (failOn('aroundAdd', job), next()),
        capture: (job) => (failOn('capture', job), job.name === 'bigint' ? 1n : null),
        around: (job, next) => (failOn('around', job), next()),
      };
      const jobs = connect({ hooks: [hook] });
      for (const name of ['aroundAdd', 'capture', 'bigint']) {
        await expect(jobs.add(name)).rejects.toThrow(name === 'bigint' ? 'not JSON' : `No ${name}`);
        expect(await jobs.counts(name)).toEqual(NONE);
      }
      await jobs.process('around', () => 'ran');
      await expect(jobs.run('around')).rejects.toThrow('No around');
    });
  });

  describe('a clean context', () => {
    it('starts each attempt with no context of an earlier job, of the caller, or of `process`', async () => {
      const jobs = connect();
      const seen = [];
      const enter = async (n: number, { attempt }) => {
        seen.push(tenants.getStore());
        tenants.enterWith(`tenant ${n}`);
        if (n % 2 === 1) await Promise.resolve();
        if (attempt === 1 && n % 3 === 0) throw new Error('no');
      };
      const options = { concurrency: 2, attempts: 2, backoffMs: 0 };
      await tenants.run('of process', () => jobs.process('enter', enter, options));
      await tenants.run('of the caller', () => Promise.all(range(9).map((n) => jobs.run('enter', n))));
      await jobs.run('enter', 1, { delayMs: 5 });
      await eventually(() => expect(seen).toEqual(range(13).map(() => undefined)));
      expect(tenants.getStore()).toBeUndefined();
    });
  });
}
