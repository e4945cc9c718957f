import { limitAliases } from '../../limiter/limits.js';
import type { Aliases } from '../../base/options/check-options.js';

/** What the libraries that users come from call these options. See docs/migrating. */
export const ruleAliases: Aliases = {
  ...limitAliases,
  keyStrategy: 'key',
  whitelist: 'allowList',
  blacklist: 'denyList',

  // @nestjs/throttler
  getTracker: 'keyGenerator',
  generateKey: 'keyGenerator',
  skipIf: 'skip',
  ignoreUserAgents: 'skip',
  errorMessage: 'message',
  setHeaders: 'headers',
  ipv6SubnetPrefix: 'ipv6Subnet',
  name: 'limits',

  // express-rate-limit
  standardHeaders: 'headers',
  legacyHeaders: 'headers',
  requestWasSuccessful: 'isSuccessful',
  passOnStoreError: 'onStoreError',
  identifier: 'limits',
  onLimitReached: 'handler',

  // nestjs-rate-limiter
  pointsConsumed: 'cost',
  keyPrefix: 'limiter',
  whiteList: 'allowList',
  blackList: 'denyList',
  queueEnabled: 'queue',
  maxQueueSize: 'queue',
  execEvenly: 'queue',
  execEvenlyMinDelayMs: 'queue',
  inmemoryBlockOnConsumed: 'cacheRefusalsMs',
  inmemoryBlockDuration: 'cacheRefusalsMs',
  type: 'store',
  storeClient: 'store',
  storeType: 'store',
  dbName: 'store',
  tableName: 'store',
  tableCreated: 'store',
  insuranceLimiter: 'onStoreError',
  customResponseSchema: 'message',
  omitResponseHeaders: 'headers',
};

/** On a module or a middleware, `keyPrefix` more likely means the prefix of the store's keys. */
export const requestLimiterAliases: Aliases = { ...ruleAliases, keyPrefix: 'redisOptions' };
