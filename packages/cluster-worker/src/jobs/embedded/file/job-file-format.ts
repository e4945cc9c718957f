import { crc32 } from 'node:zlib';
import type { StoredSchedule } from '../../schedules/schedule-options.js';
import type { Schedule } from '../broker/scheduler.js';
import { StoredJob, type JobLocation } from '../broker/stored-job.js';
import type { Row } from './row-writer.js';

/** "PNST", in the header field that SQLite keeps for this. */
export const APPLICATION_ID = 0x504e5354;

/** Each takes a file from the format of its index to the next. An empty file has format 0. */
export const MIGRATIONS = [
  `PRAGMA application_id = ${APPLICATION_ID};
  -- What seldom changes is apart from what does, so that a change of state doesn't write the data again.
  CREATE TABLE job (
    row INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    id TEXT NOT NULL,
    priority INTEGER NOT NULL,
    is_tick INTEGER NOT NULL,
    data TEXT NOT NULL
  );
  CREATE TABLE status (row INTEGER PRIMARY KEY, status TEXT NOT NULL);
  CREATE TABLE queue (name TEXT PRIMARY KEY, settings TEXT NOT NULL);`,
  // Rows of format 1 stay as they are, without checksums and times, until their job changes.
  `ALTER TABLE job ADD COLUMN details TEXT;
  ALTER TABLE job ADD COLUMN checksum INTEGER;
  CREATE TABLE schedule (name TEXT NOT NULL, id TEXT NOT NULL, schedule TEXT NOT NULL, PRIMARY KEY (name, id));
  CREATE TABLE last_tick (name TEXT PRIMARY KEY, time TEXT NOT NULL);`,
  // A small job has its status in its own row, and no row in `status`.
  'ALTER TABLE job ADD COLUMN own_status TEXT;',
];
export const FORMAT_VERSION = MIGRATIONS.length;

/** In characters. To write this much data again with each status costs less than a second row does. */
const MAX_SMALL_DATA = 256;
const STORED_LOCATIONS = new Set<unknown>([
  'waiting',
  'delayed',
  'following',
  'active',
  'completed',
  'failed',
]);

function checksumOf(text: string, key: string | number): number {
  return crc32(text, typeof key === 'number' ? key >>> 0 : crc32(key));
}

/** JSON of `[checksum, value]`, because SQLite doesn't notice a changed byte. The sum also covers the row's key. */
function sealed(json: string, key: string | number): string {
  return `[${checksumOf(json, key)},${json}]`;
}

