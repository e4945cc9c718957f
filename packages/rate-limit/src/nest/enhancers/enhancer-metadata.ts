import type { Type } from '@nestjs/common';

/** Where `@UseGuards` and `@UseInterceptors` keep their lists. Nest has no public way to read them. */
const GUARDS = '__guards__';
const INTERCEPTORS = '__interceptors__';

/** Tells `RateLimitGuard`, `RateLimitInterceptor` and their subclasses from other enhancers, in either build. */
export const IS_RATE_LIMIT_ENHANCER = Symbol.for('penstock.rate-limit.enhancer');

/** A guard or an interceptor, as a class or an instance. */
export type Enhancer = Type | object;

export function guardsOn(target: object): Enhancer[] {
  return Reflect.getMetadata(GUARDS, target) ?? [];
}

export function interceptorsOn(target: object): Enhancer[] {
  return Reflect.getMetadata(INTERCEPTORS, target) ?? [];
}

export function isRateLimitEnhancer(enhancer: Enhancer | null | undefined): boolean {
  return IS_RATE_LIMIT_ENHANCER in membersOf(enhancer);
}

export function isInterceptor(enhancer: Enhancer): boolean {
  return 'intercept' in membersOf(enhancer);
}

/** The rate limit guard or interceptor that the app placed nearest to the handler. */
export function nearestRateLimitEnhancer(type: Type, handler: object): Enhancer | undefined {
  return [handler, type]
    .flatMap((target) => [...guardsOn(target), ...interceptorsOn(target)])
    .find(isRateLimitEnhancer);
}

function membersOf(enhancer: Enhancer | null | undefined): object {
  return Object(typeof enhancer === 'function' ? enhancer.prototype : enhancer);
}
