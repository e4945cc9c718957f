import { errorField } from './error-field.js';
import { toRow, toSnapshot } from './numbered-rows.js';
import type { RecordAdapter, RecordChange, RecordSnapshot } from './record-adapter.js';
import { LINGER_MS } from './record-content.js';
import { endOfPrefix } from './record-ids.js';
import { PAGE_SIZE } from './sql-options.js';

/** The part of a pool of `mysql2/promise` that the store uses. */
export interface MySqlPool {
  query(options: { sql: string; values: unknown[]; rowsAsArray: true }): Promise<[unknown, unknown]>;
}

/** Unlike UNIX_TIMESTAMP(NOW(3)), this is right in the hour that the session's time zone repeats. */
const NOW = `TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000`;

/** Each is a transaction by itself. `??` is the table. */
const SQL = {
  create: `
    CREATE TABLE IF NOT EXISTS ?? (
      id VARBINARY(200) NOT NULL PRIMARY KEY,
      version BIGINT NOT NULL,
      data MEDIUMBLOB NOT NULL,
      expires_at BIGINT NOT NULL,
      INDEX expiry (expires_at)
    ) ENGINE = InnoDB`,

  read: `
    SELECT id, version, data FROM ?? WHERE id IN (?)
    UNION ALL SELECT NULL, ${NOW}, NULL`,

  // An upsert can't say which rows it skipped, so a row that has changed makes the sum overflow. That is an
  // error in every sql_mode, and rolls the statement back.
  writeAll: `
    INSERT INTO ?? (id, version, data, expires_at) VALUES ?
    ON DUPLICATE KEY UPDATE
      version = IF(version + 1 = VALUES(version), VALUES(version), version + 9223372036854775807),
      data = VALUES(data),
      expires_at = VALUES(expires_at)`,

  // Ids are looked up first, without locks, so that rows are always locked in the order of the primary key.
  inRange: `SELECT id FROM ?? WHERE id >= ? AND id < ? ORDER BY id LIMIT ${PAGE_SIZE}`,
  empty: `UPDATE ?? SET version = version + 1, data = '', expires_at = ${NOW} + ${LINGER_MS} WHERE id IN (?)`,
  expired: `SELECT id FROM ?? WHERE expires_at <= ${NOW} LIMIT ${PAGE_SIZE}`,
  remove: `DELETE FROM ?? WHERE id IN (?) AND expires_at + 0 <= ${NOW}`,
};

const NO_SUCH_TABLE = 1146;
const DEADLOCK = 1213;
const OUT_OF_RANGE = 1690;
/**
 * Access denied to the database, the user, a table, a user with no password, and an expired or locked account.
 * 1524 is a sign-in plugin that isn't loaded: MySQL 8.4 picks one at random for a user that it doesn't know.
 */
const DENIED: unknown[] = [1044, 1045, 1142, 1524, 1698, 1820, 1862, 3118, 4151];
/** The driver's own refusals to sign in, such as to send MySQL 8 a password without TLS. */
const CANNOT_SIGN_IN: unknown[] = ['AUTH_SWITCH_PLUGIN_ERROR', 'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED'];

/** The driver sends bytes as a hex literal, which means the same in every character set and sql_mode. */
const bytes = (text: string): Buffer => Buffer.from(text, 'latin1');

export class MySqlAdapter implements RecordAdapter<number> {
  readonly name = 'mysql';
  readonly durable = true;

  constructor(
    private readonly pool: MySqlPool,
    private readonly table: string,
    private readonly createTable: boolean,
  ) {}

  async read(ids: readonly string[]): Promise<RecordSnapshot<number>> {
    return toSnapshot(await this.#query(SQL.read, ids.map(bytes)));
  }

  /** One statement as a rule. After a conflict, the rows that are still unchanged are tried in two halves. */
  async write(changes: readonly RecordChange<number>[]): Promise<string[]> {
    if (changes.length === 0 || (await this.writeAll(changes))) return changes.map(({ id }) => id);
    if (changes.length === 1) return [];
    const { records } = await this.read(changes.map(({ id }) => id));
    const valid = changes.filter(({ id, version }) => records.get(id)?.version === version);
    const half = Math.ceil(valid.length / 2);
    return (await Promise.all([this.write(valid.slice(0, half)), this.write(valid.slice(half))])).flat();
  }

  async writeAll(changes: readonly RecordChange<number>[]): Promise<boolean> {
    const rows = changes
      .map(toRow)
      .map((row) => [bytes(row.id), row.version, bytes(row.data), row.expiresAt]);
    return this.#change(SQL.writeAll, rows);
  }

  async clear(prefix: string): Promise<void> {
    for (let from = prefix; ;) {
      const ids = (await this.#query(SQL.inRange, bytes(from), bytes(endOfPrefix(prefix)))).flat();
      if (ids.length === 0) return;
      // No id holds a space, so the new bound lies between the last id and the next.
      if (await this.#change(SQL.empty, ids)) from = `${String(ids.at(-1))} `;
    }
  }

  async sweep(): Promise<boolean> {
    const ids = (await this.#query(SQL.expired)).flat();
    if (ids.length > 0) await this.#change(SQL.remove, ids);
    return ids.length === PAGE_SIZE;
  }

  deniesAccess(error: unknown): boolean {
    return DENIED.includes(errorField(error, 'errno')) || CANNOT_SIGN_IN.includes(errorField(error, 'code'));
  }

  /** False if it lost a race, and was rolled back. */
  async #change(sql: string, rows: unknown[]): Promise<boolean> {
    try {
      await this.#query(sql, rows);
      return true;
    } catch (error) {
      const errno = errorField(error, 'errno');
      if (errno === DEADLOCK || (errno === OUT_OF_RANGE && sql === SQL.writeAll)) return false;
      throw error;
    }
  }

  /** The table is made only once it is missed, so a user who may not create tables can use one that exists. */
  async #query(sql: string, ...values: unknown[]): Promise<unknown[][]> {
    try {
      return await this.#send(sql, values);
    } catch (error) {
      if (!this.createTable || errorField(error, 'errno') !== NO_SUCH_TABLE) throw error;
      await this.#send(SQL.create, []);
      return this.#send(sql, values);
    }
  }

  async #send(sql: string, values: unknown[]): Promise<unknown[][]> {
    const [rows] = await this.pool.query({ sql, values: [this.table, ...values], rowsAsArray: true });
    return rows as unknown[][];
  }
}
