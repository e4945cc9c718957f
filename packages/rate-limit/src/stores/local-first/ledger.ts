import { consumeOne, decide, strategyFor } from '../../strategies/decide.js';
import type { Call, Policy } from '../../strategies/policy.js';
import type { Strategy } from '../../strategies/strategy.js';
import type { Verdict } from '../../strategies/verdict.js';
import type { SteadyClock } from '../memory/steady-clock.js';
import { RecentMap } from '../recent-map.js';
import { Account } from './account.js';
import { Tally } from './tally.js';

/** One limiter's keys in this process. It decides each call, and lines the key up to be settled. */
export class Ledger {
  readonly strategies: readonly Strategy[];
  /** True once the store has dropped this ledger: whoever holds it must ask for a new one. */
  retired = false;

  readonly #accounts: RecentMap<Account>;
  /** The strategy, if there is one limit and it is the key's own. */
  readonly #only: Strategy | undefined;
  readonly #hasShared: boolean;
  readonly #hasFines: boolean;
  #due: Account[] = [];

  constructor(
    readonly policy: Policy,
    /** Each limit's tallies, by key or group. */
    private readonly pages: readonly RecentMap<Tally>[],
    readonly clock: SteadyClock,
    private readonly maxKeys: number,
    private readonly onDue: () => void,
  ) {
    const { limits } = policy;
    this.strategies = limits.map(strategyFor);
    this.#accounts = new RecentMap(maxKeys, (account) => (account.forgotten = true));
    this.#hasShared = limits.some(({ shared }) => shared);
    this.#only = limits.length === 1 && !this.#hasShared ? this.strategies[0] : undefined;
    this.#hasFines = limits.some(({ minTokens }) => minTokens < 0);
  }

  get size(): number {
    const groups = this.pages.filter((_, i) => this.policy.limits[i].shared);
    return groups.reduce((total, { size }) => total + size, this.#accounts.size);
  }

  get hasDue(): boolean {
    return this.#due.length > 0;
  }

  apply(call: Call): Verdict {
    const now = this.clock.now();
    const account = this.#accounts.get(call.key) ?? this.#open(call);
    if (this.#hasShared) this.#joinGroups(account, call.groups);
    if (!account.due) this.lineUp(account);
    if (call.action !== 'consume' && call.action !== 'poll') return this.#applyOther(account, call, now);

    const { blockedUntil } = account;
    const verdict = decide(this.strategies, account, call, now);
    if (verdict.allowed) account.owe(call.amount);
    else if (account.blockedUntil !== blockedUntil) account.noteBlock();
    if (this.#hasFines && !verdict.allowed) this.#keepFines(account, now);
    return verdict;
  }

  /** The commonest call by a shorter way. `undefined` sends it to `apply`. */
  consumeKnown(key: unknown, cost: number): Verdict | undefined {
    const account = this.#only && this.#accounts.get(key as string);
    if (account === undefined) return undefined;
    if (!account.due) this.lineUp(account);
    const now = this.clock.now();
    if (account.blockedUntil > now) return undefined;
    const verdict = consumeOne(this.#only as Strategy, account.first, cost, now);
    if (verdict?.allowed) {
      account.toCharge += cost;
      account.first.unsettled += cost;
    }
    return verdict;
  }

  lineUp(account: Account): void {
    account.due = true;
    if (this.#due.length >= this.maxKeys * 2) this.#dropForgotten();
    if (this.#due.push(account) === 1) this.onDue();
  }

  /** The accounts stay `due` until whoever took them says otherwise. */
  takeDue(): Account[] {
    return this.#due.splice(0);
  }

  /** Forgets what has expired and is settled. */
  sweep(now: number): void {
    const { limits } = this.policy;
    this.#accounts.deleteWhere(({ due, blockedUntil, counters }) => {
      const own = this.#hasShared ? counters.filter((_, i) => !limits[i].shared) : counters;
      if (!due && blockedUntil <= now && own.every(({ expiresAt }) => expiresAt <= now)) return true;
      for (const tally of own) tally.heldAt = now;
      return false;
    });
  }

  #open({ key, groups }: Call): Account {
    const tallies = this.policy.limits.map(({ shared }, i) => this.#tally(i, shared ? groups?.[i] : key));
    return this.#accounts.add(key, new Account(key, tallies));
  }

  #joinGroups(account: Account, groups: readonly string[] | undefined): void {
    account.groups = groups;
    this.policy.limits.forEach(({ shared }, i) => {
      if (shared) account.counters[i] = this.#tally(i, groups?.[i]);
    });
  }

  #tally(limit: number, owner = ''): Tally {
    return this.pages[limit].get(owner) ?? this.pages[limit].add(owner, new Tally());
  }

  #applyOther(account: Account, call: Call, now: number): Verdict {
    const { action, amount, spentAt } = call;
    if (action === 'refund') {
      // Refunds travel as one sum for all limits, so one that comes too late for any limit counts in none.
      const late = (tally: Tally, i: number): boolean =>
        !tally.holds(this.strategies[i], spentAt ?? now, now);
      const refunded = spentAt !== undefined && account.counters.some(late) ? 0 : amount;
      account.refund(refunded);
      return decide(this.strategies, account, account.call(action, refunded), now);
    }
    if (action === 'charge') account.owe(amount);
    if (action === 'block') account.noteBlock();
    if (action === 'set' || action === 'reset') account.noteOverwrite(action === 'set' ? amount : undefined);
    return decide(this.strategies, account, call, now);
  }

  /** The debt that refusals run up stays in this process, and the remote, which never saw it, can't forgive it. */
  #keepFines({ counters }: Account, now: number): void {
    this.strategies.forEach((strategy, i) => {
      if (strategy.limit.minTokens < 0) counters[i].doubtedUntil = now + strategy.resetMs(counters[i], now);
    });
  }

  /** Only a remote that is away or far behind lets the line grow this long. */
  #dropForgotten(): void {
    for (const account of this.#due) if (account.forgotten) account.writeOff(account.toCharge);
    this.#due = this.#due.filter(({ forgotten }) => !forgotten);
  }
}
