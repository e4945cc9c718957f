import { checkOptions, invalidOption, type Check } from '../../../base/options/check-options.js';
import * as checks from '../../../base/options/checks.js';
import { MemcachedAdapter, type MemcachedClient } from './memcached-adapter.js';
import { RecordStore } from '../record-store.js';

/** Options of `MemcachedStore`. */
export interface MemcachedStoreOptions {
  /** A `MemcacheClient`, of the `memcache-client` package, for one server. The store never closes it. */
  client: MemcachedClient;
  /** Separates apps on one server. Default `'rate-limit:'`. */
  keyPrefix?: string;
}

/** A key has at most 250 bytes, of which an id takes 200. */
const keyPrefix: Check<string> = (value, place) => {
  if (typeof value === 'string' && /^[!-~]{0,50}$/.test(value)) return value;
  throw invalidOption(place, value, 'at most 50 ASCII characters, with no space');
};

const CLIENT = 'a MemcacheClient of the "memcache-client" package';
const schema = {
  keyPrefix,
  client: checks.withMethods<MemcachedClient>(CLIENT, 'gets', 'set', 'add', 'cas'),
};

/** Counters in Memcached. It has no leases, since Memcached may evict any item. */
export class MemcachedStore extends RecordStore {
  declare readonly leases: undefined;

  constructor(options: MemcachedStoreOptions) {
    const where = 'MemcachedStore';
    const { client, keyPrefix = 'rate-limit:' } = checkOptions(where, options, schema);
    super(new MemcachedAdapter(schema.client(client, { where, name: 'client' }), keyPrefix));
  }
}
