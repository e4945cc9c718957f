import assert from 'node:assert/strict';
import type { LimiterOptions } from '../limiter/limiter-options.js';
import type { Limiter } from '../limiter/limiter.js';
import type { Store } from '../stores/store.js';
import type { Decision } from '../strategies/verdict.js';

/**
 * Tests by their titles. A store has its own clock, so they use windows of an hour where time must stand still,
 * and short ones only to see something end: a slow machine can't fail them.
 */
export type Contract = Record<string, (context: ContractContext) => Promise<void>>;

export interface ContractContext {
  readonly store: Store;
  /** No other test uses this name. */
  readonly name: string;
  /** A limiter of that name on the store, with a window of an hour. */
  limiter(options: LimiterOptions): Limiter;
}

export const HOUR_MS = 3_600_000;

export async function expectDecision(
  answer: Promise<Decision>,
  expected: Partial<Decision>,
): Promise<Decision> {
  const decision = await answer;
  assert.deepEqual({ ...decision }, { ...decision, ...expected });
  return decision;
}

/** `actualMs` is `fullMs`, less the time that a test may have taken. */
export function expectNearly(actualMs: number, fullMs: number): void {
  assert.ok(
    actualMs <= fullMs && actualMs > fullMs - 60_000,
    `${actualMs} ms should be just under ${fullMs} ms`,
  );
}

/** Makes all the calls at once, and counts those that pass. */
export async function countAllowed(
  calls: number,
  call: (index: number) => Promise<Decision>,
): Promise<number> {
  const decisions = await Promise.all(Array.from({ length: calls }, (_, index) => call(index)));
  return decisions.filter(({ allowed }) => allowed).length;
}
