import { build } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeWith } from '../support/binaries.js';
import { freePort } from '../support/ports.js';
import { startRedis, type RedisServer } from '../support/redis.js';
import { Project } from './project.js';
import { killAll, run, start } from './run.js';
import { ALL_INSTALLS, optionalPeers, pack } from './sources.js';

const TIMEOUT_MS = 600_000;
const NEST = [
  ...['common', 'core', 'platform-express'].map((name) => `@nestjs/${name}@11`),
  'reflect-metadata@0.2',
  'rxjs@7',
];
const PEERS = ['bullmq@6', 'libsql@0.5', 'mmdb-lib@3', '@ip-location-db/geo-whois-asn-country-mmdb@2'];

/** What Nest itself loads on demand. Bare `@nestjs/websockets` is not among them, so our import of it is tested. */
const NEST_OPTIONAL = [
  '@nestjs/microservices',
  '@nestjs/microservices/microservices-module',
  '@nestjs/websockets/socket-module',
  'class-transformer',
  'class-validator',
];
/** As in docs/install.md. */
const REQUIRE_BANNER =
  "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";

interface Variant {
  bundler: 'esbuild' | 'webpack';
  /** Which of our builds the bundler reads. */
  input: 'esm' | 'cjs';
  output: 'esm' | 'cjs';
}

const VARIANTS = (['esbuild', 'webpack'] as const)
  .flatMap((bundler): Variant[] => [
    { bundler, input: 'esm', output: 'esm' },
    { bundler, input: 'esm', output: 'cjs' },
    { bundler, input: 'cjs', output: 'cjs' },
  ])
  .filter(({ bundler, input }) => ALL_INSTALLS || bundler === 'esbuild' || input === 'cjs');

const scratch = mkdtempSync(join(tmpdir(), 'penstock-bundles-'));
let tarballs: string[];

beforeAll(async () => {
  tarballs = await pack(scratch);
}, TIMEOUT_MS);

afterAll(async () => {
  await killAll();
  rmSync(scratch, { recursive: true, force: true });
}, TIMEOUT_MS);

describeWith('redis-server')('a bundled app', () => {
  let redis: RedisServer;
  beforeAll(async () => void (redis = await startRedis()));
  afterAll(() => redis.stop());

  async function featuresOf(main: string) {
    const env = { REDIS_URL: redis.url, JOB_FILE: `${main}.db` };
    const app = start(scratch, [process.execPath, main, 'features'], env);
    const [, outcomes] = await app.waitForOutput(/Features: (.*)\n/, 60_000);
    expect(await app.exited).toEqual({ code: 0, signal: null });
    return JSON.parse(outcomes);
  }

  describe('without any optional peer', () => {
    let project: Project;
    beforeAll(async () => void (project = await newProject([])), TIMEOUT_MS);

    it.each(VARIANTS)(
      'runs without node_modules: %j',
      async (variant) => {
        expect(optionalPeers.filter((name) => project.has(name))).toEqual([]);
        const main = await bundle(project, variant, scratch, []);
        await expectClusterToWork(main);
        const missing = (name: string) =>
          expect.stringContaining(`npm install ${name} [PENSTOCK_MISSING_PEER]`);
        expect(await featuresOf(main)).toEqual({
          embedded: 42,
          file: missing('libsql'),
          bullmq: missing('bullmq'),
          countries: missing('mmdb-lib'),
          metrics: true,
        });
      },
      TIMEOUT_MS,
    );
  });

  describe('with the optional peers', () => {
    let project: Project;
    beforeAll(async () => void (project = await newProject(PEERS)), TIMEOUT_MS);

    it.each(VARIANTS)(
      'has their features: %j',
      async (variant) => {
        const main = await bundle(project, variant, project.folder, ['bullmq', 'libsql']);
        expect(await featuresOf(main)).toEqual({
          embedded: 42,
          file: 42,
          bullmq: 42,
          countries: 'loaded',
          metrics: true,
        });
      },
      TIMEOUT_MS,
    );
  });
});

async function newProject(peers: string[]): Promise<Project> {
  const project = new Project(mkdtempSync(join(scratch, 'app-')));
  await project.install('npm', [...NEST, ...peers, ...tarballs]);
  project.copyApp('bundled', 'esm');
  project.write('esm/package.json', { type: 'module' });
  await build({
    entryPoints: [join(project.folder, 'esm/main.js')],
    outdir: join(project.folder, 'cjs'),
    format: 'cjs',
  });
  return project;
}

/** Writes the bundle into a new folder in `parent`, and returns its main file. */
async function bundle(
  project: Project,
  { bundler, input, output }: Variant,
  parent: string,
  peers: string[],
): Promise<string> {
  const entry = join(project.folder, input, 'main.js');
  const path = mkdtempSync(join(parent, 'dist-'));
  const filename = output === 'esm' ? 'main.mjs' : 'main.cjs';
  const external = [...NEST_OPTIONAL, ...peers];

  if (bundler === 'esbuild') {
    const banner = { js: output === 'esm' ? REQUIRE_BANNER : '' };
    const outfile = join(path, filename);
    await build({
      entryPoints: [entry],
      outfile,
      bundle: true,
      platform: 'node',
      format: output,
      external,
      banner,
    });
    return outfile;
  }
  const config = {
    mode: 'production',
    target: 'node20',
    entry,
    externals: external,
    externalsType: output === 'esm' ? 'node-commonjs' : 'commonjs',
    output: { path, filename, module: output === 'esm' },
    experiments: { outputModule: output === 'esm' },
    optimization: { minimize: false },
  };
  const script = `require(process.argv[1])(JSON.parse(process.argv[2]), (error, stats) => {
    console.log(error ?? stats.toString('errors-warnings'));
    process.exitCode = error || stats.hasErrors() ? 1 : 0;
  })`;
  const webpack = createRequire(import.meta.url).resolve('webpack');
  await run(project.folder, process.execPath, '--eval', script, webpack, JSON.stringify(config));
  return join(path, filename);
}

async function expectClusterToWork(main: string) {
  const port = await freePort();
  const cluster = start(scratch, [process.execPath, main], { PORT: String(port) });
  await cluster.waitForOutput(/All workers listen/, 60_000);
  // Each call has a connection of its own, so the workers take turns.
  const call = (path: string) =>
    fetch(`http://127.0.0.1:${port}${path}`, { headers: { connection: 'close' } });

  const statuses = [];
  for (let i = 0; i < 4; i++) statuses.push((await call('/limited')).status);
  expect(statuses).toEqual([200, 200, 429, 429]);
  expect(await (await call('/penstock')).text()).toContain('This page includes uPlot');

  cluster.child.kill('SIGTERM');
  expect(await cluster.exited).toEqual({ code: 0, signal: null });
  expect(cluster.output).not.toMatch(/PENSTOCK_/);
}
