import { eventually } from '#support/eventually';
import { isAlive } from './app.js';
import { coded, TestCluster, startTestCluster } from './test-cluster.js';

const count = (length) => Array.from({ length }, (_, index) => index);

it('reaches a process by id, name, parent or role, and says who is asking', async () => {
  const app = await startTestCluster({ roles: { web: { workers: 2 }, jobs: { workers: 1 } } });
  const who = (to) => app.callIn('web-1', 'request', to, 'who');
  expect(await who({ id: 2 })).toMatchObject({ name: 'web-2', from: { id: 1, name: 'web-1', role: 'web' } });
  expect(await who({ name: 'web-1' })).toMatchObject({ name: 'web-1' });
  expect(await who({ role: 'jobs' })).toMatchObject({ name: 'jobs-1' });
  expect(await who('primary')).toMatchObject({ pid: app.pid });
  expect(await who('parent')).toMatchObject({ pid: app.pid });

  const { from } = await app.ask('web-1', 'who');
  expect(await who(from)).toMatchObject({ pid: app.pid });

  await app.callIn('web-1', 'broadcast', 'hear', 'all');
  await app.callIn('jobs-1', 'broadcast', 'hear', 'web', { role: 'web' });
  const answers = await app.callIn('web-1', 'collect', 'heard');
  expect(answers.map(({ worker, value }) => [worker.name, value])).toEqual([
    ['web-1', ['web']],
    ['web-2', ['all', 'web']],
    ['jobs-1', ['all']],
  ]);
  expect(await app.call('collect', 'throw', null, { role: 'jobs' })).toMatchObject([
    { worker: { name: 'jobs-1' }, error: { code: 'NO_PAPER' } },
  ]);
});

it('rejects a request with its cause', async () => {
  const app = await startTestCluster({ roles: { web: { workers: 1 }, idle: { workers: 0 } } });
  const failure = (...args) => expect(app.ask(...args)).rejects;

  await failure('web-1', 'throw').toMatchObject({
    name: 'RangeError',
    message: 'Out of paper.',
    code: 'NO_PAPER',
    stack: expect.stringContaining('test-cluster.js'),
  });
  await failure('web-1', 'ecko').toEqual(coded('NO_HANDLER', /"web-1" has no handler.*Did you mean "echo"/));
  await failure({ id: 9 }, 'echo').toEqual(coded('NO_WORKER', /no worker 9/));
  await failure({ role: 'idle' }, 'echo').toEqual(coded('NO_WORKER', /"idle" has no worker/));
  await failure({ role: 'wbe' }, 'echo').toEqual(coded('UNKNOWN_ROLE', /Did you mean "web"/));
  await failure('web-1', 'odd', 'cycle').toEqual(coded('NOT_JSON', /The reply to "odd"/));
  await failure('web-1', 'odd', 'huge').toEqual(coded('TOO_LARGE'));
  await failure('web-1', 'hold', 1, { timeoutMs: 20 }).toEqual(coded('REQUEST_TIMEOUT', /within 20 ms/));
  await failure('web-1', 'echo', 'x'.repeat(8 * 1024 * 1024)).toEqual(
    coded('TOO_LARGE', /The payload of "echo"/),
  );
  expect(await app.ask('web-1', 'echo', 'x'.repeat(8 * 1024 * 1024 - 2))).toHaveLength(8 * 1024 * 1024 - 2);

  await app.call('send', { name: 'nobody' }, 'hear');
  await app.waitForOutput(/A message on "hear" was dropped\. There is no worker "nobody"/);
  await app.call('broadcast', 'of no use here');
  await app.call('send', { name: 'web-1' }, 'haer');
  await app.waitForOutput(/"haer" was dropped\. "web-1" has no handler.*Did you mean "hear"/);
  expect(app.output).not.toContain('of no use here');
  await failure('web-1', 'crash').toEqual(coded('WORKER_EXITED', /web-1 exited with code 7/));
});

it("gives a role's requests to its least-loaded worker, and queues those beyond maxInFlight", async () => {
  const app = await startTestCluster({ roles: { pool: { workers: 2, maxInFlight: 2, maxQueued: 2 } } });
  const hold = (label, options = {}) => app.ask({ role: 'pool' }, 'hold', label, options);
  const held = async () => (await app.call('collect', 'held')).map(({ value }) => value);

  app.ask('pool-1', 'hold', 'direct');
  const [a, b, c] = ['a', 'b', 'c'].map((label) => hold(label));
  await expect(hold('gives up', { timeoutMs: 20 })).rejects.toEqual(coded('REQUEST_TIMEOUT'));
  const [d, e, f] = ['d', 'e', 'f'].map((label) => hold(label));
  await expect(f).rejects.toEqual(coded('QUEUE_FULL', /the role "pool"/));
  expect(await held()).toEqual([
    ['direct', 'b'],
    ['a', 'c'],
  ]);

  await app.ask('pool-2', 'release');
  expect(await a).toBe('pool-2');
  expect(await held()).toEqual([
    ['direct', 'b'],
    ['c', 'd'],
  ]);

  // What was only waiting for the role outlives a worker's crash.
  await app.call('send', { name: 'pool-2' }, 'crash');
  for (const lost of [c, d]) await expect(lost).rejects.toEqual(coded('WORKER_EXITED'));
  await eventually(async () => expect(await held()).toEqual([['direct', 'b'], ['e']]));
  for (const name of ['pool-1', 'pool-1', 'pool-2']) await app.ask(name, 'release');
  expect([await b, await e]).toEqual(['pool-1', 'pool-2']);
});

