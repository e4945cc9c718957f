import { consumeOne, decide, strategyFor, type KeyState } from '../../strategies/decide.js';
import type { Call, Policy } from '../../strategies/policy.js';
import { Counter, type Strategy } from '../../strategies/strategy.js';
import type { Verdict } from '../../strategies/verdict.js';
import type { SyncCounters } from '../store.js';
import { stampOf } from './stamps.js';
import type { Table } from './table.js';
import type { Tables } from './tables.js';

/** Where one counter of the current call is kept. */
class Cursor {
  readonly counter = new Counter();
  /** Where the last call was. The store may have retired it since. */
  table: Table | undefined = undefined;
  #row: number | undefined = undefined;

  constructor(
    private readonly tables: Tables,
    private readonly open: () => Table,
  ) {}

  read(key: string): void {
    if (this.table === undefined || this.table.retired) this.table = this.open();
    const row = (this.#row = this.table.rowOf(key));
    if (row === undefined) this.counter.expiresAt = -Infinity;
    else this.table.page(row).read(row, this.counter);
  }

  write(key: string, stamp: number, now: number): void {
    const table = this.table as Table;
    if (this.counter.expiresAt > now) {
      table.write(this.#row ?? this.tables.add(table, key), this.counter, stamp);
    } else if (this.#row !== undefined) {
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
  /** That limit's allowance, if it is a fixed window that starts no block. Otherwise 0. */
  readonly #windowCapacity: number = 0;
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
    if (limits[0].strategy === 'fixed-window' && limits[0].blockDurationMs === 0) {
      this.#windowCapacity = limits[0].capacity;
    }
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
    const row = table.rowOf(key as string);
    if (row === undefined) return undefined;

    const { tables } = this;
    const capacity = this.#windowCapacity;
    if (capacity === 0) return this.#consumeRow(table, row, cost);
    return table.page(row).consumeInWindow(row, capacity, cost, tables.clock.now(), tables.tick());
  }

  #consumeRow(table: Table, row: number, cost: number): Verdict | undefined {
    const { counter } = this.#cursors[0];
    table.page(row).read(row, counter);
    const verdict = consumeOne(this.#strategies[0], counter, cost, this.tables.clock.now());
    if (verdict !== undefined) table.write(row, counter, stampOf(this.tables.tick(), !verdict.allowed));
    return verdict;
  }

  #owner({ key, groups }: Call, index: number): string {
    return groups !== undefined && this.#strategies[index].limit.shared ? groups[index] : key;
  }
}
