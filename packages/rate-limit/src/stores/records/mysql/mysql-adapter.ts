import { messageOf } from '../../../base/diagnostics/penstock-error.js';
import { sleep } from '../../../base/scheduling/timers.js';
import { misconfigured } from '../../store.js';
import { CHECK_TABLE, CHECK_TLS, CLOSE_STORE_FIRST, CREATE_TABLE, fixForClient } from '../driver-errors.js';
import { LOCK_POLL_MS, LONGEST_LOCK_WAIT_MS, recordLocked } from '../sql/locked-records.js';
import { MySqlStatements } from './mysql-statements.js';
import { toRow, toSnapshot } from '../sql/numbered-rows.js';
import type { RecordAdapter, RecordChange, RecordSnapshot } from '../record-adapter.js';
import { SqlConnections, type ConnectionSource, type SqlConnection } from '../sql/sql-connections.js';
import { PAGE_SIZE } from '../sql/sql-options.js';

type Row = (string | null)[];

const NO_SUCH_TABLE = 1146;
const NO_SUCH_INDEX = 1176;
const LOCK_TIMEOUT = 1205;
/** A lock wait that timed out, a deadlock, the overflow of `writeAll`, and a lock that NOWAIT met. */
const WRITE_CONFLICT: unknown[] = [LOCK_TIMEOUT, 1213, 1690, 3572];
const READ_ONLY: unknown[] = [1290, 1792, 1836];
/**
 * Access denied to the database, the user, a table, a column, a user with no password, and an expired or locked
 * account. 1524 is a sign-in plugin that isn't loaded: MySQL 8.4 picks one at random for a user that it doesn't know.
 */
const DENIED: unknown[] = [1044, 1045, 1142, 1143, 1524, 1698, 1820, 1862, 3118, 4151];
/** The driver's own refusals to sign in, such as to send MySQL 8 a password without TLS. */
const CANNOT_SIGN_IN: unknown[] = ['AUTH_SWITCH_PLUGIN_ERROR', 'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED'];

/** By the server's error number, or the driver's code. */
const FIXES: [errors: unknown[], fix: string][] = [
  [[1046, 1049], 'Create the database, or correct its name in the pool\'s options or in "table".'],
  [[NO_SUCH_TABLE], CREATE_TABLE],
  // A column that is missing, too small, of another type or needs a value, and a view.
  [[1054, 1264, 1265, 1288, 1292, 1364, 1366, 1406, 1471, 3140, 3144], CHECK_TABLE],
  [[1130], 'Let the user connect from this host.'],
  [[3159, 'HANDSHAKE_NO_SSL_SUPPORT'], CHECK_TLS],
];
/** The driver gives every TLS error one code, also that of a connection that broke during the handshake. */
const BAD_CERTIFICATE = /certificate|altnames/i;

const errnoOf = (error: unknown): unknown => Object(error).errno;

/** MySQL's shortest lock wait is a second. The connection goes back to the app with the setting that it had. */
async function queryWithoutWaiting(connection: SqlConnection<string>, sql: string): Promise<unknown[]> {
  const [[seconds]] = (await connection.query('SELECT @@innodb_lock_wait_timeout')) as Row[];
  await connection.query('SET innodb_lock_wait_timeout = 1');
  try {
    return await connection.query(sql);
  } finally {
    await connection.query(`SET innodb_lock_wait_timeout = ${Number(seconds)}`);
  }
}

export class MySqlAdapter implements RecordAdapter<number> {
  readonly name = 'mysql';
  readonly durable = true;
  readonly #sql: MySqlStatements;
  readonly #connections: SqlConnections<string>;

