import { eventually } from '#support/eventually';
import { RetryLaterError } from '@penstock/cluster-worker/core';
import { MemoryStore } from '@penstock/rate-limit/core';
import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../job-setup.js';
import { errorOf, heldJobs, NONE, reaches, withCode, type ContractContext } from './context.js';

/** The data `'a1'` has the key `'a'`. */
const key = (data: string) => data[0];
const itemsOf = (...data: unknown[]) => data.map((each) => ({ data: each }));

/** `maxConcurrent` over services that share a store. */
export function describeMaxConcurrent({ jobSetup, connect, pair }: ContractContext) {
  describe('maxConcurrent', () => {
    it('runs no more than `max` among services, and wakes the next job when a place comes free', async () => {
      const services = Object.values(pair({ store: new MemoryStore() }));
      let [running, most] = [0, 0];
      const work = async (_, { attempt }) => {
        most = Math.max(most, ++running);
        await sleep(1);
        running--;
        return attempt;
      };
      for (const each of services) await each.process('one', work, { concurrency: 4, maxConcurrent: 1 });
      // Were they woken only by the timer for dead holders, this many would outlast the test.
      const handles = await services[0].addMany('one', itemsOf(...range(40)));
      expect(await Promise.all(handles.map((handle) => handle.result()))).toEqual(range(40).map(() => 1));
      expect(most).toBe(1);
    });

    it('reports no `drained` while jobs wait for a place', async () => {
      const jobs = connect({ store: new MemoryStore() });
      const held = heldJobs(jobSetup);
      const events = [];
      jobs.events$.subscribe(({ type }) => events.push(type));
      await jobs.process('one', held.handler, { concurrency: 4, maxConcurrent: 1 });
      await jobs.add('one', 'a');
      await held.haveStarted('a');
      for (const [index, data] of ['b', 'c'].entries()) {
        await jobs.add('one', data);
        await reaches(jobs, 'one', { delayed: index + 1 });
      }
      held.finish('a');
      await held.haveStarted('a', 'b');
      held.finish('b');
      await eventually(() => expect(events).toEqual(['completed', 'completed']));
      held.finishAll();
      await eventually(() => expect(events).toEqual(['completed', 'completed', 'completed', 'drained']));
    });

    it('gives each key `max` places, oldest first, and a waiting job uses no slot and no attempt', async () => {
      const jobs = connect({ store: new MemoryStore() });
      const held = heldJobs(jobSetup);
      await jobs.process('sync', held.handler, { concurrency: 4, maxConcurrent: { max: 2, key } });
      await jobs.addMany('sync', itemsOf('a1', 'a2'));
      await held.haveStarted('a1', 'a2');
      for (const [index, data] of ['a3', 'a4', 'a5'].entries()) {
        await jobs.add('sync', data, { id: data, priority: 2 - index });
        await reaches(jobs, 'sync', { delayed: index + 1 });
      }
      await jobs.addMany('sync', itemsOf('b1', 'b2'));
      await held.haveStarted('a1', 'a2', 'b1', 'b2');
      expect((await jobs.get('sync', 'a4')).attempts).toBe(0);

      held.finish('a2');
      await held.haveStarted('a1', 'a2', 'b1', 'b2', 'a3');
      held.finishAll();
      await reaches(jobs, 'sync', { ...NONE, completed: 7 });
    });

    it('shares the places of a pool between names, and passes over a name that is paused', async () => {
      const { jobs, worker } = pair({ store: new MemoryStore() });
      const held = heldJobs(jobSetup);
      const pooled = { concurrency: 2, maxConcurrent: { max: 1, pool: 'video' } };
      await jobs.process('encode', held.handler, pooled);
      await worker.process('preview', held.handler, pooled);
      await worker.process('video', (data) => data, { maxConcurrent: 1 });
      await jobs.add('encode', 'first');
      await held.haveStarted('first');
      await jobs.add('encode', 'paused');
      await reaches(jobs, 'encode', { delayed: 1 });
      await jobs.add('preview', 'second');
      await reaches(jobs, 'preview', { delayed: 1 });
      expect(await jobs.run('video', 'not in the pool')).toBe('not in the pool');
      expect(held.started).toEqual(['first']);

      await jobs.pause('encode');
      held.finish('first');
      await held.haveStarted('first', 'second');
      await jobs.resume('encode');
      held.finishAll();
      await reaches(jobs, 'encode', { ...NONE, completed: 2 });
    });

    it('frees the place however an attempt ends, and fails a job whose key throws', async () => {
      const jobs = connect({ store: new MemoryStore() });
      const handler = (data: string) => {
        if (data === 'a later') throw new RetryLaterError('1h');
        if (data !== 'a fine') throw new Error('no');
      };
      await jobs.process('ends', handler, { concurrency: 4, maxConcurrent: { max: 1, key } });
      await expect(jobs.run('ends', null)).rejects.toMatchObject({ name: 'TypeError' });
      await jobs.addMany('ends', [
        { data: 'a failure' },
        { data: 'a backoff', attempts: 2, backoffMs: '1h' },
        { data: 'a later' },
        { data: 'a fine' },
      ]);
      await reaches(jobs, 'ends', { ...NONE, delayed: 2, failed: 2, completed: 1 });
      await jobs.run('ends', 'a fine');
    });

    it('keeps the place of a job that has timed out until its handler returns', async () => {
      const jobs = connect({ store: new MemoryStore() });
      const held = heldJobs(jobSetup);
      await jobs.process('deaf', held.handler, { concurrency: 2, maxConcurrent: 1, timeoutMs: 20 });
      await expect(jobs.run('deaf', 'stuck')).rejects.toMatchObject(withCode('JOB_TIMEOUT'));
      await jobs.add('deaf', 'next');
      await reaches(jobs, 'deaf', { delayed: 1 });
      expect(held.started).toEqual(['stuck']);
      held.finishAll();
      await held.haveStarted('stuck', 'next');
    });

    it('cancels, removes, deduplicates and debounces jobs that wait for a place', async () => {
      const jobs = connect({ store: new MemoryStore() });
      const held = heldJobs(jobSetup);
      await jobs.process('one', held.handler, { concurrency: 2, maxConcurrent: 1 });
      await jobs.add('one', 'holder');
      await held.haveStarted('holder');
      const debounce = { key: 'page', waitMs: 0 };
      const cancelled = errorOf(jobs.run('one', 'cancelled', { id: 'a' }));
      const [, unique, debounced] = await jobs.addMany('one', [
        { data: 'removed', id: 'b' },
        { data: 'unique', unique: 'key' },
        { data: 'old', debounce },
      ]);
      await reaches(jobs, 'one', { delayed: 4 });

      // A job that waits is tried now and then, and counts as active for that moment.
      await jobs.pause('one');
      await reaches(jobs, 'one', { active: 1 });
      expect([await jobs.cancel('one', 'a'), await jobs.remove('one', 'b')]).toEqual([true, true]);
      expect(await cancelled).toMatchObject(withCode('JOB_CANCELLED'));
      expect((await jobs.add('one', 'dropped', { unique: 'key' })).id).toBe(unique.id);
      await jobs.add('one', 'new', { debounce });
      await jobs.resume('one');
      held.finishAll();
      expect([await unique.result(), await debounced.result()]).toEqual(['unique', 'new']);
      await eventually(() => expect([...held.started].sort()).toEqual(['holder', 'new', 'unique']));
    });

    it("gives a pool's places to another name, while the name with the oldest jobs has no slot", async () => {
      const [jobs, held] = [connect(), heldJobs(jobSetup)];
      const maxConcurrent = { max: 2, pool: 'video' };
      await jobs.process('encode', held.handler, { concurrency: 1, maxConcurrent });
      await jobs.process('preview', (data) => (data === 'short' ? data : held.handler(data)), {
        concurrency: 3,
        maxConcurrent,
      });
      await jobs.addMany('preview', itemsOf('a', 'b'));
      await held.haveStarted('a', 'b');
      await jobs.addMany('encode', itemsOf(...range(40)));
      await reaches(jobs, 'encode', { delayed: 40 });
      await jobs.addMany('preview', itemsOf(...Array(20).fill('short')));
      await reaches(jobs, 'preview', { delayed: 20 });
      for (const data of ['a', 'b']) held.finish(data);
      await reaches(jobs, 'preview', { completed: 22 });
    });
  });
}
