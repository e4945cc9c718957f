import { ignore } from '@penstock/rate-limit/internal-base';
import type { IQueueBackend, Job } from 'bullmq';
import type { Delivery, Outcome, RunningJob } from '../engine.js';
import type { LogWriter } from './job-log.js';
import { errorToStore, writeCrashRecord, type CrashRecord } from './job-metadata.js';
import { MAX_EVENTS } from './connection/bullmq-connection.js';
import { unescapeId } from './escape-names.js';
import { dataOf, debounceKeysOf, extrasOf, runAtOf, storableDelay } from './stored-options.js';

/** A job that a BullMQ worker has locked. */
export class BullmqDelivery implements Delivery {
  readonly id: string;
  readonly crashCount: number;
  run: RunningJob | undefined;
  outcome: Outcome | undefined;
  isFree = false;
  /** Called by `end` and by `free`. */
  onChange: (() => void) | undefined;
  /** Set while progress is being written. Only the latest value waits behind it. */
  progressing: Promise<void> | undefined;
  /** Made for the first line. */
  logWriter: LogWriter | undefined;
  #unwritten: string | undefined;
  #isIsolated = false;

  constructor(
    private readonly job: Job,
    readonly token: string,
    record: CrashRecord | undefined,
    private readonly openLog: (storedId: string) => LogWriter,
  ) {
    this.id = unescapeId(job.id as string);
    this.crashCount = record?.deaths ?? 0;
  }

  get storedId(): string {
    return this.job.id as string;
  }

  get data(): unknown {
    return dataOf(this.job);
  }

  get extras(): string | undefined {
    return extrasOf(this.job);
  }

  get attempts(): number {
    return this.job.attemptsMade;
  }

  /**
   * Every earlier pick-up that was neither an attempt nor a stall. Each debounced add resets them, so such a job counts
   * one more: it would otherwise take a new turn of its rate limit after every add.
   */
  get deferrals(): number {
    const { attemptsStarted, attemptsMade, stalledCounter } = this.job;
    return (
      Math.max(0, attemptsStarted - 1 - attemptsMade - stalledCounter) + (debounceKeysOf(this.job) ? 1 : 0)
    );
  }

  /** BullMQ doesn't keep when a job came back from a backoff, so a later attempt's wait includes those before. */
  get readyAt(): number {
    return runAtOf(this.job);
  }

  async markIsolated(): Promise<void> {
    this.#isIsolated = true;
    await writeCrashRecord(this.job, {
      deaths: this.crashCount,
      stalls: this.job.stalledCounter,
      isSuspect: true,
    }).catch(ignore);
  }

  progress(json: string): void {
    this.#unwritten = json;
    this.progressing ??= this.#writeProgress();
  }

  log(line: string): void {
    (this.logWriter ??= this.openLog(this.storedId)).add(line);
  }

  end(outcome: Outcome): void {
    this.outcome = outcome;
    this.onChange?.();
  }

  free(): void {
    this.isFree = true;
    this.onChange?.();
  }

  /** Moves a job that didn't complete. The handler's options decide, not those that the job was added with. */
  async move(
    outcome: Exclude<Outcome, { type: 'completed' | 'blocked' }>,
    backend: IQueueBackend,
  ): Promise<unknown> {
    const { job, token } = this;
    if (this.#isIsolated)
      await writeCrashRecord(job, { deaths: this.crashCount, stalls: job.stalledCounter });
    if (outcome.type === 'released') return job.moveToWait(token);
    if (outcome.type === 'deferred')
      return job.moveToDelayed(Date.now() + storableDelay(outcome.delayMs), token);
    job.opts.attempts = outcome.type === 'retrying' ? job.attemptsMade + 2 : 0;
    if (outcome.type === 'retrying') {
      job.opts.backoff = { type: 'fixed', delay: storableDelay(outcome.delayMs) };
      const event = {
        event: 'penstock-retrying',
        jobId: this.storedId,
        error: JSON.stringify(outcome.error),
      };
      await backend.publishEvent(event, MAX_EVENTS);
    }
    return job.moveToFailed(errorToStore(job, outcome.error), token);
  }

  async #writeProgress(): Promise<void> {
    for (let json = this.#unwritten; json !== undefined; json = this.#unwritten) {
      this.#unwritten = undefined;
      await this.job.updateProgress(JSON.parse(json)).catch(ignore);
    }
    this.progressing = undefined;
  }
}
