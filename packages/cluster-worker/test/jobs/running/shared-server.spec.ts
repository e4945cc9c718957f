import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startPostgres } from '#support/postgres';
import { startRedis } from '#support/redis';
import { defer } from '@penstock/rate-limit/internal-base';
import { Redis } from 'ioredis';
import pg from 'pg';
import { setTimeout as sleep } from 'node:timers/promises';
import { range, useJobSetup } from '../job-setup.js';

const jobSetup = useJobSetup();
const machine = (connection) => jobSetup.jobs({ engine: 'bullmq', connection });

/** Each machine has a memory store of its own, so only BullMQ's server can keep the places. */
async function mostAtOnce(connections: unknown[]): Promise<number> {
  let [running, most] = [0, 0];
  const handler = async () => {
    most = Math.max(most, ++running);
    await sleep(10);
    running--;
  };
  const machines = connections.map(machine);
  for (const jobs of machines) await jobs.process('limited', handler, { concurrency: 4, maxConcurrent: 1 });
  await Promise.all(range(20).map(() => machines[0].run('limited')));
  return most;
}

describeWith('redis-server')('BullMQ on Redis', () => {
  let server;
  beforeAll(async () => void (server = await startRedis()));
  afterAll(() => server.stop());

  it('holds `maxConcurrent` over machines that share only the `connection`, however it is given', async () => {
    const client = new Redis(server.url);
    jobSetup.cleanups.push(() => client.disconnect());
    expect(await mostAtOnce([server.url, { url: server.url }, client])).toBe(1);
  });

  it('lets a job that awaits another finish while its process stops', async () => {
    const jobs = machine(server.url);
    const [started, closing] = [defer(), defer()];
    await jobs.process('child', () => 'done');
    await jobs.process('parent', () => (started.resolve(), closing.promise.then(() => jobs.run('child'))));
    const { id } = await jobs.add('parent');
    await started.promise;
    const closed = jobs.close();
    closing.resolve();
    await closed;
    expect(await machine(server.url).get('parent', id)).toMatchObject({ result: 'done' });
  });

  it('warns about jobs that wait under a name which once had a handler', async () => {
    const connection = { url: server.url, keyPrefix: 'renamed:' };
    const old = machine(connection);
    await old.process('send-mail', () => {});
    await old.run('send-mail');
    await old.close();
    const script = machine(connection);
    await script.add('send-mail');
    await script.close();
    await machine(connection).process('sendMail', () => {});
    await eventually(() => expect(jobSetup.lines).toEqual([expect.stringMatching(/"send-mail".*UNHANDLED/)]));
  });
});

describeWith('initdb', 'postgres')('BullMQ on PostgreSQL', () => {
  let server;
  beforeAll(async () => void (server = await startPostgres('fsync=off')));
  afterAll(() => server.stop());

  it('holds `maxConcurrent` over machines that share only the `connection`, however it is given', async () => {
    const pool = new pg.Pool({ connectionString: server.url });
    jobSetup.cleanups.push(() => pool.end());
    expect(await mostAtOnce([server.url, { connectionString: server.url }, pool])).toBe(1);
  });
});
