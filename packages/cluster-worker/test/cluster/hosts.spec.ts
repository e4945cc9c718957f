import { eventually } from '#support/eventually';
import { freePort } from '#support/ports';
import { mkdtempSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterTest, App, fetchText, fixturePath, isAlive, temporaryFolder } from './app.js';

const { resolve } = createRequire(import.meta.url);
const commonJsEntry = fileURLToPath(new URL('./fixtures/hosted.cjs', import.meta.url));

async function hostedSetting() {
  const port = await freePort();
  const closedFile = join(temporaryFolder(), 'closed');
  return {
    port,
    env: { PORT: String(port), CLOSED: closedFile },
    closed: () => readFileSync(closedFile, 'utf8').trim().split('\n').map(Number).sort(),
    /** The latest answer of each of two processes. */
    async answersOfTwo() {
      const answers = new Map();
      await eventually(async () => {
        const answer = JSON.parse(await fetchText(port));
        answers.set(answer.pid, answer);
        expect(answers.size).toBe(2);
      });
      return [...answers.values()];
    },
  };
}

const pidsOf = (answers) => answers.map(({ pid }) => pid).sort();

it('runs from a CommonJS entry file', async () => {
  const { env, closed, answersOfTwo } = await hostedSetting();
  const app = new App([commonJsEntry], { env });
  const answers = await answersOfTwo();
  expect(answers).toMatchObject([{ parent: app.pid }, { parent: app.pid }]);
  expect(answers[1].remaining).toBeLessThan(answers[0].remaining);
  expect(await app.stop()).toMatchObject({ code: 0 });
  expect(closed()).toEqual(pidsOf(answers));
});

describe('under pm2', () => {
  /** Returns the function that runs a command of a private pm2. Its daemon lasts for the test. */
  function privatePm2(env) {
    const home = temporaryFolder();
    // Without this file and these variables, pm2 reports to its maker's server.
    writeFileSync(join(home, 'touch'), '');
    const quiet = {
      PM2_DISCRETE_MODE: 'true',
      PM2_DISABLE_VERSION_CHECK: 'true',
      PM2_NO_INTERACTION: 'true',
    };
    const pm2 = async (...args) => {
      const command = new App([resolve('pm2/bin/pm2'), ...args], {
        env: { PM2_HOME: home, ...quiet, ...env },
      });
      expect({ ...(await command.exited), output: command.output }).toMatchObject({ code: 0 });
    };
    afterTest(() => pm2('kill'));
    return pm2;
  }
  const patiently = [
    '--name',
    'app',
    '--kill-timeout',
    '30000',
    '--wait-ready',
    '--listen-timeout',
    '300000',
  ];

  it('forks its own workers in fork mode', async () => {
    const { env, closed, answersOfTwo } = await hostedSetting();
    const pm2 = privatePm2(env);
    await pm2('start', commonJsEntry, ...patiently);
    const answers = await answersOfTwo();
    expect(answers[1].remaining).toBeLessThan(answers[0].remaining);
    expect(pidsOf(answers[1].workers)).toEqual(pidsOf(answers));

    await pm2('stop', 'app');
    expect(closed()).toEqual(pidsOf(answers));
    await eventually(() => expect([answers[0].parent, ...pidsOf(answers)].filter(isAlive)).toEqual([]));
  });

  it("runs inside each of pm2's processes in cluster mode, and drains at pm2's reload", async () => {
    const { env, closed, answersOfTwo } = await hostedSetting();
    const pm2 = privatePm2(env);
    await pm2('start', commonJsEntry, '--instances', '2', ...patiently);
    const answers = await answersOfTwo();
    for (const { pid, workers } of answers) expect(workers).toMatchObject([{ pid }]);

    await pm2('reload', 'app');
    expect(closed()).toEqual(pidsOf(answers));
    expect(new Set(pidsOf([...answers, ...(await answersOfTwo())])).size).toBe(4);
  });

  it.each([
    ['grants a lock in fork mode', [], /^locked$/],
    [
      'says that a lock needs Redis in cluster mode',
      ['--instances', '1'],
      /Add Redis.*PENSTOCK_UNSHARED_STORE/,
    ],
  ])('%s, from an ES-module entry file', async (_, mode, answer) => {
    const { env, port } = await hostedSetting();
    await privatePm2(env)('start', fixturePath('hosted-lock'), ...mode, ...patiently);
    expect(await eventually(() => fetchText(port))).toMatch(answer);
  });
});

it('starts again at each change under nest start --watch, and leaves no process', async () => {
  // Inside the workspace, so that the project finds the packages.
  const project = mkdtempSync(join(dirname(fixturePath('test-cluster')), 'watch-'));
  afterTest(() => rmSync(project, { recursive: true, force: true }));
  const port = await freePort();
  const write = (path, text) => writeFileSync(join(project, path), text);
  const writeMain = (version) =>
    write(
      'src/main.ts',
      `import { runCluster } from '@penstock/cluster-worker/core';
       import { createServer } from 'node:http';
       const answer = JSON.stringify({ version: ${version}, pids: [process.pid, process.ppid] });
       const server = createServer((_, response) => response.end(answer));
       runCluster({ workers: 1, start: () => new Promise<void>((ready) => server.listen(${port}, '127.0.0.1', ready)) });`,
    );
  const compilerOptions = {
    module: 'nodenext',
    rootDir: 'src',
    outDir: 'dist',
    types: ['node'],
    skipLibCheck: true,
  };
  mkdirSync(join(project, 'src'));
  write('package.json', '{ "type": "module" }');
  write('nest-cli.json', '{ "sourceRoot": "src" }');
  write(
    'tsconfig.json',
    JSON.stringify({ compilerOptions: { ...compilerOptions, lib: ['es2023'] }, include: ['src'] }),
  );
  const pidsAt = (version) =>
    eventually(async () => {
      const answer = JSON.parse(await fetchText(port));
      expect(answer.version).toBe(version);
      return answer.pids;
    }, 60_000);

  writeMain(1);
  const cli = new App([resolve('@nestjs/cli/bin/nest.js'), 'start', '--watch', '--preserveWatchOutput'], {
    cwd: project,
  });
  const first = await pidsAt(1);
  writeMain(2);
  const second = await pidsAt(2);
  await eventually(() => expect(first.filter(isAlive)).toEqual([]));

  cli.signalGroup('SIGINT');
  await cli.ended();
  await eventually(() => expect(second.filter(isAlive)).toEqual([]));
  expect(cli.output).not.toContain('PENSTOCK_');
}, 150_000);
