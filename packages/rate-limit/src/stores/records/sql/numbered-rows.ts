import { randomInt } from 'node:crypto';
import type { RecordChange, RecordSnapshot, StoredRecord } from '../record-adapter.js';

/**
 * A record in a database with no CAS token of its own. It replaces only the row whose version is one less.
 *
 * An upsert can't tell a row that was deleted from one that never was. So `clear` empties rows and raises their
 * versions, and leaves them to expire: a write that was under way then fails instead of bringing a count back.
 */
export interface NumberedRow {
  readonly id: string;
  readonly version: number;
  readonly data: string;
  readonly expiresAt: number;
}

/** A new row starts at a random version, so that it is never taken for an earlier row of the same id. */
export function toRow({ id, version, data, expiresAt }: RecordChange<number>): NumberedRow {
  return { id, version: (version ?? randomInt(1, 2 ** 47)) + 1, data, expiresAt };
}

/** Each row is an id, a version and data, except for one with no id, which has the time in place of a version. */
export function toSnapshot(rows: readonly unknown[][]): RecordSnapshot<number> {
  const records = new Map<string, StoredRecord<number>>();
  let now = 0;
  for (const [id, figure, data] of rows) {
    if (id === null) now = Number(figure);
    else records.set(String(id), { data: String(data), version: Number(figure) });
  }
  return { now, records };
}
