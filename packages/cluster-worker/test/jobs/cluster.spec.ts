import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { fixture } from '#support/fixtures';
import { startNode } from '#support/processes';
import { startRedis } from '#support/redis';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runScript, startApp } from './apps.js';
import { useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();

it('runs a job once a tick among four workers, through a kill and a reload', async () => {
  const app = await startApp(jobSetup, { cron: '* * * * * *', cluster: { workers: 4 } });
  const twoMoreTicks = (count = app.diary().length) =>
    eventually(() => expect(app.diary().length).toBeGreaterThan(count + 1));
  await twoMoreTicks();
  // While none is running, since a job that dies with its worker rightly runs again.
  await app.call('pause', 'beat');
  await eventually(async () => expect((await app.call('counts', 'beat')).active).toBe(0));
  await app.killWorker();
  await app.call('resume', 'beat');
  await twoMoreTicks();
  await app.call('reload');
  await twoMoreTicks();

  // A busy machine rightly skips a tick, so it is the schedule's own test, on a fake clock, that finds gaps.
  const ticks = app.diary();
  expect(ticks).toEqual([...new Set(ticks)]);
});

it('warns that a schedule never fires if its role does not exist', async () => {
  const app = await startApp(jobSetup, {
    cron: '0 3 * * *',
    options: { role: 'wroker' },
    cluster: { workers: 1 },
  });
  await app.process.waitForOutput(/"beat".*will never fire.*Did you mean "worker"\? \[PENSTOCK_UNKNOWN_ROLE/);
});

it('finishes a running job on Ctrl-C, and says what it drops', async () => {
  const app = await startApp(jobSetup, { cluster: { workers: 1 } });
  await Promise.all([app.call('add', 'sleep', 1500), app.call('add', 'sleep', 1500, { delayMs: '1h' })]);
  await eventually(() => expect(app.diary()).toHaveLength(1));
  app.process.signalGroup('SIGINT');
  expect((await app.process.exited).code).toBe(0);
  expect(app.diary()).toEqual([expect.stringMatching(/^asleep/), 'awake']);
  await app.process.waitForOutput(/Dropped 1 unfinished job\./);
});

async function expectCutAndResumed(options: object) {
  const setup = { options, cluster: { workers: 1, drainTimeoutMs: 100 } };
  const first = await startApp(jobSetup, setup);
  await first.call('add', 'sleep', 3_600_000, { id: 'long' });
  await eventually(() => expect(first.diary()).toHaveLength(1));
  first.process.child.kill('SIGTERM');
  expect((await first.process.exited).code).toBe(0);
  expect(first.diary()[1]).toBe('PENSTOCK_JOB_INTERRUPTED');

  const second = await startApp(jobSetup, setup);
  await eventually(() => expect(second.diary()).toEqual([expect.stringMatching(/^asleep \d+ 1$/)]));
  expect(await second.call('cancel', 'sleep', 'long')).toBe(true);
  await eventually(() => expect(second.diary()[1]).toBe('PENSTOCK_JOB_CANCELLED'));
}

it('cuts a job at drainTimeoutMs, and runs it after the restart as the same attempt', () =>
  expectCutAndResumed({ file: join(jobSetup.folder(), 'jobs.db') }));

async function expectCancelledWhileSpinning(options: object) {
  const CONTINUE_FILE = join(jobSetup.folder(), 'continue');
  const app = await startApp(jobSetup, { options, cluster: { workers: 1 } }, { CONTINUE_FILE });
  await app.call('add', 'spin', null, { id: 'a' });
  await eventually(() => expect(app.diary()).toEqual(['spinning']));
  expect(await app.call('cancel', 'spin', 'a')).toBe(true);
  writeFileSync(CONTINUE_FILE, '');
  await expect(app.call('run', 'spin', null, { id: 'a' })).rejects.toThrow('was cancelled');
}

it('cancels a job that holds the thread', () => expectCancelledWhileSpinning({}));

describeWith('redis-server')('with Redis', () => {
  let redisUrl: string;
  beforeEach(async () => {
    const server = await startRedis();
    redisUrl = server.url;
    jobSetup.cleanups.push(() => server.stop());
  });

  // A lock that outlasts the test shows that the job was given back, and didn't stall.
  it('cuts and resumes a job on BullMQ too', () =>
    expectCutAndResumed({ engine: 'bullmq', redisUrl, lockMs: '1h' }));

  it('cancels a job that holds the thread on BullMQ too', () =>
    expectCancelledWhileSpinning({ engine: 'bullmq', redisUrl, lockMs: '1h' }));

  it('gives the job of a frozen worker to another, and aborts it in the first when that wakes', async () => {
    const app = await startApp(jobSetup, { options: { engine: 'bullmq', redisUrl, lockMs: 1000 } });
    await app.call('add', 'sleep', 3_600_000);
    const pid = await eventually(() => Number(app.diary()[0].split(' ')[1]));
    process.kill(pid, 'SIGSTOP');
    await eventually(() => expect(app.diary()[1]).toMatch(/^asleep \d+ 1$/));
    process.kill(pid, 'SIGCONT');
    await eventually(() => expect(app.diary()).toContain('PENSTOCK_JOB_INTERRUPTED'));
    expect(await app.call('counts', 'sleep')).toMatchObject({ failed: 0, completed: 0 });
  });

  it('runs a tick once between two clusters that share the store, each with a queue of its own', async () => {
    const diary = join(jobSetup.folder(), 'diary');
    const setup = { options: { redisUrl }, cron: '* * * * * *', cluster: { workers: 1 }, diary };
    const [app] = await Promise.all([startApp(jobSetup, setup), startApp(jobSetup, setup)]);
    const before = app.diary().length;
    await eventually(() => expect(app.diary().length).toBeGreaterThan(before + 1));
    const ticks = app.diary();
    expect(ticks).toEqual([...new Set(ticks)]);
  });
});

it('runs jobs with fork: false', async () => {
  const app = await startApp(jobSetup, { cluster: { fork: false } });
  expect(await app.call('run', 'work', 7)).toBe(7);
});

it('maps a million generated items in flat memory', async () => {
  const script = startNode([
    '--expose-gc',
    '--max-old-space-size=48',
    fixture('./fixtures/million.ts', import.meta.url),
  ]);
  jobSetup.cleanups.push(() => script.kill());
  const [report] = await script.waitForOutput(/\{"sum".*\}/, 170_000);
  const { sum, heapMb } = JSON.parse(report);
  expect(sum).toBe(1_000_000 * 1_000_001);
  // Keeping as little as four bytes an item would show.
  expect(heapMb.at(-1) - heapMb[1]).toBeLessThan(3);
  expect((await script.exited).code).toBe(0);
}, 180_000);

it('stays alive for a delayed job, and exits by itself after close', async () => {
  expect(await runScript(jobSetup, 'delayed')).toMatchObject({ code: 0, output: 'done' });
});

it('stays alive until a job that waits for nothing else has timed out', async () => {
  expect(await runScript(jobSetup, 'timesOut', { logger: false })).toMatchObject({
    code: 0,
    output: 'PENSTOCK_JOB_TIMEOUT',
  });
});

it.each(['memory', 'a file'])(
  'lets a script look at jobs in %s after its stop(), and refuses the rest',
  async (place) => {
    const file = place === 'memory' ? undefined : join(jobSetup.folder(), 'jobs.db');
    expect(await runScript(jobSetup, 'afterStop', { file })).toMatchObject({
      code: 0,
      output: 'PENSTOCK_CLOSED PENSTOCK_CLOSED PENSTOCK_CLOSED 1',
    });
  },
);

it("refuses cron on a per-process store in somebody else's cluster", async () => {
  expect((await runScript(jobSetup, 'foreignCluster')).output).toMatch(
    /"cron" needs a store that all workers share.*Add Redis/,
  );
});
