import type { RedisOptions } from 'ioredis';
import {
  checkOptions,
  conflictingOptions,
  invalidOption,
  isRecord,
  type Check,
} from '../../base/options/check-options.js';
import * as checks from '../../base/options/checks.js';
import type { Client } from './clients/client.js';
import { IoredisClient } from './clients/ioredis-client.js';
import { NodeRedisClient } from './clients/node-redis-client.js';
import { OwnClient } from './clients/own-client.js';
import { probeKeys } from './key-space.js';

/** Give `client`, or else `url`, `options` or both. */
export interface RedisStoreOptions {
  /** Your own ioredis (5 or 6) or node-redis client, which may be a Cluster's. The store never closes it. */
  client?: { sendCommand(...args: never[]): unknown };
  /** Such as `redis://user:password@host:6379/0`, or `rediss://` for TLS; `valkey://` and `valkeys://` too. It may name a node of a Cluster. */
  url?: string;
  /** ioredis's options, such as `sentinels` or `tls`, in place of `url` or beside it. */
  options?: RedisOptions;
  /** Separates apps: counters, leases and job queues all live under it. Default `'rate-limit:'`. */
  keyPrefix?: string;
}

export const redisUrl: Check<string> = (value, place) => {
  const url = typeof value === 'string' ? value.trim().replace(/^valkey(?=s?:)/, 'redis') : '';
  if (/^rediss?:\/\/./.test(url) && URL.canParse(url) && /^\/?\d*$/.test(new URL(url).pathname)) return url;
  const allowed =
    'a URL such as "redis://user:password@host:6379/0", with special characters percent-encoded';
  throw invalidOption(place, value, allowed);
};

export const ioredisOptions: Check<RedisOptions> = (value, place) => {
  if (isRecord(value) && !('sendCommand' in value)) return value;
  throw invalidOption(place, value, "ioredis's options (a client goes in new RedisStore({ client }))");
};

const keyPrefix: Check<string> = (value, place) => {
  // Empty braces would switch off the hash tags that keep a key's data in one slot.
  if (typeof value === 'string' && !value.includes('{}')) return value;
  throw invalidOption(place, value, 'text without "{}"');
};

const schema = {
  client: checks.withMethods<object>('an ioredis or node-redis client', 'sendCommand', 'on'),
  url: redisUrl,
  options: ioredisOptions,
  keyPrefix,
};

const aliases = {
  prefix: 'keyPrefix',
  redis: 'client',
  host: 'options',
  port: 'options',
  password: 'options',
};

export function readRedisOptions(given: RedisStoreOptions): { client: Client; keyPrefix: string } {
  const { client, url, options, keyPrefix } = checkOptions('RedisStore', given, schema, aliases);
  if (Boolean(client) === Boolean(url ?? options)) {
    const problem = client
      ? '"client" doesn\'t go with "url" or "options".'
      : 'give "url", "options" or "client".';
    throw conflictingOptions('RedisStore', problem);
  }
  const { keyPrefix: prefixInOptions, ...connection } = options ?? {};
  const prefix = keyPrefix ?? prefixInOptions ?? 'rate-limit:';
  if (!client) return { client: new OwnClient(url, connection, probeKeys(prefix)), keyPrefix: prefix };
  const Adapter = 'callBuffer' in client ? IoredisClient : NodeRedisClient;
  return { client: new Adapter(client as never), keyPrefix: prefix };
}
