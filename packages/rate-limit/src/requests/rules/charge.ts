import type { Limiter } from '../../limiter/limiter.js';
import type { Verdict } from '../../strategies/verdict.js';
import type { Rule } from './rule.js';

/** What one rule asked of its budget for one call, and the answer. */
export interface Charge {
  readonly rule: Rule;
  readonly limiter: Limiter;
  readonly key: string;
  readonly cost: number;
  readonly verdict: Verdict;
}

/** The charge with the least remaining, which is the one that the client is told about. */
export function tightest(charges: readonly Charge[]): Charge | undefined {
  let found: Charge | undefined;
  for (const charge of charges) {
    if (!found || charge.verdict.remaining < found.verdict.remaining) found = charge;
  }
  return found;
}
