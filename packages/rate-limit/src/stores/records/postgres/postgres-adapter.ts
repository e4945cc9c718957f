import { createHash } from 'node:crypto';
import { messageOf } from '../../../base/diagnostics/penstock-error.js';
import { CHECK_TABLE, CHECK_TLS, CLOSE_STORE_FIRST, CREATE_TABLE, fixForClient } from '../driver-errors.js';
import { recordLocked } from '../sql/locked-records.js';
import { toRow, toSnapshot, type NumberedRow } from '../sql/numbered-rows.js';
import { ignoreIdleErrors, postgresSource, type PostgresPool, type PostgresQuery } from './postgres-pool.js';
import { postgresStatements, type PostgresStatements } from './postgres-statements.js';
import type { RecordAdapter, RecordChange, RecordSnapshot } from '../record-adapter.js';
import { endOfPrefix } from '../record-ids.js';
import { isSequelizePool, type SequelizePool } from '../sql/sequelize-pool.js';
import { SqlConnections } from '../sql/sql-connections.js';
import { PAGE_SIZE } from '../sql/sql-options.js';

type Row = Record<string, string | null>;

const UNDEFINED_TABLE = '42P01';
/** A prepared statement is missing or exists already, as behind a pooler that doesn't keep track of them. */
const NOT_PREPARED: unknown[] = ['26000', '42P05'];
/** A serialization failure and a deadlock. Either rolls the statement back. */
const WRITE_CONFLICT: unknown[] = ['40001', '40P01'];
const LOCK_TIMEOUT = '55P03';
const READ_ONLY = '25006';
/** After these the connection is as good as before. */
const HARMLESS = [UNDEFINED_TABLE, LOCK_TIMEOUT, ...NOT_PREPARED, ...WRITE_CONFLICT];
/** An unknown role, a wrong password, and a missing privilege. */
const DENIED: unknown[] = ['28000', '28P01', '42501'];

/** By the error's code and message. The driver's own errors have no code, and all of PgBouncer's have 08P01. */
const FIXES: [error: RegExp, fix: string][] = [
  [/^3D000|^08P01 no such database/, "Create the database, or correct its name in the pool's options."],
  [/^3F000/, 'Create the schema, or correct "table" or the search_path.'],
  [/^42P01/, CREATE_TABLE],
  // A column that is missing, too small, of another type or needs a value; no key on id; not a table.
  [/^(42703|22001|22003|22P02|42804|42846|42883|23502|23514|42P10|42809)/, CHECK_TABLE],
  [/^55000 .*replica identity/, CHECK_TABLE],
  [
    /^08P01 unsupported startup parameter/,
    "Take it out of the pool's options, or have the pooler ignore it.",
  ],
  [/^(42704|22023) .*parameter/, "Correct the setting in the pool's options."],
  [/does not support SSL|^08P01 SSL required/, CHECK_TLS],
  [/pool after calling end|after the connection manager was closed/, CLOSE_STORE_FIRST],
];

/** So many lock timeouts in quick succession are an outage: the lock is on no row that a batch can leave out. */
const MOST_LOCK_TIMEOUTS = 20;
const LOCK_TIMEOUT_GAP_MS = 500;

const codeOf = (error: unknown): unknown => Object(error).code;

/** Planning is most of a small read. A large one is planned afresh, since a plan made for an empty table scans it. */
const LARGEST_PREPARED_READ = 8;

export class PostgresAdapter implements RecordAdapter<number> {
  readonly name = 'postgres';
  readonly durable = true;
  readonly #sql: PostgresStatements;
  /** The names of the statements that are prepared, by their text. */
  readonly #names = new Map<string, string>();
  readonly #connections: SqlConnections<PostgresQuery>;
  readonly #stopListening: (() => void) | undefined;
  #lockTimeouts = { count: 0, lastAt: -Infinity };

  constructor(
    pool: PostgresPool | SequelizePool,
    table: string,
    private readonly createTable: boolean,
  ) {
    this.#sql = postgresStatements(table);
    for (const text of [this.#sql.read, this.#sql.write]) {
      this.#names.set(text, `penstock_${createHash('sha256').update(text).digest('hex').slice(0, 24)}`);
    }
    this.#connections = new SqlConnections(postgresSource(pool), {
      isReadOnly: (error) => codeOf(error) === READ_ONLY,
      isHarmless: (error) => HARMLESS.includes(codeOf(error)),
      isLockTimeout: (error) => codeOf(error) === LOCK_TIMEOUT,
      queryWithoutWaiting: async (connection, query) => {
        if (query.text !== this.#sql.create) await connection.query({ text: this.#sql.check });
        return connection.query(query);
      },
    });
    if (!isSequelizePool(pool)) this.#stopListening = ignoreIdleErrors(pool, this);
  }

