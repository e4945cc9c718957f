import { type PenstockError } from '@penstock/rate-limit/internal-base';
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { QueueSettings } from '../broker/job-queue.js';
import type { Schedule } from '../broker/scheduler.js';
import type { StoredJob } from '../broker/stored-job.js';
import { explain, notOurs } from './job-file-errors.js';
import {
  FORMAT_VERSION,
  isSmall,
  jobRowOf,
  MIGRATIONS,
  namedRowOf,
  scheduleRowOf,
  smallJobRowOf,
  statusRowOf,
} from './job-file-format.js';
import { checkWithoutWriting, JobFileReader, NO_CONTENTS, type Contents } from './job-file-reader.js';
import { loadLibsql, type Database } from './libsql.js';
import { RowWriter, type Row } from './row-writer.js';

/** `RowWriter` repeats the part in braces. */
const WRITES = {
  setJobs: 'REPLACE INTO job VALUES {(?, ?, ?, ?, ?, ?, ?, ?, NULL)}',
  setStatuses: 'INSERT INTO status VALUES {(?, ?)} ON CONFLICT DO UPDATE SET status = excluded.status',
  addSmallJobs: "REPLACE INTO job VALUES {(?, ?, ?, 0, 0, ?, '', ?, ?)}",
  // The rows exist, so this only updates. It is quicker than `UPDATE … FROM`.
  setOwnStatuses: `INSERT INTO job VALUES {(?, '', '', 0, 0, '', '', 0, ?)}
    ON CONFLICT DO UPDATE SET own_status = excluded.own_status`,
  setSchedules: 'REPLACE INTO schedule VALUES {(?, ?, ?)}',
  setQueues: 'REPLACE INTO queue VALUES {(?, ?)}',
  setLastTicks: 'REPLACE INTO last_tick VALUES {(?, ?)}',
  removeJobs: 'DELETE FROM job WHERE row IN ({?})',
  removeStatuses: 'DELETE FROM status WHERE row IN ({?})',
  removeSchedules: 'DELETE FROM schedule WHERE (name, id) IN (SELECT * FROM (VALUES {(?, ?)}))',
};

/** On `globalThis`, because an app may load both the ESM and the CommonJS build. */
const OPEN_PATHS = Symbol.for('penstock.jobs.open-files');
const openPaths = ((globalThis as { [OPEN_PATHS]?: Set<string> })[OPEN_PATHS] ??= new Set());

