import type { Duration, Key, Limiter, LimitOptions, StoreFailureOptions } from '@penstock/rate-limit/core';
import { failureSchema, limitAliases, limitSchema } from '@penstock/rate-limit/internal';
import {
  checkOptions,
  checks,
  conflictingOptions,
  type Check,
  type Checked,
} from '@penstock/rate-limit/internal-base';
import { checkId } from './arguments.js';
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
  /** Only workers of this role run it. Default: the module's `role`, else any. Ignored without a cluster. */
  role?: string;
  /** Adds the job once a tick, however many processes there are: five fields, or six with seconds first. */
  cron?: string;
  /** The zone that `cron` is read in, such as `'Europe/Berlin'`. Default: the machine's. */
  timeZone?: string;
}

/** A limit of the job's own, or a `limiter`. Waiting for it uses no attempt and no slot. */
export interface JobRateLimit<Data = unknown> extends LimitOptions, StoreFailureOptions {
  /** The name of one of `RateLimitModule`'s `limiters`, or a `Limiter`. */
  limiter?: string | Limiter;
  /** Whose budget the job draws on. Default: `'jobs'`, one budget for all. */
  key?: (data: Data) => Key | Promise<Key>;
  /** Default 1. */
  cost?: number | string | ((data: Data) => number | Promise<number>);
}

/** How one job is added. */
export interface AddOptions {
  /** Adding an id that is unfinished or still kept returns that job. Default: a new one. */
  id?: string | number;
  /** Starts no sooner than this. */
  delayMs?: Duration;
  /** Lower runs first, and equals run in order. 0, the default, is the most urgent. */
  priority?: number | string;
}

/** BullMQ takes no more. */
const MAX_PRIORITY = 2 ** 21 - 1;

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
};

/** @internal */
const jobSchema = {
  concurrency: positiveCount,
  attempts: positiveCount,
  backoffMs: checks.duration({ min: 0 }),
  timeoutMs: checks.duration({ infinite: true }),
  rateLimit: checks.object(rateLimitSchema, { ...limitAliases, name: 'limiter' }),
  role: checks.text,
  cron: checkCron,
  timeZone: checkTimeZone,
};
const jobAliases = {
  retries: 'attempts',
  limiter: 'rateLimit',
  repeat: 'cron',
  schedule: 'cron',
  tz: 'timeZone',
};

/** @internal */
export type CheckedJobOptions = Checked<typeof jobSchema>;
/** @internal */
export type CheckedRateLimit = Checked<typeof rateLimitSchema>;

/** @internal */
export function checkJobOptions(where: string, options: unknown): CheckedJobOptions {
  const checked = checkOptions(where, options, jobSchema, jobAliases);
  if (checked.timeZone !== undefined && checked.cron === undefined) {
    throw conflictingOptions(where, '"timeZone" is for "cron", which is not given.');
  }
  if (checked.rateLimit) checkOneLimit(where, checked.rateLimit);
  return checked;
}

function checkOneLimit(where: string, { limiter, key, cost, ...limit }: CheckedRateLimit): void {
  const [given] = Object.keys(limit);
  if (limiter !== undefined && given !== undefined) {
    throw conflictingOptions(where, `"rateLimit" has both "limiter" and "${given}". Set it on the limiter.`);
  }
  if (limiter === undefined && (limit.max ?? limit.fillRate ?? limit.limits) === undefined) {
    throw conflictingOptions(where, '"rateLimit" needs a limit ("max" and "windowMs") or a "limiter".');
  }
}

/** @internal */
export const addSchema = {
  id: ((id, { where }) => checkId(where, id)) satisfies Check<string>,
  delayMs: checks.duration({ min: 0 }),
  priority: checks.number({ whole: true, max: MAX_PRIORITY }),
};

/** @internal */
export const resultSchema = { timeoutMs: checks.duration({ min: 0, infinite: true }) };
