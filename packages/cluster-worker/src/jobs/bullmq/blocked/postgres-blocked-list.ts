import { ignore } from '@penstock/rate-limit/internal-base';
import type { PostgresQueueBackend, Queue } from 'bullmq';
import { UNBLOCK_INTERVAL_MS } from '../../engine.js';
import type { Notifications } from '../postgres/notifications.js';
import { query, recordSet, selectRecord } from '../records/postgres-records.js';
import {
  BLOCKED_DELAY_MS,
  LONGEST_UNCHECKED_MS,
  MAX_STEP,
  type BlockedJob,
  type BlockedList,
  type WakeReason,
} from './blocked-list.js';

/*
 * In each statement $1 is the queue, and $2 the set of its groups. A group's row has its next check in `next_run_ms`,
 * its last in `start_date_ms`, the step in `limit_count`, and the job woken last in `producer_id`.
 * The set `$2:group` has its job ids, with their positions in `next_run_ms`.
 *
 * A job's state is compared as text. Otherwise stale statistics can make the planner scan all jobs in that state.
 */
const IS_RUNNING = `NOT EXISTS (SELECT FROM meta WHERE queue = $1 AND field = 'paused' AND value = '1')`;
const IS_BLOCKED = `job.state::text = 'delayed' AND job.delay_ms = ${BLOCKED_DELAY_MS}`;
const ENTRIES = `$2::text || ':' || $3::text`;

const ADD = `
  WITH moved AS (
    UPDATE job SET
      state = 'delayed', delay_ms = ${BLOCKED_DELAY_MS}, process_at_ms = $4::bigint + ${BLOCKED_DELAY_MS},
      lock_token = NULL, locked_until_ms = NULL, processed_at_ms = NULL, attempts_started = attempts_started - 1,
      opts = jsonb_build_object('penstock.position', $7::bigint) || opts
    WHERE queue = $1 AND id = $5 AND state::text = 'active' AND lock_token = $6
    RETURNING id, process_at_ms, (opts->>'penstock.position')::bigint AS position
  ), entry AS (
    INSERT INTO scheduler (queue, scheduler_id, next_run_ms) SELECT ${ENTRIES}, id, position FROM moved
    ON CONFLICT (queue, scheduler_id) DO NOTHING
  ), listed AS (
    INSERT INTO scheduler AS old (queue, scheduler_id, next_run_ms, start_date_ms, limit_count)
    SELECT $2, $3, $4 + ${UNBLOCK_INTERVAL_MS}, $4, 1 FROM moved
    ON CONFLICT (queue, scheduler_id) DO UPDATE SET limit_count = 1
  )
  SELECT publish_event($1, 'delayed', jsonb_build_object('jobId', id, 'delay', process_at_ms)) FROM moved`;

const FIRST = `
  WITH head AS MATERIALIZED (
    SELECT ctid AS row_id, next_run_ms AS position,
      coalesce((SELECT ${IS_BLOCKED} FROM job WHERE job.queue = $1 AND id = entry.scheduler_id), false) AS is_blocked
    FROM scheduler entry WHERE queue = ${ENTRIES} AND ${IS_RUNNING} ORDER BY next_run_ms LIMIT $4
  ), dropped AS (
    DELETE FROM scheduler WHERE ctid = ANY(ARRAY(SELECT row_id FROM head WHERE NOT is_blocked))
  )
  SELECT min(position) FILTER (WHERE is_blocked) AS position, count(*) FILTER (WHERE NOT is_blocked)::int AS dropped
  FROM head`;

/** A queue's order is that of `seq`. Taking this from a position gives one below any that BullMQ makes. */
const FRONT = 2n ** 62n;

