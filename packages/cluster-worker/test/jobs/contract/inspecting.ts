import { eventually } from '#support/eventually';
import { MemoryStore } from '@penstock/rate-limit/core';
import { MAX_LOG_LINES } from '../../../src/jobs/engine.js';
import { readQueues } from '../../../src/metrics/queue-summaries.js';
import { range } from '../job-setup.js';
import { dataOf, heldJobs, NONE, reaches, setClockBack, type ContractContext } from './context.js';

/** On BullMQ, Penstock's notes share the job's log, and look like the first of these. */
const IMITATIONS = ['', ' ', '\\', 'penstock/1 '].flatMap((start) => [
  `${start}penstock/1 {"deaths":3,"stalls":0,"isCancelled":true}`,
  `${start}penstock/1 not JSON`,
]);

/** What `get`, `list` and `names` tell. */
export function describeInspecting({ jobSetup, connect, pair }: ContractContext) {
  describe('logs', () => {
    it('keeps the lines of all attempts as they were given, complete when the result arrives', async () => {
      const { jobs, worker } = pair();
      const lines = ['', 'two\nlines', '"\\ 🙂', '{"a":1}', 'same', 'same'];
      const chatty = (_, job) => {
        for (const line of [`attempt ${job.attempt}`, ...lines]) job.log(line);
        if (job.attempt === 1) throw new Error('no');
      };
      await worker.process('chatty', chatty, { attempts: 2, backoffMs: 0 });
      await jobs.run('chatty', null, { id: 'a' });
      expect((await jobs.get('chatty', 'a')).logs).toEqual(['attempt 1', ...lines, 'attempt 2', ...lines]);
      expect((await jobs.list('chatty', 'completed'))[0].logs).toBeUndefined();

      await jobs.remove('chatty', 'a');
      await jobs.add('chatty', null, { id: 'a', delayMs: '1h' });
      expect((await jobs.get('chatty', 'a')).logs).toEqual([]);
    });

    it("keeps the newest lines, which neither evict nor imitate the engine's own notes", async () => {
      const jobs = connect({ store: new MemoryStore() });
      const lines = [...range(MAX_LOG_LINES).map(String), ...IMITATIONS];
      const flood = (_, job) => {
        if (job.attempt === 1) for (const line of lines) job.log(line);
        throw new Error(`attempt ${job.attempt}`);
      };
      await jobs.process('flood', flood);
      const job = await jobs.add('flood', null, { attempts: 3, backoffMs: 0 });
      await expect(job.result()).rejects.toThrow('attempt 3');
      expect(await jobs.get('flood', job.id)).toMatchObject({
        attempts: 3,
        logs: lines.slice(-MAX_LOG_LINES),
      });
    });
  });

  describe('the oldest waiting job', () => {
    const HOUR_MS = 3_600_000;
    const hoursWaited = async (jobs, name) =>
      Math.round((await readQueues(jobs, [name]))[0].oldestWaitingMs / HOUR_MS);
    async function hoursAgo(hours: number, act: () => Promise<unknown>) {
      const restoreClock = setClockBack(hours * HOUR_MS);
      await act().finally(restoreClock);
    }

    it('is found at any priority, and is never a delayed one', async () => {
      const jobs = connect();
      await hoursAgo(9, () => jobs.add('aged', null, { delayMs: '20h' }));
      expect(await jobs.runtime.engine.waitingSince('aged')).toBeUndefined();
      const added = { a: [4, 7], b: [3, 2_000_000], c: [2, 1], d: [1, 0], e: [0, 7] };
      for (const [id, [hours, priority]] of Object.entries(added))
        await hoursAgo(hours, () => jobs.add('aged', null, { id, priority }));

      for (const [id, [hours]] of Object.entries(added)) {
        expect(await hoursWaited(jobs, 'aged')).toBe(hours);
        await jobs.remove('aged', id);
      }
    });

    it('has waited since its `retry`, or since its add if its `runAt` had passed', async () => {
      const jobs = connect();
      await hoursAgo(5, () => jobs.add('aged', null, { id: 'a' }));
      await jobs.process('aged', () => Promise.reject(new Error('no')));
      await reaches(jobs, 'aged', { failed: 1 });
      await jobs.pause('aged');
      await jobs.retry('aged', 'a');
      await jobs.add('late', null, { runAt: Date.now() - 5 * HOUR_MS });
      expect([await hoursWaited(jobs, 'aged'), await hoursWaited(jobs, 'late')]).toEqual([0, 0]);
    });
  });

  describe('times and pages', () => {
    it('tells when a job was added, due, started and finished', async () => {
      const jobs = connect();
      const held = heldJobs(jobSetup);
      const before = Date.now();
      const job = await jobs.add('timed', 'a', { delayMs: 20 });
      const added = await jobs.get('timed', job.id);
      expect([added.startedAt, added.finishedAt]).toEqual([undefined, undefined]);

      await jobs.process('timed', held.handler);
      await held.haveStarted('a');
      await eventually(async () => expect((await jobs.get('timed', job.id)).startedAt).toBeDefined());
      expect((await jobs.get('timed', job.id)).finishedAt).toBeUndefined();
      held.finishAll();
      await job.result();
      const { addedAt, runAt, startedAt, finishedAt } = await jobs.get('timed', job.id);
      expect([addedAt, runAt]).toEqual([added.addedAt, added.addedAt + 20]);
      const times = [before, addedAt, runAt, startedAt, finishedAt, Date.now()];
      expect(times).toEqual([...times].sort((a, b) => a - b));
      expect(await jobs.list('timed', 'completed')).toMatchObject([
        { addedAt, runAt, startedAt, finishedAt },
      ]);
    });

    it('keeps `runAt` through a backoff, and forgets `finishedAt` on `retry`', async () => {
      const jobs = connect();
      await jobs.process('timed', () => Promise.reject(new Error('no')), { attempts: 2, backoffMs: 10 });
      await expect(jobs.run('timed', null, { id: 'a' })).rejects.toThrow('no');
      const failed = await jobs.get('timed', 'a');
      expect(failed.runAt).toBe(failed.addedAt);
      expect(failed.startedAt).toBeGreaterThanOrEqual(failed.addedAt + 10);
      expect(failed.finishedAt).toBeGreaterThanOrEqual(failed.startedAt);
      await jobs.pause('timed');
      await jobs.retry('timed', 'a');
      expect((await jobs.get('timed', 'a')).finishedAt).toBeUndefined();
    });

    it('counts the finished jobs by when they ended', async () => {
      const jobs = connect();
      await jobs.process('timed', (fails) => fails && Promise.reject(new Error('no')));
      await Promise.allSettled([false, false, true].map((fails) => jobs.run('timed', fails)));
      const [{ finishedAt }] = await jobs.list('timed', 'failed');
      const count = (from, stepMs) => jobs.runtime.engine.countFinished('timed', { from, stepMs, steps: 3 });
      expect(await count(finishedAt - 90_000, 60_000)).toEqual({ completed: [0, 2, 0], failed: [0, 1, 0] });
      expect((await count(finishedAt - 1, 1)).failed).toEqual([0, 1, 0]);
      for (const from of [finishedAt - 3, finishedAt + 1])
        expect((await count(from, 1)).failed).toEqual([0, 0, 0]);
    });

    it('lists each state in pages, across priorities, and knows the names', async () => {
      const { jobs, worker } = pair();
      const pagesOf = async (state) => {
        const pages = [0, 3, 6, 9].map((offset) => jobs.list('paged', state, { limit: 3, offset }));
        return (await Promise.all(pages)).map(dataOf);
      };
      await jobs.addMany('paged', [
        ...[4, 5, 6, 0, 1, 2, 3].map((data) => ({ data, priority: data < 4 ? 0 : data })),
        ...[6, 5, 4, 3, 2, 1, 0].map((data) => ({ data, delayMs: (data + 1) * 3_600_000 })),
      ]);
      expect(await pagesOf('waiting')).toEqual([[0, 1, 2], [3, 4, 5], [6], []]);
      expect(await pagesOf('delayed')).toEqual([[0, 1, 2], [3, 4, 5], [6], []]);

      await worker.process('paged', () => new Promise((resolve) => setTimeout(resolve, 3)));
      await reaches(jobs, 'paged', { ...NONE, delayed: 7, completed: 7 });
      expect(await pagesOf('completed')).toEqual([[6, 5, 4], [3, 2, 1], [0], []]);

      await worker.process('only:handled', () => {});
      await jobs.list('only looked at', 'waiting');
      await eventually(async () => expect(await jobs.names()).toEqual(['only:handled', 'paged']));
    });
  });
}
