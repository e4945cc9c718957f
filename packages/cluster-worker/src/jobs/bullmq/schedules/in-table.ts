import type { BullmqConnection } from '../connection/bullmq-connection.js';
import { isOnPostgres } from '../records/postgres-records.js';
import { PostgresScheduleTable } from './postgres-schedule-table.js';
import { RedisScheduleTable } from './redis-schedule-table.js';
import type { ScheduleTable } from './schedule-table.js';

/** Makes a call to a name's schedules, on whichever server it is. */
export function inTable<T>(
  connection: BullmqConnection,
  name: string,
  ask: (table: ScheduleTable) => Promise<T>,
): Promise<T> {
  return connection.call(name, (queue) =>
    ask(isOnPostgres(queue) ? new PostgresScheduleTable(queue) : new RedisScheduleTable(queue)),
  );
}
