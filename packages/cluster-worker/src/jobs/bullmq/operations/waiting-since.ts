import type { Job, Queue } from 'bullmq';
import { retriedAtOf } from '../job-metadata.js';
import { isOnPostgres, query } from '../records/postgres-records.js';
import { script } from '../records/redis-records.js';
import { runAtOf } from '../stored-options.js';

/** Bounds how long one look holds the server. The most urgent priorities are looked at. */
const MAX_PRIORITIES = 1000;

/** The first waiting job of one priority, without its data. Empty text stands for none. */
type First = [addedAt: string, startedAt: string, options: string, lastLogRow: string];

/** A job's score among the prioritized ones is its priority times 2^32, plus a counter. */
const firstsOnRedis = script<First[]>(`
local call, prefix, firsts, score = redis.call, KEYS[1], {}, 0
local function read(id)
  local job = call('HMGET', prefix .. id, 'timestamp', 'processedOn', 'opts')
  if not job[1] then return end
  firsts[#firsts + 1] = {job[1], job[2] or '', job[3] or '{}', call('LRANGE', prefix .. id .. ':logs', -1, -1)[1] or ''}
end
for _, id in ipairs(call('LRANGE', prefix .. 'wait', -1, -1)) do read(id) end
for _ = 1, ${MAX_PRIORITIES} do
  local first = call('ZRANGEBYSCORE', prefix .. 'prioritized', score, '+inf', 'WITHSCORES', 'LIMIT', 0, 1)
  if not first[1] then break end
  read(first[1])
  score = (math.floor(first[2] / 2^32) + 1) * 2^32
end
return firsts`);

const firstAfter = (priority: string): string => `
  SELECT id, priority, added_at_ms, processed_at_ms, opts FROM job
  WHERE queue = $1 AND state = 'waiting' AND priority > ${priority} ORDER BY priority, seq LIMIT 1`;

const FIRSTS_ON_POSTGRES = `
  WITH RECURSIVE firsts AS (
    (${firstAfter('-1')}) UNION ALL SELECT later.* FROM firsts, LATERAL (${firstAfter('firsts.priority')}) later
  )
  SELECT ARRAY[added_at_ms::text, coalesce(processed_at_ms::text, ''), opts::text, coalesce(
    (SELECT "row" FROM job_log WHERE queue = $1 AND job_id = firsts.id ORDER BY idx DESC LIMIT 1), ''
  )] AS job FROM firsts LIMIT ${MAX_PRIORITIES}`;

/** Each priority's jobs wait in the order of their coming, so only the first of each is read. */
export async function waitingSince(queue: Queue): Promise<number | undefined> {
  const firsts = isOnPostgres(queue)
    ? (await query<{ job: First }>(queue, FIRSTS_ON_POSTGRES, [queue.name])).map(({ job }) => job)
    : await firstsOnRedis(queue, [queue.toKey('')], []);
  return firsts.length > 0 ? Math.min(...firsts.map(dueAt)) : undefined;
}

/** BullMQ doesn't keep when a job came back from a backoff, so that wait counts from the last attempt's start. */
function dueAt([addedAt, startedAt, options, lastLogRow]: First): number {
  const job = { timestamp: Number(addedAt), opts: JSON.parse(options) } as Job;
  return Math.max(job.timestamp, runAtOf(job), Number(startedAt), retriedAtOf(lastLogRow) ?? 0);
}
