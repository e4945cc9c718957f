import type { Queue } from 'bullmq';
import type { Queryable } from '../postgres/driver.js';
import { RECORD_PREFIX } from './record-names.js';

export function isOnPostgres(queue: Queue): boolean {
  return 'query' in queue.getBackend();
}

/** Runs one statement in BullMQ's schema. */
export async function query<Row>(queue: Queue, text: string, values: readonly unknown[]): Promise<Row[]> {
  return (await (queue.getBackend() as unknown as Queryable).query<Row>(text, values)).rows;
}

/**
 * Records are rows of BullMQ's table `scheduler`, so that they need no table, migration or right of their own. It
 * finds a row by `scheduler_id`, and sorts by `next_run_ms`. This gives the value of `queue` for one set of records.
 * No real queue has it, so BullMQ's tools and workers never see them.
 */
export function recordSet(name: string): string {
  return `${RECORD_PREFIX}:${name}`;
}

/**
 * A subquery for one record, from SQL expressions. With `=` on both columns and stale statistics, the planner may take
 * the index on `next_run_ms` and scan the whole set. Only the primary key gives this order.
 */
export function selectRecord(set: string, id: string, lock: '' | 'FOR UPDATE' = ''): string {
  return `
    SELECT * FROM (
      SELECT * FROM scheduler WHERE (queue, scheduler_id) >= (${set}, ${id}) ORDER BY queue, scheduler_id LIMIT 1 ${lock}
    ) nearest WHERE queue = ${set} AND scheduler_id = ${id}`;
}
