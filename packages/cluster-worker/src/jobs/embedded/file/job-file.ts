import { peerError, type PenstockError } from '@penstock/rate-limit/internal-base';
import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { JobState } from '../../job.js';
import { explain, notOurs, otherFormat } from './job-file-errors.js';
import { APPLICATION_ID, FORMAT_VERSION, readStatus, SCHEMA, statusOf } from './job-file-format.js';
import type { QueueSettings } from '../broker/job-queue.js';
import { StoredJob } from '../broker/stored-job.js';

/** Each takes a JSON list, because a call into SQLite costs more than a row does. */
const WRITES = {
  addJobs: `INSERT INTO job
    SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5 FROM json_each(?)`,
  setStatuses: 'REPLACE INTO status SELECT key, value FROM json_each(?)',
  setQueues: 'REPLACE INTO queue SELECT value ->> 0, value -> 1 FROM json_each(?)',
  removeJobs: 'DELETE FROM job WHERE row IN (SELECT value FROM json_each(?))',
  removeStatuses: 'DELETE FROM status WHERE row IN (SELECT value FROM json_each(?))',
};
/** One statement takes jobs until it has this many characters of them. */
const STATEMENT_SIZE = 4 * 1024 * 1024;

/** On `globalThis`, because an app may load both the ESM and the CommonJS build. */
const OPEN_PATHS = Symbol.for('penstock.jobs.open-files');
const openPaths = ((globalThis as { [OPEN_PATHS]?: Set<string> })[OPEN_PATHS] ??= new Set());

/** What is used of libsql, so that no public type depends on it. */
interface Database {
  readonly inTransaction: boolean;
  exec(sql: string): unknown;
  prepare(sql: string): Statement;
  close(): unknown;
}
interface Statement {
  run(json: string): unknown;
  raw(): { iterate(): Iterable<unknown> };
}

/** The embedded queue's copy on disk. It is read once, and written in one transaction for each `commit`. */
export class JobFile {
  readonly #changed = new Set<StoredJob>();
  readonly #configured = new Map<string, QueueSettings>();
  #statements: Partial<Record<keyof typeof WRITES, Statement>> = {};
  #lastRow = 0;
  #mustSync = false;
  #syncs = true;

  private constructor(
    readonly path: string,
    private readonly database: Database,
  ) {}

  /** Locks the file until `close`, or until this process ends in any way. */
  static async open(path: string): Promise<JobFile> {
    const Libsql = await loadLibsql();
    let database: Database | undefined;
    try {
      mkdirSync(dirname(path), { recursive: true });
      // SQLite would take a file of one byte for an empty database.
      if (statSync(path, { throwIfNoEntry: false })?.size === 1) throw notOurs(path);
      database = new Libsql(path);
      const file = new JobFile(path, database);
      file.#claim();
      openPaths.add(path);
      return file;
    } catch (error) {
      database?.close();
      throw explain(path, error);
    }
  }

  /** Whether this process itself has the lock. */
  static isOpenHere(path: string): boolean {
    return openPaths.has(path);
  }

  settings(): [name: string, settings: QueueSettings][] {
    const rows = [...this.#read<[string, string]>('SELECT name, settings FROM queue')];
    return rows.map(([name, settings]) => [name, JSON.parse(settings)]);
  }

  /** In their `order`. */
  *jobs(): Iterable<[StoredJob, JobState]> {
    const rows = this.#read<[number, string, string, number, number, string, string]>(
      `SELECT row, name, id, priority, is_tick, data, status FROM job JOIN status USING (row)`,
    );
    const jobs: [StoredJob, JobState][] = [];
    for (const [row, name, id, priority, isTick, data, status] of rows) {
      const job = new StoredJob(name, id, data, priority, isTick === 1);
      job.row = row;
      this.#lastRow = Math.max(this.#lastRow, row);
      jobs.push([job, readStatus(job, status)]);
    }
    yield* jobs.sort(([a], [b]) => a.order - b.order);
  }

  get hasChanges(): boolean {
    return this.#changed.size + this.#configured.size > 0;
  }

