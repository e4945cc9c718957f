import { CalendarWindow } from './calendar-window.js';
import { calendarOf } from './calendar.js';
import { FixedWindow } from './fixed-window.js';
import type { Call, Limit, StrategyName } from './policy.js';
import { SlidingWindowCounter } from './sliding-window-counter.js';
import { SlidingWindow } from './sliding-window.js';
import type { Counter, Strategy } from './strategy.js';
import { TokenBucket } from './token-bucket.js';
import { Verdict } from './verdict.js';

const STRATEGIES: Record<StrategyName, new (limit: Limit) => Strategy> = {
  'fixed-window': FixedWindow,
  'sliding-window': SlidingWindow,
  'sliding-window-counter': SlidingWindowCounter,
  'token-bucket': TokenBucket,
};

export function strategyFor(limit: Limit): Strategy {
  const calendar = calendarOf(limit);
  return calendar ? new CalendarWindow(limit, calendar) : new STRATEGIES[limit.strategy](limit);
}

/** All that a call touches: a counter for each limit (the group's, for a shared one), and the key's block. */
export interface KeyState {
  readonly counters: readonly Counter[];
  blockedUntil: number;
}

/**
 * Applies a call to `state`, in place, and says where the key stands afterwards. A store starts from
 * `new Counter()` and `-Infinity` for what it doesn't have, and afterwards keeps whatever ends after `now`.
 */
export function decide(strategies: readonly Strategy[], state: KeyState, call: Call, now: number): Verdict {
  const { counters } = state;
  const { action } = call;
  for (let i = 0; i < strategies.length; i++) strategies[i].advance(counters[i], now);

  if (action !== 'consume' && action !== 'poll' && action !== 'check') {
    adjust(strategies, state, call, now);
    return report(strategies, state, 0, now);
  }
  if (!fits(strategies, state, call.amount, now)) {
    if (action !== 'check') refuse(strategies, state, call, now);
    return report(strategies, state, call.amount, now);
  }
  if (action !== 'check') {
    for (let i = 0; i < strategies.length; i++) strategies[i].spend(counters[i], now, call.amount);
  }
  return verdictOf(strategies, state, leastLeft(strategies, state, now), 0, now);
}

/**
 * A fast path of `decide` for the most common call: a `consume` under one limit, by a key that isn't blocked. It
 * gives no verdict, and spends nothing, for a refusal that changes the state, such as by a block.
 */
export function consumeOne(
  strategy: Strategy,
  counter: Counter,
  cost: number,
  now: number,
): Verdict | undefined {
  const { limit } = strategy;
  strategy.advance(counter, now);
  const waitMs = strategy.waitMs(counter, now, cost);
  if (waitMs === 0) strategy.spend(counter, now, cost);
  else if (limit.blockDurationMs > 0 || limit.minTokens < 0 || counter.expiresAt <= now) return undefined;
  const remaining = Math.max(0, strategy.remaining(counter, now));
  return new Verdict(limit.capacity, remaining, strategy.resetMs(counter, now), waitMs, 0, now);
}

function fits(strategies: readonly Strategy[], state: KeyState, cost: number, now: number): boolean {
  for (let i = 0; i < strategies.length; i++) {
    if (strategies[i].waitMs(state.counters[i], now, cost) > 0) return false;
  }
  return state.blockedUntil <= now;
}

/** Only a limit that itself refuses a `consume` charges a penalty or starts a block, and no block is extended. */
function refuse(strategies: readonly Strategy[], state: KeyState, call: Call, now: number): void {
  let blockMs = 0;
  for (let i = 0; i < strategies.length; i++) {
    const strategy = strategies[i];
    const punishes = call.action === 'consume' && strategy.waitMs(state.counters[i], now, call.amount) > 0;
    if (punishes) blockMs = Math.max(blockMs, strategy.limit.blockDurationMs);
    strategy.refuse?.(state.counters[i], now, punishes ? call.amount : 0);
  }
  if (blockMs > 0 && state.blockedUntil <= now) state.blockedUntil = now + blockMs;
}

function adjust(strategies: readonly Strategy[], state: KeyState, call: Call, now: number): void {
  const { action, amount } = call;
  if (action === 'block') state.blockedUntil = now + amount;
  if (action === 'reset') state.blockedUntil = -Infinity;

  strategies.forEach((strategy, i) => {
    const counter = state.counters[i];
    const { shared, capacity } = strategy.limit;
    if (action === 'charge') strategy.spend(counter, now, amount);
    if (action === 'refund') strategy.refund(counter, now, amount, call.spentAt);
    if (action === 'set' && !shared && capacity < Infinity) {
      strategy.setSpent(counter, now, Math.max(0, capacity - amount));
    }
    if (action === 'reset' && !shared) {
      counter.expiresAt = -Infinity;
      strategy.advance(counter, now);
    }
  });
}

/** The verdict for a call of this cost, by the limit that would refuse it longest. */
function report(strategies: readonly Strategy[], state: KeyState, cost: number, now: number): Verdict {
  let chosen = -1;
  let longestMs = 0;
  for (let i = 0; i < strategies.length; i++) {
    const waitMs = strategies[i].waitMs(state.counters[i], now, cost);
    if (waitMs > longestMs) {
      chosen = i;
      longestMs = waitMs;
    }
  }
  if (chosen < 0) chosen = leastLeft(strategies, state, now);
  return verdictOf(strategies, state, chosen, longestMs, now);
}

function leastLeft(strategies: readonly Strategy[], { counters }: KeyState, now: number): number {
  let least = 0;
  for (let i = 1; i < strategies.length; i++) {
    if (strategies[i].remaining(counters[i], now) < strategies[least].remaining(counters[least], now))
      least = i;
  }
  return least;
}

function verdictOf(
  strategies: readonly Strategy[],
  state: KeyState,
  index: number,
  waitMs: number,
  now: number,
): Verdict {
  const strategy = strategies[index];
  const counter = state.counters[index];
  const blockedMs = Math.max(0, state.blockedUntil - now);
  const remaining = blockedMs > 0 ? 0 : Math.max(0, strategy.remaining(counter, now));
  const resetMs = Math.max(blockedMs, strategy.resetMs(counter, now));
  return new Verdict(strategy.limit.capacity, remaining, resetMs, Math.max(blockedMs, waitMs), index, now);
}
