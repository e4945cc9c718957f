import { eventually } from '#support/eventually';
import { RetryLaterError, UnrecoverableError } from '@penstock/cluster-worker/core';
import { inspect } from 'node:util';
import { errorOf, NONE, reaches, type ContractContext } from './context.js';

const fail = (_, { attempt }) => Promise.reject(new Error(`attempt ${attempt}`));

/** A job's own attempts, `RetryLaterError` and `onFailed`. */
export function describeFailing({ jobSetup, connect, pair }: ContractContext) {
  describe('failing', () => {
    it("lets a job's own `attempts` and `backoffMs` replace the handler's, also after `retry`", async () => {
      const { jobs, worker } = pair();
      await worker.process('own', fail, { attempts: 2, backoffMs: '1h' });
      await expect(jobs.run('own', null, { attempts: 1 })).rejects.toThrow('attempt 1');
      await expect(jobs.run('own', null, { backoffMs: 0 })).rejects.toThrow('attempt 2');
      const job = await jobs.add('own', { n: 1 }, { attempts: 3, backoffMs: 0 });
      await expect(job.result()).rejects.toThrow('attempt 3');
      await jobs.retry('own', job.id);
      await expect(job.result()).rejects.toThrow('attempt 3');
      expect((await jobs.get('own', job.id)).data).toEqual({ n: 1 });

      await jobs.add('own');
      await reaches(jobs, 'own', { ...NONE, delayed: 1, failed: 3 });
    });

    it('runs a job again after `RetryLaterError`, which uses no attempt and is no failure', async () => {
      const jobs = connect();
      const [times, failures] = [[], []];
      const busy = (waitMs: number, { attempt }) => {
        if (times.push(Date.now()) !== 3) throw new RetryLaterError(waitMs);
        return attempt;
      };
      await jobs.process('busy', busy, { onFailed: (data) => failures.push(data) });
      expect(await jobs.run('busy', 25)).toBe(1);
      expect(Math.min(times[1] - times[0], times[2] - times[1])).toBeGreaterThanOrEqual(25);

      const { id } = await jobs.add('busy', 3_600_000);
      await reaches(jobs, 'busy', { ...NONE, delayed: 1, completed: 1 });
      expect(await jobs.get('busy', id)).toMatchObject({ attempts: 0 });
      expect(failures).toEqual([]);
    });

    it('calls `onFailed` once a job has failed for good, and logs what it throws', async () => {
      const { jobs, worker } = pair();
      const calls = [];
      const handler = (how, job) => {
        if (how === 'unrecoverable') throw new UnrecoverableError('never');
        return how === 'mended' && job.attempt === 2 ? 'done' : fail(how, job);
      };
      const onFailed = async (data, error, { id }) => {
        calls.push([data, error.message, id]);
        throw new Error('The clean-up broke');
      };
      await worker.process('doomed', handler, { attempts: 2, backoffMs: 0, onFailed });
      expect(await jobs.run('doomed', 'mended')).toBe('done');
      await expect(jobs.run('doomed', 'always', { id: 'a' })).rejects.toThrow('attempt 2');
      await expect(jobs.run('doomed', 'unrecoverable', { id: 'b' })).rejects.toThrow('never');
      await eventually(() =>
        expect(calls).toEqual([
          ['always', 'attempt 2', 'a'],
          ['unrecoverable', 'never', 'b'],
        ]),
      );
      await eventually(() => expect(jobSetup.lines.join('\n')).toContain('The clean-up broke'));
    });

    it('keeps the reasons inside an error, in the rejection, `get` and the log', async () => {
      const { jobs, worker } = pair();
      const cause = new AggregateError([new Error('connect ECONNREFUSED')]);
      await worker.process('fetch', () => Promise.reject(new TypeError('fetch failed', { cause })));
      const error = await errorOf(jobs.run('fetch', null, { id: 'a' }));
      expect(inspect(error, { depth: 9 })).toContain('connect ECONNREFUSED');
      expect(JSON.stringify((await jobs.get('fetch', 'a')).error)).toContain('connect ECONNREFUSED');
      await eventually(() => expect(jobSetup.lines.join('\n')).toContain('connect ECONNREFUSED'));
    });
  });
}
