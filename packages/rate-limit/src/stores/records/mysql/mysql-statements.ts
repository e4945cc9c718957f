import type { NumberedRow } from '../sql/numbered-rows.js';
import { LINGER_MS } from '../record-content.js';
import { PAGE_SIZE } from '../sql/sql-options.js';

/** Unlike UNIX_TIMESTAMP(NOW(3)), this is right in the hour that the session's time zone repeats. */
const NOW = `TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000`;

/** Only MariaDB runs a comment that starts with `M!`. */
const NO_LOCK_WAIT = '/*M!100300 SET STATEMENT innodb_lock_wait_timeout = 0 FOR */';

/** A hex literal means the same in every character set and sql_mode, and holds nothing to escape. */
const bytes = (text: string): string => `X'${Buffer.from(text, 'latin1').toString('hex')}'`;
const list = (ids: readonly string[]): string => ids.map(bytes).join();
const quote = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

/** Each statement is a transaction by itself. They have no placeholders, which a pool's `queryFormat` would redefine. */
export class MySqlStatements {
  readonly #table: string;
  /**
   * For a statement that locks. On a small table the server would rather scan, and so lock every row. It still scans
   * the index if `id` is the only column that a statement reads.
   */
  #byId: string;

  constructor(tableName: string) {
    this.#table = tableName.split('.').map(quote).join('.');
    this.#byId = `${this.#table} FORCE INDEX (PRIMARY)`;
  }

  /** For a table whose id is unique, but not its primary key. Returns `sql` as it is made from now on. */
  dropIndexHint(sql: string): string {
    this.#byId = this.#table;
    return sql.replaceAll(`${this.#table} FORCE INDEX (PRIMARY)`, () => this.#table);
  }

  create(): string {
    return `
      CREATE TABLE IF NOT EXISTS ${this.#table} (
        id VARBINARY(200) NOT NULL PRIMARY KEY,
        version BIGINT NOT NULL,
        data MEDIUMBLOB NOT NULL,
        expires_at BIGINT NOT NULL,
        INDEX expiry (expires_at)
      ) ENGINE = InnoDB`;
  }

  columns(): string {
    return `SHOW COLUMNS FROM ${this.#table}`;
  }

  read(ids: readonly string[]): string {
    return `
      SELECT id, version, data FROM ${this.#table} WHERE id IN (${list(ids)})
      UNION ALL SELECT NULL, ${NOW}, NULL`;
  }

  /**
   * An upsert can't say which rows it skipped, so a row that has changed makes the sum overflow. That is an
   * error in every sql_mode, and rolls the statement back. So does a lock on one of the `existing` rows.
   */
  writeAll(rows: readonly NumberedRow[], existing: readonly string[]): string {
    const values = rows.map(({ id, version, data, expiresAt }, i) => {
      const lock = i === 0 ? this.#lockOrFail(existing) : '';
      return `(${bytes(id)}, ${version}${lock}, ${bytes(data)}, ${expiresAt})`;
    });
    return `${NO_LOCK_WAIT}
      INSERT INTO ${this.#table} (id, version, data, expires_at) VALUES ${values.join()}
      ON DUPLICATE KEY UPDATE
        version = IF(version + 1 = VALUES(version), VALUES(version), version + 9223372036854775807),
        data = VALUES(data),
        expires_at = VALUES(expires_at)`;
  }

  unlocked(ids: readonly string[]): string {
    const skipLocked = '/*!80001 FOR UPDATE SKIP LOCKED */ /*M!100600 FOR UPDATE SKIP LOCKED */';
    return `SELECT id, version FROM ${this.#byId} WHERE id IN (${list(ids)}) ${skipLocked}`;
  }

  /** Ids are looked up first, without locks, so that rows are always locked in the order of the primary key. */
  withPrefix(prefix: string, after: string): string {
    const like = `id LIKE ${bytes(`${prefix.replaceAll('_', '!_')}%`)} ESCAPE '!'`;
    return `SELECT id FROM ${this.#table} WHERE ${like} AND id > ${bytes(after)} ORDER BY id LIMIT ${PAGE_SIZE}`;
  }

  empty(ids: readonly string[]): string {
    return `
      UPDATE ${this.#byId} SET version = version + 1, data = '', expires_at = ${NOW} + ${LINGER_MS}
      WHERE id IN (${list(ids)})`;
  }

  expired(): string {
    return `SELECT id FROM ${this.#table} WHERE expires_at <= ${NOW} LIMIT ${PAGE_SIZE}`;
  }

  remove(ids: readonly string[]): string {
    return `${NO_LOCK_WAIT}
      DELETE ${this.#table} FROM ${this.#byId} WHERE id IN (${list(ids)}) AND expires_at + 0 <= ${NOW}`;
  }

  /**
   * MySQL 8 can't shorten the lock wait of one statement, but a subquery can take the locks with NOWAIT. This
   * adds 0 to a number. MariaDB skips the comment.
   */
  #lockOrFail(ids: readonly string[]): string {
    if (ids.length === 0) return '';
    const locked = `SELECT COALESCE(MAX(version), 0) AS n FROM ${this.#byId} WHERE id IN (${list(ids)}) FOR UPDATE NOWAIT`;
    return ` /*!80001 + (SELECT 0 * n FROM (${locked}) AS locked) */`;
  }
}
