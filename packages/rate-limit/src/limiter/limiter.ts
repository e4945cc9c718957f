import { PenstockError } from '../base/diagnostics/penstock-error.js';
import { show } from '../base/diagnostics/show-value.js';
import { checkOptions } from '../base/options/check-options.js';
import * as checks from '../base/options/checks.js';
import type { Duration } from '../base/options/duration.js';
import { FailoverCounters, isFallback } from '../stores/failover/failover-counters.js';
import { healthOf, STORE_TIMEOUT_MS } from '../stores/failover/store-health.js';
import { MemoryStore } from '../stores/memory/memory-store.js';
import { checkedCounters } from '../stores/period-check.js';
import type { SyncCounters, Store } from '../stores/store.js';
import type { Action, Call, Limit, Policy } from '../strategies/policy.js';
import { noteReserved, type Decision, type Verdict } from '../strategies/verdict.js';
import { limiterSchema, waitSchema, type LimiterOptions, type WaitOptions } from './limiter-options.js';
import { limitAliases, resolveLimits, type GroupOf } from './limits.js';
import { storedKey, type Key } from './stored-key.js';
import { neverPasses, Waiters } from './waiters.js';

const blockDuration = checks.duration({ min: 0, infinite: true });

/**
 * Decides whether a key may spend, by one or several limits.
 *
 * @example
 * const limiter = new Limiter({ name: 'api', max: 10, windowMs: '1m' });
 * const { allowed, retryAfterMs } = await limiter.consume(userId);
 */
export class Limiter {
  readonly name: string;
  readonly store: Store;
  /** @internal */
  readonly policy: Policy;

  /** Exactly one of these two is set. */
  readonly #syncCounters: SyncCounters | undefined;
  readonly #remote: FailoverCounters | undefined;
  readonly #groupsOf: (GroupOf | undefined)[] | undefined;
  readonly #waiters: Waiters;

