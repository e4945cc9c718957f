import { LinkedQueue } from '@penstock/rate-limit/internal-base';
import type { JobsOptions } from 'bullmq';
import type { NewJob, Watcher } from '../engine.js';
import { NULL_DATA } from './job-metadata.js';
import type { BullmqConnection } from './connection/bullmq-connection.js';
import { isOutage, isSetupError } from './connection/server-errors.js';
import { escapeId } from './escape-names.js';

const BATCH_JOBS = 64;
const BATCH_CHARACTERS = 1024 * 1024;

interface Entry {
  readonly job: NewJob;
  readonly caller: Watcher;
}

/** Adds the jobs of one name in batches. One batch is out at a time, so that they arrive in order. */
export class AddBatcher {
  readonly #unsent = new LinkedQueue<Entry>();
  #sending: Promise<void> | undefined;

  /** `prepare` resolves once no event of a job added now would be missed. */
  constructor(
    private readonly connection: BullmqConnection,
    private readonly name: string,
    private readonly prepare: () => Promise<unknown>,
  ) {}

  /** Resolves once every job given so far has been added or refused. */
  get idle(): Promise<void> | undefined {
    return this.#sending;
  }

  add(job: NewJob, caller: Watcher): void {
    this.#unsent.join({ job, caller });
    this.#sending ??= this.#sendAll();
  }

  async #sendAll(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    while (this.#unsent.size > 0) await this.#send(this.#nextBatch());
    this.#sending = undefined;
  }

  #nextBatch(): Entry[] {
    const batch: Entry[] = [];
    for (let size = 0; this.#unsent.size > 0 && batch.length < BATCH_JOBS && size < BATCH_CHARACTERS;) {
      const entry = this.#unsent.shift() as Entry;
      batch.push(entry);
      size += entry.job.data.length;
    }
    return batch;
  }

  async #send(batch: Entry[]): Promise<void> {
    try {
      await this.prepare();
      const jobs = batch.map(({ job }) => ({
        name: job.name,
        data: JSON.parse(job.data),
        opts: optionsOf(job),
      }));
      await this.connection.call(this.name, (queue) => queue.addBulk(jobs));
      for (const { caller } of batch) caller.resolve(undefined);
    } catch (error) {
      // One bad job fails alone. Each has an id, so adding the others again is harmless.
      if (batch.length > 1 && !isOutage(error) && !isSetupError(error))
        for (const entry of batch) await this.#send([entry]);
      else for (const { caller } of batch) caller.reject(error as Error);
    }
  }
}

function optionsOf({ id, data, delayMs, priority, isTick }: NewJob): JobsOptions {
  return {
    jobId: escapeId(id),
    ...(data === 'null' && NULL_DATA),
    ...(delayMs > 0 && { delay: delayMs }),
    ...(priority > 0 && { priority }),
    ...(isTick && { deduplication: { id: 'penstock-tick' } }),
  };
}
