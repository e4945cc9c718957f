import type { StrategyName } from '../../strategies/policy.js';
import { Counter } from '../../strategies/strategy.js';
import { HashIndex } from './hash-index.js';
import { Page, PAGE_ROWS, pageOf } from './page.js';

const MAP_SIZE = 32_768;

/**
 * The counters of one limit: a map from key to row, and the rows in pages. Rows are dense, since the last one
 * moves into the place of one that is removed.
 */
export class Table {
  size = 0;
  /** No row outlives this. */
  lastExpiry = -Infinity;
  /** Where the sweep goes on. */
  sweepRow = 0;
  /** True once the store has dropped this table: whoever holds it must ask for a new one. */
  retired = false;
  /** The `spent` of a key that has used its whole allowance. */
  fullySpent = 1;

  /** A key is in one of these two. A `Map` is faster, but only a small one grows without a long pause. */
  readonly #firstRows = new Map<string, number>();
  #otherRows: HashIndex | undefined = undefined;
  readonly #pages: Page[] = [];

  constructor(private readonly strategy: StrategyName) {}

  /** Once this table has been retired, its successor may have any key. */
  mayHave(key: string): boolean {
    return this.retired || (this.size > 0 && this.rowOf(key) !== undefined);
  }

  rowOf(key: string): number | undefined {
    return this.#otherRows?.get(key) ?? this.#firstRows.get(key);
  }

  page(row: number): Page {
    return this.#pages[pageOf(row)];
  }

  write(row: number, counter: Counter, stamp: number): void {
    this.page(row).write(row, counter, stamp);
    if (counter.expiresAt > this.lastExpiry) this.lastExpiry = counter.expiresAt;
  }

  /** Returns the new row, which must be written next. */
  add(key: string): number {
    const row = this.size++;
    (this.#pages[pageOf(row)] ??= new Page(this.strategy)).push(key);
    if (this.#firstRows.size < MAP_SIZE) this.#firstRows.set(key, row);
    else (this.#otherRows ??= new HashIndex((each) => this.#key(each))).set(key, row);
    return row;
  }

  remove(row: number): void {
    const last = --this.size;
    const key = this.#key(row);
    if (!this.#firstRows.delete(key)) this.#otherRows?.delete(key);
    if (row !== last) this.#move(last, row);
    if (last % PAGE_ROWS === 0) this.#pages.pop();
    else this.page(last).pop();
  }

  /** Lets go of every row at once. */
  retire(): void {
    this.retired = true;
    this.#firstRows.clear();
    this.#otherRows = undefined;
    this.size = this.#pages.length = 0;
  }

  expiresAt(row: number): number {
    return this.page(row).expiresAt(row);
  }

  spentShare(row: number): number {
    return this.page(row).spent(row) / this.fullySpent;
  }

  stamp(row: number): number {
    return this.page(row).stamp(row);
  }

  #key(row: number): string {
    return this.page(row).key(row);
  }

  #move(from: number, to: number): void {
    const key = this.#key(from);
    const counter = new Counter();
    this.page(from).read(from, counter);
    this.page(to).write(to, counter, this.stamp(from));
    this.page(to).setKey(to, key);
    (this.#firstRows.has(key) ? this.#firstRows : this.#otherRows)?.set(key, to);
  }
}