  async read(ids: readonly string[]): Promise<RecordSnapshot<number>> {
    const rows = await this.#query(this.#sql.read, [ids.join('\n')], ids.length <= LARGEST_PREPARED_READ);
    return toSnapshot(rows.map(({ id, figure, data }) => [id, figure, data]));
  }

  write(changes: readonly RecordChange<number>[]): Promise<string[]> {
    return this.#write(this.#sql.write, changes.map(toRow));
  }

  /** Only rows that exist can be locked, so new ones are first made, empty, at the version before. */
  async writeAll(changes: readonly RecordChange<number>[]): Promise<boolean> {
    const rows = changes.map(toRow);
    const blanks = rows
      .filter((_, i) => changes[i].version === undefined)
      .map((row) => ({ ...row, version: row.version - 1, data: '' }));
    if (blanks.length > 0) await this.#write(this.#sql.write, blanks);
    return (await this.#write(this.#sql.writeAll, rows)).length > 0;
  }

  async findUnlocked(ids: readonly string[]): Promise<string[]> {
    return (await this.#query(this.#sql.unlocked, [ids.join('\n')])).map(({ id }) => id as string);
  }

  async clear(prefix: string): Promise<void> {
    try {
      let [{ last }] = await this.#query(this.#sql.clear, [prefix, endOfPrefix(prefix)]);
      // No id holds a space, so this bound lies between `last` and the next id.
      while (last !== null)
        [{ last }] = await this.#query(this.#sql.clear, [`${last} `, endOfPrefix(prefix)]);
    } catch (error) {
      throw codeOf(error) === LOCK_TIMEOUT ? recordLocked(this) : error;
    }
  }

  async sweep(): Promise<boolean> {
    return (await this.#query(this.#sql.sweep, [])).length === PAGE_SIZE;
  }

  deniesAccess(error: unknown): boolean {
    // The driver itself objects when the server wants a password and it has none. The other is PgBouncer's.
    return (
      DENIED.includes(codeOf(error)) || /^SASL: .*password|^\S+ authentication failed$/.test(messageOf(error))
    );
  }

  fixFor(error: unknown): string | undefined {
    const text = `${String(codeOf(error))} ${messageOf(error)}`;
    return FIXES.find(([pattern]) => pattern.test(text))?.[1] ?? fixForClient(error);
  }

  close(): void {
    this.#stopListening?.();
  }

  async #write(statement: string, rows: readonly NumberedRow[]): Promise<string[]> {
    const fields = ['id', 'version', 'data', 'expiresAt'] as const;
    try {
      const columns = fields.map((field) => rows.map((row) => row[field]).join('\n'));
      return (await this.#query(statement, columns)).map(({ id }) => id as string);
    } catch (error) {
      if (WRITE_CONFLICT.includes(codeOf(error))) return [];
      if (codeOf(error) === LOCK_TIMEOUT && this.#countLockTimeout() <= MOST_LOCK_TIMEOUTS) return [];
      throw error;
    }
  }

  #countLockTimeout(): number {
    const now = performance.now();
    const { count, lastAt } = this.#lockTimeouts;
    this.#lockTimeouts = { count: now - lastAt < LOCK_TIMEOUT_GAP_MS ? count + 1 : 1, lastAt: now };
    return this.#lockTimeouts.count;
  }

  /** The table is made only once it is missed, so a user who may not create tables can use one that exists. */
  async #query(text: string, values: unknown[], prepared = true): Promise<Row[]> {
    try {
      const name = prepared ? this.#names.get(text) : undefined;
      return (await this.#connections.query({ name, text, values })) as Row[];
    } catch (error) {
      // In both cases the statement has not run.
      const code = codeOf(error);
      if (NOT_PREPARED.includes(code)) this.#names.clear();
      else if (code === UNDEFINED_TABLE && this.createTable)
        await this.#connections.query({ text: this.#sql.create });
      else throw error;
      return (await this.#connections.query({ text, values })) as Row[];
    }
  }
}
