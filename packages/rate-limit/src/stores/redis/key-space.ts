import { PenstockError } from '../../base/diagnostics/penstock-error.js';

/**
 * The names of a store's keys. What stands in braces picks the slot on Redis Cluster.
 *
 * | key                          | holds                                      |
 * | ---------------------------- | ------------------------------------------ |
 * | `c:{limiter:key}`            | a key's record                             |
 * | `l:{limiter:key}:limit`      | its log, for an exact sliding window       |
 * | `g:{limiter}:limit:group`    | a group's record, for a shared limit       |
 * | `h:{limiter}:limit:group`    | its log                                    |
 * | `c:{limiter}:key`            | on Cluster, beside shared limits: a record |
 * | `l:{limiter}:key:limit`      | and its log                                |
 * | `lease:{name}`               | leases                                     |
 */
export class KeySpace {
  constructor(private readonly prefix: string) {}

  /** `inOneSlot` is for a limiter with shared limits, on a server that enforces slots. */
  forLimiter(name: string, inOneSlot: boolean): LimiterKeys {
    const limiter = escapeName(name);
    const [open, close] = inOneSlot ? [`{${limiter}}:`, ''] : [`{${limiter}:`, '}'];
    const [record, log] = [`${this.prefix}c:${open}`, `${this.prefix}l:${open}`];
    return {
      slot: (key) => (inOneSlot ? '' : key),
      record: (key) => record + key + close,
      log: (key, limit) => `${log}${key}${close}:${limit}`,
      groupRecord: (group, limit) => `${this.prefix}g:{${limiter}}:${limit}:${group}`,
      groupLog: (group, limit) => `${this.prefix}h:{${limiter}}:${limit}:${group}`,
    };
  }

  lease(name: string): string {
    return `${this.prefix}lease:{${name}}`;
  }

  /** A SCAN pattern for the counters of one limiter, or of all. */
  counters(limiter?: string): string {
    const name = limiter === undefined ? '' : `${escapeGlob(escapeName(limiter))}[:}]`;
    return `${escapeGlob(this.prefix)}[cghl]:{${name}*`;
  }
}

export interface LimiterKeys {
  /** Keys for which this is the same have all their data in one slot. */
  slot(key: string): string;
  record(key: string): string;
  log(key: string, limit: string): string;
  groupRecord(group: string, limit: string): string;
  groupLog(group: string, limit: string): string;
}

/** A key that nothing is written to. */
export function probeKey(prefix: string, name: string, kind = 'c:'): string {
  return `${prefix}${kind}{penstock%3Aprobe:${name}}`;
}

/** Two keys that lie in different slots, unless `prefix` has a hash tag. */
export function probeKeys(prefix: string, kind?: string): string[] {
  return ['a', 'b'].map((name) => probeKey(prefix, name, kind));
}

export function escapeGlob(text: string): string {
  return text.replace(/[*?[\]\\]/g, '\\$&');
}

function escapeName(name: string): string {
  return name.replace(/[%:{}]/g, encodeURIComponent);
}

/** `version` is what the data claims to be, or below 0. */
export function unknownFormat(what: string, version: number): PenstockError {
  const found =
    version < 0 ? "data that this release can't read" : `format ${version}, and this release reads 1`;
  const fix = 'It was left as it is. Upgrade Penstock, or give this app a keyPrefix of its own.';
  return new PenstockError('PENSTOCK_UNKNOWN_FORMAT', `The Redis key of ${what} holds ${found}. ${fix}`);
}
