import { once } from 'node:events';
import { eventually } from '#support/eventually';
import { formatError } from '../../src/messaging/error-data.js';
import { App } from './app.js';
import { startTestCluster } from './test-cluster.js';

describe('when the reader of the output has gone', () => {
  it('the cluster reloads, restarts a worker and stops, and its workers can write', async () => {
    const app = await startTestCluster({ workers: 1 });
    const pid = async () => (await app.ask('worker-1', 'who')).pid;
    const first = await pid();
    app.child.stdout.destroy();
    app.child.stderr.destroy();
    const died = app.exited.then((exit) => Promise.reject(new Error(JSON.stringify(exit))));

    const use = async () => {
      app.child.kill('SIGHUP');
      await eventually(async () => expect(await pid()).not.toBe(first));
      const second = await pid();
      for (const stream of ['stdout', 'stderr', 'stdout', 'stderr']) {
        await app.ask('worker-1', 'print', stream);
        await app.callIn('worker-1', 'log', 'error', 'Nobody reads this.');
      }
      expect(await pid()).toBe(second);
      await app.ask('worker-1', 'crash').catch(() => {});
      expect(await pid()).not.toBe(second);
    };
    await Promise.race([use(), died]);
    expect(await app.stop()).toEqual({ code: 0, signal: null });
  });

  it('a program without runCluster outlives our log lines', async () => {
    const script = `
      import { consoleLogger } from '@penstock/rate-limit/internal-base';
      import { setTimeout as sleep } from 'node:timers/promises';
      for await (const _ of process.stdin);
      for (const level of ['log', 'warn', 'log', 'error', 'log', 'warn']) await sleep(1, consoleLogger[level]('Hello.'));`;
    const app = new App(['--input-type=module', '--eval', script], { stdio: 'pipe' });
    await Promise.all([app.child.stdout, app.child.stderr].map((stream) => once(stream.destroy(), 'close')));
    app.child.stdin.end();
    expect(await app.exited).toEqual({ code: 0, signal: null });
  });
});

describe("users' text in a log line", () => {
  const TEXT = 'one\nFORGED\r\u001b[2J\u0085\u2028';
  const ESCAPED = String.raw`one\nFORGED\r\u001b[2J\u0085\u2028`;

  it.each([
    ['the console', false],
    ['a logger of the app', true],
  ])('is escaped for %s', async (_, tagLogs) => {
    const app = await startTestCluster({ workers: 1, tagLogs });
    const log = () => (tagLogs ? app.notes('log').map(({ message }) => message) : [app.output]).join('\n');
    const logged = (text) => eventually(() => expect(log()).toContain(text));

    await app.call('send', { name: 'worker-1' }, 'fail', TEXT);
    await logged(`[worker-1] A handler of "fail" failed: Error: ${ESCAPED}\n    at `);
    await app.callIn('worker-1', 'send', 'primary', 'fail', `primary ${TEXT}`);
    await logged(`failed: Error: primary ${ESCAPED}`);
    await app.call('send', { name: 'worker-1' }, TEXT);
    await logged(`A message on "${ESCAPED}" was dropped`);
    await app.callIn('worker-1', 'log', 'warn', TEXT);
    await logged(`[worker-1] ${ESCAPED}`);
    app.deploy({ throws: TEXT });
    await expect(app.call('reload')).rejects.toThrow();
    await logged(`failed to start: Error: ${ESCAPED}`);
    expect(log()).not.toMatch(/^FORGED/m);
  });

  it.each([
    ['an error', new Error('one\n    at FORGED')],
    ['text', 'one\n    at FORGED'],
    ['a name', Object.assign(new Error('one'), { stack: 'Bad\n    at FORGED: one\n    at real' })],
    ['a changed message', Object.assign(new Error(), { stack: 'Error: a\nFORGED', message: 'b\nFORGED' })],
  ])('gets no line of its own from %s', (_, thrown) => {
    expect(formatError(thrown)).toContain('FORGED');
    expect(formatError(thrown)).not.toMatch(/\n.*FORGED/);
  });
});
