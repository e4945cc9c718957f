export type { MongoCollection } from './stores/records/mongo/mongo-adapter.js';
export { MongoStore, type MongoStoreOptions } from './stores/records/mongo/mongo-store.js';