  /**
   * Makes the next commit wait for the disk itself, because a caller is about to be told that its change is safe.
   * Other commits survive the death of the process too; a power cut may undo the last, and then a job runs again.
   */
  changedDurably(job: StoredJob): void {
    this.changed(job);
    this.#mustSync = true;
  }

  changed(job: StoredJob): void {
    if (job.state || job.row > 0) this.#changed.add(job);
    else this.#changed.delete(job);
  }

  configured(name: string, settings: QueueSettings): void {
    this.#configured.set(name, settings);
    this.#mustSync = true;
  }

  /** If it throws, the file is as it was and the changes are kept. */
  commit(): void {
    const fresh = [...this.#changed].filter((job) => job.row === 0);
    for (const job of fresh) job.row = ++this.#lastRow;
    try {
      if (this.#syncs !== this.#mustSync)
        this.database.exec(`PRAGMA synchronous = ${this.#mustSync ? 'FULL' : 'NORMAL'}`);
      this.#syncs = this.#mustSync;
      this.database.exec('BEGIN');
      this.#writeChanges(fresh);
      this.database.exec('COMMIT');
    } catch (error) {
      for (const job of fresh) job.row = 0;
      // libsql doesn't reset a statement that has failed. After some errors SQLite has rolled back by itself.
      this.#statements = {};
      if (this.database.inTransaction) this.database.exec('ROLLBACK');
      throw this.explain(error);
    }
    this.#changed.clear();
    this.#configured.clear();
    this.#mustSync = false;
  }

  /** libsql closes a file only once its statements have been collected, so the lock is given up by hand. */
  close(): void {
    try {
      this.database.exec('PRAGMA journal_mode = DELETE; PRAGMA locking_mode = NORMAL; SELECT 1 FROM queue');
    } catch {
      // On a full disk the log stays beside the file, and the next start reads it.
    }
    this.database.close();
    openPaths.delete(this.path);
  }

  explain(error: unknown): PenstockError {
    return explain(this.path, error);
  }

  /** Nothing is written before the file has proved to be ours, or empty. */
  #claim(): void {
    const [[application, version, tables]] = [
      ...this.#read<number[]>(`SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
        FROM pragma_application_id, pragma_user_version`),
    ];
    const isEmpty = application === 0 && version === 0 && tables === 0;
    if (!isEmpty && application !== APPLICATION_ID) throw notOurs(this.path);
    if (!isEmpty && version !== FORMAT_VERSION) throw otherFormat(this.path, version);
    this.database.exec(
      'PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL',
    );
    this.database.exec(`BEGIN EXCLUSIVE; ${isEmpty ? SCHEMA : ''} COMMIT`);
  }

  #writeChanges(fresh: StoredJob[]): void {
    const changed = [...this.#changed];
    const removed = changed.filter((job) => !job.state).map((job) => job.row);
    const kept = changed.filter((job) => job.state);
    this.#write('removeJobs', '[]', removed, String);
    this.#write('removeStatuses', '[]', removed, String);
    this.#write('addJobs', '[]', fresh, (job) =>
      JSON.stringify([job.row, job.name, job.id, job.priority, Number(job.isTick), job.data]),
    );
    this.#write('setStatuses', '{}', kept, (job) => `"${job.row}":${statusOf(job)}`);
    this.#write('setQueues', '[]', [...this.#configured], (entry) => JSON.stringify(entry));
  }

  #write<Item>(
    name: keyof typeof WRITES,
    brackets: string,
    items: Item[],
    toJson: (item: Item) => string,
  ): void {
    for (let next = 0; next < items.length;) {
      let list = toJson(items[next++]);
      while (next < items.length && list.length < STATEMENT_SIZE) list += `,${toJson(items[next++])}`;
      (this.#statements[name] ??= this.database.prepare(WRITES[name])).run(brackets[0] + list + brackets[1]);
    }
  }

  #read<Row>(sql: string): Iterable<Row> {
    return this.database.prepare(sql).raw().iterate() as Iterable<Row>;
  }
}

async function loadLibsql(): Promise<new (path: string) => Database> {
  try {
    return (await import('libsql')).default as never;
  } catch (error) {
    throw peerError('libsql', 'The option "file"', error);
  }
}
