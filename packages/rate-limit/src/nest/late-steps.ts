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
import { andThen } from '../requests/maybe-async.js';
import type { Outcome } from '../requests/outcome.js';
import type { Passage } from '../requests/passage.js';
import { guardsOn, interceptorsOn } from './enhancers.js';
import { enforce } from './transports/errors.js';
import { transportOf } from './transports/transport-of.js';

/** A call that has come through a door, and has steps left. */
export interface Unfinished {
  readonly passage: Passage;
  readonly outcome: Outcome | undefined;
}

const unfinished = new WeakMap<object, Unfinished>();

/** Guards and interceptors get a context each, but with the same request, or the same list of arguments. */
export function callOf(context: ExecutionContext): object {
  return transportOf(context) === 'http' ? context.getArgByIndex(0) : context.getArgs();
}

export function leaveForLateSteps(context: ExecutionContext, call: Unfinished): void {
  unfinished.set(callOf(context), call);
}

const lastGuard: CanActivate = {
  canActivate(context) {
    const call = unfinished.get(callOf(context));
    if (!call) return true;
    const { passage, outcome } = call;
    // A response is sure to end, so its slots can be taken before an upload is read or an event stream starts.
    const takesSlots = outcome && passage.visit.ownsResponse;
    const ruling = andThen(
      passage.afterGuards(),
      (refusal) => refusal ?? (takesSlots ? passage.takeSlots() : undefined),
    );
    return enforce(context, ruling, () => outcome?.guardsPassed());
  },
};

/** A message or a GraphQL field takes its slots here, since nowhere else is its end sure to be seen. */
const outcomeInterceptor: NestInterceptor = {
  intercept(context, next) {
    const outcome = unfinished.get(callOf(context))?.outcome;
    return outcome ? defer(() => follow(outcome, context, next)) : next.handle();
  },
};

function follow(outcome: Outcome, context: ExecutionContext, next: CallHandler): Observable<unknown> {
  let failed = true;
  const end = (): void => outcome.handlerEnded(failed);
  outcome.handlerStarts();
  const admitted = Promise.resolve(enforce(context, outcome.passage.takeSlots()));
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
export function addLateSteps(type: Type, method: string, callback: object, followsHandler: boolean): void {
  const place = [type.prototype, method, { value: callback }] as const;
  if (!guardsOn(callback).includes(lastGuard)) UseGuards(lastGuard)(...place);
  if (followsHandler && !interceptorsOn(callback).includes(outcomeInterceptor)) {
    UseInterceptors(outcomeInterceptor)(...place);
  }
}
