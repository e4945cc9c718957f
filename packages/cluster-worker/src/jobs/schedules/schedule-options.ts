import type { Duration } from '@penstock/rate-limit/core';
import { checkOptions, checks, conflictingOptions } from '@penstock/rate-limit/internal-base';
import { createHash } from 'node:crypto';
import { checkCron, checkTimeZone, ticksOf } from './cron-expression.js';

/** When a schedule adds its job. Give `cron` or `everyMs`. */
export interface ScheduleOptions<Data = unknown> {
  /** Five fields, or six with seconds first. */
  cron?: string;
  /** The time between ticks. The first tick comes after one interval. */
  everyMs?: Duration;
  /** The zone that `cron` is read in, such as `'Europe/Berlin'`. Default: this machine's. */
  timeZone?: string;
  /** The data of each job. */
  data?: Data;
  /** Ticks that were missed while no process ran give one run at the next start. Default: they are dropped. */
  catchUp?: boolean;
}

/** A schedule as it stood when it was looked up. */
export interface ScheduleInfo<Data = unknown> {
  readonly id: string;
  /** The next tick, in Unix milliseconds. */
  readonly nextAt: number;
  readonly cron?: string;
  readonly timeZone?: string;
  readonly everyMs?: number;
  readonly data: Data;
  readonly catchUp: boolean;
}

/** A schedule as an engine keeps it. `data` is JSON text, and `cron` comes with its `timeZone`. */
export type StoredSchedule = ScheduleInfo<string>;

const schema = {
  cron: checkCron,
  everyMs: checks.duration(),
  timeZone: checkTimeZone,
  data: (data: unknown) => data,
  catchUp: checks.boolean,
};
const aliases = { pattern: 'cron', tz: 'timeZone', interval: 'everyMs', intervalMs: 'everyMs' };

/** @internal */
export function checkSchedule(where: string, options: unknown, now: number): Omit<ScheduleInfo, 'id'> {
  const { cron, everyMs, timeZone, data, catchUp = false } = checkOptions(where, options, schema, aliases);
  if ((cron === undefined) === (everyMs === undefined)) {
    throw conflictingOptions(where, 'give exactly one of "cron" and "everyMs".');
  }
  if (timeZone !== undefined && cron === undefined) {
    throw conflictingOptions(where, '"timeZone" is for "cron", which is not given.');
  }
  // The zone is stored, so that every machine reads the expression alike.
  const timing = cron === undefined ? { everyMs } : { cron, timeZone: timeZone ?? localTimeZone() };
  return { ...timing, data, catchUp, nextAt: nextTickOf({ ...timing, nextAt: now }, now) };
}

/** @internal */
export function parseSchedule<Data>(schedule: StoredSchedule): ScheduleInfo<Data> {
  return { ...schedule, data: JSON.parse(schedule.data) };
}

/** @internal The first tick after `after`, or `Infinity`. An interval's ticks stay in step with its `nextAt`. */
export function nextTickOf(
  { cron, timeZone, everyMs, nextAt }: Pick<ScheduleInfo, 'cron' | 'timeZone' | 'everyMs' | 'nextAt'>,
  after: number,
): number {
  if (everyMs === undefined) return ticksOf(cron as string, timeZone)(after);
  return nextAt + (Math.floor((after - nextAt) / everyMs) + 1) * everyMs;
}

/** @internal A long id is hashed, so that the result has at most the 200 characters that `get` takes. */
export function tickJobId(id: string, tick: number): string {
  return `tick-${tick}-${id.length > 170 ? createHash('sha256').update(id).digest('base64url') : id}`;
}

let localZone: string | undefined;

function localTimeZone(): string {
  return (localZone ??= Intl.DateTimeFormat().resolvedOptions().timeZone);
}
