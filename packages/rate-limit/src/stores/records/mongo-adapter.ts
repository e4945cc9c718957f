import { errorField } from './error-field.js';
import { toRow } from './numbered-rows.js';
import type { RecordAdapter, RecordChange, RecordSnapshot } from './record-adapter.js';
import { LINGER_MS } from './record-content.js';
import { endOfPrefix } from './record-ids.js';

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

/** A document that is always there, so that every read has one to carry the server's time. */
const CLOCK_ID = 'clock';

const DUPLICATE_KEY = 11000;
/** Unauthorized, AuthenticationFailed, and the code that Atlas gives for both. */
const DENIED: unknown[] = [13, 18, 8000];

/** Whatever the client's defaults are: a lease must survive a failover, and a write must be answered. */
const READ = { readPreference: 'primary' } as const;
const WRITE = { ordered: false, writeConcern: { w: 'majority' } } as const;

export class MongoAdapter implements RecordAdapter<number> {
  readonly name = 'mongo';
  readonly durable = true;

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

  /** An upsert whose filter misses a changed document tries to insert its id again, and so names the loser. */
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
    await this.collection.bulkWrite([{ updateMany }], WRITE);
  }

  deniesAccess(error: unknown): boolean {
    return DENIED.includes(errorField(error, 'code'));
  }

  #find(ids: readonly string[]): Promise<Found[]> {
    const pipeline = [{ $match: { _id: { $in: [CLOCK_ID, ...ids] } } }, { $addFields: { now: '$$NOW' } }];
    return this.collection.aggregate(pipeline, { ...READ, batchSize: ids.length + 2 }).toArray() as Promise<
      Found[]
    >;
  }

  /** The clock comes last, so where it exists the index does too. */
  async #prepare(): Promise<void> {
    if (this.createIndex) await this.collection.createIndex({ expiresAt: 1 }, { expireAfterSeconds: 0 });
    const updateOne = { filter: { _id: CLOCK_ID }, update: { $set: { version: 0 } }, upsert: true };
    await this.#upsert([{ updateOne }]);
  }

  /** Returns the indexes of the operations that met a duplicate key. */
  async #upsert(operations: Write[]): Promise<Set<number>> {
    try {
      await this.collection.bulkWrite(operations, WRITE);
      return new Set();
    } catch (error) {
      const failures = [errorField(error, 'writeErrors') ?? []].flat() as { code: number; index: number }[];
      const result = errorField(error, 'result') as { getWriteConcernError?(): unknown } | undefined;
      const onlyDuplicates =
        errorField(error, 'code') === DUPLICATE_KEY && failures.every(({ code }) => code === DUPLICATE_KEY);
      if (!onlyDuplicates || failures.length === 0 || result?.getWriteConcernError?.()) throw error;
      return new Set(failures.map(({ index }) => index));
    }
  }
}
