import { ignore, SilenceDetector, within } from '@penstock/rate-limit/internal-base';
import { EventEmitter } from 'node:events';
import { isReadOnly, isTemporary } from '../connection/server-errors.js';
import {
  discard,
  send,
  type Client,
  type Pool,
  type Queryable,
  type Result,
  type Statement,
} from './driver.js';

export const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_MS = 4000;
const ASK_TIMEOUT_MS = 2000;

/** The server cuts a long statement's text short. One that waits for its client is not being worked on. */
const SLOW_STATEMENTS = `
  SELECT query FROM pg_stat_activity
  WHERE state = 'active' AND datname = current_database() AND usename = session_user
    AND wait_event_type IS DISTINCT FROM 'Client' AND query_start < now() - interval '2 seconds'`;

/**
 * Runs statements on a pool, and replaces its connections when one has gone silent or leads to a server that takes
 * no writes. It then emits `replaced`, with the cause.
 */
export class Connections extends EventEmitter<{ replaced: [cause: Error] }> {
  readonly #silenceDetectors = new WeakMap<Client, SilenceDetector>();
  /** Grows whenever all connections are discarded. One that was being opened or used then is closed afterwards. */
  #generation = 0;
  #wasReplaced = false;
  #slowStatements: Promise<string[]> | undefined;

  constructor(readonly pool: Pool) {
    super();
    // An idle connection that breaks has left the pool already. Without a listener it would end the process.
    pool.on('error', ignore);
  }

  query<Row>(statement: Statement): Promise<Result<Row>> {
    return this.#borrow((client) => this.send<Row>(client, statement));
  }

  /** For statements that must share a connection. */
  session<T>(work: (session: Queryable) => Promise<T>): Promise<T> {
    return this.#borrow((client) => work({ query: (text, values) => this.send(client, { text, values }) }));
  }

  /** The caller releases it. The app's own pool may have no timeout. */
  async take(pool = this.pool): Promise<Client> {
    const connecting = pool.connect();
    return within(CONNECT_TIMEOUT_MS, connecting, () => {
      connecting.then((client) => client.release(), ignore);
      throw new Error(`timeout after ${CONNECT_TIMEOUT_MS} ms without a connection`);
    });
  }

  /** Rejects if the connection is silent. A statement that is merely slow may take its time. */
  send<Row>(client: Client, statement: Statement): Promise<Result<Row>> {
    const generation = this.#generation;
    const silenceDetector = this.#silenceDetectors.get(client) ?? new SilenceDetector(ignore);
    this.#silenceDetectors.set(client, silenceDetector);
    return new Promise((resolve, reject) => {
      let isSettled = false;
      const fail = (error: Error, isConnectionBad: boolean): void => {
        if (isSettled) return;
        isSettled = true;
        if (isConnectionBad && generation === this.#generation) this.replace(error);
        reject(error);
      };
      const giveUp = async (): Promise<void> => {
        if (!(await this.#isSlow(statement))) fail(silenceError(), true);
        else if (!isSettled) queueEntry = silenceDetector.add(SILENCE_MS, { giveUp });
      };
      let queueEntry = silenceDetector.add(SILENCE_MS, { giveUp });
      send<Row>(client, statement)
        .finally(() => silenceDetector.answered(queueEntry))
        .then(
          (result) => ((isSettled = true), resolve(result)),
          (error) => fail(error, isReadOnly(error)),
        );
    });
  }

  /** Idle connections are closed too: they go to the same server, and each would make one more call fail. */
  replace(cause: Error): void {
    this.#wasReplaced = true;
    this.#discardAll();
    this.emit('replaced', cause);
  }

  /** One connection has proved that the server takes writes. Others, opened during a failover, may lead to the old one. */
  verified(): void {
    if (this.#wasReplaced) this.#discardAll();
    this.#wasReplaced = false;
  }

  /** For a pool that the engine has made. */
  async end(): Promise<void> {
    await this.#discardIdle();
    await this.pool.end();
  }

  /** For a pool that stays the app's. */
  detach(): void {
    this.pool.off('error', ignore);
  }

  #discardAll(): void {
    this.#generation++;
    void this.#discardIdle();
  }

  async #discardIdle(): Promise<void> {
    const length = this.pool.idleCount ?? 0;
    await Promise.all(Array.from({ length }, () => this.pool.connect().then(discard, ignore)));
  }

  async #borrow<T>(work: (client: Client) => Promise<T>): Promise<T> {
    const generation = this.#generation;
    const client = await this.take();
    let isBroken = false;
    client.on('error', ignore);
    try {
      return await work(client);
    } catch (error) {
      isBroken = isTemporary(error);
      throw error;
    } finally {
      if (isBroken || generation !== this.#generation) discard(client);
      else client.release();
      client.off('error', ignore);
    }
  }

  /** A statement that waits for a lock is not given up: it would stay on the server, and retries would pile up. */
  async #isSlow({ text }: Statement): Promise<boolean> {
    this.#slowStatements ??= this.#askForSlowStatements()
      .catch(() => [])
      .finally(() => (this.#slowStatements = undefined));
    return (await this.#slowStatements).some((start) => text.startsWith(start));
  }

  /** On a connection of its own, because all of the pool's may be taken. */
  async #askForSlowStatements(): Promise<string[]> {
    const { Client, options } = this.pool;
    if (!Client || !options) return [];
    const client = new Client(options).on('error', ignore);
    const ask = async (): Promise<string[]> => {
      await client.connect();
      const { rows } = await send<{ query: string }>(client, { text: SLOW_STATEMENTS });
      return rows.map(({ query }) => query);
    };
    try {
      return await within(ASK_TIMEOUT_MS, ask(), () => []);
    } finally {
      client.end().catch(ignore);
      client.connection?.stream.destroy();
    }
  }
}

function silenceError(): Error {
  return new Error(`timeout on a connection that was silent for ${SILENCE_MS} ms`);
}
