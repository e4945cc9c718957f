import { startTimer, type Timer } from '../../../base/scheduling/timers.js';
import { withReplyTimeout } from '../reply-timeout.js';

const REPEAT_INTERVAL_MS = 25;
/** The driver's default `maxPoolSize`. */
const MOST_REPEATS = 100;

type Request<T> = (signal: AbortSignal) => Promise<T>;

/** Gives each request to MongoDB a deadline, and finds a working connection after one has gone silent. */
export class MongoRequests {
  #hasAnswered = false;
  #wentSilent = false;
  /** The driver takes 30 seconds to say why it can't connect, long after the request was given up. */
  #lateError: unknown;

  async send<T>(request: Request<T>): Promise<T> {
    const controller = new AbortController();
    const answer = request(controller.signal);
    let timedOut = false;
    try {
      const result = await withReplyTimeout(answer, () => (timedOut = true));
      [this.#hasAnswered, this.#wentSilent, this.#lateError] = [true, false, undefined];
      return result;
    } catch (error) {
      if (!timedOut) throw error;
      this.#wentSilent = this.#hasAnswered;
      // Aborting makes the driver close the connection.
      if (this.#hasAnswered) controller.abort();
      else answer.catch((late: unknown) => (this.#lateError = late));
      throw this.#lateError ?? error;
    }
  }

  /**
   * For a request that is safe to repeat. After a timeout any number of idle connections may be silent too, so it
   * is repeated until one answers. Each copy takes another connection, and closes it if that stays silent.
   */
  sendUntilAnswered<T>(request: Request<T>): Promise<T> {
    if (!this.#wentSilent) return this.send(request);
    let timer: Timer | undefined;
    const firstAnswer = new Promise<T>((resolve, reject) => {
      const repeat = (left: number): void => {
        const controller = new AbortController();
        withReplyTimeout(request(controller.signal), () => controller.abort()).then(resolve, reject);
        if (left > 1) timer = startTimer(REPEAT_INTERVAL_MS, () => repeat(left - 1));
      };
      repeat(MOST_REPEATS);
    });
    return this.send(() => firstAnswer).finally(() => timer?.cancel());
  }
}
