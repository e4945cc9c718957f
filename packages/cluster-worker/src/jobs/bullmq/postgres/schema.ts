import { isSetupError } from '@penstock/rate-limit/internal';
import { isTemporary, reasonOf, setupErrorOf, setupError } from '../connection/server-errors.js';
import type { Bullmq } from '../connection/server.js';
import type { Connections } from './connections.js';
import type { Queryable } from './driver.js';

export interface SchemaOptions {
  readonly schema: string;
  /** Whether a schema of BullMQ's that is on the connection's own `search_path` comes before `schema`. */
  readonly followsSearchPath: boolean;
  readonly creates: boolean;
  readonly upgrades: boolean;
  readonly skipVersionCheck?: boolean;
}

export const VISIBLE_SCHEMA = `
  SELECT nspname::text AS name FROM pg_proc JOIN pg_namespace ON pg_namespace.oid = pronamespace
  WHERE proname = 'move_to_active' AND pg_function_is_visible(pg_proc.oid)`;

/** The rights that every job needs, by table or sequence. Those that only some need must not stop a boot. */
const TO_ADD = {
  meta: ['SELECT', 'INSERT', 'UPDATE'],
  event: ['SELECT', 'INSERT'],
  job: ['SELECT', 'INSERT'],
};
const TO_RUN = { ...TO_ADD, job: ['SELECT', 'INSERT', 'UPDATE', 'DELETE'], job_dependency: ['SELECT'] };
const SEQUENCES = ['event_seq', 'job_seq'];

const MISSING_RIGHTS = `
  SELECT current_setting('transaction_read_only') = 'on' AS "isReadOnly",
    has_table_privilege('job', 'INSERT, UPDATE, DELETE') OR has_table_privilege('meta', 'INSERT') AS writes,
    ARRAY(
      SELECT format('%s ON %I.%I', privilege, current_schema(), name)
      FROM unnest($1::text[], $2::text[]) needed(name, privilege) WHERE NOT has_table_privilege(name, privilege)
      UNION ALL
      SELECT format('USAGE ON SEQUENCE %I.%I', current_schema(), name)
      FROM unnest($3::text[]) name WHERE NOT has_sequence_privilege(name, 'USAGE, UPDATE')
      UNION ALL
      -- Each name gets a sequence with its first job.
      SELECT format('CREATE ON SCHEMA %I', current_schema())
      WHERE NOT has_schema_privilege(current_schema(), 'CREATE') AND NOT EXISTS (
        SELECT FROM pg_sequences WHERE schemaname = current_schema() AND sequencename !~ '_seq$'
      )
      UNION ALL
      SELECT format('TEMPORARY ON DATABASE %I', current_database())
      WHERE NOT has_database_privilege(current_database(), 'TEMPORARY')
      UNION ALL
      SELECT format('EXECUTE ON ALL FUNCTIONS IN SCHEMA %I', current_schema())
      WHERE NOT has_function_privilege('publish_event(text, text, jsonb)', 'EXECUTE')
    ) AS missing`;

/** Resolves to the name of the schema, once it is fit for use. Only a change to it needs its owner's rights. */
export async function prepareSchema(
  bullmq: Bullmq,
  connections: Connections,
  options: SchemaOptions,
): Promise<string> {
  const { creates, upgrades, skipVersionCheck } = options;
  try {
    return await connections.session(async (session) => {
      const visible = options.followsSearchPath
        ? await session.query<{ name: string }>(VISIBLE_SCHEMA)
        : undefined;
      const schema = visible?.rows[0]?.name ?? options.schema;
      const version = await bullmq
        .assertSchemaCompatibility(session, schema, { skipVersionCheck })
        .catch((error) => {
          if (creates && error instanceof bullmq.SchemaMigrationRequiredError) return 0;
          throw error;
        });
      if (version === 0 ? creates : upgrades && version < bullmq.LATEST_SCHEMA_VERSION)
        await bullmq.runMigrations(session, schema, { skipVersionCheck }).catch(explainMigration);
      return schema;
    });
  } catch (error) {
    if (isTemporary(error) || setupErrorOf(error) || isSetupError(error)) throw error;
    throw setupError(reasonOf(error), 'Correct the "connection" or the database.', error);
  }
}

/** Rejects if a right is missing. Resolves to whether the server takes writes, or need not. */
export async function checkRights(database: Queryable, runsJobs: boolean): Promise<boolean> {
  const needed = Object.entries(runsJobs ? TO_RUN : TO_ADD).flatMap(([table, privileges]) =>
    privileges.map((privilege) => ({ table, privilege })),
  );
  const { rows } = await database.query<{ isReadOnly: boolean; writes: boolean; missing: string[] }>(
    MISSING_RIGHTS,
    [needed.map(({ table }) => table), needed.map(({ privilege }) => privilege), SEQUENCES],
  );
  const [{ isReadOnly, writes, missing }] = rows;
  // A user who may write nothing is meant to watch, as on a dashboard.
  if (!writes && !runsJobs) return true;
  if (missing.length > 0) throw setupError(`the user lacks ${missing.join(', ')}`, 'Grant that.');
  return !isReadOnly;
}

function explainMigration(error: unknown): never {
  if (Object(error).code !== '42501') throw error;
  throw setupError(
    `BullMQ's schema can't be created or upgraded: ${reasonOf(error)}`,
    "Grant CREATE on the database and make the user the schema's owner, or call BullMQ's runMigrations as a user who is.",
    error,
  );
}
