import { ignore } from '../../../base/scheduling/promises.js';
import { withReplyTimeout } from '../reply-timeout.js';
import { Semaphore } from './semaphore.js';

/** A connection that the store has borrowed. Exactly one of `release` and `destroy` is called. */
export interface SqlConnection<Query> {
  query(query: Query): Promise<unknown[]>;
  release(): void;
  destroy(): void;
}

/** One kind of pool, as the store uses it. */
export interface ConnectionSource<Query> {
  /** False where the store was given one connection, or only a `query` method, and so can replace nothing. */
  readonly isPool: boolean;
  /** `onTimeout` takes a function that stops the attempt to connect. */
  borrow(onTimeout: (cancel: () => void) => void): Promise<SqlConnection<Query>>;
}

/** @internal For a client that is not a pool. */
export function singleConnection<Query>(query: SqlConnection<Query>['query']): ConnectionSource<Query> {
  return { isPool: false, borrow: async () => ({ query, release: ignore, destroy: ignore }) };
}

/** What a database's errors say about the connection that they came on. */
export interface SqlDialect<Query> {
  isReadOnly(error: unknown): boolean;
  isLockTimeout(error: unknown): boolean;
  /** Whether the connection is fit for the next query. */
  isHarmless(error: unknown): boolean;
  /**
   * Used for a while after a timeout, whose cause may have been a lock. The server keeps such a query waiting when
   * its client has left, so this spends more round trips on making sure that the server itself gives up.
   */
  queryWithoutWaiting(connection: SqlConnection<Query>, query: Query): Promise<unknown[]>;
}

const MAX_CONNECTIONS = 2;
/** How long after a timeout `queryWithoutWaiting` is used. Each query that meets a lock starts it anew. */
const CAUTION_MS = 10_000;
/** A server may stay read-only for long, and the app's reads should keep their connections meanwhile. */
const EVICTION_INTERVAL_MS = 5000;
/** Ends an eviction from a pool that makes new connections without I/O. */
const MOST_EVICTED = 1000;

/**
 * Runs queries on at most two connections of the app's pool. When one goes silent, or leads to a server that is
 * no longer the primary, the idle ones usually have the same fault. They are all closed, so the pool reconnects.
 */
export class SqlConnections<Query> {
  readonly #slots = new Semaphore(MAX_CONNECTIONS);
  #mustEvict = false;
  #evictedAt = -Infinity;
  #cautiousUntil = -Infinity;

  constructor(
    private readonly source: ConnectionSource<Query>,
    private readonly dialect: SqlDialect<Query>,
  ) {}

  async query(query: Query): Promise<unknown[]> {
    await this.#slots.acquire();
    try {
      return await this.#send(query);
    } finally {
      this.#slots.release();
    }
  }

  async #send(query: Query): Promise<unknown[]> {
    const connection = await (this.#mustEvict ? this.#borrowNew() : this.#borrow());
    const isCautious = this.source.isPool && performance.now() < this.#cautiousUntil;
    try {
      const answer = isCautious
        ? this.dialect.queryWithoutWaiting(connection, query)
        : connection.query(query);
      const rows = await withReplyTimeout(answer, () => {
        this.#cautiousUntil = performance.now() + CAUTION_MS;
        this.#evictSoon();
      });
      connection.release();
      return rows;
    } catch (error) {
      if (isCautious && this.dialect.isLockTimeout(error))
        this.#cautiousUntil = performance.now() + CAUTION_MS;
      if (this.dialect.isReadOnly(error)) this.#evictSoon();
      if (this.dialect.isHarmless(error)) connection.release();
      else connection.destroy();
      throw error;
    }
  }

  #borrow(): Promise<SqlConnection<Query>> {
    let cancel: (() => void) | undefined;
    const borrowing = this.source.borrow((stop) => (cancel = stop));
    return withReplyTimeout(borrowing, () => {
      borrowing.then((late) => late.release()).catch(ignore);
      cancel?.();
    });
  }

  #evictSoon(): void {
    if (this.source.isPool && performance.now() - this.#evictedAt >= EVICTION_INTERVAL_MS)
      this.#mustEvict = true;
  }

  /** No pool lists its idle connections, but each lends them within the same turn of the event loop. */
  async #borrowNew(): Promise<SqlConnection<Query>> {
    this.#mustEvict = false;
    this.#evictedAt = performance.now();
    let sameTurn = true;
    setImmediate(() => (sameTurn = false));
    for (let evicted = 0; ; evicted++) {
      const connection = await this.#borrow();
      if (!sameTurn || evicted === MOST_EVICTED) return connection;
      connection.destroy();
    }
  }
}
