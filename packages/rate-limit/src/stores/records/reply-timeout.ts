import { startTimer } from '../../base/scheduling/timers.js';
import { unavailable } from '../store.js';

/** A connection that answers nothing for this long counts as broken, and is replaced. */
const REPLY_TIMEOUT_MS = 5000;

/** Settles as `answer` does, or else calls `onTimeout` and rejects after `REPLY_TIMEOUT_MS`. */
export function withReplyTimeout<T>(answer: PromiseLike<T>, onTimeout: () => void): Promise<T> {
  return new Promise((resolve, reject) => {
    let answered = false;
    const giveUp = (): void => {
      if (answered) return;
      reject(unavailable(`No answer for ${REPLY_TIMEOUT_MS} ms.`));
      onTimeout();
    };
    // Timers run before sockets are read, and after a stall of this process the answer may be waiting in one.
    const timer = startTimer(REPLY_TIMEOUT_MS, () => setImmediate(giveUp));
    const stop = (): void => {
      answered = true;
      timer.cancel();
    };
    answer.then(stop, stop);
    answer.then(resolve, reject);
  });
}
