import type { Duration } from '@penstock/rate-limit/core';
import {
  checkOptions,
  checks,
  conflictingOptions,
  invalidOption,
  type Check,
  type Checked,
} from '@penstock/rate-limit/internal-base';
import { storedKey } from '@penstock/rate-limit/internal';
import { types } from 'node:util';
import { checkId } from './arguments.js';
import { LAST_TIME } from './clock.js';
import { positiveCount } from './job-options.js';

/** How one job is added. `id`, `unique` and `debounce` exclude each other. */
export interface AddOptions {
  /** Adding an id that is unfinished **or still kept** returns that job. To deduplicate, use `unique`. */
  id?: string | number;
  /** While a job of this name and key is unfinished, adding returns that job. Once it has ended, the key is free. */
  unique?: string | number;
  /** One run, `waitMs` after the last add with this key, and with that add's data. */
  debounce?: { key: string | number; waitMs: Duration };
  /** Starts no sooner than this. */
  delayMs?: Duration;
  /** Starts no sooner than this time, a `Date` or Unix milliseconds. A time that has passed means now. */
  runAt?: Date | number | string;
  /** Lower runs first, and equals run in order. 0, the default, is the most urgent. */
  priority?: number | string;
  /** Replaces the handler's `attempts`, for this job. */
  attempts?: number | string;
  /** Replaces the handler's `backoffMs`, for this job. */
  backoffMs?: Duration;
}

/** One job of an `addMany`. */
export interface AddManyItem<Data = unknown> extends AddOptions {
  data?: Data;
}

/** BullMQ takes no more. */
const MAX_PRIORITY = 2 ** 21 - 1;
/** Text without a zone would mean another time on each machine. */
const TIME_WITH_ZONE = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/;

const checkKey: Check<string> = (value, place) => {
  if (Number.isFinite(value) || (typeof value === 'string' && value !== ''))
    return storedKey(value as string);
  throw invalidOption(place, value, 'a number, or text that is not empty');
};

/** @internal */
export const checkTime: Check<number> = (value, place) => {
  let time = types.isDate(value) ? value.getTime() : value;
  if (typeof time === 'string' && /^\d+$/.test(time)) time = Number(time);
  else if (typeof time === 'string' && TIME_WITH_ZONE.test(time)) time = Date.parse(time);
  if (typeof time === 'number' && Math.abs(time) <= LAST_TIME) return Math.ceil(time);
  throw invalidOption(place, value, 'a valid Date, Unix milliseconds, or text such as "2027-01-05T09:00Z"');
};

const debounceSchema = { key: checkKey, waitMs: checks.duration({ min: 0 }) };

const checkDebounce: Check<Required<Checked<typeof debounceSchema>>> = (value, place) => {
  const { key, waitMs } = checks.object(debounceSchema, { id: 'key', ttl: 'waitMs' })(value, place);
  if (key !== undefined && waitMs !== undefined) return { key, waitMs };
  throw invalidOption(place, value, 'an object with both "key" and "waitMs"');
};

const schema = {
  id: ((id, { where }) => checkId(where, id)) satisfies Check<string>,
  unique: checkKey,
  debounce: checkDebounce,
  delayMs: checks.duration({ min: 0 }),
  runAt: checkTime,
  priority: checks.number({ whole: true, max: MAX_PRIORITY }),
  attempts: positiveCount,
  backoffMs: checks.duration({ min: 0 }),
};
const aliases = { jobId: 'id', deduplication: 'unique', retries: 'attempts' };
const ALTERNATIVES = [
  ['id', 'unique', 'debounce'],
  ['delayMs', 'runAt', 'debounce'],
] as const;

/** @internal */
export type CheckedAddOptions = Checked<typeof schema>;

/** @internal */
export function checkAddOptions(where: string, options: unknown): CheckedAddOptions {
  const checked = checkOptions(where, options, schema, aliases);
  for (const names of ALTERNATIVES) {
    const [first, second] = names.filter((name) => checked[name] !== undefined);
    if (second) throw conflictingOptions(where, `"${first}" and "${second}" exclude each other. Keep one.`);
  }
  return checked;
}