  constructor(
    source: ConnectionSource<string>,
    private readonly table: string,
    private readonly createTable: boolean,
  ) {
    this.#sql = new MySqlStatements(table);
    this.#connections = new SqlConnections(source, {
      isReadOnly: (error) => READ_ONLY.includes(errnoOf(error)),
      isLockTimeout: (error) => errnoOf(error) === LOCK_TIMEOUT,
      queryWithoutWaiting,
      isHarmless: (error) => Object(error).sqlState !== undefined && !READ_ONLY.includes(errnoOf(error)),
    });
  }

  async read(ids: readonly string[]): Promise<RecordSnapshot<number>> {
    return toSnapshot(await this.#query(this.#sql.read(ids)));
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

  writeAll(changes: readonly RecordChange<number>[]): Promise<boolean> {
    const existing = changes.filter(({ version }) => version !== undefined).map(({ id }) => id);
    return this.#change(this.#sql.writeAll(changes.map(toRow), existing));
  }

  findUnlocked(ids: readonly string[]): Promise<string[]> {
    return this.#ids(this.#sql.unlocked(ids));
  }

  async clear(prefix: string): Promise<void> {
    let progressAt = performance.now();
    for (let after = ''; ;) {
      const page = await this.#ids(this.#sql.withPrefix(prefix, after));
      if (page.length === 0) return;
      const unlocked = new Set(await this.findUnlocked(page));
      const firstLocked = page.findIndex((id) => !unlocked.has(id));
      const ids = firstLocked < 0 ? page : page.slice(0, firstLocked);
      if (ids.length > 0 && (await this.#change(this.#sql.empty(ids)))) {
        after = ids[ids.length - 1];
        progressAt = performance.now();
      } else if (performance.now() - progressAt > LONGEST_LOCK_WAIT_MS) throw recordLocked(this);
      else await sleep(LOCK_POLL_MS);
    }
  }

  async sweep(): Promise<boolean> {
    const ids = await this.#ids(this.#sql.expired());
    const unlocked = ids.length > 0 ? await this.findUnlocked(ids) : [];
    if (unlocked.length === 0) return false;
    return (await this.#change(this.#sql.remove(unlocked))) && ids.length === PAGE_SIZE;
  }

  /** With these faults a write succeeds, but isn't kept or isn't checked against other writes. */
  async verify(): Promise<void> {
    const [[autocommit]] = await this.#query('SELECT @@autocommit + 0');
    if (autocommit !== '1')
      throw misconfigured('The mysql store needs autocommit, which is off. Give it a pool that has it on.');

    const columns = await this.#query(this.#sql.columns());
    const column = (name: string): Row => columns.find(([field]) => field?.toLowerCase() === name) ?? [];
    const [, idType, , key] = column('id');
    const isKey = (key === 'PRI' || key === 'UNI') && /char|binary|text|blob/i.test(idType ?? '');
    const isWide = (name: string): boolean => /^(bigint|decimal|double)/i.test(column(name)[1] ?? '');
    if (isKey && isWide('version') && isWide('expires_at')) return;
    const needs = 'a text id as its primary key, and version and expires_at as BIGINT';
    throw misconfigured(
      `The mysql store's table ${JSON.stringify(this.table)} needs ${needs}. ${CHECK_TABLE}`,
    );
  }

  deniesAccess(error: unknown): boolean {
    return DENIED.includes(errnoOf(error)) || CANNOT_SIGN_IN.includes(Object(error).code);
  }

  fixFor(error: unknown): string | undefined {
    const { code, errno } = Object(error);
    if (code === 'HANDSHAKE_SSL_ERROR' && BAD_CERTIFICATE.test(messageOf(error))) return CHECK_TLS;
    if (messageOf(error) === 'Pool is closed.') return CLOSE_STORE_FIRST;
    const known = FIXES.find(([errors]) => errors.includes(errno) || errors.includes(code));
    return known?.[1] ?? fixForClient(error);
  }

  /** False if it lost a race or met a lock, and was rolled back. */
  async #change(sql: string): Promise<boolean> {
    try {
      await this.#query(sql);
      return true;
    } catch (error) {
      if (WRITE_CONFLICT.includes(errnoOf(error))) return false;
      throw error;
    }
  }

  async #ids(sql: string): Promise<string[]> {
    return (await this.#query(sql)).map(([id]) => String(id));
  }

  /** The table is made only once it is missed, so a user who may not create tables can use one that exists. */
  async #query(sql: string): Promise<Row[]> {
    try {
      return (await this.#connections.query(sql)) as Row[];
    } catch (error) {
      if (errnoOf(error) === NO_SUCH_INDEX)
        return (await this.#connections.query(this.#sql.dropIndexHint(sql))) as Row[];
      if (!this.createTable || errnoOf(error) !== NO_SUCH_TABLE) throw error;
      await this.#connections.query(this.#sql.create());
      return (await this.#connections.query(sql)) as Row[];
    }
  }
}
