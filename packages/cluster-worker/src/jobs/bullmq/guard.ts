import { messageOf, PenstockError, Watchdog, type Logger } from '@penstock/rate-limit/internal';
import { closed } from '../job-errors.js';

const SILENCE_MS = 3000;

const OUTAGE_TEXT =
  /connection (is closed|terminated|error)|isn't (writeable|ready)|max retries|timeout|^(LOADING|CLUSTERDOWN|READONLY)|slots cache|unreachable/i;
/** System errors, and PostgreSQL's for a connection that failed, a server that stops or starts, and one that is full. */
const OUTAGE_CODE = /^(E[A-Z_]+|08...|57P0.|53300)$/;

/** Keeps calls to BullMQ's server from hanging, gives their errors a code, and logs an outage once. */
export class Guard {
  readonly #watchdog = new Watchdog(() => {
    this.#silence = this.#outage(`it has answered nothing for ${SILENCE_MS} ms`);
  });
  /** Set while calls are out that the server hasn't answered in time. New ones would only pile up behind them. */
  #silence: PenstockError | undefined;
  #down = false;
  #closed = false;

  constructor(private readonly logger: Logger) {}

  get isDown(): boolean {
    return this.#down;
  }

  call<T>(ask: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#closed) throw closed();
      if (this.#silence) throw this.#silence;
      const giveUp = (cause: unknown): void => reject(this.#silence ?? cause);
      const spot = this.#watchdog.add(SILENCE_MS, { giveUp });
      const answered = (): void => {
        this.#watchdog.answered(spot);
        this.#silence = undefined;
      };
      const succeeded = (value: T): void => {
        answered();
        if (this.#down) this.logger.log('The job server is back.');
        this.#down = false;
        resolve(value);
      };
      ask().then(succeeded, (error) => {
        answered();
        reject(this.explain(error));
      });
    });
  }

  explain(cause: unknown): PenstockError {
    if (this.#closed) return closed();
    if (cause instanceof PenstockError) return cause;
    const reason = messageOf(cause).replace(/\.$/, '');
    const code = String(Object(cause).code);
    if (/^(WRONGPASS|NOAUTH)/.test(reason) || code.startsWith('28')) {
      return new PenstockError(
        'PENSTOCK_STORE_CREDENTIALS',
        `The job server refused the credentials: ${reason}.`,
      );
    }
    if (OUTAGE_CODE.test(code) || OUTAGE_TEXT.test(reason)) return this.#outage(reason);
    return new PenstockError('PENSTOCK_JOBS_REFUSED', `BullMQ refused the call: ${reason}.`, { cause });
  }

  close(): void {
    this.#closed = true;
    this.#watchdog.giveUpAll(closed());
  }

  #outage(reason: string): PenstockError {
    const error = new PenstockError(
      'PENSTOCK_JOBS_UNAVAILABLE',
      `The job server can't be reached: ${reason}.`,
    );
    if (!this.#down) this.logger.error(error.message);
    this.#down = true;
    return error;
  }
}

export function isOutage(error: unknown): boolean {
  return error instanceof PenstockError && error.code === 'PENSTOCK_JOBS_UNAVAILABLE';
}
