import { createJobs, runCluster, type Jobs, type JobsOptions } from '@penstock/cluster-worker/core';
import { Queue } from 'bullmq';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { check, type Contender, type Figures, type Round, type Row } from '../row.js';

/** `name` is the contender's own, so that contenders share no queue and no file. */
type Engine = (url: string, name: string) => JobsOptions;

const ENGINES: Record<'redis' | 'postgres', Record<string, Engine>> = {
  redis: {
    embedded: () => ({}),
    'with a file': (_, name) => ({ file: join(process.env.BENCH_FOLDER as string, `${name}.db`) }),
    'on Redis': (redisUrl) => ({ engine: 'bullmq', redisUrl }),
  },
  postgres: { 'on PostgreSQL': (connection) => ({ engine: 'bullmq', connection }) },
};

const oneAtATime = { concurrency: 8, maxConcurrent: { max: 1, key: (account: string) => account } };
const itemsOf = <Data>(length: number, data: Data): { data: Data }[] =>
  Array.from({ length }, () => ({ data }));
const perSecond = (count: number, startedAt: number): number =>
  (count * 1000) / (performance.now() - startedAt);

const SERIAL_JOBS = 200;
const JOB_MS = 20;

async function runSerially(jobs: Jobs): Promise<Figures> {
  const startedAt = performance.now();
  const handles = await jobs.addMany<string, number>('serial', itemsOf(SERIAL_JOBS, 'busy'));
  const ending = Promise.all(handles.map((handle) => handle.result()));
  const otherAddedAt = performance.now();
  await jobs.run('serial', 'other');
  const otherMs = performance.now() - otherAddedAt;
  await ending;
  const serialTimes = (performance.now() - startedAt) / (SERIAL_JOBS * JOB_MS);
  check('that the jobs ran one at a time', serialTimes > 0.95, true);
  return { 'times the serial time': serialTimes, "ms for another key's job": otherMs };
}

function serial(engine: Engine): Contender {
  return (url) =>
    new Promise((resolve) => {
      void runCluster({
        workers: 2,
        logger: false,
        async start() {
          const jobs = createJobs({ ...engine(url, 'serial'), logger: false });
          await jobs.process('serial', () => sleep(JOB_MS), oneAtATime);
          return jobs;
        },
        primary() {
          const jobs = createJobs({ ...engine(url, 'serial'), logger: false });
          resolve(() => runSerially(jobs));
        },
      });
    });
}

export function oneKey(server: keyof typeof ENGINES): Row {
  const engines = Object.entries(ENGINES[server]);
  return {
    title: `${SERIAL_JOBS} jobs of ${JOB_MS} ms under one key of maxConcurrent 1, two workers`,
    server,
    maxRounds: 3,
    contenders: Object.fromEntries(engines.map(([label, engine]) => [label, serial(engine)])),
    targets: engines.flatMap(([contender]) => [
      { contender, figure: 'times the serial time', atMost: 2 },
      // A quarter of what it would take behind the others.
      { contender, figure: "ms for another key's job", atMost: (SERIAL_JOBS * JOB_MS) / 4 },
    ]),
  };
}

/** Few at a time, so that the small backlog stays small. A round repeats that until it has timed this long. */
const TIMED_JOBS = 500;
const TIMED_MS = 500;

/** Times empty jobs while `size` more wait for their key. Between rounds, a job holds the key's place. */
function withBacklog(engine: Engine, size: number): Contender {
  return async (url) => {
    const name = `backlog-${size}`;
    const jobs = createJobs({ ...engine(url, name), logger: false });
    let left = 0;
    let resume = (): void => {};
    let onHeld = (): void => {};
    const hold = (): Promise<void> => new Promise((resolve) => ((resume = resolve), onHeld()));
    await jobs.process(name, () => (left-- > 0 ? undefined : hold()), oneAtATime);
    await jobs.addMany(name, itemsOf(size + 1, 'busy'));

    return async () => {
      let [count, ms] = [0, 0];
      for (; ms < TIMED_MS; count += TIMED_JOBS) {
        await jobs.addMany(name, itemsOf(TIMED_JOBS, 'busy'));
        while ((await jobs.counts(name)).delayed < size + TIMED_JOBS) await sleep(10);
        left = TIMED_JOBS - 1;
        const startedAt = performance.now();
        await new Promise<void>((resolve) => ((onHeld = resolve), resume()));
        ms += performance.now() - startedAt;
      }
      return { 'a second': (count * 1000) / ms };
    };
  };
}

export function backlog(server: keyof typeof ENGINES): Row {
  const engines = Object.entries(ENGINES[server]);
  return {
    title: 'Empty jobs under one key of maxConcurrent 1, while others wait under that key',
    server,
    contenders: Object.fromEntries(
      engines.flatMap(([label, engine]) => [
        [`${label}, 100 waiting`, withBacklog(engine, 100)],
        [`${label}, 100,000 waiting`, withBacklog(engine, 100_000)],
      ]),
    ),
    targets: engines.map(([label]) => ({
      contender: `${label}, 100,000 waiting`,
      over: [`${label}, 100 waiting`],
      atLeast: 0.8,
    })),
  };
}

const BULK_JOBS = 10_000;
const users = Array.from({ length: BULK_JOBS }, (_, id) => ({ id, email: `user${id}@example.com` }));

/** `empty` removes the jobs, and gives how many there were. */
function addInBulk(add: () => Promise<unknown[]>, empty: () => Promise<number>): Round {
  return async () => {
    const startedAt = performance.now();
    const added = await add();
    const figures = { 'a second': perSecond(BULK_JOBS, startedAt) };
    check('the number of handles', added.length, BULK_JOBS);
    check('the number of waiting jobs', await empty(), BULK_JOBS);
    return figures;
  };
}

export const addMany: Row = {
  title: 'Adding 10,000 jobs in one call, on Redis',
  server: 'redis',
  contenders: {
    'Penstock addMany'(redisUrl) {
      const jobs = createJobs({ engine: 'bullmq', redisUrl, logger: false });
      return addInBulk(
        () =>
          jobs.addMany(
            'mail',
            users.map((data) => ({ data })),
          ),
        () => jobs.clear('mail', 'waiting'),
      );
    },
    'BullMQ addBulk'(url) {
      const queue = new Queue('plain', { connection: { url } });
      return addInBulk(
        () => queue.addBulk(users.map((data) => ({ name: 'mail', data }))),
        async () => (await queue.clean(0, 0, 'wait')).length,
      );
    },
  },
  targets: [{ contender: 'Penstock addMany', over: ['BullMQ addBulk'], atLeast: 0.9 }],
};
