import { messageOf } from '@penstock/rate-limit/internal-base';
import { existsSync, rmSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { QueueSettings } from '../broker/job-queue.js';
import type { Schedule } from '../broker/scheduler.js';
import type { JobLocation, StoredJob } from '../broker/stored-job.js';
import { damaged, explain, notOurs, otherFormat } from './job-file-errors.js';
import {
  APPLICATION_ID,
  FORMAT_VERSION,
  readJob,
  readSchedule,
  readNamed,
  readStatus,
} from './job-file-format.js';
import type { Database } from './libsql.js';

const NEWLINE = 10;

/** All that a job file holds. */
export interface Contents {
  readonly settings: readonly [name: string, settings: QueueSettings][];
  /** In their `order`. */
  readonly jobs: readonly [StoredJob, JobLocation][];
  readonly schedules: readonly Schedule[];
  readonly lastTicks: readonly [name: string, at: number][];
}

export const NO_CONTENTS: Contents = { settings: [], jobs: [], schedules: [], lastTicks: [] };

/** Reads a job file of any known format, and throws if any of it is damaged. It writes nothing. */
export class JobFileReader {
  constructor(
    private readonly database: Database,
    private readonly path: string,
    private readonly schema = 'main',
  ) {}

  /** The file's format; 0 if it is empty. Throws if it is not ours, or of a later format. */
  version(): number {
    const [application, version] = [this.#pragma('application_id'), this.#pragma('user_version')];
    if (application === 0 && version === 0 && this.#count('sqlite_schema') === 0) return 0;
    if (application !== APPLICATION_ID) throw notOurs(this.path);
    if (version < 1 || version > FORMAT_VERSION) throw otherFormat(this.path, version);
    return version;
  }

  contents(version: number): Contents {
    return this.#checked(() => {
      const jobs: [StoredJob, JobLocation][] = [];
      const contents = this.#read(version, (job, location) => void jobs.push([job, location]));
      return { ...contents, jobs: jobs.sort(([a], [b]) => a.order - b.order) };
    });
  }

  /** Reads it all, and keeps nothing. */
  check(version: number): void {
    this.#checked(() => this.#read(version, () => {}));
  }

  #checked<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      if (/database is locked|disk I\/O|out of memory/.test(messageOf(error))) throw error;
      // The parser's message would quote the job's data.
      throw damaged(this.path, error instanceof SyntaxError ? 'a row is not JSON' : messageOf(error));
    }
  }

  #read(version: number, onJob: (job: StoredJob, location: JobLocation) => void): Omit<Contents, 'jobs'> {
    this.#checkPages();
    const added = version > 1 ? ['details', 'checksum'] : ['NULL', 'NULL'];
    const own = version > 2 ? 'own_status' : 'NULL';
    const columns = [own, 'status', 'row', 'name', 'id', 'priority', 'is_tick', 'data', ...added];
    let statusRows = this.#count('status');
    this.#rows(columns, 'job LEFT JOIN status USING (row)', ([ownStatus, status, ...row]) => {
      if (ownStatus === '' && status === '') throw new Error('rows are missing');
      const job = readJob(row);
      job.hasOwnStatus = ownStatus !== '';
      if (!job.hasOwnStatus) statusRows--;
      onJob(job, readStatus(job, ownStatus || status));
    });
    if (statusRows !== 0) throw new Error('rows are missing');
    return {
      settings: this.#rows(['name', 'settings'], 'queue', readNamed<QueueSettings>),
      lastTicks: version > 1 ? this.#rows(['name', 'time'], 'last_tick', readNamed<number>) : [],
      schedules: version > 1 ? this.#rows(['name', 'id', 'schedule'], 'schedule', readSchedule) : [],
    };
  }

  /** SQLite fills a last page that is cut short with zeros. After a crash, the `-wal` file may have that page. */
  #checkPages(): void {
    const hasLog = (statSync(`${this.path}-wal`, { throwIfNoEntry: false })?.size ?? 0) > 0;
    if (!hasLog && statSync(this.path).size < this.#pragma('page_count') * this.#pragma('page_size')) {
      throw new Error('its end is missing');
    }
    const [[verdict]] = this.#all<[string]>(`PRAGMA ${this.schema}.integrity_check(1)`);
    if (verdict !== 'ok') throw new Error('its pages are malformed');
  }

  /** A row comes as bytes, since libsql can't take text that isn't UTF-8. No column has a line break of its own. */
  #rows<Row>(columns: string[], from: string, read: (columns: string[]) => Row): Row[] {
    const joined = columns.map((column) => `ifnull(${column}, '')`).join(' || char(10) || ');
    const statement = this.database.prepare(`SELECT CAST(${joined} AS BLOB) FROM ${from}`);
    const rows: Row[] = [];
    let failure: unknown;
    // It reads to the end in any case, because a statement that is left unfinished keeps the file locked.
    for (const [bytes] of statement.raw().iterate() as Iterable<[Buffer]>) {
      try {
        if (!failure) rows.push(read(linesOf(bytes)));
      } catch (error) {
        failure = error;
      }
    }
    if (failure) throw failure;
    return rows;
  }

  #pragma(name: string): number {
    return this.#all<[number]>(`PRAGMA ${this.schema}.${name}`)[0][0];
  }

  #count(table: string): number {
    return this.#all<[number]>(`SELECT count(*) FROM ${this.schema}.${table}`)[0][0];
  }

  #all<Row>(sql: string): Row[] {
    return [...this.database.prepare(sql).raw().iterate()] as Row[];
  }
}

/**
 * Throws if the file is damaged or locked. It is for a file with a `-wal` file, which a connection that may write would
 * merge into it on closing. The file is attached to `scratch`, because libsql can't close a connection at once.
 */
export function checkWithoutWriting(scratch: Database, path: string): void {
  const hadIndex = existsSync(`${path}-shm`);
  try {
    scratch.exec(`ATTACH '${pathToFileURL(path).href.replaceAll("'", "''")}?mode=ro' AS file`);
    try {
      const reader = new JobFileReader(scratch, path, 'file');
      const version = reader.version();
      if (version > 0) reader.check(version);
    } finally {
      detach(scratch);
    }
  } catch (cause) {
    // Whatever else keeps a reader out, the real connection either gets past or reports.
    const error = explain(path, cause);
    if (error.cause === undefined) throw error;
  } finally {
    scratch.close();
    if (!hadIndex) rmSync(`${path}-shm`, { force: true });
  }
}

function detach(scratch: Database): void {
  try {
    scratch.exec('DETACH file');
  } catch {
    // A statement has failed and is still open, and its error is the one to report.
  }
}

/** Each is decoded by itself, so that none keeps the whole row in memory. */
function linesOf(bytes: Buffer): string[] {
  const lines: string[] = [];
  for (let start = 0; start <= bytes.length;) {
    const newline = bytes.indexOf(NEWLINE, start);
    const end = newline < 0 ? bytes.length : newline;
    lines.push(bytes.toString('utf8', start, end));
    start = end + 1;
  }
  return lines;
}
