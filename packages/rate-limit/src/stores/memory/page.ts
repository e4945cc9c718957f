import type { StrategyName } from '../../strategies/policy.js';
import type { SpendLog } from '../../strategies/spend-log.js';
import { SLACK, type Counter } from '../../strategies/strategy.js';
import { Verdict } from '../../strategies/verdict.js';
import { stampOf } from './stamps.js';

const PAGE_BITS = 15;
export const PAGE_ROWS = 1 << PAGE_BITS;
const SMALLEST = 16;

export const pageOf = (row: number): number => row >> PAGE_BITS;
const placeOf = (row: number): number => row & (PAGE_ROWS - 1);

/**
 * Up to `PAGE_ROWS` rows of a table, side by side in typed arrays, so that a key costs no object. Growing copies
 * one page at most, however large the table is. Rows have the numbers that the table gives them.
 */
export class Page {
  readonly #keys: string[] = [];
  readonly #logs: (SpendLog | undefined)[] | undefined;
  /** Cells a row: `expiresAt` and `spent`, then `since` and `previous` where the strategy uses them. */
  readonly #width: number = 2;
  #cells = new Float64Array(0);
  /** Each row's last use. See stamps.ts. */
  #stamps = new Int32Array(0);

  constructor(strategy: StrategyName) {
    if (strategy === 'sliding-window') this.#logs = [];
    else if (strategy !== 'fixed-window') this.#width = 4;
  }

  read(row: number, counter: Counter): void {
    const cells = this.#cells;
    const cell = placeOf(row) * this.#width;
    counter.expiresAt = cells[cell];
    counter.spent = cells[cell + 1];
    if (this.#width === 4) {
      counter.since = cells[cell + 2];
      counter.previous = cells[cell + 3];
    } else if (this.#logs) {
      counter.log = this.#logs[placeOf(row)];
    }
  }

  write(row: number, counter: Counter, stamp: number): void {
    const cells = this.#cells;
    const cell = placeOf(row) * this.#width;
    cells[cell] = counter.expiresAt;
    cells[cell + 1] = counter.spent;
    if (this.#width === 4) {
      cells[cell + 2] = counter.since;
      cells[cell + 3] = counter.previous;
    } else if (this.#logs) {
      this.#logs[placeOf(row)] = counter.log;
    }
    this.#stamps[placeOf(row)] = stamp;
  }

  /**
   * What `FixedWindow` does for a `consume` that starts no block, but in place: going through a `Counter`
   * and the strategy makes the commonest call a sixth slower. It gives no verdict if the window has ended, or the cost can never pass.
   */
  consumeInWindow(
    row: number,
    capacity: number,
    cost: number,
    now: number,
    tick: number,
  ): Verdict | undefined {
    const cells = this.#cells;
    const place = placeOf(row);
    const leftMs = cells[place * 2] - now;
    if (leftMs <= 0 || cost > capacity) return undefined;

    let spent = cells[place * 2 + 1];
    const refused = spent + cost > capacity + SLACK;
    if (!refused) cells[place * 2 + 1] = spent += cost;
    this.#stamps[place] = stampOf(tick, refused);
    const remaining = Math.max(0, Math.floor(capacity - spent + SLACK));
    return new Verdict(capacity, remaining, spent > SLACK ? leftMs : 0, refused ? leftMs : 0, 0, now);
  }

  key(row: number): string {
    return this.#keys[placeOf(row)];
  }

  setKey(row: number, key: string): void {
    this.#keys[placeOf(row)] = key;
  }

  expiresAt(row: number): number {
    return this.#cells[placeOf(row) * this.#width];
  }

  spent(row: number): number {
    return this.#cells[placeOf(row) * this.#width + 1];
  }

  stamp(row: number): number {
    return this.#stamps[placeOf(row)];
  }

  push(key: string): void {
    const size = this.#keys.push(key);
    if (size > this.#stamps.length) this.#resize(Math.max(SMALLEST, this.#stamps.length * 2));
  }

  pop(): void {
    this.#keys.pop();
    this.#logs?.pop();
    const size = this.#keys.length;
    if (size >= SMALLEST && size * 4 === this.#stamps.length) this.#resize(size * 2);
  }

  #resize(rows: number): void {
    const cells = new Float64Array(rows * this.#width);
    const stamps = new Int32Array(rows);
    cells.set(this.#cells.subarray(0, cells.length));
    stamps.set(this.#stamps.subarray(0, rows));
    this.#cells = cells;
    this.#stamps = stamps;
  }
}
