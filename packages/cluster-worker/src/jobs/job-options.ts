import type { Duration, Key, Limiter, LimitOptions, StoreFailureOptions } from '@penstock/rate-limit/core';
import { failureSchema, limitAliases, limitSchema } from '@penstock/rate-limit/internal';
import {
  checkOptions,
  checks,
  conflictingOptions,
  isRecord,
  PenstockError,
  type Check,
  type Checked,
} from '@penstock/rate-limit/internal-base';
import type { JobContext } from './job.js';
import { checkCron, checkTimeZone } from './schedules/cron-expression.js';

/** How the jobs of one name are run. Numbers may be given as text. */
export interface JobOptions<Data = unknown> {
  /** How many run at once, in each process. Default 1. */
  concurrency?: number | string;
  /** How often a job is tried before it fails. Default 1. */
  attempts?: number | string;
  /** The wait before the second attempt. It doubles for each one after, with jitter. Default `'1s'`. */
  backoffMs?: Duration;
  /** Aborts `job.signal` and fails the attempt. The slot stays taken until the handler returns. Default: none. */
  timeoutMs?: Duration;
  /** How fast jobs may start, over all processes that share the store. */
  rateLimit?: JobRateLimit<Data>;
  /** The most that run at once over all processes and machines. Waiting for a place uses no attempt and no slot. */
  maxConcurrent?: number | string | MaxConcurrentOptions<Data>;
  /** Only workers of this role run it. Default: the module's `role`, else any. Ignored without a cluster. */
  role?: string;
  /** Adds the job once a tick, however many processes there are: five fields, or six with seconds first. */
  cron?: string;
  /** The zone that `cron` is read in, such as `'Europe/Berlin'`. Default: the machine's. */
  timeZone?: string;
  /** Ticks of `cron` that were missed while no process ran give one run at the next start. Default: they are dropped. */
  catchUp?: boolean;
}

/** The options of `process`. */
export interface ProcessOptions<Data = unknown> extends JobOptions<Data> {
  /** Called once a job has failed for good, for clean-up. What it throws is logged. */
  onFailed?: (data: Data, error: Error, job: JobContext) => unknown;
}

/** A limit on the jobs that run at once. */
export interface MaxConcurrentOptions<Data = unknown> {
  /** The number of places for each key. */
  max: number | string;
  /** Whose places the job takes, such as an account's. Default: one key for all. */
  key?: (data: Data) => Key | Promise<Key>;
  /** Handlers that name one pool share its places. Default: the job has its own. */
  pool?: string;
}

/** A limit of the job's own, or a `limiter`. Waiting for it uses no attempt and no slot. */
export interface JobRateLimit<Data = unknown> extends LimitOptions, StoreFailureOptions {
  /** The name of one of `RateLimitModule`'s `limiters`, or a `Limiter`. */
  limiter?: string | Limiter;
  /** Whose budget the job draws on. Default: `'jobs'`, one budget for all. */
  key?: (data: Data) => Key | Promise<Key>;
  /** Default 1. */
  cost?: number | string | ((data: Data) => number | Promise<number>);
  /** The real cost, which replaces `cost` once the handler has returned `result`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- annotate the parameter to have it checked
  finalCost?: (data: Data, result: any) => number | Promise<number>;
}

/** @internal */
export const positiveCount = checks.number({ min: 1, whole: true });

const limiterInstance = checks.withMethods<Limiter>('the name of a limiter, or a Limiter', 'consume');
const limiter: Check<string | Limiter> = (value, place) =>
  (typeof value === 'string' ? checks.text : limiterInstance)(value, place);

/** @internal */
const rateLimitSchema = {
  ...limitSchema,
  ...failureSchema,
  limiter,
  key: checks.func<(data: unknown) => Key | Promise<Key>>(),
  cost: checks.orFunc<number, (data: unknown) => number | Promise<number>>(checks.number()),
  finalCost: checks.func<(data: unknown, result: unknown) => number | Promise<number>>(),
};

const maxConcurrentSchema = {
  max: positiveCount,
  key: checks.func<(data: unknown) => Key | Promise<Key>>(),
  pool: checks.text,
};

/** @internal */
export type CheckedMaxConcurrent = Checked<typeof maxConcurrentSchema> & { max: number };

const maxConcurrent: Check<CheckedMaxConcurrent> = (value, place) => {
  if (!isRecord(value)) return { max: positiveCount(value, place) };
  const checked = checks.object(maxConcurrentSchema)(value, place);
  return { ...checked, max: positiveCount(checked.max, { ...place, name: `${place.name}.max` }) };
};

/** @internal */
const jobSchema = {
  maxConcurrent,
  catchUp: checks.boolean,
  concurrency: positiveCount,
  attempts: positiveCount,
  backoffMs: checks.duration({ min: 0 }),
  timeoutMs: checks.duration({ infinite: true }),
  rateLimit: checks.object(rateLimitSchema, { ...limitAliases, name: 'limiter' }),
  role: checks.text,
  cron: checkCron,
  timeZone: checkTimeZone,
};
const processSchema = { ...jobSchema, onFailed: checks.func<NonNullable<ProcessOptions['onFailed']>>() };
const jobAliases = {
  retries: 'attempts',
  limiter: 'rateLimit',
  repeat: 'cron',
  schedule: 'cron',
  tz: 'timeZone',
};

/** @internal */
export type CheckedJobOptions = Checked<typeof processSchema>;
/** @internal */
export type CheckedRateLimit = Checked<typeof rateLimitSchema>;

/** @internal The options of `process`. */
export function checkJobOptions(where: string, options: unknown): CheckedJobOptions {
  return checkTogether(where, checkOptions(where, options, processSchema, jobAliases));
}

/** @internal The options of `@Job`. */
export function checkDecoratorOptions(where: string, options: unknown): CheckedJobOptions {
  if (isRecord(options) && options.onFailed !== undefined) {
    const advice = 'Put @OnJobFailed(job) on a method instead.';
    throw new PenstockError('PENSTOCK_UNKNOWN_OPTION', `${where}: unknown option "onFailed". ${advice}`);
  }
  return checkTogether(where, checkOptions(where, options, jobSchema, jobAliases));
}

function checkTogether(where: string, checked: CheckedJobOptions): CheckedJobOptions {
  const needsCron = (['timeZone', 'catchUp'] as const).find((name) => checked[name] !== undefined);
  if (needsCron && checked.cron === undefined) {
    throw conflictingOptions(where, `"${needsCron}" is for "cron", which is not given.`);
  }
  if (checked.rateLimit) checkOneLimit(where, checked.rateLimit);
  return checked;
}

function checkOneLimit(where: string, { limiter, key, cost, finalCost, ...limit }: CheckedRateLimit): void {
  const [given] = Object.keys(limit);
  if (limiter !== undefined && given !== undefined) {
    throw conflictingOptions(where, `"rateLimit" has both "limiter" and "${given}". Set it on the limiter.`);
  }
  if (limiter === undefined && (limit.max ?? limit.fillRate ?? limit.limits) === undefined) {
    throw conflictingOptions(where, '"rateLimit" needs a limit ("max" and "windowMs") or a "limiter".');
  }
}

/** @internal */
export const resultSchema = { timeoutMs: checks.duration({ min: 0, infinite: true }) };
