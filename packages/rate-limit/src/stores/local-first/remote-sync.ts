import type { Call, Limit, Policy } from '../../strategies/policy.js';
import type { Verdict } from '../../strategies/verdict.js';
import { healthOf, type StoreHealth } from '../failover/store-health.js';
import { checkedCounters } from '../period-check.js';
import type { Counters, Store } from '../store.js';
import type { LocalKey } from './local-key.js';
import type { LocalCounters } from './local-counters.js';

/** No request waits for a sync, so its timeout can be longer than a limiter's. */
const TIMEOUT_MS = 2000;
const KEYS_AT_ONCE = 1000;
/** How long the remote can't lower a count after a lost charge. A reset elsewhere is missed for that long. */
const DISTRUST_MS = 60_000;

/** Tells the remote what a limiter's keys have spent, and takes over what the remote answers. */
export class RemoteSync {
  readonly #health: StoreHealth;
  readonly #counters: Counters;
  readonly #blocks: Counters;
  /** For partial refunds, by the bits of their limits. */
  readonly #someLimits = new Map<number, Counters>();
  /** Whether the unsent amounts have waited through an outage. */
  #overdue = false;

  /** `onError` gets the errors that are no outage. */
  constructor(
    readonly local: LocalCounters,
    private readonly remote: Store,
    private readonly onError: (error: unknown) => void,
  ) {
    this.#health = healthOf(remote);
    this.#counters = checkedCounters(remote, local.policy);
    this.#blocks = remote.counters(keepingLimits(local.policy, 0));
  }

  /** Never rejects. While the remote is down, the keys stay queued. */
  async run(): Promise<void> {
    const isDown = (): boolean => this.#health.state === 'down';
    const localKeys = isDown() ? [] : this.local.takeDue();
    for (let start = 0; start < localKeys.length && !this.local.retired; start += KEYS_AT_ONCE) {
      const some = localKeys.slice(start, start + KEYS_AT_ONCE);
      if (isDown()) for (const localKey of some) this.local.markDue(localKey);
      else await Promise.all(some.map((localKey) => this.#syncKey(localKey)));
    }
    this.#overdue = isDown();
  }

  async #syncKey(localKey: LocalKey): Promise<void> {
    localKey.due = false;
    if (this.#overdue) this.#dropWhatHasExpired(localKey);
    const { changes, partialRefunds } = localKey;
    const charged = localKey.toCharge + (changes?.spentBefore ?? 0);
    const calls = localKey.takeCalls(this.local.clock.now());
    const answers = calls.map((call) => this.#ask(this.#counters, call));
    const verdicts = answers.length === 1 ? [await answers[0]] : await Promise.all(answers);
    localKey.removeUnsynced(charged);

    if (verdicts.every((verdict) => verdict !== undefined)) {
      if (partialRefunds) return this.#refundPartly(localKey, partialRefunds);
      const verdict = verdicts[verdicts.length - 1];
      // A refusal means that the key is overspent or blocked, and only a second call tells which.
      const block = verdict.allowed ? verdict : await this.#ask(this.#blocks, localKey.call('check', 0));
      return this.#applyAnswer(localKey, verdict, block);
    }
    // A charge whose reply was lost may have been counted, so it is never sent again.
    if (charged > 0) this.#distrustRemote(localKey);
    if (changes && this.#health.state === 'down') {
      localKey.restoreChanges(changes);
      if (!localKey.due) this.local.markDue(localKey);
    }
  }

  /** These follow the charge that they may be for. The next sync learns where the key then stands. */
  async #refundPartly(localKey: LocalKey, refunds: ReadonlyMap<number, number>): Promise<void> {
    for (const [limitBits, amount] of refunds) {
      const counters =
        this.#someLimits.get(limitBits) ?? this.remote.counters(keepingLimits(this.local.policy, limitBits));
      this.#someLimits.set(limitBits, counters);
      await this.#ask(counters, localKey.call('refund', amount));
    }
    if (!localKey.due) this.local.markDue(localKey);
  }

  #applyAnswer(localKey: LocalKey, verdict: Verdict, block: Verdict | undefined): void {
    // What was changed or refunded meanwhile is newer than this answer.
    if (!block || localKey.changes || localKey.toRefund > 0 || localKey.partialRefunds) return;

    const { strategies, clock } = this.local;
    const now = clock.now();
    localKey.blockedUntil = block.allowed ? 0 : now + block.retryAfterMs;
    if (!block.allowed) return;
    localKey.counters.forEach((copy, i) => {
      strategies[i].advance(copy, now);
      // A verdict describes the limit with least left, so every other has at least as much.
      if (i === verdict.limitIndex) copy.adopt(strategies[i], verdict, now);
      else copy.raiseTo(strategies[i], verdict.remaining, now);
    });
  }

  /** `undefined` if the call failed. */
  #ask(counters: Counters, call: Call): Promise<Verdict | undefined> {
    return this.#health.apply(counters, call, TIMEOUT_MS, noAnswer).catch(this.#failed);
  }

  readonly #failed = (error: unknown): undefined => void this.onError(error);

  /** What was spent in windows that have ended must not be charged to the current one. */
  #dropWhatHasExpired(localKey: LocalKey): void {
    const { strategies, clock } = this.local;
    const now = clock.now();
    const stillCounted = strategies.map((strategy, i) => {
      const { capacity, initialTokens } = strategy.limit;
      strategy.advance(localKey.counters[i], now);
      if (capacity === Infinity) return Infinity;
      return Math.max(capacity, initialTokens) - strategy.remaining(localKey.counters[i], now);
    });
    const expired = localKey.toCharge - Math.max(0, Math.min(...stillCounted));
    localKey.toRefund = 0;
    localKey.partialRefunds = undefined;
    if (expired > 0) localKey.refund(expired);
    this.#distrustRemote(localKey);
  }

  #distrustRemote({ counters }: LocalKey): void {
    const until = this.local.clock.now() + DISTRUST_MS;
    for (const copy of counters) {
      copy.remoteLagsUntil = Math.max(copy.remoteLagsUntil, Math.min(copy.expiresAt, until));
    }
  }
}

function noAnswer(): undefined {}

/**
 * The same limiter with only the limits whose bits are set. The others become limits that refuse nothing, so with no
 * bit set, a refusal can only be the key's block.
 */
function keepingLimits({ name, limits }: Policy, limitBits: number): Policy {
  const unlimited = { capacity: Infinity, rate: Infinity, initialTokens: Infinity, minTokens: 0 };
  const lift = (limit: Limit): Limit => ({
    ...limit,
    ...unlimited,
    id: `${limit.id}?`,
    strategy: 'fixed-window',
  });
  return { name, limits: limits.map((limit, i) => (limitBits & (1 << i) ? limit : lift(limit))) };
}
