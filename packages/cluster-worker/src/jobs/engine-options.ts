import { storeSchema, type StoreOptions } from '@penstock/rate-limit/internal';
import {
  checks,
  conflictingOptions,
  invalidOption,
  isRecord,
  type Check,
  type Checked,
} from '@penstock/rate-limit/internal-base';
import type { Duration } from '@penstock/rate-limit/core';
import { checkPool } from './bullmq/postgres/check-pool.js';
import { checkHooks, type JobHook } from './hooks.js';
import { positiveCount } from './job-options.js';

/** Where jobs are kept, and the store that carries their limits and schedules. */
export interface EngineOptions extends StoreOptions {
  /**
   * `'embedded'`, the default, keeps jobs in the primary, or in this process without a cluster. `'bullmq'` keeps
   * them on the store's Redis, or on `connection`. It never switches by itself.
   */
  engine?: 'embedded' | 'bullmq';
  /** Embedded: a SQLite file. `add` resolves once the job is on disk. Needs the package `libsql`. */
  file?: string;
  /** Embedded: `add` rejects beyond this many waiting and delayed jobs, of all names. Default 1,000,000. */
  maxWaiting?: number | string;
  /** Embedded: `add` rejects beyond this size of all jobs. Finished ones make room first. Default 512 MiB. */
  maxBytes?: number | string;
  /**
   * BullMQ: a `redis(s)://`, `valkey(s)://` or `postgres://` URL; an ioredis client or its options; a `pg.Pool`,
   * or its options with a `connectionString`. Default: the store's Redis.
   */
  connection?: string | object;
  /** BullMQ: how long a process may be silent, beyond `timeoutMs`, before its jobs go to another. Default `'30s'`. */
  lockMs?: Duration;
  /** Finished jobs kept per name, each of completed and failed. Default 1,000. */
  keepFinished?: number | string;
  /** Finished jobs are kept no longer than this, even if `keepFinished` has room. Default: no limit. */
  keepFinishedMs?: Duration;
  /** `false` adds jobs, but runs none and fires no schedule: for scripts and API-only pods. Default true. */
  runJobs?: boolean | string;
  /** Wrap every add and every attempt. The first is outermost. */
  hooks?: readonly JobHook[];
  /** Only workers of this role run jobs that name no role themselves. Default: any. */
  role?: string;
}

const connection: Check<string | object> = (value, place) => {
  if (isRecord(value)) return checkPool(value, place);
  const url = typeof value === 'string' ? value.trim().replace(/^valkey/, 'redis') : '';
  if (/^(rediss?|postgres(ql)?):\/\//.test(url)) return url;
  throw invalidOption(place, value, 'a redis:// or postgres:// URL, a client, or the options of one');
};

/** @internal */
export const engineSchema = {
  ...storeSchema,
  engine: checks.oneOf('embedded', 'bullmq'),
  file: checks.text,
  maxWaiting: positiveCount,
  maxBytes: positiveCount,
  connection,
  lockMs: checks.duration({ min: 500 }),
  keepFinished: checks.number({ whole: true }),
  keepFinishedMs: checks.duration({ min: 0, infinite: true }),
  runJobs: checks.boolean,
  hooks: checkHooks,
  role: checks.text,
};

/** @internal */
export type CheckedEngineOptions = Checked<typeof engineSchema>;

const OPTIONS_OF = {
  embedded: ['file', 'maxWaiting', 'maxBytes'],
  bullmq: ['connection', 'lockMs'],
} as const;

/** @internal Refuses an option of the other engine, which would otherwise be ignored in silence. */
export function checkOneEngine(where: string, options: CheckedEngineOptions): void {
  const { engine = 'embedded' } = options;
  const other = engine === 'embedded' ? 'bullmq' : 'embedded';
  const stray = OPTIONS_OF[other].find((name) => options[name] !== undefined);
  if (stray)
    throw conflictingOptions(where, `"${stray}" is for engine: "${other}", but the engine is "${engine}".`);
}
