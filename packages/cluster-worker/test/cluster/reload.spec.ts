import { eventually } from '#support/eventually';
import { freePort } from '#support/ports';
import { setTimeout as sleep } from 'node:timers/promises';
import { fetchText, isAlive } from './app.js';
import { coded, startTestCluster } from './test-cluster.js';

const versions = async (app) => (await app.call('collect', 'who')).map(({ value }) => value.version);

it('reloads on SIGHUP, one worker at a time, with new code and the old counts', async () => {
  const app = await startTestCluster({ workers: 2 });
  expect(await app.ask('worker-1', 'consume')).toBe(2);
  const seen = app.notes().length;
  app.deploy({ version: 2 });
  app.signalGroup('SIGHUP');
  await app.noted('reloaded');

  const story = app
    .notes()
    .slice(seen)
    .filter(({ event }) => ['ready', 'closed', 'exit'].includes(event));
  expect(story.map(({ event, name }) => `${event} ${name}`)).toEqual(
    ['worker-1', 'worker-2'].flatMap((name) => [`ready ${name}`, `closed ${name}`, `exit ${name}`]),
  );
  expect(await versions(app)).toEqual([2, 2]);
  expect(await app.call('workers')).toMatchObject([
    { id: 1, restarts: 0 },
    { id: 2, restarts: 0 },
  ]);
  expect(await app.ask('worker-2', 'consume')).toBe(1);
});

it('serves from the old worker for as long as a replacement takes to boot', async () => {
  const port = await freePort();
  const app = await startTestCluster({ workers: 1, port });
  app.deploy({ version: 2, bootGate: true });
  const reloaded = app.call('reload');
  await app.noted('starting', 2);
  await app.call('broadcast', 'hear', 'meanwhile');
  expect(await fetchText(port)).toBe('1');
  expect(await app.ask('worker-1', 'heard')).toEqual(['meanwhile']);

  app.deploy({ version: 2 });
  await reloaded;
  expect(await fetchText(port)).toBe('2');
  expect(await app.ask('worker-1', 'heard')).toEqual(['meanwhile']);
});

it('keeps the old workers when a replacement fails, and tells a worker that asked', async () => {
  const app = await startTestCluster({ workers: 2 });
  const before = await app.call('workers');
  app.deploy({ throws: 'Bad deploy.' });
  await expect(app.callIn('worker-1', 'reload')).rejects.toEqual(
    coded('RELOAD_FAILED', /worker-2.*Bad deploy/),
  );
  expect(await app.call('workers')).toEqual(before);

  app.deploy({ version: 3 });
  await app.callIn('worker-1', 'reload');
  await app.noted('reloaded');
  expect(await versions(app)).toEqual([3, 3]);
});

it('kills a replacement that has not booted after 5 s, while the old worker serves and stays', async () => {
  const port = await freePort();
  const app = await startTestCluster({ workers: 1, port, startTimeoutMs: '5s' });
  const before = await app.call('workers');
  app.deploy({ neverBoots: true });
  const reloaded = app.call('reload');
  for (let calls = 0; app.notes('exit').length === 0 && calls < 500; calls++) {
    expect(await fetchText(port)).toBe('1');
    await sleep(100);
  }
  await expect(reloaded).rejects.toEqual(coded('RELOAD_FAILED', /startTimeoutMs/));
  expect(await app.call('workers')).toEqual(before);
  expect(await versions(app)).toEqual([1]);
});

it('lets the replacement take over when the old worker crashes in a reload', async () => {
  const app = await startTestCluster({ workers: 1 });
  app.deploy({ version: 2, bootGate: true });
  const reloaded = app.call('reload');
  await app.noted('starting', 2);
  await expect(app.ask('worker-1', 'crash')).rejects.toEqual(coded('WORKER_EXITED'));
  const held = app.ask('worker-1', 'who');

  app.deploy({ version: 2 });
  await reloaded;
  expect(await held).toMatchObject({ version: 2 });
  expect(app.notes('starting')).toHaveLength(2);
});

it('scales up and down, to none and back', async () => {
  const app = await startTestCluster({ workers: 1 });
  await app.callIn('worker-1', 'scale', 'worker', 3);
  expect(await app.names()).toEqual(['worker-1', 'worker-2', 'worker-3']);
  await app.call('scale', 'worker', 0);
  expect(await app.names()).toEqual([]);
  expect(await app.noted('closed', 3)).toHaveLength(3);
  await app.call('scale', 'worker', 1);
  expect(await app.call('workers')).toMatchObject([{ id: 4, name: 'worker-1', state: 'ready' }]);
  await expect(app.call('scale', 'worker', -1)).rejects.toEqual(coded('INVALID_OPTION', /"count"/));
  await expect(app.call('stopWorker', 'primary')).rejects.toEqual(coded('INVALID_ARGUMENT', /stop\(\)/));
});

it('takes reloads and scalings at the same moment', async () => {
  const app = await startTestCluster({ workers: 2 });
  app.deploy({ version: 2 });
  const asked = [
    ['reload'],
    ['scale', 'worker', 4],
    ['reload'],
    ['scale', 'worker', 1],
    ['scale', 'worker', 2],
  ];
  await Promise.all(asked.map((call) => app.call(...call)));
  await eventually(async () => expect(await versions(app)).toEqual([2, 2]));
  const started = app.notes('online').map(({ pid }) => pid);
  expect(started.filter(isAlive)).toHaveLength(2);
});

it('lets a stop win over a reload and a scaling', async () => {
  const app = await startTestCluster({ workers: 2, hooks: true });
  app.deploy({ bootGate: true });
  const overtaken = [app.call('reload'), app.call('scale', 'worker', 3)];
  await app.noted('starting', 4);
  await app.callIn('worker-2', 'stop');
  await expect(app.call('spawn', 'worker')).rejects.toEqual(coded('CLOSED'));
  app.deploy({});

  for (const call of overtaken) await expect(call).rejects.toEqual(coded('CLOSED'));
  expect(await app.ended()).toMatchObject({ code: 0 });
  expect(app.notes('closed')).toHaveLength(4);
  expect(app.notes('afterEach')).toHaveLength(3);
  expect(app.notes('reloaded')).toEqual([]);
});

it('runs one worker of each role in the primary with fork: false', async () => {
  const app = await startTestCluster({ fork: false, roles: { web: { workers: 4 }, jobs: {} } });
  expect(await app.call('workers')).toMatchObject([
    { name: 'web-1', pid: app.pid },
    { name: 'jobs-1', pid: app.pid },
  ]);
  expect(await app.callIn('web-1', 'request', { role: 'jobs' }, 'who')).toMatchObject({ name: 'jobs-1' });
  expect([await app.ask('web-1', 'consume'), await app.ask('jobs-1', 'consume')]).toEqual([2, 1]);
  await expect(app.call('reload')).rejects.toEqual(coded('RELOAD_FAILED', /cannot load new code/));
  expect(await app.stop()).toMatchObject({ code: 0 });
  expect(app.notes('closed')).toHaveLength(2);
});
