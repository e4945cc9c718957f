/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const config: Config = {
  testMatch: ['<rootDir>/{packages,apps}/*/{src,test}/**/*.spec.ts', '<rootDir>/test/**/*.spec.ts'],
  // These need the npm registry, and run with `pnpm test:installs`.
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/installs/'],
  modulePathIgnorePatterns: ['/dist/', '/\\.built/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
      },
    ],
  },
  // Code inside Jest runs the packages' source. The processes that tests start run the built packages.
  moduleNameMapper: {
    '^@penstock/([a-z-]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@penstock/([a-z-]+)/([a-z.-]+)$': '<rootDir>/packages/$1/src/$2.ts',
    // Fastify's middleware plugin requires version 9, an ES module, which Jest can require only from Node 24.9.
    '^path-to-regexp$': '<rootDir>/node_modules/path-to-regexp',
    '^#support/(.+)$': '<rootDir>/test/support/$1.ts',
    '^(\\.{1,2}/.+)\\.js$': ['$1.js', '$1'],
  },
  // A store that a test leaves open sweeps itself a second later, and needs its `Date` then.
  testEnvironmentOptions: { globalsCleanup: 'off' },
  setupFilesAfterEnv: ['<rootDir>/test/support/no-fallback.ts'],
  reporters: ['default', '<rootDir>/test/support/tally-reporter.js'],
  // Most of the time goes to waiting for processes and servers, so small machines get two workers too.
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
  // A worker that has run half the suite needs more than Jest's 500 ms to free its heap, and that is no leak.
  workerGracefulExitTimeout: 5000,
  testTimeout: 60_000,
};

export default config;
