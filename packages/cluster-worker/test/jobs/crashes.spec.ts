import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startPostgres } from '#support/postgres';
import { startRedis } from '#support/redis';
import fc from 'fast-check';
import { join } from 'node:path';
import { runScript, startApp } from './apps.js';
import { range, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
const LONG_MS = 180_000;

function describeCrashes(optionsOf: () => object, { survivesPrimary = true, count = 10_000 } = {}) {
  it(
    `loses none of ${count} jobs while processes are killed at random`,
    async () => {
      const setup = {
        options: { ...optionsOf(), keepFinished: count },
        diary: join(jobSetup.folder(), 'diary'),
      };
      const share = count / 5;
      const kills = fc.sample(fc.record({ worker: fc.nat(1), after: fc.nat(share / 4) }), {
        seed: 5,
        numRuns: 5,
      });
      let app = await startApp(jobSetup, setup);
      // On a busy machine the server may be silent for long enough to count as down. Ids make a repeat harmless.
      const call = (...request) =>
        app.call(...request).catch(async (error) => {
          if (!error.message.includes('PENSTOCK_JOBS_UNAVAILABLE')) throw error;
          return eventually(() => app.call(...request));
        });
      for (const [round, { worker, after }] of kills.entries()) {
        // Paused while they are added, so that the kill finds the workers in the middle of them.
        await call('pause', 'work');
        await call(
          'addMany',
          'work',
          range(share).map((n) => round * share + n),
        );
        const startsBefore = app.diary().length;
        await call('resume', 'work');
        await eventually(() => expect(app.diary().length).toBeGreaterThan(startsBefore + after), LONG_MS);
        if (survivesPrimary && round === 2) {
          await app.process.kill();
          app = await startApp(jobSetup, setup);
        } else {
          await app.killWorker(worker);
        }
      }

      const finished = { waiting: 0, delayed: 0, active: 0 };
      await eventually(async () => expect(await call('counts', 'work')).toMatchObject(finished), LONG_MS);
      const completed: { data; result }[] = await call('list', 'work', 'completed', { limit: count });
      const failed: { data; error }[] = await call('list', 'work', 'failed');
      expect([...completed, ...failed].map(({ data }) => data).sort((a, b) => a - b)).toEqual(range(count));
      // The kills did interrupt jobs.
      expect(app.diary().length).toBeGreaterThan(count);
      expect(completed.filter(({ data, result }) => data !== result)).toEqual([]);
      expect(failed.filter(({ error }) => error.code !== 'PENSTOCK_JOB_KILLED_WORKERS')).toEqual([]);
    },
    LONG_MS,
  );

  it(
    'fails a job that kills its worker three times, and completes its neighbours',
    async () => {
      const app = await startApp(jobSetup, { options: optionsOf(), cluster: { workers: 1 } });
      const ids = ['a', 'b', 'poison', 'c', 'd'];
      await app.call('pause', 'maybe-poison');
      await app.call('addMany', 'maybe-poison', ids);
      await app.call('resume', 'maybe-poison');
      await expect(app.call('run', 'maybe-poison', null, { id: 'poison' })).rejects.toThrow(
        '3 processes died',
      );
      await eventually(async () =>
        expect(await app.call('counts', 'maybe-poison')).toMatchObject({ completed: 4, failed: 1 }),
      );
      expect(app.diary().filter((id) => id === 'poison')).toHaveLength(3);
      expect(await app.call('list', 'maybe-poison', 'completed')).toMatchObject(
        range(4).map(() => ({ attempts: 1 })),
      );
    },
    LONG_MS,
  );
}

describe('embedded', () => describeCrashes(() => ({}), { survivesPrimary: false }));

describe('embedded with a file', () => {
  const withFile = () => ({ file: join(jobSetup.folder(), 'jobs.db') });
  describeCrashes(withFile);

  it('gives up on a job that kills the only process three times', async () => {
    const options = { ...withFile(), logger: false };
    for (let i = 0; i < 3; i++) expect((await runScript(jobSetup, 'poison', options)).signal).toBe('SIGKILL');
    expect(await runScript(jobSetup, 'poison', options)).toMatchObject({
      code: 0,
      output: 'PENSTOCK_JOB_KILLED_WORKERS',
    });
  });
});

describeWith('redis-server')('BullMQ on Redis', () => {
  let server;
  beforeEach(async () => {
    server = await startRedis();
    jobSetup.cleanups.push(() => server.stop());
  });
  const options = () => ({ engine: 'bullmq', redisUrl: server.url, lockMs: 1000 });
  describeCrashes(options);

  // HOLD_MS=45000 runs it at full size, with the default lock.
  it(
    'runs a job once that holds the thread for longer than a lock lasts, within its timeoutMs',
    async () => {
      const { HOLD_MS = '3000' } = process.env;
      const setup = { options: { ...options(), lockMs: process.env.HOLD_MS ? undefined : 500 } };
      const app = await startApp(jobSetup, setup, { HOLD_MS });
      await app.call('run', 'hold');
      expect(app.diary()).toEqual(['holding']);
    },
    LONG_MS,
  );
});

describeWith('initdb', 'postgres')('BullMQ on PostgreSQL', () => {
  let server;
  beforeAll(async () => void (server = await startPostgres('fsync=off')));
  afterAll(() => server.stop());
  describeCrashes(() => ({ engine: 'bullmq', connection: server.url, lockMs: 1000 }), { count: 2000 });
});
