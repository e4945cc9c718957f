import type { KeyState } from '../../strategies/decide.js';
import type { Action, Call } from '../../strategies/policy.js';
import type { CounterCopy } from './counter-copy.js';

/** What was done to a key besides spending. A later change replaces an earlier one of its kind. */
export interface PendingChanges {
  /** Units spent before a reset or a set. They still count in shared limits. */
  spentBefore: number;
  reset?: boolean;
  remaining?: number;
  /** The key's `blockedUntil` has changed. */
  block?: boolean;
}

/** One key: its state as this process sees it, and what the remote has yet to be told. */
export class LocalKey implements KeyState {
  /** 0, not -Infinity, for none: a small whole number is kept in the object itself. */
  blockedUntil = 0;
  groups: readonly string[] | undefined = undefined;
  toCharge = 0;
  toRefund = 0;
  /** Refunds that came too late for some limits, by the limits that they count in: bit `i` stands for limit `i`. */
  partialRefunds: Map<number, number> | undefined = undefined;
  changes: PendingChanges | undefined = undefined;
  /** Whether it is queued for the next sync. */
  due = false;
  /** Its `LocalCounters` has evicted it. */
  forgotten = false;
  /** The first of `counters`, for faster access in a policy with one limit. */
  readonly first: CounterCopy;

  constructor(
    readonly key: string,
    readonly counters: CounterCopy[],
  ) {
    this.first = counters[0];
  }

  addUnsynced(amount: number): void {
    this.toCharge += amount;
    const { counters } = this;
    for (let i = 0; i < counters.length; i++) counters[i].unsynced += amount;
  }

  /** The remote has confirmed `amount`, or it was given up. */
  removeUnsynced(amount: number): void {
    for (const copy of this.counters) copy.unsynced = Math.max(0, copy.unsynced - amount);
  }

  /** A refund first cancels what has not been sent. */
  refund(amount: number): void {
    const cancelled = Math.min(amount, this.toCharge);
    this.toCharge -= cancelled;
    this.removeUnsynced(cancelled);
    this.toRefund += amount - cancelled;
  }

  refundPartly(limitBits: number, amount: number): void {
    const refunds = (this.partialRefunds ??= new Map<number, number>());
    refunds.set(limitBits, (refunds.get(limitBits) ?? 0) + amount);
  }

  noteBlock(): void {
    (this.changes ??= { spentBefore: 0 }).block = true;
  }

  /** Notes a `reset`, or a `set` to `remaining`. */
  noteOverwrite(remaining: number | undefined): void {
    const changes = (this.changes ??= { spentBefore: 0 });
    changes.spentBefore += this.toCharge;
    this.toCharge = 0;
    this.partialRefunds = undefined;
    changes.remaining = remaining;
    if (remaining === undefined) changes.reset = true;
  }

  /** The calls that bring the remote up to date, in order. The last one's verdict is where the key then stands. */
  takeCalls(now: number): Call[] {
    const { changes } = this;
    const calls: Call[] = [];
    if (this.toRefund > 0) calls.push(this.call('refund', this.toRefund));
    if (changes?.spentBefore) calls.push(this.call('charge', changes.spentBefore));
    if (changes?.reset) calls.push(this.call('reset', 0));
    if (changes?.remaining !== undefined) calls.push(this.call('set', changes.remaining));
    if (changes?.block) calls.push(this.call('block', Math.max(0, this.blockedUntil - now)));
    calls.push(this.call('charge', this.toCharge));
    this.toCharge = this.toRefund = 0;
    this.changes = this.partialRefunds = undefined;
    return calls;
  }

  /** A reset, set or block is safe to send again if its reply was lost. An amount is not. */
  restoreChanges(unanswered: PendingChanges): void {
    const newer = this.changes;
    const overwritten = newer?.reset || newer?.remaining !== undefined;
    this.changes = {
      spentBefore: newer?.spentBefore ?? 0,
      reset: unanswered.reset || newer?.reset,
      remaining: overwritten ? newer?.remaining : unanswered.remaining,
      block: unanswered.block || newer?.block,
    };
  }

  call(action: Action, amount: number): Call {
    return { action, key: this.key, amount, groups: this.groups };
  }
}
