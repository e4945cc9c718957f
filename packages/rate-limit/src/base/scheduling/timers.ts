import { AsyncResource } from 'node:async_hooks';

/** Node fires a longer timeout at once. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

const loadTimeContext = new AsyncResource('penstock');

/**
 * Runs `start` outside the caller's async context. A long-lived timer or socket that a request happened to
 * start would otherwise keep that request's `AsyncLocalStorage` values alive.
 */
export function detached<T>(start: () => T): T {
  return loadTimeContext.runInAsyncScope(start);
}

export interface Timer {
  cancel(): void;
}

/** `setTimeout` for any delay, `Infinity` included. It keeps the process alive only with `ref`. */
export function startTimer(delayMs: number, fire: () => void, { ref = false } = {}): Timer {
  let timeout: NodeJS.Timeout;
  const arm = (leftMs: number): void => {
    timeout =
      leftMs > LONGEST_TIMEOUT_MS
        ? setTimeout(arm, LONGEST_TIMEOUT_MS, leftMs - LONGEST_TIMEOUT_MS)
        : setTimeout(fire, Math.max(0, leftMs));
    if (!ref) timeout.unref();
  };
  detached(() => arm(delayMs));
  return { cancel: () => clearTimeout(timeout) };
}

/** Resolves after `delayMs`, or rejects with the signal's reason. It keeps the process alive meanwhile. */
export function sleep(delayMs: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      timer.cancel();
      reject(signal?.reason);
    };
    const wake = (): void => {
      signal?.removeEventListener('abort', abort);
      resolve();
    };
    const timer = startTimer(delayMs, wake, { ref: true });
    signal?.addEventListener('abort', abort, { once: true });
  });
}
