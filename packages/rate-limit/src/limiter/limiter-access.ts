import type { Action, Limit } from '../strategies/policy.js';
import type { Verdict } from '../strategies/verdict.js';
import type { LimiterOptions } from './limiter-options.js';
import { Limiter } from './limiter.js';
import type { Key } from './stored-key.js';

// What jobs need of a `Limiter` beyond its public type.

/** `where` says, in an error, where the options were written. */
export function createLimiter(where: string, options: LimiterOptions): Limiter {
  return new Limiter(options, where);
}

export function limitsOf(limiter: Limiter): readonly Limit[] {
  return limiter.policy.limits;
}

export function decide(
  limiter: Limiter,
  action: Action,
  key: Key,
  amount: number,
): Verdict | Promise<Verdict> {
  return limiter.decide(action, key, amount);
}
