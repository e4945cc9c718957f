import { isThenable } from '@penstock/rate-limit/internal-base';
import { isObservable, type Observable } from 'rxjs';

/**
 * What a handler returned, with an Observable, also a promised one, replaced by the promise of its last value. It
 * unsubscribes when `call.signal` aborts. The signal is read only for an Observable, because making one takes time.
 */
export function lastValue(returned: unknown, call?: { readonly signal: AbortSignal }): unknown {
  if (isThenable(returned)) return Promise.resolve(returned).then((value) => lastValue(value, call));
  return isObservable(returned) ? subscribe(returned, call?.signal) : returned;
}

function subscribe(source: Observable<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    let last: unknown;
    const subscription = source.subscribe({
      next: (value) => (last = value),
      error: reject,
      complete: () => resolve(last),
    });
    signal?.addEventListener('abort', () => {
      reject(signal.reason);
      subscription.unsubscribe();
    });
  });
}
