import type { JobState } from '../../job.js';
import type { StoredJob } from '../broker/stored-job.js';

/** "PNST", in the header field that SQLite keeps for this. */
export const APPLICATION_ID = 0x504e5354;
export const FORMAT_VERSION = 1;

export const SCHEMA = `
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
  -- What never changes is apart from what does, so that a change of state doesn't write the data again.
  CREATE TABLE job (
    row INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    id TEXT NOT NULL,
    priority INTEGER NOT NULL,
    is_tick INTEGER NOT NULL,
    data TEXT NOT NULL
  );
  CREATE TABLE status (
    row INTEGER PRIMARY KEY,
    -- JSON: [state, order, readyAt, attempts, deaths, deferrals, isSuspect, progress, result, error]
    status TEXT NOT NULL
  );
  CREATE TABLE queue (name TEXT PRIMARY KEY, settings TEXT NOT NULL);`;

export function statusOf(job: StoredJob): string {
  const { state, order, readyAt, attempts, crashCount, deferrals, isIsolated, progress, result, error } = job;
  return JSON.stringify([
    state,
    order,
    readyAt,
    attempts,
    crashCount,
    deferrals,
    isIsolated,
    progress,
    result,
    error,
  ]);
}

export function readStatus(job: StoredJob, status: string): JobState {
  const [state, ...fields] = (JSON.parse(status) as unknown[]).map((field) => field ?? undefined) as never[];
  [job.order, job.readyAt, job.attempts, job.crashCount, job.deferrals, job.isIsolated] = fields;
  [job.progress, job.result, job.error] = fields.slice(6);
  return state;
}
