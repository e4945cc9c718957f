import { messageOf, type Logger } from '@penstock/rate-limit/internal-base';
import { describeError } from '../../job-errors.js';
import type { JobError } from '../../job.js';
import type { JobFile } from '../file/job-file.js';
import type { BrokerChannel, FromBroker } from '../protocol.js';
import type { Caller } from './stored-job.js';

/** Holds replies back until the file has what they tell of. Without a file they leave at once. */
export class Outbox {
  #messages: [channel: BrokerChannel, message: FromBroker, size: number | undefined][] = [];
  #confirmations: ((failure: JobError | undefined) => void)[] = [];
  #undos: ((failure: JobError) => void)[] = [];
  #writeError: unknown;

  constructor(
    private file: JobFile | undefined,
    private readonly logger: Logger,
  ) {}

  send(channel: BrokerChannel, message: FromBroker, size?: number): void {
    if (this.file) this.#messages.push([channel, message, size]);
    else channel.send(message, size);
  }

  /** Like `send`, but the caller gets an error instead if the next commit fails. */
  confirm({ channel, ref }: Caller, message: FromBroker): void {
    if (!this.file) return channel.send(message);
    this.#confirmations.push((failure) => channel.send(failure ? ['error', ref, failure] : message));
  }

  /** Resolves to `value` after the next commit, or rejects if that fails. */
  saved<Value>(value: Value): Promise<Value> {
    if (!this.file) return Promise.resolve(value);
    return new Promise((resolve, reject) => {
      this.#confirmations.push((failure) => (failure ? reject(this.#writeError) : resolve(value)));
    });
  }

  /** For a change whose caller is told if the next commit fails. The latest change is undone first. */
  undoIfUnsaved(undo: (failure: JobError) => void): void {
    if (this.file) this.#undos.push(undo);
  }

  /** If the write fails, what is new is refused. Older jobs go on, and their changes are written later. */
  commit(): void {
    if (!this.file) return;
    const failure = this.file.hasChanges ? this.#write(this.file) : undefined;
    if (failure) for (const undo of this.#undos.reverse()) undo(failure);
    for (const confirm of this.#confirmations) confirm(failure);
    for (const [channel, message, size] of this.#messages) channel.send(message, size);
    this.#undos = [];
    this.#confirmations = [];
    this.#messages = [];
  }

  /** Closes the file. Later replies leave at once. */
  close(): void {
    this.file?.close();
    this.file = undefined;
  }

  #write(file: JobFile): JobError | undefined {
    const failedBefore = this.#writeError !== undefined;
    try {
      file.commit();
    } catch (error) {
      if (!failedBefore) this.logger.error(messageOf(error));
      this.#writeError = error;
      return describeError(error);
    }
    if (failedBefore) this.logger.log(`The job file ${JSON.stringify(file.path)} can be written again.`);
    this.#writeError = undefined;
    return undefined;
  }
}
