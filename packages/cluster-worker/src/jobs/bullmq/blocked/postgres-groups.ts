import type { Queue } from 'bullmq';
import { query, recordSet, selectRecord } from '../records/postgres-records.js';
import { BLOCKED_DELAY_MS, FREE_PLACE_TTL_MS, MAX_FREE_PLACES, type Groups } from './blocked-list.js';

const GROUPS = recordSet('%groups');

/**
 * A group is a row. `template_data` has the names as its keys, `iteration_count` counts the free places, `offset_ms`
 * is when the last came free, and `next_run_ms` is when the row expires. `limit_count` only returns the old count.
 */
const JOIN = `
  INSERT INTO scheduler AS old (queue, scheduler_id, template_data, next_run_ms, limit_count)
  VALUES ($1, $2, jsonb_build_object($3::text, 1), $5, 0)
  ON CONFLICT (queue, scheduler_id) DO UPDATE SET
    template_data = old.template_data || excluded.template_data,
    next_run_ms = excluded.next_run_ms,
    limit_count = old.iteration_count,
    iteration_count = CASE WHEN old.offset_ms >= $4 THEN greatest(old.iteration_count - 1, 0) ELSE 0 END
  RETURNING limit_count > 0 AS "wasFree"`;

/** It writes nothing in the common case, that jobs are blocked. A name that it misses shows in the returned row. */
const FREE = `
  WITH known AS (
    SELECT template_data FROM (${selectRecord('$1::text', '$2::text')}) own WHERE template_data <> '{}' AND NOT $3
  ), noted AS (
    INSERT INTO scheduler AS old (queue, scheduler_id, template_data, iteration_count, offset_ms, next_run_ms)
    SELECT $1, $2, '{}', 1, $4, $5 WHERE NOT EXISTS (SELECT FROM known)
    ON CONFLICT (queue, scheduler_id) DO UPDATE SET
      iteration_count = least(old.iteration_count + 1, ${MAX_FREE_PLACES}),
      offset_ms = excluded.offset_ms,
      next_run_ms = greatest(old.next_run_ms, excluded.next_run_ms)
    RETURNING template_data
  )
  SELECT template_data AS names FROM known UNION ALL SELECT template_data FROM noted`;

const REMOVE_EXPIRED = `
  DELETE FROM scheduler WHERE ctid = ANY(ARRAY(
    SELECT ctid FROM scheduler WHERE queue = $1 AND next_run_ms < $2
    ORDER BY next_run_ms LIMIT 5000 FOR UPDATE SKIP LOCKED
  ))`;

export class PostgresGroups implements Groups {
  constructor(private readonly control: Queue) {}

  async join(group: string, name: string, takenAt: number): Promise<boolean> {
    const values = [GROUPS, group, name, takenAt, expiryAfter(BLOCKED_DELAY_MS)];
    const [{ wasFree }] = await query<{ wasFree: boolean }>(this.control, JOIN, values);
    return wasFree;
  }

  async free(group: string, isUnused: boolean): Promise<string[]> {
    const values = [GROUPS, group, isUnused, Date.now(), expiryAfter(FREE_PLACE_TTL_MS)];
    const [{ names }] = await query<{ names: object }>(this.control, FREE, values);
    return Object.keys(names);
  }

  async removeExpired(): Promise<void> {
    await query(this.control, REMOVE_EXPIRED, [GROUPS, Date.now()]);
  }
}

/** Rounded up, because a write that changes no indexed column is cheaper. */
function expiryAfter(ttlMs: number): number {
  return Math.ceil((Date.now() + ttlMs) / FREE_PLACE_TTL_MS) * FREE_PLACE_TTL_MS;
}
