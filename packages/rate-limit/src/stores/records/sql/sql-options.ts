import { invalidOption, type Check } from '../../../base/options/check-options.js';
import * as checks from '../../../base/options/checks.js';
import { recordStoreSchema, type RecordStoreOptions } from '../record-store.js';

/** What the SQL stores have in common. */
export interface SqlStoreOptions extends RecordStoreOptions {
  /** `'table'` or `'schema.table'`, taken as written. Apps with different tables share nothing. Default `'rate_limit'`. */
  table?: string;
  /** Whether to create the table when it is missing. Default true. */
  createTable?: boolean | string;
}

export const DEFAULT_TABLE = 'rate_limit';

/** How many rows one statement clears or sweeps, so that it holds its locks briefly. */
export const PAGE_SIZE = 1000;

/** PostgreSQL cuts names at 63 bytes, and the index's name adds to the table's. */
const LONGEST_NAME = 56;

const table: Check<string> = (value, place) => {
  const parts = checks.text(value, place).split('.');
  const fits = (part: string): boolean =>
    part !== '' && !part.includes('\0') && Buffer.byteLength(part) <= LONGEST_NAME;
  if (parts.length <= 2 && parts.every(fits)) return value as string;
  throw invalidOption(place, value, `"table" or "schema.table", each of at most ${LONGEST_NAME} bytes`);
};

/** @internal */
export const sqlSchema = { ...recordStoreSchema, table, createTable: checks.boolean };
