import { eventually } from '#support/eventually';
import { freePort } from '#support/ports';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterTest, fetchText, fixturePath, isAlive } from './app.js';
import { coded, TestCluster, startTestCluster } from './test-cluster.js';

const names = (notes) => notes.map(({ name }) => name).sort();

describe('starting', () => {
  it('forks, runs primary once all are ready, and drains on SIGTERM', async () => {
    const app = await startTestCluster({ workers: 2 });
    const workers = await app.call('workers');
    expect(workers).toEqual([
      { id: 1, name: 'worker-1', role: 'worker', pid: expect.any(Number), state: 'ready', restarts: 0 },
      { id: 2, name: 'worker-2', role: 'worker', pid: expect.any(Number), state: 'ready', restarts: 0 },
    ]);
    expect(new Set([app.pid, ...workers.map(({ pid }) => pid)]).size).toBe(3);

    expect(await app.stop()).toEqual({ code: 0, signal: null });
    const story = app
      .notes()
      .filter(({ name, event }) => name === 'worker-1' || /primary|stopped/.test(event));
    expect(story.map(({ event }) => event).join(' ')).toMatch(
      /^(online starting|starting online) ready primary draining closed exit stopped$/,
    );
    expect(app.notes('exit')).toMatchObject([
      { code: 0, crashed: false },
      { code: 0, crashed: false },
    ]);
    expect(workers.filter(({ pid }) => isAlive(pid))).toEqual([]);
  });

  it("sizes 'auto' by WEB_CONCURRENCY", async () => {
    const size = availableParallelism() === 3 ? 1 : 3;
    const app = await startTestCluster({}, { env: { WEB_CONCURRENCY: String(size) } });
    expect(await app.names()).toHaveLength(size);
  });

  it('gives each role its config, environment, flags and entry file', async () => {
    const app = await startTestCluster({
      roles: {
        web: { workers: 1, config: { region: 'eu' }, env: { COLOUR: 'red' }, execArgv: ['--no-warnings'] },
        plain: { workers: 1 },
        own: { workers: 1, exec: fixturePath('own-entry') },
        later: { workers: 0 },
      },
    });
    expect(await app.names()).toEqual(['web-1', 'plain-1', 'own-1']);
    expect(await app.ask('web-1', 'facts')).toEqual({
      config: { region: 'eu' },
      env: 'red',
      flags: ['--no-warnings'],
    });
    expect(await app.ask('plain-1', 'facts')).toEqual({ config: {}, flags: [] });
    expect(await app.ask('own-1', 'entry')).toBe('own-1 in its own entry');
  });

  it('calls beforeEach and afterEach once a worker, not at a restart or reload', async () => {
    const app = await startTestCluster({ workers: 1, hooks: true });
    await app.call('send', { id: 1 }, 'crash');
    await app.noted('ready', 2);
    await app.call('reload');
    expect((await app.ask('worker-1', 'facts')).config).toEqual({ slot: 10 });
    expect(app.notes('afterEach')).toEqual([]);

    await app.stop();
    expect(app.notes('beforeEach')).toHaveLength(1);
    expect(app.notes('afterEach')).toMatchObject([{ name: 'worker-1', slot: 10 }]);
  });

  it("writes a worker's lines through the primary's logger", async () => {
    const app = await startTestCluster({ workers: 1, tagLogs: true });
    await app.callIn('worker-1', 'log', 'warn', 'Low on ink.');
    await expect(app.callIn('worker-1', 'log', 'loud', '')).rejects.toEqual(
      coded('INVALID_OPTION', /"level"/),
    );
    await app.stop();
    expect(app.notes('log')).toContainEqual({
      event: 'log',
      level: 'warn',
      message: '[worker-1] Low on ink.',
    });
    expect(app.output).not.toContain('[Penstock]');
  });

  it('lets a script in primary finish after its stop(), with its own exit code', async () => {
    const app = new TestCluster({ workers: 1, script: 'batch', logger: false });
    expect(await app.ended()).toMatchObject({ code: 5 });
    expect(app.notes('finished')).toMatchObject([{ answer: 42 }]);
    expect(app.output).not.toContain('[Penstock]');
  });
});