/** The embedded queue's copy on disk. It is read once, and written in one transaction for each `commit`. */
export class JobFile {
  #changed = new Set<StoredJob>();
  readonly #configured = new Map<string, QueueSettings>();
  readonly #replaced = new Set<StoredJob>();
  readonly #schedules = new Set<Schedule>();
  readonly #lastTicks = new Map<string, number>();
  readonly #writers: Partial<Record<keyof typeof WRITES, RowWriter>> = {};
  #contents = NO_CONTENTS;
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
      if (existsSync(`${path}-wal`) && !openPaths.has(path))
        checkWithoutWriting(new Libsql(':memory:'), path);
      database = new Libsql(path);
      const file = new JobFile(path, database);
      file.#claim();
      openPaths.add(path);
      return file;
    } catch (error) {
      unlock(database);
      database?.close();
      throw explain(path, error);
    }
  }

  /** Whether this process itself has the lock. */
  static isOpenHere(path: string): boolean {
    return openPaths.has(path);
  }

  /** What the file held when it was opened. It is given once, so that removed jobs can be collected. */
  takeContents(): Contents {
    const contents = this.#contents;
    this.#contents = NO_CONTENTS;
    return contents;
  }

  get hasChanges(): boolean {
    return this.#changed.size + this.#configured.size + this.#schedules.size + this.#lastTicks.size > 0;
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

  /** Its data has changed, not only its status. */
  replaced(job: StoredJob): void {
    if (job.row > 0) this.#replaced.add(job);
  }

  scheduleChanged(schedule: Schedule, durably?: 'durably'): void {
    this.#schedules.add(schedule);
    if (durably) this.#mustSync = true;
  }

  ticked(name: string, at: number): void {
    this.#lastTicks.set(name, at);
  }

  configured(name: string, settings: QueueSettings): void {
    this.#configured.set(name, settings);
    this.#mustSync = true;
  }

  /** If it throws, the file is as it was and the changes are kept. */
  commit(): void {
    const [changed, lastRow] = [[...this.#changed], this.#lastRow];
    const fresh = changed.filter((job) => job.row === 0);
    for (const job of fresh) {
      job.row = ++this.#lastRow;
      job.hasOwnStatus = isSmall(job);
    }
    try {
      if (this.#syncs !== this.#mustSync)
        this.database.exec(`PRAGMA synchronous = ${this.#mustSync ? 'FULL' : 'NORMAL'}`);
      this.#syncs = this.#mustSync;
      this.database.exec('BEGIN');
      this.#writeJobs(changed, lastRow);
      this.#writeOtherChanges();
      this.database.exec('COMMIT');
    } catch (error) {
      for (const job of fresh) job.row = 0;
      // After some errors SQLite has rolled back by itself.
      if (this.database.inTransaction) this.database.exec('ROLLBACK');
      throw this.explain(error);
    }
    // Not `clear`, for the reason that `RenewedMap` gives.
    this.#changed = new Set();
    this.#configured.clear();
    this.#replaced.clear();
    this.#schedules.clear();
    this.#lastTicks.clear();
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

  /** Nothing is written before the file has proved to be ours and whole, or empty. */
  #claim(): void {
    const { database, path } = this;
    const reader = new JobFileReader(database, path);
    reader.version();
    database.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK');
    // Another process may have created or migrated it before the lock was ours.
    const version = reader.version();
    if (version > 0) this.#contents = reader.contents(version);
    for (const [{ row }] of this.#contents.jobs) this.#lastRow = Math.max(this.#lastRow, row);
    database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
    if (version === FORMAT_VERSION) return;
    database.exec(
      `BEGIN; ${MIGRATIONS.slice(version).join('')} PRAGMA user_version = ${FORMAT_VERSION}; COMMIT`,
    );
  }

  /** Jobs in the rows after `lastRow` are new. */
  #writeJobs(changed: StoredJob[], lastRow: number): void {
    const small = changed.filter((job) => job.hasOwnStatus && job.state);
    const others = changed.filter((job) => !job.hasOwnStatus && job.state);
    const removed = changed.filter((job) => !job.state);
    const writes = (job: StoredJob): boolean => job.row > lastRow || this.#replaced.has(job);
    this.#write('removeJobs', removed, ({ row }) => [row]);
    this.#write(
      'removeStatuses',
      removed.filter((job) => !job.hasOwnStatus),
      ({ row }) => [row],
    );
    this.#write(
      'addSmallJobs',
      small.filter(({ row }) => row > lastRow),
      smallJobRowOf,
    );
    this.#write(
      'setOwnStatuses',
      small.filter(({ row }) => row <= lastRow),
      statusRowOf,
    );
    this.#write('setJobs', others.filter(writes), jobRowOf);
    this.#write('setStatuses', others, statusRowOf);
  }

  #writeOtherChanges(): void {
    this.#write('setQueues', [...this.#configured], namedRowOf);
    this.#write('setLastTicks', [...this.#lastTicks], namedRowOf);
    const schedules = [...this.#schedules];
    const ended = schedules.filter(({ isRemoved }) => isRemoved);
    const current = schedules.filter(({ isRemoved }) => !isRemoved);
    this.#write('removeSchedules', ended, ({ name, stored }) => [name, stored.id]);
    this.#write('setSchedules', current, scheduleRowOf);
  }

  #write<Item>(name: keyof typeof WRITES, items: Item[], toRow: (item: Item) => Row): void {
    (this.#writers[name] ??= new RowWriter(this.database, WRITES[name])).write(items, toRow);
  }
}

function unlock(database: Database | undefined): void {
  try {
    if (database?.inTransaction) database.exec('ROLLBACK');
    database?.exec('PRAGMA locking_mode = NORMAL; SELECT 1 FROM sqlite_schema');
  } catch {
    // A file that can't be read this far was never locked.
  }
}