  constructor(options?: LimiterOptions);
  /** @internal `where` says, in an error, where the options were written. */
  constructor(options: LimiterOptions | undefined, where: string | undefined);
  constructor(options?: LimiterOptions, where = 'Limiter') {
    const {
      name,
      store,
      maxWaiters,
      logger,
      onStoreError,
      storeTimeoutMs,
      cacheRefusalsMs,
      ...limitOptions
    } = checkOptions(where, options, limiterSchema, limitAliases);
    const { limits, groupsOf } = resolveLimits(where, limitOptions);

    this.name = name ?? limits.map(describe).join('+');
    this.store = store ?? new MemoryStore();
    this.policy = { name: storedKey(this.name), limits };
    this.#groupsOf = groupsOf.some(Boolean) ? groupsOf : undefined;
    this.#waiters = new Waiters(this.decide.bind(this), maxWaiters ?? 10_000);
    if (logger) healthOf(this.store).logger = logger;
    if (this.store.reach !== 'process') healthOf(this.store).needLimits(this.policy);

    const counters = checkedCounters(this.store, this.policy);
    if (counters.applySync) {
      this.#syncCounters = counters as SyncCounters;
    } else {
      this.#remote = new FailoverCounters(
        this.store,
        this.policy,
        onStoreError ?? 'fallback',
        storeTimeoutMs ?? STORE_TIMEOUT_MS,
        cacheRefusalsMs ?? 0,
      );
    }
  }

  /** Spends `cost` if every limit has room for it. A refusal is a value, not an exception. */
  consume(key: Key, cost = 1): Promise<Decision> {
    // An async function would wrap a store's promise in another.
    try {
      if (!this.#syncCounters) return Promise.resolve(this.decide('consume', key, cost));
      const decision = this.consumeSync(key, cost);
      // Once it has read a field, V8 knows the object's shape, and needn't search it for a `then`.
      void decision.allowed;
      return Promise.resolve(decision);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** `consume`, for a `MemoryStore` or a `LocalFirstStore`. */
  consumeSync(key: Key, cost = 1): Decision {
    const local = this.#syncCounters ?? this.#notSynchronous('consume');
    const verdict =
      (isAmount(cost) && local.consumeKnown?.(key, cost)) || this.#applySync(local, 'consume', key, cost);
    verdict.reserved = cost;
    return verdict;
  }

  /** Whether `consume` would pass. It spends nothing, and starts no block. */
  async check(key: Key, cost = 1): Promise<Decision> {
    return this.decide('check', key, cost);
  }

  /** `check`, for a `MemoryStore` or a `LocalFirstStore`. */
  checkSync(key: Key, cost = 1): Decision {
    return this.#applySync(this.#syncCounters ?? this.#notSynchronous('check'), 'check', key, cost);
  }

  /**
   * Spends as soon as the limits allow; within this process, first come, first served. It rejects, with nothing
   * spent, if the cost can never pass, if `maxWaiters` wait already, or on `signal` or `timeoutMs`.
   */
  async wait(key: Key, options?: WaitOptions): Promise<Decision> {
    const { cost = 1, signal, timeoutMs = Infinity } = checkOptions('Limiter.wait', options, waitSchema);
    this.#call('poll', key, cost); // Bad input fails now, not when its turn comes.
    const tooBig = ({ capacity, initialTokens }: Limit): boolean => cost > Math.max(capacity, initialTokens);
    if (this.policy.limits.some(tooBig)) throw neverPasses(cost);
    return this.#waiters.wait(String(key), cost, timeoutMs, signal);
  }

  /** Gives `cost` back, never above the allowance. Given the decision that spent it, only to that window. */
  async refund(key: Key, cost = 1, decision?: Decision): Promise<void> {
    const spent = decision as Verdict | undefined;
    if (spent !== undefined && typeof spent?.at !== 'number') throw notItsDecision('refund');
    if (spent?.allowed === false) return;
    if (spent?.reserved !== undefined) this.#endReservation(spent, key, cost);
    await this.#change('refund', key, cost, spent);
  }

  /**
   * Replaces the estimate that `decision` spent with the real `cost`. Less is given back, to that window only. More is
   * charged now, even beyond the limit. It resolves to false if the store doesn't get the real cost: the call was
   * refused, has been settled or refunded already, or met an outage.
   *
   * @example
   * const decision = await limiter.consume(userId, 4000);
   * if (decision.allowed) await limiter.settle(userId, decision, (await askModel()).tokens);
   */
  async settle(key: Key, decision: Decision, cost: number): Promise<boolean> {
    const spent = decision as Verdict;
    if (typeof spent?.at !== 'number' || (spent.allowed && spent.reserved === undefined)) {
      throw notItsDecision('settle');
    }
    const { allowed, reserved } = spent;
    this.#endReservation(spent, key, cost);
    if (!allowed || typeof reserved !== 'number') return false;
    if (cost === reserved) return !isFallback(spent);
    const action = cost < reserved ? 'refund' : 'charge';
    return !isFallback(await this.#change(action, key, Math.abs(cost - reserved), spent));
  }

  /** Refuses the key for this long from now, in place of any block that it has. 0 lifts a block. */
  async block(key: Key, durationMs: Duration): Promise<void> {
    const ms = blockDuration(durationMs, { where: 'Limiter.block', name: 'durationMs' });
    await this.#change('block', key, ms);
  }

  /** Leaves the key `remaining` units in each of its own limits, up to their allowance. */
  async setRemaining(key: Key, remaining: number): Promise<void> {
    await this.#change('set', key, remaining);
  }

  /** Forgets what the key has spent, and its block. Shared limits keep their count. */
  async reset(key: Key): Promise<void> {
    await this.#change('reset', key, 0);
  }

  /** Forgets every key of this limiter, and its shared counters. */
  async clear(): Promise<void> {
    await (this.#remote?.clear() ?? this.store.clear(this.policy.name));
    this.#waiters.wake();
  }

  /** @internal Any action, answered synchronously where the store allows. `spent` is the call that it corrects. */
  decide(action: Action, key: Key, amount: number, spent?: Verdict): Verdict | Promise<Verdict> {
    if (this.#syncCounters && action === 'consume') return this.consumeSync(key, amount) as Verdict;
    const call = this.#call(action, key, amount, spent?.at);
    if (!this.#syncCounters) return (this.#remote as FailoverCounters).apply(call, spent);
    return noteReserved(call, this.#syncCounters.applySync(call));
  }

  async #change(action: Action, key: Key, amount: number, spent?: Verdict): Promise<Verdict> {
    const verdict = await this.decide(action, key, amount, spent);
    this.#waiters.wake(String(key));
    return verdict;
  }

  /** A bad key or cost throws first, so the decision can still be settled. */
  #endReservation(spent: Verdict, key: Key, cost: number): void {
    this.#call('refund', key, cost);
    spent.reserved = null;
  }

  #applySync(local: SyncCounters, action: Action, key: Key, amount: number): Verdict {
    return local.applySync(this.#call(action, key, amount));
  }

  #call(action: Action, key: Key, amount: number, spentAt?: number): Call {
    if (!isAmount(amount) && action !== 'block') throw invalidAmount(action, amount);
    return {
      action,
      key: storedKey(key),
      amount,
      groups: this.#groupsOf && groups(this.#groupsOf, key),
      spentAt,
    };
  }

  #notSynchronous(method: string): never {
    const problem = `${method}Sync() needs a MemoryStore or a LocalFirstStore, not the ${this.store.name} store.`;
    throw new PenstockError('PENSTOCK_NOT_SYNCHRONOUS', `${problem} Use await ${method}().`);
  }
}

function isAmount(amount: number): boolean {
  return Number.isFinite(amount) && amount >= 0;
}

function groups(groupsOf: (GroupOf | undefined)[], key: Key): string[] {
  return groupsOf.map((groupOf) => (groupOf ? storedKey(groupOf(String(key))) : ''));
}

/** Two unnamed limiters share their counters only if their limits are the same in every way. */
function describe(limit: Limit): string {
  const { id, capacity, rate, initialTokens, minTokens, blockDurationMs, strategy } = limit;
  const bucket = strategy === 'token-bucket' ? `,${rate},${initialTokens},${minTokens}` : '';
  return `${capacity}${bucket}/${id}${blockDurationMs > 0 ? `!${blockDurationMs}` : ''}`;
}

function notItsDecision(method: string): PenstockError {
  const message = `${method}() takes the very decision that consume() or wait() returned, not a copy of it.`;
  return new PenstockError('PENSTOCK_INVALID_ARGUMENT', message);
}

function invalidAmount(action: Action, amount: unknown): PenstockError {
  const what = action === 'set' ? 'What remains' : 'A cost';
  return new PenstockError(
    'PENSTOCK_INVALID_COST',
    `${what} must be a finite number, 0 or more, but is ${show(amount)}.`,
  );
}
