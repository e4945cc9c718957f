import { isSetupError } from '@penstock/rate-limit/internal';
import { PenstockError, SilenceDetector, type Logger } from '@penstock/rate-limit/internal-base';
import { closed } from '../../job-errors.js';
import { isReadOnly, isTemporary, reasonOf, setupErrorOf } from './server-errors.js';

const SILENCE_MS = 3000;

/** Keeps calls to BullMQ's server from hanging, gives their errors a code, and logs each problem once. */
export class OutageHandler {
  isDown = false;
  /** While this is true, a successful read doesn't show that the outage is over. */
  isReadOnly = false;
  readonly #silenceDetector = new SilenceDetector(() => {
    this.#silence = this.#outage(`can't be reached: it has answered nothing for ${SILENCE_MS} ms`);
  });
  /** The messages of the wrong set-ups that have been logged. */
  readonly #logged = new Set<string>();
  /** Set while calls are out that the server hasn't answered in time. New ones would only pile up behind them. */
  #silence: PenstockError | undefined;
  #recoveredAt = -Infinity;
  #closed = false;

  /** `onProblem` is told of each outage and wrong set-up. */
  constructor(
    private readonly logger: Logger,
    private readonly onProblem: () => void,
  ) {}

  /** The time since the last outage ended. */
  get upForMs(): number {
    return performance.now() - this.#recoveredAt;
  }

  call<T>(ask: () => Promise<T>): Promise<T> {
    return this.#silence && !this.#closed ? Promise.reject(this.#silence) : this.probe(ask);
  }

  /** A call that is sent to a silent server too, because the earlier ones may never be answered. */
  probe<T>(ask: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#closed) throw closed();
      const recoveredAt = this.#recoveredAt;
      const giveUp = (cause: unknown): void => reject(this.#silence ?? cause);
      const queueEntry = this.#silenceDetector.add(SILENCE_MS, { giveUp });
      const answered = (): boolean => {
        this.#silence = undefined;
        return this.#silenceDetector.answered(queueEntry);
      };
      ask().then(
        (value) => (answered(), resolve(value)),
        // The late failure of a call that was given up must not begin a second outage.
        (error) =>
          answered() &&
          reject(recoveredAt === this.#recoveredAt ? this.explain(error) : this.#explainLate(error)),
      );
    });
  }

  /** Call it once the server has proved that it takes writes. */
  recovered(): void {
    if (!this.isDown) return;
    this.logger.log('The job server is back.');
    this.#recoveredAt = performance.now();
    this.isDown = this.isReadOnly = false;
  }

  explain(cause: unknown): PenstockError {
    if (this.#closed) return closed();
    const error = cause instanceof PenstockError ? cause : setupErrorOf(cause);
    if (error && isSetupError(error)) this.#logSetupError(error);
    if (error) return error;
    const reason = reasonOf(cause);
    if (!isTemporary(cause))
      return new PenstockError('PENSTOCK_JOBS_REFUSED', `BullMQ refused the call: ${reason}.`, { cause });
    this.isReadOnly = isReadOnly(cause);
    return this.#outage(`${this.isReadOnly ? 'takes no writes' : "can't be reached"}: ${reason}`);
  }

  close(): void {
    this.#closed = true;
    this.#silenceDetector.giveUpAll(closed());
  }

  /** For a call that was sent before the last outage ended: its failure is part of that outage. */
  #explainLate(cause: unknown): PenstockError {
    if (this.#closed || !isTemporary(cause)) return this.explain(cause);
    this.onProblem();
    return new PenstockError(
      'PENSTOCK_JOBS_UNAVAILABLE',
      `The job server can't be reached: ${reasonOf(cause)}.`,
    );
  }

  #logSetupError({ message }: PenstockError): void {
    if (!this.#logged.has(message)) this.logger.error(message);
    this.#logged.add(message);
    this.onProblem();
  }

  #outage(problem: string): PenstockError {
    const error = new PenstockError('PENSTOCK_JOBS_UNAVAILABLE', `The job server ${problem}.`);
    if (!this.isDown) this.logger.error(error.message);
    this.isDown = true;
    this.onProblem();
    return error;
  }
}
