import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startRedis } from '../support/redis.js';
import { startRedisCluster } from '../support/redis-cluster.js';
import { root } from '../support/repository.js';
import { Project } from './project.js';
import { killAll, run } from './run.js';
import { expectClusterToWork, expectProcessesToShare } from './running-apps.js';
import { ALL_INSTALLS, commit, entryPoints, optionalPeers, pack, PACKAGES } from './sources.js';

const NEEDS_NEST = /^@penstock\/(rate-limit|cluster-worker(\/dashboard|\/testing)?)$/;
/** These import an optional peer. test/matrix runs them on older versions of Nest. */
const NEEDS_PEER = /\/(socket\.io|opentelemetry|terminus|swagger)$/;
const TIMEOUT_MS = 600_000;

/** Nest, with the versions of TypeScript and Node's types that its `nest new` installs. */
const nest = (version: 10 | 11 | 12) => [
  ...['common', 'core', 'platform-express'].map((name) => `@nestjs/${name}@${version}`),
  'reflect-metadata@0.2',
  'rxjs@7',
  version === 12 ? 'typescript@6' : 'typescript@5',
  version === 10 ? '@types/node@20' : '@types/node@24',
];

/** Nest 10 projects resolve modules the old way, which ignores `exports`, and have an older standard library. */
const NEST_10_COMPILER = { module: 'commonjs', target: 'es2021' };

const scratch = mkdtempSync(join(tmpdir(), 'penstock-installs-'));
const newProject = () => new Project(mkdtempSync(join(scratch, 'app-')));
let tarballs: string[];

beforeAll(async () => {
  tarballs = await pack(scratch);
}, TIMEOUT_MS);

afterAll(async () => {
  await killAll();
  rmSync(scratch, { recursive: true, force: true });
}, TIMEOUT_MS);

const check = (name: string, test: () => Promise<void>) => it.concurrent(name, test, TIMEOUT_MS);
const slowCheck: typeof check = (name, test) => void (ALL_INSTALLS && check(name, test));

slowCheck('Nest 12 from a git URL, with pnpm', async () => {
  const project = newProject();
  const urls = await commit(join(scratch, 'repository'));
  const onlyBuiltDependencies = PACKAGES.map((name, i) => `@penstock/${name}@${urls[i]}`);
  project.write('pnpm-workspace.yaml', { onlyBuiltDependencies });
  await project.install('pnpm', [...nest(12), ...urls]);
  await expectAppToWork(project, 'nest', 'module');
  await expectRedisToWork(project, 'pnpm', ['module']);
});

check('Nest 10 from tarballs, with npm, in CommonJS and ESM', async () => {
  const project = newProject();
  await project.install('npm', [...nest(10), ...tarballs]);
  await expectAppToWork(project, 'nest', 'commonjs', NEST_10_COMPILER);
  await expectAppToWork(project, 'nest', 'module');
  await expectRedisToWork(project, 'npm', ['commonjs', 'module']);
});

check('Nest 11 from tarballs, with pnpm, in CommonJS, ESM, Jest and Redis Cluster', async () => {
  const project = newProject();
  await project.install('pnpm', [...nest(11), ...tarballs]);
  await expectAppToWork(project, 'nest', 'commonjs');
  await expectAppToWork(project, 'nest', 'module');
  await expectJestToPass(project);
  await expectRedisToWork(project, 'pnpm', ['commonjs', 'module']);
  await expectProcessesToShare(project, 'commonjs/on-redis.js', () => startRedisCluster(1));
});

check('Nest 12 from tarballs, with npm, in CommonJS and ESM', async () => {
  const project = newProject();
  await project.install('npm', [...nest(12), ...tarballs]);
  await expectAppToWork(project, 'nest', 'commonjs');
  await expectAppToWork(project, 'nest', 'module');
  await expectRedisToWork(project, 'npm', ['commonjs', 'module']);
});

check('/core without Nest, in CommonJS and ESM', async () => {
  const project = newProject();
  await project.install('npm', ['typescript@6', '@types/node@20', ...tarballs]);
  expect(['@nestjs/common', 'rxjs', 'reflect-metadata'].filter((name) => project.has(name))).toEqual([]);
  await expectAppToWork(project, 'core', 'commonjs');
  await expectAppToWork(project, 'core', 'module');
  await expectRedisToWork(project, 'npm', ['commonjs', 'module']);
});

check('publint and attw find nothing in the tarballs', async () => {
  for (const tarball of tarballs) {
    expect(await run(root, 'node_modules/.bin/publint', 'run', tarball, '--strict')).not.toMatch(
      /warning|error/i,
    );
    expect(await run(root, 'node_modules/.bin/attw', tarball)).toContain('No problems found');
  }
});

/** Compiles the app beside an import of every entry point, loads those, and runs the app. */
async function expectAppToWork(project: Project, app: string, type: 'commonjs' | 'module', compiler = {}) {
  expect(optionalPeers.filter((name) => project.has(name))).toEqual([]);
  const imported = entryPoints.filter(
    (name) => !NEEDS_PEER.test(name) && (app === 'nest' || !NEEDS_NEST.test(name)),
  );

  project.copyApp(app, type);
  project.write(`${type}/package.json`, { type });
  project.write(
    `${type}/entry-points.ts`,
    imported.map((name, i) => `export * as e${i} from '${name}';\n`).join(''),
  );
  project.write(`${type}/tsconfig.json`, { compilerOptions: { ...compilerOptions, ...compiler } });
  await project.node('node_modules/typescript/bin/tsc', '-p', type);
  await project.node(`${type}/entry-points.js`);
  await expectClusterToWork(project, `${type}/main.js`);
}

/** Adds BullMQ to the apps that `expectAppToWork` has compiled, and runs each twice on one Redis. */
async function expectRedisToWork(project: Project, manager: 'npm' | 'pnpm', types: string[]) {
  await project.install(manager, ['bullmq@6']);
  for (const type of types) await expectProcessesToShare(project, `${type}/on-redis.js`, startRedis);
}

const compilerOptions = {
  module: 'nodenext',
  target: 'es2023',
  types: ['node'],
  strict: true,
  skipLibCheck: false,
  isolatedModules: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

/** With the set-up of Nest 11's `nest new`: ts-jest, CommonJS and no flags. */
async function expectJestToPass(project: Project) {
  await project.install('pnpm', ['@nestjs/testing@11', 'jest@30', 'ts-jest@29', '@types/jest@30']);
  project.copyApp('nest', 'src');
  project.copyApp('jest', 'src');
  project.write('tsconfig.json', { compilerOptions: { ...compilerOptions, types: undefined } });
  project.write('jest.config.json', {
    moduleFileExtensions: ['js', 'json', 'ts'],
    rootDir: 'src',
    testRegex: '.*\\.spec\\.ts$',
    transform: { '^.+\\.(t|j)s$': 'ts-jest' },
    testEnvironment: 'node',
  });
  expect(await project.node('node_modules/jest/bin/jest.js')).toMatch(/Tests: +(\d+) passed, \1 total/);
}
