import { randomUUID } from 'node:crypto';
import { messageOf } from '../../../base/diagnostics/penstock-error.js';
import { days, seconds } from '../../../base/options/duration.js';
import { misconfigured } from '../../store.js';
import { withReplyTimeout } from '../reply-timeout.js';
import { fixForClient } from '../driver-errors.js';
import type { RecordAdapter, RecordChange, RecordSnapshot, StoredRecord } from '../record-adapter.js';

type CasToken = string | number;

/** The part of a `MemcacheClient`, of the `memcache-client` package, that the store uses. */
export interface MemcachedClient {
  /** Resolves to `{ [key]: { value, casUniq } }` for the keys that exist. */
  gets(keys: string[]): Promise<unknown>;
  /** `lifetime` is in seconds. */
  set(key: string, value: string, options: { lifetime: number }): Promise<unknown>;
  /** Rejects with the message `NOT_STORED` if the key exists. */
  add(key: string, value: string, options: { lifetime: number }): Promise<unknown>;
  /** Rejects with the message `EXISTS` or `NOT_FOUND` if the key has changed. */
  cas(key: string, value: string, options: { lifetime: number; casUniq: CasToken }): Promise<unknown>;
}

type Items = Record<string, { value: unknown; casUniq: CasToken } | undefined>;

interface Version {
  readonly casUniq: CasToken | undefined;
  readonly generation: string;
}

const WRITE_CONFLICT = /^(NOT_STORED|EXISTS|NOT_FOUND)$/;
/** Memcached reads a longer lifetime as a Unix time. */
const LONGEST_LIFETIME_MS = days(30);
/** Its clock ticks once a second, so an item may expire that much too early. */
const MARGIN_MS = seconds(2);
const NO_EXPIRY = 0;

/**
 * Memcached can't list keys, so `clear` starts a new generation instead. An item is its generation, a line
 * break and its data, and one of another generation counts as empty.
 */
export class MemcachedAdapter implements RecordAdapter<Version> {
  readonly name = 'memcached';
  readonly durable = false;
  #isConnected = false;

  constructor(
    private readonly client: MemcachedClient,
    private readonly keyPrefix: string,
  ) {}

  async read(ids: readonly string[]): Promise<RecordSnapshot<Version>> {
    const generationKeys = ids.map((id) => prefixesOf(id).map((prefix) => this.#generationKey(prefix)));
    const keys = [...new Set(generationKeys.flat()), ...ids.map((id) => this.keyPrefix + id)];
    const items = await this.#gets(keys);

    const records = new Map<string, StoredRecord<Version>>();
    ids.forEach((id, i) => {
      const generation = generationKeys[i].map((key) => items[key]?.value ?? '').join();
      const item = items[this.keyPrefix + id];
      const data = item ? dataOf(String(item.value), generation) : '';
      records.set(id, { data, version: { casUniq: item?.casUniq, generation } });
    });
    return { now: Date.now(), records };
  }

  async write(changes: readonly RecordChange<Version>[]): Promise<string[]> {
    const written = await Promise.all(changes.map((change) => this.#writeOne(change)));
    return changes.filter((_, i) => written[i]).map(({ id }) => id);
  }

  async clear(prefix: string): Promise<void> {
    const generation = randomUUID().slice(0, 13);
    await this.#answer(this.client.set(this.#generationKey(prefix), generation, { lifetime: NO_EXPIRY }));
  }

  /** Only an item that exists shows whether the server gives CAS tokens. */
  async verify(): Promise<void> {
    const key = `${this.keyPrefix}verify`;
    await this.#answer(this.client.set(key, 'cas', { lifetime: 10 }));
    await this.#gets([key]);
  }

  deniesAccess(error: unknown): boolean {
    return /^CLIENT_ERROR (unauthenticated|(bad )?authentication)/.test(messageOf(error));
  }

  fixFor(error: unknown): string | undefined {
    if (messageOf(error) === 'ERROR') return 'The server must know the text commands gets, set, add and cas.';
    if (/^Must provide .*server/.test(messageOf(error))) return "Give the client its server as 'host:port'.";
    return fixForClient(error);
  }

  async #gets(keys: string[]): Promise<Items> {
    const items = (await this.#answer(this.client.gets(keys))) as Items;
    if (Object.values(items).every((item) => !item || String(item.casUniq ?? 0) !== '0')) return items;
    throw misconfigured(
      'The memcached store gets no CAS tokens. Start Memcached without -C (--disable-cas), ' +
        'and have the client return them as casUniq.',
    );
  }

  async #answer(request: Promise<unknown>): Promise<unknown> {
    const answer = await withReplyTimeout(Promise.resolve(request), () => this.#reconnect());
    this.#isConnected = true;
    return answer;
  }

  /** `shutdown` of memcache-client only drops its connections, and the next command opens a new one. */
  #reconnect(): void {
    const client = this.client as { xsend?: unknown; shutdown?(): void };
    if (this.#isConnected && client.xsend) client.shutdown?.();
    this.#isConnected = false;
  }

  async #writeOne({ id, version, data, expiresAt }: RecordChange<Version>): Promise<boolean> {
    const { casUniq, generation } = version as Version;
    const key = this.keyPrefix + id;
    const value = `${generation}\n${data}`;
    const keepMs = Math.max(0, expiresAt - Date.now()) + MARGIN_MS;
    const lifetime = keepMs > LONGEST_LIFETIME_MS ? NO_EXPIRY : Math.ceil(keepMs / 1000);
    try {
      if (casUniq === undefined) await this.#answer(this.client.add(key, value, { lifetime }));
      else await this.#answer(this.client.cas(key, value, { lifetime, casUniq }));
      return true;
    } catch (error) {
      if (WRITE_CONFLICT.test(messageOf(error))) return false;
      throw error;
    }
  }

  #generationKey(prefix: string): string {
    return `${this.keyPrefix}generation/${prefix}`;
  }
}

/** The prefixes by which the record can be cleared. */
function prefixesOf(id: string): string[] {
  const [kind, limiter] = id.split('/', 2);
  return [`${kind}/`, `${kind}/${limiter}/`];
}

/** A value with no generation is passed on whole, to be refused as an unknown format. */
function dataOf(value: string, generation: string): string {
  const lineBreak = value.indexOf('\n');
  return lineBreak < 0 || value.slice(0, lineBreak) === generation ? value.slice(lineBreak + 1) : '';
}
