import { nestPackages, oldestPeers } from './versions.js';

const CONTRACTS = /\bdescribe(Store|Server|Engine)\(/;
const CLUSTER = ['test/cluster/life-cycle.spec', 'test/cluster/reload.spec'];
const INTEGRATIONS = ['test/integrations/', 'test/nest/swagger.spec'];

const redis = (spec) => ({
  programs: { 'redis-server': spec },
  specs: ['rate-limit/test/redis/', 'rate-limit/test/model/', 'jobs/redis-contract.spec'],
});

const node = (spec) => ({
  programs: { node: spec },
  specs: [
    ...CLUSTER,
    'test/cluster/drain.spec',
    'test/integrations/socket-io.spec',
    'test/cluster/server-drain.spec',
    'test/cluster/processes.spec',
    'jobs/embedded-contract.spec',
    'test/nest/environment.spec',
    'test/nest/middleware.spec',
  ],
});

/**
 * Each row changes one thing, and runs the tests that can depend on it.
 *
 * - `specs`, `except`: the test files to run and to leave out, as `findSpecs` takes them.
 * - `tests`: runs only the tests with such a name.
 * - `programs`: the conda-forge packages to take programs from.
 * - `packed`: runs the CommonJS build from the tarballs, with the `dependencies` given.
 */
export const rows = {
  commonjs: {
    packed: true,
    specs: [CONTRACTS, ...CLUSTER],
    except: ['jobs/pgbouncer-contract.spec'],
    tests: /(store|engine) contract|^(starting|stopping|reloads on SIGHUP)/,
  },
  'oldest-peers': {
    packed: true,
    // OpenTelemetry's SDK must find the same copy of its API as the tests do.
    dependencies: () => [...oldestPeers(), '@opentelemetry/sdk-trace-node@2'],
    specs: [
      ...[
        ...['responses', 'countries', 'messages', 'module', 'service', 'counted-once', 'skipping'],
        ...['refunds', 'queue', 'max-concurrent', 'budgets-and-costs'],
      ].map((name) => `test/nest/${name}.spec`),
      ...['nest', 'job-file', 'redis-contract', 'postgres-contract'].map((name) => `test/jobs/${name}.spec`),
      'test/dashboard/access.spec',
      /from 'prom-client'/,
      ...INTEGRATIONS,
    ],
    // It looks into the sessions of the newest engine.io.
    except: ['session-router.spec'],
    // These need Fastify 5's `routerOptions`, Express 5's paths, and the Nest that @nestjs/graphql was installed for.
    tests: /^(?!.*on fastify .*however its address is spelt|.*the other paths of express|.*sheds GraphQL)/,
  },
  'nest-11': { packed: true, dependencies: () => nestPackages(11), specs: INTEGRATIONS },
  'redis-6.2': redis('redis-server=6.2.5'),
  // Its Lua writes large numbers as 1.8e+12.
  'redis-7.2': redis('redis-server=7.2.4'),
  'redis-8.8': redis('redis-server=8.8.0'),
  valkey: redis('valkey-server=9.1.0'),
  pgbouncer: { specs: [/'pgbouncer'/] },
  'node-22': node('nodejs=22.12.0'),
  'node-24': node('nodejs=24.16.0'),
};
