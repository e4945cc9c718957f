import { isSetupError } from '@penstock/rate-limit/internal';
import { LinkedQueue, type QueueEntry } from '@penstock/rate-limit/internal-base';
import type { Queue } from 'bullmq';
import type { NewJob } from '../engine.js';
import type { BullmqConnection } from './connection/bullmq-connection.js';
import type { JobCommands } from './connection/job-commands.js';
import { isOutage } from './connection/server-errors.js';
import { unescapeId } from './escape-names.js';
import { debounceKeysFor, storedJobOf } from './stored-options.js';

const BATCH_JOBS = 64;
/** With more than this many unsent, fewer round trips matter more than how soon the first job starts. */
const LARGE_BATCH_JOBS = 500;
const BATCH_CHARACTERS = 1024 * 1024;

/** Is told the id of the job that was added, or of the one that took its place. */
export interface Caller {
  resolve(id: string): void;
  reject(error: Error): void;
}

interface Entry {
  readonly job: NewJob;
  readonly caller: Caller;
  /** On the first entry of an `addMany`: all of its jobs, which are checked before any is sent. */
  readonly all?: readonly NewJob[];
}

/** Adds the jobs of one name in batches. One batch is out at a time, so that they arrive in order. */
export class AddBatcher {
  readonly #unsent = new LinkedQueue<Entry>();
  #sending: Promise<void> | undefined;

  /** `prepare` resolves once no event of a job added now would be missed. */
  constructor(
    private readonly connection: BullmqConnection,
    private readonly name: string,
    private readonly prepare: (jobs: NewJob[]) => Promise<unknown>,
  ) {}

  /** Resolves once every job given so far has been added or refused. */
  get idle(): Promise<void> | undefined {
    return this.#sending;
  }

  add(job: NewJob, caller: Caller): void {
    this.#join({ job, caller });
  }

  /** After a failure, the jobs that haven't been sent are left out. */
  addMany(jobs: readonly NewJob[]): Promise<string[]> {
    return new Promise((resolve, reject) => {
      const ids: string[] = [];
      const caller: Caller = {
        resolve: (id) => ids.push(id) === jobs.length && resolve(ids),
        reject: (error) => {
          for (const place of places.splice(0)) this.#unsent.leave(place);
          reject(error);
        },
      };
      const places = jobs.map((job, index) =>
        this.#join({ job, caller, all: index === 0 ? jobs : undefined }),
      );
    });
  }

  #join(entry: Entry): QueueEntry<Entry> {
    this.#sending ??= this.#sendAll();
    return this.#unsent.join(entry);
  }

  async #sendAll(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    while (this.#unsent.size > 0) {
      await this.#send(this.#nextBatch());
    }
    this.#sending = undefined;
  }

  #nextBatch(): Entry[] {
    const batch: Entry[] = [];
    const most = this.#unsent.size > LARGE_BATCH_JOBS ? LARGE_BATCH_JOBS : BATCH_JOBS;
    for (let size = 0; this.#unsent.size > 0 && batch.length < most && size < BATCH_CHARACTERS;) {
      const entry = this.#unsent.first as Entry;
      const goesAlone = entry.job.debounce !== undefined || entry.all !== undefined;
      if (goesAlone && batch.length > 0) break;
      batch.push(this.#unsent.shift() as Entry);
      size += entry.job.data.length;
      if (goesAlone) break;
    }
    return batch;
  }

  async #send(batch: Entry[]): Promise<void> {
    const jobs = batch.map(({ job }) => job);
    try {
      await this.prepare(jobs);
      const ids = await this.connection.call(this.name, (queue, commands) => {
        for (const { data } of batch[0].all ?? []) commands.checkData?.(data);
        return store(queue, commands, jobs);
      });
      batch.forEach(({ caller }, index) => caller.resolve(ids[index]));
    } catch (error) {
      // One bad job fails alone. Each has an id, so adding the others again is harmless.
      if (batch.length > 1 && !isOutage(error) && !isSetupError(error))
        for (const entry of batch) await this.#send([entry]);
      else for (const { caller } of batch) caller.reject(error as Error);
    }
  }
}

async function store(queue: Queue, commands: JobCommands, jobs: NewJob[]): Promise<string[]> {
  const now = Date.now();
  const stored = jobs.map((job) => storedJobOf(job, now));
  const { debounce } = jobs[0];
  commands.promoteDue?.();
  if (debounce !== undefined)
    return [unescapeId(await commands.debounce(stored[0], debounceKeysFor(debounce)))];
  // Only a schedule's tick has both an id that may exist and a key.
  const tickKeys = stored.flatMap(
    ({ deduplicationId }, index) => (jobs[index].mayExist && deduplicationId) || [],
  );
  if (tickKeys.length > 0) await commands.freeStaleKeys?.(tickKeys);
  const ids = await queue.getBackend().addJobs(stored.map((job) => ({ job, jobId: job.id })));
  return jobs.map(({ id }, index) => (stored[index].deduplicationId ? unescapeId(ids[index]) : id));
}
