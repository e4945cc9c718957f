import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { startTimer } from '../../base/scheduling/timers.js';

/** A connection that answers nothing for this long is taken for broken, and replaced. */
const ANSWER_TIMEOUT_MS = 5000;

/** Settles as `answer` does, or else calls `onTimeout` and rejects after `ANSWER_TIMEOUT_MS`. */
export function withDeadline<T>(answer: PromiseLike<T>, onTimeout: () => void): Promise<T> {
  return new Promise((resolve, reject) => {
    let answered = false;
    const giveUp = (): void => {
      if (answered) return;
      reject(new PenstockError('PENSTOCK_STORE_UNAVAILABLE', `No answer for ${ANSWER_TIMEOUT_MS} ms.`));
      onTimeout();
    };
    // Timers run before sockets are read, and after a stall of this process the answer may be waiting in one.
    const timer = startTimer(ANSWER_TIMEOUT_MS, () => setImmediate(giveUp));
    const stop = (): void => {
      answered = true;
      timer.cancel();
    };
    answer.then(stop, stop);
    answer.then(resolve, reject);
  });
}
