import { consumeOne, decide, strategyFor, type KeyState } from '../../strategies/decide.js';
import type { Call, Policy } from '../../strategies/policy.js';
import { Counter, type Strategy } from '../../strategies/strategy.js';
import type { Verdict } from '../../strategies/verdict.js';
import type { SyncCounters } from '../store.js';
import { stampOf } from './eviction.js';
import type { Table } from './table.js';
import type { Tables } from './tables.js';

/** Where one counter of the current call is kept. */
class Cursor {
  readonly counter = new Counter();
  /** Where the last call was. The store may have retired it since. */
  table: Table | undefined = undefined;
  #row = -1;

  constructor(
    private readonly tables: Tables,
    private readonly open: () => Table,
  ) {}

  read(key: string): void {
    if (this.table === undefined || this.table.retired) this.table = this.open();
    this.#row = this.table.read(key, this.counter);
  }

  write(key: string, stamp: number, now: number): void {
    const table = this.table as Table;
    if (this.counter.expiresAt > now) {
      table.write(this.#row < 0 ? this.tables.add(table, key) : this.#row, this.counter, stamp);
    } else if (this.#row >= 0) {
      this.tables.remove(table, this.#row);
    }
  }
}

/** One limiter's view of a `MemoryStore`. A call is synchronous, so all calls reuse the same counters. */
export class MemoryCounters implements SyncCounters {
  readonly #strategies: Strategy[];
  readonly #cursors: Cursor[];
  /** The cursor, if there is one limit and it is the key's own. */
  readonly #only: Cursor | undefined;
  /** A block is a counter with nothing but its expiry. */
  readonly #block: Cursor;
  readonly #state: KeyState;

  constructor(
    private readonly tables: Tables,
    { name, limits }: Policy,
  ) {
    this.#strategies = limits.map(strategyFor);
    this.#cursors = limits.map(
      ({ id, strategy, capacity, windowMs }) =>
        new Cursor(tables, () => {
          const table = tables.get(name, id, strategy);
          table.fullySpent = (strategy === 'token-bucket' ? capacity * windowMs : capacity) || 1;
          return table;
        }),
    );
    this.#only = limits.length === 1 && !limits[0].shared ? this.#cursors[0] : undefined;
    this.#block = new Cursor(tables, () => tables.get(name, '', 'fixed-window'));
    this.#state = { counters: this.#cursors.map(({ counter }) => counter), blockedUntil: -Infinity };
  }

  async apply(call: Call): Promise<Verdict> {
    return this.applySync(call);
  }

  applySync(call: Call): Verdict {
    const cursors = this.#cursors;
    const state = this.#state;
    const now = this.tables.clock.now();

    this.#block.read(call.key);
    state.blockedUntil = this.#block.counter.expiresAt;
    for (let i = 0; i < cursors.length; i++) cursors[i].read(this.#owner(call, i));

    const verdict = decide(this.#strategies, state, call, now);

    const stamp = stampOf(this.tables.tick(), !verdict.allowed);
    this.#block.counter.expiresAt = state.blockedUntil;
    this.#block.write(call.key, stamp, now);
    for (let i = 0; i < cursors.length; i++) cursors[i].write(this.#owner(call, i), stamp, now);
    this.tables.trim(now);
    return verdict;
  }

  consumeKnown(key: unknown, cost: number): Verdict | undefined {
    const table = this.#only?.table;
    const blocks = this.#block.table;
    if (table === undefined || blocks === undefined || blocks.mayHave(key as string)) return undefined;
    const { counter } = this.#only as Cursor;
    const row = table.read(key as string, counter);
    if (row < 0) return undefined;

    const verdict = consumeOne(this.#strategies[0], counter, cost, this.tables.clock.now());
    if (verdict !== undefined) table.write(row, counter, stampOf(this.tables.tick(), !verdict.allowed));
    return verdict;
  }

  #owner({ key, groups }: Call, index: number): string {
    return groups !== undefined && this.#strategies[index].limit.shared ? groups[index] : key;
  }
}
