import { checkOptions, invalidOption, type Check } from '../../../base/options/check-options.js';
import * as checks from '../../../base/options/checks.js';
import type { Leases } from '../../store.js';
import { MongoAdapter, type MongoCollection } from './mongo-adapter.js';
import { RecordStore } from '../record-store.js';

/** Options of `MongoStore`. */
export interface MongoStoreOptions {
  /** A `Collection`, of `mongodb` or Mongoose, that holds nothing else. The store never closes its client. */
  collection: MongoCollection;
  /** Whether to create the index that removes expired documents. Default true. */
  createTable?: boolean | string;
}

const COLLECTION = 'a Collection of the "mongodb" package';
const hasMethods = checks.withMethods<MongoCollection>(COLLECTION, 'aggregate', 'bulkWrite', 'createIndex');

const collection: Check<MongoCollection> = (value, place) => {
  const given = Object(value) as Record<string, unknown>;
  const such = (example: string): Error => invalidOption(place, value, `${COLLECTION}, such as ${example}`);
  if (typeof value === 'function' && 'modelName' in given) throw such('Model.collection');
  if (typeof given.collection === 'function') throw such("connection.collection('rate_limit')");
  if (typeof given.db === 'function') throw such("client.db().collection('rate_limit')");
  return hasMethods(value, place);
};

const schema = { collection, createTable: checks.boolean };

/** Counters and leases in a MongoDB collection. */
export class MongoStore extends RecordStore {
  declare readonly leases: Leases;

  constructor(options: MongoStoreOptions) {
    const where = 'MongoStore';
    const { collection, createTable = true } = checkOptions(where, options, schema);
    super(new MongoAdapter(schema.collection(collection, { where, name: 'collection' }), createTable));
  }
}
