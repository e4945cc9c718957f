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
import { transportOf } from '../transports/transport-of.js';

/** A call that has come through a door, and has steps left. */
export interface Unfinished {
  readonly check: RequestCheck;
  readonly watcher: ResultWatcher | undefined;
}

const unfinished = new WeakMap<object, Unfinished>();

/** Guards and interceptors get a context each, but with the same request, or the same list of arguments. */
export function callOf(context: ExecutionContext): object {
  return transportOf(context) === 'http' ? context.getArgByIndex(0) : context.getArgs();
}

export function saveForAfterGuards(context: ExecutionContext, call: Unfinished): void {
  unfinished.set(callOf(context), call);
}

const lastGuard: CanActivate = {
  canActivate(context) {
    const call = unfinished.get(callOf(context));
    if (!call) return true;
    const { check, watcher } = call;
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
    const watcher = unfinished.get(callOf(context))?.watcher;
    return watcher ? defer(() => follow(watcher, context, next)) : next.handle();
  },
};

function follow(watcher: ResultWatcher, context: ExecutionContext, next: CallHandler): Observable<unknown> {
  let failed = true;
  const end = (): void => watcher.handlerEnded(failed);
  watcher.handlerStarts();
  const admitted = Promise.resolve(enforce(context, watcher.check.takeSlots()));
  return from(admitted).pipe(
    mergeMap(() => next.handle()),
    tap({ next: () => (failed = false), complete: () => (failed = false), error: () => (failed = true) }),
    // An outer interceptor may give up on a call that still waits for its slot, and so gets it later.
    finalize(() => void admitted.then(end, end)),
  );
}

/**
 * Puts a guard behind the route's own guards, and an interceptor around its handler if the outcome matters. Other
 * routes are spared their cost. Both belong to no app, since a class may serve several apps of one process.
 */
export function addAfterGuardSteps(
  type: Type,
  method: string,
  callback: object,
  followsHandler: boolean,
): void {
  const place = [type.prototype, method, { value: callback }] as const;
  if (!guardsOn(callback).includes(lastGuard)) UseGuards(lastGuard)(...place);
  if (followsHandler && !interceptorsOn(callback).includes(outcomeInterceptor)) {
    UseInterceptors(outcomeInterceptor)(...place);
  }
}
