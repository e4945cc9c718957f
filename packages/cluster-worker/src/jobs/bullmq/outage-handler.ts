import { PenstockError, SilenceDetector, type Logger } from '@penstock/rate-limit/internal-base';
import { closed } from '../job-errors.js';
import { isReadOnly, isTemporary, isWrongSetUp, reasonOf, setUpErrorOf } from './server-errors.js';

const SILENCE_MS = 3000;

/** Keeps calls to BullMQ's server from hanging, gives their errors a code, and logs each problem once. */
export class OutageHandler {
  readonly #silenceDetector = new SilenceDetector(() => {
    this.#silence = this.#outage(`can't be reached: it has answered nothing for ${SILENCE_MS} ms`);
  });
  /** The messages of the wrong set-ups that have been logged. */
  readonly #logged = new Set<string>();
  /** Set while calls are out that the server hasn't answered in time. New ones would only pile up behind them. */
  #silence: PenstockError | undefined;
  #down = false;
  #readOnly = false;
  #recoveredAt = -Infinity;
  #closed = false;

  /** `onProblem` is told of each outage and wrong set-up. */
  constructor(
    private readonly logger: Logger,
    private readonly onProblem: () => void,
  ) {}

  get isDown(): boolean {
    return this.#down;
  }

  /** While it is, an answer to a read is no sign that the outage is over. */
  get isReadOnly(): boolean {
    return this.#readOnly;
  }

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
      const giveUp = (cause: unknown): void => reject(this.#silence ?? cause);
      const queueEntry = this.#silenceDetector.add(SILENCE_MS, { giveUp });
      const answered = (): boolean => {
        this.#silence = undefined;
        return this.#silenceDetector.answered(queueEntry);
      };
      ask().then(
        (value) => (answered(), resolve(value)),
        // The late failure of a call that was given up must not begin a second outage.
        (error) => answered() && reject(this.explain(error)),
      );
    });
  }

  /** Call it once the server has proved that it takes writes. */
  recovered(): void {
    if (!this.#down) return;
    this.logger.log('The job server is back.');
    this.#recoveredAt = performance.now();
    this.#down = this.#readOnly = false;
  }

  explain(cause: unknown): PenstockError {
    if (this.#closed) return closed();
    const error = cause instanceof PenstockError ? cause : setUpErrorOf(cause);
    if (error && isWrongSetUp(error)) this.#noteWrongSetUp(error);
    if (error) return error;
    const reason = reasonOf(cause);
    if (!isTemporary(cause))
      return new PenstockError('PENSTOCK_JOBS_REFUSED', `BullMQ refused the call: ${reason}.`, { cause });
    this.#readOnly = isReadOnly(cause);
    return this.#outage(`${this.#readOnly ? 'takes no writes' : "can't be reached"}: ${reason}`);
  }

  close(): void {
    this.#closed = true;
    this.#silenceDetector.giveUpAll(closed());
  }

  #noteWrongSetUp({ message }: PenstockError): void {
    if (!this.#logged.has(message)) this.logger.error(message);
    this.#logged.add(message);
    this.onProblem();
  }

  #outage(problem: string): PenstockError {
    const error = new PenstockError('PENSTOCK_JOBS_UNAVAILABLE', `The job server ${problem}.`);
    if (!this.#down) this.logger.error(error.message);
    this.#down = true;
    this.onProblem();
    return error;
  }
}
