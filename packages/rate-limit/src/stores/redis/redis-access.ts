import type { Cluster, Redis, RedisOptions } from 'ioredis';

/** A store's Redis, for jobs and broadcasts. */
export interface RedisAccess {
  /** All that stands before the store's keys, the client's own prefix included. */
  readonly keyPrefix: string;
  /**
   * A new connection, which adds no prefix and is the caller's to close. It and its duplicates get over an outage,
   * a failover and a silent socket by themselves. Until Redis has told once whether it is a cluster, this rejects
   * while Redis is away.
   */
  connect(overrides?: RedisOptions, signal?: AbortSignal): Promise<Redis | Cluster>;
  /** Whether keys that begin with `keyPrefix` and `kind` need a hash tag to be used in one command. */
  needsHashTags(connection: Redis | Cluster, kind: string): Promise<boolean>;
}
