import { createHash } from 'node:crypto';
import { errorField } from './error-field.js';
import { toRow, toSnapshot, type NumberedRow } from './numbered-rows.js';
import { postgresStatements, type PostgresStatements } from './postgres-statements.js';
import type { RecordAdapter, RecordChange, RecordSnapshot } from './record-adapter.js';
import { endOfPrefix } from './record-ids.js';
import { PAGE_SIZE } from './sql-options.js';

/** The part of a `pg.Pool` that the store uses. */
export interface PostgresPool {
  query(query: { name?: string; text: string; values?: unknown[] }): Promise<{ rows: unknown[] }>;
  on?(event: 'error', listener: () => void): unknown;
  off?(event: 'error', listener: () => void): unknown;
}

type Row = Record<string, string | null>;

const UNDEFINED_TABLE = '42P01';
/** A prepared statement is missing or exists already, as behind a pooler that doesn't keep track of them. */
const NOT_PREPARED: unknown[] = ['26000', '42P05'];
/** A serialization failure and a deadlock. Either rolls the statement back. */
const LOST_A_RACE: unknown[] = ['40001', '40P01'];
/** An unknown role, a wrong password, and a missing privilege. */
const DENIED: unknown[] = ['28000', '28P01', '42501'];

/** Planning is most of a small read. A large one is planned afresh, since a plan made for an empty table scans it. */
const LARGEST_PREPARED_READ = 8;

export class PostgresAdapter implements RecordAdapter<number> {
  readonly name = 'postgres';
  readonly durable = true;
  readonly #sql: PostgresStatements;
  /** The names of the statements that are prepared, by their text. */
  readonly #names = new Map<string, string>();
  readonly #ignoreIdleError = (): void => {};

  constructor(
    private readonly pool: PostgresPool,
    table: string,
    private readonly createTable: boolean,
  ) {
    this.#sql = postgresStatements(table);
    for (const text of [this.#sql.read, this.#sql.write]) {
      this.#names.set(text, `penstock_${createHash('sha256').update(text).digest('hex').slice(0, 24)}`);
    }
    // A pool with no listener ends the process when the server drops an idle connection.
    pool.on?.('error', this.#ignoreIdleError);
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

  async clear(prefix: string): Promise<void> {
    let [{ last }] = await this.#query(this.#sql.clear, [prefix, endOfPrefix(prefix)]);
    // No id holds a space, so this bound lies between `last` and the next id.
    while (last !== null) [{ last }] = await this.#query(this.#sql.clear, [`${last} `, endOfPrefix(prefix)]);
  }

  async sweep(): Promise<boolean> {
    return (await this.#query(this.#sql.sweep, [])).length === PAGE_SIZE;
  }

  deniesAccess(error: unknown): boolean {
    // The driver itself objects when the server wants a password and it has none.
    const noPassword = /^SASL: .*password/.test(String(errorField(error, 'message')));
    return noPassword || DENIED.includes(errorField(error, 'code'));
  }

  close(): void {
    this.pool.off?.('error', this.#ignoreIdleError);
  }

  async #write(statement: string, rows: readonly NumberedRow[]): Promise<string[]> {
    const fields = ['id', 'version', 'data', 'expiresAt'] as const;
    try {
      const columns = fields.map((field) => rows.map((row) => row[field]).join('\n'));
      return (await this.#query(statement, columns)).map(({ id }) => id as string);
    } catch (error) {
      if (LOST_A_RACE.includes(errorField(error, 'code'))) return [];
      throw error;
    }
  }

  /** The table is made only once it is missed, so a user who may not create tables can use one that exists. */
  async #query(text: string, values: unknown[], prepared = true): Promise<Row[]> {
    try {
      const name = prepared ? this.#names.get(text) : undefined;
      return (await this.pool.query({ name, text, values })).rows as Row[];
    } catch (error) {
      // In both cases the statement has not run.
      const code = errorField(error, 'code');
      if (NOT_PREPARED.includes(code)) this.#names.clear();
      else if (code === UNDEFINED_TABLE && this.createTable)
        await this.pool.query({ text: this.#sql.create });
      else throw error;
      return (await this.pool.query({ text, values })).rows as Row[];
    }
  }
}
