import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import type { Call, Policy } from '../../strategies/policy.js';
import { noteReserved, Verdict } from '../../strategies/verdict.js';
import { MemoryStore } from '../memory/memory-store.js';
import { checkedCounters } from '../period-check.js';
import type { Counters, SyncCounters, Store } from '../store.js';
import { healthOf, type StoreHealth } from './store-health.js';

export type OnStoreError = 'fallback' | 'allow' | 'deny';

/** When a call that was denied for an outage should try again. */
const OUTAGE_RETRY_MS = 1000;

/** A verdict that the store didn't give. */
class FallbackVerdict extends Verdict {
  readonly #mode: OnStoreError;

  constructor(mode: OnStoreError, { limit, remaining, resetMs, retryAfterMs, limitIndex, at }: Verdict) {
    super(limit, remaining, resetMs, retryAfterMs, limitIndex, at);
    this.#mode = mode;
  }

  get fallbackMode(): OnStoreError {
    return this.#mode;
  }
}

const fallbackMode = (verdict: Verdict | undefined): OnStoreError | undefined =>
  (verdict as FallbackVerdict)?.fallbackMode;

/** Whether `onStoreError` gave this verdict, and not the store. */
export function isFallback(verdict: Verdict): boolean {
  return fallbackMode(verdict) !== undefined;
}

/** Whether this is a refusal by `onStoreError: 'deny'`, and not by a limit. */
export function isOutage(verdict: Verdict): boolean {
  return fallbackMode(verdict) === 'deny';
}

const overwrites = ({ action }: Call): boolean =>
  action === 'block' || action === 'set' || action === 'reset';

/** One for each store, so that limiters of one name go on sharing their counters during an outage. */
const fallbacks = new WeakMap<Store, MemoryStore>();

/** A limiter's counters in a store in another process. They answer by `onStoreError` while the store is down. */
export class FailoverCounters {
  readonly #remote: Counters;
  readonly #health: StoreHealth;
  #fallbackCounters: SyncCounters | undefined;

  constructor(
    private readonly store: Store,
    private readonly policy: Policy,
    private readonly mode: OnStoreError,
    private readonly timeoutMs: number,
    private readonly cacheRefusalsMs: number,
  ) {
    this.#remote = checkedCounters(store, policy);
    this.#health = healthOf(store);
  }

  /** A refund or a further charge goes to where the call that it names, `spent`, was counted. */
  apply(call: Call, spent?: Verdict): Verdict | Promise<Verdict> {
    if (fallbackMode(spent)) return this.#fallbackVerdict(call);
    if (overwrites(call) && fallbacks.has(this.store)) this.#fallback().applySync(call);

    const { policy, cacheRefusalsMs } = this;
    const { refusals, state } = this.#health;
    if (state === 'down') return this.#answerWithoutStore(call, spent);
    const caches = cacheRefusalsMs > 0 && call.action === 'consume';
    const repeated = caches && refusals.repeat(policy, call, cacheRefusalsMs);
    if (repeated) return repeated;

    const askedAt = caches ? Date.now() : undefined;
    // A limiter that never repeats a refusal keeps none, but its changes must reach the others of its name.
    const updatesRefusals = cacheRefusalsMs > 0 || this.mode === 'fallback' || call.action !== 'consume';
    return this.#health.apply(
      this.#remote,
      call,
      this.timeoutMs,
      (cause) => this.#answerWithoutStore(call, spent, cause),
      (verdict) => {
        noteReserved(call, verdict);
        if (updatesRefusals) refusals.update(policy, call, verdict, askedAt);
      },
    );
  }

  async clear(): Promise<void> {
    await fallbacks.get(this.store)?.clear(this.policy.name);
    if (this.#health.state === 'down') throw this.#unavailable('clear');
    await this.store.clear(this.policy.name);
    this.#health.refusals.forget(this.policy.name);
  }

  #answerWithoutStore(call: Call, spent: Verdict | undefined, cause?: unknown): Verdict {
    const { action } = call;
    if (overwrites(call)) throw this.#unavailable(action === 'set' ? 'setRemaining' : action, cause);
    // What the store counted is not taken off the local count.
    if (action === 'refund') return this.#fallbackVerdict(spent ? { ...call, amount: 0 } : call);
    if (action === 'charge') return this.#fallbackVerdict(call);
    return this.#knownRefusal(call) ?? noteReserved(call, this.#fallbackVerdict(call));
  }

  /** The fallback starts from nothing, and must not give a new allowance to a key that the store has refused. */
  #knownRefusal(call: Call): Verdict | undefined {
    const { policy, mode, cacheRefusalsMs } = this;
    const { refusals } = this.#health;
    return mode === 'fallback'
      ? refusals.findCovering(policy, call)
      : refusals.repeat(policy, call, cacheRefusalsMs);
  }

  #fallbackVerdict(call: Call): Verdict {
    if (this.mode === 'fallback') return new FallbackVerdict(this.mode, this.#fallback().applySync(call));
    const { capacity } = this.policy.limits[0];
    const verdict =
      this.mode === 'allow'
        ? new Verdict(capacity, Math.floor(capacity), 0, 0, 0, 0)
        : new Verdict(capacity, 0, OUTAGE_RETRY_MS, OUTAGE_RETRY_MS, 0, 0);
    return new FallbackVerdict(this.mode, verdict);
  }

  #fallback(): SyncCounters {
    let store = fallbacks.get(this.store);
    if (!store) fallbacks.set(this.store, (store = new MemoryStore()));
    return (this.#fallbackCounters ??= store.counters(this.policy));
  }

  #unavailable(method: string, cause?: unknown): PenstockError {
    if (this.#health.problem) return this.#health.problem;
    const message = `${method}() needs the ${this.store.name} store, which is down. Try again later.`;
    return new PenstockError('PENSTOCK_STORE_UNAVAILABLE', message, { cause });
  }
}
