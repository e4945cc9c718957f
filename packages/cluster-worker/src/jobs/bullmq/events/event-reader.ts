import { detached, ignore, sleep } from '@penstock/rate-limit/internal-base';
import type { IQueueBackend } from 'bullmq';
import { queueNameOf, type BullmqConnection } from '../connection/bullmq-connection.js';
import { REREAD_AFTER_MS, LateEventReader, type Entry } from './late-event-reader.js';

/** The longest read, which is also how often `caughtUp` is called. */
const ROUND_MS = 1000;
/** A read of PostgreSQL's events returns no more. */
const PAGE_SIZE = 100;

/** One entry of a queue's event stream. */
export type Fields = Record<string, string>;

export interface EventListener {
  /** The next events wait for it. */
  events(events: Fields[]): Promise<void> | void;
  /** About once a second, when all that was published before the previous call has been delivered. */
  caughtUp?(): Promise<void> | void;
}

/** Reads a queue's events from a known position on, through outages. BullMQ's `QueueEvents` gives no position. */
export class EventReader {
  #started: Promise<void> | undefined;
  #stop: (() => void) | undefined;

  constructor(
    private readonly connection: BullmqConnection,
    private readonly name: string,
    private readonly listener: EventListener,
  ) {}

  /** Resolves once every later event will be delivered. `from` is a mark that another process has set. */
  start(from?: string): Promise<void> {
    if (this.#started) return this.#started;
    const started: Promise<void> = (this.#started = this.#start(from, () => this.#started === started));
    started.catch(() => this.#started === started && this.stop());
    return started;
  }

  stop(): void {
    this.#stop?.();
    this.#started = this.#stop = undefined;
  }

  async #start(from: string | undefined, isOn: () => boolean): Promise<void> {
    const cursor = from ?? (await mark(this.connection, this.name));
    const server = await this.connection.server;
    if (!isOn()) return;
    const { backend, close } = server.reader(queueNameOf(this.name));
    const stopped = new AbortController();
    this.#stop = () => {
      stopped.abort();
      close();
    };
    const lateEvents = server.reordersEvents
      ? new LateEventReader(cursor, (after) => read(backend, after, 1))
      : undefined;
    void detached(() => this.#follow(backend, cursor, lateEvents, stopped.signal));
  }

  async #follow(
    backend: IQueueBackend,
    cursor: string,
    lateEvents: LateEventReader | undefined,
    stopped: AbortSignal,
  ): Promise<void> {
    let roundAt = performance.now();
    while (!stopped.aborted) {
      try {
        const entries = await read(
          backend,
          cursor,
          lateEvents?.hasRangesToReread ? REREAD_AFTER_MS[0] : ROUND_MS,
        );
        cursor = entries.at(-1)?.[0] ?? cursor;

        await this.#deliver(entries, stopped);
        if (lateEvents)
          await this.#deliver(await lateEvents.find(entries, cursor, performance.now()), stopped);
        if (performance.now() - roundAt < ROUND_MS || entries.length === PAGE_SIZE || stopped.aborted)
          continue;
        await this.listener.caughtUp?.();
        roundAt = performance.now();
      } catch (error) {
        if (stopped.aborted) return;
        this.connection.report(error);
        await sleep(ROUND_MS, stopped).catch(ignore);
      }
    }
  }

  async #deliver(entries: Entry[], stopped: AbortSignal): Promise<void> {
    if (entries.length > 0 && !stopped.aborted)
      await this.listener.events(entries.map(([, list]) => fieldsOf(list)));
  }
}

/** Publishes an empty event, to get the current position in the stream. */
export function mark(connection: BullmqConnection, name: string): Promise<string> {
  return connection.publish(name, { event: 'penstock-mark' });
}

async function read(backend: IQueueBackend, cursor: string, waitMs: number): Promise<Entry[]> {
  return ((await backend.readEvents(cursor, waitMs))?.[0][1] ?? []) as Entry[];
}

function fieldsOf(list: string[]): Fields {
  const fields: Fields = {};
  for (let i = 0; i < list.length; i += 2) fields[list[i]] = list[i + 1];
  return fields;
}
