import { ignore } from '@penstock/rate-limit/internal-base';
import { randomUUID } from 'node:crypto';
import type { BullmqConnection } from '../connection/bullmq-connection.js';

/** Begins a field of the queue's meta data, one for each process. Its value is `since:seenAt`. */
const FIELD = 'penstock.firing:';
const WRITE_EVERY_MS = 500;
/** A process that has written nothing for this long counts as gone. */
const ALIVE_MS = 3000;

/**
 * Since when some process has fired a name's schedules, without a break. A tick before that was missed. A later one
 * is merely late: a process that has just started must not drop what the others have not yet got to.
 */
export class Uptime {
  readonly #field = FIELD + randomUUID();
  #since = Date.now();
  #hasAsked = false;
  #writtenAt = -Infinity;

  constructor(
    private readonly connection: BullmqConnection,
    private readonly name: string,
  ) {}

  async since(): Promise<number> {
    if (!this.#hasAsked) await this.#askOthers();
    return this.#since;
  }

  /** Tells later processes of this one. They need to know only around a tick. */
  async announce(nextTickAt: number): Promise<void> {
    const now = Date.now();
    if (nextTickAt - now > ALIVE_MS || now - this.#writtenAt < WRITE_EVERY_MS) return;
    this.#writtenAt = now;
    const meta = { [this.#field]: `${this.#since}:${now}` };
    await this.connection.call(this.name, (queue) => queue.getBackend().setQueueMeta(meta)).catch(ignore);
  }

  async withdraw(): Promise<void> {
    if (this.#writtenAt > 0) await this.#remove([this.#field]);
  }

  async #askOthers(): Promise<void> {
    const startedAt = this.#since;
    const meta = await this.connection.call(this.name, (queue) => queue.getBackend().getQueueMeta());
    const gone: string[] = [];
    for (const field of Object.keys(meta).filter((each) => each.startsWith(FIELD))) {
      const [since, seenAt] = meta[field].split(':').map(Number);
      if (startedAt - seenAt < ALIVE_MS) this.#since = Math.min(this.#since, since);
      else gone.push(field);
    }
    this.#hasAsked = true;
    if (gone.length > 0) await this.#remove(gone);
  }

  /** What stays behind, the next process removes. */
  async #remove(fields: string[]): Promise<void> {
    await this.connection
      .call(this.name, (queue) => queue.getBackend().removeQueueMetaFields(fields))
      .catch(ignore);
  }
}
