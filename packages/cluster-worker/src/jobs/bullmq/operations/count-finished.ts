import type { Queue } from 'bullmq';
import type { FinishedCounts, TimeSteps } from '../../engine.js';
import { isOnPostgres, query } from '../records/postgres-records.js';
import { script } from '../records/redis-records.js';

/** A finished job's score is the time at which it finished. */
const onRedis = script<number[]>(`
local from, stepMs, counts = tonumber(ARGV[1]), tonumber(ARGV[2]), {}
for step = 1, tonumber(ARGV[3]) do
  counts[step] = redis.call('ZCOUNT', KEYS[1], from + (step - 1) * stepMs, from + step * stepMs - 1)
end
return counts`);

const ON_POSTGRES = `
  SELECT (
    SELECT count(*)::integer FROM job
    WHERE queue = $1 AND state IN ('completed', 'failed') AND state = $2::job_state
      AND finished_at_ms >= $3::bigint + step * $4::bigint AND finished_at_ms < $3::bigint + (step + 1) * $4::bigint
  ) AS count FROM generate_series(0, $5::integer - 1) step ORDER BY step`;

export async function countFinished(
  queue: Queue,
  { from, stepMs, steps }: TimeSteps,
): Promise<FinishedCounts> {
  const count = async (state: keyof FinishedCounts): Promise<number[]> => {
    if (!isOnPostgres(queue)) return onRedis(queue, [queue.toKey(state)], [from, stepMs, steps]);
    const rows = await query<{ count: number }>(queue, ON_POSTGRES, [queue.name, state, from, stepMs, steps]);
    return rows.map((row) => row.count);
  };
  const [completed, failed] = await Promise.all([count('completed'), count('failed')]);
  return { completed, failed };
}