describe('stopping', () => {
  it("doesn't wait for the handler that asked for it, nor blame a close() that exits", async () => {
    const app = await startTestCluster(
      { workers: 1, drainTimeoutMs: '10m' },
      { code: { exitsInClose: true } },
    );
    await app.call('send', 'primary', 'call', ['stop']);
    expect(await app.ended()).toMatchObject({ code: 0 });
    expect(app.notes('exit')).toMatchObject([{ crashed: false }]);
    expect(app.output).not.toContain('PENSTOCK_');
  });
});

describe('a first boot that fails', () => {
  async function expectOneError(app, pattern) {
    expect(await app.ended()).toMatchObject({ code: 1 });
    expect(app.output.match(/\[PENSTOCK_\w+\]/g)).toHaveLength(1);
    expect(app.output).toMatch(pattern);
    expect(app.notes('restart')).toEqual([]);
  }

  it('says that the port is taken', async () => {
    const port = await freePort();
    const squatter = createServer().listen(port, '127.0.0.1');
    afterTest(() => squatter.close());
    await once(squatter, 'listening');
    await expectOneError(new TestCluster({ workers: 3, port }), new RegExp(`its port is taken .*${port}`));
  });

  it('shows what the app threw, and releases what beforeEach claimed', async () => {
    const app = new TestCluster({ workers: 2, hooks: true }, { code: { throws: 'No database.' } });
    await expectOneError(app, /failed to start: Error: No database\.\n +at start/);
    expect(names(app.notes('afterEach'))).toEqual(['worker-1', 'worker-2']);
  });

  it('shows the exit code', async () => {
    await expectOneError(
      new TestCluster({ workers: 1 }, { code: { exits: true } }),
      /exited with code 3 before it was/,
    );
  });

  it('kills a worker that is never ready', async () => {
    const app = new TestCluster({ workers: 1, startTimeoutMs: 500 }, { code: { neverBoots: true } });
    await expectOneError(app, /within startTimeoutMs, 500 ms\. \[PENSTOCK_START_TIMEOUT\]/);
  });

  it('drains the workers when primary throws', async () => {
    const app = new TestCluster({ workers: 1, script: 'throws' });
    await expectOneError(app, /primary failed: Error: Bad script/);
    expect(app.notes('closed')).toHaveLength(1);
  });

  it('refuses a worker that speaks another version, by name', async () => {
    const app = new TestCluster({ roles: { next: { workers: 1, exec: fixturePath('next-version') } } });
    expect(await app.ended()).toMatchObject({ code: 1 });
    expect(app.output).toMatch(/version 2, and this one reads version 1.*PENSTOCK_UNKNOWN_FORMAT/);
  });
});

