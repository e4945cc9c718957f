import { isSetupError } from '@penstock/rate-limit/internal';
import { Batcher, defer, type Deferred } from '@penstock/rate-limit/internal-base';
import type { StoredSchedule } from '../../schedules/schedule-options.js';
import { isOutage } from '../connection/server-errors.js';

const BATCH_SCHEDULES = 200;
const BATCH_CHARACTERS = 1024 * 1024;

interface Entry {
  readonly schedule: StoredSchedule;
  readonly written: Deferred<void>;
}

/** Writes the schedules of one name in batches. One batch is out at a time, so that they arrive in order. */
export class ScheduleWriter {
  readonly #batcher = new Batcher<Entry>(
    (batch) => void (this.#sent = this.#sent.then(() => this.#send(batch))),
    BATCH_SCHEDULES,
    BATCH_CHARACTERS,
  );
  #sent = Promise.resolve();

  constructor(private readonly write: (schedules: StoredSchedule[]) => Promise<void>) {}

  set(schedule: StoredSchedule): Promise<void> {
    const written = defer();
    this.#batcher.add({ schedule, written }, schedule.data.length);
    return written.promise;
  }

  /** Resolves once every schedule given so far has been written or refused. */
  flush(): Promise<void> {
    this.#batcher.flush();
    return this.#sent;
  }

  async #send(batch: Entry[]): Promise<void> {
    try {
      const latest = new Map(batch.map(({ schedule }) => [schedule.id, schedule]));
      await this.write([...latest.values()]);
      for (const { written } of batch) written.resolve();
    } catch (error) {
      // One bad schedule fails alone.
      if (batch.length > 1 && !isOutage(error) && !isSetupError(error))
        for (const entry of batch) await this.#send([entry]);
      else for (const { written } of batch) written.reject(error);
    }
  }
}
