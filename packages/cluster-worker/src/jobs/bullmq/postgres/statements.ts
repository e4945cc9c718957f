import { NOTE_PREFIX } from '../job-metadata.js';
import { COPY_OF, FOLLOWS, RUN_AT } from '../stored-options.js';

// In each statement, $1 is the queue.

/** The unfinished jobs that hold the deduplication keys $2. */
const HOLDERS = `holders AS (
  SELECT job.id, job.dedup_id, job.opts ? '${FOLLOWS}' AS follows
  FROM dedup JOIN job ON job.queue = dedup.queue AND job.id = dedup.job_id
  WHERE dedup.queue = $1 AND dedup.dedup_id = ANY($2::text[]) AND job.state NOT IN ('completed', 'failed'))`;

/** $3 to $10: id, name, data, options, priority, delay, now, and the time that it is due. */
export const DEBOUNCE = `
  WITH ${HOLDERS},
  updated AS (
    UPDATE job SET
      data = $5::jsonb,
      opts = $6::jsonb || jsonb_strip_nulls(jsonb_build_object(
        'jobId', id, 'deduplication', opts -> 'deduplication', '${FOLLOWS}', opts -> '${FOLLOWS}')),
      state = CASE WHEN state = 'active' THEN state WHEN $8::bigint > 0 THEN 'delayed' ELSE 'waiting' END,
      priority = $7::integer, delay_ms = $8::bigint, process_at_ms = $10::bigint, seq = nextval('job_seq'),
      attempts_made = 0, attempts_started = 0, failed_reason = NULL, stacktrace = NULL
    WHERE queue = $1 AND id = (SELECT id FROM holders ORDER BY follows DESC LIMIT 1)
      AND (state IN ('waiting', 'delayed') OR state = 'active' AND opts ? '${FOLLOWS}')
    RETURNING id, pg_notify('bullmq_jobs', queue),
      publish_event(queue, CASE WHEN $8::bigint > 0 THEN 'delayed' ELSE 'waiting' END,
        jsonb_build_object('jobId', id, 'delay', $10::bigint))),
  free AS (
    SELECT CASE WHEN bool_or(dedup_id = $2[1]) THEN $2[2] ELSE $2[1] END AS key, bool_or(true) AS follows
    FROM holders WHERE NOT follows)
  SELECT COALESCE((SELECT id FROM updated), add_job(
    $1, $3::text, $4::text, $5,
    $6 || jsonb_strip_nulls(jsonb_build_object('deduplication', jsonb_build_object('id', key), '${FOLLOWS}', follows)),
    $7, $8, $9::bigint, 0, NULL, NULL, NULL, key, NULL, false)) AS id
  FROM free`;

/** $3 and $4: the id, and now. */
export const START_FOLLOWER = `
  WITH ${HOLDERS},
  copies AS (
    UPDATE job SET
      data = newer.data,
      opts = newer.opts || jsonb_build_object(
        'jobId', job.id, 'deduplication', job.opts -> 'deduplication', '${COPY_OF}', newer.id),
      state = 'waiting', delay_ms = 0, process_at_ms = NULL,
      attempts_made = 0, attempts_started = 0, failed_reason = NULL, stacktrace = NULL
    FROM job newer
    WHERE job.queue = $1 AND job.id IN (SELECT id FROM holders WHERE id <> $3) AND job.state = 'delayed'
      AND newer.queue = $1 AND newer.id = $3 AND newer.opts ? '${FOLLOWS}' AND NOT newer.opts ? '${COPY_OF}'
      AND (newer.opts ->> '${RUN_AT}')::bigint <= $4
    RETURNING job.id, pg_notify('bullmq_jobs', job.queue))
  UPDATE job SET opts = opts - '${FOLLOWS}'
  WHERE queue = $1 AND id = $3 AND (NOT opts ? '${FOLLOWS}'
    OR (opts ->> '${RUN_AT}')::bigint <= $4
      AND NOT EXISTS (SELECT FROM holders WHERE id <> $3 AND id NOT IN (SELECT id FROM copies)))
  RETURNING id`;

export const KEY_HOLDERS = `WITH ${HOLDERS} SELECT id FROM holders`;

/** $3 is the id. The row's lock keeps the job from ending before its key can be seen, and so be freed. */
export const RETAKE_KEY = `
  WITH ${HOLDERS}
  INSERT INTO dedup (queue, dedup_id, job_id)
  SELECT queue, $4, id FROM job
  WHERE queue = $1 AND id = $3 AND state NOT IN ('completed', 'failed') AND NOT EXISTS (SELECT FROM holders)
  FOR SHARE
  ON CONFLICT DO NOTHING`;

/** An add whose id exists takes its deduplication key all the same, even for a job that has finished. */
export const FREE_STALE_KEYS = `
  DELETE FROM dedup USING job
  WHERE dedup.queue = $1 AND dedup.dedup_id = ANY($2::text[])
    AND job.queue = $1 AND job.id = dedup.job_id AND job.state IN ('completed', 'failed')`;

/** $2 to $4: the id, the rows, and how many to keep. */
export const APPEND_LOG = `
  WITH last AS (SELECT COALESCE(max(idx), -1) AS idx FROM job_log WHERE queue = $1 AND job_id = $2),
  dropped AS (
    DELETE FROM job_log WHERE queue = $1 AND job_id = $2 AND NOT starts_with("row", '${NOTE_PREFIX}')
      AND idx <= (SELECT idx FROM last) + cardinality($3::text[]) - $4)
  INSERT INTO job_log (queue, job_id, idx, "row")
  SELECT $1, $2, last.idx + place, line FROM last, unnest($3::text[]) WITH ORDINALITY AS lines(line, place)
  WHERE EXISTS (SELECT FROM job WHERE queue = $1 AND id = $2)`;

export const READ_LOG = 'SELECT "row" FROM job_log WHERE queue = $1 AND job_id = $2 ORDER BY idx';

export const DETACH_FROM_SCHEDULER = 'UPDATE job SET scheduler_id = NULL WHERE queue = $1 AND id = $2';

/** BullMQ's `remove` and `clean` lock no row, so alone they could delete a job that a worker is just taking. */
export const REMOVE = `
  WITH locked AS MATERIALIZED (SELECT id, state FROM job WHERE queue = $1 AND id = $2 FOR UPDATE)
  SELECT CASE WHEN state IN ('completed', 'failed') THEN 'finished' ELSE 'unfinished' END AS was
  FROM locked WHERE remove($1, id, $3) > 0`;

/** $2 and $3: the states, and the limit. */
export const CLEAR_UNFINISHED = `
  WITH locked AS MATERIALIZED (
    SELECT id FROM job WHERE queue = $1 AND state = ANY($2::job_state[]) AND scheduler_id IS NULL
    LIMIT $3 FOR UPDATE SKIP LOCKED)
  SELECT id FROM locked WHERE remove($1, id, false) > 0`;

/** $2 to $4: the state, the limit, and the time by which they have finished. */
export const CLEAR_FINISHED = `
  DELETE FROM job WHERE queue = $1 AND id = ANY(ARRAY(
    SELECT id FROM job WHERE queue = $1 AND state = $2::job_state AND finished_at_ms <= $4
    LIMIT $3 FOR UPDATE SKIP LOCKED))
  RETURNING id`;
