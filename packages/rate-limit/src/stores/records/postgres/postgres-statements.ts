import { LONGEST_LOCK_WAIT_MS } from '../sql/locked-records.js';
import { LINGER_MS } from '../record-content.js';
import { PAGE_SIZE } from '../sql/sql-options.js';

export type PostgresStatements = Record<
  'create' | 'read' | 'write' | 'writeAll' | 'unlocked' | 'check' | 'clear' | 'sweep',
  string
>;

const NOW = 'floor(extract(epoch FROM statement_timestamp()) * 1000)::bigint';

/** Long enough for another process's write to commit, and well within the default `storeTimeoutMs`. */
const WRITE_LOCK_WAIT_MS = 100;

/** A condition that is true, and is evaluated before any row is locked. The setting ends with the statement. */
const waitForLocks = (ms: number): string => `(SELECT set_config('lock_timeout', '${ms}', true)) IS NOT NULL`;

/** Each column comes as one text with a line for each row, which spares the driver from escaping an array. */
const lines = (parameter: string): string => `string_to_array(${parameter}, chr(10))`;
const CHANGES = `(
  SELECT id, version, coalesce(data, '') AS data, expires_at
  FROM unnest(${lines('$1')}, ${lines('$2')}::bigint[], ${lines('$3')}, ${lines('$4')}::bigint[])
    AS given (id, version, data, expires_at)
  WHERE ${waitForLocks(WRITE_LOCK_WAIT_MS)}
) AS change`;

const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/**
 * Each statement is a transaction by itself, and takes its row locks in the order of the ids. Numbers are selected
 * as text, which reads the same in the driver's binary mode.
 */
export function postgresStatements(tableName: string): PostgresStatements {
  const parts = tableName.split('.');
  const table = parts.map(quote).join('.');
  return {
    // IF NOT EXISTS fails when two processes create a table at once, so they take turns.
    create: `
      SELECT pg_advisory_xact_lock(hashtext('penstock: create table'));
      CREATE TABLE IF NOT EXISTS ${table} (
        id text COLLATE "C" PRIMARY KEY,
        version bigint NOT NULL,
        data text NOT NULL,
        expires_at bigint NOT NULL
      );
      CREATE INDEX IF NOT EXISTS ${quote(`${parts.at(-1)}_expiry`)} ON ${table} (expires_at)`,

    // The row without an id holds the time. The subquery hides the ids from the planner, which would weigh
    // each of them and then often scan the table.
    read: `
      SELECT id, version::text AS figure, data FROM ${table} WHERE id = ANY ((SELECT ${lines('$1')})::text[])
      UNION ALL SELECT NULL, ${NOW}::text, NULL`,

    write: `
      INSERT INTO ${table} AS record (id, version, data, expires_at)
      SELECT * FROM ${CHANGES}
      ON CONFLICT (id) DO UPDATE
        SET version = excluded.version, data = excluded.data, expires_at = excluded.expires_at
        WHERE record.version + 1 = excluded.version
      RETURNING id`,

    writeAll: `
      WITH unchanged AS (
        SELECT change.* FROM ${CHANGES}
        JOIN ${table} AS record ON record.id = change.id AND record.version + 1 = change.version
        ORDER BY record.id
        FOR UPDATE OF record
      )
      UPDATE ${table} AS record
      SET version = unchanged.version, data = unchanged.data, expires_at = unchanged.expires_at
      FROM unchanged
      WHERE record.id = unchanged.id AND (SELECT count(*) FROM unchanged) = cardinality(${lines('$1')})
      RETURNING record.id`,

    unlocked: `
      SELECT id FROM ${table} WHERE id = ANY ((SELECT ${lines('$1')})::text[]) FOR UPDATE SKIP LOCKED`,

    // The other statements wait for a lock on the whole table before they can set a timeout.
    check: `SET LOCAL lock_timeout = ${WRITE_LOCK_WAIT_MS}; LOCK TABLE ${table} IN ROW EXCLUSIVE MODE`,

    clear: `
      WITH emptied AS (
        UPDATE ${table} SET version = version + 1, data = '', expires_at = ${NOW} + ${LINGER_MS}
        WHERE id = ANY (ARRAY(
          SELECT id FROM ${table} WHERE id >= $1 AND id < $2 AND ${waitForLocks(LONGEST_LOCK_WAIT_MS)}
          ORDER BY id LIMIT ${PAGE_SIZE} FOR UPDATE
        ))
        RETURNING id
      )
      SELECT max(id) AS last FROM emptied`,

    // It waits for no lock, so its order doesn't matter.
    sweep: `
      DELETE FROM ${table}
      WHERE id = ANY (ARRAY(
        SELECT id FROM ${table} WHERE expires_at <= ${NOW} LIMIT ${PAGE_SIZE} FOR UPDATE SKIP LOCKED
      ))
      RETURNING 1`,
  };
}
