import { consumeOne, decide, strategyFor } from '../../strategies/decide.js';
import type { Call, Policy } from '../../strategies/policy.js';
import type { Strategy } from '../../strategies/strategy.js';
import type { Verdict } from '../../strategies/verdict.js';
import type { MonotonicClock } from '../memory/monotonic-clock.js';
import { RecentMap } from '../../base/recent-map.js';
import { LocalKey } from './local-key.js';
import { CounterCopy } from './counter-copy.js';

/** One limiter's keys in this process. It decides each call, and queues the key for the next sync. */
export class LocalCounters {
  readonly strategies: readonly Strategy[];
  /** True once the store has dropped this object: whoever holds it must ask for a new one. */
  retired = false;

  readonly #localKeys: RecentMap<LocalKey>;
  /** The strategy, if there is one limit and it is the key's own. */
  readonly #only: Strategy | undefined;
  readonly #hasShared: boolean;
  readonly #chargesRefusals: boolean;
  #due: LocalKey[] = [];

  constructor(
    readonly policy: Policy,
    /** Each limit's counters, by key or group. */
    private readonly copiesByLimit: readonly RecentMap<CounterCopy>[],
    readonly clock: MonotonicClock,
    private readonly maxKeys: number,
    private readonly onDue: () => void,
  ) {
    const { limits } = policy;
    this.strategies = limits.map(strategyFor);
    this.#localKeys = new RecentMap(maxKeys, (localKey) => (localKey.forgotten = true));
    this.#hasShared = limits.some(({ shared }) => shared);
    this.#only = limits.length === 1 && !this.#hasShared ? this.strategies[0] : undefined;
    this.#chargesRefusals = limits.some(({ minTokens }) => minTokens < 0);
  }

  get size(): number {
    const groups = this.copiesByLimit.filter((_, i) => this.policy.limits[i].shared);
    return groups.reduce((total, { size }) => total + size, this.#localKeys.size);
  }

  get hasDue(): boolean {
    return this.#due.length > 0;
  }

  apply(call: Call): Verdict {
    const now = this.clock.now();
    const localKey = this.#localKeys.get(call.key) ?? this.#open(call);
    if (this.#hasShared) this.#joinGroups(localKey, call.groups);
    if (!localKey.due) this.markDue(localKey);
    if (call.action !== 'consume' && call.action !== 'poll') return this.#applyOther(localKey, call, now);

    const { blockedUntil } = localKey;
    const verdict = decide(this.strategies, localKey, call, now);
    if (verdict.allowed) localKey.addUnsynced(call.amount);
    else if (localKey.blockedUntil !== blockedUntil) localKey.noteBlock();
    if (this.#chargesRefusals && !verdict.allowed) this.#keepRefusalDebt(localKey, now);
    return verdict;
  }

  /** A fast path for the most common call. `undefined` sends it to `apply`. */
  consumeKnown(key: unknown, cost: number): Verdict | undefined {
    const localKey = this.#only && this.#localKeys.get(key as string);
    if (localKey === undefined) return undefined;
    if (!localKey.due) this.markDue(localKey);
    const now = this.clock.now();
    if (localKey.blockedUntil > now) return undefined;
    const verdict = consumeOne(this.#only as Strategy, localKey.first, cost, now);
    if (verdict?.allowed) {
      localKey.toCharge += cost;
      localKey.first.unsynced += cost;
    }
    return verdict;
  }

  markDue(localKey: LocalKey): void {
    localKey.due = true;
    if (this.#due.length >= this.maxKeys * 2) this.#dropForgotten();
    if (this.#due.push(localKey) === 1) this.onDue();
  }

  /** The keys stay `due` until the caller clears that flag. */
  takeDue(): LocalKey[] {
    return this.#due.splice(0);
  }

  /** Forgets what has expired and is synced. */
  sweep(now: number): void {
    const { limits } = this.policy;
    this.#localKeys.deleteWhere(({ due, blockedUntil, counters }) => {
      const own = this.#hasShared ? counters.filter((_, i) => !limits[i].shared) : counters;
      if (!due && blockedUntil <= now && own.every(({ expiresAt }) => expiresAt <= now)) return true;
      for (const copy of own) copy.heldAt = now;
      return false;
    });
  }

  #open({ key, groups }: Call): LocalKey {
    const copies = this.policy.limits.map(({ shared }, i) => this.#copy(i, shared ? groups?.[i] : key));
    return this.#localKeys.add(key, new LocalKey(key, copies));
  }

  #joinGroups(localKey: LocalKey, groups: readonly string[] | undefined): void {
    localKey.groups = groups;
    this.policy.limits.forEach(({ shared }, i) => {
      if (shared) localKey.counters[i] = this.#copy(i, groups?.[i]);
    });
  }

  #copy(limit: number, owner = ''): CounterCopy {
    return this.copiesByLimit[limit].get(owner) ?? this.copiesByLimit[limit].add(owner, new CounterCopy());
  }

  #applyOther(localKey: LocalKey, call: Call, now: number): Verdict {
    const { action, amount } = call;
    if (action === 'refund') return this.#refund(localKey, call, now);
    if (action === 'charge') localKey.addUnsynced(amount);
    if (action === 'block') localKey.noteBlock();
    if (action === 'set' || action === 'reset') localKey.noteOverwrite(action === 'set' ? amount : undefined);
    return decide(this.strategies, localKey, call, now);
  }

  /** The remote doesn't know when units were really spent, so this decides in which limits they still count. */
  #refund(localKey: LocalKey, { amount, spentAt }: Call, now: number): Verdict {
    const { strategies } = this;
    const { counters } = localKey;
    const inTime = strategies.map(
      (each, i) => spentAt === undefined || counters[i].holds(each, spentAt, now),
    );
    if (inTime.every(Boolean)) {
      localKey.refund(amount);
      return decide(strategies, localKey, localKey.call('refund', amount), now);
    }
    let limitBits = 0;
    strategies.forEach((strategy, i) => {
      if (!inTime[i]) return;
      limitBits |= 1 << i;
      strategy.advance(counters[i], now);
      strategy.refund(counters[i], now, amount, undefined);
    });
    if (limitBits !== 0) localKey.refundPartly(limitBits, amount);
    return decide(strategies, localKey, localKey.call('check', 0), now);
  }

  /** Debt from refusals is never sent to the remote, so the remote's answers must not lower it. */
  #keepRefusalDebt({ counters }: LocalKey, now: number): void {
    this.strategies.forEach((strategy, i) => {
      if (strategy.limit.minTokens < 0)
        counters[i].remoteLagsUntil = now + strategy.resetMs(counters[i], now);
    });
  }

  /** Only a remote that is down or far behind lets the queue grow this long. */
  #dropForgotten(): void {
    for (const localKey of this.#due) if (localKey.forgotten) localKey.removeUnsynced(localKey.toCharge);
    this.#due = this.#due.filter(({ forgotten }) => !forgotten);
  }
}
