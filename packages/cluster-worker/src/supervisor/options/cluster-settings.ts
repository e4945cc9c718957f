import type { Store } from '@penstock/rate-limit/core';
import { checkStore } from '@penstock/rate-limit/internal';
import {
  checkOptions,
  checks,
  conflictingOptions,
  consoleLogger,
  invalidOption,
  show,
  type Check,
  type Checked,
} from '@penstock/rate-limit/internal-base';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkConfig, checkCount } from '../../messaging/cluster-client.js';
import { checkLogger, safeLogger } from '../../messaging/safe-logger.js';
import type { ClusterOptions, StartWorker } from './cluster-options.js';

const WHERE = 'runCluster';
const DEFAULT_ROLE = 'worker';
/** What `close()` gets after the drain, by default. */
const CLOSE_MS = 10_000;

const deadline = checks.duration({ infinite: true });

const checkWorkers: Check<number | 'auto'> = (value, place) => {
  if (typeof value === 'string' && value.trim().toLowerCase() === 'auto') return 'auto';
  try {
    return checkCount(value, place);
  } catch {
    throw invalidOption(place, value, '"auto" or a whole number from 0 to 1024');
  }
};

const checkPath: Check<string> = (value, place) => {
  const path = value instanceof URL ? value.href : checks.text(value, place);
  return path.startsWith('file:') ? fileURLToPath(path) : resolve(path);
};

const checkVariable: Check<string> = (value, place) => {
  if (['string', 'number', 'boolean'].includes(typeof value)) return String(value);
  throw invalidOption(place, value, 'text, a number or a boolean');
};

const roleSchema = {
  workers: checkWorkers,
  start: checks.func<StartWorker>(),
  config: checkConfig,
  env: checks.named(checkVariable),
  execArgv: checks.list(checks.text),
  exec: checkPath,
  maxInFlight: checks.number({ min: 1, whole: true, infinite: true }),
  maxQueued: checks.number({ whole: true }),
};

const schema = {
  workers: checkWorkers,
  start: checks.func<StartWorker>(),
  roles: checks.named(checks.object(roleSchema, { instances: 'workers', script: 'exec' })),
  primary: checks.func<NonNullable<ClusterOptions['primary']>>(),
  fork: checks.boolean,
  beforeEach: checks.func<NonNullable<ClusterOptions['beforeEach']>>(),
  afterEach: checks.func<NonNullable<ClusterOptions['afterEach']>>(),
  restart: checks.object({
    maxAttempts: checks.number({ whole: true, infinite: true }),
    backoffMs: checks.duration(),
    maxBackoffMs: checks.duration(),
  }),
  startTimeoutMs: deadline,
  drainTimeoutMs: checks.duration({ min: 0 }),
  stopTimeoutMs: deadline,
  hangTimeoutMs: checks.duration(),
  maxMemoryMb: checks.number({ aboveMin: true }),
  store: checkStore as Check<Store>,
  logger: checkLogger,
};

const aliases = { instances: 'workers', bootstrap: 'start', master: 'primary', killTimeout: 'stopTimeoutMs' };

type Given = Checked<typeof schema>;
type With<T, Name extends keyof T> = T & Required<Pick<T, Name>>;

export type Role = With<Checked<typeof roleSchema>, 'workers' | 'maxInFlight' | 'maxQueued'> & {
  name: string;
};

/** The options of `runCluster`, checked and with their defaults. */
export interface ClusterSettings extends With<
  Omit<Given, 'workers' | 'roles' | 'restart'>,
  'fork' | 'logger' | 'startTimeoutMs' | 'drainTimeoutMs' | 'stopTimeoutMs'
> {
  roles: Map<string, Role>;
  restart: Required<NonNullable<Given['restart']>>;
}

export function toSettings(options: ClusterOptions): ClusterSettings {
  const given = checkOptions(WHERE, options, schema, aliases);
  const backoffMs = given.restart?.backoffMs ?? 100;
  return {
    fork: true,
    logger: safeLogger(consoleLogger),
    startTimeoutMs: 60_000,
    ...given,
    ...stopDeadlines(given),
    roles: rolesOf(given),
    restart: { maxAttempts: 10, backoffMs, maxBackoffMs: Math.max(30_000, backoffMs), ...given.restart },
  };
}

/** Where only one is given, the other moves so that `close()` still has time after the drain. */
function stopDeadlines(given: Given): Pick<ClusterSettings, 'drainTimeoutMs' | 'stopTimeoutMs'> {
  const drainTimeoutMs =
    given.drainTimeoutMs ?? Math.min(15_000, Math.floor((given.stopTimeoutMs ?? Infinity) * 0.6));
  const stopTimeoutMs = given.stopTimeoutMs ?? Math.max(25_000, drainTimeoutMs + CLOSE_MS);
  if (drainTimeoutMs < stopTimeoutMs) return { drainTimeoutMs, stopTimeoutMs };
  throw conflictingOptions(
    WHERE,
    `"drainTimeoutMs" (${drainTimeoutMs}) must be less than "stopTimeoutMs" (${stopTimeoutMs}), or a worker is killed before its close() runs.`,
  );
}

/**
 * A little longer than a cluster with these settings takes to stop. It ends well within `startTimeoutMs`, so that
 * the boot fails with the real cause.
 */
export function restartWaitMs({ startTimeoutMs, drainTimeoutMs, stopTimeoutMs }: ClusterSettings): number {
  const stopMs = Number.isFinite(stopTimeoutMs) ? stopTimeoutMs : drainTimeoutMs + CLOSE_MS;
  return Math.round(Math.min(stopMs * 1.2, startTimeoutMs * 0.75));
}

function rolesOf({ roles, start, workers }: Given): Map<string, Role> {
  if (roles && (start || workers !== undefined)) {
    throw conflictingOptions(WHERE, 'with "roles", each role has its own "start" and "workers".');
  }
  if (roles?.size === 0) throw conflictingOptions(WHERE, '"roles" must name at least one role.');
  if (!roles && !start)
    throw invalidOption({ where: WHERE, name: 'start' }, start, 'a function, unless there are "roles"');

  const entries = roles ?? new Map([[DEFAULT_ROLE, { start, workers }]]);
  return new Map([...entries].map(([name, role]) => [name, toRole(name, role)]));
}

function toRole(name: string, role: Checked<typeof roleSchema>): Role {
  if (!role.start && !role.exec)
    throw conflictingOptions(WHERE, `the role ${show(name)} needs "start" or "exec".`);
  return { maxInFlight: Infinity, maxQueued: 10_000, ...role, name, workers: role.workers ?? 'auto' };
}
