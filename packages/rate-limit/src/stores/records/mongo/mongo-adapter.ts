import { messageOf } from '../../../base/diagnostics/penstock-error.js';
import { fixForClient } from '../driver-errors.js';
import { MongoRequests } from './mongo-requests.js';
import { toRow } from '../sql/numbered-rows.js';
import type { RecordAdapter, RecordChange, RecordSnapshot } from '../record-adapter.js';
import { LINGER_MS } from '../record-content.js';
import { endOfPrefix } from '../record-ids.js';

interface Update {
  filter: Record<string, unknown>;
  update: { $set: Record<string, unknown> } | { $set: Record<string, unknown> }[];
  upsert?: boolean;
  collation?: { locale: string };
}

type Write = { updateOne: Update } | { updateMany: Update };

/** The part of a `Collection`, of the `mongodb` package, that the store uses. */
export interface MongoCollection {
  aggregate(
    pipeline: object[],
    options: { readPreference: 'primary'; batchSize: number },
  ): { toArray(): Promise<unknown[]> };
  bulkWrite(
    operations: Write[],
    options: { ordered: false; writeConcern: { w: 'majority' } },
  ): Promise<unknown>;
  createIndex(keys: { expiresAt: 1 }, options: { expireAfterSeconds: number }): Promise<unknown>;
}

interface Found {
  _id: string;
  version: unknown;
  data: string;
  now: Date;
}

interface WriteError {
  code: number;
  index: number;
  errmsg?: string;
}

/** A document that is always there, so that every read has one to carry the server's time. */
const CLOCK_ID = 'clock';

const DUPLICATE_KEY = 11000;
/** Unauthorized, AuthenticationFailed, and the code that Atlas gives for both. */
const DENIED: unknown[] = [13, 18, 8000];

const OWN_COLLECTION = 'Give the store a plain collection of its own, with no validator or unique index.';
/** By the server's code. */
const FIXES: [codes: unknown[], fix: string][] = [
  // A validator, a view, a capped collection that can't grow a document, and a unique index on another field.
  [[121, 166, 10003, DUPLICATE_KEY], OWN_COLLECTION],
  [[73], 'Correct the name of the database or the collection.'],
  [[85, 86], 'Drop the other index on expiresAt, or set "createTable" to false.'],
  [[17276], 'The store needs MongoDB 4.2 or later.'],
];

/** Whatever the client's defaults are: replies are plain values, a lease survives a failover, a write is answered. */
const PLAIN = { raw: false, promoteValues: true, promoteLongs: true, useBigInt64: false, fieldsAsRaw: {} };
const PRIMARY = { ...PLAIN, readPreference: 'primary', readConcern: { level: 'local' } } as const;
const MAJORITY = { ...PRIMARY, writeConcern: { w: 'majority' } } as const;
const WRITE = { ...MAJORITY, ordered: false } as const;

/** A duplicate in any other index is no lost race, and would come again for ever. */
const isDuplicateId = ({ code, errmsg = '' }: WriteError): boolean =>
  code === DUPLICATE_KEY && !/ index: (?!_id_)\S+ .*dup key: \{ (?!_id:)/.test(errmsg);

export class MongoAdapter implements RecordAdapter<number> {
  readonly name = 'mongo';
  readonly durable = true;
  readonly #requests = new MongoRequests();

  constructor(
    private readonly collection: MongoCollection,
    private readonly createIndex: boolean,
  ) {}

  async read(ids: readonly string[]): Promise<RecordSnapshot<number>> {
    let found = await this.#find(ids);
    if (!found.some(({ _id }) => _id === CLOCK_ID)) {
      await this.#prepare();
      found = await this.#find(ids);
    }
    const records = new Map(found.map(({ _id, data, version }) => [_id, { data, version: Number(version) }]));
    return { now: found[0].now.getTime(), records };
  }

  /** An upsert whose filter misses a changed document tries to insert its id again, so a duplicate key shows which write lost. */
  async write(changes: readonly RecordChange<number>[]): Promise<string[]> {
    const operations = changes.map(toRow).map(({ id, version, data, expiresAt }) => ({
      updateOne: {
        filter: { _id: id, version: version - 1 },
        update: { $set: { version, data, expiresAt: new Date(expiresAt) } },
        upsert: true,
      },
    }));
    const lost = await this.#upsert(operations);
    return changes.filter((_, i) => !lost.has(i)).map(({ id }) => id);
  }

  async clear(prefix: string): Promise<void> {
    const emptied = {
      version: { $add: ['$version', 1] },
      data: '',
      expiresAt: { $add: ['$$NOW', LINGER_MS] },
    };
    const updateMany = {
      filter: { _id: { $gte: prefix, $lt: endOfPrefix(prefix) } },
      update: [{ $set: emptied }],
      collation: { locale: 'simple' },
    };
    // No deadline, since it takes as long as the collection is large.
    await this.collection.bulkWrite([{ updateMany }], WRITE);
  }

  deniesAccess(error: unknown): boolean {
    return DENIED.includes(Object(error).code);
  }

  fixFor(error: unknown): string | undefined {
    if (/time-?series/i.test(messageOf(error))) return OWN_COLLECTION;
    if (/wire version/.test(messageOf(error))) return 'Use a driver and a server that support each other.';
    return FIXES.find(([codes]) => codes.includes(Object(error).code))?.[1] ?? fixForClient(error);
  }

  #find(ids: readonly string[]): Promise<Found[]> {
    const pipeline = [{ $match: { _id: { $in: [CLOCK_ID, ...ids] } } }, { $addFields: { now: '$$NOW' } }];
    return this.#requests.sendUntilAnswered(async (signal) => {
      const options = { ...PRIMARY, batchSize: ids.length + 2, signal };
      // Until it has connected, Mongoose returns a promise of the cursor.
      const cursor = await Promise.resolve(this.collection.aggregate(pipeline, options));
      return (await cursor.toArray()) as Found[];
    });
  }

  /** The clock document is written last, so if it exists, the index does too. */
  async #prepare(): Promise<void> {
    if (this.createIndex)
      await this.collection.createIndex({ expiresAt: 1 }, { ...MAJORITY, expireAfterSeconds: 0 });
    const updateOne = { filter: { _id: CLOCK_ID }, update: { $set: { version: 0 } }, upsert: true };
    await this.#upsert([{ updateOne }]);
  }

  /** Returns the indexes of the operations that met a duplicate key. */
  async #upsert(operations: Write[]): Promise<Set<number>> {
    try {
      await this.#requests.send(async (signal) => {
        const options = { ...WRITE, signal };
        return this.collection.bulkWrite(operations, options);
      });
      return new Set();
    } catch (error) {
      const { code, writeErrors, result } = Object(error);
      const failures: WriteError[] = [writeErrors ?? []].flat();
      const onlyDuplicates = code === DUPLICATE_KEY && failures.every(isDuplicateId);
      if (!onlyDuplicates || failures.length === 0 || result?.getWriteConcernError?.()) throw error;
      return new Set(failures.map(({ index }) => index));
    }
  }
}