describe('restarting', () => {
  it('brings a killed worker back under its name, and the counts hold', async () => {
    const app = await startTestCluster({ workers: 2 });
    expect([await app.ask('worker-1', 'consume'), await app.ask('worker-2', 'consume')]).toEqual([2, 1]);
    const [before] = await app.call('workers');
    process.kill(before.pid, 'SIGKILL');
    await app.noted('restart');

    expect(await app.ask('worker-1', 'consume')).toBe(0);
    const [after] = await app.call('workers');
    expect(after).toMatchObject({ id: 1, name: 'worker-1', state: 'ready', restarts: 1 });
    expect(after.pid).not.toBe(before.pid);
    expect(app.notes('exit')).toMatchObject([{ pid: before.pid, signal: 'SIGKILL', crashed: true }]);
  });

  it("backs off, gives up, and stops the cluster with a role's last worker", async () => {
    const restart = { maxAttempts: 3, backoffMs: 10, maxBackoffMs: 30 };
    const app = await startTestCluster({ workers: 2, restart, hooks: true });
    app.deploy({ exits: true });
    await app.call('send', { id: 1 }, 'crash');
    await app.noted('afterEach');
    expect(app.notes('restart').map(({ delayMs }) => delayMs)).toEqual([10, 20, 30]);
    await eventually(async () => expect(await app.names()).toEqual(['worker-2']));

    await app.call('send', { id: 2 }, 'crash');
    expect(await app.ended()).toMatchObject({ code: 1 });
    expect(names(app.notes('gave-up'))).toEqual(['worker-1', 'worker-2']);
  });

  it('kills a worker whose event loop is stuck, and leaves no client waiting for it', async () => {
    const port = await freePort();
    const app = await startTestCluster({ workers: 1, port, hangTimeoutMs: '2s' });
    const stuck = app.ask('worker-1', 'spin');
    await app.noted('spinning');
    const outcome = await fetchText(port).catch(({ code }) => code);
    // A slow test may come too late for the stuck worker.
    expect(['ECONNRESET', 'ECONNREFUSED', '1']).toContain(outcome);

    await expect(stuck).rejects.toEqual(coded('WORKER_EXITED', /stuck for hangTimeoutMs/));
    expect(await app.ask('worker-1', 'echo', 'back')).toBe('back');
    expect(await fetchText(port)).toBe('1');
  });

  it('replaces a worker that has grown, without dropping a request', async () => {
    const port = await freePort();
    const app = await startTestCluster({ workers: 1, port, maxMemoryMb: 200 });
    await app.ask('worker-1', 'grow', 200);
    for (let calls = 0; app.notes('exit').length === 0 && calls < 3000; calls++) {
      expect(await fetchText(port)).toBe('1');
      await sleep(10);
    }
    expect(app.notes('exit')).toMatchObject([{ crashed: false, restarts: 1 }]);
    expect(app.output).toMatch(/maxMemoryMb is 200/);
  });

  it('replaces a worker that alone is sent SIGTERM', async () => {
    const app = await startTestCluster({ workers: 1 });
    process.kill((await app.call('workers'))[0].pid, 'SIGTERM');
    expect(await app.noted('exit')).toMatchObject([{ crashed: false, state: 'ready' }]);
    expect(app.notes('closed')).toHaveLength(1);
  });
});

describe('leaving no process', () => {
  async function startSpinning(options) {
    const app = await startTestCluster({ workers: 2, ...options });
    const pids = (await app.call('workers')).map(({ pid }) => pid);
    await app.call('send', { id: 1 }, 'spin');
    await app.noted('spinning');
    return { app, expectNoneLeft: () => eventually(() => expect(pids.filter(isAlive)).toEqual([])) };
  }

  it('kills a worker in an endless loop at stopTimeoutMs', async () => {
    const { app, expectNoneLeft } = await startSpinning({ stopTimeoutMs: 700 });
    expect(await app.stop()).toMatchObject({ code: 0 });
    expect(app.output).toMatch(/worker-1 was killed.*PENSTOCK_STOP_TIMEOUT/);
    await expectNoneLeft();
  });

  it('ends every worker, even one in an endless loop, after SIGKILL of the primary', async () => {
    const { app, expectNoneLeft } = await startSpinning();
    app.child.kill('SIGKILL');
    await expectNoneLeft();
  });

  it('kills at a second signal', async () => {
    const { app, expectNoneLeft } = await startSpinning({ stopTimeoutMs: '10m' });
    const impatience = setInterval(() => app.child.kill('SIGINT'), 100);
    afterTest(() => clearInterval(impatience));
    expect(await app.ended()).toMatchObject({ code: 1 });
    expect(app.output).toContain('PENSTOCK_KILLED');
    await expectNoneLeft();
  });

  it('stops during the first boot', async () => {
    const app = new TestCluster({ workers: 2, drainTimeoutMs: 100 }, { code: { neverBoots: true } });
    await app.noted('starting');
    expect(await app.stop()).toMatchObject({ code: 0 });
    expect(app.notes('exit')).toMatchObject([{ crashed: false }, { crashed: false }]);
    expect(app.notes('primary')).toEqual([]);
  });
});

it('goes on without a worker, and emits "stopped" only when the cluster stops', async () => {
  const app = await startTestCluster({ workers: 1 });
  await app.call('stopWorker', { name: 'worker-1' });
  expect(await app.names()).toEqual([]);
  await app.call('scale', 'worker', 1);
  await app.noted('ready', 2);
  expect(app.notes('stopped')).toEqual([]);
  await app.stop();
  expect(app.notes('stopped')).toHaveLength(1);
});