it('delivers what was sent before an ES-module worker had loaded, in order', async () => {
  const app = new TestCluster({ workers: 1 }, { code: { loadGate: true } });
  await app.noted('listening');
  const sends = count(300).map((n) =>
    n % 3 ? app.call('send', { id: 1 }, 'hear', n) : app.call('broadcast', 'hear', n),
  );
  await Promise.all(sends);
  const heard = app.ask('worker-1', 'heard');
  expect(await app.call('workers')).toMatchObject([{ state: 'starting' }]);
  expect(app.notes('online')).toEqual([]);
  app.deploy({});
  expect(await heard).toEqual(count(300));
});

it('survives broadcasts while workers exit, and rejects their open requests', async () => {
  const app = await startTestCluster({ workers: 3, restart: { backoffMs: '1m' } });
  const pids = (await app.call('workers')).map(({ pid }) => pid);
  const open = [1, 2].map((id) => app.ask({ id }, 'hold'));
  await app.call('collect', 'held');

  const stopping = app.call('stopWorker', { id: 3 });
  for (let round = 0; round < 3000 && (round < 20 || pids.some(isAlive)); round++) {
    if (round === 5) process.kill(pids[0], 'SIGKILL');
    if (round === 10) app.call('send', { id: 2 }, 'crash');
    await app.call('broadcast', 'echo', 'x'.repeat(round < 20 ? 300_000 : 10));
  }
  await stopping;
  await expect(open[0]).rejects.toEqual(coded('WORKER_EXITED', /SIGKILL/));
  await expect(open[1]).rejects.toEqual(coded('WORKER_EXITED', /code 7/));
  expect(await app.stop()).toMatchObject({ code: 0 });
  expect(app.output).not.toMatch(/EPIPE|ECONNRESET|ERR_IPC/);
});

it("ignores other libraries' messages, and leaves them alone", async () => {
  const app = await startTestCluster({ workers: 1 });
  const theirs = { library: 'other', type: 'drain', batch: [['control', [{ type: 'closed' }]]] };
  await app.ask('worker-1', 'foreign', ['text', 7, null, [], theirs]);
  await eventually(async () =>
    expect(await app.ask('worker-1', 'foreign', [])).toEqual([{ ...theirs, seen: true }]),
  );
  expect(await app.call('workers')).toMatchObject([{ state: 'ready', restarts: 0 }]);
  expect(app.output).not.toContain('PENSTOCK_');
});

it('finishes a request that is being handled before it closes', async () => {
  const app = await startTestCluster({ workers: 1 });
  const open = app.ask('worker-1', 'hold');
  await app.ask('worker-1', 'held');
  const stopped = app.call('stopWorker', { role: 'worker' });
  await app.noted('draining');
  expect(await app.call('workers')).toMatchObject([{ state: 'draining' }]);
  expect(app.notes('closed')).toEqual([]);

  await app.ask('worker-1', 'release');
  expect(await open).toBe('worker-1');
  await stopped;
  expect(await app.names()).toEqual([]);
});

describe('spawn', () => {
  const tree = (depth, childName) => ({
    roles: { root: { workers: 1, config: { depth, childName } }, child: { workers: 0 } },
  });

  it('builds a tree ten deep, which stops from any worker down', async () => {
    const app = await startTestCluster(tree(10));
    const workers = await app.call('workers');
    expect(workers.map(({ id, parent }) => [id, parent])).toEqual(
      count(11).map((n) => [n + 1, n || undefined]),
    );
    expect(await app.callIn('child-10', 'request', 'parent', 'who')).toMatchObject({ name: 'child-9' });

    await app.call('stopWorker', { name: 'child-3' });
    expect(await app.names()).toEqual(['root-1', 'child-1', 'child-2']);
    expect(app.notes('closed')).toHaveLength(8);
    expect(workers.filter(({ pid }) => isAlive(pid))).toHaveLength(3);
  }, 120_000);

  it("keeps a named child through its parent's reload, and stops the children of one that crashes", async () => {
    const app = await startTestCluster(tree(1, 'scribe'));
    await app.callIn('root-1', 'spawn', 'child');
    await expect(app.callIn('root-1', 'spawn', 'child', { name: 'scribe' })).rejects.toEqual(
      coded('NAME_TAKEN'),
    );

    app.deploy({ version: 2 });
    await app.call('reload');
    await eventually(async () => expect(await app.names()).toEqual(['root-1', 'scribe']));
    expect(await app.ask({ id: 2 }, 'who')).toMatchObject({ name: 'scribe', version: 2 });

    await expect(app.ask('root-1', 'crash')).rejects.toEqual(coded('WORKER_EXITED'));
    await app.ask('root-1', 'echo');
    expect(await app.call('workers')).toMatchObject([{ id: 1 }, { id: 4, name: 'scribe', parent: 1 }]);
  });

  it('rejects if the child fails to start, and the cluster goes on', async () => {
    const app = await startTestCluster(tree(0));
    await expect(app.call('spawn', 'child', { name: 'a\nb' })).rejects.toEqual(
      coded('INVALID_OPTION', /one line/),
    );
    app.deploy({ throws: 'No licence.' });
    await expect(app.call('spawn', 'child')).rejects.toEqual(coded('WORKER_FAILED', /No licence/));
    await expect(app.call('scale', 'root', 2)).rejects.toEqual(coded('WORKER_FAILED', /No licence/));
    await eventually(async () => expect(await app.names()).toEqual(['root-1']));
  });
});