/** Throws if the text has changed. It also takes the plain JSON of format 1. */
function unsealed(text: string, key: string | number): unknown {
  if (!/^\[\d/.test(text)) return JSON.parse(text);
  const json = text.slice(text.indexOf(',') + 1, -1);
  if (text !== `[${checksumOf(json, key)},${json}]`) throw wrongChecksum();
  return JSON.parse(json);
}

/** The columns of the table `job`. */
export function jobRowOf({ row, name, id, priority, isTick, data, key, extras }: StoredJob): Row {
  const details = (key ?? extras) === undefined ? '' : JSON.stringify({ key, extras });
  const checksum = checksumOf(`${name} ${id} ${priority} ${Number(isTick)} ${details} ${data}`, row);
  return [row, name, id, priority, Number(isTick), data, details, checksum];
}

/** Whether the job has little data and no options. Without a `debounce` key, its data never changes. */
export function isSmall({ data, priority, isTick, key, extras }: StoredJob): boolean {
  return data.length <= MAX_SMALL_DATA && priority === 0 && !isTick && (key ?? extras) === undefined;
}

/** The columns in which small jobs differ. */
export function smallJobRowOf(job: StoredJob): Row {
  const { row, name, id, data } = job;
  return [row, name, id, data, checksumOf(`${name} ${id} 0 0  ${data}`, row), statusOf(job)];
}

export function statusRowOf(job: StoredJob): Row {
  return [job.row, statusOf(job)];
}

/** Takes the columns of `job` as text. Throws if they have changed. */
export function readJob([row, name, id, priority, isTick, data, details, checksum]: string[]): StoredJob {
  if (checksum === '') JSON.parse(data);
  else if (
    Number(checksum) !== checksumOf(`${name} ${id} ${priority} ${isTick} ${details} ${data}`, Number(row))
  ) {
    throw wrongChecksum();
  }
  const job = new StoredJob(name, id, data, Number(priority), isTick === '1');
  job.row = Number(row);
  if (details !== '') ({ key: job.key, extras: job.extras } = JSON.parse(details));
  return job;
}

/**
 * A blocked job is stored as waiting: after a restart it asks for its place again. Times count from `addedAt`, because
 * small numbers are quicker to write. Format 1 ends with `error`, so its times count from 0.
 */
function statusOf(job: StoredJob): string {
  const { addedAt, order, attempts, crashCount, deferrals, isIsolated, logs, aliases } = job;
  const location = job.location === 'blocked' || job.location === 'unblocked' ? 'waiting' : job.location;
  if (isPlain(job)) return sealed(plainStatusOf(job, location), job.row);
  const state = [
    location,
    order,
    offsetOf(job.readyAt, addedAt) ?? 0,
    attempts,
    crashCount,
    deferrals,
    isIsolated,
  ];
  const times = [job.runAt, job.startedAt, job.finishedAt].map((time) => offsetOf(time, addedAt));
  const lists = logs || aliases ? [logs, aliases] : [];
  return sealed(
    JSON.stringify([...state, job.progress, job.result, job.error, addedAt, ...times, ...lists]),
    job.row,
  );
}

/** Whether it was due at once, and has either not been tried or completed at the first try. */
function isPlain(job: StoredJob): boolean {
  const { addedAt, attempts, state } = job;
  if (addedAt === 0 || job.readyAt !== addedAt || job.runAt !== addedAt) return false;
  if (job.crashCount + job.deferrals > 0 || job.isIsolated) return false;
  if ((job.progress ?? job.error ?? job.logs ?? job.aliases) !== undefined) return false;
  return state === 'completed' ? attempts === 1 : attempts + job.startedAt === 0;
}

/** The same text as for any other job. By hand, since `JSON.stringify` of the list takes longer. */
function plainStatusOf(
  { order, addedAt, result, startedAt, finishedAt }: StoredJob,
  location?: JobLocation,
): string {
  if (location !== 'completed')
    return `["${location}",${order},0,0,0,0,false,null,null,null,${addedAt},0,null,null]`;
  const times = `${addedAt},0,${startedAt - addedAt},${finishedAt - addedAt}`;
  return `["completed",${order},0,1,0,0,false,null,${JSON.stringify(result)},null,${times}]`;
}

function offsetOf(time: number, from: number): number | null {
  return time === 0 ? null : Math.min(time - from, Number.MAX_VALUE);
}

export function readStatus(job: StoredJob, status: string): JobLocation {
  const stored = unsealed(status, job.row) as unknown[];
  const [location, ...fields] = stored.map((field) => field ?? undefined) as never[];
  if (!STORED_LOCATIONS.has(location)) throw new Error('a job has no known state');
  [job.order, job.readyAt, job.attempts, job.crashCount, job.deferrals, job.isIsolated] = fields;
  [job.progress, job.result, job.error, job.addedAt = 0] = fields.slice(6);
  const timeAt = (index: number): number => (fields[index] === undefined ? 0 : job.addedAt + fields[index]);
  [job.readyAt, job.runAt, job.startedAt, job.finishedAt] = [1, 10, 11, 12].map(timeAt);
  [job.logs, job.aliases] = fields.slice(13);
  const isFormat1 = stored.length === 10;
  if (isFormat1) for (const json of [job.progress, job.result]) JSON.parse(json ?? 'null');
  return location;
}

/** The columns of the table `schedule`. */
export function scheduleRowOf({ name, stored }: Schedule): Row {
  return [name, stored.id, sealed(JSON.stringify(stored), `${name} ${stored.id}`)];
}

export function readSchedule([name, id, schedule]: string[]): Schedule {
  const stored = unsealed(schedule, `${name} ${id}`) as StoredSchedule;
  return { name, stored, isRemoved: false, position: 0 };
}

/** The columns of `queue` or `last_tick`. */
export function namedRowOf([name, value]: [string, unknown]): Row {
  return [name, sealed(JSON.stringify(value), name)];
}

export function readNamed<Value>([name, text]: string[]): [string, Value] {
  return [name, unsealed(text, name) as Value];
}

function wrongChecksum(): Error {
  return new Error('a row does not match its checksum');
}
