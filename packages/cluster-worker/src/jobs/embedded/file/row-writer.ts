import type { Database, Statement } from './libsql.js';

/** The values of one row's columns. */
export type Row = (string | number)[];

const MAX_ROWS = 64;
/** In characters. A statement keeps its last values in memory, so a larger row goes alone. */
const MAX_SIZE = 64 * 1024;

/** Runs a statement for many rows at once, because a call into SQLite costs more than a row does. */
export class RowWriter {
  /** By their number of rows. */
  readonly #statements: Statement[] = [];

  /** `sql` has one row in braces, such as `VALUES {(?, ?)}`. */
  constructor(
    private readonly database: Database,
    private readonly sql: string,
  ) {}

  /** It uses no iterator for a row: V8 would make an object for each value, since rows differ in their types. */
  write<Item>(items: Item[], toRow: (item: Item) => Row): void {
    let values: Row = [];
    let [count, size] = [0, 0];
    for (const item of items) {
      const row = toRow(item);
      const rowSize = sizeOf(row);
      if (count === MAX_ROWS || (count > 0 && size + rowSize > MAX_SIZE)) {
        this.#run(count, values);
        [values, count, size] = [[], 0, 0];
      }
      values.push(...row);
      count++;
      size += rowSize;
    }
    if (count > 0) this.#run(count, values);
  }

  #run(count: number, values: Row): void {
    const statement = (this.#statements[count] ??= this.#prepare(count));
    try {
      statement.run(values);
    } catch (error) {
      // libsql doesn't reset a statement that has failed.
      this.#statements.length = 0;
      throw error;
    }
  }

  #prepare(count: number): Statement {
    return this.database.prepare(this.sql.replace(/\{(.+)\}/, (_, row) => Array(count).fill(row).join()));
  }
}

function sizeOf(row: Row): number {
  return row.reduce((size: number, value) => (typeof value === 'string' ? size + value.length : size), 0);
}