/** `BETWEEN` narrows the index scan where the planner only filters by `ANY`. */
const WAKE = `
  WITH own AS (
    SELECT limit_count AS step, (SELECT state FROM job WHERE job.queue = $1 AND id = producer_id) AS last_state
    FROM (${selectRecord('$2::text', '$3::text')}) listed
  ), taken AS (
    DELETE FROM scheduler WHERE ctid = ANY(ARRAY(
      SELECT ctid FROM scheduler
      WHERE queue = ${ENTRIES} AND ${IS_RUNNING}
        AND NOT ($5 IN ('check', 'offered') AND EXISTS (SELECT FROM own WHERE last_state = 'waiting'))
      ORDER BY next_run_ms
      LIMIT CASE $5 WHEN 'unlimited' THEN ${MAX_STEP} WHEN 'check' THEN coalesce((SELECT step FROM own), 1) ELSE 1 END
      FOR UPDATE SKIP LOCKED
    ))
    RETURNING scheduler_id AS id
  ), woken AS (
    UPDATE job SET
      state = 'waiting', delay_ms = 0, process_at_ms = NULL,
      seq = CASE $5 WHEN 'unlimited' THEN seq ELSE coalesce((opts->>'penstock.position')::bigint - ${FRONT}, seq) END
    WHERE queue = $1 AND id = ANY(ARRAY(SELECT id FROM taken)) AND ${IS_BLOCKED}
      AND id BETWEEN (SELECT min(id) FROM taken) AND (SELECT max(id) FROM taken)
    RETURNING id, seq
  ), noted AS (
    INSERT INTO scheduler AS old (queue, scheduler_id, producer_id, next_run_ms, start_date_ms, limit_count)
    SELECT $2, $3, id, $4::bigint + ${UNBLOCK_INTERVAL_MS}, $4, 1 FROM woken ORDER BY seq DESC LIMIT 1
    ON CONFLICT (queue, scheduler_id) DO UPDATE SET
      producer_id = excluded.producer_id,
      limit_count = CASE $5 WHEN 'check' THEN least(2 * old.limit_count, ${MAX_STEP}) ELSE old.limit_count END,
      next_run_ms = least(excluded.next_run_ms, old.start_date_ms + ${LONGEST_UNCHECKED_MS})
  )
  SELECT (SELECT count(*)::int FROM taken) AS taken,
    count(publish_event($1, 'waiting', jsonb_build_object('jobId', id, 'prev', 'delayed')))::int AS woken,
    count(pg_notify('bullmq_jobs', $1))
  FROM woken`;

/** A group that has had an add since this statement began is a new row version, which `ctid` doesn't match. */
const TAKE_DUE_GROUPS = `
  WITH due AS MATERIALIZED (
    SELECT ctid AS row_id, NOT EXISTS (
      SELECT FROM scheduler entry WHERE entry.queue = $2::text || ':' || listed.scheduler_id OFFSET 0
    ) AS is_empty
    FROM scheduler listed WHERE queue = $2 AND next_run_ms <= $3 AND ${IS_RUNNING}
    ORDER BY next_run_ms LIMIT $4 FOR UPDATE SKIP LOCKED
  ), forgotten AS (
    DELETE FROM scheduler WHERE ctid = ANY(ARRAY(SELECT row_id FROM due WHERE is_empty))
  ), taken AS (
    UPDATE scheduler SET next_run_ms = $3 + ${UNBLOCK_INTERVAL_MS}, start_date_ms = $3
    WHERE ctid = ANY(ARRAY(SELECT row_id FROM due WHERE NOT is_empty))
    RETURNING scheduler_id
  )
  SELECT ARRAY(SELECT scheduler_id FROM taken) AS groups, count(*) = $4 AS "hasMore" FROM due`;

export class PostgresBlockedList implements BlockedList {
  constructor(private readonly queue: Queue) {}

  async add(group: string, { id, token, position }: BlockedJob): Promise<void> {
    await this.#run(ADD, group, Date.now(), id, token, position);
  }

  async first(group: string, scan: number): Promise<{ position?: number; dropped: number }> {
    const { position, dropped } = await this.#run<{ position: string | null; dropped: number }>(
      FIRST,
      group,
      scan,
    );
    return { dropped, position: position === null ? undefined : Number(position) };
  }

  async wake(group: string, reason: WakeReason): Promise<{ woken: number; dropped: number }> {
    const { taken, woken } = await this.#run<{ taken: number; woken: number }>(
      WAKE,
      group,
      Date.now(),
      reason,
    );
    if (woken > 0) this.#notifyOwnWorker().catch(ignore);
    return { woken, dropped: taken - woken };
  }

  takeDueGroups(limit: number): Promise<{ groups: string[]; hasMore: boolean }> {
    return this.#run(TAKE_DUE_GROUPS, Date.now(), limit);
  }

  /** Behind PgBouncer the worker would find the job only at its next poll, and the place would stand empty. */
  async #notifyOwnWorker(): Promise<void> {
    const { connection } = this.queue.getBackend() as unknown as PostgresQueueBackend;
    const listener = (await connection.getListenClient()) as unknown as Notifications;
    listener.emit('notification', { channel: 'bullmq_jobs', payload: this.queue.name });
  }

  async #run<Row>(text: string, ...values: unknown[]): Promise<Row> {
    const { name } = this.queue;
    const [row] = await query<Row>(this.queue, text, [name, recordSet(`${name}:blocked`), ...values]);
    return row;
  }
}
