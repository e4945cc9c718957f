export type { MemcachedClient } from './stores/records/memcached/memcached-adapter.js';
export { MemcachedStore, type MemcachedStoreOptions } from './stores/records/memcached/memcached-store.js';
