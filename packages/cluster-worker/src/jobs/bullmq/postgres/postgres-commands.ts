import type { JobJson } from 'bullmq';
import type { ClearedState, JobCommands, Removed } from '../connection/job-commands.js';
import type { DebounceKeys } from '../stored-options.js';
import type { Result } from './driver.js';
import * as statements from './statements.js';

/** Runs a statement, once it holds the advisory lock of that name. */
export type LockingQuery = <Row>(text: string, values: unknown[], lock?: string) => Promise<Result<Row>>;

/** How `JSON.stringify` writes a NUL or half a surrogate pair. */
const UNSTORABLE = /(?<!\\)(?:\\\\)*\\u(?:0000|d[89a-f])/;
const UNIQUE_VIOLATION = '23505';

export class PostgresCommands implements JobCommands {
  constructor(
    private readonly queue: string,
    private readonly query: LockingQuery,
  ) {}

  checkData(json: string): void {
    if (json.includes('\\u') && UNSTORABLE.test(json))
      throw new Error("PostgreSQL can't store a NUL character or half a surrogate pair in JSON");
  }

  async debounce({ id, name, data, opts, timestamp }: JobJson, keys: DebounceKeys): Promise<string> {
    const { priority = 0, delay = 0 } = opts;
    const values = [id, name, data, JSON.stringify(opts), priority, delay, timestamp, timestamp + delay];
    return (await this.#withKeys(statements.DEBOUNCE, keys, values))[0];
  }

  async startFollower(id: string, keys: DebounceKeys): Promise<boolean> {
    return (await this.#withKeys(statements.START_FOLLOWER, keys, [id, Date.now()])).length > 0;
  }

  async isAnyKeyTaken(keys: readonly string[]): Promise<boolean> {
    return (await this.#ids(statements.KEY_HOLDERS, [keys])).length > 0;
  }

  async retakeKey(id: string, key: string, keys: readonly string[]): Promise<void> {
    await this.#withKeys(statements.RETAKE_KEY, keys, [id, key]);
  }

  async freeStaleKeys(keys: string[]): Promise<void> {
    await this.#ids(statements.FREE_STALE_KEYS, [keys]);
  }

  async appendLog(id: string, rows: string[], keep: number): Promise<void> {
    const storable = rows.map((row) => row.replaceAll('\0', '\uFFFD'));
    try {
      await this.#ids(statements.APPEND_LOG, [id, storable, keep]);
    } catch (error) {
      // Another process has given a row the same number.
      if (Object(error).code !== UNIQUE_VIOLATION) throw error;
      await this.appendLog(id, rows, keep);
    }
  }

  async readLog(id: string): Promise<string[]> {
    const { rows } = await this.query<{ row: string }>(statements.READ_LOG, [this.queue, id]);
    return rows.map(({ row }) => row);
  }

  async detachFromScheduler(id: string): Promise<void> {
    await this.#ids(statements.DETACH_FROM_SCHEDULER, [id]);
  }

  async remove(id: string, withChildren: boolean): Promise<Removed | undefined> {
    const { rows } = await this.query<{ was: Removed }>(statements.REMOVE, [this.queue, id, withChildren]);
    return rows.at(0)?.was;
  }

  clear(state: ClearedState, limit: number, finishedBy = Number.MAX_SAFE_INTEGER): Promise<string[]> {
    if (state === 'completed' || state === 'failed')
      return this.#ids(statements.CLEAR_FINISHED, [state, limit, finishedBy]);
    const states = state === 'delayed' ? [state, 'waiting-children'] : [state];
    return this.#ids(statements.CLEAR_UNFINISHED, [states, limit]);
  }

  /** Statements on the same keys run one at a time. */
  #withKeys(text: string, keys: readonly string[], values: unknown[]): Promise<string[]> {
    return this.#ids(text, [keys, ...values], `${this.queue}:${keys[0]}`);
  }

  async #ids(text: string, values: unknown[], lock?: string): Promise<string[]> {
    const { rows } = await this.query<{ id: string }>(text, [this.queue, ...values], lock);
    return rows.map(({ id }) => id);
  }
}
