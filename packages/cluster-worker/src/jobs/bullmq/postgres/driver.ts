import type { EventEmitter } from 'node:events';

export interface Result<Row> {
  rows: Row[];
  rowCount?: number | null;
}

export interface Queryable {
  query<Row>(text: string, values?: readonly unknown[]): Promise<Result<Row>>;
}

export interface Statement {
  readonly text: string;
  readonly values?: readonly unknown[];
  readonly schema?: string;
  /** The name of an advisory lock that the statement waits for and holds. */
  readonly lock?: string;
}

/** What the engine uses of a client of pg. That of pg-native has no `connection`. */
export interface Client extends EventEmitter {
  readonly processID?: number;
  readonly connection?: { stream: { destroy(): void } };
  query(query: object): Promise<unknown>;
  connect(): Promise<unknown>;
  end(): Promise<void>;
  release(destroy?: boolean): void;
}

/** What the engine uses of a `pg.Pool`. A wrapper of one may have only the methods. */
export interface Pool extends EventEmitter {
  readonly Client?: new (options: object) => Client;
  readonly options?: { max?: number };
  readonly idleCount?: number;
  connect(): Promise<Client>;
  end(): Promise<void>;
}

/** pg's writer of protocol messages. */
interface ProtocolWriter {
  stream: { cork?(): void; uncork?(): void };
  parse(statement: { text: string }): void;
  bind(portal: { values: string[] }): void;
  execute(portal: object): void;
}

interface Query {
  binary?: boolean;
  requiresPreparation(): boolean;
  submit(writer: ProtocolWriter): unknown;
}

type QueryClass = new (config: object, callback: (error: unknown, result: unknown) => void) => Query;

/** Holds until the transaction ends. It must return no row: pg would add that to the next statement's rows. */
const SET_SCHEMA = "SELECT WHERE set_config('search_path', quote_ident($1), true) IS NULL";
/** It too returns no row. It is a separate statement, so that the next one sees what the last holder wrote. */
const LOCK = "SELECT WHERE pg_advisory_xact_lock(hashtext('penstock'), hashtext($1))::text IS NULL";

/** By type id: bool, int2, int4, json, jsonb, text[] and int8[]. As in pg, the rest stays text. */
const PARSERS: Record<number, (text: string) => unknown> = {
  16: (text) => text === 't',
  21: Number,
  23: Number,
  114: JSON.parse,
  3802: JSON.parse,
  1009: parseArray,
  1016: parseArray,
};
/** Takes the place of the parsers that the app has set, on its pool or for all of pg. */
const types = { getTypeParser: (id: number) => PARSERS[id] ?? String };

/**
 * Runs one statement. BullMQ's statements name no schema, so `schema` is set just before, in the same transaction
 * and round trip. A setting of the session would be lost behind PgBouncer, and would stay on the app's own pool.
 * `lock` is taken in the same way.
 */
export async function send<Row>(
  client: Client,
  { text, values, schema, lock }: Statement,
): Promise<Result<Row>> {
  const { Query } = client.constructor as { Query?: QueryClass };
  if (!Query || !client.connection) return sendPlainly(client, { text, values, lock });

  const results = await new Promise((resolve, reject) => {
    const query = new Query({ text, values, types }, (error, result) =>
      error ? reject(error) : resolve(result),
    );
    const submit = query.submit.bind(query);
    if (schema !== undefined) query.requiresPreparation = () => true;
    query.submit = (writer) => {
      // A client with `binary` has set it by now.
      query.binary = false;
      writer.stream.cork?.();
      try {
        if (schema !== undefined) sendFirst(writer, SET_SCHEMA, schema);
        if (lock !== undefined) sendFirst(writer, LOCK, lock);
        return submit(writer);
      } finally {
        writer.stream.uncork?.();
      }
    };
    void client.query(query);
  });
  return (Array.isArray(results) ? results.at(-1) : results) as Result<Row>;
}

/** Closes a pool's client. An orderly end would wait for a server that may never answer. */
export function discard(client: Client): void {
  client.release(true);
  client.connection?.stream.destroy();
}

/** For a client that gives no access to the protocol. */
async function sendPlainly<Row>(client: Client, { text, values, lock }: Statement): Promise<Result<Row>> {
  if (lock === undefined) return client.query({ text, values, types }) as Promise<Result<Row>>;
  await client.query({ text: 'BEGIN' });
  try {
    await client.query({ text: LOCK, values: [lock] });
    return await sendPlainly(client, { text, values });
  } finally {
    // After an error, this rolls back.
    await client.query({ text: 'COMMIT' });
  }
}

function sendFirst(writer: ProtocolWriter, text: string, value: string): void {
  writer.parse({ text });
  writer.bind({ values: [value] });
  writer.execute({});
}

/** One dimension, without nulls. */
function parseArray(text: string): string[] {
  const items = text.slice(1, -1).matchAll(/"((?:[^"\\]|\\.)*)"|[^,]+/gs);
  return Array.from(items, ([plain, quoted]) => quoted?.replace(/\\(.)/gs, '$1') ?? plain);
}
