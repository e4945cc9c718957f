import { peerError } from '@penstock/rate-limit/internal-base';

/** What is used of libsql, so that no public type depends on it. */
export interface Database {
  readonly inTransaction: boolean;
  exec(sql: string): unknown;
  prepare(sql: string): Statement;
  close(): unknown;
}

export interface Statement {
  run(values: (string | number)[]): unknown;
  raw(): { iterate(): Iterable<unknown> };
}

export async function loadLibsql(): Promise<new (path: string) => Database> {
  try {
    return (await import('libsql')).default as never;
  } catch (error) {
    throw peerError('libsql', 'The option "file"', error);
  }
}
