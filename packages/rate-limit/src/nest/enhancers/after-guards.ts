import {
  UseGuards,
  UseInterceptors,
  type CallHandler,
  type CanActivate,
  type ExecutionContext,
  type NestInterceptor,
  type Type,
} from '@nestjs/common';
import { defer, finalize, from, mergeMap, tap, type Observable } from 'rxjs';
import { andThen } from '../../base/scheduling/maybe-async.js';
import type { ResultWatcher } from '../../requests/result-watcher.js';
import type { RequestCheck } from '../../requests/request-check.js';
import { guardsOn, interceptorsOn } from './enhancer-metadata.js';
import { enforce } from '../transports/throw-refusal.js';
import { transportOf } from '../transports/transport.js';

/** A check that has started, and continues after the route's other guards. */
export interface PendingCheck {
  readonly check: RequestCheck;
  readonly watcher: ResultWatcher | undefined;
}

const pendingChecks = new WeakMap<object, PendingCheck>();

/**
 * An object that identifies the call. Guards and interceptors get different contexts, but the same request or
 * arguments.
 */
export function callIdentityOf(context: ExecutionContext): object {
  return transportOf(context) === 'http' ? context.getArgByIndex(0) : context.getArgs();
}

export function saveForAfterGuards(context: ExecutionContext, pending: PendingCheck): void {
  pendingChecks.set(callIdentityOf(context), pending);
}

const lastGuard: CanActivate = {
  canActivate(context) {
    const pending = pendingChecks.get(callIdentityOf(context));
    if (!pending) return true;
    const { check, watcher } = pending;
    // A response is sure to end, so its slots can be taken before an upload is read or an event stream starts.
    const takesSlots = watcher && check.call.ownsResponse;
    const checkResult = andThen(
      check.afterGuards(),
      (refusal) => refusal ?? (takesSlots ? check.takeSlots() : undefined),
    );
    return enforce(context, checkResult, () => watcher?.guardsPassed());
  },
};

/** A message or a GraphQL field takes its slots here, since nowhere else is its end sure to be seen. */
const outcomeInterceptor: NestInterceptor = {
  intercept(context, next) {
    const watcher = pendingChecks.get(callIdentityOf(context))?.watcher;
    return watcher ? defer(() => watchHandler(watcher, context, next)) : next.handle();
  },
};

function watchHandler(
  watcher: ResultWatcher,
  context: ExecutionContext,
  next: CallHandler,
): Observable<unknown> {
  let failed = true;
  let result: unknown;
  const end = (): void => watcher.handlerEnded(failed, { result });
  watcher.handlerStarts();
  const admitted = Promise.resolve(enforce(context, watcher.check.takeSlots()));
  return from(admitted).pipe(
    mergeMap(() => next.handle()),
    tap({
      next: (value) => {
        failed = false;
        result = value;
      },
      complete: () => (failed = false),
      error: () => (failed = true),
    }),
    // An outer interceptor may give up on a call that still waits for its slot, and so gets it later.
    finalize(() => void admitted.then(end, end)),
  );
}

/**
 * Adds a guard after the route's own guards, and an interceptor if the handler's result matters. Only routes that need
 * them get them. They hold no app's state, because several apps in one process may share a class.
 */
export function addAfterGuardSteps(
  type: Type,
  method: string,
  callback: object,
  needsHandlerResult: boolean,
): void {
  const place = [type.prototype, method, { value: callback }] as const;
  if (!guardsOn(callback).includes(lastGuard)) UseGuards(lastGuard)(...place);
  if (needsHandlerResult && !interceptorsOn(callback).includes(outcomeInterceptor)) {
    UseInterceptors(outcomeInterceptor)(...place);
  }
}
