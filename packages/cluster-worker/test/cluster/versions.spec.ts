import { root } from '#support/repository';
import { buildSync } from 'esbuild';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { VERSION as RATE_LIMIT_VERSION } from '@penstock/rate-limit/internal-base';
import { VERSION } from '../../src/version.js';
import { App, fixturePath } from './app.js';

it.each([
  ['rate-limit', RATE_LIMIT_VERSION],
  ['cluster-worker', VERSION],
])('%s has the version of its package.json in its code', (name, version) => {
  expect(version).toBe(
    JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8')).version,
  );
});

describe('another release of cluster-worker', () => {
  const BOOTS = `
    const nest = (module) => NestFactory.createApplicationContext(module, { logger: false, abortOnError: false });
    const boots = {
      runCluster: () => runCluster({ workers: 0, start() {}, primary: (cluster) => cluster.stop() }),
      createJobs: () => createJobs().close(),
      bare: () => nest(ClusterWorkerModule),
      forRoot: () => nest(ClusterWorkerModule.forRoot()),
      forRootAsync: () => nest(ClusterWorkerModule.forRootAsync({ useFactory: () => ({}) })),
    };
    for (const [event, boot] of Object.entries(boots)) {
      (async () => boot())().catch(({ code, message }) => console.log('@' + JSON.stringify({ event, code, message })));
    }`;
  const NAMES = '{ ClusterWorkerModule, createJobs, runCluster }';
  let project: string;

  beforeAll(() => {
    // Inside the workspace, so that the copy finds the other packages.
    project = mkdtempSync(join(dirname(fixturePath('test-cluster')), 'versions-'));
    const write = (path, text) => writeFileSync(join(project, path), text);
    const copy = 'node_modules/@penstock/cluster-worker';
    for (const part of ['package.json', 'dist']) {
      cpSync(join(root, 'packages/cluster-worker', part), join(project, copy, part), { recursive: true });
    }
    for (const file of [`${copy}/dist/esm/version.js`, `${copy}/dist/cjs/version.js`]) {
      write(file, readFileSync(join(project, file), 'utf8').replace(VERSION, '99.0.0'));
    }
    write('package.json', '{}');
    write(
      'main.mjs',
      `import { NestFactory } from '@nestjs/core'; import ${NAMES} from '@penstock/cluster-worker'; ${BOOTS}`,
    );
    write(
      'main.cjs',
      `const { NestFactory } = require('@nestjs/core'), ${NAMES} = require('@penstock/cluster-worker'); ${BOOTS}`,
    );
    buildSync({
      entryPoints: [join(project, 'main.mjs')],
      outfile: join(project, 'bundle.cjs'),
      bundle: true,
      // The workspace's own would lead to the source.
      tsconfigRaw: {},
      platform: 'node',
      external: ['@nestjs/*', 'bullmq', 'libsql'],
    });
  });
  afterAll(() => rmSync(project, { recursive: true, force: true }));

  it.each(['main.mjs', 'main.cjs', 'bundle.cjs'])('stops every kind of boot, in %s', async (file) => {
    const app = new App([join(project, file)]);
    await app.ended();
    const refusal = {
      code: 'PENSTOCK_VERSION_MISMATCH',
      message: expect.stringContaining(
        `is 99.0.0, but @penstock/rate-limit is ${VERSION}. Install the same version`,
      ),
    };
    expect(Object.fromEntries(app.notes().map(({ event, ...error }) => [event, error]))).toEqual({
      runCluster: refusal,
      createJobs: refusal,
      bare: refusal,
      forRoot: refusal,
      forRootAsync: refusal,
    });
  });
});
