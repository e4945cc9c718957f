import type { Queue } from 'bullmq';
import type { StoredSchedule } from '../../schedules/schedule-options.js';
import { query, recordSet, selectRecord } from '../records/postgres-records.js';
import { timingOf, type Advance, type ScheduleTable } from './schedule-table.js';

/*
 * In each statement $1 is the set of the name's schedules. A row has its timing in `pattern`, and `catchUp` in
 * `template_opts`. The set `$1:claims` has the end of each claim in `next_run_ms`.
 *
 * Statements that wait for several rows take them in the order of their ids, so that they can't deadlock.
 */
const CLAIMS = `$1::text || ':claims'`;

const WRITE = `
  INSERT INTO scheduler AS old (queue, scheduler_id, pattern, next_run_ms, template_data, template_opts)
  SELECT $1, id, timing, next_at, data::jsonb, jsonb_build_object('catchUp', catch_up)
  FROM unnest($2::text[], $3::text[], $4::bigint[], $5::text[], $6::boolean[]) given(id, timing, next_at, data, catch_up)
  ORDER BY id
  ON CONFLICT (queue, scheduler_id) DO UPDATE SET
    next_run_ms = CASE WHEN old.pattern = excluded.pattern THEN old.next_run_ms ELSE excluded.next_run_ms END,
    pattern = excluded.pattern, template_data = excluded.template_data, template_opts = excluded.template_opts`;

const REMOVE = 'DELETE FROM scheduler WHERE queue = $1 AND scheduler_id = $2 RETURNING scheduler_id';

const COUNT = 'SELECT count(*)::integer AS count FROM scheduler WHERE queue = $1';

const IDS = `
  SELECT scheduler_id AS id FROM scheduler WHERE queue = $1
  ORDER BY next_run_ms, scheduler_id COLLATE "C" LIMIT $2 OFFSET $3`;

/** The rows of the ids in $2. */
const rowsOf = (lock?: 'FOR UPDATE'): string => `
  (SELECT id FROM unnest($2::text[]) id ORDER BY id) wanted, LATERAL (${selectRecord('$1::text', 'id', lock)}) found`;

const READ = `
  SELECT id, pattern AS timing, next_run_ms AS "nextAt", template_data::text AS data, template_opts AS options
  FROM ${rowsOf()}`;

const CLAIM = `
  WITH claimed AS (
    INSERT INTO scheduler AS old (queue, scheduler_id, next_run_ms)
    SELECT ${CLAIMS}, scheduler_id, $3 FROM (
      SELECT scheduler_id FROM scheduler schedule
      WHERE queue = $1 AND next_run_ms <= $2 AND coalesce((
        SELECT next_run_ms FROM scheduler WHERE queue = ${CLAIMS} AND scheduler_id = schedule.scheduler_id
      ), 0) <= $2
      ORDER BY next_run_ms LIMIT $4 FOR UPDATE SKIP LOCKED
    ) due
    ORDER BY scheduler_id
    ON CONFLICT (queue, scheduler_id) DO UPDATE SET next_run_ms = excluded.next_run_ms WHERE old.next_run_ms <= $2
    RETURNING scheduler_id
  )
  SELECT ARRAY(SELECT scheduler_id FROM claimed) AS ids,
    (SELECT next_run_ms FROM scheduler WHERE queue = $1 AND next_run_ms > $2 ORDER BY 1 LIMIT 1) AS "soonestAt"`;

/** An upsert finds its rows by key, whatever the statistics. It inserts nothing, since they are locked first. */
const ADVANCE = `
  INSERT INTO scheduler (queue, scheduler_id, next_run_ms)
  SELECT $1, id, ($4::bigint[])[array_position($2, id)] FROM ${rowsOf('FOR UPDATE')}
  WHERE next_run_ms = ($3::bigint[])[array_position($2, id)]
  ON CONFLICT (queue, scheduler_id) DO UPDATE SET next_run_ms = excluded.next_run_ms`;

const END_CLAIMS = `DELETE FROM scheduler WHERE queue = ${CLAIMS} AND scheduler_id = ANY($2) AND next_run_ms = $3`;

const CLAIMED_UNTIL = `
  WITH ended AS (DELETE FROM scheduler WHERE queue = ${CLAIMS} AND scheduler_id = $2 AND next_run_ms <= $3)
  SELECT next_run_ms AS until FROM scheduler WHERE queue = ${CLAIMS} AND scheduler_id = $2 AND next_run_ms > $3`;

/** `offset_ms` only returns the old value. */
const SWAP_LAST_TICK = `
  INSERT INTO scheduler AS old (queue, scheduler_id, next_run_ms) VALUES ($1, $2, $3)
  ON CONFLICT (queue, scheduler_id) DO UPDATE SET
    offset_ms = old.next_run_ms, next_run_ms = greatest(old.next_run_ms, excluded.next_run_ms)
  RETURNING offset_ms AS last`;

interface Row {
  readonly id: string;
  readonly timing: string;
  readonly nextAt: string;
  readonly data: string;
  readonly options: { catchUp: boolean };
}

export class PostgresScheduleTable implements ScheduleTable {
  constructor(private readonly queue: Queue) {}

  async write(schedules: readonly StoredSchedule[]): Promise<void> {
    await this.#run(
      WRITE,
      schedules.map(({ id }) => id),
      schedules.map(timingOf),
      schedules.map(({ nextAt }) => nextAt),
      schedules.map(({ data }) => data),
      schedules.map(({ catchUp }) => catchUp),
    );
  }

  async remove(id: string): Promise<boolean> {
    return (await this.#run(REMOVE, id)).length > 0;
  }

  async count(): Promise<number> {
    return (await this.#run<{ count: number }>(COUNT))[0].count;
  }

  async ids(limit: number, offset: number): Promise<string[]> {
    return (await this.#run<{ id: string }>(IDS, limit, offset)).map(({ id }) => id);
  }

  async read(ids: readonly string[]): Promise<StoredSchedule[]> {
    return (await this.#run<Row>(READ, ids)).map(({ id, timing, nextAt, data, options }) => ({
      id,
      ...JSON.parse(timing),
      data,
      catchUp: options.catchUp,
      nextAt: Number(nextAt),
    }));
  }

  async claim(now: number, until: number, limit: number): Promise<{ ids: string[]; soonestAt: number }> {
    const [row] = await this.#run<{ ids: string[]; soonestAt: string | null }>(CLAIM, now, until, limit);
    return { ids: row.ids, soonestAt: Number(row.soonestAt ?? Infinity) };
  }

  async release(ids: readonly string[], until: number, advances: readonly Advance[]): Promise<void> {
    const columns = (['id', 'from', 'to'] as const).map((field) => advances.map((advance) => advance[field]));
    await this.#run(ADVANCE, ...columns);
    await this.#run(END_CLAIMS, ids, until);
  }

  async claimedUntil(id: string): Promise<number> {
    const [row] = await this.#run<{ until: string }>(CLAIMED_UNTIL, id, Date.now());
    return Number(row?.until ?? 0);
  }

  async swapLastTick(name: string, at: number): Promise<number | undefined> {
    const values = [recordSet('%last-ticks'), name, at];
    const [{ last }] = await query<{ last: string | null }>(this.queue, SWAP_LAST_TICK, values);
    return last === null ? undefined : Number(last);
  }

  #run<Found>(text: string, ...values: unknown[]): Promise<Found[]> {
    return query(this.queue, text, [recordSet(`${this.queue.name}:schedules`), ...values]);
  }
}
