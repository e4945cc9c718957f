import { defer, ignore, startTimer, within, type Timer } from '@penstock/rate-limit/internal-base';
import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { isTemporary } from '../connection/server-errors.js';
import type { Connections } from './connections.js';
import { discard, type Client, type Pool, type Queryable } from './driver.js';

/** Nothing else is sent on a listening connection, so nothing else would show that it has gone silent. */
const HEARTBEAT_MS = 5000;
/** If the test's notification is merely late, the process polls, which works too. */
const TEST_TIMEOUT_MS = 300;
/** The pause between polls doubles while nothing happens. */
const POLL_MS = { least: 10, most: 250 };

const CHANNELS = ['bullmq_jobs', 'bullmq_events'];
/** A sum, because an event can become visible after a later one has. */
const LATEST_EVENTS = `
  SELECT name, (SELECT sum(id) FROM (SELECT id FROM event WHERE queue = name ORDER BY id DESC LIMIT 16) latest)
  FROM unnest($1::text[]) name`;

/** What BullMQ takes for its listening client. After `error` it releases it, and asks for another. */
export interface Notifications extends EventEmitter {
  query(text: string): Promise<unknown>;
  release(): void;
}

/** Resolves to `undefined` where LISTEN doesn't work, as behind PgBouncer with transaction pooling. */
export async function listen(connections: Connections, pool: Pool): Promise<Notifications | undefined> {
  const client = await connections.take(pool);
  const listener = new Listener(connections, client);
  try {
    if (await listener.works()) return listener;
  } catch (error) {
    if (isTemporary(error)) {
      listener.release();
      throw error;
    }
  }
  listener.release();
  return undefined;
}

/** One listening connection for all queues. */
class Listener extends EventEmitter implements Notifications {
  #last: Promise<unknown> = Promise.resolve();
  #heartbeat: Timer | undefined;
  #isReleased = false;
  readonly #fail = (error: unknown): void =>
    void (this.listenerCount('error') > 0 && this.emit('error', error));

  constructor(
    private readonly connections: Connections,
    private readonly client: Client,
  ) {
    super();
    this.setMaxListeners(0);
    client.on('notification', (message) => this.emit('notification', message)).on('error', this.#fail);
    connections.on('replaced', this.#fail);
    this.#scheduleHeartbeat();
  }

  /** pg wants a client to get one statement at a time. */
  query<Row>(text: string): Promise<{ rows: Row[] }> {
    const result = this.#last.then(() => this.connections.send<Row>(this.client, { text }));
    this.#last = result.catch(ignore);
    return result;
  }

  /** A pooler makes up the process id that it tells a client. It accepts LISTEN even if it passes nothing on. */
  async works(): Promise<boolean> {
    const { rows } = await this.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
    if (rows[0].pid === this.client.processID) return true;
    const channel = `penstock_${randomUUID().replaceAll('-', '')}`;
    const heard = defer<boolean>();
    this.once('notification', () => heard.resolve(true));
    await this.query(`LISTEN ${channel}`);
    await this.connections.query({ text: `NOTIFY ${channel}` });
    const works = await within(TEST_TIMEOUT_MS, heard.promise, () => false);
    await this.query(`UNLISTEN ${channel}`);
    return works;
  }

  release(): void {
    if (this.#isReleased) return;
    this.#isReleased = true;
    this.#heartbeat?.cancel();
    this.connections.off('replaced', this.#fail);
    discard(this.client);
  }

  #scheduleHeartbeat(): void {
    if (this.#isReleased) return;
    this.#heartbeat = startTimer(HEARTBEAT_MS, () => {
      this.query('SELECT 1').then(() => this.#scheduleHeartbeat(), this.#fail);
    });
  }
}

/** Stands in for LISTEN: one statement finds the queues that have new events, and their readers are woken. */
export class Poller extends EventEmitter implements Notifications {
  readonly #latest = new Map<string, string | null>();
  #timer: Timer | undefined;

  constructor(
    private readonly database: Queryable,
    private readonly queues: ReadonlySet<string>,
  ) {
    super();
    this.setMaxListeners(0);
    this.#pollAfter(0);
  }

  /** BullMQ sends only LISTEN. */
  async query(): Promise<void> {}

  release(): void {
    this.#timer?.cancel();
    this.#timer = undefined;
  }

  #pollAfter(pauseMs: number): void {
    this.#timer = startTimer(pauseMs, async () => {
      // The readers meet a failure too, and report it.
      const hasEvents = this.listenerCount('notification') > 0 && (await this.#poll().catch(ignore));
      if (this.#timer)
        this.#pollAfter(hasEvents ? POLL_MS.least : Math.min(2 * pauseMs || POLL_MS.least, POLL_MS.most));
    });
  }

  async #poll(): Promise<boolean> {
    const { rows } = await this.database.query<{ name: string; sum: string | null }>(LATEST_EVENTS, [
      [...this.queues],
    ]);
    const changed = rows.filter(({ name, sum }) => this.#latest.get(name) !== sum);
    for (const { name, sum } of changed) {
      this.#latest.set(name, sum);
      for (const channel of CHANNELS) this.emit('notification', { channel, payload: name });
    }
    return changed.length > 0;
  }
}
