import { eventually } from '#support/eventually';
import { freePort } from '#support/ports';
import { jest } from '@jest/globals';
import { createJobs } from '@penstock/cluster-worker/core';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterTest, App, fetchText, fixturePath, temporaryFolder } from './app.js';
import { startNestApp } from './nest-app.js';

const WAITING = /jobs\.db" is locked\. Waiting up to \d+ ms/;
let file: string;
beforeEach(() => void (file = join(temporaryFolder(), 'jobs.db')));

async function secondApp(options) {
  const APP = JSON.stringify({ workers: 1, port: await freePort(), file, ...options });
  return new App([fixturePath('nest-app')], { env: { APP } });
}

async function holdFile() {
  const jobs = createJobs({ file, logger: false });
  afterTest(() => jobs.close());
  await jobs.add('kept');
  return jobs;
}

it.each([
  ['with runCluster', false],
  ['without runCluster', true],
])(
  'comes back under nest start --watch, after a save during a job, %s',
  async (_, alone) => {
    const project = temporaryFolder();
    const [port, gate] = [await freePort(), join(project, 'gate')];
    const write = (name, content) => writeFileSync(join(project, name), content);
    const save = (version) =>
      write('main.ts', `void import('${fixturePath('nest-app')}' as string); // ${version}`);
    const compilerOptions = {
      module: 'nodenext',
      outDir: 'dist',
      types: [],
      lib: ['es2023'],
      skipLibCheck: true,
    };
    write('package.json', '{ "type": "module" }');
    write('nest-cli.json', '{ "sourceRoot": "." }');
    write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['main.ts'] }));
    save(1);
    const nest = createRequire(import.meta.url).resolve('@nestjs/cli/bin/nest.js');
    const cli = new App([nest, 'start', '--watch', '--preserveWatchOutput'], {
      cwd: project,
      env: {
        APP: JSON.stringify({
          workers: 1,
          port,
          gate,
          file,
          alone,
          shutdownHooks: true,
          ...(!alone && { drainTimeoutMs: '2m' }),
        }),
      },
    });
    await cli.noted('primary');
    await fetchText(port, '/job/first');
    await cli.noted('job-started');

    save(2);
    await cli.waitForOutput(WAITING, 45_000);
    write('gate', '');
    await cli.noted('primary', 2);
    await fetchText(port, '/job/second');
    const finished = await cli.noted('job-finished', 2);
    expect(finished.map(({ label }) => label)).toEqual(['first', 'second']);
    expect(cli.output).not.toContain('PENSTOCK_');
  },
  150_000,
);

it('refuses a second cluster in the end, while the first user goes on', async () => {
  const jobs = await holdFile();
  const app = await secondApp({ stopTimeoutMs: 1500 });
  expect(await app.ended()).toMatchObject({ code: 1 });
  expect(app.output).toMatch(
    /Waiting up to 1800 ms.*is in use by another process.*PENSTOCK_JOB_FILE_LOCKED/s,
  );
  await jobs.add('kept');
  expect((await jobs.counts('kept')).waiting).toBe(2);
});

it('stops waiting at SIGTERM', async () => {
  await holdFile();
  const app = await secondApp({ drainTimeoutMs: '10m', startTimeoutMs: '10m' });
  await app.waitForOutput(WAITING);
  await app.stop();
  expect(app.output).not.toMatch(/TIMEOUT|LOCKED/);
});

it('refuses a second service after 30 seconds, and opens the file once it is free', async () => {
  const { app } = await startNestApp({ file });
  const lines = [];
  const logger = { log() {}, warn: (line) => lines.push(line), error() {} };
  const refused = createJobs({ file, logger }).add('a');
  await eventually(() => expect(lines).toEqual([expect.stringContaining('Waiting up to 30000 ms')]));
  const clock = jest.spyOn(performance, 'now').mockReturnValue(performance.now() + 30_000);
  await expect(refused.finally(() => clock.mockRestore())).rejects.toMatchObject({
    code: 'PENSTOCK_JOB_FILE_LOCKED',
  });

  const jobs = createJobs({ file, logger });
  afterTest(() => jobs.close());
  await eventually(() => expect(lines).toHaveLength(2));
  await app.stop();
  await jobs.add('a');
  expect((await jobs.counts('a')).waiting).toBe(1);
});
