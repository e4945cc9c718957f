import { AsyncResource } from 'node:async_hooks';

/** No user code may run in it: before Node 24, `enterWith` writes to the resource that is running. */
const untouched = new AsyncResource('penstock');
const newResource = (): AsyncResource => new AsyncResource('penstock.handler');

/**
 * Calls user code in an async context of its own. It sees no `AsyncLocalStorage` value of the caller's, and what it
 * sets with `enterWith` reaches neither the caller nor a later call.
 */
export function inCleanContext<T>(call: () => T): T {
  return untouched.runInAsyncScope(newResource).runInAsyncScope(call);
}
